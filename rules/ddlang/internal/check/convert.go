package check

// This file applies TC-Sub and the U rules, each only where it is needed.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

// convert derives a type for an expression that the solver has found able to take it.
func (check *checker) convert(node *derive.Node, needed *derive.Term) *derive.Node {
	switch from, to := check.shape(node.Type()), check.shape(needed); {
	case isNumber(from) && isNumber(to) && rank(from) < rank(to):
		node = check.typed(check.system.Sub, node.Subject(), to.Form().New(), check.respell(node, from))
	case isNumber(from) && isNumber(to) && rank(from) > rank(to):
		node = check.typed(check.system.Narrow, node.Subject(), calculus.Nat, check.respell(node, from)).Fail(check.narrowed(node))
	case check.system.LooseBounds && !check.method.solver.isEquivalent(node.Type(), needed):
		return node // its bounds only agree with those needed, which the rule below has to allow
	}
	return check.respell(node, needed)
}

// respell applies U-Conv, unless the types are the same already.
func (check *checker) respell(node *derive.Node, needed *derive.Term) *derive.Node {
	// A synonym with a broken definition fits everything only once it is unfolded.
	found := node.Type()
	if hidesUnknown := !found.IsUnknown() && check.shape(found).IsUnknown(); derive.Fits(found, needed) && (!hidesUnknown || !needed.IsUnknown()) {
		return node
	}
	proof := equivalence{check.scope, check.method.solver, node.Span}.prove(found, needed)
	return check.typed(calculus.UConv, node.Subject(), needed, node, proof)
}

// An equivalence derives χ ∼ χ′ on behalf of the expression at a span.
type equivalence struct {
	scope  *derive.Context
	solver *solver
	span   source.Span
}

func (e equivalence) conclude(rule *derive.Rule, a, b *derive.Term, premises ...*derive.Node) *derive.Node {
	const cost = 8 // of a node, in symbols
	e.solver.work.Steps(cost)
	node := rule.Apply(calculus.Equivalent.New(e.scope.Term(), a, b), premises...)
	node.Span = e.span
	return node
}

// prove takes types that are known to be equivalent.
func (e equivalence) prove(a, b *derive.Term) *derive.Node {
	switch {
	case b.IsUnknown() && e.declaredAt(a) >= 0:
		return e.conclude(calculus.USyn, a, b)
	case derive.Fits(a, b):
		return e.conclude(calculus.URefl, a, b)
	case a.Is(syntax.Named) && b.Is(syntax.Named) && derive.Fits(a.Arg(0), b.Arg(0)) && e.solver.isEquivalent(a.Arg(1), b.Arg(1)):
		premises := make([]*derive.Node, len(a.Arg(1).Args()))
		for i := range premises {
			premises[i] = e.prove(a.Arg(1).Arg(i), b.Arg(1).Arg(i))
		}
		return e.conclude(calculus.UNamed, a, b, premises...)
	case e.declaredAt(b) > e.declaredAt(a):
		// The later synonym goes first, since it may be defined by the earlier one.
		return e.conclude(calculus.USym, a, b, e.prove(b, a))
	case e.declaredAt(a) >= 0:
		definition := e.solver.settle(calculus.Unfold(e.scope, a)) // which holds it to the limit
		if derive.Fits(definition, b) {
			return e.conclude(calculus.USyn, a, b)
		}
		return e.conclude(calculus.UTrans, a, b, e.conclude(calculus.USyn, a, definition), e.prove(definition, b))
	case a.Is(syntax.Pointer):
		return e.conclude(calculus.UPointer, a, b, e.prove(a.Arg(0), b.Arg(0)))
	}
	return e.conclude(calculus.UArray, a, b, e.prove(a.Arg(1), b.Arg(1)))
}

// declaredAt returns the offset of a synonym's declaration, or -1 for any other type.
func (e equivalence) declaredAt(typ *derive.Term) int {
	if calculus.Unfold(e.scope, typ) == nil {
		return -1
	}
	return calculus.Lookup(e.scope, calculus.Types, typ.Arg(0)).Span().Start()
}
