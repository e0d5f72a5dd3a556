package calculus

// This file has the rules for expressions, except the binary operators.

import (
	"derivo/derive"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/side"
)

// The side conditions on a variable.
var (
	IsVariable       = side.OneOf(variable, "⟨variable⟩", derive.Say("a variable to change", "una variable que modificar"), syntax.Name)
	VariableDeclared = &derive.Condition{
		Statement: derive.Formula("{0} ∈ {1}", variable, gamma),
		Needs:     derive.Say("a declared variable", "una variable declarada"),
		Holds: func(b *derive.Bindings) bool {
			return lookup(b, gamma, variable) != nil || !b.Get(variable).Is(syntax.Name) && b.CannotTell()
		},
		Routine: true,
	}
	variableHasType = &derive.Condition{
		Statement: derive.Formula("{0}({1}) = {2}", gamma, variable, alpha),
		Needs:     derive.Say("the type that the variable is declared with", "el tipo con que se declara la variable"),
		Holds: func(b *derive.Bindings) bool {
			if entry := lookup(b, gamma, variable); entry != nil {
				return derive.Fits(entry.Arg(1), b.Get(alpha))
			}
			return b.CannotTell()
		},
		Routine: true,
	}
)

// The side conditions on a call.
var (
	FunctionDeclared = &derive.Condition{
		Statement: derive.Formula("{0} ∈ {1}", function, sigma),
		Needs:     derive.Say("a function of the signature", "una función de la signatura"),
		Holds:     func(b *derive.Bindings) bool { return lookup(b, sigma, function) != nil },
		Routine:   true,
	}
	Arity = &derive.Condition{
		Statement: derive.Formula("|params({0})| = |({1})|", function, arguments),
		Needs:     derive.Say("an argument for each parameter", "un argumento por cada parámetro"),
		Holds: func(b *derive.Bindings) bool {
			if called := calledType(b); !called.IsUnknown() {
				return len(called.Arg(0).Args()) == len(b.Get(arguments).Args())
			}
			return b.CannotTell()
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula("|[{0}]| = |({1})|", calledType(b).Arg(0), b.Get(arguments))
		},
		Routine: true,
	}
	functionHasType = &derive.Condition{
		Statement: derive.Formula("{0}({1}) = {2}", sigma, function, functionType),
		Needs:     derive.Say("the types that the function is defined with", "los tipos con que se define la función"),
		Holds: func(b *derive.Bindings) bool {
			if Arity.Holds(b) {
				return derive.Fits(calledType(b), b.Get(functionType))
			}
			return b.CannotTell()
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula("{0}({1}) = {2}", b.Get(sigma), b.Get(function), calledType(b))
		},
	}
)

var arguments = commas(overN.At(expr))

func calledType(b *derive.Bindings) *derive.Term {
	if entry := lookup(b, sigma, function); entry != nil {
		return entry.Arg(1)
	}
	return derive.Unknown
}

// The rules for literals.
var (
	ETrue  = truthValue("E-True", syntax.True)
	EFalse = truthValue("E-False", syntax.False)
	EInt   = literal("E-Int", "n", syntax.IntLiteral, Int, derive.Say("Integer literals", "Literal entero"),
		derive.Say("A number with no point is an int. It has no sign.", "Un número sin punto es un int. No lleva signo."))
	EDouble = literal("E-Double", "d", syntax.DoubleLiteral, Double, derive.Say("Floating-point literals", "Literal de punto flotante"),
		derive.Say("A number with digits on both sides of a point is a double, also where its value is whole, as in `2.0`.",
			"Un número con dígitos a ambos lados de un punto es un double, aunque su valor sea entero, como en `2.0`."))
	eString = literal("E-String", "w", syntax.StringLiteral, String, derive.Say("String literals", "Literal de cadena"),
		derive.Say("Text between double quotes is a string.", "Un texto entre comillas dobles es un string."))
)

func truthValue(name string, form *derive.Form) *derive.Rule {
	return &derive.Rule{
		Name:        name,
		Title:       derive.Say("The literal {0}", "El literal {0}", form.New()),
		Conclusion:  hasType(form.New(), Bool),
		Explanation: derive.Say("`{0}` is a bool in any context.", "`{0}` es un bool en cualquier contexto.", form.New()),
	}
}

