// Package check infers the types of an ESLAI program, with a function for each rule.
package check

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/given"
	"derivo/rules/internal/infer"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/side"
)

type checker struct {
	*infer.Inference
	file      *syntax.File
	functions []string
	slips     *blame.Slips
	missing   blame.Missing
	pending   infer.Pending

	generics      []*derive.Term // the names for generic variables so far
	triedGenerics int
}

// Program applies D-Program to a file.
func Program(file *source.File, entries given.Entries) *derive.Node {
	return program(file, syntax.Parse(file), entries)
}

// Given reads a given file.
func Given(file *source.File, earlier given.Entries) (*derive.Node, given.Entries) {
	root := program(file, syntax.ParseGiven(file), earlier)
	if root.Status != derive.Holds {
		return root, nil
	}
	return root, lastEntries(root)
}

func newChecker(file *source.File, parsed *syntax.File) *checker {
	return &checker{Inference: infer.New(calculus.Equations, "$", file), file: parsed, slips: blame.NewSlips(parsed.Slips), missing: blame.Missing{}}
}

func program(file *source.File, parsed *syntax.File, entries given.Entries) *derive.Node {
	check := newChecker(file, parsed)
	for _, defun := range parsed.Defuns {
		check.functions = append(check.functions, defun.Arg(0).Text())
	}
	first := calculus.Empty.Extend(entries.Except(side.Column(slices.Concat(parsed.Aliases, parsed.Defuns), 0))...)
	declarations, context := slices.Concat(parsed.Aliases, groups(parsed.Defuns)), first
	premises := make([]*derive.Node, len(declarations))
	for i, declaration := range declarations {
		premises[i] = check.declaration(context, declaration)
		context = premises[i].Conclusion.Part(derive.Output).Context()
	}
	whole := syntax.Spaced.NewAt(file.Span(0, len(file.Text())), declarations...)
	return check.slips.Attach(check.Settle(calculus.DProgram.Apply(calculus.ProgramOK.New(first.Term(), whole), premises...)))
}

func lastEntries(root *derive.Node) []*derive.Term {
	return root.Premises[len(root.Premises)-1].Conclusion.Part(derive.Output).Context().EntriesSince(nil)
}

// Typings returns the most general type of each function that the program defines, or that of a bare expression.
func Typings(root *derive.Node) []derive.Typing {
	if root.Conclusion.Is(calculus.HasType) {
		return infer.Typings(root, func(i int) string { return calculus.Generic(i).Text() })
	}
	entries := lastEntries(root)
	slices.SortFunc(entries, func(a, b *derive.Term) int { return cmp.Compare(a.Span().Start(), b.Span().Start()) })
	var typings []derive.Typing
	for _, entry := range entries {
		if _, typ := calculus.Open(entry.Arg(1)); entry.Is(calculus.Defined) && root.Span.Contains(entry.Span()) {
			typings = append(typings, derive.Typing{Name: entry.Arg(0).Text(), Type: typ})
		}
	}
	return typings
}

func (check *checker) declaration(context *derive.Context, declaration *derive.Term) *derive.Node {
	switch declaration.Form() {
	case parse.Gap:
		return check.slips.Unread(declaration, calculus.DeclarationOK.New(context.Term(), declaration, context.Term()))
	case syntax.Alias:
		return check.alias(context, declaration)
	}
	return check.group(context, declaration)
}

func (check *checker) alias(context *derive.Context, alias *derive.Term) *derive.Node {
	name, definition := alias.Arg(0), alias.Arg(1)
	node := calculus.DAlias.Apply(calculus.DeclarationOK.New(context.Term(), alias, calculus.WithAlias(context, name, definition).Term()))
	if earlier := calculus.Lookup(context, name); earlier != nil {
		node.Fail(blame.Redeclared(calculus.NewAlias, name, earlier))
	}
	expanded, missing := calculus.Expand(context, definition, false)
	check.Now(expanded, alias.Span()) // aliases can double, and this holds them to the limit
	return node.Fail(check.unknownAlias(context, calculus.AliasesDeclared, missing))
}

// A head is what is known of a function before its body is looked at.
type head struct {
	defun      *derive.Term
	variables  []*derive.Term // the entries for those of its annotations
	parameters parameters
	result     *derive.Term
}

func (h head) typ() *derive.Term { return h.parameters.function(h.result, h.defun.Arg(0)) }

func (h head) entry(form *derive.Form, scheme *derive.Term) *derive.Term {
	return form.NewAt(h.defun.Arg(0).Span(), h.defun.Arg(0), scheme, syntax.Lambda.New(h.defun.Arg(1), h.defun.Arg(2)))
}

func (check *checker) group(context *derive.Context, group *derive.Term) *derive.Node {
	var heads []head
	var premises []*derive.Node
	check.Generalizable(func() {
		var entries []*derive.Term
		for _, defun := range group.Args() {
			h := check.head(context, defun)
			heads, entries = append(heads, h), append(entries, h.entry(calculus.Bound, h.typ()))
		}
		inner := context.Declare(entries...)
		for _, h := range heads {
			premises = append(premises, check.defun(inner, h))
		}
	})
	var entries []*derive.Term
	for i, h := range heads {
		generalized := check.generalize(context, h.defun.Arg(0), premises[i])
		premises, entries = append(premises, generalized), append(entries, h.entry(calculus.Defined, generalized.Type()))
	}
	node := calculus.DGroup.Apply(calculus.DeclarationOK.New(context.Term(), group, context.Declare(entries...).Term()), premises...)
	for _, name := range side.Column(group.Args(), 0) {
		if earlier := calculus.Lookup(context, name); earlier != nil {
			node.Fail(blame.Redeclared(calculus.NewFunctions, name, earlier))
		}
	}
	return node
}

func (check *checker) head(context *derive.Context, defun *derive.Term) head {
	h := head{defun: defun}
	for _, variable := range calculus.AnnotationVariables(context, defun) {
		h.variables = append(h.variables, calculus.Means.NewAt(variable.Span(), variable, check.Fresh()))
	}
	context = context.Extend(h.variables...)
	h.parameters = check.parameters(context, defun.Arg(1))
	if body := defun.Arg(2); body.Is(syntax.Annotated) {
		h.result, _ = calculus.Expand(context, body.Arg(1), true)
	} else {
		h.result = check.Fresh()
	}
	return h
}

// defun applies D-Defun, and D-Vars if the annotations have variables.
func (check *checker) defun(context *derive.Context, h head) *derive.Node {
	inner := context.Extend(h.variables...)
	step := check.Step(check.expression(inner.Declare(h.parameters.entries...), h.defun.Arg(2)))
	step.Fail(h.parameters.failures...)
	step.Demand(0, h.result, infer.WrongResult(h.defun.Arg(0)))
	node := step.Apply(calculus.DDefun, calculus.Defines.New(inner.Term(), h.defun, h.typ()))
	if len(h.variables) == 0 {
		return node
	}
	return calculus.DVars.Apply(calculus.Defines.New(context.Term(), h.defun, node.Type()), node)
}

// generalize applies I-Gen to the type that a node gives a name. If the node does not hold,
// its type may be due to the mistake, so no use of the name is held to it.
func (check *checker) generalize(context *derive.Context, name *derive.Term, node *derive.Node) *derive.Node {
	scheme := derive.Unknown
	if node.Status == derive.Holds {
		typ, variables := check.Generalize(node.Type(), name.Span(), check.generic)
		scheme = calculus.Scheme(variables, typ)
	}
	return calculus.IGen.Apply(calculus.Generalizes.New(context.Term(), name, node.Type(), scheme))
}
