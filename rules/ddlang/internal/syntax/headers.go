package syntax

// This file reads the headers of functions and procedures.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// header = "fun" name "(" [ params ] ")" "ret" name ":" type | "proc" name "(" [ params ] ")"
func (p *parser) header() *derive.Term {
	if !p.At(kwFun, kwProc) {
		p.Abandon(p.Unexpected(derive.Say("`fun` or `proc`", "`fun` o `proc`")))
	}
	first := p.Next()
	name := p.name()
	if p.notation == Ayed && first.Kind == kwFun && p.At(kwRet) {
		p.reportMended(p.Expected(parse.Quoted(openParen)), name.Span(), name.Text()+"()")
		return p.Node(first, FunHeader, name, Commas.New(), p.result())
	}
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

var namesItsResult = derive.Say("a function names its result, as in `ret r: int`", "una función nombra su retorno, como en `ret r: int`")

func (p *parser) result() *derive.Term {
	if p.Peek(1).Kind == kwRet {
		p.extra(colon, arrow)
	}
	if !p.Accept(kwRet) {
		failure := p.Expected(parse.Quoted(kwRet))
		failure.Hint = namesItsResult
		if !p.At(scan.Name) || p.Peek(1).Kind != colon {
			p.guessed = failure
			p.Abandon(failure)
		}
		p.reportMissing(kwRet).Hint = failure.Hint
	}
	first := p.Token()
	name := p.name()
	if !p.At(colon) && (p.basicType(name.Text()) != nil || p.At(kwOf)) {
		failure := parse.Error(name.Span(), derive.Say("the result has a type, and no name", "el retorno tiene tipo, pero no nombre"))
		failure.Hint = namesItsResult
		p.Abandon(failure)
	}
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
	switch length := p.otherInOut(); {
	case length > 0:
		written := spelling(p.Tokens[p.Position : p.Position+length])
		p.Position += length
		p.warn(p.Since(first), AyedWrites("in/out", written))
		return p.Node(first, InOut)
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