func literal(name, letter string, form *derive.Form, typ *derive.Term, title, explanation derive.Message) *derive.Rule {
	value := derive.Var(letter)
	return &derive.Rule{
		Name:        name,
		Title:       title,
		Conditions:  side.Conditions(side.OneOf(value, "⟨"+typ.String()+"⟩", derive.Say("a literal of type {0}", "un literal de tipo {0}", typ), form)),
		Conclusion:  hasType(value, typ),
		Explanation: explanation,
	}
}

// The rules for variables and calls.
var (
	EVar = &derive.Rule{
		Name:       "E-Var",
		Title:      derive.Say("Variables", "Uso de una variable"),
		Conditions: side.Conditions(VariableDeclared, variableHasType),
		Conclusion: hasType(variable, alpha),
		Explanation: derive.Say("A variable has the type of its declaration in the innermost scope of Γ that has one.",
			"Una variable tiene el tipo de su declaración en el ámbito más interno de Γ que tenga una."),
	}
	ECall = &derive.Rule{
		Name:  "E-Call",
		Title: derive.Say("Calls", "Invocación de función"),
		Premises: []derive.Premise{{Judgment: hasType(overN.At(expr), overN.At(alpha)), For: overN,
			Needs: derive.Say("each argument to have the type of its parameter", "que cada argumento tenga el tipo de su parámetro")}},
		Conditions: side.Conditions(FunctionDeclared, Arity, functionHasType),
		Conclusion: hasType(syntax.Call.New(function, arguments), rho),
		Explanation: derive.Say(
			"Σ gives the type of each argument, and that of the call. Functions are looked up in Σ and variables in Γ, so neither hides the other.",
			"Σ da el tipo de cada argumento y el de la llamada. Las funciones se buscan en Σ y las variables en Γ, así que ninguna oculta a la otra."),
	}
	EPostInc = step("E-PostInc", derive.Say("Increment after use", "Incremento posterior"), syntax.PostIncrement)
	EPostDec = step("E-PostDec", derive.Say("Decrement after use", "Decremento posterior"), syntax.PostDecrement)
	EPreInc  = step("E-PreInc", derive.Say("Increment before use", "Incremento previo"), syntax.PreIncrement)
	EPreDec  = step("E-PreDec", derive.Say("Decrement before use", "Decremento previo"), syntax.PreDecrement)
	// EAssign and the four above look their variable up in a side condition, where E-Widen cannot reach it.
	EAssign = &derive.Rule{
		Name:       "E-Assign",
		Title:      derive.Say("Assignment", "Asignación"),
		Premises:   []derive.Premise{{Judgment: hasType(expr, alpha), Needs: derive.Say("a value of the variable's type α", "un valor del tipo α de la variable")}},
		Conditions: side.Conditions(IsVariable, VariableDeclared, variableHasType),
		Conclusion: hasType(syntax.Assign.New(variable, expr), alpha),
		Explanation: derive.Say("The value must have the type of the variable. An assignment is an expression of that type too, so `x = y = 0` is one.",
			"El valor tiene que ser del tipo de la variable. Una asignación es también una expresión de ese tipo, así que `x = y = 0` lo es."),
	}
)

func step(name string, title derive.Message, form *derive.Form) *derive.Rule {
	return &derive.Rule{
		Name:       name,
		Title:      title,
		Conditions: side.Conditions(IsVariable, VariableDeclared, variableHasType, Numbers.Condition),
		Conclusion: hasType(form.New(variable), alpha),
		Explanation: derive.Say("Only a variable that holds a number can be stepped by one. The result has the variable's type.",
			"Solo a una variable que guarda un número se le puede sumar o restar uno. El resultado tiene el tipo de la variable."),
	}
}

var eWiden = &derive.Rule{
	Name:       "E-Widen",
	Title:      derive.Say("An int as a double", "Un int como double"),
	Premises:   side.Premises(hasType(expr, Int)),
	Conclusion: hasType(expr, Double),
	Conversion: derive.Widening,
	Explanation: derive.Say(
		"An int may stand wherever a double is needed. It is widened as late as possible, so `1 / 2` is still a division of ints. No rule goes the other way.",
		"Un int puede ir donde haga falta un double. Se ensancha lo más tarde posible, así que `1 / 2` sigue siendo una división entera. Ninguna regla va en el otro sentido."),
}
