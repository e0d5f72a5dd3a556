package check

// This file checks an expression in a context that is written out.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eopl/internal/syntax"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/given"
	"derivo/rules/internal/side"
)

// InContext reads a context. Its type variables are solved like those that stand for a `?`.
func InContext(text *source.File) (*derive.Node, bare.Checker) {
	entries, failure := syntax.ParseContext(text, variablePrefix, equation.Variable)
	return given.Failing(failure, bare.Repeated(side.Column(entries, 0))), func(file *source.File) *derive.Node { return program(file, entries) }
}
