package check

// This file applies T-App, T-Partial and T-Prim.

import (
	"derivo/derive"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/infer"
)

func (check *checker) application(context *derive.Context, e *derive.Term) *derive.Node {
	operator, operands := check.expression(context, e.Arg(0)), check.expressions(context, e.Arg(1).Args())
	explainLispForm(operator, operands)
	step, shape := check.Step(append([]*derive.Node{operator}, operands...)...), check.Shape(operator.Type())
	arity, isVisible := calculus.Arity(context, e.Arg(0))
	switch given := len(operands); {
	case isVisible && (given > arity || given == 0 && arity > 0):
		operator.Conclusion = operator.Conclusion.WithResult(derive.Unknown) // no type of it has that many parameters
		step.Fail(wrongArgumentCount(context, e, arity))
		return step.Apply(calculus.TApp, hasType(context, e, derive.Unknown))
	case isVisible && given < arity:
		factors := check.factors(shape.Arg(0), given+1)
		check.demandArguments(step, context, e, factors[:given])
		return step.Apply(calculus.TPartial, hasType(context, e, step.IfMet(syntax.Function.NewAt(e.Span(), factors[given], shape.Arg(1)))))
	}
	result := shape.Arg(1)
	if factors := check.factors(shape.Arg(0), len(operands)); factors != nil && (shape.Is(syntax.Function) || shape.IsUnknown()) {
		check.demandArguments(step, context, e, factors)
	} else {
		if !shape.Is(syntax.Function) {
			result = check.Fresh()
		}
		needed := check.Called(syntax.Function.New(calculus.Product(blame.Types(operands)), result), e.Arg(0))
		explainNotAFunction(step.Demand(0, needed, infer.WrongOperator(e.Arg(0))), e)
	}
	return step.Apply(calculus.TApp, hasType(context, e, step.IfMet(result)))
}

// factors splits a product into count types, or returns nil if it is not known to be one.
// That lets each argument have its own equation, and its own blame.
func (check *checker) factors(product *derive.Term, count int) []*derive.Term {
	if count == 0 {
		return nil
	}
	var factors []*derive.Term
	for range count - 1 {
		pair := check.Shape(product)
		if !pair.Is(syntax.Pair) && !pair.IsUnknown() {
			return nil
		}
		factors, product = append(factors, pair.Arg(0)), pair.Arg(1)
	}
	return append(factors, product)
}

func (check *checker) demandArguments(step *infer.Step, context *derive.Context, e *derive.Term, parameters []*derive.Term) {
	for i, parameter := range parameters {
		check.explainOneType(step.Demand(i+1, parameter, infer.WrongArgument(e.Arg(0), i+1)), context, e.Arg(0))
	}
}

func (check *checker) primitiveApplication(context *derive.Context, e *derive.Term) *derive.Node {
	primitive, signature := e.Arg(0), calculus.SignatureOf(e.Arg(0))
	instantiate := check.instantiation(signature.Generic)
	parameters, result := make([]*derive.Term, len(signature.Operands)), check.Outcome(instantiate(signature.Result), primitive, e)
	for i, parameter := range signature.Operands {
		parameters[i] = check.Operand(instantiate(parameter), primitive)
	}
	operands := check.expressions(context, e.Arg(1).Args())
	isCounted := len(operands) == len(parameters)
	operator := calculus.IPrim.Apply(hasType(context, primitive, blame.Unless(!isCounted, syntax.Function.New(calculus.Product(parameters), result))))
	step := check.Step(append([]*derive.Node{operator}, operands...)...)
	if isCounted {
		check.demandArguments(step, context, e, parameters)
	} else {
		step.Fail(wrongOperandCount(e, signature))
	}
	if len(signature.Generic) > 0 {
		result = step.IfMet(result)
	}
	return step.Apply(calculus.TPrim, hasType(context, e, result))
}
