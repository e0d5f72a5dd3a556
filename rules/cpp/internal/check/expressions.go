package check

// This file applies the rules for expressions.

import (
	"cmp"

	"derivo/derive"
	"derivo/rules/cpp/internal/calculus"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/parse"
)

func (check *checker) expression(e *derive.Term) *derive.Node {
	switch e.Form() {
	case syntax.Name:
		typ, failure := check.typeOfVariable(e)
		return check.typed(calculus.EVar, e, typ).Fail(failure)
	case syntax.IntLiteral:
		return check.typed(calculus.EInt, e, calculus.Int)
	case syntax.DoubleLiteral:
		return check.typed(calculus.EDouble, e, calculus.Double)
	case syntax.StringLiteral:
		return check.typed(check.String, e, calculus.String)
	case syntax.True:
		return check.typed(calculus.ETrue, e, calculus.Bool)
	case syntax.False:
		return check.typed(calculus.EFalse, e, calculus.Bool)
	case syntax.Call:
		return check.call(e)
	case syntax.Assign:
		return check.assignment(e)
	case syntax.PostIncrement:
		return check.step(calculus.EPostInc, e)
	case syntax.PostDecrement:
		return check.step(calculus.EPostDec, e)
	case syntax.PreIncrement:
		return check.step(calculus.EPreInc, e)
	case syntax.PreDecrement:
		return check.step(calculus.EPreDec, e)
	case syntax.And, syntax.Or:
		return check.logic(check.operations[e.Form()], e)
	case parse.Gap:
		return check.slips.Unread(e, check.hasType(e, derive.Unknown))
	}
	return check.operation(check.operations[e.Form()], e)
}

func (check *checker) hasType(e, typ *derive.Term) *derive.Term {
	return calculus.HasType.New(check.signature.Term(), check.scope.Term(), e, typ)
}

// typed concludes that an expression has a type.
func (check *checker) typed(rule *derive.Rule, e, typ *derive.Term, premises ...*derive.Node) *derive.Node {
	return rule.Apply(check.hasType(e, typ), premises...)
}

// demand derives an expression where a type is needed, and reports whether it has that type.
func (check *checker) demand(e, needed *derive.Term) (*derive.Node, bool) {
	node := check.widened(check.expression(e), needed)
	return node, derive.Fits(node.Type(), needed)
}

// widened applies E-Widen, if the language has it and that gives the needed type.
func (check *checker) widened(node *derive.Node, needed *derive.Term) *derive.Node {
	if check.Widen == nil || !needed.Is(syntax.Double) || !node.Type().Is(syntax.Int) {
		return node
	}
	return check.typed(check.Widen, node.Subject(), calculus.Double, node)
}

// typeOfVariable returns Γ(x), or else the reason why there is none.
func (check *checker) typeOfVariable(x *derive.Term) (*derive.Term, *derive.Failure) {
	if !x.Is(syntax.Name) {
		return derive.Unknown, notAVariable(x)
	}
	if entry := calculus.Lookup(check.scope, x); entry != nil {
		return entry.Arg(1), nil
	}
	return derive.Unknown, check.undeclaredVariable(x)
}

func (check *checker) assignment(e *derive.Term) *derive.Node {
	typ, failure := check.typeOfVariable(e.Arg(0))
	value, fits := check.demand(e.Arg(1), typ)
	if !fits {
		failure = check.wrongValue(e.Arg(0), typ, value)
	}
	return check.typed(calculus.EAssign, e, blame.Unless(!fits, typ), value).Fail(failure)
}

// step applies one of the four rules for ++ and --.
func (check *checker) step(rule *derive.Rule, e *derive.Term) *derive.Node {
	typ, failure := check.typeOfVariable(e.Arg(0))
	if !typ.IsUnknown() && !calculus.Numbers.Has(typ) {
		failure = notSteppable(e.Arg(0), typ)
	}
	return check.typed(rule, e, blame.Unless(failure != nil, typ)).Fail(failure)
}

func (check *checker) call(e *derive.Term) *derive.Node {
	name, arguments := e.Arg(0), e.Arg(1).Args()
	var failures []*derive.Failure
	typ, entry := derive.Unknown, calculus.Lookup(check.signature, name)
	switch {
	case entry == nil:
		failures = append(failures, check.undefinedFunction(name))
	case !entry.Arg(1).IsUnknown() && len(entry.Arg(1).Arg(0).Args()) != len(arguments):
		failures = append(failures, wrongArity(e, entry))
	default:
		typ = entry.Arg(1)
	}
	premises := make([]*derive.Node, len(arguments))
	for i, argument := range arguments {
		var fits bool
		if premises[i], fits = check.demand(argument, typ.Arg(0).Arg(i)); !fits {
			failures = append(failures, check.wrongArgument(name, i, typ.Arg(0).Arg(i), premises[i]))
		}
	}
	return check.typed(calculus.ECall, e, blame.Unless(failures != nil, typ.Arg(1)), premises...).Fail(failures...)
}

// logic applies E-And or E-Or.
func (check *checker) logic(op *calculus.Operation, e *derive.Term) *derive.Node {
	var failures []*derive.Failure
	premises := make([]*derive.Node, len(e.Args()))
	for i, operand := range e.Args() {
		var fits bool
		if premises[i], fits = check.demand(operand, calculus.Bool); !fits {
			failures = append(failures, check.notATruthValue(op, i, premises[i]))
		}
	}
	return check.typed(op.Rule, e, blame.Unless(failures != nil, op.Result), premises...).Fail(failures...)
}

// operation applies the rule for an operator whose operands share a type α.
func (check *checker) operation(op *calculus.Operation, e *derive.Term) *derive.Node {
	left, right := check.expression(e.Arg(0)), check.expression(e.Arg(1))
	left, right = check.widened(left, right.Type()), check.widened(right, left.Type())
	var failure *derive.Failure
	if !takes(op, left) || !takes(op, right) || !derive.Fits(left.Type(), right.Type()) {
		failure = check.wrongOperands(op, left, right)
	}
	// Beside an unknown operand, an int may yet be meant as a double.
	typ := cmp.Or(op.Result, blame.Unless(right.Type().IsUnknown(), left.Type()))
	return check.typed(op.Rule, e, blame.Unless(failure != nil, typ), left, right).Fail(failure)
}

func takes(op *calculus.Operation, operand *derive.Node) bool {
	return operand.Type().IsUnknown() || op.Class.Has(operand.Type())
}
