package check

// This file applies the rules for expressions, except calls.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

// infer is the first pass over an expression.
func (check *checker) infer(e *derive.Term) operand {
	switch e.Form() {
	case syntax.IntLiteral, syntax.RealLiteral, syntax.BoolLiteral, syntax.CharLiteral, syntax.StringLiteral:
		return check.literal(e)
	case syntax.Infinity:
		return check.axiom(check.system.Inf, e, check.system.Numbers[0])
	case syntax.Null:
		return check.axiom(calculus.TCNull, e, syntax.Pointer.New(check.method.solver.Fresh()))
	case syntax.Getenv:
		return check.axiom(calculus.TCGetenv, e, e.Arg(1))
	case syntax.Name:
		return check.name(e)
	case syntax.Deref:
		return check.deref(e)
	case syntax.Field:
		return check.field(e)
	case syntax.Index:
		return check.index(e)
	case syntax.Negate:
		return check.uniform(check.system.Neg, e, check.method.solver.signed(), check.infer(e.Arg(0)))
	case syntax.Not:
		return check.uniform(calculus.TCNot, e, calculus.Bool, check.infer(e.Arg(0)))
	case syntax.Binary:
		return check.binary(e)
	case syntax.FunCall:
		return check.functionCall(e)
	}
	return operand{derive.Unknown, func() *derive.Node { return check.unread(calculus.HasType.New(check.pi(), e, derive.Unknown)) }}
}

func (check *checker) inferAll(expressions []*derive.Term) []operand {
	operands := make([]operand, len(expressions))
	for i, e := range expressions {
		operands[i] = check.infer(e)
	}
	return operands
}

func (check *checker) literal(e *derive.Term) operand {
	if typ := check.system.Literals[e.Form()]; typ != nil {
		return check.axiom(check.system.Const, e, typ)
	}
	return check.axiom(check.system.Const, e, derive.Unknown, stringLiteral(e))
}

// name applies TC-Var, TC-FunVar, TC-ProcVar, TC-Enum or TC-Given.
func (check *checker) name(name *derive.Term) operand {
	variable, enumeration := check.lookup(calculus.Variables, name), check.lookup(calculus.Constants, name)
	switch given := check.lookup(calculus.Givens, name); {
	case variable == nil && enumeration == nil && given != nil:
		return check.axiom(calculus.TCGiven, name, calculus.Nat, takenAsGiven(name, given))
	case variable == nil && enumeration == nil:
		return check.axiom(calculus.TCVar, name, derive.Unknown, check.undeclaredVariable(name))
	case variable == nil:
		return check.axiom(calculus.TCEnum, name, calculus.EnumType(check.scope, enumeration))
	case variable.Is(syntax.Argument), variable.Is(syntax.Result):
		return check.axiom(calculus.TCFunVar, name, variable.Arg(1))
	case variable.Is(syntax.Parameter):
		return check.axiom(calculus.TCProcVar, name, variable.Arg(1))
	}
	return check.axiom(calculus.TCVar, name, variable.Arg(1))
}

func (check *checker) deref(e *derive.Term) operand {
	x := check.infer(e.Arg(0))
	if check.isUndecided(x) {
		return check.laterTarget(x)
	}
	pointer := check.demandShape(x, syntax.Pointer)
	typ := blame.Unless(!pointer.met, pointer.typ.Arg(0))
	return operand{typ, func() *derive.Node {
		premise := pointer.prove()
		node := check.typed(calculus.TCDeref, e, typ, premise)
		if !pointer.met {
			node.Fail(check.sameIdea(check.notFollowable(premise)))
		}
		return node
	}}
}

func (check *checker) field(e *derive.Term) operand {
	x := check.infer(e.Arg(0))
	if check.isUndecided(x) {
		return check.laterField(x, e.Arg(1))
	}
	tuple := check.demandShape(x, syntax.Named)
	typ, found := derive.Unknown, true
	if tuple.met && !tuple.typ.IsUnknown() {
		typ = calculus.FieldType(check.scope, tuple.typ, e.Arg(1))
		found = typ != nil
		typ = blame.Unless(!found, typ)
	}
	return operand{typ, func() *derive.Node {
		premise := tuple.prove()
		check.explainGrouping(e, premise)
		node := check.typed(calculus.TCField, e, typ, premise)
		switch {
		case !tuple.met:
			node.Fail(check.sameIdea(check.notATuple(premise, e.Arg(1))))
		case !found:
			node.Fail(check.sameIdea(check.noSuchField(premise, e.Arg(1))))
		}
		return node
	}}
}

// index applies TC-Index to each pair of brackets or, if the rule set can, to several at once.
func (check *checker) index(e *derive.Term) operand {
	var selections []*derive.Term
	for ; e.Is(syntax.Index); e = e.Arg(0) {
		selections = append(selections, e)
	}
	slices.Reverse(selections)
	x := check.infer(e)
	for len(selections) > 0 {
		indices, taken := slices.Clone(selections[0].Arg(1).Args()), 1
		array := check.shape(x.typ)
		for ; array.Is(syntax.Array) && len(indices) < len(array.Arg(0).Args()) && taken < len(selections); taken++ {
			indices = append(indices, selections[taken].Arg(1).Args()...)
		}
		if check.system.IndexEach == nil || taken == 1 || len(indices) != len(array.Arg(0).Args()) {
			x, selections = check.element(selections[0], x), selections[1:]
			continue
		}
		written := selections[taken-1]
		joined := check.element(syntax.Index.NewAt(written.Span(), selections[0].Arg(0), syntax.Commas.New(indices...)), x)
		x, selections = operand{joined.typ, func() *derive.Node { return check.typed(check.system.IndexEach, written, joined.typ, joined.prove()) }}, selections[taken:]
	}
	return x
}

