package calculus

// This file has the rules for programs, methods and their blocks.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

var (
	typeDecl, method, block = derive.Var("d"), derive.Var("M"), derive.Var("block")
	parameterName, mode     = derive.Var("a"), derive.Var("io")
	resultName, resultTheta = derive.Var("a_r"), derive.Var("θ_r")
	resultChi               = derive.Var("χ_r")
	varDecl, usageRule      = derive.Var("vd"), derive.Var("φ")
)

// HasMethod is the demand of M-Program.
var HasMethod = &derive.Condition{
	Statement: derive.Formula("m > 0"),
	Needs:     derive.Say("at least one function or procedure", "al menos una función o un procedimiento"),
	Holds:     func(b *derive.Bindings) bool { return len(b.All(overM, overM.At(method))) > 0 },
	Routine:   true,
}

// MProgram is the root of every derivation. The paper describes it in prose.
var MProgram = &derive.Rule{
	Name:  "M-Program",
	Title: derive.Say("Programs", "Programas"),
	Premises: []derive.Premise{
		{Judgment: TypeDeclOK.New(overN.Before(pi), overN.At(typeDecl), overN.At(pi)), For: overN},
		{Judgment: MethodOK.New(overM.Before(piAfter), overM.At(method), overM.At(piAfter)), For: overM},
	},
	Conditions: side.Conditions(HasMethod,
		side.Yields(derive.Formula("{0} = {1}", overM.Start(piAfter), overN.End(pi)), overN.End(pi), overM.Start(piAfter),
			derive.Say("methods that start from the declared types", "métodos que partan de los tipos declarados"),
			func(types *derive.Context, _ *derive.Bindings) *derive.Context { return types })),
	Conclusion: ProgramOK.New(overN.Start(pi), syntax.Program.New(
		overN.Each(syntax.Declarations, overN.At(typeDecl)), overM.Each(syntax.Sequence, overM.At(method)))),
	Explanation: derive.Say(
		"A program is its type declarations followed by at least one method. They are checked in order, so each sees only what comes before it, and a method sees itself too.",
		"Un programa son sus declaraciones de tipos seguidas de al menos un método. Se verifican en orden, así que cada una ve solo lo anterior, y un método se ve además a sí mismo."),
}

// Retype is the paper's ω. It gives each range of bound variables the index type that the
// whole header has settled, which a later parameter may have changed.
func Retype(context *derive.Context, t *derive.Term) *derive.Term {
	if t.Is(TypedRange) {
		if bound := lookupAs(context, Variables, t.Arg(1), BoundVar); bound != nil {
			return TypedRange.New(bound.Arg(1), t.Arg(1), t.Arg(2)).At(t.Span())
		}
		return t
	}
	return t.Map(func(part *derive.Term) *derive.Term { return Retype(context, part) })
}

// Enter returns π*, the context of a method's body: its header, so that it can call itself,
// and its parameters and result.
func Enter(context *derive.Context, header *derive.Term) *derive.Context {
	return Declare(context.Extend(header), Formals(header)...)
}

// Formals returns the parameters of a header, followed by its result if it has one.
func Formals(header *derive.Term) []*derive.Term {
	return slices.Concat(header.Arg(1).Args(), header.Args()[min(2, len(header.Args())):])
}

// The side conditions that a method can fail.
var (
	NewMethodName = &derive.Condition{
		Statement: derive.Formula("{0} ∉ π.method", methodName),
		Needs:     derive.Say("a name that no other method has", "un nombre que no tenga ningún otro método"),
		Holds: func(b *derive.Bindings) bool {
			return Lookup(b.Get(overL.Start(pi)).Context(), Methods, b.Get(methodName)) == nil
		},
		Routine: true,
	}
	DistinctArguments  = distinctFormals(funHeader(theta, resultTheta), derive.Formula("{0}, {1}", parameterNames, resultName))
	DistinctParameters = distinctFormals(procHeader(theta), parameterNames)
	HasParameter       = &derive.Condition{
		Statement: derive.Formula("l > 0"),
		Needs:     derive.Say("at least one parameter", "al menos un parámetro"),
		Holds:     func(b *derive.Bindings) bool { return len(b.Get(parameterNames).Args()) > 0 },
		Routine:   true,
	}

	parameterNames = commas(overL, overL.At(parameterName))
)

func funHeader(parameterType, resultType *derive.Term) *derive.Term {
	arguments := commas(overL, syntax.Argument.New(overL.At(parameterName), overL.At(parameterType)))
	return syntax.FunHeader.New(methodName, arguments, syntax.Result.New(resultName, resultType))
}

