package syntax

// This file reads the top level of a program.

import (
	"slices"
	"strings"
	"unicode"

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
	for _, remark := range placeRemarks(file.Declarations, p.remarks) {
		if remark.isComment && p.surround == inProgram {
			p.loose = append(p.loose, parse.Slip{Failure: remark.failure})
		}
	}
	file.Slips, file.HasProse = p.loose, p.hasProse
	return file
}

// declaration reads one, or passes over what is none.
func (p *parser) declaration() []Declaration {
	switch isMethod := p.atMethod(); {
	case isMethod && p.headersOnly:
		return []Declaration{p.prototype()}
	case p.hasModule && p.atSection():
		p.section()
	case isMethod:
		return []Declaration{{Term: p.method(), IsMethod: true, Slips: p.takeSlips()}}
	case p.atType():
		return []Declaration{{Term: p.typeDeclaration(), Slips: p.takeSlips()}}
	case p.atConstant():
		return []Declaration{{Term: p.constant(), Slips: p.takeSlips()}}
	case p.Accept(semicolon):
	case p.notation == Published:
		p.looseText()
		p.loose = append(p.loose, p.takeSlips()...)
	case p.atScript():
		return []Declaration{{Term: p.script(), IsMethod: true, Slips: p.takeSlips()}}
	default:
		p.passOver()
	}
	return nil
}

func (p *parser) script() *derive.Term {
	first := p.Token()
	p.formals, p.hasScript, p.inScript = nil, true, true
	block := p.block()
	p.inScript = false
	return p.Node(first, Script, p.withStatement(block))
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

func (p *parser) takeSlips() []parse.Slip {
	slips := p.Slips
	p.Slips = nil
	p.showMendedLines(slips)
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
	// With no terminator, it ends where the text goes back to its margin.
	isOpen := p.notation == Ayed && !p.isClosedBy(endFun, endProc, endTuple, endEnumerate)
	for !p.atNextDeclaration() && !p.Accept(endFun, endProc, endTuple, endEnumerate) {
		if token := p.Token(); isOpen && token.First && token.Indent <= p.Tokens[start].Indent && !p.At(closeParen, kwRet) {
			return
		}
		p.Next()
	}
}

// brokenDeclaration skips a declaration. Only its name, and any constants, are lost to the others.
func (p *parser) brokenDeclaration(start int, failure *derive.Failure) *derive.Term {
	p.skipDeclaration(start)
	p.Slips = nil
	gap := p.namedGap(start, failure)
	read := p.Tokens[start:p.Position]
	if p.Slips[0].Names = texts(gap.Args()); read[0].Kind == kwEnum || slices.ContainsFunc(read, isEnumerate) || !slices.ContainsFunc(read, isColon) {
		// The text has the constants even where braces have made a comment of them.
		text := read[0].Span.To(read[0].Span.File().Line(read[len(read)-1].Span.Line())).Text()
		p.Slips[0].Names = strings.FieldsFunc(text, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	}
	return gap
}

func isColon(token scan.Token) bool { return token.Kind == colon }

func (p *parser) namedGap(start int, failure *derive.Failure) *derive.Term {
	if name := p.Tokens[start+1]; name.Kind == scan.Name {
		return p.Gap(start, failure, Name.Atom(name.Text).At(name.Span))
	}
	return p.Gap(start, failure)
}

// looseText reads what stands outside every declaration of the published language: statements, or else an error.
func (p *parser) looseText() {
	before, first := p.state, p.Token()
	if failure := p.stray(); failure != nil {
		for !p.atNextDeclaration() && !p.atCode() {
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
	if p.state = before; isScript {
		p.Position = end
		p.foreign(first.Span, derive.Say("the dd rules have no statements outside a function or procedure",
			"las reglas dd no admiten sentencias fuera de una función o un procedimiento"))
		return
	}
	slip := parse.Slip{Failure: failure}
	if !p.lineHasSentence() && p.lineHas(openParen, equals) { // a declaration with a broken keyword, whose name is among the first two
		slip.Names = []string{first.Text, p.Peek(1).Text}
	}
	p.skipDeclaration(p.Position)
	p.Slips = append(p.Slips, slip)
}
