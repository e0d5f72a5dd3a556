package calculus

// This file is the whole difference between dd, the published type system, and ayed, the one that
// the course teaches. The other files named ayed_* have the rules that it brings in.

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

// Ayed returns the type system as the course teaches it.
var Ayed = sync.OnceValue(func() *System {
	s := *Published

	s.Numbers, s.Literals = []*derive.Term{Nat, Int, Real}, maps.Clone(s.Literals)
	s.Literals[syntax.IntLiteral], s.Literals[syntax.StringLiteral] = Nat, String
	s.Const, s.Inf, s.Sub, s.Narrow = ayedConst(s.Literals), ayedInf, ayedSub, tcNarrow
	s.Arith, s.Neg, s.Logic = ayedArith, ayedNeg, ayedLogic
	s.Ord, s.Ordered, s.IsOrdered = ayedOrd, ayedOrdered, isOrderedInAyed

	s.LooseBounds, s.IndexEach = true, tcIndexEach
	s.InDeclarations, s.InHeaders, s.InBodies = ayedTypes(InDeclarations), ayedTypes(InHeaders), ayedTypes(InBodies)
	s.FunctionCall, s.ProcedureCall = ayedCall(FunctionCall), ayedCall(ProcedureCall)

	s.NewCounter, s.ForEach = nil, bForEach
	s.ForTo, s.ForDownto, s.ForIn = hidingLoop(BForTo), hidingLoop(BForDownto), hidingLoop(BForIn)

	s.Phis = ayedPhis
	s.Block = revised(BBlock, BBlock.Explanation, HasStatement, allOfPhi(s.Phis))

	s.Rules = amended(s.Rules,
		// The bounds of a range are expressions, and any tuple may point to itself.
		[]string{"DT-Bound", "M-Bound", "B-Bound", "M-Range", "B-Range", "DT-Rec"},
		AyedEnum, AyedSyn, AyedTuple, s.InDeclarations.Basic, s.InDeclarations.RangeFixed,
		AyedProgram, AyedFun, AyedProc, s.InHeaders.Basic, s.InHeaders.RangeFixed,
		MFunHeader, MProcHeader, MSpec, MImplement, MConstant, MScript, MNotes,
		s.InBodies.Basic, s.InBodies.RangeFixed, s.Block, s.ProcedureCall.Rule, s.ForTo, s.ForDownto, s.ForIn, s.ForEach, BGuards, BAssignArray,
		s.Phis.Used.Rule, s.Phis.Locals.Rule, s.Phis.Args.Rule, s.Phis.In.Rule, s.Phis.Out.Rule, s.Phis.InOut.Rule,
		s.Const, s.Inf, s.Arith, s.Logic, s.Neg, s.Ord, s.FunctionCall.Rule, s.Sub, s.Narrow, s.IndexEach, TCGiven, TCGetenv, TCEqArray)
	return &s
})

// amended drops the rules whose names start in certain ways. Each of the others takes the
// place of its namesake, or joins the end of its family.
func amended(rules []*derive.Rule, dropped []string, others ...*derive.Rule) []*derive.Rule {
	rules = slices.DeleteFunc(slices.Clone(rules), func(rule *derive.Rule) bool {
		return slices.ContainsFunc(dropped, func(start string) bool { return strings.HasPrefix(rule.Name, start) })
	})
	for _, other := range others {
		if i := slices.IndexFunc(rules, func(rule *derive.Rule) bool { return rule.Name == other.Name }); i >= 0 {
			rules[i] = other
			continue
		}
		end := len(rules)
		for rules[end-1].Family() != other.Family() {
			end--
		}
		rules = slices.Insert(rules, end, other)
	}
	return rules
}

// revised returns a rule with other side conditions.
func revised(rule *derive.Rule, explanation derive.Message, conditions ...*derive.Condition) *derive.Rule {
	changed := *rule
	changed.Explanation, changed.Conditions = explanation, conditions
	return &changed
}
