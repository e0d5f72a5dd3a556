// Package calculus is the type system of ΔΔLang as data: its judgments, its rules, and the
// functions that their side conditions mention.
//
// The rules are Matias Gobbi's ("Semántica", 2020). This package must not import the
// checker: the verifier is only a second opinion if no side condition can call the first.
package calculus

import "derivo/derive"

// Families returns the groups of rules.
func Families() []derive.FamilyTitle {
	return []derive.FamilyTitle{
		{Family: "DT", Title: derive.Say("Type declarations", "Declaraciones de tipos")},
		{Family: "M", Title: derive.Say("Programs and method headers", "Programas y prototipos de métodos")},
		{Family: "B", Title: derive.Say("Blocks, statements and the use of variables", "Bloques, sentencias y uso de variables")},
		{Family: "TC", Title: derive.Say("Expressions", "Expresiones")},
		{Family: "U", Title: derive.Say("Equivalence of types", "Unificación de tipos")},
	}
}

// A System names those parts of the type system in which the two rule sets differ. The
// checker takes all the other rules straight from this package.
type System struct {
	Rules []*derive.Rule

	Numbers  []*derive.Term // each widens to the next
	Literals map[*derive.Form]*derive.Term

	InDeclarations, InHeaders, InBodies *TypeRules
	FunctionCall, ProcedureCall         *CallRule
	Phis                                Phis

	Const, Inf, Arith, Neg, Logic, Ord, Sub *derive.Rule
	Block, ForTo, ForDownto, ForIn          *derive.Rule
	Narrow, IndexEach, ForEach              *derive.Rule // nil if there is no such rule

	Ordered    *derive.Condition
	IsOrdered  func(*derive.Context, *derive.Term) bool
	NewCounter *derive.Condition // nil if a loop variable may hide another
	// LooseBounds says that two bounds conflict only if both are constants.
	LooseBounds bool
}

// Published is the type system of the paper.
var Published = &System{
	Rules: publishedRules(), Numbers: []*derive.Term{Int, Real}, Literals: publishedLiterals,
	InDeclarations: InDeclarations, InHeaders: InHeaders, InBodies: InBodies,
	FunctionCall: FunctionCall, ProcedureCall: ProcedureCall, Phis: publishedPhis,
	Const: TCConst, Inf: TCInf, Arith: TCArith, Neg: TCNeg, Logic: TCLogic, Ord: TCOrd, Sub: TCSub,
	Block: BBlock, ForTo: BForTo, ForDownto: BForDownto, ForIn: BForIn,
	Ordered: Ordered, IsOrdered: IsOrdered, NewCounter: NewCounter,
}

// publishedRules returns every rule, in the paper's order.
func publishedRules() []*derive.Rule {
	dt, m, b := InDeclarations, InHeaders, InBodies
	return []*derive.Rule{
		dt.Basic, dt.Pointer, dt.Array, dt.TypeVar, dt.Named, dt.RangeFixed, dt.BoundInt, dt.BoundChar, dt.BoundConst,
		DTEnum, DTSyn, DTTuple, DTRec,

		MProgram, MFun, MProc, m.Basic, m.Pointer, m.Array, m.TypeVar, m.Named, m.BoundInt, m.BoundChar, m.BoundConst,
		MBoundKnown, MBoundFresh, m.RangeFixed, MRangeInferred, MRangeOne, MRangeFresh,

		BVar, b.Basic, b.Pointer, b.Array, b.TypeVar, b.Named, b.BoundInt, b.BoundChar, b.BoundConst, BBoundVar,
		b.RangeFixed, BRangeVar, BBlock, BSeq, BSkip, BAssign, ProcedureCall.Rule, BAlloc, BFree, BWhile, BIf, BForTo, BForDownto, BForIn,

		PhiUsed.Rule, PhiLocals.Rule, PhiBounds.Rule, PhiArgs.Rule, PhiResult.Rule, PhiIn.Rule, PhiOut.Rule, PhiInOut.Rule,

		TCConst, TCEnum, TCInf, TCNull, TCVar, TCFunVar, TCProcVar, TCDeref, TCField, TCIndex,
		TCArith, TCLogic, TCNeg, TCNot, TCEq, TCOrd, FunctionCall.Rule, TCSub,

		URefl, USym, UTrans, UConv, UPointer, UArray, UNamed, USyn,
	}
}