func procHeader(parameterType *derive.Term) *derive.Term {
	return syntax.ProcHeader.New(methodName,
		commas(overL, syntax.Parameter.New(overL.At(parameterName), overL.At(parameterType), overL.At(mode))))
}

func boundsAfterHeader(b *derive.Bindings) []*derive.Term {
	return NameSpace(b.Get(overL.End(pi)).Context())
}

func distinctFormals(header, shown *derive.Term) *derive.Condition {
	names := func(b *derive.Bindings) []*derive.Term {
		return namesOf(slices.Concat(Formals(b.Get(header)), boundsAfterHeader(b)))
	}
	return &derive.Condition{
		Statement: derive.Formula("distinct({0}, {1}.bound)", shown, overL.End(pi)),
		Needs: derive.Say("different names for everything that the header declares, bounds included",
			"nombres distintos para todo lo que declara el prototipo, incluidos los límites"),
		Holds: func(b *derive.Bindings) bool { return side.AreDistinct(names(b)) },
		Evidence: func(b *derive.Bindings) *derive.Term {
			return derive.Formula("distinct({0})", syntax.Commas.New(names(b)...))
		},
		Routine: true,
	}
}

// methodConditions returns those that relate the contexts of a method, given its header with χ.
func methodConditions(header *derive.Term, demands ...*derive.Condition) []*derive.Condition {
	retyped := func(b *derive.Bindings) *derive.Term { return Retype(b.Get(overL.End(pi)).Context(), b.Get(header)) }
	signature := derive.Var("σ")
	omega := &derive.Condition{
		Statement: derive.Formula("{0} = ω({1})", signature, header),
		Needs: derive.Say("a header σ in π* whose ranges have the index types finally inferred",
			"un prototipo σ en π* cuyos rangos tengan los tipos de índice finalmente inferidos"),
		Holds: func(b *derive.Bindings) bool {
			entered := Lookup(b.Get(piStar).Context(), Methods, b.Get(methodName))
			return entered != nil && derive.Fits(entered, retyped(b))
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			if bounds := boundsAfterHeader(b); len(bounds) > 0 {
				return derive.Formula("ω = [{0}]", syntax.Commas.New(bounds...))
			}
			return nil
		},
	}
	entered := side.Yields(derive.Formula("{0} = {1}, {2}, formals({2})", piStar, overL.End(pi), signature), overL.End(pi), piStar,
		derive.Say("a body that sees the method itself and what its header declares", "un cuerpo que vea al propio método y lo que declara su prototipo"),
		func(context *derive.Context, b *derive.Bindings) *derive.Context { return Enter(context, retyped(b)) })
	entered.Evidence = func(b *derive.Bindings) *derive.Term {
		return derive.Formula("{0} = {1}, {2}, {3}", b.Get(piStar), b.Get(overL.End(pi)), retyped(b), syntax.Commas.New(Formals(retyped(b))...))
	}
	declared := side.Yields(derive.Formula("{0} = {1}, {2}", piAfter, overL.Start(pi), signature), overL.Start(pi), piAfter,
		derive.Say("the header added to π, for the methods that follow", "el prototipo agregado a π, para los métodos que siguen"),
		func(context *derive.Context, b *derive.Bindings) *derive.Context { return Declare(context, retyped(b)) })
	declared.Evidence = func(b *derive.Bindings) *derive.Term {
		return derive.Formula("{0} = {1}, {2}", b.Get(piAfter), b.Get(overL.Start(pi)), retyped(b))
	}
	return append(demands, omega, entered, declared)
}

