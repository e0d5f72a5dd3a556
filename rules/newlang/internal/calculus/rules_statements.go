package calculus

// This file has the rules for statements.

import (
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/rules/internal/side"
	"derivo/rules/newlang/internal/syntax"
)

// The side conditions that a statement can fail.
var (
	SameCount = &derive.Condition{
		Statement: derive.Formula("{0} = {1}", derive.Var("n"), derive.Var("m")),
		Needs:     derive.Say("as many values as names", "tantos valores como nombres"),
		Holds:     func(b *derive.Bindings) bool { return len(all(b, overN, id)) == len(all(b, overM, expr)) },
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula("{0} = {1}", count(all(b, overN, id)), count(all(b, overM, expr)))
		},
		Routine: true,
	}
	ValuesFit = compatible(forEach(overN, compatibility.New(overN.At(tau), overN.At(alpha))),
		derive.Say("each value compatible with its variable", "cada valor compatible con su variable"),
		func(b *derive.Bindings) (needed, found []*derive.Term) {
			return all(b, overN, tau), all(b, overM, alpha)
		})
	ReadsValues  = allValues(derive.Say("variables to read into", "variables en las que leer"))
	WritesValues = allValues(derive.Say("values to write", "valores que escribir"))
	CounterKept  = notRedeclared(syntax.Commas.New(id),
		derive.Say("a body that does not declare the counter again", "un cuerpo que no vuelva a declarar el contador"))
	ResultFits = compatible(compatibility.New(funReturnType, tau),
		derive.Say("a value compatible with the function's result type", "un valor compatible con el tipo del resultado de la función"),
		func(b *derive.Bindings) (needed, found []*derive.Term) {
			return []*derive.Term{FunReturnType(contextOf(b))}, []*derive.Term{b.Get(tau)}
		})
	NoResult = &derive.Condition{
		Statement: derive.Formula("void = {0}", funReturnType),
		Needs:     derive.Say("a function that is void", "una función que sea void"),
		Holds: func(b *derive.Bindings) bool {
			result := FunReturnType(contextOf(b))
			return result.Is(syntax.Void) || result.IsUnknown() && b.CannotTell()
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula("void = {0} [{0} = {1}]", funReturnType, FunReturnType(contextOf(b)))
		},
		Routine: true,
	}
)

func count(terms []*derive.Term) *derive.Term {
	return syntax.IntLiteral.Atom(strconv.Itoa(len(terms)))
}

func allValues(needs derive.Message) *derive.Condition {
	const notation = "{0} ∈ {integer, float, string, boolean, char}"
	others := func(b *derive.Bindings) []*derive.Term {
		return slices.DeleteFunc(slices.Clone(all(b, overN, tau)), IsValue)
	}
	return &derive.Condition{
		Statement: derive.Formula(notation, commas(overN, tau)),
		Needs:     needs,
		Holds:     func(b *derive.Bindings) bool { return len(others(b)) == 0 },
		Evidence: func(b *derive.Bindings) *derive.Term {
			if types := listed(slices.DeleteFunc(others(b), (*derive.Term).IsUnknown)); types != nil {
				return derive.Formula(notation, types)
			}
			return nil
		},
		Routine: true,
	}
}

func literalBound(bound *derive.Term) *derive.Condition {
	return side.OneOf(bound, "⟨integer⟩", derive.Say("an integer literal as a bound", "un literal entero como límite"), syntax.IntLiteral)
}

var (
	funReturnType = derive.Formula("funReturnType")
	condition     = derive.Premise{Judgment: hasType(expr, Boolean), Needs: derive.Say("a condition of type boolean", "una condición de tipo boolean")}
)

