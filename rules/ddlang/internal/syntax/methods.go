package syntax

// This file reads functions and procedures.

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
	if p.isInNotes && p.endsSignature(&opener, header) {
		return header
	}
	defer p.noteIfUnclosed(&opener)()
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

// noteIfUnclosed is called before a body is read, and the function that it returns after.
func (p *parser) noteIfUnclosed(opener *scan.Token) func() {
	if p.notation == Ayed && !p.At(endFun, endProc) && !p.isClosedBy(endFun, endProc) {
		p.unclosed = opener
	}
	return func() { p.unclosed = nil }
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
	defer p.noteIfUnclosed(&p.Tokens[start])()
	block := p.block()
	p.Accept(endFun, endProc)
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

// header = "fun" name "(" [ params ] ")" "ret" name ":" type | "proc" name "(" [ params ] ")"
func (p *parser) header() *derive.Term {
	if !p.At(kwFun, kwProc) {
		p.Abandon(p.Unexpected(derive.Say("`fun` or `proc`", "`fun` o `proc`")))
	}
	first := p.Next()
	name := p.name()
	opener := p.Expect(openParen)
	var parameters []*derive.Term
	for more := !p.At(closeParen); more; more = p.Accept(comma, semicolon) && !p.AfterStraySeparator() || p.lacksComma() {
		parameters = append(parameters, p.parameters(first.Kind)...)
	}
	p.CloseBracket(opener, closeParen)
	if first.Kind == kwProc {
		if p.At(kwRet) {
			failure := parse.Error(p.Token().Span, derive.Say("a procedure has no result", "un procedimiento no tiene retorno"))
			failure.Hint = derive.Say("make it a `fun`, or give it an `out` parameter.", "puede ser una `fun` o llevar un parámetro `out`.")
			p.guessed = failure
			p.Abandon(failure)
		}
		return p.Node(first, ProcHeader, name, Commas.New(parameters...))
	}
	result := p.result()
	return p.Node(first, FunHeader, name, Commas.New(parameters...), result)
}

// lacksComma reports a parameter that follows another with nothing between.
func (p *parser) lacksComma() bool {
	lacks := p.At(kwIn, kwOut) || p.At(scan.Name) && p.Peek(1).Kind == colon && p.Peek(-1).Kind != comma
	if lacks {
		p.reportMissing(comma)
	}
	return lacks
}

func (p *parser) result() *derive.Term {
	if p.Peek(1).Kind == kwRet {
		p.extra(colon, arrow)
	}
	if !p.Accept(kwRet) {
		failure := p.Expected(parse.Quoted(kwRet))
		failure.Hint = derive.Say("a function names its result, as in `ret r: int`", "una función nombra su retorno, como en `ret r: int`")
		if !p.At(scan.Name) || p.Peek(1).Kind != colon {
			p.guessed = failure
			p.Abandon(failure)
		}
		p.reportMissing(kwRet).Hint = failure.Hint
	}
	first := p.Token()
	name := p.name()
	p.colonBeforeType()
	return p.Node(first, Result, name, p.typeExpression())
}

// param = [ mode ] names ":" type
func (p *parser) parameters(method scan.Kind) []*derive.Term {
	mode := p.mode()
	switch {
	case method == kwFun && mode != nil:
		p.habit(mode.Span(), derive.Say("the arguments of a function have no mode in the dd rules", "en las reglas dd los argumentos de una función no llevan modo"),
			derive.Say("the course writes no mode here: a function only reads its arguments", "en la materia aquí no se escribe modo: una función solo lee sus argumentos"))
		fallthrough
	case method == kwFun:
		return p.typedNames(Argument)
	case mode != nil:
		return p.typedNames(Parameter, mode)
	}
	parameters := p.typedNames(Parameter, In.New())
	names := make([]string, len(parameters))
	for i, parameter := range parameters {
		names[i] = parameter.Arg(0).Text()
	}
	first := parameters[0].Arg(0)
	p.habit(first.Span(), derive.Say("`{0}` needs a mode: `in`, `out` or `in/out`", "a `{0}` le falta el modo: `in`, `out` o `in/out`", first),
		derive.Say("`{0}` has no mode, and is taken as `in`; the course writes `in`, `out` or `in/out`",
			"`{0}` no tiene modo y se toma como `in`; en la materia se escribe `in`, `out` o `in/out`", first), names...)
	return parameters
}

// mode = "in" | "out" | "in" "/" "out" | "inout"
func (p *parser) mode() *derive.Term {
	first := p.Token()
	switch {
	case p.Accept(kwOut):
		return p.Node(first, Out)
	case p.AtWord("inout") && p.Peek(1).Kind == scan.Name:
		p.respelt(p.Next(), "in/out")
		return p.Node(first, InOut)
	case !p.Accept(kwIn):
		return nil
	case p.Accept(slash):
		p.Expect(kwOut)
		return p.Node(first, InOut)
	}
	return p.Node(first, In)
}
