package syntax

// This file reads the top level of a program.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// program = { typedecl | method | spec | implement | block }
func (p *parser) program() *File {
	file := &File{}
	for !p.At(scan.End) {
		switch opener := p.Token(); {
		case !p.atModule():
			file.Declarations = append(file.Declarations, p.declaration()...)
		case p.notation == Ayed:
			file.Declarations = append(file.Declarations, p.module())
		default:
			file.Declarations = append(file.Declarations, p.refused(opener, p.module())...)
		}
		p.loose = append(p.loose, p.takeSlips()...)
	}
	file.Slips = p.loose
	return file
}

// declaration reads one, or passes over what is none.
func (p *parser) declaration() []Declaration {
	switch {
	case p.At(kwFun, kwProc) && p.headersOnly:
		return []Declaration{p.prototype()}
	case p.hasModule && p.atSection():
		p.section()
	case p.At(kwFun, kwProc):
		return []Declaration{{Term: p.method(), IsMethod: true, Slips: p.takeSlips()}}
	case p.atTypeDeclaration():
		return []Declaration{{Term: p.typeDeclaration(), Slips: p.takeSlips()}}
	case p.Accept(semicolon):
	case p.notation == Ayed && p.atScript():
		first := p.Token()
		p.formals = nil
		return []Declaration{{Term: p.Node(first, Script, p.withStatement(p.block())), IsMethod: true, Slips: p.takeSlips()}}
	default:
		p.looseText()
		p.loose = append(p.loose, p.takeSlips()...)
	}
	return nil
}

// withStatement completes a block outside a method. Variables on their own only show how one is declared.
func (p *parser) withStatement(block *derive.Term) *derive.Term {
	if statements := block.Arg(1); len(statements.Args()) == 0 {
		p.warn(block.Span(), derive.Say("no statement follows these variables, and no method can see them",
			"a estas variables no les sigue ninguna sentencia, y ningún método las ve"))
		return Block.NewAt(block.Span(), block.Arg(0), p.sequence(Skip.NewAt(statements.Span())))
	}
	return block
}

// atScript tells statements outside a method from prose and from a misspelt header.
func (p *parser) atScript() bool {
	return p.At(kwVar, kwIf, kwWhile, kwFor, kwDo, kwAlloc, kwFree, kwSkip) || p.atStatementStart() && p.lookAhead(func() bool {
		p.statement()
		return p.Token().First || p.At(semicolon, scan.End)
	})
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
	return p.At(scan.End, endModule) || p.atModule() ||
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
	return p.namedGap(start, failure)
}

func (p *parser) namedGap(start int, failure *derive.Failure) *derive.Term {
	if name := p.Tokens[start+1]; name.Kind == scan.Name {
		return p.Gap(start, failure, Name.Atom(name.Text).At(name.Span))
	}
	return p.Gap(start, failure)
}

// looseText reads what stands outside every declaration: statements, or else an error.
func (p *parser) looseText() {
	if p.hashComments() {
		return
	}
	before, first := p.state, p.Token()
	if failure := p.stray(); failure != nil {
		for !p.atNextDeclaration() && !p.atScript() {
			p.skipLine()
		}
		p.Report(failure)
		return
	}
	failure := p.Unexpected(derive.Say("a declaration (`fun`, `proc` or a type)", "una declaración (`fun`, `proc` o un tipo)"))
	failure.Hint = suggest.DidYouMean(intendedKeyword(first.Text, kwFun, kwProc, kwType, kwEnum, kwSyn, kwTuple))
	if first.Span.Start() >= p.lastLooseError { // or these statements would run into it too
		p.statements()
	}
	for _, slip := range p.Slips {
		if slip.Failure.Kind == derive.SyntaxError {
			p.lastLooseError = max(p.lastLooseError, slip.Failure.Found.Span.Start())
		}
	}
	isScript := p.Position > before.Position && parse.SyntaxErrors(p.Slips) == 0 && p.atNextDeclaration()
	end := p.Position
	if p.state = before; isScript && p.notation == Published {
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
