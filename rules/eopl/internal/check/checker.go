// Package check builds the derivation of an EOPL program, with a function for each rule.
// A program with no `?` has no variables, and then each equation is just a comparison.
package check

import (
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eopl/internal/calculus"
	"derivo/rules/eopl/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/infer"
	"derivo/rules/internal/side"
)

const variablePrefix = "tvar"

type checker struct {
	*infer.Inference
	slips   *blame.Slips
	missing blame.Missing
	pending infer.Pending
}

// Program derives the type of a file's expression.
func Program(file *source.File) *derive.Node { return program(file, nil) }

// program takes the entries of the first context as parameters.
func program(file *source.File, entries []*derive.Term) *derive.Node {
	e, slips := syntax.Parse(file)
	check := &checker{Inference: infer.New(calculus.Equations, variablePrefix, file), slips: blame.NewSlips(slips), missing: blame.Missing{}}
	types := side.Column(entries, 1)
	for i, typ := range types {
		types[i] = check.Written(typ, equation.Variable)
	}
	context := declare(calculus.Empty, entries, check.annotated(types...))
	return check.slips.Attach(check.Settle(check.expression(context, e)))
}

// Typings returns the program's type, with its variables numbered in order of appearance.
func Typings(root *derive.Node) []derive.Typing {
	return infer.Typings(root, func(i int) string { return variablePrefix + strconv.Itoa(i+1) })
}

func (check *checker) expression(context *derive.Context, e *derive.Term) *derive.Node {
	switch e.Form() {
	case syntax.Number:
		return calculus.TNum.Apply(hasType(context, e, calculus.Int.At(e.Span())))
	case syntax.Boolean:
		return calculus.TBool.Apply(hasType(context, e, calculus.Bool.At(e.Span())))
	case syntax.Name:
		return check.variable(context, e)
	case syntax.If:
		return check.conditional(context, e)
	case syntax.Proc:
		return check.proc(context, e)
	case syntax.App:
		return check.application(context, e)
	case syntax.PrimApp:
		return check.primitiveApplication(context, e)
	case syntax.Let:
		return check.let(context, e)
	case syntax.Letrec:
		return check.letrec(context, e)
	}
	return check.slips.Unread(e, hasType(context, e, derive.Unknown))
}

func hasType(context *derive.Context, e, typ *derive.Term) *derive.Term {
	return calculus.HasType.New(context.Term(), e, typ)
}

func (check *checker) expressions(context *derive.Context, expressions ...*derive.Term) []*derive.Node {
	nodes := make([]*derive.Node, len(expressions))
	for i, e := range expressions {
		nodes[i] = check.expression(context, e)
	}
	return nodes
}

// declare adds the names that some bindings or parameters start with.
func declare(context *derive.Context, binders, types []*derive.Term) *derive.Context {
	entries := make([]*derive.Term, len(binders))
	for i, binder := range binders {
		entries[i] = calculus.Variable.NewAt(binder.Arg(0).Span(), binder.Arg(0), types[i])
	}
	return context.Declare(entries...)
}

// annotated returns the type that each annotation stands for.
func (check *checker) annotated(annotations ...*derive.Term) []*derive.Term {
	types := slices.Clone(annotations)
	for i, annotation := range annotations {
		if annotation.Is(syntax.Hole) {
			types[i] = check.Fresh()
		}
	}
	return types
}

func (check *checker) variable(context *derive.Context, name *derive.Term) *derive.Node {
	if entry := calculus.Lookup(context, name); entry != nil {
		return calculus.TVar.Apply(hasType(context, name, entry.Arg(1)))
	}
	return calculus.TVar.Apply(hasType(context, name, derive.Unknown)).Fail(check.unbound(context, name))
}

func (check *checker) conditional(context *derive.Context, e *derive.Term) *derive.Node {
	step, typ := check.Conditional(calculus.Bool, check.expressions(context, e.Args()...))
	return step.Apply(calculus.TIf, hasType(context, e, typ))
}

