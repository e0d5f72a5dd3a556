package render

// This file writes trees and definitions as calls of the functions in publish/trees.typ. Typst measures
// the text and places it, so the widths here need only be large enough.

import (
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

// typstFormulaPercent is the size of type in formulas, as publish/trees.typ sets it.
const typstFormulaPercent = 90

// typstWidth starts from LaTeX's widths, whose keywords and names of rules are in a narrower type.
func typstWidth(token derive.Token) tex.Length {
	const romanPercent = 112
	_, width := tex.Token(token)
	if token.Kind == derive.Keyword || token.Kind == derive.Prose {
		return width * romanPercent / 100
	}
	return width
}

func (w typstWriter) formulas(lead string, lines []layout.Line) {
	w.put("#formulas(", typstString(lead), ",\n")
	for _, line := range lines {
		w.put("  ", typstLine(line), ",\n")
	}
	w.put(")\n")
}

func (w typstWriter) figure(part figurePart, name layout.Line, isNameAbove bool) {
	w.put("\n#tree(\n")
	if isNameAbove {
		w.put("  name: ", typstLine(name), ",\n")
		name = layout.Line{}
	}
	if part.isPart {
		w.put("  to: left, gap: 0pt,\n")
	}
	w.steps(part.root, name, part.column)
	w.put(")\n")
}

func (w typstWriter) row(rules *layout.Step) {
	w.put("\n#tree(\n")
	for _, rule := range rules.Rows[0] {
		w.steps(rule, layout.Line{}, 0)
	}
	w.put(")\n")
}

// steps writes a step after its premises. A column, if set, is the least for the sources of its stack.
func (w typstWriter) steps(s *layout.Step, name layout.Line, column tex.Length) {
	count, options := 0, ""
	switch {
	case s.Bar == layout.NoBar:
		w.put("  leaf(", typstHypothesis(s, column), "),\n")
		return
	case isTree(s):
		for _, premise := range s.Rows[0] {
			w.steps(premise, layout.Line{}, 0)
		}
		if count = len(s.Rows[0]); len(s.Rows) > 1 {
			options = ", notes: " + typstHypothesis(s.Rows[1][0], 0)
		}
	case len(s.Rows) > 0:
		w.put("  leaf(", typstStack(s, column), "),\n")
		count = 1
	}
	if len(name.Tokens) > 0 {
		options += ", name: " + typstLine(name)
	}
	if s.Bar == layout.Broken {
		options += `, dash: "dashed"`
	}
	w.put("  infer(", strconv.Itoa(count), ", ", typstLabel(s.Label), ", ", typstFramed(s.Lines), options, "),\n")
}

// typstHypothesis spells a step that has no bar: a text, under the name of what derives it if it has one.
func typstHypothesis(s *layout.Step, column tex.Length) string {
	switch {
	case s.Stacked:
		return typstStack(s, column)
	case len(s.Rows) == 0:
		return typstFramed(s.Lines)
	}
	return typstCall("rows", []string{"to: center", typstLabel(s.Rows[0][0].Lines[0]), typstFramed(s.Lines)})
}

func typstStack(s *layout.Step, column tex.Length) string {
	width := tex.Ems(max(column, s.SourceColumn()) + tex.Point)
	rows := make([]string, len(s.Rows))
	for i, row := range s.Rows {
		if rows[i] = typstFramed(row[len(row)-1].Lines); len(row) > 1 {
			rows[i] = typstCall("sourced", []string{width, typstLabel(row[0].Lines[0]), rows[i]})
		}
	}
	return typstRows(rows)
}

// typstFramed boxes what is unmet, which stands out in black and white too.
func typstFramed(lines []layout.Line) string {
	var rows []string
	for _, run := range byFailure(lines) {
		var spelt []string
		for _, line := range run {
			spelt = append(spelt, typstLine(line))
		}
		if run[0].Tone == layout.Failed {
			spelt = []string{"unmet(" + typstRows(spelt) + ")"}
		}
		rows = append(rows, spelt...)
	}
	return typstRows(rows)
}

func typstRows(rows []string) string {
	if len(rows) == 1 {
		return rows[0]
	}
	return "rows(\n    " + strings.Join(rows, ",\n    ") + ")"
}

func typstLabel(line layout.Line) string {
	if line.Tone == layout.Failed {
		return "alert(" + typstLine(line) + ")"
	}
	return typstLine(line)
}

var typstStyles = map[derive.TokenKind]string{
	derive.Keyword: "word", derive.Name: "code", derive.Literal: "code", derive.Metavariable: "meta", derive.Prose: "small",
}

// typstLine makes one string of the signs and spaces that follow each other.
func typstLine(line layout.Line) string {
	var parts []string
	var plain strings.Builder
	add := func(more ...string) {
		if plain.Len() > 0 {
			parts = append(parts, typstString(plain.String()))
			plain.Reset()
		}
		parts = append(parts, more...)
	}
	for _, token := range line.Tokens {
		text, style := layout.Terminal{}.Clean(token.Text), typstStyles[token.Kind]
		if token.Kind == derive.Keyword && line.Tone == layout.Failed {
			style = "" // it is red with the rest
		}
		switch {
		case style != "":
			add(style + "(" + typstString(text) + ")")
		case token.Kind == derive.Symbol:
			plain.WriteString(typstSigns.Replace(text))
		default:
			plain.WriteString(text)
		}
		if token.Subscript != "" {
			add("low(" + typstString(layout.Terminal{}.Clean(token.Subscript)) + ")")
		}
	}
	if add(); parts == nil {
		return `""`
	}
	return typstRow(parts)
}

// typstSigns has the operators that print has a sign of its own for.
var typstSigns = strings.NewReplacer("->", "→", "<=", "≤", ">=", "≥", "!=", "≠", "-", "−", "*", "∗")
