package syntax

// This file reads expressions, with the precedences of the compiler by the paper's authors.

import (
	"fmt"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

var infixes = map[scan.Kind]parse.Operator{
	kwOr:      {Form: Or, Level: orLevel},
	kwAnd:     {Form: And, Level: andLevel},
	equals:    {Form: Equal, Level: equalityLevel},
	differs:   {Form: NotEqual, Level: equalityLevel},
	less:      {Form: Less, Level: orderLevel},
	atMost:    {Form: LessEqual, Level: orderLevel},
	greater:   {Form: Greater, Level: orderLevel},
	atLeast:   {Form: GreaterEqual, Level: orderLevel},
	plus:      {Form: Plus, Level: sumLevel},
	minus:     {Form: Minus, Level: sumLevel},
	ampersand: {Form: Concat, Level: sumLevel},
	star:      {Form: Times, Level: productLevel},
	slash:     {Form: Divide, Level: productLevel},
	caret:     {Form: Power, Level: powerLevel, Grouping: parse.Right},
}

var bangEquals = NotEqual.Respell(0, "!=")

func infix(token *scan.Token) parse.Operator {
	if own := foreignInfixes[token.Kind]; own != "" {
		return infixes[own]
	}
	op := infixes[token.Kind]
	if token.Text == "!=" {
		op.Form = bangEquals
	}
	return op
}

// binarySpellings has, for each level, the spelling of [Binary] that brackets looser operands.
var binarySpellings = func() map[int]*derive.Form {
	spellings := map[int]*derive.Form{}
	for _, op := range infixes {
		left, right := op.Level, op.Level+1
		if op.Grouping == parse.Right {
			left, right = right, left
		}
		spellings[op.Level] = Binary.Respell(op.Level, fmt.Sprintf("{0:%d} {1} {2:%d}", left, right))
	}
	return spellings
}()

func (p *parser) expression() *derive.Term { return p.Operation(&p.operators, orLevel) }

func (p *parser) combine(first, sign *scan.Token, op parse.Operator, left, right *derive.Term) *derive.Term {
	if own := foreignInfixes[sign.Kind]; own != "" {
		p.respelt(sign, own)
	}
	return p.Node(first, binarySpellings[op.Level], left, op.Form.NewAt(sign.Span), right)
}

var literals = map[scan.Kind]*derive.Form{
	scan.Integer: IntLiteral, scan.Real: FloatLiteral, scan.String: StringLiteral, scan.Character: CharLiteral,
}

// operand = literal | name | call | "(" expr ")" | "-" expr | "not" operand
func (p *parser) operand() *derive.Term {
	first := p.Token()
	switch {
	case literals[first.Kind] != nil:
		return p.Atom(literals[first.Kind])
	case p.Accept(kwTrue):
		return True.NewAt(first.Span)
	case p.Accept(kwFalse):
		return False.NewAt(first.Span)
	case p.Accept(minus):
		return p.Node(first, negative, Minus.NewAt(first.Span), p.Operation(&p.operators, productLevel))
	case p.Accept(kwNot, bang):
		if first.Kind == bang {
			p.respelt(first, kwNot)
		}
		return p.Node(first, negation, Not.NewAt(first.Span), p.Operation(&p.operators, notLevel))
	case p.Accept(openParen):
		inner := p.expression()
		p.CloseBracket(first, closeParen)
		return inner
	case !p.At(scan.Name):
		p.Abandon(p.Expected(derive.Say("an expression", "una expresión")))
	case p.Peek(1).Kind == openParen:
		return p.call()
	}
	return p.name()
}

// call = name "(" [ exprs ] ")"
func (p *parser) call() *derive.Term {
	first, name, opener := p.Token(), p.name(), p.Next()
	var arguments []*derive.Term
	if !p.At(closeParen) {
		arguments = p.List(p.argument)
	}
	p.CloseBracket(opener, closeParen)
	return p.Node(first, Call, name, p.Node(opener, Commas, arguments...))
}

func (p *parser) argument() *derive.Term {
	if p.At(kwOut) {
		p.Report(parse.Error(p.Next().Span, derive.Say("`out` is written in the function's header, not in a call",
			"`out` se escribe en la cabecera de la función, no en la llamada")))
	}
	return p.expression()
}