func (check *checker) proc(context *derive.Context, e *derive.Term) *derive.Node {
	parameters := e.Arg(0).Args()
	types := check.annotated(side.Column(parameters, 1)...)
	body := check.expression(declare(context, parameters, types), e.Arg(1))
	return calculus.TProc.Apply(hasType(context, e, calculus.ProcType(types, body.Type()).At(e.Span())), body)
}

func (check *checker) application(context *derive.Context, e *derive.Term) *derive.Node {
	operator, operands := check.expression(context, e.Arg(0)), check.expressions(context, e.Arg(1).Args()...)
	step, result := check.Step(append([]*derive.Node{operator}, operands...)...), derive.Unknown
	switch shape := check.Shape(operator.Type()); {
	case shape.Is(syntax.ProcType) && len(shape.Arg(0).Args()) == len(operands):
		for i, parameter := range shape.Arg(0).Args() {
			check.explainOneType(step.Demand(i+1, parameter, infer.WrongArgument(e.Arg(0), i+1)), context, e.Arg(0), parameter)
		}
		result = shape.Arg(1)
	case check.IsOpen(shape):
		result = check.Fresh()
		step.Demand(0, check.Called(calculus.ProcType(blame.Types(operands), result), e.Arg(0)), infer.WrongOperator(e.Arg(0)))
	case !shape.IsUnknown():
		step.Fail(check.notCallable(operator, operands))
	}
	return step.Apply(calculus.TApp, hasType(context, e, step.IfMet(result)))
}

func (check *checker) primitiveApplication(context *derive.Context, e *derive.Term) *derive.Node {
	primitive, operands := e.Arg(0), check.expressions(context, e.Arg(1).Args()...)
	step, typ := check.Step(operands...), calculus.PrimitiveType(primitive)
	if parameters := typ.Arg(0).Args(); len(parameters) != len(operands) {
		step.Fail(wrongOperandCount(e, typ))
	} else {
		for i, parameter := range parameters {
			if !derive.Fits(operands[i].Type(), parameter) { // noting an origin costs more than the rest of the step
				step.Demand(i, check.Operand(parameter, primitive), infer.WrongArgument(primitive, i+1))
			}
		}
	}
	return step.Apply(calculus.TPrimApp, hasType(context, e, check.Outcome(typ.Arg(1), primitive, e)))
}

func (check *checker) let(context *derive.Context, e *derive.Term) *derive.Node {
	bindings := e.Arg(0).Args()
	check.pending = append(check.pending, bindings)
	values := check.expressions(context, side.Column(bindings, 1)...)
	check.pending = check.pending[:len(check.pending)-1]
	body := check.expression(declare(context, bindings, blame.Types(values)), e.Arg(1))
	return calculus.TLet.Apply(hasType(context, e, body.Type()), append(values, body)...)
}

func (check *checker) letrec(context *derive.Context, e *derive.Term) *derive.Node {
	procedures := e.Arg(0).Args()
	types := make([]*derive.Term, len(procedures))
	for i, procedure := range procedures {
		result := check.annotated(procedure.Arg(2))[0]
		types[i] = calculus.ProcType(check.annotated(side.Column(procedure.Arg(1).Args(), 1)...), result).At(procedure.Arg(0).Span())
	}
	inner := declare(context, procedures, types)
	var premises []*derive.Node
	for i, procedure := range procedures {
		premises = append(premises, check.recursiveProc(inner, procedure, types[i]))
	}
	body := check.expression(inner, e.Arg(1))
	return calculus.TLetrec.Apply(hasType(context, e, body.Type()), append(premises, body)...)
}

func (check *checker) recursiveProc(context *derive.Context, procedure, typ *derive.Term) *derive.Node {
	step := check.Step(check.expression(declare(context, procedure.Arg(1).Args(), typ.Arg(0).Args()), procedure.Arg(3)))
	step.Demand(0, typ.Arg(1), infer.WrongResult(procedure.Arg(0)))
	return step.Apply(calculus.TRecProc, calculus.ProcOK.New(context.Term(), procedure, typ))
}
