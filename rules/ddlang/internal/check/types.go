package check

// This file applies the rules for written types, in each of their three settings.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

// A typeReader reads types by one setting's rules. In a header that extends the scope.
type typeReader struct {
	*checker
	rules *calculus.TypeRules
}

// writtenType derives the χ for a θ. The χ keeps θ's span, so that a message can point at
// where any part of a type was declared.
func (check *checker) writtenType(rules *calculus.TypeRules, written *derive.Term) *derive.Node {
	return typeReader{check, rules}.typ(written)
}

func (r typeReader) typ(written *derive.Term) *derive.Node {
	before := r.pi()
	conclude := func(rule *derive.Rule, typ *derive.Term, premises ...*derive.Node) *derive.Node {
		return rule.Apply(r.rules.Judge(r.rules.Type, before, written, typ, r.pi()), premises...)
	}
	switch written.Form() {
	case syntax.Pointer:
		target := r.typ(written.Arg(0))
		return conclude(r.rules.Pointer, syntax.Pointer.New(target.Type()).At(written.Span()), target)
	case syntax.Array:
		ranges := each(written.Arg(0), r.indexRange)
		element := r.typ(written.Arg(1))
		array := syntax.Array.New(syntax.Commas.New(blame.Types(ranges)...), element.Type()).At(written.Span())
		return conclude(r.rules.Array, array, append(ranges, element)...)
	case syntax.TypeVar:
		failure := r.typeVariable(written)
		return conclude(r.rules.TypeVar, blame.Unless(failure != nil, written)).Fail(failure)
	case syntax.Named:
		arguments := each(written.Arg(1), r.typ)
		named := syntax.Named.New(written.Arg(0), syntax.TypeArgs.New(blame.Types(arguments)...)).At(written.Span())
		failure := r.namedType(written)
		return conclude(r.rules.Named, blame.Unless(failure != nil, named), arguments...).Fail(failure)
	}
	return conclude(r.rules.Basic, written)
}

func each(list *derive.Term, derivation func(*derive.Term) *derive.Node) []*derive.Node {
	nodes := make([]*derive.Node, len(list.Args()))
	for i, element := range list.Args() {
		nodes[i] = derivation(element)
	}
	return nodes
}

func (r typeReader) typeVariable(variable *derive.Term) *derive.Failure {
	switch {
	case r.rules == r.system.InHeaders:
		r.scope = calculus.Declare(r.scope, variable)
	case r.rules == r.system.InBodies && r.lookup(calculus.TypeVars, variable) == nil:
		return r.undeclared(calculus.TypeVars, variable, newTypeVariable(variable))
	}
	return nil
}

func (r typeReader) namedType(written *derive.Term) *derive.Failure {
	name := written.Arg(0)
	switch declaration := r.lookup(calculus.Types, name); {
	case declaration == nil:
		return r.undeclared(calculus.Types, name, r.unknownType(r.rules.Declared, written))
	case len(calculus.TypeParameters(declaration)) != len(written.Arg(1).Args()):
		failure := r.once(wrongTypeArity(r.rules.Arity, written, declaration))
		if cause := r.unlisted[name.Text()]; cause != nil && declaration.Span().Contains(cause.Found.Span) {
			blame.Because(failure, cause)
		}
		return failure
	}
	return nil
}

func (r typeReader) indexRange(written *derive.Term) *derive.Node {
	if r.method != nil {
		calculus.VisitNames(written, func(name *derive.Term) { r.method.inBounds[name.Text()] = true })
	}
	return r.dialect.indexRange(r, written)
}
