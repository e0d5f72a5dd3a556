package parse

// This file reads infix operators by precedence climbing.

import (
	"derivo/derive"
	"derivo/rules/internal/scan"
)

// A Grouping says how operators of one level combine.
type Grouping uint8

// The groupings.
const (
	Left Grouping = iota
	Right
	Unchained // comparisons, of which one may not follow another
)

// An Operator is an infix operator.
type Operator struct {
	Form     *derive.Form // for [Operators.Combine] to use
	Level    int          // from 1; the higher, the tighter it binds
	Grouping Grouping
}

// Operators describes a language's infix operators.
type Operators struct {
	// Infix returns the operator that a token is, or one of level 0.
	Infix func(*scan.Token) Operator
	// Operand reads what may stand between two operators, with any prefix.
	Operand func() *derive.Term
	// Combine returns the term for an operation that began at first and has just been read.
	Combine func(first, sign *scan.Token, op Operator, left, right *derive.Term) *derive.Term
}

// Operation reads an expression whose operators are all of the given level or above.
func (p *Parser) Operation(operators *Operators, level int) *derive.Term {
	defer p.AscendTo(p.Descend())
	first := p.Token()
	left := operators.Operand()
	for previous := 0; ; {
		sign := p.Token()
		op := operators.Infix(sign)
		if op.Level < level {
			return left
		}
		if op.Level == previous && op.Grouping == Unchained {
			failure := Error(sign.Span, derive.Say("comparisons cannot be chained", "las comparaciones no se pueden encadenar"))
			failure.Hint = derive.Say("write two, joined by `&&`", "se escriben dos, unidas por `&&`")
			p.Abandon(failure)
		}
		p.Next()
		p.Descend() // a chain groups to the left, so each link is a level
		rightLevel := op.Level + 1
		if op.Grouping == Right {
			rightLevel = op.Level
		}
		right := p.Operation(operators, rightLevel)
		left, previous = operators.Combine(first, sign, op, left, right), op.Level
	}
}
