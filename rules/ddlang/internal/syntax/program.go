package syntax

// This file reads the top level of a program.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/scan"
	"derivo/rules/internal/suggest"
)

// program = { typedecl | method | spec | implement } [ block ]
func (p *parser) program() *File {
	file, inModule := &File{}, false
	for !p.at(scan.End) {
		switch {
		case p.at(kwFun, kwProc):
			file.Declarations = append(file.Declarations, Declaration{Term: p.method(), IsMethod: true, Slips: p.takeSlips()})
		case p.atTypeDeclaration():
			file.Declarations = append(file.Declarations, Declaration{Term: p.typeDeclaration(), Slips: p.takeSlips()})
		case p.atModule():
			inModule = true
			p.module()
		case p.at(semicolon), inModule && (p.at(endModule) || p.atSection()):
			p.next()
		default:
			p.looseText()
		}
		file.Slips = append(file.Slips, p.takeSlips()...)
	}
	return file
}

func (p *parser) takeSlips() []Slip {
	slips := p.slips
	p.slips = nil
	return slips
}

// atTypeDeclaration tells the `tuple` that starts a declaration from the one in `type t = tuple`.
func (p *parser) atTypeDeclaration() bool {
	return p.at(kwType, kwEnum, kwSyn) || p.at(kwTuple) && (p.position == 0 || p.peek(-1).Kind != equals)
}

// atNextDeclaration says where recovery stops. A keyword in mid-line is more likely a misused name.
func (p *parser) atNextDeclaration() bool {
	declares := p.at(kwFun, kwProc) || p.atTypeDeclaration()
	return p.at(scan.End) || p.atModule() ||
		declares && p.peek(1).Kind == scan.Name && (p.token().First || p.peek(2).Kind == openParen)
}

// skipDeclaration passes over the rest of a declaration, including its terminator.
func (p *parser) skipDeclaration(start int) {
	if p.position == start {
		p.next()
	}
	for !p.atNextDeclaration() && !p.accept(endFun, endProc, endTuple, endEnumerate) {
		p.next()
	}
}

// brokenDeclaration skips a declaration. Only its name, if it has one, is lost to the others.
func (p *parser) brokenDeclaration(start int, failure *derive.Failure) *derive.Term {
	p.skipDeclaration(start)
	p.slips = nil
	if name := p.tokens[start+1]; name.Kind == scan.Name {
		return p.gap(start, failure, Name.Atom(name.Text).At(name.Span))
	}
	return p.gap(start, failure)
}

// looseText reads what stands outside every declaration: statements, or else an error.
func (p *parser) looseText() {
	before, first := p.state, p.token()
	failure := p.unexpected(derive.Say("a declaration (`fun`, `proc` or a type)", "una declaración (`fun`, `proc` o un tipo)"))
	failure.Hint = suggest.DidYouMean(intendedKeyword(first.Text, kwFun, kwProc, kwType, kwEnum, kwSyn, kwTuple))
	p.statements()
	isScript := p.position > before.position && countSyntaxErrors(p.slips) == 0 && p.atNextDeclaration()
	end := p.position
	if p.state = before; isScript {
		p.position = end
		p.foreign(first.Span, derive.Say("the dd rules have no statements outside a function or procedure",
			"las reglas dd no admiten sentencias fuera de una función o un procedimiento"))
		return
	}
	p.skipDeclaration(p.position)
	p.slips = append(p.slips, Slip{Failure: failure, Names: p.namesSince(before.position)})
}

// intendedKeyword returns the keyword that word misspells or spells out, as "function" does.
func intendedKeyword(word string, kinds ...scan.Kind) string {
	if short := map[string]scan.Kind{"function": kwFun, "procedure": kwProc}[word]; slices.Contains(kinds, short) {
		return string(short)
	}
	spellings := make([]string, len(kinds))
	for i, kind := range kinds {
		spellings[i] = string(kind)
	}
	return suggest.Nearest(word, spellings)
}

func countSyntaxErrors(slips []Slip) int {
	count := 0
	for _, slip := range slips {
		if slip.Failure.Kind == derive.SyntaxError {
			count++
		}
	}
	return count
}

func (p *parser) atModule() bool {
	return p.atWord("spec", "implement", "Spec", "Implement") && p.peek(1).Kind == scan.Name &&
		(p.peek(2).Kind == kwOf || p.peek(2).Text == "where")
}

func (p *parser) atSection() bool {
	return p.atWord("constructors", "destroy", "operations", "Constructors", "Destroy", "Operations") &&
		p.peek(1).Kind != openParen
}

// spec      = "spec" name [ typeparams ] "where" { section | header } [ "end" "spec" ]
// implement = "implement" name [ typeparams ] "where" { section | typedecl | method } [ "end" "implement" ]
//
// What an implement holds is read as if it stood alone.
func (p *parser) module() {
	start, opener := p.position, p.next()
	var declared []string
	failure := p.attempt(func() {
		declared = append(declared, p.name().Text())
		p.typeParameters()
		if !p.atWord("where") {
			p.abandon(p.expected(quoted("where")))
		}
		p.next()
		for opener.Text == "spec" || opener.Text == "Spec" {
			switch {
			case p.atSection():
				p.next()
			case p.at(kwFun, kwProc) && !p.lookAhead(p.isHeaderWithBody):
				declared = append(declared, p.header().Arg(0).Text())
			default:
				return
			}
		}
	})
	p.slips = nil
	if failure != nil {
		p.skipDeclaration(start)
		p.slips = append(p.slips, Slip{Failure: failure, Names: p.namesSince(start)})
		return
	}
	p.foreign(opener.Span, derive.Say("the dd rules have no abstract data types, and so no {0}",
		"las reglas dd no tienen tipos abstractos de datos, y por eso tampoco {0}", opener.Describe()), declared...)
}

func (p *parser) isHeaderWithBody() bool {
	p.header()
	return !p.atNextDeclaration() && !p.atSection() && !p.at(endModule)
}