// The rules for methods.
var (
	MFun = &derive.Rule{
		Name:  "M-Fun",
		Title: derive.Say("Functions", "Funciones"),
		Premises: []derive.Premise{
			InHeaders.each(overL, InHeaders.Type, theta, chi),
			{Judgment: InBodies.Type.New(overL.End(pi), resultTheta, resultChi)},
			{Judgment: BlockOK.New(piStar, block)},
		},
		Conditions: methodConditions(funHeader(chi, resultChi), NewMethodName, DistinctArguments),
		Conclusion: MethodOK.New(overL.Start(pi), syntax.Method.New(funHeader(theta, resultTheta), block), piAfter),
		Explanation: derive.Say(
			"The types of the arguments are read from left to right, collecting type variables and bounds. The result's type follows the B rules, so it can use those and add none. Then the body is checked.",
			"Los tipos de los argumentos se leen de izquierda a derecha, juntando variables de tipo y límites. El tipo del retorno sigue las reglas B, así que puede usarlos pero no agregar otros. Después se verifica el cuerpo."),
	}
	MProc = &derive.Rule{
		Name:  "M-Proc",
		Title: derive.Say("Procedures", "Procedimientos"),
		Premises: []derive.Premise{
			InHeaders.each(overL, InHeaders.Type, theta, chi),
			{Judgment: BlockOK.New(piStar, block)},
		},
		Conditions: methodConditions(procHeader(chi), NewMethodName, DistinctParameters, HasParameter),
		Conclusion: MethodOK.New(overL.Start(pi), syntax.Method.New(procHeader(theta), block), piAfter),
		Explanation: derive.Say(
			"The types of the parameters are read from left to right, and then the body is checked. A procedure acts only through its parameters, so it needs one, and gets a warning if none is `out` or `in/out`.",
			"Los tipos de los parámetros se leen de izquierda a derecha y después se verifica el cuerpo. Un procedimiento solo actúa a través de sus parámetros, así que necesita alguno, y recibe una advertencia si ninguno es `out` ni `in/out`."),
	}
)

// The side conditions that a block can fail.
var (
	DistinctLocals = side.Distinct(overL, variable, derive.Say("names that differ from each other", "nombres distintos entre sí"))
	NewLocals      = allAbsent(overL, variable, Variables, "{0} ∉ NameSpace",
		derive.Say("names that the method does not use yet", "nombres que el método todavía no use"))
	HasStatement = &derive.Condition{
		Statement: derive.Formula("{0} ≠ ε", stmt),
		Needs:     derive.Say("at least one statement", "al menos una sentencia"),
		Holds:     func(b *derive.Bindings) bool { return len(b.Get(stmt).Args()) > 0 },
		Routine:   true,
	}

	localEntries = commas(overL, Local.New(overL.At(variable), chi))
)

// The rules for blocks.
var (
	BVar = &derive.Rule{
		Name:     "B-Var",
		Title:    derive.Say("Declaration of variables", "Declaración de Variables"),
		Premises: side.Premises(InBodies.Type.New(pi, theta, chi)),
		Conditions: side.Conditions(NewLocals, DistinctLocals,
			side.Yields(derive.Formula("{0} = {1}, {2}", piAfter, pi, localEntries), pi, piAfter,
				derive.Say("the variables added to π", "las variables agregadas a π"),
				func(context *derive.Context, b *derive.Bindings) *derive.Context {
					return Declare(context, b.Get(localEntries).Args()...)
				})),
		Conclusion: VarDeclOK.New(pi, syntax.VarDecl.New(commas(overL, overL.At(variable)), theta), piAfter),
		Explanation: derive.Say(
			"A local variable needs a valid type, and a name that no parameter, result, bound or other local of the method has.",
			"Una variable local necesita un tipo válido y un nombre que no tenga ningún parámetro, retorno, límite ni otra variable local del método."),
	}
	BBlock = &derive.Rule{
		Name:  "B-Block",
		Title: derive.Say("Blocks", "Bloques"),
		Premises: []derive.Premise{
			{Judgment: VarDeclOK.New(overN.Before(pi), overN.At(varDecl), overN.At(pi)), For: overN},
			{Judgment: UsageOK.New(overN.End(pi), overM.At(usageRule), stmt), For: overM},
			{Judgment: SequenceOK.New(overN.End(pi), stmt)},
		},
		Conditions: side.Conditions(HasStatement, allOfPhi(publishedPhis)),
		Conclusion: BlockOK.New(overN.Start(pi), syntax.Block.New(overN.Each(syntax.Declarations, overN.At(varDecl)), stmt)),
		Explanation: derive.Say(
			"A body declares its variables and then has at least one statement. Besides being well typed, the statements must use each variable as its role demands: those are the conditions φ.",
			"Un cuerpo declara sus variables y después tiene al menos una sentencia. Además de estar bien tipadas, las sentencias tienen que usar cada variable como lo pide su rol: esas son las condiciones φ."),
	}
)

func allOfPhi(phis Phis) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("({0}) = φ", commas(overM, overM.At(usageRule))),
		Needs:     derive.Say("every part of φ for this kind of method, in order", "cada parte de φ para esta clase de método, en orden"),
		Holds: func(b *derive.Bindings) bool {
			due := phis.For(CurrentHeader(b.Get(overN.End(pi)).Context()))
			return slices.EqualFunc(due, b.All(overM, overM.At(usageRule)), func(phi *Phi, given *derive.Term) bool {
				return derive.Fits(phi.Name, given)
			})
		},
		Routine: true,
	}
}
