// Package calculus is the type system of EOPL's checked language as data. The rules follow
// the slides of Carlos Andrés Delgado and Carlos Alberto Ramírez (2021).
package calculus

import (
	"slices"

	"derivo/derive"
	"derivo/rules/eopl/internal/syntax"
	"derivo/rules/internal/equation"
)

// The judgments.
var (
	HasType = derive.NewJudgment(derive.Expression, "{0} ⊢ {1} : {2}", derive.Given, derive.Subject, derive.Result)
	ProcOK  = derive.NewJudgment(derive.Declaration, "{0} ⊢ {1} : {2}", derive.Given, derive.Subject, derive.Result)
)

// Variable is the one kind of entry: a name and its type.
var Variable = derive.NewForm("{0} : {1}")

// Empty is the context in which a program starts.
var Empty = derive.NewContext("Γ", func(entry *derive.Term) []derive.Key { return []derive.Key{{Name: entry.Arg(0).Text()}} })

// Lookup returns the entry for a name, or nil.
func Lookup(context *derive.Context, name *derive.Term) *derive.Term {
	return context.Lookup(derive.Key{Name: name.Text()})
}

// The basic types.
var (
	Int  = syntax.Int.New()
	Bool = syntax.Bool.New()
)

// ProcType returns the type of a procedure.
func ProcType(parameters []*derive.Term, result *derive.Term) *derive.Term {
	return syntax.ProcType.New(syntax.Domain.New(parameters...), result)
}

// The types of the primitives.
var (
	arithmetic = ProcType([]*derive.Term{Int, Int}, Int)
	step       = ProcType([]*derive.Term{Int}, Int)
	test       = ProcType([]*derive.Term{Int}, Bool)
	comparison = ProcType([]*derive.Term{Int, Int}, Bool)
	connective = ProcType([]*derive.Term{Bool, Bool}, Bool)
)

// PrimitiveType returns the type of a primitive, or Unknown for any other term.
func PrimitiveType(primitive *derive.Term) *derive.Term {
	switch primitive.Text() {
	case "+", "-", "*", "/":
		return arithmetic
	case "add1", "sub1":
		return step
	case "zero?":
		return test
	case "<", ">", "<=", ">=", "==":
		return comparison
	case "and":
		return connective
	}
	return derive.Unknown
}

// Equations has the rules of unification.
var Equations = equations()

var uProc = equation.Splitting("U-Proc", derive.Say("Two procedure types", "Dos tipos de procedimiento"),
	equation.Judgment.New(procType(typ), procType(otherType)), []derive.Premise{
		{Judgment: equation.Judgment.New(overN.At(typ), overN.At(otherType)), For: overN},
		{Judgment: equation.Judgment.New(typ, otherType)},
	})

func equations() *equation.Rules {
	rules := equation.NewRules("t")
	parts := func(t *derive.Term) []*derive.Term { return append(slices.Clone(t.Arg(0).Args()), t.Arg(1)) }
	rules.Split = func(a, b *derive.Term) (*derive.Rule, []*derive.Term, []*derive.Term) {
		if !a.Is(syntax.ProcType) || !b.Is(syntax.ProcType) || len(a.Arg(0).Args()) != len(b.Arg(0).Args()) {
			return nil, nil, nil
		}
		return uProc, parts(a), parts(b)
	}
	return rules
}

// Families returns the groups of rules.
func Families() []derive.FamilyTitle {
	return []derive.FamilyTitle{{Family: "T", Title: derive.Say("Types of expressions", "Tipos de las expresiones")}, equation.Family}
}

// Rules returns every rule.
func Rules() []*derive.Rule {
	return []*derive.Rule{
		TNum, TBool, TVar, TIf, TProc, TApp, TPrimApp, TLet, TLetrec, TRecProc,
		Equations.Same, Equations.Left, Equations.Right, uProc,
	}
}
