package syntax

// This file reads the simple statements.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

func (p *parser) atStatementStart() bool {
	return p.At(scan.Name, hash, star, openParen, kwVar, kwSkip, kwAlloc, kwFree, kwIf, kwWhile, kwFor, kwDo)
}

func (p *parser) statement() *derive.Term {
	first := p.Token()
	if keyword := p.misspeltOpener(); keyword != "" {
		p.reportMended(p.Unexpected(parse.Quoted(keyword)), first.Span, string(keyword))
		return map[scan.Kind]func(*scan.Token) *derive.Term{kwIf: p.conditional, kwWhile: p.whileLoop, kwFor: p.forLoop}[keyword](p.Next())
	}
	switch {
	case p.At(kwRet):
		p.Abandon(p.noReturn(first))
	case !p.atStatementStart():
		p.Abandon(p.Unexpected(derive.Say("a statement", "una sentencia")))
	case p.Accept(kwSkip):
		return p.Node(first, Skip)
	case p.Accept(kwAlloc):
		return p.Node(first, Alloc, p.operand())
	case p.Accept(kwFree):
		return p.Node(first, Free, p.operand())
	case p.Accept(kwIf):
		return p.conditional(first)
	case p.Accept(kwWhile):
		return p.whileLoop(first)
	case p.Accept(kwDo):
		return p.doLoop(first)
	case p.Accept(kwFor):
		return p.forLoop(first)
	case p.atCall() && !p.AtWord("return"):
		call := p.call(ProcCall)
		if !p.Token().First && p.At(dot, arrow, openBracket, becomes) {
			p.Abandon(parse.Error(call.Span(), derive.Say("the result of a call is not a variable, and cannot be assigned", "el resultado de una llamada no es una variable y no se puede asignar")))
		}
		return call
	}
	return p.assignment()
}

// place assign expr
func (p *parser) assignment() *derive.Term {
	first := p.Token()
	place := p.place()
	if !p.At(becomes, equals) && !p.atLeftArrow() {
		p.Abandon(p.notAnAssignment(first, place))
	}
	p.assignmentSign()
	assignment := p.Node(first, Assign, place, p.expression())
	if p.Token().Text == "?" && p.notation == Ayed {
		p.Abandon(lacking(p.Token().Span, parse.Quoted("? :"), assignInBranches))
	}
	// If the line goes on with something stray, the value was cut short and its type means nothing.
	startsAnother := p.atStatementStart() && (!p.At(scan.Name) || p.lineHas(becomes, equals, openParen, arrow, guardArrow))
	if !p.Token().First && !startsAnother && !p.atRecoveryPoint() && !p.atBlockEnd() && !p.atStrayComma() {
		p.Abandon(p.Unexpected(derive.Say("an operator or the end of the statement", "un operador o el final de la sentencia")))
	}
	return assignment
}

func (p *parser) assignmentSign() {
	switch {
	case p.At(equals):
		p.respelt(p.Next(), becomes)
	case p.atLeftArrow():
		p.warn(p.Next().Span.To(p.Next().Span), AyedWrites(string(becomes), "<-"))
	default:
		p.Expect(becomes)
	}
}

func (p *parser) atLeftArrow() bool {
	return p.notation == Ayed && p.At(less) && p.Peek(1).Kind == minus && !p.Peek(1).Spaced
}
