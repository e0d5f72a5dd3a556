package calculus

// This file has the rules for lists of statements. Each takes the first statement of a list,
// and its last premise is about the rest.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/side"
)

// An InitRule is S-Init.
type InitRule struct {
	*derive.Rule
	SeesItself bool // whether the initial value is checked with its variable declared
}

// A BranchRule is S-While or S-If.
type BranchRule struct {
	*derive.Rule
	OpensScope bool // for each statement that it governs
}

// The side conditions that a statement can fail.
var (
	NewVariable = &derive.Condition{
		Statement: derive.Formula("{0} ∉ top({1})", variable, gamma),
		Needs:     needsNewName,
		Holds:     func(b *derive.Bindings) bool { return areNew(b, b.Get(variable)) },
		Routine:   true,
	}
	NewVariables = &derive.Condition{
		Statement: derive.Formula("{0} ∉ top({1})", commas(overN.At(variable)), gamma),
		Needs:     needsNewName,
		Holds:     func(b *derive.Bindings) bool { return areNew(b, b.All(overN, overN.At(variable))...) },
		Routine:   true,
	}
	DistinctVariables = side.Distinct(overN, variable, derive.Say("a different name for each variable", "un nombre distinto para cada variable"))
	ValueType         = &derive.Condition{
		Statement: derive.Formula("{0} ≠ void", alpha),
		Needs:     derive.Say("a type that has values", "un tipo que tenga valores"),
		Holds:     func(b *derive.Bindings) bool { return !isVoid(b.Get(alpha)) },
		Routine:   true,
	}
	ReturnsVoid = &derive.Condition{
		Statement: derive.Formula("{0} = void", rho),
		Needs:     derive.Say("a void function", "una función void"),
		Holds:     func(b *derive.Bindings) bool { return isVoid(b.Get(rho)) },
		Routine:   true,
	}
)

var needsNewName = derive.Say("a name that the innermost scope does not have", "un nombre que no esté en el ámbito más interno")

func areNew(b *derive.Bindings, names ...*derive.Term) bool {
	context := b.Get(gamma).Context()
	return context != nil && !slices.ContainsFunc(names, func(name *derive.Term) bool { return InScope(context, name) != nil })
}

// startsWith returns the conclusion about a list with a given first statement.
func startsWith(form *derive.Form, args ...*derive.Term) *derive.Term {
	return statementsOK(gamma, syntax.Statements.New(form.New(args...), rest))
}

var (
	restOK        = derive.Premise{Judgment: statementsOK(gamma, rest)}
	withVariable  = derive.Extended(gamma, Variable.New(variable, alpha))
	withScope     = derive.Extended(gamma, derive.NewScope)
	boolCondition = derive.Premise{Judgment: hasType(expr, Bool), Needs: derive.Say("a condition of type bool", "una condición de tipo bool")}
)

// The rules that both languages have.
var (
	SEmpty = &derive.Rule{
		Name:       "S-Empty",
		Title:      derive.Say("No statements", "Secuencia vacía"),
		Conclusion: statementsOK(gamma, syntax.Empty),
		Explanation: derive.Say("The empty list is valid in any context. Every list of statements ends in it, and nothing asks whether a `return` came before.",
			"La secuencia vacía es válida en cualquier contexto. Toda secuencia termina en ella, y nada exige que antes haya un `return`."),
	}
	SExp = &derive.Rule{
		Name:       "S-Exp",
		Title:      derive.Say("An expression as a statement", "Expresión como instrucción"),
		Premises:   []derive.Premise{{Judgment: hasType(expr, rhoPrime)}, restOK},
		Conclusion: startsWith(syntax.Evaluate, expr),
		Explanation: derive.Say("An expression is a statement if it has some type, which may be void. Its value is dropped.",
			"Una expresión sirve como instrucción si tiene algún tipo, que puede ser void. Su valor se descarta."),
	}
	SDecl = &derive.Rule{
		Name:       "S-Decl",
		Title:      derive.Say("Declarations", "Declaración de variables"),
		Premises:   side.Premises(statementsOK(derive.Extended(gamma, commas(Variable.New(overN.At(variable), alpha))), rest)),
		Conditions: side.Conditions(DistinctVariables, NewVariables, ValueType),
		Conclusion: startsWith(syntax.Declare, alpha, commas(overN.At(variable))),
		Explanation: derive.Say(
			"The variables join the innermost scope of Γ, for the statements that follow. A name may hide one of an outer scope, but a scope cannot have it twice.",
			"Las variables se agregan al ámbito más interno de Γ, para las instrucciones que siguen. Un nombre puede ocultar a otro de un ámbito exterior, pero no puede estar dos veces en el mismo."),
	}
	SReturn = &derive.Rule{
		Name:  "S-Return",
		Title: derive.Say("Returning a value", "Retorno de un valor"),
		Premises: []derive.Premise{
			{Judgment: hasType(expr, rho), Needs: derive.Say("a value of the function's result type ρ", "un valor del tipo de retorno ρ de la función")}, restOK,
		},
		Conclusion: startsWith(syntax.Return, expr),
		Explanation: derive.Say(
			"The value must have the result type ρ of the function that it is in. A void function may return a void call. What follows is checked too, though it never runs.",
			"El valor tiene que ser del tipo de retorno ρ de la función en la que está. Una función void puede devolver una llamada void. Lo que sigue también se verifica, aunque nunca se ejecute."),
	}
	SBlock = &derive.Rule{
		Name:       "S-Block",
		Title:      derive.Say("Blocks", "Bloque"),
		Premises:   []derive.Premise{{Judgment: statementsOK(withScope, inner)}, restOK},
		Conclusion: startsWith(syntax.Block, inner),
		Explanation: derive.Say(
			"A block puts an empty scope • on top of Γ. What follows the block is checked in Γ as it was, so the block's variables end with it.",
			"Un bloque pone un ámbito vacío • en el tope de Γ. Lo que sigue al bloque se verifica en el Γ de antes, así que las variables del bloque terminan con él."),
	}
)

