package calculus

// This file has the rules for the program and its declarations.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/side"
	"derivo/rules/newlang/internal/syntax"
)

var (
	signature       = Signature.New(overN.Each(product, overN.At(param)), tau)
	functionPattern = syntax.Function.New(function,
		overN.Each(syntax.Parameters, syntax.Parameter.New(overN.At(id), overN.At(param))), tau, body)

	entersScope = side.Yields(derive.Formula("{0} = {1}[{2}]", gammaInner, gamma, commas(overN, decl)), gamma, gammaInner,
		derive.Say("Γ with every name that the scope declares", "Γ con todos los nombres que declara el ámbito"),
		func(context *derive.Context, b *derive.Bindings) *derive.Context {
			return Enter(context, all(b, overN, decl))
		})
)

// The side conditions that a declaration can fail.
var (
	OneStart = &derive.Condition{
		Statement: derive.Formula("∃! {0}. {1} = start: …", derive.Var("i"), overN.At(decl)),
		Needs:     derive.Say("exactly one function marked `start:`", "exactamente una función marcada con `start:`"),
		Holds:     func(b *derive.Bindings) bool { return len(Starts(all(b, overN, decl))) == 1 },
		Routine:   true,
	}
	NoOutParameter = &derive.Condition{
		Statement: derive.Formula("out ∉ params({0})", decl),
		Needs:     derive.Say("a function with no `out` parameter", "una función sin parámetros `out`"),
		Holds:     func(b *derive.Bindings) bool { return len(OutParameters(b.Get(decl))) == 0 },
		Evidence: func(b *derive.Bindings) *derive.Term {
			if !b.Get(decl).Is(syntax.Function) || len(b.Get(decl).Arg(1).Args()) == 0 {
				return nil
			}
			return derive.Formula("out ∉ ({0})", b.Get(decl).Arg(1))
		},
	}
	VariableOnce       = declaredOnce(id, tau)
	FunctionOnce       = declaredOnce(function, signature)
	DistinctParameters = side.Distinct(overN, id, derive.Say("parameters with different names", "parámetros con nombres distintos"))
	ParametersKept     = notRedeclared(commas(overN, id),
		derive.Say("a body that does not declare a parameter again", "un cuerpo que no vuelva a declarar un parámetro"))
	InitialiserFits = compatible(compatibility.New(tau, alpha),
		derive.Say("an initial value compatible with the declared type", "un valor inicial compatible con el tipo declarado"),
		func(b *derive.Bindings) (needed, found []*derive.Term) {
			return []*derive.Term{b.Get(tau)}, []*derive.Term{b.Get(alpha)}
		})
)

// Starts returns those of the declarations that are marked `start:`.
func Starts(declarations []*derive.Term) []*derive.Term {
	return slices.DeleteFunc(slices.Clone(declarations), func(d *derive.Term) bool { return !d.Is(syntax.Start) })
}

// OutParameters returns those of a function's parameters that are `out`.
func OutParameters(function *derive.Term) []*derive.Term {
	return slices.DeleteFunc(slices.Clone(function.Arg(1).Args()), func(p *derive.Term) bool { return !p.Arg(1).Is(syntax.Out) })
}

// declaredOnce returns the condition that Γ has a name as its declaration gives it. A second
// declaration in the scope makes that a [Clash].
func declaredOnce(name, typ *derive.Term) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("{0}({1}) = {2}", gamma, name, typ),
		Needs:     derive.Say("a name that its scope declares only once", "un nombre que su ámbito declare una sola vez"),
		Holds: func(b *derive.Bindings) bool {
			binding := Lookup(contextOf(b), b.Get(name))
			return binding != nil && !binding.Arg(1).Is(Clash) && derive.Fits(binding.Arg(1), b.Get(typ))
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			if binding := Lookup(contextOf(b), b.Get(name)); binding != nil && binding.Arg(1).Is(Clash) {
				return derive.Formula("{0}({1}) = {2} [{0}({1}) = {3}]", b.Get(gamma), b.Get(name), b.Get(typ), binding.Arg(1))
			}
			return nil
		},
		Routine: true,
	}
}

// notRedeclared returns the condition that puts some names in the same scope as the locals of a body.
func notRedeclared(names *derive.Term, needs derive.Message) *derive.Condition {
	locals := func(b *derive.Bindings) []*derive.Term { return side.Column(Bindings(b.Get(body).Arg(0).Args()), 0) }
	return &derive.Condition{
		Statement: derive.Formula("{0} ∉ locals({1})", names, body),
		Needs:     needs,
		Holds: func(b *derive.Bindings) bool {
			taken := side.Spellings(b.Get(names).Args())
			return !slices.ContainsFunc(locals(b), func(name *derive.Term) bool { return taken[name.Text()] })
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula("{0} ∉ {{1}}", b.Get(names), syntax.Commas.New(locals(b)...))
		},
		Routine: true,
	}
}

