package syntax

// This file reads the top level of a program.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
	"derivo/rules/internal/suggest"
)

// program = { typedecl | method | spec | implement } [ block ]
func (p *parser) program() *File {
	file, inModule := &File{}, false
	for !p.At(scan.End) {
		switch {
		case p.At(kwFun, kwProc):
			file.Declarations = append(file.Declarations, Declaration{Term: p.method(), IsMethod: true, Slips: p.takeSlips()})
		case p.atTypeDeclaration():
			file.Declarations = append(file.Declarations, Declaration{Term: p.typeDeclaration(), Slips: p.takeSlips()})
		case p.atModule():
			inModule = true
			p.module()
		case p.At(semicolon), inModule && (p.At(endModule) || p.atSection()):
			p.Next()
		default:
			p.looseText()
		}
		file.Slips = append(file.Slips, p.takeSlips()...)
	}
	return file
}

func (p *parser) takeSlips() []parse.Slip {
	slips := p.Slips
	p.Slips = nil
	return slips
}

// atTypeDeclaration tells the `tuple` that starts a declaration from the one in `type t = tuple`.
func (p *parser) atTypeDeclaration() bool {
	return p.At(kwType, kwEnum, kwSyn) || p.At(kwTuple) && (p.Position == 0 || p.Peek(-1).Kind != equals)
}

// atNextDeclaration says where recovery stops. A keyword in mid-line is more likely a misused name.
func (p *parser) atNextDeclaration() bool {
	declares := p.At(kwFun, kwProc) || p.atTypeDeclaration()
	return p.At(scan.End) || p.atModule() ||
		declares && p.Peek(1).Kind == scan.Name && (p.Token().First || p.Peek(2).Kind == openParen)
}

// skipDeclaration passes over the rest of a declaration, including its terminator.
func (p *parser) skipDeclaration(start int) {
	if p.Position == start {
		p.Next()
	}
	for !p.atNextDeclaration() && !p.Accept(endFun, endProc, endTuple, endEnumerate) {
		p.Next()
	}
}

// brokenDeclaration skips a declaration. Only its name, if it has one, is lost to the others.
func (p *parser) brokenDeclaration(start int, failure *derive.Failure) *derive.Term {
	p.skipDeclaration(start)
	p.Slips = nil
	if name := p.Tokens[start+1]; name.Kind == scan.Name {
		return p.Gap(start, failure, Name.Atom(name.Text).At(name.Span))
	}
	return p.Gap(start, failure)
}

// looseText reads what stands outside every declaration: statements, or else an error.
func (p *parser) looseText() {
	before, first := p.state, p.Token()
	failure := p.Unexpected(derive.Say("a declaration (`fun`, `proc` or a type)", "una declaración (`fun`, `proc` o un tipo)"))
	failure.Hint = suggest.DidYouMean(intendedKeyword(first.Text, kwFun, kwProc, kwType, kwEnum, kwSyn, kwTuple))
	p.statements()
	isScript := p.Position > before.Position && parse.SyntaxErrors(p.Slips) == 0 && p.atNextDeclaration()
	end := p.Position
	if p.state = before; isScript {
		p.Position = end
		p.foreign(first.Span, derive.Say("the dd rules have no statements outside a function or procedure",
			"las reglas dd no admiten sentencias fuera de una función o un procedimiento"))
		return
	}
	p.skipDeclaration(p.Position)
	p.Slips = append(p.Slips, parse.Slip{Failure: failure, Names: p.NamesSince(before.Position)})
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

func (p *parser) atModule() bool {
	return p.AtWord("spec", "implement", "Spec", "Implement") && p.Peek(1).Kind == scan.Name &&
		(p.Peek(2).Kind == kwOf || p.Peek(2).Text == "where")
}

func (p *parser) atSection() bool {
	return p.AtWord("constructors", "destroy", "operations", "Constructors", "Destroy", "Operations") &&
		p.Peek(1).Kind != openParen
}

// spec      = "spec" name [ typeparams ] "where" { section | header } [ "end" "spec" ]
// implement = "implement" name [ typeparams ] "where" { section | typedecl | method } [ "end" "implement" ]
//
// What an implement holds is read as if it stood alone.
func (p *parser) module() {
	start, opener := p.Position, p.Next()
	var declared []string
	failure := p.attempt(func() {
		declared = append(declared, p.name().Text())
		p.typeParameters()
		if !p.AtWord("where") {
			p.Abandon(p.Expected(parse.Quoted("where")))
		}
		p.Next()
		for opener.Text == "spec" || opener.Text == "Spec" {
			switch {
			case p.atSection():
				p.Next()
			case p.At(kwFun, kwProc) && !p.lookAhead(p.isHeaderWithBody):
				declared = append(declared, p.header().Arg(0).Text())
			default:
				return
			}
		}
	})
	p.Slips = nil
	if failure != nil {
		p.skipDeclaration(start)
		p.Slips = append(p.Slips, parse.Slip{Failure: failure, Names: p.NamesSince(start)})
		return
	}
	p.foreign(opener.Span, derive.Say("the dd rules have no abstract data types, and so no {0}",
		"las reglas dd no tienen tipos abstractos de datos, y por eso tampoco {0}", opener.Describe()), declared...)
}

func (p *parser) isHeaderWithBody() bool {
	p.header()
	return !p.atNextDeclaration() && !p.atSection() && !p.At(endModule)
}
