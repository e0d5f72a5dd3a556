package check

// This file tells a grader what a program defines, which is only itself.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eopl/internal/syntax"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/given"
)

// Definitions returns the program as a method with no name.
func Definitions(root *derive.Node) []derive.Definition {
	program := derive.Definition{Kind: derive.Method, Span: root.Span, Node: root}
	if root.Status == derive.Holds {
		program.Signature = Typings(root)[0].Type
	}
	return []derive.Definition{program}
}

// Required reads a type. A program has it if its most general type can be made that one.
func Required(file *source.File, _ given.Entries) (*derive.Node, *given.Signature) {
	typ, failure := syntax.ParseType(file, variablePrefix, equation.Variable)
	return given.Failing(failure), &given.Signature{MetBy: func(d derive.Definition) bool {
		return given.Generalizes(d.Signature, typ, equation.Variable)
	}}
}
