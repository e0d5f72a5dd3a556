package calculus

// This file has the rules for the binary operators.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/side"
)

// A Class is the types that an operator takes, and the condition that α is one of them.
type Class struct {
	*derive.Condition
	Types derive.Message // such as "int or double"
	forms []*derive.Form
}

// Has reports whether a type is in the class.
func (c *Class) Has(typ *derive.Term) bool { return slices.ContainsFunc(c.forms, typ.Is) }

func newClass(notation string, types derive.Message, forms ...*derive.Form) *Class {
	return &Class{side.OneOf(alpha, notation, derive.Say("α to be {0}", "que α sea {0}", types), forms...), types, forms}
}

// The classes.
var (
	Numbers   = newClass("{int, double}", derive.Say("int or double", "int o double"), syntax.Int, syntax.Double)
	addable   = newClass("{int, double, string}", derive.Say("int, double or string", "int, double o string"), syntax.Int, syntax.Double, syntax.String)
	equatable = newClass("{int, double, bool}", derive.Say("int, double or bool", "int, double o bool"), syntax.Int, syntax.Double, syntax.Bool)
)

// An Operation is the rule for a binary operator.
type Operation struct {
	*derive.Rule
	Form   *derive.Form
	Sign   derive.Verbatim
	Class  *Class       // of the operands, or nil if they are bools
	Result *derive.Term // nil if it is the type of the operands
}

var (
	addition   = derive.Say("Addition", "Suma")
	addNumbers = arithmetic("E-Add", addition, syntax.Plus, "+")
	addOrJoin  = operation("E-Add", addition, Operation{Form: syntax.Plus, Sign: "+", Class: addable}, derive.Say(
		"`+` adds two ints or two doubles, or joins two strings. It never mixes types.",
		"`+` suma dos int o dos double, o concatena dos string. Nunca mezcla tipos."))
	sharedOperations = []*Operation{
		arithmetic("E-Sub", derive.Say("Subtraction", "Resta"), syntax.Minus, "-"),
		arithmetic("E-Mul", derive.Say("Multiplication", "Producto"), syntax.Times, "*"),
		arithmetic("E-Div", derive.Say("Division", "División"), syntax.Divide, "/"),
		order("E-Lt", derive.Say("Less than", "Menor"), syntax.Less, "<"),
		order("E-Le", derive.Say("At most", "Menor o igual"), syntax.LessEqual, "<="),
		order("E-Gt", derive.Say("Greater than", "Mayor"), syntax.Greater, ">"),
		order("E-Ge", derive.Say("At least", "Mayor o igual"), syntax.GreaterEqual, ">="),
		equality("E-Eq", derive.Say("Equality", "Igualdad"), syntax.Equal, "=="),
		equality("E-Ne", derive.Say("Inequality", "Desigualdad"), syntax.NotEqual, "!="),
		logic("E-And", derive.Say("Conjunction", "Conjunción"), syntax.And, "&&"),
		logic("E-Or", derive.Say("Disjunction", "Disyunción"), syntax.Or, "||"),
	}
)

func arithmetic(name string, title derive.Message, form *derive.Form, sign derive.Verbatim) *Operation {
	return operation(name, title, Operation{Form: form, Sign: sign, Class: Numbers}, derive.Say(
		"`{0}` takes two ints or two doubles, and its result has the same type.",
		"`{0}` toma dos int o dos double, y su resultado es del mismo tipo.", sign))
}

func order(name string, title derive.Message, form *derive.Form, sign derive.Verbatim) *Operation {
	return operation(name, title, Operation{Form: form, Sign: sign, Class: Numbers, Result: Bool}, derive.Say(
		"`{0}` compares two ints or two doubles, and gives a bool. Only numbers have an order.",
		"`{0}` compara dos int o dos double, y da un bool. Solo los números tienen orden.", sign))
}

func equality(name string, title derive.Message, form *derive.Form, sign derive.Verbatim) *Operation {
	return operation(name, title, Operation{Form: form, Sign: sign, Class: equatable, Result: Bool}, derive.Say(
		"`{0}` compares two ints, two doubles or two bools, and gives a bool.",
		"`{0}` compara dos int, dos double o dos bool, y da un bool.", sign))
}

func logic(name string, title derive.Message, form *derive.Form, sign derive.Verbatim) *Operation {
	return operation(name, title, Operation{Form: form, Sign: sign, Result: Bool}, derive.Say(
		"`{0}` takes two bools and gives one. No number counts as a truth value.",
		"`{0}` toma dos bool y da otro. Ningún número cuenta como valor de verdad.", sign))
}

func operation(name string, title derive.Message, op Operation, explanation derive.Message) *Operation {
	op.Rule = &derive.Rule{Name: name, Title: title, Explanation: explanation}
	operand, needs := Bool, derive.Say("operands of type bool", "operandos de tipo bool")
	if op.Class != nil {
		operand, needs = alpha, derive.Say("the same type α for both operands", "el mismo tipo α en los dos operandos")
		op.Conditions = side.Conditions(op.Class.Condition)
	}
	op.Premises = []derive.Premise{{Judgment: hasType(expr1, operand), Needs: needs}, {Judgment: hasType(expr2, operand), Needs: needs}}
	op.Conclusion = hasType(op.Form.New(expr1, expr2), cmp.Or(op.Result, operand))
	return &op
}