func (check *checker) element(e *derive.Term, indexed operand) operand {
	indices := e.Arg(1).Args()
	if check.isUndecided(indexed) {
		return check.laterElement(indexed, check.inferAll(indices))
	}
	array := check.demandShape(indexed, syntax.Array)
	array.met = array.met && (array.typ.IsUnknown() || len(array.typ.Arg(0).Args()) == len(indices))
	shape := blame.Unless(!array.met, array.typ)
	operands := []demanded{array}
	for i, index := range indices {
		operands = append(operands, check.demand(check.infer(index), shape.Arg(0).Arg(i).Arg(0)))
	}
	typ := blame.Unless(!allMet(operands), shape.Arg(1))
	return operand{typ, func() *derive.Node {
		premises := proveAll(operands)
		check.explainGrouping(e, premises[0])
		node := check.typed(calculus.TCIndex, e, typ, premises...)
		if !array.met {
			node.Fail(check.notIndexable(premises[0], len(indices)))
		}
		for i, index := range operands[1:] {
			if !index.met {
				node.Fail(check.wrongIndex(premises, i))
			} else if array.met {
				node.Fail(check.dialect.indexRemark(check, indices[i], premises[0].Type().Arg(0).Arg(i)))
			}
		}
		return node
	}}
}

func (check *checker) binary(e *derive.Term) operand {
	left, sign, right := check.infer(e.Arg(0)), e.Arg(1), check.infer(e.Arg(2))
	switch sign.Form() {
	case syntax.And, syntax.Or:
		return check.uniform(check.system.Logic, e, calculus.Bool, left, right)
	case syntax.Equal, syntax.NotEqual:
		return check.comparison(calculus.TCEq, e, check.alike(left, right, nil))
	case syntax.Less, syntax.Greater, syntax.LessEqual, syntax.GreaterEqual:
		return check.comparison(check.system.Ord, e, check.alike(left, right, check.system.IsOrdered))
	}
	if hasPowers := check.system.Arith != calculus.TCArith; hasPowers && sign.Is(syntax.Power) && (check.shape(left.typ).Is(syntax.Bool) || check.shape(right.typ).Is(syntax.Bool)) {
		conjunction := check.uniform(check.system.Logic, e, calculus.Bool, left, right)
		return operand{conjunction.typ, func() *derive.Node { return conjunction.prove().Fail(warning(sign, syntax.AyedWrites("∧", "^"))) }}
	}
	if isNumber(left.typ) && left.typ.Is(right.typ.Form()) { // as most are, and then there is nothing to solve
		return check.uniform(check.system.Arith, e, left.typ.Form().New(), left, right)
	}
	return check.uniform(check.system.Arith, e, check.method.solver.number(), left, right)
}

// uniform applies a rule whose operands and result all have one type.
func (check *checker) uniform(rule *derive.Rule, e, common *derive.Term, parts ...operand) operand {
	operands := make([]demanded, len(parts))
	for i, part := range parts {
		operands[i] = check.demand(part, common)
	}
	isPower := rule == calculus.TCArith && e.Arg(1).Is(syntax.Power)
	typ := blame.Unless(isPower || !allMet(operands), common)
	return operand{typ, func() *derive.Node {
		premises := proveAll(operands)
		node := check.typed(rule, e, typ, premises...)
		if isPower {
			node.Fail(powerOperator(e.Arg(1)))
		}
		if !allMet(operands) {
			node.Fail(blame.Because(check.wrongOperands(e, check.settle(common), premises, operands), node.Failures...))
		}
		return node
	}}
}

// comparison applies TC-Eq or TC-Ord.
func (check *checker) comparison(rule *derive.Rule, e *derive.Term, operands pair) operand {
	typ := blame.Unless(!operands.agree || !operands.inClass, calculus.Bool)
	return operand{typ, func() *derive.Node {
		left, right := operands.prove()
		rule, same := rule, operands.agree && derive.Fits(left.Type(), right.Type())
		if rule == calculus.TCEq && operands.agree && !same {
			rule, same = calculus.TCEqArray, true
		}
		node := check.typed(rule, e, typ, left, right)
		if !same {
			node.Fail(check.incomparable(left, right))
		}
		if !operands.inClass {
			node.Fail(blame.Because(check.unordered(e, left, right), node.Failures...))
		}
		return node
	}}
}

func allMet(operands []demanded) bool {
	return !slices.ContainsFunc(operands, func(x demanded) bool { return !x.met })
}

func proveAll(operands []demanded) []*derive.Node {
	nodes := make([]*derive.Node, len(operands))
	for i, x := range operands {
		nodes[i] = x.prove()
	}
	return nodes
}
