package calculus

// This file has the judgments, and the notation in which the rules are written.

import (
	"derivo/derive"
	"derivo/rules/newlang/internal/syntax"
)

// The judgments. The paper writes the first four alike; they differ in the size of their phrase.
var (
	ProgramOK = derive.NewJudgment(derive.Program, "{0} ⊢ {1} : notype", derive.Given, derive.Subject)
	DeclOK    = derive.NewJudgment(derive.Declaration, "{0} ⊢ {1} : notype", derive.Given, derive.Subject)
	BodyOK    = derive.NewJudgment(derive.Auxiliary, "{0} ⊢ {1} : notype", derive.Given, derive.Subject)
	StmtOK    = derive.NewJudgment(derive.Statement, "{0} ⊢ {1} : notype", derive.Given, derive.Subject)
	HasType   = derive.NewJudgment(derive.Expression, "{0} ⊢ {1} : {2}", derive.Given, derive.Subject, derive.Result)
)

// The metavariables.
var (
	gamma, gammaInner    = derive.Var("Γ"), derive.Var("Γ′")
	tau, tau1, tau2      = derive.Var("τ"), derive.Var("τ_1"), derive.Var("τ_2")
	alpha, param         = derive.Var("α"), derive.Var("p")
	id, function         = derive.Var("id"), derive.Var("f")
	expr, expr1, expr2   = derive.Var("e"), derive.Var("e_1"), derive.Var("e_2")
	body, body1, body2   = derive.Var("body"), derive.Var("body_1"), derive.Var("body_2")
	decl, stmt           = derive.Var("decl"), derive.Var("stmt")
	op, constant, prompt = derive.Var("op"), derive.Var("c"), derive.Var("prompt")
	overN, overM         = derive.NewRange("i", "n"), derive.NewRange("j", "m")
)

func commas(over *derive.Range, x *derive.Term) *derive.Term {
	return over.Each(syntax.Commas, over.At(x))
}

func all(b *derive.Bindings, over *derive.Range, x *derive.Term) []*derive.Term {
	return b.All(over, over.At(x))
}

func hasType(expression, typ *derive.Term) *derive.Term { return HasType.New(gamma, expression, typ) }

// eachHasType returns the premises Γ ⊢ xᵢ : tᵢ.
func eachHasType(over *derive.Range, x, t *derive.Term) derive.Premise {
	return derive.Premise{Judgment: hasType(over.At(x), over.At(t)), For: over}
}

// listed returns evidence made of several facts, or nil if there are none.
func listed(facts []*derive.Term) *derive.Term {
	if len(facts) == 0 {
		return nil
	}
	return syntax.Commas.New(facts...)
}
