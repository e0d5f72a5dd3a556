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
	case syntax.IntLiteral, syntax.RealLiteral, syntax.BoolLiteral, syntax.CharLiteral:
		return check.axiom(calculus.TCConst, e, calculus.LiteralTypes[e.Form()])
	case syntax.StringLiteral:
		return check.axiom(calculus.TCConst, e, derive.Unknown, stringLiteral(e))
	case syntax.Infinity:
		return check.axiom(calculus.TCInf, e, calculus.Int)
	case syntax.Null:
		return check.axiom(calculus.TCNull, e, syntax.Pointer.New(check.method.solver.Fresh()))
	case syntax.Name:
		return check.name(e)
	case syntax.Deref:
		return check.deref(e)
	case syntax.Field:
		return check.field(e)
	case syntax.Index:
		return check.index(e)
	case syntax.Negate:
		return check.uniform(calculus.TCNeg, e, check.method.solver.number(), e.Arg(0))
	case syntax.Not:
		return check.uniform(calculus.TCNot, e, calculus.Bool, e.Arg(0))
	case syntax.Binary:
		return check.binary(e)
	case syntax.FunCall:
		return check.functionCall(e)
	}
	return operand{derive.Unknown, func() *derive.Node { return check.unread(calculus.HasType.New(check.pi(), e, derive.Unknown)) }}
}

// name applies TC-Var, TC-FunVar, TC-ProcVar or TC-Enum.
func (check *checker) name(name *derive.Term) operand {
	variable, enumeration := check.lookup(calculus.Variables, name), check.lookup(calculus.Constants, name)
	switch {
	case variable == nil && enumeration == nil:
		return check.axiom(calculus.TCVar, name, derive.Unknown, check.undeclaredVariable(name))
	case variable == nil:
		return check.axiom(calculus.TCEnum, name, calculus.EnumType(enumeration))
	case variable.Is(syntax.Argument), variable.Is(syntax.Result):
		return check.axiom(calculus.TCFunVar, name, variable.Arg(1))
	case variable.Is(syntax.Parameter):
		return check.axiom(calculus.TCProcVar, name, variable.Arg(1))
	}
	return check.axiom(calculus.TCVar, name, variable.Arg(1))
}

func (check *checker) deref(e *derive.Term) operand {
	pointer := check.demandShape(check.infer(e.Arg(0)), syntax.Pointer)
	typ := blame.Unless(!pointer.met, pointer.typ.Arg(0))
	return operand{typ, func() *derive.Node {
		premise := pointer.prove()
		node := check.typed(calculus.TCDeref, e, typ, premise)
		if !pointer.met {
			node.Fail(check.notAPointer(premise))
		}
		return node
	}}
}

func (check *checker) field(e *derive.Term) operand {
	tuple := check.demandShape(check.infer(e.Arg(0)), syntax.Named)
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
			node.Fail(check.notATuple(premise, e.Arg(1)))
		case !found:
			node.Fail(check.noSuchField(premise, e.Arg(1)))
		}
		return node
	}}
}

func (check *checker) index(e *derive.Term) operand {
	indices := e.Arg(1).Args()
	array := check.demandShape(check.infer(e.Arg(0)), syntax.Array)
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
			}
		}
		return node
	}}
}

func (check *checker) binary(e *derive.Term) operand {
	left, right := e.Arg(0), e.Arg(2)
	switch e.Arg(1).Form() {
	case syntax.And, syntax.Or:
		return check.uniform(calculus.TCLogic, e, calculus.Bool, left, right)
	case syntax.Equal, syntax.NotEqual:
		return check.comparison(calculus.TCEq, e, nil)
	case syntax.Less, syntax.Greater, syntax.LessEqual, syntax.GreaterEqual:
		return check.comparison(calculus.TCOrd, e, calculus.IsOrdered)
	}
	return check.uniform(calculus.TCArith, e, check.method.solver.number(), left, right)
}

// uniform applies a rule whose operands and result all have one type.
func (check *checker) uniform(rule *derive.Rule, e, common *derive.Term, parts ...*derive.Term) operand {
	operands := make([]demanded, len(parts))
	for i, part := range parts {
		operands[i] = check.demand(check.infer(part), common)
	}
	isPower := e.Arg(1).Is(syntax.Power)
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
func (check *checker) comparison(rule *derive.Rule, e *derive.Term, class func(*derive.Context, *derive.Term) bool) operand {
	operands := check.alike(check.infer(e.Arg(0)), check.infer(e.Arg(2)), class)
	typ := blame.Unless(!operands.agree || !operands.inClass, calculus.Bool)
	return operand{typ, func() *derive.Node {
		left, right := operands.prove()
		node := check.typed(rule, e, typ, left, right)
		if !operands.agree {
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
