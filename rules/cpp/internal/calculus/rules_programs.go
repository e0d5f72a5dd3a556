package calculus

// This file has the rules for programs, and for their signatures.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/side"
)

// A ProgramRule is P-Valid.
type ProgramRule struct {
	*derive.Rule
	HasMain *derive.Condition // nil if a program needs none
}

// A StartRule is Sig-Empty.
type StartRule struct {
	*derive.Rule
	Builtins *derive.Context
	Given    []*derive.Term
}

// The name and the type of the function at which a program starts.
var (
	Main     = syntax.Name.Atom("main")
	MainType = FunctionType.New(side.Commas.New(), Int)
)

var (
	functionType   = FunctionType.New(commas(overN.At(alpha)), rho)
	withDefinition = syntax.Definitions.New(
		syntax.Function.New(rho, function, commas(syntax.Parameter.New(overN.At(variable), overN.At(alpha))), rest), program)
)

// The side conditions of Sig-Fun.
var (
	NewFunction = &derive.Condition{
		Statement: derive.Formula("{0} ∉ {1}", function, sigma),
		Needs:     derive.Say("a name that no other function has", "un nombre que no tenga otra función"),
		Holds: func(b *derive.Bindings) bool {
			return b.Get(sigma).Context() != nil && lookup(b, sigma, function) == nil
		},
		Routine: true,
	}
	DistinctParameters = side.Distinct(overN, variable, derive.Say("a different name for each parameter", "un nombre distinto para cada parámetro"))
	ValueParameters    = &derive.Condition{
		Statement: derive.Formula("void ∉ { {0} }", commas(overN.At(alpha))),
		Needs:     derive.Say("parameters that are not void", "parámetros que no sean void"),
		Holds:     func(b *derive.Bindings) bool { return !slices.ContainsFunc(b.All(overN, overN.At(alpha)), isVoid) },
		Routine:   true,
	}
)

func isVoid(typ *derive.Term) bool { return typ.Is(syntax.Void) }

// The rules that both languages have.
var (
	SigFun = &derive.Rule{
		Name:       "Sig-Fun",
		Title:      derive.Say("Building the signature", "Generación de signatura"),
		Premises:   side.Premises(Generates.New(program, sigma)),
		Conditions: side.Conditions(NewFunction, DistinctParameters, ValueParameters),
		Conclusion: Generates.New(withDefinition, derive.Extended(sigma, Function.New(function, functionType))),
		Explanation: derive.Say(
			"The first pass reads only headers. Each adds to Σ the types of a function's parameters and of its result. No two functions may share a name, whatever their parameters.",
			"La primera pasada solo lee los cabezales. Cada uno agrega a Σ los tipos de los parámetros y del resultado de una función. Dos funciones no pueden llamarse igual, sean cuales sean sus parámetros."),
	}
	PEmpty = &derive.Rule{
		Name:       "P-Empty",
		Title:      derive.Say("No definitions", "Ninguna definición"),
		Conclusion: DefinitionsOK.New(sigma, syntax.Empty),
		Explanation: derive.Say("Before the first function there is nothing to check. The recursion of P-Fun ends here.",
			"Antes de la primera función no hay nada que verificar. Aquí termina la recursión de P-Fun."),
	}
	PFun = &derive.Rule{
		Name:  "P-Fun",
		Title: derive.Say("A function under the signature", "Validez de programa bajo su signatura"),
		Premises: side.Premises(DefinitionsOK.New(sigma, program),
			statementsOK(derive.Extended(NoVariables.Term(), commas(Variable.New(overN.At(variable), overN.At(alpha)))), rest)),
		Conclusion: DefinitionsOK.New(sigma, withDefinition),
		Explanation: derive.Say(
			"The second pass checks each body under the whole of Σ, so a function may call any other. The body starts with one scope, which has the parameters, and ρ is the type that it must return.",
			"La segunda pasada verifica cada cuerpo bajo Σ completa, así que una función puede llamar a cualquier otra. El cuerpo empieza con un solo ámbito, el de los parámetros, y ρ es el tipo que tiene que devolver."),
	}
)

var (
	anyProgram = ProgramRule{Rule: pValid(derive.Say(
		"A program is checked in two passes. The first gathers the headers of its functions into a signature Σ, and the second checks their bodies under Σ. No `main` is needed.",
		"Un programa se verifica en dos pasadas. La primera reúne los cabezales de sus funciones en una signatura Σ, y la segunda verifica los cuerpos bajo Σ. No hace falta un `main`."))}
	programWithMain = ProgramRule{HasMain: hasMain, Rule: pValid(derive.Say(
		"A program is checked in two passes. The first gathers the headers of its functions into a signature Σ, and the second checks their bodies under Σ. One of them must be `int main()`.",
		"Un programa se verifica en dos pasadas. La primera reúne los cabezales de sus funciones en una signatura Σ, y la segunda verifica los cuerpos bajo Σ. Una de ellas tiene que ser `int main()`."), hasMain)}
	hasMain = &derive.Condition{
		Statement: derive.Formula("{0}({1}) = {2}", sigma, Main, MainType),
		Needs:     derive.Say("a function `int main()`", "una función `int main()`"),
		Holds: func(b *derive.Bindings) bool {
			entry := lookup(b, sigma, Main)
			return entry != nil && derive.Fits(entry.Arg(1), MainType)
		},
	}
)

func pValid(explanation derive.Message, conditions ...*derive.Condition) *derive.Rule {
	return &derive.Rule{
		Name:        "P-Valid",
		Title:       derive.Say("Valid programs", "Validez de programa"),
		Premises:    side.Premises(Generates.New(program, sigma), DefinitionsOK.New(sigma, program)),
		Conditions:  conditions,
		Conclusion:  Valid.New(syntax.Program.New(program)),
		Explanation: explanation,
	}
}

var (
	noBuiltins = sigEmpty(derive.Say("The signature starts empty. No function is built in, so a program defines even those that print.",
		"La signatura empieza vacía. No hay funciones predefinidas, así que un programa define hasta las que imprimen."))
	withBuiltins = sigEmpty(derive.Say("The signature starts with the four built-in functions, so a program may call them and may not define them.",
		"La signatura empieza con las cuatro funciones predefinidas, así que un programa puede llamarlas y no puede definirlas."),
		builtin("printInt", Void, Int), builtin("printDouble", Void, Double), builtin("readInt", Int), builtin("readDouble", Double))
)

func builtin(name string, result *derive.Term, parameters ...*derive.Term) *derive.Term {
	return Function.New(syntax.Name.Atom(name), FunctionType.New(side.Commas.New(parameters...), result))
}

func sigEmpty(explanation derive.Message, builtins ...*derive.Term) StartRule {
	signature := NoFunctions.Term()
	for _, entry := range builtins {
		signature = derive.Extended(signature, entry)
	}
	return StartRule{Builtins: NoFunctions.Extend(builtins...), Rule: &derive.Rule{
		Name:        "Sig-Empty",
		Title:       derive.Say("The first signature", "Signatura inicial"),
		Conclusion:  Generates.New(syntax.Empty, signature),
		Explanation: explanation,
	}}
}
