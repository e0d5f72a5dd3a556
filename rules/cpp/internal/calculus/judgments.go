package calculus

// This file has the judgments, the contexts, and the notation in which the rules are written.

import (
	"derivo/derive"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/side"
)

// The paper's five judgments.
var (
	Valid         = derive.NewJudgment(derive.Program, "{0} valid", derive.Subject)
	Generates     = derive.NewJudgment(derive.Auxiliary, "{0} ▷ {1}", derive.Subject, derive.Result)
	DefinitionsOK = derive.NewJudgment(derive.Declaration, "{0} ⊢ {1} ok", derive.Given, derive.Subject)
	StatementsOK  = derive.NewJudgment(derive.Statement, "{0}; {1} ⊢_{2} {3} ok", derive.Given, derive.Given, derive.Given, derive.Subject)
	HasType       = derive.NewJudgment(derive.Expression, "{0}; {1} ⊢ {2} : {3}", derive.Given, derive.Given, derive.Subject, derive.Result)
)

// The types, where no place in a program writes them.
var (
	Bool   = syntax.Bool.New()
	Int    = syntax.Int.New()
	Double = syntax.Double.New()
	String = syntax.String.New()
	Void   = syntax.Void.New()
)

// The entries of the contexts.
var (
	Variable     = derive.NewForm("{0} : {1}")    // name, type
	Function     = derive.NewForm("{0} ↦ {1}")    // name, FunctionType
	FunctionType = derive.NewForm("([{0}], {1})") // the types of the parameters, that of the result
)

// The empty contexts.
var (
	NoFunctions = derive.NewContext("Σ", keysOf)
	NoVariables = derive.NewContext("Γ", keysOf)
)

// Names is the one name space of each context.
const Names derive.NameSpace = 0

func keysOf(entry *derive.Term) []derive.Key { return []derive.Key{keyOf(entry.Arg(0))} }

func keyOf(name *derive.Term) derive.Key { return derive.Key{Space: Names, Name: name.Text()} }

// Lookup returns the entry for a name, or nil.
func Lookup(context *derive.Context, name *derive.Term) *derive.Term {
	if !name.Is(syntax.Name) {
		return nil
	}
	return context.Lookup(keyOf(name))
}

// InScope returns the entry for a name in the innermost scope, or nil.
func InScope(context *derive.Context, name *derive.Term) *derive.Term {
	return context.LookupInScope(keyOf(name))
}

// The metavariables.
var (
	sigma, gamma         = derive.Var("Σ"), derive.Var("Γ")
	alpha, rho, rhoPrime = derive.Var("α"), derive.Var("ρ"), derive.Var("ρ′")
	program              = derive.Var("p")
	function, variable   = derive.Var("f"), derive.Var("x")
	expr, expr1, expr2   = derive.Var("e"), derive.Var("e_1"), derive.Var("e_2")
	stmt, stmt1, stmt2   = derive.Var("s"), derive.Var("s_1"), derive.Var("s_2")
	rest, inner          = derive.Var("s\u0304"), derive.Var("r\u0304")
	overN                = derive.NewRange("i", "n")
)

func commas(element *derive.Term) *derive.Term { return overN.Each(side.Commas, element) }

func hasType(expression, typ *derive.Term) *derive.Term {
	return HasType.New(sigma, gamma, expression, typ)
}

func statementsOK(context, statements *derive.Term) *derive.Term {
	return StatementsOK.New(sigma, context, rho, statements)
}

func lookup(b *derive.Bindings, context, name *derive.Term) *derive.Term {
	return Lookup(b.Get(context).Context(), b.Get(name))
}
