package check

// This file applies the rules for expressions.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/blame"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

func (check *checker) expression(e *derive.Term) *derive.Node {
	switch e.Form() {
	case syntax.Name:
		return check.id(e)
	case syntax.Call:
		return check.call(e)
	case syntax.Unary:
		return check.unary(e)
	case syntax.Binary:
		return check.binary(e)
	}
	if rule := calculus.Constants[e.Form()]; rule != nil {
		return check.typed(rule, e, rule.Conclusion.Part(derive.Result))
	}
	return check.unread(calculus.HasType.New(check.gamma(), e, derive.Unknown))
}

// typed concludes that an expression has a type.
func (check *checker) typed(rule *derive.Rule, e, typ *derive.Term, premises ...*derive.Node) *derive.Node {
	return rule.Apply(calculus.HasType.New(check.gamma(), e, typ), premises...)
}

func (check *checker) id(name *derive.Term) *derive.Node {
	if binding := calculus.Lookup(check.scope, name); binding != nil {
		return check.typed(calculus.EId, name, calculus.TypeOf(binding))
	}
	return check.typed(calculus.EId, name, derive.Unknown).Fail(check.undeclared(name))
}

func (check *checker) call(e *derive.Term) *derive.Node {
	callee, arguments := check.id(e.Arg(0)), each(e.Arg(1), check.expression)
	failures := callFailures(callee, arguments)
	result := blame.Unless(len(failures) > 0, callee.Type().Arg(1))
	return check.typed(calculus.ECall, e, result, append([]*derive.Node{callee}, arguments...)...).Fail(failures...)
}

func callFailures(callee *derive.Node, arguments []*derive.Node) []*derive.Failure {
	parameters := callee.Type().Arg(0).Args()
	switch {
	case callee.Type().IsUnknown():
		return nil
	case !callee.Type().Is(calculus.Signature):
		return []*derive.Failure{notAFunction(callee, len(arguments))}
	case len(parameters) != len(arguments):
		return []*derive.Failure{wrongArity(callee, len(arguments))}
	}
	var failures []*derive.Failure
	for i, argument := range arguments {
		var notVariable *derive.Failure
		if parameters[i].Is(syntax.Out) && !argument.Subject().Is(syntax.Name) {
			notVariable = blame.Because(notAnOutVariable(callee, parameters[i], argument), firstError(argument))
			failures = append(failures, notVariable)
		}
		if calculus.Conflict(calculus.WithoutOut(parameters[i]), argument.Type()) {
			failures = append(failures, blame.Because(wrongArgument(callee, i, argument), notVariable))
		}
	}
	return failures
}

// firstError returns a failure at or above a node, or nil.
func firstError(node *derive.Node) *derive.Failure {
	for node.Status == derive.Blocked {
		node = node.Premises[slices.IndexFunc(node.Premises, func(p *derive.Node) bool { return p.Status != derive.Holds })]
	}
	if node.Status == derive.Holds {
		return nil
	}
	return node.Failures[0]
}

func (check *checker) unary(e *derive.Term) *derive.Node {
	operand := check.expression(e.Arg(1))
	results := calculus.Op1.Results(e.Arg(0), operand.Type())
	node := check.typed(calculus.EUnary, e, common(results), operand)
	if results == nil {
		node.Fail(wrongOperand(e, operand))
	}
	return node
}

func (check *checker) binary(e *derive.Term) *derive.Node {
	left, right := check.expression(e.Arg(0)), check.expression(e.Arg(2))
	results := calculus.Op2.Results(e.Arg(1), left.Type(), right.Type())
	node := check.typed(calculus.EBinary, e, common(results), left, right)
	if results == nil {
		node.Fail(wrongOperands(e, left, right))
	}
	return node
}

// common returns the result that some rows agree on: a comparison is boolean even if an operand is unknown.
func common(results []*derive.Term) *derive.Term {
	if len(slices.Compact(results)) != 1 {
		return derive.Unknown
	}
	return results[0]
}

// isNoValue reports whether an expression is known to be a function or a void call.
func isNoValue(node *derive.Node) bool {
	return !node.Type().IsUnknown() && !calculus.IsValue(node.Type())
}
