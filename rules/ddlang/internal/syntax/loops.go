package syntax

// This file reads loops, and the heads that they and `if` have before their blocks.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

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
	if isBracketed && p.lineHas(semicolon) {
		p.Next() // the error comes at the semicolon
	} else if isBracketed {
		p.harmless(openParen)
	}
	closeHead := func() {
		if isBracketed {
			p.Accept(closeParen)
		}
	}
	variable := p.name()
	isRange := p.notation == Ayed && p.At(kwIn) && p.lookAhead(func() bool { p.Next(); p.expression(); return p.At(dots) })
	if isRange {
		in, from := p.Next(), p.expression()
		p.Next()
		p.warn(in.Span, derive.Say("the course writes `for {0} := {1} to …`", "en la materia se escribe `for {0} := {1} to …`", variable, from))
		to := p.headBefore(kwDo, closeHead)
		return p.Node(opener, ForTo, variable, from, to, p.loopBody(opener))
	}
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
		for isOfC := p.lineHas(semicolon); isOfC && !p.Token().First && !p.At(kwDo, scan.End); {
			p.Next()
		}
		hasBraces, head := !p.At(kwDo) && !p.bracesBefore().IsZero(), p.skipTo(kwDo, start, failure)
		if hasBraces { // its body has been taken for a comment
			return p.Node(opener, ForIn, variable, head, p.sequence())
		}
		return p.Node(opener, ForIn, variable, head, p.loopBody(opener))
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
		case p.notation == Ayed && inWords[token.Text] == keyword:
			p.reportMended(p.Expected(parse.Quoted(keyword)), token.Span, string(keyword))
			p.Next()
		case keyword == kwDo && p.AtWord("step", "by", "paso") && !token.First:
			p.Abandon(lacking(token.Span, derive.Say("`for` with a step", "`for` con paso"), useWhile))
		case p.At(kwIn) && !token.First:
			p.Abandon(lacking(token.Span, derive.Say("{0} as a test", "{0} como condición", token.Describe()),
				derive.Say("for a set, write `member(x, s)`.", "para un conjunto se escribe `member(x, s)`.")))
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
