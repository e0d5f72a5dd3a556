package calculus

// This file has the judgments, and the notation in which the rules are written.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

// The judgments. The paper leaves it to its prose that declarations extend π; here they
// have an output context, so that the verifier can follow π from one to the next.
var (
	ProgramOK  = derive.NewJudgment(derive.Program, "{0} ⊢ {1}", derive.Given, derive.Subject)
	TypeDeclOK = derive.NewJudgment(derive.Declaration, "{0} ⊢_td {1}", derive.Given, derive.Subject, derive.Output)
	MethodOK   = derive.NewJudgment(derive.Declaration, "{0} ⊢_m {1}", derive.Given, derive.Subject, derive.Output)
	BlockOK    = derive.NewJudgment(derive.Auxiliary, "{0} ⊢_mb {1}", derive.Given, derive.Subject)
	VarDeclOK  = derive.NewJudgment(derive.Statement, "{0} ⊢_vd {1}", derive.Given, derive.Subject, derive.Output)
	UsageOK    = derive.NewJudgment(derive.Auxiliary, "{0} ⊢ {1}({2!})", derive.Given, derive.Given, derive.Subject)
	SequenceOK = derive.NewJudgment(derive.Auxiliary, "{0} ⊢_sb {1}", derive.Given, derive.Subject)
	StmtOK     = derive.NewJudgment(derive.Statement, "{0} ⊢_s {1}", derive.Given, derive.Subject)
	HasType    = derive.NewJudgment(derive.Expression, "{0} ⊢_e {1} : {2}", derive.Given, derive.Subject, derive.Result)
	// Equivalent carries π, which the paper does not show, since U-Syn looks synonyms up in it.
	Equivalent = derive.NewJudgment(derive.Auxiliary, "{1} ∼ {2}", derive.Given, derive.Given, derive.Result)
)

// The metavariables.
var (
	pi, piAfter, piStar    = derive.Var("π"), derive.Var("π′"), derive.Var("π*")
	pi1, pi2               = derive.Var("π_1"), derive.Var("π_2")
	theta, chi, rho        = derive.Var("θ"), derive.Var("χ"), derive.Var("ρ")
	chi1, chi2             = derive.Var("χ_1"), derive.Var("χ_2")
	chiPrime, chiSecond    = derive.Var("χ′"), derive.Var("χ″")
	expr, expr1, expr2     = derive.Var("e"), derive.Var("e_1"), derive.Var("e_2")
	stmt, stmt1, stmt2     = derive.Var("s"), derive.Var("s_1"), derive.Var("s_2")
	place, variable        = derive.Var("v"), derive.Var("x")
	typeName, typeParam    = derive.Var("t"), derive.Var("a")
	methodName, fieldName  = derive.Var("f"), derive.Var("f")
	lower, upper, constant = derive.Var("b_1"), derive.Var("b_2"), derive.Var("c")
	overN, overL, overM    = derive.NewRange("i", "n"), derive.NewRange("i", "l"), derive.NewRange("j", "m")
)

// For needed judgments: any type, and any range of indices.
var (
	AnyType  = chi
	AnyRange = rho
)

var setForm = derive.NewListForm(derive.ListNotation{Open: "{", Separator: ", ", Close: "}", Empty: "∅"})

func commas(over *derive.Range, element *derive.Term) *derive.Term {
	return over.Each(syntax.Commas, element)
}

func hasType(expression, typ *derive.Term) *derive.Term { return HasType.New(pi, expression, typ) }
