package calculus

// This file has the kinds of side condition that several rules share.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

// inContext returns the condition that a variable has the type χ, by an entry of one of the given forms.
func inContext(name *derive.Term, part string, needs derive.Message, forms ...*derive.Form) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("({0}, {1}) ∈ "+part, name, chi),
		Needs:     needs,
		Holds: func(b *derive.Bindings) bool {
			entry := lookupAs(contextOf(b), Variables, b.Get(name), forms...)
			return entry != nil && derive.Fits(entry.Arg(1), b.Get(chi))
		},
		Routine: true,
	}
}

// absent returns the condition that a name space of π lacks a name.
func absent(name *derive.Term, space derive.NameSpace, part string, needs derive.Message) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("{0} ∉ "+part, name),
		Needs:     needs,
		Holds:     func(b *derive.Bindings) bool { return Lookup(contextOf(b), space, b.Get(name)) == nil },
		Routine:   true,
	}
}

// allAbsent is like [absent] for a list of names, which the notation has as {0}.
func allAbsent(over *derive.Range, name *derive.Term, space derive.NameSpace, notation string, needs derive.Message) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula(notation, commas(over, over.At(name))),
		Needs:     needs,
		Holds: func(b *derive.Bindings) bool {
			taken := func(name *derive.Term) bool { return Lookup(contextOf(b), space, name) != nil }
			return !slices.ContainsFunc(b.All(over, over.At(name)), taken)
		},
	}
}

// arity returns the condition that a name is given as many arguments as it has parameters.
func arity(name, arguments *derive.Term, declaration func(*derive.Bindings) *derive.Term, parameters func(*derive.Term) []*derive.Term, needs derive.Message) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("|params({0})| = |({1})|", name, arguments),
		Needs:     needs,
		Holds: func(b *derive.Bindings) bool {
			if declared := declaration(b); declared != nil {
				return len(parameters(declared)) == len(b.Get(arguments).Args())
			}
			return b.CannotTell()
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			if declared := declaration(b); declared != nil {
				return derive.Formula("|({0})| = |({1})|", syntax.Commas.New(parameters(declared)...), b.Get(arguments))
			}
			return nil
		},
		Routine: true,
	}
}
