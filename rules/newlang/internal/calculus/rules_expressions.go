package calculus

// This file has the rules for expressions.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/side"
	"derivo/rules/newlang/internal/syntax"
)

var callPattern = syntax.Call.New(function, commas(overN, expr))

// The side conditions that an expression can fail.
var (
	Declared = &derive.Condition{
		Statement: derive.Formula("{0}({1}) = {2}", gamma, id, tau),
		Needs:     derive.Say("a name that is declared", "un nombre que esté declarado"),
		Holds: func(b *derive.Bindings) bool {
			binding := Lookup(contextOf(b), b.Get(id))
			if binding != nil && TypeOf(binding).IsUnknown() {
				return b.CannotTell()
			}
			return binding != nil && derive.Fits(TypeOf(binding), b.Get(tau))
		},
		Routine: true,
	}
	ArgumentsFit = compatible(forEach(overN, compatibility.New(overN.At(param), overN.At(alpha))),
		derive.Say("each argument compatible with its parameter", "cada argumento compatible con su parámetro"),
		func(b *derive.Bindings) (needed, found []*derive.Term) {
			return b.Get(commas(overN, param)).Map(WithoutOut).Args(), all(b, overN, alpha)
		})
	OutVariables = &derive.Condition{
		Statement: forEach(overN, derive.Formula("{0} = out … ⇒ {1} ∈ ⟨id⟩", overN.At(param), overN.At(expr))),
		Needs:     derive.Say("a variable for each `out` parameter", "una variable para cada parámetro `out`"),
		Holds:     func(b *derive.Bindings) bool { return !slices.ContainsFunc(outArguments(b), isNoVariable) },
		Evidence: func(b *derive.Bindings) *derive.Term {
			arguments := outArguments(b)
			if slices.ContainsFunc(arguments, isNoVariable) {
				arguments = slices.DeleteFunc(arguments, func(argument *derive.Term) bool { return !isNoVariable(argument) })
			}
			return listed(arguments)
		},
	}
	UnaryRow  = Op1.condition("Op_1({0}, {1}) = {2}", derive.Say("a row of table 1 for the operator and its operand", "una fila de la tabla 1 para el operador y su operando"), tau1)
	BinaryRow = Op2.condition("Op_2({0}, {1}) = {2}", derive.Say("a row of table 2 for the operator and its operands", "una fila de la tabla 2 para el operador y sus operandos"), tau1, tau2)
)

var outArgument = derive.NewForm("{0} ∈ ⟨id⟩ [{1}]") // argument, parameter

func outArguments(b *derive.Bindings) []*derive.Term {
	pairs := slices.Clone(b.All(overN, outArgument.New(overN.At(expr), overN.At(param))))
	return slices.DeleteFunc(pairs, func(pair *derive.Term) bool { return !pair.Arg(1).Is(syntax.Out) })
}

func isNoVariable(pair *derive.Term) bool { return !pair.Arg(0).Is(syntax.Name) }

