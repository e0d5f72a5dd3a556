package check

// This file applies the rules for declarations.

import (
	"derivo/derive"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/side"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

// declaration checks one declaration of the program.
func (check *checker) declaration(d *derive.Term) *derive.Node {
	check.missing, check.ended = blame.Missing{}, map[string]*derive.Term{}
	switch d.Form() {
	case syntax.Start:
		return check.slips.Within(check.start(d))
	case syntax.Function:
		return check.slips.Within(check.function(d))
	case syntax.Headless:
		return check.slips.Within(check.unread(calculus.DeclOK.New(check.gamma(), d), calculus.ResultType.New(derive.Unknown)))
	}
	return check.variable(calculus.Globals, d)
}

func (check *checker) start(d *derive.Term) *derive.Node {
	node := calculus.DStart.Apply(calculus.DeclOK.New(check.gamma(), d), check.declaration(d.Arg(0)))
	if parameters := calculus.OutParameters(d.Arg(0)); len(parameters) > 0 {
		node.Fail(outParameterOfStart(d, parameters[0]))
	}
	return node
}

func (check *checker) function(d *derive.Term) *derive.Node {
	name, parameters, result, body := d.Arg(0), d.Arg(1).Args(), d.Arg(2), d.Arg(3)
	premise := check.body(body, append(calculus.Bindings(parameters), calculus.ResultType.New(result))...)
	names := side.Column(parameters, 0)
	node := calculus.DFun.Apply(calculus.DeclOK.New(check.gamma(), d), premise).
		Fail(check.clash(calculus.FunctionOnce, name)).
		Fail(blame.Repeated(calculus.DistinctParameters, names)...).
		Fail(redeclaredIn(body, calculus.ParametersKept, names...)...)
	if _, escape := calculus.Returning(body); escape != nil && !result.Is(syntax.Void) {
		node.Fail(blame.Because(missingReturn(d, escape), check.flaws[d]))
	}
	return node
}

// variable applies one of the rules for a local or a global.
func (check *checker) variable(rules *calculus.VariableRules, d *derive.Term) *derive.Node {
	judgment := rules.Judgment.New(check.gamma(), d)
	var node *derive.Node
	switch d.Form() {
	case syntax.Variable:
		node = rules.Var.Apply(judgment)
	case syntax.Inferred:
		node = rules.Infer.Apply(judgment, check.expression(d.Arg(1)))
	case syntax.Initialised:
		value := check.expression(d.Arg(2))
		if node = rules.Init.Apply(judgment, value); calculus.Conflict(d.Arg(1), value.Type()) {
			node.Fail(wrongValue(calculus.InitialiserFits, d.Arg(0), d.Arg(1), d.Arg(0), value))
		}
	default:
		return check.unread(judgment)
	}
	return check.slips.Within(node.Fail(check.clash(calculus.VariableOnce, d.Arg(0))))
}
