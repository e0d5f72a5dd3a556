package check

// This file tells a grader what a program defines.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/given"
	"derivo/rules/internal/side"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

var headerForm = derive.NewForm("def {0}({1}) : {2}") // name, the types of the parameters, type

// Definitions returns the Definitions of the rule set that has some entries given.
func Definitions(entries given.Entries) func(*derive.Node) []derive.Definition {
	return func(root *derive.Node) []derive.Definition {
		list, isGiven := make([]derive.Definition, len(root.Premises)), entries.Names()
		for i, node := range root.Premises {
			list[i] = definition(node)
			list[i].Redefines = isGiven[list[i].Name]
		}
		for start := 0; start < len(list); {
			end := start + 1
			for end < len(list) && list[end].Kind == derive.Data && list[end].Span.Start() == nameOf(list[end]).Start() {
				end++
			}
			if list[start].Kind == derive.Data {
				withSeparators(list[start:end])
			}
			start = end
		}
		return list
	}
}

// declared returns the variable, the function or the gap that a node is about.
func declared(node *derive.Node) *derive.Term {
	term := node.Subject()
	for term.Is(syntax.Start) || term.Is(syntax.Headless) {
		term = term.Arg(0)
	}
	return term
}

func definition(node *derive.Node) derive.Definition {
	d, term := derive.Definition{Kind: derive.Unreadable, Span: node.Subject().Span(), Node: node}, declared(node)
	switch d.Name = term.Arg(0).Text(); term.Form() {
	case syntax.Variable, syntax.Initialised, syntax.Inferred:
		d.Kind = derive.Data
	case syntax.Function:
		d.Kind, d.Signature = derive.Method, headerForm.New(term.Arg(0), syntax.Parameters.New(side.Column(term.Arg(1).Args(), 1)...), term.Arg(2))
		if len(term.Arg(3).Arg(1).Args()) == 0 {
			d.Kind = derive.Prototype
		}
	}
	return d
}

func nameOf(variable derive.Definition) source.Span { return variable.Node.Subject().Arg(0).Span() }

// withSeparators fits the spans of the redefinitions in `integer a, b;`, so that the other
// variables can still be read once those are removed.
func withSeparators(variables []derive.Definition) {
	written := slices.Clone(variables)
	isKept := func(d derive.Definition) bool { return !d.Redefines }
	for i, variable := range written {
		switch {
		case isKept(variable):
		case slices.ContainsFunc(written[i:], isKept):
			variables[i].Span = nameOf(variable).To(nameOf(written[i+1]).Before())
		case i > 0:
			variables[i].Span = written[i-1].Span.After().To(variable.Span)
		}
	}
	if last := &variables[len(variables)-1]; !slices.ContainsFunc(written, isKept) {
		file := last.Span.File()
		if space, _, found := strings.Cut(file.Text()[last.Span.End():], ";"); found && strings.TrimSpace(space) == "" {
			last.Span = file.Span(last.Span.Start(), last.Span.End()+len(space)+len(";"))
		}
	}
}

// Required reads a header. The grammar has none without a body, so it gets an empty one, and only its syntax counts.
func Required(file *source.File, earlier given.Entries) (*derive.Node, *given.Signature) {
	text := source.New(file.Name(), strings.TrimRight(file.Text(), "; \t\n")+" {}")
	slips := given.Failing()
	for _, slip := range syntax.Parse(text).Slips {
		slips.Fail(slip.Failure)
	}
	root, entries := Given(text, earlier)
	headers := Definitions(nil)(root)
	if len(headers) != 1 || headers[0].Signature == nil {
		return slips, nil
	}
	return slips, &given.Signature{Name: headers[0].Name, Entries: entries, MetBy: func(d derive.Definition) bool {
		return given.Same(d.Signature, headers[0].Signature)
	}}
}

// Outline outlines one of a program's definitions. A header has only basic types, so it rests on nothing.
func Outline(d derive.Definition) derive.Outline {
	term, context := declared(d.Node), given.ContextOf(d)
	locals := given.BoundIn(term, syntax.Name, syntax.Parameter, syntax.Variable, syntax.Initialised, syntax.Inferred, syntax.For)
	var uses []derive.Use
	term.Walk(func(t *derive.Term) bool {
		if t.Is(syntax.Name) && !locals[t.Text()] && t != term.Arg(0) {
			uses = append(uses, given.UseOf(t, calculus.Lookup(context, t)))
		}
		return true
	})
	if !term.Is(syntax.Function) {
		return derive.Outline{HeaderUses: uses}
	}
	parameters, body := term.Arg(1), term.Arg(3)
	inputs := slices.DeleteFunc(slices.Clone(parameters.Args()), func(parameter *derive.Term) bool { return parameter.Arg(1).Is(syntax.Out) })
	isComplete := given.IsComplete(d.Signature)
	return derive.Outline{
		BodyUses: uses,
		BreaksHeader: func(failure derive.Diagnostic) bool {
			return !isComplete || parameters.Span().Contains(failure.Found.Span)
		},
		IgnoresParameters: given.NamesIn(syntax.Name, inputs...).AreAllAbsentFrom(given.NamesIn(syntax.Name, body)),
	}
}
