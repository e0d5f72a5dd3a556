package syntax

// This file reads the simple statements and the loops.

import (
	"derivo/derive"
	"derivo/rules/internal/scan"
	"derivo/rules/internal/suggest"
)

func (p *parser) atStatementStart() bool {
	return p.at(scan.Name, hash, star, openParen, kwVar, kwSkip, kwAlloc, kwFree, kwIf, kwWhile, kwFor, kwDo)
}

func (p *parser) statement() *derive.Term {
	first := p.token()
	switch {
	case !p.atStatementStart():
		p.abandon(p.unexpected(derive.Say("a statement", "una sentencia")))
	case p.accept(kwSkip):
		return p.node(first, Skip)
	case p.accept(kwAlloc):
		return p.node(first, Alloc, p.operand())
	case p.accept(kwFree):
		return p.node(first, Free, p.operand())
	case p.accept(kwIf):
		return p.conditional(first)
	case p.accept(kwWhile):
		return p.whileLoop(first)
	case p.accept(kwDo):
		return p.doLoop(first)
	case p.accept(kwFor):
		return p.forLoop(first)
	case p.atCall():
		return p.call(ProcCall)
	}
	return p.assignment()
}

// place assign expr
func (p *parser) assignment() *derive.Term {
	first := p.token()
	place := p.place()
	if !p.at(becomes, equals) {
		p.abandon(p.notAnAssignment(first, place))
	}
	p.assignmentSign()
	assignment := p.node(first, Assign, place, p.expression())
	// If the line goes on with something stray, the value was cut short and its type means nothing.
	if !p.token().First && !p.atStatementStart() && !p.atRecoveryPoint() && !p.atBlockEnd() {
		p.abandon(p.unexpected(derive.Say("an operator or the end of the statement", "un operador o el final de la sentencia")))
	}
	return assignment
}

func (p *parser) assignmentSign() {
	if p.at(equals) {
		p.respelt(p.next(), becomes)
	} else {
		p.expect(becomes)
	}
}

// notAnAssignment guesses what a statement that starts like an assignment was meant to be.
func (p *parser) notAnAssignment(first scan.Token, place *derive.Term) *derive.Failure {
	failure := p.expected(quoted(becomes))
	keyword := intendedKeyword(first.Text, kwWhile, kwFor, kwIf, kwVar, kwSkip, kwAlloc, kwFree, kwElse)
	switch {
	case p.at(plus, minus, star, slash) && p.peek(1).Kind == equals:
		failure.Hint = derive.Say("write it out: `{0} := {0} {1} …`", "hay que escribirlo completo: `{0} := {0} {1} …`",
			place, derive.Verbatim(p.token().Text))
	case !place.Is(Name):
	case first.Text == "return":
		failure = syntaxError(first.Span, derive.Say("the language has no `return`", "el lenguaje no tiene `return`"))
		failure.Hint = derive.Say("a function returns what it assigns to the name after `ret`",
			"una función devuelve lo que asigna al nombre que sigue a `ret`")
	case first.Text == "break" || first.Text == "continue":
		failure = syntaxError(first.Span, derive.Say("the language has no {0}", "el lenguaje no tiene {0}", first.Describe()))
		failure.Hint = derive.Say("to leave a loop early, use a `while` whose condition says when to stop",
			"para salir antes de un ciclo se usa un `while` cuya condición diga cuándo parar")
	case keyword != "":
		failure = syntaxError(first.Span, derive.Say("expected a statement, but found {0}",
			"se esperaba una sentencia, pero aparece {0}", first.Describe()))
		failure.Hint = suggest.DidYouMean(keyword)
	}
	return failure
}

// "while" expr "do" block od
func (p *parser) whileLoop(opener scan.Token) *derive.Term {
	condition := p.expressionBefore(kwDo)
	return p.node(opener, While, condition, p.loopBody(opener))
}

// "do" expr [ arrow ] block od
func (p *parser) doLoop(opener scan.Token) *derive.Term {
	start := p.position
	var condition *derive.Term
	if failure := p.attempt(func() { condition = p.guardExpression() }); failure != nil {
		for !p.at(arrow, guardArrow) && !p.atRecoveryPoint() {
			p.next()
		}
		condition = p.gap(start, failure)
	}
	p.accept(arrow, guardArrow)
	return p.node(opener, While, condition, p.loopBody(opener))
}

// "for" name assign expr ( "to" | "downto" ) expr "do" block od | "for" name "in" expr "do" block od
func (p *parser) forLoop(opener scan.Token) *derive.Term {
	variable := p.name()
	if p.accept(kwIn) {
		array := p.expressionBefore(kwDo)
		return p.node(opener, ForIn, variable, array, p.loopBody(opener))
	}
	p.assignmentSign()
	from, form := p.expression(), ForTo
	if p.at(kwDownto) {
		form = ForDownto
	}
	if !p.accept(kwTo, kwDownto) {
		p.abandon(p.expected(derive.Say("`to` or `downto`", "`to` o `downto`")))
	}
	to := p.expressionBefore(kwDo)
	return p.node(opener, form, variable, from, to, p.loopBody(opener))
}

func (p *parser) loopBody(opener scan.Token) *derive.Term {
	body := p.within(openBlock{opener: opener, closer: kwOd})
	p.closeBlock(opener, kwOd)
	return body
}

// expressionBefore reads an expression and the `do` or `then` after it. It never abandons
// the statement, so that the block is still read and checked.
func (p *parser) expressionBefore(keyword scan.Kind) *derive.Term {
	start := p.position
	var expression *derive.Term
	failure := p.attempt(func() { expression = p.expression() })
	switch {
	case failure != nil:
	case p.accept(keyword):
		return expression
	case p.token().First || p.at(kwDo, kwThen) || p.atStatementStart() && !p.laterOnLine(keyword):
		p.report(p.expected(quoted(keyword)))
		if !p.token().First {
			p.accept(kwDo, kwThen)
		}
		return expression
	default:
		failure = p.expected(quoted(keyword))
	}
	for !p.at(keyword) && !p.atRecoveryPoint() {
		p.next()
	}
	defer p.accept(keyword)
	return p.gap(start, failure)
}

func (p *parser) laterOnLine(kind scan.Kind) bool {
	for i := 0; !p.peek(i).First && p.peek(i).Kind != scan.End; i++ {
		if p.peek(i).Kind == kind {
			return true
		}
	}
	return false
}
