package syntax

// This file reads the simple statements and the loops.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
	"derivo/rules/internal/suggest"
)

func (p *parser) atStatementStart() bool {
	return p.At(scan.Name, hash, star, openParen, kwVar, kwSkip, kwAlloc, kwFree, kwIf, kwWhile, kwFor, kwDo)
}

func (p *parser) statement() *derive.Term {
	first := p.Token()
	switch {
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
	case p.atCall():
		return p.call(ProcCall)
	}
	return p.assignment()
}

// place assign expr
func (p *parser) assignment() *derive.Term {
	first := p.Token()
	place := p.place()
	if !p.At(becomes, equals) {
		p.Abandon(p.notAnAssignment(first, place))
	}
	p.assignmentSign()
	assignment := p.Node(first, Assign, place, p.expression())
	// If the line goes on with something stray, the value was cut short and its type means nothing.
	if !p.Token().First && !p.atStatementStart() && !p.atRecoveryPoint() && !p.atBlockEnd() {
		p.Abandon(p.Unexpected(derive.Say("an operator or the end of the statement", "un operador o el final de la sentencia")))
	}
	return assignment
}

func (p *parser) assignmentSign() {
	if p.At(equals) {
		p.respelt(p.Next(), becomes)
	} else {
		p.Expect(becomes)
	}
}

// notAnAssignment guesses what a statement that starts like an assignment was meant to be.
func (p *parser) notAnAssignment(first scan.Token, place *derive.Term) *derive.Failure {
	failure := p.Expected(parse.Quoted(becomes))
	keyword := intendedKeyword(first.Text, kwWhile, kwFor, kwIf, kwVar, kwSkip, kwAlloc, kwFree, kwElse)
	switch {
	case p.At(plus, minus, star, slash) && p.Peek(1).Kind == equals:
		failure.Hint = derive.Say("write it out: `{0} := {0} {1} …`", "hay que escribirlo completo: `{0} := {0} {1} …`",
			place, derive.Verbatim(p.Token().Text))
	case !place.Is(Name):
	case first.Text == "return":
		failure = parse.Error(first.Span, derive.Say("the language has no `return`", "el lenguaje no tiene `return`"))
		failure.Hint = derive.Say("a function returns what it assigns to the name after `ret`",
			"una función devuelve lo que asigna al nombre que sigue a `ret`")
	case first.Text == "break" || first.Text == "continue":
		failure = parse.Error(first.Span, derive.Say("the language has no {0}", "el lenguaje no tiene {0}", first.Describe()))
		failure.Hint = derive.Say("to leave a loop early, use a `while` whose condition says when to stop",
			"para salir antes de un ciclo se usa un `while` cuya condición diga cuándo parar")
	case keyword != "":
		failure = parse.Error(first.Span, derive.Say("expected a statement, but found {0}",
			"se esperaba una sentencia, pero aparece {0}", first.Describe()))
		failure.Hint = suggest.DidYouMean(keyword)
	}
	return failure
}

// "while" expr "do" block od
func (p *parser) whileLoop(opener scan.Token) *derive.Term {
	condition := p.expressionBefore(kwDo)
	return p.Node(opener, While, condition, p.loopBody(opener))
}

// "do" expr [ arrow ] block od
func (p *parser) doLoop(opener scan.Token) *derive.Term {
	start := p.Position
	var condition *derive.Term
	if failure := p.attempt(func() { condition = p.guardExpression() }); failure != nil {
		for !p.At(arrow, guardArrow) && !p.atRecoveryPoint() {
			p.Next()
		}
		condition = p.Gap(start, failure)
	}
	p.Accept(arrow, guardArrow)
	return p.Node(opener, While, condition, p.loopBody(opener))
}

// "for" name assign expr ( "to" | "downto" ) expr "do" block od | "for" name "in" expr "do" block od
func (p *parser) forLoop(opener scan.Token) *derive.Term {
	variable := p.name()
	if p.Accept(kwIn) {
		array := p.expressionBefore(kwDo)
		return p.Node(opener, ForIn, variable, array, p.loopBody(opener))
	}
	p.assignmentSign()
	from, form := p.expression(), ForTo
	if p.At(kwDownto) {
		form = ForDownto
	}
	if !p.Accept(kwTo, kwDownto) {
		p.Abandon(p.Expected(derive.Say("`to` or `downto`", "`to` o `downto`")))
	}
	to := p.expressionBefore(kwDo)
	return p.Node(opener, form, variable, from, to, p.loopBody(opener))
}

func (p *parser) loopBody(opener scan.Token) *derive.Term {
	body := p.within(openBlock{opener: opener, closer: kwOd})
	p.closeBlock(opener, kwOd)
	return body
}

// expressionBefore reads an expression and the `do` or `then` after it. It never abandons
// the statement, so that the block is still read and checked.
func (p *parser) expressionBefore(keyword scan.Kind) *derive.Term {
	start := p.Position
	var expression *derive.Term
	failure := p.attempt(func() { expression = p.expression() })
	switch {
	case failure != nil:
	case p.Accept(keyword):
		return expression
	case p.Token().First || p.At(kwDo, kwThen) || p.atStatementStart() && !p.LaterOnLine(keyword):
		p.Report(p.Expected(parse.Quoted(keyword)))
		if !p.Token().First {
			p.Accept(kwDo, kwThen)
		}
		return expression
	default:
		failure = p.Expected(parse.Quoted(keyword))
	}
	for !p.At(keyword) && !p.atRecoveryPoint() {
		p.Next()
	}
	defer p.Accept(keyword)
	return p.Gap(start, failure)
}
