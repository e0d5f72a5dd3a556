package check

// This file words the failures that are not a clash of two types.

import (
	"strings"

	"derivo/derive"
	"derivo/rules/eopl/internal/calculus"
	"derivo/rules/eopl/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/infer"
)

func (check *checker) unbound(context *derive.Context, name *derive.Term) *derive.Failure {
	failure := blame.Undeclared(calculus.Declared, name, blame.Visible(context, 0))
	switch binding := check.pending.Binding(name); {
	case binding != nil && binding.Span().Contains(name.Span()) && binding.Arg(1).Is(syntax.Proc):
		failure.Needed = blame.DeclaredHere(binding.Arg(0))
		failure.Hint = derive.Say("a procedure that calls itself is bound by `letrec`, not by `let`.", "un procedimiento que se llama a sí mismo se liga con `letrec`, no con `let`.")
	case binding != nil:
		failure.Needed, failure.Hint = blame.DeclaredHere(binding.Arg(0)), infer.BoundTogether
	case strings.Contains(name.Text(), "-") && failure.Hint.IsZero():
		failure.Hint = derive.Say("`-` is part of a name here; a subtraction is written `-(a, b)`.", "aquí `-` es parte de un nombre; una resta se escribe `-(a, b)`.")
	}
	return check.missing.Once(name, failure, check.slips)
}

// notCallable is for an operator that is no procedure, or one with other parameters.
func (check *checker) notCallable(operator *derive.Node, operands []*derive.Node) *derive.Failure {
	found := check.Describe(operator)
	failure := &derive.Failure{
		Demands: []derive.Demand{blame.Needs(0, operator, calculus.ProcType(blame.Types(operands), derive.Unknown))},
		Message: derive.Say("`{0}` is {1}, not a procedure", "`{0}` es {1}, no un procedimiento", operator.Subject(), found.Term),
		Found:   found,
		Related: []derive.Mark{check.Origin(found.Term, operator.Span)},
	}
	switch {
	case found.Term.Is(syntax.ProcType):
		failure.Message = blame.WrongCount(operator.Subject(), blame.Arguments(len(found.Term.Arg(0).Args())), len(operands))
	case len(operands) == 0:
		failure.Hint = infer.NeverGroups(operator.Subject())
	}
	return failure
}

func wrongOperandCount(use, typ *derive.Term) *derive.Failure {
	primitive := use.Arg(0)
	failure := blame.Unmet(calculus.PrimitiveHasType, use, blame.WrongCount(primitive, blame.Arguments(len(typ.Arg(0).Args())), len(use.Arg(1).Args())))
	failure.Found.Note = derive.Say("`{0}` is {1}", "`{0}` es {1}", primitive, typ)
	return failure
}

// explainOneType adds a hint if the parameter of a named procedure had its type fixed by another call.
func (check *checker) explainOneType(failure *derive.Failure, context *derive.Context, operator, parameter *derive.Term) {
	if failure == nil || !failure.Hint.IsZero() || !operator.Is(syntax.Name) || parameter == check.Shape(parameter) {
		return
	}
	definition := check.Shape(calculus.Lookup(context, operator).Arg(1)).Span()
	if failure.Needed.Span.Start() >= definition.End() && !definition.Contains(operator.Span()) {
		failure.Hint = derive.Say("`{0}` has one type at all of its calls, since nothing is generalised, and an earlier use has fixed it.",
			"`{0}` tiene un solo tipo en todas sus llamadas, porque no se generaliza nada, y un uso anterior ya lo fijó.", operator)
	}
}
