package check

// This file tells a grader what a program defines.

import (
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/cpp/internal/calculus"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/given"
	"derivo/rules/internal/side"
)

var headerForm = derive.NewForm("{0} {1}({2})") // type, name, the types of the parameters

// Definitions returns the Definitions of a system's rule set.
func Definitions(system *calculus.System) func(*derive.Node) []derive.Definition {
	provided := system.SigEmpty.Builtins.Extend(system.SigEmpty.Given...)
	return func(root *derive.Node) []derive.Definition {
		var list []derive.Definition
		for node := range root.Shown() {
			if node.Conclusion.Level() != derive.Declaration || node.Subject() == syntax.Empty {
				continue
			}
			function := node.Subject().Arg(0)
			name, definition := function.Arg(0), derive.Definition{Kind: derive.Unreadable, Span: function.Span(), Node: node}
			if function.Is(syntax.Function) {
				name, definition.Kind = function.Arg(1), derive.Method
				definition.Signature = headerForm.New(function.Arg(0), name, side.Commas.New(side.Column(function.Arg(2).Args(), 1)...))
				if function.Arg(3).Rest() == nil {
					definition.Kind = derive.Prototype
				}
			}
			definition.Name, definition.Redefines = name.Text(), calculus.Lookup(provided, name) != nil
			list = append(list, definition)
		}
		return list
	}
}

// Required returns the reader of a system's signatures, which need no `;`.
func Required(system *calculus.System) given.SignatureReader {
	return func(file *source.File, earlier given.Entries) (*derive.Node, *given.Signature) {
		root, entries := Given(system)(source.New(file.Name(), strings.TrimRight(file.Text(), "; \t\n")+";"), earlier)
		headers := Definitions(system)(root)
		if len(headers) != 1 {
			return root, nil
		}
		return root, &given.Signature{Name: headers[0].Name, Entries: entries, MetBy: func(d derive.Definition) bool {
			return given.Same(d.Signature, headers[0].Signature)
		}}
	}
}

// Outline outlines one of a program's functions. A header has only basic types, so it rests on nothing.
func Outline(d derive.Definition) derive.Outline {
	function, signature := d.Node.Subject().Arg(0), given.ContextOf(d)
	if !function.Is(syntax.Function) {
		return derive.Outline{}
	}
	parameters, body := function.Arg(2), function.Arg(3)
	isComplete := given.IsComplete(d.Signature)
	outline := derive.Outline{
		BreaksHeader:      func(failure derive.Diagnostic) bool { return !isComplete || failure.Node.Rule == calculus.SigFun },
		IgnoresParameters: given.NamesIn(syntax.Name, parameters).AreAllAbsentFrom(given.NamesIn(syntax.Name, body)),
	}
	body.Walk(func(t *derive.Term) bool {
		if name := t.Arg(0); t.Is(syntax.Call) {
			outline.BodyUses = append(outline.BodyUses, given.UseOf(name, calculus.Lookup(signature, name)))
		}
		return true
	})
	return outline
}
