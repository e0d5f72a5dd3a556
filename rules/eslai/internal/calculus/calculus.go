// Package calculus is the type system of ESLAI's language as data. The paper, by Daiqui,
// Gaspes, Ebsker and Lavatelli (1988), gives an algorithm; these are the rules that it decides.
package calculus

import (
	"derivo/derive"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/side"
)

// The judgments.
var (
	ProgramOK     = derive.NewJudgment(derive.Program, "{0} ⊢ {1}", derive.Given, derive.Subject)
	DeclarationOK = derive.NewJudgment(derive.Declaration, "{0} ⊢ {1}", derive.Given, derive.Subject, derive.Output)
	Defines       = derive.NewJudgment(derive.Declaration, "{0} ⊢ {1} : {2}", derive.Given, derive.Subject, derive.Result)
	HasType       = derive.NewJudgment(derive.Expression, "{0} ⊢ {1} : {2}", derive.Given, derive.Subject, derive.Result)
	Generalizes   = derive.NewJudgment(derive.Expression, "{0} ⊢ gen({1} : {2}) = {3}", derive.Given, derive.Subject, derive.Given, derive.Result)
)

// Group is a list of functions that call each other.
var Group = derive.NewListForm(derive.ListNotation{Separator: " "})

// The metavariables.
var (
	gamma, gammaAfter         = derive.Var("Γ"), derive.Var("Γ′")
	tau, tau1, tau2           = derive.Var("τ"), derive.Var("τ_1"), derive.Var("τ_2")
	sigma, rho                = derive.Var("σ"), derive.Var("ρ")
	expr, expr1, expr2, expr3 = derive.Var("e"), derive.Var("e_1"), derive.Var("e_2"), derive.Var("e_3")
	name, function, primitive = derive.Var("x"), derive.Var("f"), derive.Var("p")
	annotation, parameters    = derive.Var("a"), derive.Var("xs")
	literal, declaration      = derive.Var("c"), derive.Var("d")
	overN                     = derive.NewRange("i", "n")
)

// Equations has the rules of unification.
var Equations = equations()

var uFunction, uPair, uList = splitting("U-Fun", derive.Say("Two function types", "Dos tipos de función"), syntax.Function, tau1, tau2),
	splitting("U-Pair", derive.Say("Two products", "Dos productos"), syntax.Pair, tau1, tau2),
	splitting("U-List", derive.Say("Two list types", "Dos tipos de lista"), syntax.List, tau)

func splitting(name string, title derive.Message, form *derive.Form, parts ...*derive.Term) *derive.Rule {
	others := []*derive.Term{derive.Var("τ′_1"), derive.Var("τ′_2")}
	if len(parts) == 1 {
		others = []*derive.Term{derive.Var("τ′")}
	}
	judgments := make([]*derive.Term, len(parts))
	for i := range parts {
		judgments[i] = equation.Judgment.New(parts[i], others[i])
	}
	return equation.Splitting(name, title, equation.Judgment.New(form.New(parts...), form.New(others...)), side.Premises(judgments...))
}

func equations() *equation.Rules {
	rules := equation.NewRules("τ")
	byForm := map[*derive.Form]*derive.Rule{syntax.Function: uFunction, syntax.Pair: uPair, syntax.List: uList}
	rules.Split = func(a, b *derive.Term) (*derive.Rule, []*derive.Term, []*derive.Term) {
		if !a.Is(b.Form()) {
			return nil, nil, nil
		}
		return byForm[a.Form()], a.Args(), b.Args()
	}
	return rules
}

// Families returns the groups of rules.
func Families() []derive.FamilyTitle {
	return []derive.FamilyTitle{
		{Family: "D", Title: derive.Say("Programs and definitions", "Programas y definiciones")},
		{Family: "T", Title: derive.Say("Types of expressions", "Tipos de las expresiones")},
		{Family: "I", Title: derive.Say("Instantiation and generalisation", "Instanciación y generalización")},
		equation.Family,
	}
}

// Rules returns every rule.
func Rules() []*derive.Rule {
	return []*derive.Rule{
		DProgram, DAlias, DGroup, DDefun, DVars,
		TConst, TNil, TVar, TIf, TLambda, TApp, TPartial, TPrim, TLet, TAnnot,
		IInst, IPrim, IGen,
		Equations.Same, Equations.Left, Equations.Right, uFunction, uPair, uList,
	}
}
