package check

// This file tells a grader what a definition rests on.

import (
	"strings"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/given"
)

// Outline outlines one of a program's definitions.
func Outline(d derive.Definition) derive.Outline {
	term, context := d.Node.Subject(), given.ContextOf(d)
	if term.Is(syntax.Spec) || term.Is(syntax.Implement) {
		// Its members are definitions of their own, and only its type's parameters can be wrong.
		return derive.Outline{BreaksHeader: func(failure derive.Diagnostic) bool {
			return term.Arg(1).Span().Contains(failure.Found.Span)
		}}
	}
	locals := given.BoundIn(term, syntax.Name, syntax.Argument, syntax.Parameter, syntax.Result, syntax.VarDecl, syntax.ForTo, syntax.ForDownto, syntax.ForIn)
	if d.Signature == nil {
		return derive.Outline{HeaderUses: usesIn(context, locals, term)}
	}
	outline := derive.Outline{HeaderUses: usesIn(context, locals, d.Signature), BreaksHeader: func(failure derive.Diagnostic) bool {
		// A missing `end fun` is reported at the `fun`, and the φ conditions at a parameter. Both are about the body.
		isAboutBody := failure.Found.Span.Start() == d.Span.Start() || strings.HasPrefix(failure.Blamed().Name, "B-Phi")
		return d.Signature.Span().Contains(failure.Found.Span) && !isAboutBody
	}}
	if term.Is(syntax.Method) {
		body := term.Arg(1)
		outline.BodyUses = usesIn(context, locals, body)
		outline.IgnoresParameters = inputsOf(d.Signature).AreAllAbsentFrom(given.NamesIn(syntax.Name, body))
	}
	return outline
}

// inputsOf returns the names through which a method gets values: its parameters that are not
// `out`, and the bounds of their arrays.
func inputsOf(header *derive.Term) given.Names {
	var inputs []*derive.Term
	for _, parameter := range header.Arg(1).Args() {
		name, typ, mode := parameter.Arg(0), parameter.Arg(1), parameter.Arg(2)
		if mode.Is(syntax.Out) {
			continue
		}
		if inputs = append(inputs, name); typ.Is(syntax.Array) {
			inputs = append(inputs, typ.Arg(0))
		}
	}
	return given.NamesIn(syntax.Name, inputs...)
}

// usesIn returns the types, methods and constants that a phrase names.
func usesIn(context *derive.Context, locals given.Names, phrase *derive.Term) (uses []derive.Use) {
	var visit func(t *derive.Term) bool
	visit = func(t *derive.Term) bool {
		switch name := t.Arg(0); t.Form() {
		case syntax.Name:
			if constant := calculus.Lookup(context, calculus.Constants, t); constant != nil && !locals[t.Text()] {
				uses = append(uses, given.UseOf(t, constant))
			}
			return false
		case syntax.Field:
			t.Arg(0).Walk(visit)
			return false
		case syntax.Named:
			uses = append(uses, given.UseOf(name, calculus.Lookup(context, calculus.Types, name)))
		case syntax.FunCall, syntax.ProcCall:
			headers := calculus.Headers(context, name)
			if headers == nil {
				uses = append(uses, given.UseOf(name, nil))
			}
			for _, header := range headers {
				uses = append(uses, given.UseOf(name, header))
			}
		case syntax.FieldDecl, syntax.Synonym, syntax.Tuple, syntax.FunHeader, syntax.ProcHeader:
		default:
			return true
		}
		// What is left starts with a name that is not a constant's.
		for _, part := range t.Args()[1:] {
			part.Walk(visit)
		}
		return false
	}
	phrase.Walk(visit)
	return uses
}
