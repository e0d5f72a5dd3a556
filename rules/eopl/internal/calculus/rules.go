package calculus

// This file has the typing rules.

import (
	"derivo/derive"
	"derivo/rules/eopl/internal/syntax"
	"derivo/rules/internal/side"
)

// The metavariables.
var (
	gamma, typ, otherType     = derive.Var("Γ"), derive.Var("t"), derive.Var("t′")
	expr, expr1, expr2, expr3 = derive.Var("e"), derive.Var("e_1"), derive.Var("e_2"), derive.Var("e_3")
	name, operator, literal   = derive.Var("x"), derive.Var("p"), derive.Var("c")
	annotation, parameters    = derive.Var("a"), derive.Var("ps")
	overN                     = derive.NewRange("i", "n")
)

func hasType(expression, t *derive.Term) *derive.Term { return HasType.New(gamma, expression, t) }

// procType returns the pattern (t₁ * … * tₙ -> t), for a metavariable t.
func procType(t *derive.Term) *derive.Term {
	return syntax.ProcType.New(overN.Each(syntax.Domain, overN.At(t)), t)
}

// with returns Γ with a type tᵢ for each of a series of names.
func with(x *derive.Term) *derive.Term {
	return derive.Extended(gamma, overN.Each(side.Commas, Variable.New(overN.At(x), overN.At(typ))))
}

var (
	parameterList = overN.Each(syntax.Commas, syntax.Param.New(overN.At(name), overN.At(annotation)))
	operandTypes  = overN.Each(side.Commas, overN.At(typ))
	operands      = derive.Premise{
		Judgment: hasType(overN.At(expr), overN.At(typ)), For: overN,
		Needs: derive.Say("each operand to have the type of its parameter", "que cada operando tenga el tipo de su parámetro"),
	}
	recProc = syntax.RecProc.New(overN.At(operator), overN.At(parameters), overN.At(annotation), overN.At(expr))
)

