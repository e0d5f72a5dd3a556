package syntax

// This file reads the simple statements and the loops.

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

// "while" expr "do" block od
func (p *parser) whileLoop(opener *scan.Token) *derive.Term {
	condition := p.expressionBefore(kwDo)
	return p.Node(opener, While, condition, p.loopBody(opener))
}

// "do" expr [ arrow ] block od
func (p *parser) doLoop(opener *scan.Token) *derive.Term {
	start := p.Position
	var condition *derive.Term
	if failure := p.attempt(func() { condition = p.guardExpression() }); failure != nil {
		for !p.At(arrow, guardArrow) && !p.atRecoveryPoint() {
			p.Next()
		}
		condition = p.Gap(start, failure)
	}
	if !p.Accept(arrow, guardArrow) {
		p.harmless(kwThen)
	}
	return p.Node(opener, While, condition, p.loopBody(opener))
}

// "for" name assign expr ( "to" | "downto" ) expr "do" block od | "for" name "in" expr "do" block od
func (p *parser) forLoop(opener *scan.Token) *derive.Term {
	if p.At(scan.Name) && p.Peek(1).Kind == scan.Name && p.Peek(2).Kind == kwIn {
		p.extra(scan.Name) // as in "for each x in"
	}
	isBracketed := p.notation == Ayed && p.At(openParen) && p.Peek(1).Kind == scan.Name
	if isBracketed {
		p.harmless(openParen)
	}
	closeHead := func() {
		if isBracketed {
			p.Accept(closeParen)
		}
	}
	variable := p.name()
	if p.Accept(kwIn) {
		array := p.headBefore(kwDo, closeHead)
		return p.Node(opener, ForIn, variable, array, p.loopBody(opener))
	}
	start, form := p.Position, ForTo
	var from *derive.Term
	readFrom := func() {
		p.assignmentSign()
		if from, form = p.expression(), ForTo; p.At(kwDownto) {
			form = ForDownto
		}
		if p.At(semicolon) {
			p.Abandon(lacking(p.Token().Span, derive.Say("`for` with three parts", "`for` de tres partes"),
				derive.Say("write `for {0} := {1} to … do`, with the last value after `to`.", "se escribe `for {0} := {1} to … do`, con el último valor después de `to`.", variable, from)))
		}
		if !p.Accept(kwTo, kwDownto) {
			p.Abandon(p.Expected(derive.Say("`to` or `downto`", "`to` o `downto`")))
		}
	}
	if failure := p.mending(readFrom); failure != nil { // what the loop goes through is unknown, but its body can be checked
		for p.lineHas(semicolon) && !p.Token().First && !p.At(kwDo) {
			p.Next()
		}
		return p.Node(opener, ForIn, variable, p.skipTo(kwDo, start, failure), p.loopBody(opener))
	}
	to := p.headBefore(kwDo, closeHead)
	return p.Node(opener, form, variable, from, to, p.loopBody(opener))
}

func (p *parser) loopBody(opener *scan.Token) *derive.Term {
	p.harmless(arrow, guardArrow)
	body := p.within(openBlock{opener: opener, closer: kwOd})
	p.closeBlock(opener, kwOd)
	return body
}

// expressionBefore reads an expression and the `do` or `then` after it. A broken one leaves
// a gap, so that the block is still read and checked.
func (p *parser) expressionBefore(keyword scan.Kind) *derive.Term {
	return p.headBefore(keyword, func() {})
}

// headBefore is [parser.expressionBefore] with something to read in between.
func (p *parser) headBefore(keyword scan.Kind, between func()) *derive.Term {
	start := p.Position
	var expression *derive.Term
	var hasBraces bool
	failure := p.mending(func() {
		expression = p.expression()
		between()
		hasBraces = !p.At(keyword) && !p.bracesBefore().IsZero()
		switch token := p.Token(); {
		case hasBraces, p.Accept(keyword):
		case !token.First && p.At(kwDo, kwThen, arrow, guardArrow):
			p.reportMended(p.Expected(parse.Quoted(keyword)), token.Span, string(keyword))
			p.Next()
		case token.First || p.atStatementStart() && !p.LaterOnLine(keyword) && (len(p.line()) > 1 || intendedKeyword(token.Text, keyword) == ""):
			p.reportMissing(keyword)
		default:
			p.Abandon(p.Expected(parse.Quoted(keyword)))
		}
	})
	if failure != nil {
		return p.skipTo(keyword, start, failure)
	}
	if hasBraces {
		p.refuseBraces(keyword)
	}
	return expression
}

// skipTo passes over the rest of a broken head and the keyword that ends it, and returns its gap.
func (p *parser) skipTo(keyword scan.Kind, start int, failure *derive.Failure) *derive.Term {
	for !p.At(keyword) && !p.atRecoveryPoint() {
		p.Next()
	}
	defer p.Accept(keyword)
	return p.Gap(start, failure)
}