var sReturnVoid = &derive.Rule{
	Name:       "S-ReturnVoid",
	Title:      derive.Say("Returning nothing", "Retorno vacío"),
	Premises:   []derive.Premise{restOK},
	Conditions: side.Conditions(ReturnsVoid),
	Conclusion: startsWith(syntax.ReturnVoid),
	Explanation: derive.Say("Only a void function may return without a value.",
		"Solo una función void puede retornar sin un valor."),
}

var (
	initBefore = InitRule{Rule: sInit(gamma, derive.Say(
		"The value must have the declared type. It is checked before the variable joins Γ, so in `int x = x;` the second `x` is an outer one.",
		"El valor tiene que ser del tipo declarado. Se verifica antes de agregar la variable a Γ, así que en `int x = x;` la segunda `x` es una exterior."))}
	initAfter = InitRule{SeesItself: true, Rule: sInit(withVariable, derive.Say(
		"The value must have the declared type. It is checked after the variable joins Γ, so in `int x = x;` the second `x` is the new one.",
		"El valor tiene que ser del tipo declarado. Se verifica después de agregar la variable a Γ, así que en `int x = x;` la segunda `x` es la nueva."))}
)

func sInit(valueContext *derive.Term, explanation derive.Message) *derive.Rule {
	return &derive.Rule{
		Name:  "S-Init",
		Title: derive.Say("Declarations with a value", "Inicialización de una variable"),
		Premises: []derive.Premise{
			{Judgment: HasType.New(sigma, valueContext, expr, alpha), Needs: derive.Say("a value of the declared type α", "un valor del tipo declarado α")},
			{Judgment: statementsOK(withVariable, rest)},
		},
		Conditions:  side.Conditions(NewVariable, ValueType),
		Conclusion:  startsWith(syntax.Initialize, alpha, variable, expr),
		Explanation: explanation,
	}
}

// A scoping says in which context a branch or the body of a loop is checked.
type scoping struct {
	context     *derive.Term
	explanation derive.Message
}

var (
	sameScope = scoping{gamma, derive.Say(
		"Without braces no scope is opened, so a declaration there may clash with the current scope. It is forgotten afterwards all the same.",
		"Sin llaves no se abre un ámbito, así que una declaración ahí puede chocar con el ámbito actual. Después se olvida de todos modos.")}
	ownScope = scoping{withScope, derive.Say(
		"Even without braces a scope • is opened, so a declaration there hides an outer one and is forgotten afterwards.",
		"Incluso sin llaves se abre un ámbito •, así que una declaración ahí oculta a una exterior y después se olvida.")}
)

func whileIn(scope scoping) BranchRule {
	return BranchRule{OpensScope: scope.context == withScope, Rule: &derive.Rule{
		Name:       "S-While",
		Title:      derive.Say("While loops", "Ciclo while"),
		Premises:   []derive.Premise{boolCondition, {Judgment: statementsOK(scope.context, stmt)}, restOK},
		Conclusion: startsWith(syntax.While, expr, stmt),
		Explanation: derive.Say("The condition must be a bool, and the body valid as a list of one statement. {0}",
			"La condición tiene que ser bool, y el cuerpo, válido como secuencia de una sola instrucción. {0}", scope.explanation),
	}}
}

func ifIn(scope scoping) BranchRule {
	return BranchRule{OpensScope: scope.context == withScope, Rule: &derive.Rule{
		Name:  "S-If",
		Title: derive.Say("Conditionals", "Condicional"),
		Premises: []derive.Premise{
			boolCondition, {Judgment: statementsOK(scope.context, stmt1)}, {Judgment: statementsOK(scope.context, stmt2)}, restOK,
		},
		Conclusion: startsWith(syntax.If, expr, stmt1, stmt2),
		Explanation: derive.Say("The condition must be a bool, and each branch valid as a list of one statement. {0}",
			"La condición tiene que ser bool, y cada rama, válida como secuencia de una sola instrucción. {0}", scope.explanation),
	}}
}
