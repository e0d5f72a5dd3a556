package render

// This file writes what a whole article has before its trees: the verdict, the listing and the errors.

import (
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render/layout"
)

// A listedLine is a line of the program, with no tabs or control characters.
type listedLine struct {
	number               int
	text                 string
	isFaulty, isAfterGap bool
}

// derivation writes the trees of a view, and unless it is a fragment the report on them first.
func (a article) derivation(d *derive.Derivation, view *derive.View, listing func([]listedLine)) error {
	return a.write(func() {
		if !a.Fragment {
			a.verdict(d)
			if lines := listingOf(d, view.Node); len(lines) > 0 {
				a.heading(2, a.say(programTitle))
				listing(lines)
			}
			a.diagnostics(errorsFirst(view.Node.Diagnostics()))
			a.heading(2, a.say(derivationTitle))
		}
		a.trees(view)
	})
}

func (a article) verdict(d *derive.Derivation) {
	a.heading(1, d.File.BaseName())
	a.paragraph("", a.say(derive.Say("The program is {0}", "El programa {0}", verdictClause(d)))+".")
	var lines []layout.Line
	for _, typing := range typings(d, a.Locale, a.Notation, true) {
		if typing.Tokens[0].Kind == derive.Prose {
			typing.Tokens[0].Kind = derive.Keyword // prose among tokens is as small as the name of a rule
		}
		lines = append(lines, a.page.Wrap(typing, a.page.Width-leadColumn, whereHang)...)
	}
	if lines != nil {
		a.formulas("", lines)
	}
}

func listingOf(d *derive.Derivation, node *derive.Node) []listedLine {
	faulty := map[int]bool{}
	for _, e := range node.Errors() {
		faulty[e.Found.Span.Line()] = true
	}
	numbers := listedLines(d, node)
	lines := make([]listedLine, len(numbers))
	for i, number := range numbers {
		text := strings.TrimRight(sourceText(d.File.Line(number).Text()), " ")
		lines[i] = listedLine{number: number, text: text, isFaulty: faulty[number], isAfterGap: i > 0 && numbers[i-1] != number-1}
	}
	return lines
}

func (a article) diagnostics(diagnostics []derive.Diagnostic) {
	if len(diagnostics) > 0 {
		a.heading(2, a.say(findingsTitle))
	}
	for _, d := range diagnostics {
		a.paragraph(a.say(severity(d))+", "+d.Blamed().Name+", "+a.say(lineTitle(d.Found.Span.Line()))+":", a.say(d.Message)+".")
		for _, mark := range d.Marks() {
			if !mark.Note.IsZero() {
				a.item(layout.Line{}, a.say(Place(mark.Span, d.Found.Span.File()))+quotedSpan(mark.Span)+": "+a.say(mark.Note)+".")
			}
		}
		if needs := d.Needs(); !needs.IsZero() {
			a.paragraph("", a.say(needs)+":")
			a.tree(&layout.Figure{Root: a.page.FitStep(d)})
		}
		if !d.Hint.IsZero() {
			a.paragraph(a.say(helpWord)+":", a.say(d.Hint))
		}
	}
}

// quotedSpan returns the text of a span as code after a comma, if LaTeX would quote it too.
func quotedSpan(span source.Span) string {
	if quotation(span) == "" {
		return ""
	}
	return ", `" + span.Text() + "`"
}