// The rules for the program and its functions.
var (
	DProgram = &derive.Rule{
		Name: "D-Program", Number: "19",
		Title:      derive.Say("The program", "El programa"),
		Premises:   []derive.Premise{{Judgment: DeclOK.New(gammaInner, overN.At(decl)), For: overN}},
		Conditions: side.Conditions(entersScope, OneStart),
		Conclusion: ProgramOK.New(gamma, overN.Each(syntax.Program, overN.At(decl))),
		Explanation: derive.Say(
			"A program is valid if each of its declarations is. All are checked in one context, which has every function and every global variable, so their order does not matter.",
			"Un programa es válido si lo es cada una de sus declaraciones. Todas se verifican en un mismo contexto, que tiene todas las funciones y las variables globales, así que su orden no importa."),
	}
	DStart = &derive.Rule{
		Name:       "D-Start",
		Title:      derive.Say("The start function", "La función inicial"),
		Premises:   side.Premises(DeclOK.New(gamma, decl)),
		Conditions: side.Conditions(NoOutParameter),
		Conclusion: DeclOK.New(gamma, syntax.Start.New(decl)),
		Explanation: derive.Say(
			"The program begins at the function marked `start:`. It may have any name, parameters and a result, but no `out` parameter, since there is no caller's variable to write to.",
			"El programa empieza en la función marcada con `start:`. Puede tener cualquier nombre, parámetros y un resultado, pero ningún parámetro `out`, porque no hay una variable de quien llama en la que escribir."),
	}
	DFun = &derive.Rule{
		Name: "D-Fun", Number: "22",
		Title: derive.Say("Function declarations", "Declaración de función"),
		Premises: side.Premises(BodyOK.New(derive.Extended(
			derive.Extended(gamma, overN.Each(syntax.Commas, Binding.New(overN.At(id), overN.At(param)))), ResultType.New(tau)), body)),
		Conditions: side.Conditions(FunctionOnce, DistinctParameters, ParametersKept, Returns),
		Conclusion: DeclOK.New(gamma, functionPattern),
		Explanation: derive.Say(
			"The body is checked with the parameters and the result type added to Γ. Each p is a type, with or without `out`. A block returns if one of its statements is a `return`, or an `if` whose two branches both return; a loop never counts.",
			"El cuerpo se verifica con los parámetros y el tipo del resultado agregados a Γ. Cada p es un tipo, con o sin `out`. Un bloque retorna si una de sus sentencias es un `return`, o un `if` cuyas dos ramas retornan; un ciclo nunca cuenta."),
	}
)

// VariableRules are the rules for the variables of a block, or for those of the program.
type VariableRules struct {
	Judgment         *derive.Form
	Var, Init, Infer *derive.Rule
}

// The rules for variables. A global is a declaration of the program, and a local part of a body.
var (
	Locals  = variableRules("D-", StmtOK, derive.Say("Local variables", "Variables locales"))
	Globals = variableRules("D-Global", DeclOK, derive.Say("Global variables", "Variables globales"))
)

func variableRules(prefix string, judgment *derive.Form, title derive.Message) *VariableRules {
	return &VariableRules{
		Judgment: judgment,
		Var: &derive.Rule{
			Name: prefix + "Var", Number: "13",
			Title:      title,
			Conditions: side.Conditions(VariableOnce),
			Conclusion: judgment.New(gamma, syntax.Variable.New(id, tau)),
			Explanation: derive.Say(
				"The name is already in Γ, since it is visible in its whole scope. It has this one type there unless the scope declares it twice. Each name of a list is a declaration of its own.",
				"El nombre ya está en Γ, porque es visible en todo su ámbito. Ahí tiene este único tipo, salvo que el ámbito lo declare dos veces. Cada nombre de una lista es una declaración aparte."),
		},
		Init: &derive.Rule{
			Name:       prefix + "Init",
			Title:      derive.Say("{0} with an initial value", "{0} con valor inicial", title),
			Premises:   side.Premises(hasType(expr, alpha)),
			Conditions: side.Conditions(VariableOnce, InitialiserFits),
			Conclusion: judgment.New(gamma, syntax.Initialised.New(id, tau, expr)),
			Explanation: derive.Say(
				"The initial value must be compatible with the declared type. It may use any name of the scope, even a later one.",
				"El valor inicial tiene que ser compatible con el tipo declarado. Puede usar cualquier nombre del ámbito, incluso uno posterior."),
		},
		Infer: &derive.Rule{
			Name:       prefix + "Infer",
			Title:      derive.Say("{0} declared with `var`", "{0} declaradas con `var`", title),
			Premises:   side.Premises(hasType(constant, tau)),
			Conditions: side.Conditions(VariableOnce),
			Conclusion: judgment.New(gamma, syntax.Inferred.New(id, constant)),
			Explanation: derive.Say(
				"The name takes the type of its own literal, so one `var` may declare names of several types. A number may have a minus sign; no other expression is allowed.",
				"El nombre toma el tipo de su propio literal, así que un `var` puede declarar nombres de varios tipos. Un número puede llevar signo menos; no se admite ninguna otra expresión."),
		},
	}
}
