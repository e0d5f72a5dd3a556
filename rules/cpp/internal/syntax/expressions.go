package syntax

// This file reads expressions.

import (
	"strings"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
	"derivo/rules/internal/side"
)

var operators = map[scan.Kind]parse.Operator{
	becomes: {Form: Assign, Level: assignLevel, Grouping: parse.Right},
	either:  {Form: Or, Level: orLevel}, both: {Form: And, Level: andLevel},
	equals: {Form: Equal, Level: equalityLevel}, differs: {Form: NotEqual, Level: equalityLevel},
	less: {Form: Less, Level: orderLevel}, atMost: {Form: LessEqual, Level: orderLevel},
	greater: {Form: Greater, Level: orderLevel}, atLeast: {Form: GreaterEqual, Level: orderLevel},
	plus: {Form: Plus, Level: sumLevel}, minus: {Form: Minus, Level: sumLevel},
	star: {Form: Times, Level: productLevel}, slash: {Form: Divide, Level: productLevel},
}

func (p *parser) infix(sign *scan.Token) parse.Operator {
	op := operators[sign.Kind]
	if !p.ChainsComparisons && (op.Level == equalityLevel || op.Level == orderLevel) {
		op.Level, op.Grouping = orderLevel, parse.Unchained
	}
	return op
}

func (p *parser) atOperator() bool { return operators[p.Token().Kind].Level > 0 }

func (p *parser) expression() *derive.Term {
	expression := p.Operation(&p.operators, assignLevel)
	p.refuseForeignSymbol()
	return expression
}

func (p *parser) combine(first, _ *scan.Token, op parse.Operator, left, right *derive.Term) *derive.Term {
	if op.Form == Assign {
		p.target(first, left)
	}
	return p.Node(first, op.Form, left, right)
}

// target reports a variable that is to be changed and stands in parentheses, unless that is allowed.
func (p *parser) target(first *scan.Token, target *derive.Term) {
	if !p.BracketsTargets && first.Kind == openParen && target.Is(Name) {
		p.Report(parse.Error(first.Span, derive.Say("a variable that is changed cannot stand in parentheses", "una variable que se modifica no puede ir entre paréntesis")))
	}
}

var (
	prefixes = map[scan.Kind]*derive.Form{increment: PreIncrement, decrement: PreDecrement}
	suffixes = map[scan.Kind]*derive.Form{increment: PostIncrement, decrement: PostDecrement}
)

// step = ( "++" | "--" ) step | atom { "++" | "--" }
func (p *parser) step() *derive.Term {
	defer p.AscendTo(p.Depth())
	first := p.Token()
	if p.Accept(increment, decrement) {
		p.Descend()
		next := p.Token()
		operand := p.step()
		p.target(next, operand)
		return p.Node(first, prefixes[first.Kind], operand)
	}
	operand := p.atom()
	// At the start of a line and before a name, the sign follows a missing semicolon.
	for p.At(increment, decrement) && (!p.Token().First || p.Peek(1).Kind != scan.Name) {
		p.Descend()
		p.target(first, operand)
		form := suffixes[p.Next().Kind]
		operand = p.Node(first, form, operand)
	}
	return operand
}

// atom = literal | name | name "(" [ expr { "," expr } ] ")" | "(" expr ")"
func (p *parser) atom() *derive.Term {
	switch first := p.Token(); first.Kind {
	case scan.Name:
		if p.Peek(1).Kind == openParen {
			return p.call()
		}
		return p.name()
	case scan.Integer:
		return p.Atom(IntLiteral)
	case scan.Real:
		return p.Atom(DoubleLiteral)
	case scan.String:
		return p.text()
	case kwTrue:
		return True.NewAt(p.Next().Span)
	case kwFalse:
		return False.NewAt(p.Next().Span)
	case openParen:
		p.Next()
		inner := p.expression()
		p.closeParenthesis(first)
		return inner
	}
	p.Abandon(p.notAnExpression())
	return nil
}

func (p *parser) call() *derive.Term {
	first := p.Token()
	name, opener := p.name(), p.Next()
	var arguments []*derive.Term
	if !p.At(closeParen, parse.Semicolon) {
		arguments = p.List(p.expression)
	}
	p.closeParenthesis(opener)
	return p.Node(first, Call, name, side.Commas.New(arguments...))
}

func (p *parser) closeParenthesis(opener *scan.Token) {
	p.refuseForeignSymbol()
	p.CloseBracket(opener, closeParen)
}

func (p *parser) text() *derive.Term {
	if start := p.Position; !p.HasStrings {
		return p.Gap(start, p.noStrings(p.Next()))
	}
	literal := p.Atom(StringLiteral)
	for _, rest, found := strings.Cut(literal.Text(), `\`); found; _, rest, found = strings.Cut(rest[1:], `\`) {
		if !strings.ContainsAny(rest[:1], `"\ntrf`) {
			p.Report(hinted(literal.Span(), derive.Say("this string has an unknown escape", "esta cadena tiene un escape desconocido"),
				derive.Say("a backslash may come before `\"`, `\\`, `n`, `t`, `r` or `f`.", "una barra invertida puede ir antes de `\"`, `\\`, `n`, `t`, `r` o `f`.")))
			break
		}
	}
	return literal
}
