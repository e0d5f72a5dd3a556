package check

// This file applies the rules for expressions, except applications.

import (
	"derivo/derive"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/side"
)

func hasType(context *derive.Context, e, typ *derive.Term) *derive.Term {
	return calculus.HasType.New(context.Term(), e, typ)
}

func (check *checker) expression(context *derive.Context, e *derive.Term) *derive.Node {
	switch e.Form() {
	case syntax.Numeral, syntax.Character, syntax.Truth:
		return calculus.TConst.Apply(hasType(context, e, calculus.ConstantTypes[e.Form()].At(e.Span())))
	case syntax.Nil:
		return calculus.TNil.Apply(hasType(context, e, syntax.List.NewAt(e.Span(), check.Fresh())))
	case syntax.Name:
		return check.variable(context, e)
	case syntax.If:
		return check.conditional(context, e)
	case syntax.Lambda:
		return check.lambda(context, e)
	case syntax.App:
		return check.application(context, e)
	case syntax.PrimApp:
		return check.primitiveApplication(context, e)
	case syntax.Let:
		return check.let(context, e)
	case syntax.Annotated:
		return check.annotated(context, e)
	}
	return check.slips.Unread(e, hasType(context, e, derive.Unknown))
}

func (check *checker) expressions(context *derive.Context, expressions []*derive.Term) []*derive.Node {
	nodes := make([]*derive.Node, len(expressions))
	for i, e := range expressions {
		nodes[i] = check.expression(context, e)
	}
	return nodes
}

// variable applies T-Var or I-Inst.
func (check *checker) variable(context *derive.Context, name *derive.Term) *derive.Node {
	entry := calculus.Lookup(context, name)
	if entry == nil {
		return calculus.TVar.Apply(hasType(context, name, derive.Unknown)).Fail(check.unbound(context, name))
	}
	variables, typ := calculus.Open(entry.Arg(1))
	if variables == nil {
		return calculus.TVar.Apply(hasType(context, name, typ))
	}
	return calculus.IInst.Apply(hasType(context, name, check.instantiation(variables)(typ)))
}

// instantiation returns a substitution of new variables for generic ones.
func (check *checker) instantiation(generic []*derive.Term) func(*derive.Term) *derive.Term {
	fresh := make(map[string]*derive.Term, len(generic))
	for _, variable := range generic {
		fresh[variable.Text()] = check.Fresh()
	}
	return func(typ *derive.Term) *derive.Term { return check.Instantiate(typ, syntax.TypeVar, fresh) }
}

func (check *checker) conditional(context *derive.Context, e *derive.Term) *derive.Node {
	parts := check.expressions(context, e.Args())
	step, typ := check.Conditional(calculus.Boolean, parts)
	return step.Apply(calculus.TIf, hasType(context, e, typ))
}

type parameters struct {
	entries  []*derive.Term
	failures []*derive.Failure
}

// function returns the type of a function with these parameters, which a phrase brings in.
func (p parameters) function(result, origin *derive.Term) *derive.Term {
	domain := calculus.Product(side.Column(p.entries, 1))
	if len(p.entries) != 1 {
		domain = domain.At(origin.Span())
	}
	return syntax.Function.NewAt(origin.Span(), domain, result)
}

func (check *checker) parameters(context *derive.Context, list *derive.Term) parameters {
	p := parameters{failures: blame.Repeated(calculus.DistinctNames, side.Column(list.Args(), 0))}
	for _, parameter := range list.Args() {
		typ, missing := calculus.Expand(context, parameter.Arg(1), true)
		if typ.Is(syntax.Hole) {
			typ = check.Fresh()
		}
		p.entries = append(p.entries, calculus.Parameter.NewAt(parameter.Arg(0).Span(), parameter.Arg(0), typ))
		p.failures = append(p.failures, check.unknownAlias(context, calculus.ParametersAnnotated, missing))
	}
	return p
}

func (check *checker) lambda(context *derive.Context, e *derive.Term) *derive.Node {
	parameters := check.parameters(context, e.Arg(0))
	body := check.expression(context.Declare(parameters.entries...), e.Arg(1))
	return calculus.TLambda.Apply(hasType(context, e, parameters.function(body.Type(), e)), body).Fail(parameters.failures...)
}

func (check *checker) let(context *derive.Context, e *derive.Term) *derive.Node {
	bindings := e.Arg(0).Args()
	var premises []*derive.Node
	check.pending = append(check.pending, bindings)
	check.Generalizable(func() { premises = check.expressions(context, side.Column(bindings, 1)) })
	check.pending = check.pending[:len(check.pending)-1]
	entries := make([]*derive.Term, len(bindings))
	for i, binding := range bindings {
		generalized := check.generalize(context, binding.Arg(0), premises[i])
		premises, entries[i] = append(premises, generalized), calculus.Bound.NewAt(binding.Arg(0).Span(), binding.Arg(0), generalized.Type(), binding.Arg(1))
	}
	body := check.expression(context.Declare(entries...), e.Arg(1))
	return calculus.TLet.Apply(hasType(context, e, body.Type()), append(premises, body)...).
		Fail(blame.Repeated(calculus.DistinctNames, side.Column(bindings, 0))...)
}

func (check *checker) annotated(context *derive.Context, e *derive.Term) *derive.Node {
	typ, missing := calculus.Expand(context, e.Arg(1), true)
	step := check.Step(check.expression(context, e.Arg(0)))
	step.Fail(check.unknownAlias(context, calculus.IsAnnotated, missing))
	step.Demand(0, typ, notAsWritten)
	return step.Apply(calculus.TAnnot, hasType(context, e, typ))
}
