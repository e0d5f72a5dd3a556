package calculus

// This file has the rules for expressions.

import (
	"derivo/derive"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/side"
)

func hasType(expression, typ *derive.Term) *derive.Term { return HasType.New(gamma, expression, typ) }

func extended(entry *derive.Term) *derive.Term {
	return derive.Extended(gamma, overN.Each(side.Commas, entry))
}

var (
	factors = derive.NewListForm(derive.ListNotation{Open: "(", Separator: " # ", Close: ")"}).
		InTextbooks(derive.NewListForm(derive.ListNotation{Open: "(", Separator: " × ", Close: ")"}))
	functionType = syntax.Function.New(overN.Product(factors, syntax.Pair, overN.At(tau), syntax.Unit.New()), tau)
	partialType  = syntax.Function.New(overN.ProductWith(factors, syntax.Pair, overN.At(tau), rho), tau)
	operandTypes = overN.Each(side.Commas, overN.At(tau))
	operandList  = overN.Each(syntax.Operands, overN.At(expr))
	operands     = derive.Premise{
		Judgment: hasType(overN.At(expr), overN.At(tau)), For: overN,
		Needs: derive.Say("each argument to have the type of its parameter", "que cada argumento tenga el tipo de su parámetro"),
	}
	parameterList = overN.Each(syntax.Spaced, syntax.Param.New(overN.At(name), overN.At(annotation)))
	body          = HasType.New(extended(Parameter.New(overN.At(name), overN.At(tau))), expr, tau)
)

