package run

// This file compiles expressions, but for calls and places.

import (
	"cmp"
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

// expression gives a value that may still belong to a variable. See [compiler.owned].
func (c *compiler) expression(node *derive.Node) expression {
	defer c.enter()()
	e := node.Subject()
	switch {
	case node.Rule.Conversion == derive.Widening && node.Type().Is(syntax.Real):
		operand := c.expression(node.Premises[0])
		return func(m *machine, f *frame) value { return widened(operand(m, f)) }
	case isSameValue(node):
		return c.expression(node.Premises[0])
	case c.isPlace(e):
		return c.read(node)
	}
	switch e.Form() {
	case syntax.FunCall:
		return c.call(node)
	case syntax.Binary:
		return c.binary(node)
	case syntax.Not:
		operand := c.expression(node.Premises[0])
		return func(m *machine, f *frame) value { return boolean(!m.truthOf(node, node.Premises[0], operand(m, f))) }
	case syntax.Negate:
		operand := c.expression(node.Premises[0])
		return func(m *machine, f *frame) value { return m.negate(node, operand(m, f)) }
	}
	if v, isLiteral := literalValue(c.scope, e); isLiteral {
		return func(*machine, *frame) value { return v }
	}
	return func(m *machine, _ *frame) value { return m.outsideValue(c.scope, node, e) }
}

// isSameValue reports whether a rule only gives its premise another type, or another spelling.
func isSameValue(node *derive.Node) bool {
	return node.Rule.Conversion != derive.NoConversion || node.Rule == calculus.Ayed().IndexEach
}

func widened(v value) value {
	if v.kind == integer {
		return fraction(v.float())
	}
	return v
}

// owned is [compiler.expression] for a value that is to be kept.
func (c *compiler) owned(node *derive.Node) expression {
	operand := c.expression(node)
	if !c.isPlace(node.Subject()) {
		return operand
	}
	return func(m *machine, f *frame) value { return m.copy(operand(m, f), node) }
}

// literalValue returns that of a literal or of an enumeration's constant.
func literalValue(scope *derive.Context, e *derive.Term) (v value, isLiteral bool) {
	switch e.Form() {
	case syntax.IntLiteral:
		n, err := strconv.ParseInt(e.Text(), 10, 64)
		return whole(n), err == nil && n != infinity
	case syntax.RealLiteral:
		x, err := strconv.ParseFloat(e.Text(), 64)
		return fraction(x), err == nil
	case syntax.BoolLiteral:
		return boolean(e.Text() == "true"), true
	case syntax.CharLiteral:
		return value{kind: character, n: calculus.Ordinal(scope, e).Int64()}, true
	case syntax.StringLiteral:
		unquoted, err := strconv.Unquote(e.Text())
		if err != nil { // an escape that is not known stays as it is written
			unquoted = e.Text()[1 : len(e.Text())-1]
		}
		return textOf(unquoted), true
	case syntax.Infinity:
		return whole(infinity), true
	case syntax.Null:
		return value{kind: pointer}, true
	}
	enumeration := calculus.Lookup(scope, calculus.Constants, e)
	if enumeration == nil {
		return value{}, false
	}
	return value{kind: constant, n: calculus.Ordinal(scope, e).Int64(), ref: &object{names: textsOf(enumeration.Arg(1).Args())}}, true
}

func textsOf(names []*derive.Term) []string {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = name.Text()
	}
	return texts
}

func (m *machine) truthOf(node, operand *derive.Node, v value) bool {
	if v.kind != truth {
		m.getStuck(node, operand, v, derive.Say("true or false", "true o false"))
	}
	return v.n != 0
}

func (c *compiler) binary(node *derive.Node) expression {
	left, right, sign := c.expression(node.Premises[0]), c.expression(node.Premises[1]), node.Subject().Arg(1)
	if node.Rule.Name == calculus.TCLogic.Name {
		decides := sign.Is(syntax.Or) // the value of the left operand that makes the right one needless
		return func(m *machine, f *frame) value {
			if m.truthOf(node, node.Premises[0], left(m, f)) == decides {
				return boolean(decides)
			}
			return boolean(m.truthOf(node, node.Premises[1], right(m, f)))
		}
	}
	if holdsFor, isComparison := comparisons[sign.Form()]; isComparison {
		return func(m *machine, f *frame) value {
			a, b := left(m, f), right(m, f)
			if a.kind == integer && b.kind == integer {
				return boolean(holdsFor[1+cmp.Compare(a.n, b.n)])
			}
			m.checkComparable(node, a, b)
			return boolean(holdsFor[1+m.compare(a, b, node)])
		}
	}
	operator := operatorOf(sign)
	return func(m *machine, f *frame) value { return m.calculate(node, operator, left(m, f), right(m, f)) }
}

// comparisons says of each whether it holds when its left operand is the less, the same or the greater.
var comparisons = map[*derive.Form][3]bool{
	syntax.Less: {true, false, false}, syntax.LessEqual: {true, true, false}, syntax.Equal: {false, true, false},
	syntax.NotEqual: {true, false, true}, syntax.GreaterEqual: {false, true, true}, syntax.Greater: {false, false, true},
}

func (m *machine) checkComparable(node *derive.Node, a, b value) {
	sign := node.Subject().Arg(1)
	isOrder, hasOrder := !sign.Is(syntax.Equal) && !sign.Is(syntax.NotEqual), a.kind <= text && a.kind != truth
	switch {
	case !areAlike(a, b):
		m.getStuck(node, node.Premises[1], b, valueLike(a))
	case isOrder && !hasOrder && node.Status == derive.Fails: // the course's rules let a type variable be any type, and order it
		m.getStuck(node, node.Premises[0], a, derive.Say("a value that has an order", "un valor que tenga orden"))
	}
}

// areAlike reports whether two values can be of one type, by their outermost parts.
func areAlike(a, b value) bool {
	if a.kind == b.kind && (a.kind == constant || a.kind == tuple) {
		return slices.Equal(a.ref.names, b.ref.names)
	}
	return a.kind == b.kind || a.isNumber() && b.isNumber()
}

func valueLike(v value) derive.Message {
	return derive.Say("a value like {0}", "un valor como {0}", shown(v))
}

func valueOfType(typ *derive.Term) derive.Message {
	return derive.Say("a value of type {0}", "un valor de tipo {0}", calculus.AsWritten(typ))
}