// The rules.
var (
	TNum = &derive.Rule{
		Name:        "T-Num",
		Title:       derive.Say("Numbers", "Números"),
		Conditions:  side.Conditions(side.OneOf(literal, "⟨number⟩", derive.Say("a number", "un número"), syntax.Number)),
		Conclusion:  hasType(literal, Int),
		Explanation: derive.Say("A number is an int, in any context.", "Un número es int, en cualquier ambiente."),
	}
	TBool = &derive.Rule{
		Name:        "T-Bool",
		Title:       derive.Say("Truth values", "Valores de verdad"),
		Conditions:  side.Conditions(side.OneOf(literal, "{true, false}", derive.Say("a truth value", "un valor de verdad"), syntax.Boolean)),
		Conclusion:  hasType(literal, Bool),
		Explanation: derive.Say("`true` and `false` are bool, in any context.", "`true` y `false` son bool, en cualquier ambiente."),
	}
	TVar = &derive.Rule{
		Name:       "T-Var",
		Title:      derive.Say("Variables", "Variables ligadas"),
		Conditions: side.Conditions(Declared),
		Conclusion: hasType(name, typ),
		Explanation: derive.Say("A variable has the type that its nearest binding gives it. That is one type, the same at every use.",
			"Una variable tiene el tipo que le da su ligadura más cercana. Es un solo tipo, el mismo en todos sus usos."),
	}
	TIf = &derive.Rule{
		Name:  "T-If",
		Title: derive.Say("Conditionals", "Condicionales"),
		Premises: []derive.Premise{
			{Judgment: hasType(expr1, Bool), Needs: derive.Say("a condition of type bool", "una condición de tipo bool")},
			{Judgment: hasType(expr2, typ)},
			{Judgment: hasType(expr3, typ), Needs: derive.Say("the same type t in both branches", "el mismo tipo t en las dos ramas")},
		},
		Conclusion: hasType(syntax.If.New(expr1, expr2, expr3), typ),
		Equates:    []*derive.Term{Bool, typ},
		Explanation: derive.Say(
			"The condition must be a bool, and both branches of one type, whichever would run. With `?` in the program, each of those two demands is an equation.",
			"La condición tiene que ser bool y las dos ramas, de un mismo tipo, se ejecute la que se ejecute. Si el programa usa `?`, cada uno de esos dos requisitos es una ecuación."),
	}
	TProc = &derive.Rule{
		Name:       "T-Proc",
		Title:      derive.Say("Procedures", "Creación de procedimientos"),
		Premises:   side.Premises(HasType.New(with(name), expr, typ)),
		Conditions: side.Conditions(parametersAnnotated),
		Conclusion: hasType(syntax.Proc.New(parameterList, expr), procType(typ)),
		Explanation: derive.Say(
			"The body is checked with each parameter at its annotated type. A `?` becomes a new type variable, which the equations of the program then solve.",
			"El cuerpo se verifica con cada parámetro del tipo anotado. Un `?` se convierte en una variable de tipo nueva, que después resuelven las ecuaciones del programa."),
	}
	TApp = &derive.Rule{
		Name:  "T-App",
		Title: derive.Say("Calls", "Aplicación de procedimientos"),
		Premises: []derive.Premise{
			{Judgment: hasType(expr, procType(typ)), Needs: derive.Say("a procedure with a parameter for each operand", "un procedimiento con un parámetro por cada operando")},
			operands,
		},
		Conclusion: hasType(syntax.App.New(expr, overN.Each(syntax.Spaced, overN.At(expr))), typ),
		Equates:    []*derive.Term{procType(typ), operandTypes},
		Explanation: derive.Say(
			"The operator must be a procedure whose parameters have the types of the operands, and the call has its result type. If the operator's type is still a variable, it is equated with such a type, with a new variable for the result.",
			"El operador tiene que ser un procedimiento cuyos parámetros tengan los tipos de los operandos, y la llamada tiene el tipo de su resultado. Si el tipo del operador todavía es una variable, se la iguala a un tipo así, con una variable nueva para el resultado."),
	}
	TPrimApp = &derive.Rule{
		Name:       "T-PrimApp",
		Title:      derive.Say("Primitives", "Aplicación de primitivas"),
		Premises:   []derive.Premise{operands},
		Conditions: side.Conditions(PrimitiveHasType),
		Conclusion: hasType(syntax.PrimApp.New(operator, overN.Each(syntax.Commas, overN.At(expr))), typ),
		Equates:    []*derive.Term{operandTypes},
		Explanation: derive.Say(
			"`+`, `-`, `*` and `/` take two ints to an int, and `add1` and `sub1` take one. `zero?` takes an int to a bool, and the comparisons take two. `and` takes two bools.",
			"`+`, `-`, `*` y `/` llevan dos int a un int, y `add1` y `sub1`, uno. `zero?` lleva un int a un bool, y las comparaciones, dos. `and` lleva dos bool."),
	}
	TLet = &derive.Rule{
		Name:  "T-Let",
		Title: derive.Say("Local bindings", "Ligaduras locales"),
		Premises: []derive.Premise{
			{Judgment: hasType(overN.At(expr), overN.At(typ)), For: overN},
			{Judgment: HasType.New(with(name), expr, typ)},
		},
		Conclusion: hasType(syntax.Let.New(overN.Each(syntax.Bindings, syntax.Binding.New(overN.At(name), overN.At(expr))), expr), typ),
		Explanation: derive.Say(
			"The values are checked in the outer context, so none sees the names of its own `let`. Nothing is generalised: a name has one type in the whole body.",
			"Los valores se verifican en el ambiente exterior, así que ninguno ve los nombres de su propio `let`. No se generaliza nada: un nombre tiene un solo tipo en todo el cuerpo."),
	}
	TLetrec = &derive.Rule{
		Name:  "T-Letrec",
		Title: derive.Say("Recursive procedures", "Procedimientos recursivos"),
		Premises: []derive.Premise{
			{Judgment: ProcOK.New(with(operator), recProc, overN.At(typ)), For: overN},
			{Judgment: HasType.New(with(operator), expr, typ)},
		},
		Conclusion: hasType(syntax.Letrec.New(overN.Each(syntax.Bindings, recProc), expr), typ),
		Explanation: derive.Say(
			"All the procedures enter the context first, at the types that their heads give, so each may call any of them. Then each is checked, and then the body.",
			"Primero entran al ambiente todos los procedimientos, con los tipos que dan sus encabezados, así que cada uno puede llamar a cualquiera. Después se verifica cada uno, y al final el cuerpo."),
	}
	TRecProc = &derive.Rule{
		Name:  "T-RecProc",
		Title: derive.Say("One procedure of a letrec", "Un procedimiento de un letrec"),
		Premises: []derive.Premise{{
			Judgment: HasType.New(with(name), expr, typ),
			Needs:    derive.Say("a body of the result type", "un cuerpo del tipo del resultado"),
		}},
		Conditions: side.Conditions(parametersAnnotated, resultAnnotated),
		Conclusion: ProcOK.New(gamma, syntax.RecProc.New(operator, parameterList, annotation, expr), procType(typ)),
		Equates:    []*derive.Term{typ},
		Explanation: derive.Say("The body, with the parameters added to the context, must have the result type that stands before the name.",
			"El cuerpo, con los parámetros agregados al ambiente, tiene que ser del tipo de resultado que va delante del nombre."),
	}
)
