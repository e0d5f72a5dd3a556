package syntax

// This file reads functions and procedures, but for their headers.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// method = header block "end" ( "fun" | "proc" )
//
// When a closer is missing, an inner block takes that of an outer one, and the wrong opener
// is blamed. A second reading, which trusts the indentation, puts that right.
func (p *parser) method() *derive.Term {
	before := p.state
	var header *derive.Term
	if failure := p.mending(func() { header = p.header() }); failure != nil {
		if p.notation == Ayed {
			return p.headless(before.Position, failure)
		}
		return p.brokenDeclaration(before.Position, failure)
	}
	opener := p.Tokens[before.Position]
	if p.takesSignatures && p.endsSignature(&opener, header) {
		return header
	}
	defer p.enterBody(&opener)()
	afterHeader := p.state
	method := p.methodBody(&opener, header)
	if len(p.missing) == 0 {
		return method
	}
	plain := p.state
	plain.Slips = append([]parse.Slip(nil), plain.Slips...)
	p.byIndentation = map[scan.Kind]bool{}
	for _, closer := range plain.missing {
		p.byIndentation[closer] = true
	}
	p.state = afterHeader
	indented := p.methodBody(&opener, header)
	p.byIndentation = nil
	if parse.SyntaxErrors(p.Slips) <= parse.SyntaxErrors(plain.Slips) {
		return indented
	}
	p.state = plain
	return method
}

// endsSignature reports whether the header that has just been read has no body, and reads any dots and closer in its place.
func (p *parser) endsSignature(opener *scan.Token, header *derive.Term) bool {
	start := p.Position
	for p.atDots() || p.Position > start && p.At(dot) {
		p.Next()
	}
	if p.Accept(endFun, endProc) {
		p.warn(header.Arg(0).Span(), derive.Say("`{0}` has no body, and is taken as a signature", "`{0}` no tiene cuerpo, y se toma como un prototipo", header.Arg(0)))
		return true
	}
	if p.hasBody(opener) {
		p.Position = start
		return false
	}
	return true
}

// enterBody is called before a body is read, and the function that it returns after.
func (p *parser) enterBody(opener *scan.Token) func() {
	if p.notation == Ayed && !p.At(endFun, endProc) && !p.isClosedBy(endFun, endProc) {
		p.unclosed = opener
	}
	p.inMethod = true
	return func() { p.unclosed, p.inMethod = nil, false }
}

// headless reads a method whose header is broken, as a gap that keeps the body.
func (p *parser) headless(start int, failure *derive.Failure) *derive.Term {
	p.Position, p.Slips, p.formals = start+1, nil, nil
	for depth := 0; !p.atNextDeclaration() && !p.At(endFun, endProc, kwVar) && (!p.Token().First || !p.lineHasSentence()); {
		if p.Token().First && p.atStatementStart() && (depth <= 0 && !p.At(openParen) || p.lineHas(becomes, kwDo, kwThen)) && p.Peek(1).Kind != colon {
			break
		}
		depth += parse.Opens(p.Next(), openParen, closeParen)
	}
	name := p.namedGap(start, failure).Arg(0)
	defer p.enterBody(&p.Tokens[start])()
	block := p.block()
	p.Accept(endFun, endProc)
	block.Walk(func(t *derive.Term) bool {
		if t.Is(Assign) && t.Arg(0).Is(Name) { // the header may have been meant to declare it as the result
			p.Slips[0].Names = append(p.Slips[0].Names, t.Arg(0).Text())
		}
		return true
	})
	p.Slips[0].Gap = p.Node(&p.Tokens[start], parse.Gap, name, block)
	return p.Slips[0].Gap
}

func (p *parser) methodBody(opener *scan.Token, header *derive.Term) *derive.Term {
	p.formals = append(slices.Clone(header.Arg(1).Args()), header.Arg(2))
	first, closer := p.Token(), endFun
	if header.Is(ProcHeader) {
		closer = endProc
	}
	block := p.block()
	switch {
	case p.Accept(endFun, endProc):
	case p.At(kwEnd):
		p.wrongCloser(p.Unexpected(parse.Quoted(closer)), closer)
	default:
		failure := p.Unclosed(opener, closer)
		if between := header.Span().After().To(first.Span.Before()); len(block.Arg(1).Args()) == 0 && strings.Contains(strings.ReplaceAll(between.Text(), "{-", ""), "{") {
			failure.Hint = derive.Say("braces enclose a comment, not a body.", "las llaves encierran un comentario, no un cuerpo.")
		}
		p.Report(failure)
	}
	return p.Node(opener, Method, header, block)
}

// block reads the statements of a method or a script, and puts their declarations first.
func (p *parser) block() *derive.Term {
	p.locals, p.inBody, p.missing = nil, false, nil
	first, statements := p.Token(), p.statements()
	return p.Node(first, Block, Declarations.New(p.locals...), statements)
}