// The rules.
var (
	TConst = &derive.Rule{
		Name:        "T-Const",
		Title:       derive.Say("Constants", "Constantes"),
		Conditions:  side.Conditions(constantHasType),
		Conclusion:  hasType(literal, tau),
		Explanation: derive.Say("A numeral is a number, `'c'` is a char, and `true` and `false` are boolean.", "Un numeral es number, `'c'` es char, y `true` y `false` son boolean."),
	}
	TNil = &derive.Rule{
		Name:       "T-Nil",
		Title:      derive.Say("The empty list", "La lista vacía"),
		Conclusion: hasType(syntax.Nil.New(), syntax.List.New(tau)),
		Explanation: derive.Say("`nil` is a list of any type. Each use gets a new variable for its elements.",
			"`nil` es una lista de cualquier tipo. Cada uso recibe una variable nueva para sus elementos."),
	}
	TVar = &derive.Rule{
		Name:       "T-Var",
		Title:      derive.Say("Names with one type", "Nombres con un solo tipo"),
		Conditions: side.Conditions(Declared),
		Conclusion: hasType(name, tau),
		Explanation: derive.Say("A name whose type has no generic variable has that type at every use. So it is with each parameter, and with a function inside its own group.",
			"Un nombre cuyo tipo no tiene variables genéricas tiene ese tipo en todos sus usos. Así pasa con cada parámetro, y con una función dentro de su propio grupo."),
	}
	TIf = &derive.Rule{
		Name:  "T-If",
		Title: derive.Say("Conditionals", "Condicional"),
		Premises: []derive.Premise{
			{Judgment: hasType(expr1, Boolean), Needs: derive.Say("a condition of type boolean", "una condición de tipo boolean")},
			{Judgment: hasType(expr2, tau)},
			{Judgment: hasType(expr3, tau), Needs: derive.Say("the same type τ in both branches", "el mismo tipo τ en las dos ramas")},
		},
		Conclusion: hasType(syntax.If.New(expr1, expr2, expr3), tau),
		Equates:    []*derive.Term{Boolean, tau},
		Explanation: derive.Say("The condition's type is unified with boolean, and those of the two branches with each other.",
			"El tipo de la condición se unifica con boolean, y los de las dos ramas, entre sí."),
	}
	TLambda = &derive.Rule{
		Name:       "T-Lambda",
		Title:      derive.Say("Anonymous functions", "Funciones anónimas"),
		Premises:   side.Premises(body),
		Conditions: side.Conditions(DistinctNames, ParametersAnnotated),
		Conclusion: hasType(syntax.Lambda.New(parameterList, expr), functionType),
		Explanation: derive.Say(
			"A function takes the product of its parameters' types, or () if it has none. A parameter with no annotation gets a new variable, which is never generic in the body.",
			"Una función recibe el producto de los tipos de sus parámetros, o () si no tiene. Un parámetro sin anotación recibe una variable nueva, que en el cuerpo nunca es genérica."),
	}
	TApp = &derive.Rule{
		Name:  "T-App",
		Title: derive.Say("Application", "Aplicación"),
		Premises: []derive.Premise{
			{Judgment: hasType(expr, functionType), Needs: derive.Say("a function of the product of the arguments", "una función del producto de los argumentos")},
			operands,
		},
		Conditions: side.Conditions(AllArguments),
		Conclusion: hasType(syntax.App.New(expr, operandList), tau),
		Equates:    []*derive.Term{functionType, operandTypes},
		Explanation: derive.Say(
			"The operator is applied to the product of the arguments. Where its parameters can be seen, as in a `lambda` or a name that is bound to one, there must be an argument for each.",
			"El operador se aplica al producto de los argumentos. Si sus parámetros están a la vista, como en un `lambda` o en un nombre ligado a uno, tiene que haber un argumento por cada uno."),
	}
	TPartial = &derive.Rule{
		Name:       "T-Partial",
		Title:      derive.Say("Partial application", "Aplicación parcial"),
		Premises:   []derive.Premise{{Judgment: hasType(expr, partialType)}, operands},
		Conditions: side.Conditions(someArguments),
		Conclusion: hasType(syntax.App.New(expr, operandList), syntax.Function.New(rho, tau)),
		Equates:    []*derive.Term{operandTypes},
		Explanation: derive.Say("A function whose parameters can be seen may be given only the first few. The result is a function of the rest.",
			"A una función cuyos parámetros están a la vista se le pueden dar solo los primeros. El resultado es una función de los demás."),
	}
	TPrim = &derive.Rule{
		Name:        "T-Prim",
		Title:       derive.Say("Primitives", "Primitivas"),
		Premises:    []derive.Premise{{Judgment: hasType(primitive, functionType)}, operands},
		Conditions:  side.Conditions(AllOperands),
		Conclusion:  hasType(syntax.PrimApp.New(primitive, operandList), tau),
		Equates:     []*derive.Term{operandTypes},
		Explanation: derive.Say("A primitive is applied as a function is, but always to all of its operands.", "Una primitiva se aplica como una función, pero siempre a todos sus operandos."),
	}
	TLet = &derive.Rule{
		Name:  "T-Let",
		Title: derive.Say("Local bindings", "Ligaduras locales"),
		Premises: []derive.Premise{
			{Judgment: hasType(overN.At(expr), overN.At(tau)), For: overN},
			{Judgment: Generalizes.New(gamma, overN.At(name), overN.At(tau), overN.At(sigma)), For: overN},
			{Judgment: HasType.New(extended(Bound.New(overN.At(name), overN.At(sigma), overN.At(expr))), expr, tau)},
		},
		Conditions: side.Conditions(DistinctNames),
		Conclusion: hasType(syntax.Let.New(overN.Each(syntax.Spaced, syntax.Binding.New(overN.At(name), overN.At(expr))), expr), tau),
		Explanation: derive.Say(
			"The values are typed in the outer context, so none sees the names of its own `let`. Each type is generalised, and so the body may use a name at several types.",
			"Los valores se tipan en el contexto exterior, así que ninguno ve los nombres de su propio `let`. Cada tipo se generaliza, y por eso el cuerpo puede usar un nombre con varios tipos."),
	}
	TAnnot = &derive.Rule{
		Name:       "T-Annot",
		Title:      derive.Say("Annotations", "Anotaciones"),
		Premises:   []derive.Premise{{Judgment: hasType(expr, tau), Needs: derive.Say("the type that is written", "el tipo que está escrito")}},
		Conditions: side.Conditions(IsAnnotated),
		Conclusion: hasType(syntax.Annotated.New(expr, annotation), tau),
		Equates:    []*derive.Term{tau},
		Explanation: derive.Say(
			"The type written for a `let` name, or for the result of a `defun`, is unified with that of the expression. So a `$a` in it may turn out to be any type.",
			"El tipo escrito para un nombre de `let`, o para el resultado de un `defun`, se unifica con el de la expresión. Así que un `$a` que aparezca en él puede resultar ser cualquier tipo."),
	}
)
