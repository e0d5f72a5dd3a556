package check

// This file applies the published rules for ranges and their bounds.

import (
	"strconv"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

func (published) indexRange(r typeReader, written *derive.Term) *derive.Node {
	before := r.pi()
	lower := r.bound(written.Arg(0))
	upper := r.bound(written.Arg(1))
	rule, index := r.rangeRule(written, lower.Type(), upper.Type())
	var failure *derive.Failure
	switch order, ordered := calculus.CompareBounds(r.scope, written.Arg(0), written.Arg(1)); {
	case rule == calculus.MRangeOne || rule == calculus.MRangeFresh:
		r.scope = r.scope.Extend(calculus.RetypedBounds(r.scope, index, lower.Type(), upper.Type())...)
	case !derive.Fits(lower.Type(), upper.Type()):
		failure = r.once(r.mixedBounds(lower, upper))
	case ordered && order > 0:
		failure = r.once(emptyRange(calculus.NotEmpty, written))
	}
	unsure := failure != nil || lower.Type().IsUnknown() || upper.Type().IsUnknown()
	typed := blame.Unless(unsure, calculus.TypedRange.New(index, written.Arg(0), written.Arg(1)).At(written.Span()))
	return rule.Apply(r.rules.Judge(r.rules.Range, before, written, typed, r.pi()), lower, upper).Fail(failure)
}

// rangeRule returns the rule for a range whose bounds have these types, and its index type.
func (r typeReader) rangeRule(written, lower, upper *derive.Term) (*derive.Rule, *derive.Term) {
	isFixed := !calculus.IsBoundVariable(r.scope, written.Arg(0)) && !calculus.IsBoundVariable(r.scope, written.Arg(1))
	lowerIsOpen, upperIsOpen := lower.Is(calculus.IndexVar), upper.Is(calculus.IndexVar)
	switch {
	case isFixed || r.rules == calculus.InDeclarations:
		return r.rules.RangeFixed, lower
	case r.rules == calculus.InBodies:
		return calculus.BRangeVar, lower
	case lowerIsOpen && !upperIsOpen:
		return calculus.MRangeOne, upper
	case upperIsOpen && !lowerIsOpen:
		return calculus.MRangeOne, lower
	case lowerIsOpen && !derive.Fits(lower, upper):
		return calculus.MRangeFresh, r.freshIndexType()
	}
	return calculus.MRangeInferred, lower
}

func (r typeReader) freshIndexType() *derive.Term {
	r.method.indexTypes++
	return calculus.IndexVar.Atom("Z_" + strconv.Itoa(r.method.indexTypes))
}

func (r typeReader) bound(bound *derive.Term) *derive.Node {
	before := r.pi()
	conclude := func(rule *derive.Rule, typ *derive.Term) *derive.Node {
		return rule.Apply(r.rules.Judge(r.rules.Bound, before, bound, typ, r.pi()))
	}
	enumeration, variable := r.lookup(calculus.Constants, bound), r.lookup(calculus.Variables, bound)
	switch {
	case bound.Is(syntax.IntLiteral):
		return conclude(r.rules.BoundInt, calculus.Int)
	case bound.Is(syntax.CharLiteral):
		return conclude(r.rules.BoundChar, calculus.Char)
	case !bound.Is(syntax.Name):
		failure := r.once(notABound(bound))
		r.doubt(bound, failure)
		return conclude(r.rules.BoundInt, derive.Unknown).Fail(failure)
	case enumeration != nil:
		return conclude(r.rules.BoundConst, calculus.EnumType(r.scope, enumeration))
	case r.rules == calculus.InDeclarations:
		return conclude(r.rules.BoundConst, derive.Unknown).Fail(r.undeclared(calculus.Constants, bound, r.variableBoundInDeclaration(bound)))
	case r.rules == calculus.InHeaders && variable != nil:
		return conclude(calculus.MBoundKnown, variable.Arg(1))
	case r.rules == calculus.InHeaders:
		typ := r.freshIndexType()
		r.scope = r.scope.Extend(calculus.BoundVar.New(bound, typ).At(bound.Span()))
		return conclude(calculus.MBoundFresh, typ)
	case variable != nil && variable.Is(calculus.BoundVar):
		return conclude(calculus.BBoundVar, variable.Arg(1))
	}
	failure := r.undeclared(calculus.Variables, bound, r.notABoundVariable(bound))
	r.doubt(bound, failure)
	return conclude(calculus.BBoundVar, derive.Unknown).Fail(failure)
}