// The rules for statements.
var (
	SBody = &derive.Rule{
		Name: "S-Body", Number: "20",
		Title: derive.Say("Blocks", "Bloques"),
		Premises: []derive.Premise{
			{Judgment: StmtOK.New(gammaInner, overN.At(decl)), For: overN},
			{Judgment: StmtOK.New(gammaInner, overM.At(stmt)), For: overM},
		},
		Conditions: side.Conditions(entersScope),
		Conclusion: BodyOK.New(gamma, syntax.Body.New(overN.Each(syntax.Locals, overN.At(decl)), overM.Each(syntax.Statements, overM.At(stmt)))),
		Explanation: derive.Say(
			"A block is a scope. Its declarations and statements are all checked in one context, in which its own names hide those from outside, whatever their types.",
			"Un bloque es un ámbito. Sus declaraciones y sentencias se verifican todas en un mismo contexto, donde sus propios nombres ocultan a los de fuera, sean del tipo que sean."),
	}
	SAssign = &derive.Rule{
		Name: "S-Assign", Number: "12",
		Title:      derive.Say("Assignment", "Asignación"),
		Premises:   []derive.Premise{eachHasType(overN, id, tau), eachHasType(overM, expr, alpha)},
		Conditions: side.Conditions(SameCount, ValuesFit),
		Conclusion: StmtOK.New(gamma, syntax.Assign.New(commas(overN, id), commas(overM, expr))),
		Explanation: derive.Say(
			"Several variables may be assigned at once. Names and values are paired in order, and each pair must be compatible.",
			"Se pueden asignar varias variables a la vez. Nombres y valores se emparejan en orden, y cada par tiene que ser compatible."),
	}
	SCall = &derive.Rule{
		Name: "S-Call", Number: "10",
		Title:      derive.Say("A call as a statement", "Una llamada como sentencia"),
		Premises:   side.Premises(hasType(callPattern, tau)),
		Conclusion: StmtOK.New(gamma, callPattern),
		Explanation: derive.Say("Any valid call is a statement. If the function has a result, it is dropped.",
			"Toda llamada válida es una sentencia. Si la función tiene un resultado, se descarta."),
	}
	SRead = &derive.Rule{
		Name: "S-Read", Number: "21",
		Title:      derive.Say("Reading", "Lectura"),
		Premises:   []derive.Premise{eachHasType(overN, id, tau)},
		Conditions: side.Conditions(ReadsValues),
		Conclusion: StmtOK.New(gamma, syntax.Read.New(commas(overN, id), prompt)),
		Explanation: derive.Say("Input may be read into variables of any type. The prompt is a string literal, and may be left out.",
			"Se puede leer la entrada en variables de cualquier tipo. El mensaje es un literal de cadena, y se puede omitir."),
	}
	SWrite = &derive.Rule{
		Name:       "S-Write",
		Title:      derive.Say("Writing", "Escritura"),
		Premises:   []derive.Premise{eachHasType(overN, expr, tau)},
		Conditions: side.Conditions(WritesValues),
		Conclusion: StmtOK.New(gamma, syntax.Write.New(commas(overN, expr))),
		Explanation: derive.Say("Any values may be written, but a function or a void call is not a value. The rule is the same for `-->!`, which also ends the line.",
			"Se puede escribir cualquier valor, pero una función o una llamada void no lo son. La regla es la misma para `-->!`, que además termina la línea."),
	}
	SIf = &derive.Rule{
		Name:       "S-If",
		Title:      derive.Say("Conditionals with one branch", "Condicional de una rama"),
		Premises:   []derive.Premise{condition, {Judgment: BodyOK.New(gamma, body)}},
		Conclusion: StmtOK.New(gamma, syntax.If.New(expr, body)),
		Explanation: derive.Say("The condition must be boolean, and the branch valid. No number counts as a truth value.",
			"La condición tiene que ser boolean, y la rama, válida. Ningún número cuenta como valor de verdad."),
	}
	SIfElse = &derive.Rule{
		Name: "S-IfElse", Number: "16",
		Title:      derive.Say("Conditionals with two branches", "Condicional de dos ramas"),
		Premises:   []derive.Premise{condition, {Judgment: BodyOK.New(gamma, body1)}, {Judgment: BodyOK.New(gamma, body2)}},
		Conclusion: StmtOK.New(gamma, syntax.IfElse.New(expr, body1, body2)),
		Explanation: derive.Say("The condition must be boolean, and both branches valid, whichever would run. Each is a scope of its own.",
			"La condición tiene que ser boolean y las dos ramas, válidas, se ejecute la que se ejecute. Cada una es un ámbito aparte."),
	}
	SWhile = &derive.Rule{
		Name: "S-While", Number: "14",
		Title:      derive.Say("While loops", "Ciclos while"),
		Premises:   []derive.Premise{condition, {Judgment: BodyOK.New(gamma, body)}},
		Conclusion: StmtOK.New(gamma, syntax.While.New(expr, body)),
		Explanation: derive.Say("The condition of a loop must be boolean, and its body valid.",
			"La condición de un ciclo tiene que ser boolean, y su cuerpo, válido."),
	}
	SFor = &derive.Rule{
		Name: "S-For", Number: "15",
		Title: derive.Say("Counting loops", "Ciclos for"),
		Premises: side.Premises(hasType(expr1, Integer), hasType(expr2, Integer),
			BodyOK.New(derive.Extended(gamma, Binding.New(id, Integer)), body)),
		Conditions: side.Conditions(literalBound(expr1), literalBound(expr2), CounterKept),
		Conclusion: StmtOK.New(gamma, syntax.For.New(id, expr1, expr2, body)),
		Explanation: derive.Say(
			"The loop declares an integer counter, which exists only in the body. The body may assign it, but not declare it again. The bounds are literals, and may descend.",
			"El ciclo declara un contador integer, que solo existe en el cuerpo. El cuerpo puede asignarlo, pero no volver a declararlo. Los límites son literales, y pueden descender."),
	}
	SReturn = &derive.Rule{
		Name: "S-Return", Number: "17",
		Title:      derive.Say("Returning a value", "Retorno con valor"),
		Premises:   side.Premises(hasType(expr, tau)),
		Conditions: side.Conditions(ResultFits),
		Conclusion: StmtOK.New(gamma, syntax.Return.New(expr)),
		Explanation: derive.Say(
			"The value must be compatible with the result type of the function around it. Nothing is compatible with void, not even a void call.",
			"El valor tiene que ser compatible con el tipo del resultado de la función que lo contiene. Nada es compatible con void, ni siquiera una llamada void."),
	}
	SReturnVoid = &derive.Rule{
		Name: "S-ReturnVoid", Number: "18",
		Title:       derive.Say("Returning nothing", "Retorno sin valor"),
		Conditions:  side.Conditions(NoResult),
		Conclusion:  StmtOK.New(gamma, syntax.ReturnVoid.New()),
		Explanation: derive.Say("Only a void function may return without a value.", "Solo una función void puede retornar sin un valor."),
	}
)
