package syntax

// This file reads functions and procedures.

import (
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
	if failure := p.attempt(func() { header = p.header() }); failure != nil {
		return p.brokenDeclaration(before.Position, failure)
	}
	opener, afterHeader := p.Tokens[before.Position], p.state
	method := p.methodBody(opener, header)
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
	indented := p.methodBody(opener, header)
	p.byIndentation = nil
	if parse.SyntaxErrors(p.Slips) <= parse.SyntaxErrors(plain.Slips) {
		return indented
	}
	p.state = plain
	return method
}

func (p *parser) methodBody(opener scan.Token, header *derive.Term) *derive.Term {
	p.locals, p.inBody, p.missing = nil, false, nil
	first, closer := p.Token(), endFun
	if opener.Kind == kwProc {
		closer = endProc
	}
	statements := p.statements()
	block := p.Node(first, Block, Declarations.New(p.locals...), statements)
	switch {
	case p.Accept(endFun, endProc):
	case p.At(kwEnd):
		p.Report(p.Unexpected(parse.Quoted(closer)))
		p.Next()
	default:
		failure := p.Unclosed(opener, closer)
		if between := header.Span().After().To(first.Span.Before()); len(statements.Args()) == 0 && strings.Contains(between.Text(), "{") {
			failure.Hint = derive.Say("braces enclose a comment, not a body.", "las llaves encierran un comentario, no un cuerpo.")
		}
		p.Report(failure)
	}
	return p.Node(opener, Method, header, block)
}

// header = "fun" name "(" [ params ] ")" "ret" name ":" type | "proc" name "(" [ params ] ")"
func (p *parser) header() *derive.Term {
	first := p.Next()
	name := p.name()
	opener := p.Expect(openParen)
	var parameters []*derive.Term
	for more := !p.At(closeParen); more; more = p.Accept(comma, semicolon) && !p.AfterStraySeparator() {
		parameters = append(parameters, p.parameters(first.Kind)...)
	}
	p.CloseBracket(opener, closeParen)
	if first.Kind == kwProc {
		if p.At(kwRet) {
			p.Abandon(parse.Error(p.Token().Span, derive.Say("a procedure has no result; make it a `fun`, or give it an `out` parameter",
				"un procedimiento no tiene retorno; puede ser una `fun` o llevar un parámetro `out`")))
		}
		return p.Node(first, ProcHeader, name, Commas.New(parameters...))
	}
	result := p.result()
	return p.Node(first, FunHeader, name, Commas.New(parameters...), result)
}

func (p *parser) result() *derive.Term {
	if !p.Accept(kwRet) {
		failure := p.Expected(parse.Quoted(kwRet))
		failure.Hint = derive.Say("a function names its result, as in `ret r: int`", "una función nombra su retorno, como en `ret r: int`")
		if !p.At(scan.Name) || p.Peek(1).Kind != colon {
			p.Abandon(failure)
		}
		p.Report(failure)
	}
	first := p.Token()
	name := p.name()
	p.Expect(colon)
	return p.Node(first, Result, name, p.typeExpression())
}

// param = [ mode ] names ":" type
func (p *parser) parameters(method scan.Kind) []*derive.Term {
	first := p.Token()
	mode := p.mode()
	switch {
	case method == kwFun && mode != nil:
		p.foreign(mode.Span(), derive.Say("the arguments of a function have no mode in the dd rules",
			"en las reglas dd los argumentos de una función no llevan modo"))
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
	p.foreign(first.Span, derive.Say("{0} needs a mode: `in`, `out` or `in/out`", "a {0} le falta el modo: `in`, `out` o `in/out`",
		first.Describe()), names...)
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

// vardecl = "var" names ":" type [ assign expr ]
//
// The declaration goes to the head of the method. An initialiser is returned as a statement.
func (p *parser) variables() (initialiser []*derive.Term) {
	first := p.Next()
	names := p.List(p.name)
	p.Expect(colon)
	p.locals = append(p.locals, p.Node(first, VarDecl, Commas.New(names...), p.typeExpression()))
	switch {
	case p.Accept(becomes, equals):
		value := p.expression()
		p.foreign(first.Span, derive.Say("a `var` takes no initial value in the dd rules",
			"en las reglas dd un `var` no lleva valor inicial"), texts(names[1:])...)
		return []*derive.Term{Assign.New(names[0], value).At(names[0].Span().To(value.Span()))}
	case p.inBody:
		p.foreign(first.Span, derive.Say("the dd rules want every `var` before the first statement",
			"las reglas dd piden cada `var` antes de la primera sentencia"))
	}
	return nil
}

func texts(names []*derive.Term) []string {
	list := make([]string, len(names))
	for i, name := range names {
		list[i] = name.Text()
	}
	return list
}
