package render

// This file writes trees and definitions as display formulas for MathJax. What it adds to the tokens keeps
// to the same rules as they do, which package mathjax gives: so a row ends in \cr, and not in two backslashes.

import (
	"strings"

	"derivo/derive"
	"derivo/render/internal/mathjax"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

const (
	// MathJax measures each subtree again at every level, so a large tree would hold a page up for long.
	mostMathJaxSteps  = 500
	mostMathJaxLevels = 30
)

// mathJaxObjection says why a tree cannot be set as it is, if it cannot.
func mathJaxObjection(root *layout.Step) derive.Message {
	switch longest, depth := longestRow(root), levels(root); {
	case longest > len(bussInferences):
		return derive.Say("a rule has {0} premises, and MathJax takes {1}", "una regla tiene {0} premisas y MathJax admite {1}",
			derive.Number(longest), derive.Number(len(bussInferences)))
	case depth > mostMathJaxLevels:
		return derive.Say("the tree has {0} levels, and MathJax takes {1}", "el árbol tiene {0} niveles y MathJax admite {1}",
			derive.Number(depth), derive.Number(mostMathJaxLevels))
	}
	return derive.Message{}
}

// display writes a formula. Braces are kept apart, since the templates of Jekyll and Hugo would take a pair.
func (w *markdownWriter) display(formula string) {
	for strings.Contains(formula, "{{") {
		formula = strings.ReplaceAll(formula, "{{", "{ {")
	}
	w.block("$$\n", formula, "\n$$")
}

func (w *markdownWriter) formulas(lead string, lines []layout.Line) {
	rows := make([]string, len(lines))
	for i, line := range lines {
		rows[i] = mathLine(line)
	}
	if lead == "" {
		w.display(mathRows("{l}", rows))
	} else {
		w.display(mathjax.Join(`\quad`, mathjax.Word(lead), mathRows("[t]{l}", rows)))
	}
}

// figure lets a name take from the margin, since on a line of its own it would be centred, like a premise.
func (w *markdownWriter) figure(part figurePart, name layout.Line, isNameAbove bool) {
	if isNameAbove && part.root.Bar == layout.NoBar {
		w.display(mathLine(name))
		name = layout.Line{}
	}
	if part.root.Bar == layout.NoBar {
		w.display(mathHypothesis(part.root))
		return
	}
	w.display(prooftree(part.root, name))
}

func (w *markdownWriter) row(rules *layout.Step) {
	var trees []string
	for _, rule := range rules.Rows[0] {
		trees = append(trees, prooftree(rule, layout.Line{}))
	}
	w.display(strings.Join(trees, "\n\\qquad\n"))
}

func prooftree(root *layout.Step, name layout.Line) string {
	var tree strings.Builder
	bussproof(&tree, root, name)
	return "\\begin{prooftree}\n" + tree.String() + `\end{prooftree}`
}

// bussproof writes a step after its premises.
func bussproof(tree *strings.Builder, s *layout.Step, name layout.Line) {
	command := func(name, formula string) { tree.WriteString(`\` + name + "{$" + formula + "$}\n") }
	count := 1
	switch {
	case s.Bar == layout.NoBar:
		command("AxiomC", mathHypothesis(s))
		return
	case isTree(s):
		for _, premise := range s.Rows[0] {
			bussproof(tree, premise, layout.Line{})
		}
		if count = len(s.Rows[0]); len(s.Rows) > 1 {
			// The bar is as long as the notes, so they are padded to reach the ends of the premises.
			notes := s.Rows[1][0]
			padding := `\hspace{` + tex.Ems((s.BarWidth()-notes.Width)/2) + "}"
			command(`noLine\`+bussInferences[count-1]+"InfC", padding+mathHypothesis(notes)+padding)
			count = 1
		}
	case len(s.Rows) > 0:
		command("AxiomC", mathStack(s))
	default:
		tree.WriteString("\\AxiomC{}\n")
	}
	if len(name.Tokens) > 0 {
		command("LeftLabel", mathLine(name)+`\ {}`)
	}
	if len(s.Label.Tokens) > 0 {
		command("RightLabel", mathLabel(s.Label))
	}
	tree.WriteString(bussproofsBar(s.Bar, phase{}))
	command(bussInferences[count-1]+"InfC", mathFramed(s.Lines, "{l}"))
}

// mathHypothesis spells a step that has no bar: a text, under the name of what derives it if it has one.
func mathHypothesis(s *layout.Step) string {
	switch {
	case s.Stacked:
		return mathStack(s)
	case len(s.Rows) == 0:
		return mathFramed(s.Lines, "{l}")
	}
	return mathRows("{c}", []string{mathLabel(s.Rows[0][0].Lines[0]), mathFramed(s.Lines, "{l}")})
}

func mathStack(s *layout.Step) string {
	rows := make([]string, len(s.Rows))
	for i, row := range s.Rows {
		if rows[i] = mathFramed(row[len(row)-1].Lines, "[t]{l}"); len(row) > 1 {
			// A table could not let the rows that have no source run across both columns.
			source := `\hspace{` + tex.Ems(s.SourceColumn()) + `}\llap{` + mathLabel(row[0].Lines[0]) + `}\ `
			rows[i] = mathjax.Join("", source, rows[i])
		}
	}
	return mathRows("{l}", rows)
}

// mathFramed boxes what is unmet, which stands out without colour too.
func mathFramed(lines []layout.Line, columns string) string {
	var rows []string
	for _, run := range byFailure(lines) {
		var spelt []string
		for _, line := range run {
			spelt = append(spelt, mathLine(line))
		}
		if run[0].Tone == layout.Failed {
			spelt = []string{mathAlert(`\fbox{$` + mathRows(columns, spelt) + `$}`)}
		}
		rows = append(rows, spelt...)
	}
	return mathRows(columns, rows)
}

func mathRows(columns string, rows []string) string {
	if len(rows) == 1 {
		return rows[0]
	}
	return `\begin{array}` + columns + "\n" + mathjax.Join(" \\cr\n", rows...) + "\n\\end{array}"
}

func mathLabel(line layout.Line) string {
	if line.Tone == layout.Failed {
		return mathAlert(mathLine(line))
	}
	return mathLine(line)
}

// mathAlert has a red that shows on light and dark pages.
func mathAlert(formula string) string { return `{\color{crimson}` + formula + "}" }

// mathLine never gives nothing, and never ends in a space: either could leave two dollars, or a backslash, at a line's end.
func mathLine(line layout.Line) string {
	parts := make([]string, len(line.Tokens))
	for i, token := range line.Tokens {
		parts[i] = mathjax.Token(token)
	}
	formula := mathjax.Join("", parts...)
	if formula == "" || strings.HasSuffix(formula, " ") {
		return formula + "{}"
	}
	return formula
}