// The rules for expressions.
var (
	EId = &derive.Rule{
		Name: "E-Id", Number: "1",
		Title:      derive.Say("Names", "Identificador"),
		Conditions: side.Conditions(Declared),
		Conclusion: hasType(id, tau),
		Explanation: derive.Say(
			"A name has the type that its nearest declaration gives it; an `out` parameter is an ordinary variable inside its function. The type of a function is its signature, which only a call can use.",
			"Un nombre tiene el tipo que le da su declaración más cercana; un parámetro `out` es una variable común dentro de su función. El tipo de una función es su signatura, que solo una llamada puede usar."),
	}
	EInteger = literal("E-Integer", "2", syntax.IntLiteral, Integer, derive.Say("Digits alone are an integer.", "Los dígitos solos son un integer."))
	EFloat   = literal("E-Float", "3", syntax.FloatLiteral, Float,
		derive.Say("Digits on both sides of a dot are a float.", "Los dígitos a ambos lados de un punto son un float."))
	EString = literal("E-String", "4", syntax.StringLiteral, String,
		derive.Say("Text between double quotes is a string, even if it is one character.", "El texto entre comillas dobles es un string, aunque sea un solo carácter."))
	ETrue  = truthValue("E-True", "5", syntax.True.New())
	EFalse = truthValue("E-False", "6", syntax.False.New())
	EChar  = literal("E-Char", "7", syntax.CharLiteral, Char,
		derive.Say("A character between single quotes is a char, which is neither a number nor a string.", "Un carácter entre comillas simples es un char, que no es un número ni un string."))
	ECall = &derive.Rule{
		Name: "E-Call", Number: "11",
		Title: derive.Say("Calls", "Llamada a función"),
		Premises: []derive.Premise{
			{Judgment: hasType(function, signature), Needs: derive.Say("a function with a parameter for each argument", "una función con un parámetro por cada argumento")},
			eachHasType(overN, expr, alpha),
		},
		Conditions: side.Conditions(ArgumentsFit, OutVariables),
		Conclusion: hasType(callPattern, tau),
		Explanation: derive.Say(
			"Each argument must be compatible with the type of its parameter. The function writes to an `out` parameter, so that argument must also be a variable. A void call has the type void, which only S-Call accepts.",
			"Cada argumento tiene que ser compatible con el tipo de su parámetro. La función escribe en un parámetro `out`, así que ese argumento además tiene que ser una variable. Una llamada void tiene tipo void, que solo S-Call acepta."),
	}
	EUnary = &derive.Rule{
		Name: "E-Unary", Number: "23",
		Title:      derive.Say("Unary operators", "Operadores unarios"),
		Premises:   side.Premises(hasType(expr, tau1)),
		Conditions: side.Conditions(UnaryRow),
		Conclusion: hasType(syntax.Unary.New(op, expr), tau),
		Explanation: derive.Say("Table 1 gives the result from the type of the operand.",
			"La tabla 1 da el resultado según el tipo del operando."),
	}
	EBinary = &derive.Rule{
		Name: "E-Binary", Number: "24",
		Title:      derive.Say("Binary operators", "Operadores binarios"),
		Premises:   side.Premises(hasType(expr1, tau1), hasType(expr2, tau2)),
		Conditions: side.Conditions(BinaryRow),
		Conclusion: hasType(syntax.Binary.New(expr1, op, expr2), tau),
		Explanation: derive.Say("Table 2 gives the result from the types of the operands; {0} and {1} are any types of value.",
			"La tabla 2 da el resultado según los tipos de los operandos; {0} y {1} son tipos de valor cualesquiera.", tau1, tau2),
	}
)

// Constants has the rule for each form of literal.
var Constants = map[*derive.Form]*derive.Rule{
	syntax.IntLiteral: EInteger, syntax.FloatLiteral: EFloat, syntax.StringLiteral: EString, syntax.CharLiteral: EChar,
	syntax.True: ETrue, syntax.False: EFalse,
}

func literal(name, number string, form *derive.Form, typ *derive.Term, explanation derive.Message) *derive.Rule {
	needs := derive.Say("a literal of type {0}", "un literal de tipo {0}", typ)
	return &derive.Rule{
		Name: name, Number: number,
		Title:       derive.Say("Constants of type {0}", "Constantes de tipo {0}", typ),
		Conditions:  side.Conditions(side.OneOf(constant, "⟨"+typ.String()+"⟩", needs, form)),
		Conclusion:  hasType(constant, typ),
		Explanation: explanation,
	}
}

func truthValue(name, number string, value *derive.Term) *derive.Rule {
	return &derive.Rule{
		Name: name, Number: number,
		Title:       derive.Say("The constant `{0}`", "La constante `{0}`", value),
		Conclusion:  hasType(value, Boolean),
		Explanation: derive.Say("`{0}` is one of the two values of type boolean.", "`{0}` es uno de los dos valores de tipo boolean.", value),
	}
}
