package run

// This file does arithmetic. Whole numbers are exact, or else a fault.

import (
	"math"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

type operator uint8

const (
	plus operator = iota
	minus
	times
	over
	quotient // `div`, which differs from `/` only on reals
	remainder
	power
)

func operatorOf(sign *derive.Term) operator {
	if sign.String() == "div" {
		return quotient
	}
	return map[*derive.Form]operator{syntax.Plus: plus, syntax.Minus: minus, syntax.Times: times, syntax.Divide: over, syntax.Modulo: remainder, syntax.Power: power}[sign.Form()]
}

var aNumber = derive.Say("a number", "un número")

func (m *machine) negate(node *derive.Node, v value) value {
	if !v.isNumber() {
		m.getStuck(node, operandOf(node, 0), v, aNumber)
	}
	if v.kind == fractional {
		return fraction(-v.float())
	}
	return whole(-v.n)
}

// operandOf returns a premise of an operation. For one in the bound of a type there is only the node of that type.
func operandOf(node *derive.Node, index int) *derive.Node {
	if e := node.Subject(); e.Is(syntax.Binary) || e.Is(syntax.Negate) {
		return node.Premises[index]
	}
	return node
}

func (m *machine) calculate(node *derive.Node, op operator, a, b value) value {
	const small = 1 << 31 // below which no sum or product can overflow
	if a.kind == integer && b.kind == integer && op <= times && -small < a.n && a.n < small && -small < b.n && b.n < small {
		switch op {
		case plus:
			return whole(a.n + b.n)
		case minus:
			return whole(a.n - b.n)
		default:
			return whole(a.n * b.n)
		}
	}
	for i, operand := range [...]value{a, b} {
		if !operand.isNumber() {
			m.getStuck(node, operandOf(node, i), operand, aNumber)
		}
	}
	fail := func(kind derive.FaultKind, message derive.Message) {
		m.fail(kind, node, &derive.Failure{Message: message, Related: []derive.Mark{valued(operandOf(node, 0), a), valued(operandOf(node, 1), b)}})
	}
	isWhole := a.kind == integer && b.kind == integer
	switch {
	case op >= over && op <= remainder && b.float() == 0:
		m.fail(divisionByZero, node, &derive.Failure{Found: valued(operandOf(node, 1), b), Message: derive.Say("division of {0} by zero", "división de {0} por cero", shown(a))})
	case op == power && isWhole && b.n < 0:
		fail(precondition, derive.Say("a power of whole numbers cannot have a negative exponent", "una potencia de enteros no puede tener exponente negativo"))
	case isWhole && !a.isInfinite() && !b.isInfinite():
		if n, isExact := exactly(op, a.n, b.n); isExact {
			return whole(n)
		}
		fail(overflow, tooLargeAResult)
	}
	x := approximately(op, a.float(), b.float())
	switch {
	case math.IsNaN(x):
		fail(overflow, derive.Say("this operation has no value for these operands", "esta operación no tiene valor para estos operandos"))
	case math.IsInf(x, 0) && !math.IsInf(a.float(), 0) && !math.IsInf(b.float(), 0):
		fail(overflow, tooLargeAResult)
	case isWhole && math.IsInf(x, 0):
		return whole(int64(math.Copysign(1, x)) * infinity)
	case isWhole && op == remainder:
		return a
	case isWhole:
		return whole(int64(x))
	}
	return fraction(x)
}

var tooLargeAResult = derive.Say("the result is too large", "el resultado es demasiado grande")

// exactly divides as algebra does, with a remainder that is never negative.
func exactly(op operator, a, b int64) (n int64, isExact bool) {
	switch op {
	case plus:
		n, isExact = a+b, (a+b > a) == (b > 0)
	case minus:
		return exactly(plus, a, -b)
	case times:
		n, isExact = a*b, a == 0 || a*b/a == b
	case power:
		return exactPower(a, b)
	case remainder:
		if n, isExact = a%b, true; n < 0 {
			n += max(b, -b)
		}
	default:
		if n, isExact = a/b, true; a%b < 0 {
			n -= b / max(b, -b)
		}
	}
	return n, isExact && -infinity < n && n < infinity
}

func exactPower(base, exponent int64) (n int64, isExact bool) {
	if base >= -1 && base <= 1 && exponent > 2 {
		exponent = 2 - exponent%2
	}
	for n, isExact = 1, true; exponent > 0 && isExact; exponent-- {
		n, isExact = exactly(times, n, base)
	}
	return n, isExact
}

func approximately(op operator, x, y float64) float64 {
	switch op {
	case plus:
		return x + y
	case minus:
		return x - y
	case times:
		return x * y
	case over:
		return x / y
	case quotient:
		return math.Floor(x/math.Abs(y)) * math.Copysign(1, y)
	case remainder:
		if rest := math.Mod(x, y); rest < 0 {
			return rest + math.Abs(y)
		}
		return math.Mod(x, y)
	}
	return math.Pow(x, y)
}
