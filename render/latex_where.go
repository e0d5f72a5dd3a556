package render

// This file writes formulas that stand outside the trees: definitions, and the types that were found.

import (
	"derivo/derive"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

const (
	whereGutter = 30 * tex.Point // for the word "where"
	whereHang   = 6              // spaces
)

// definitionLines breaks the definitions itself, so that they can be counted onto slides.
func (w *latexWriter) definitionLines(definitions []layout.Line) []layout.Line {
	return w.page.Flow(definitions, w.roomAt(w.setAt)-whereGutter, whereHang)
}

// definitions writes lines that are broken already, on the page of the figure before them.
func (w *latexWriter) definitions(lines []layout.Line) {
	if len(lines) == 0 {
		return
	}
	w.fragment.addLines(len(lines))
	w.fill("\\addvspace{\\smallskipamount}{%s\n", w.style())
	lead := w.prose(whereWord)
	for _, line := range lines {
		w.fill("  \\derivoLine{\\makebox[3em][l]{%s}%s}\n", lead, w.line(line))
		lead = ""
	}
	w.write("}\\addvspace{\\medskipamount}\n")
}

func (w *latexWriter) typings(d *derive.Derivation) {
	for _, typing := range typings(d, w.Locale, w.Notation, true) {
		if typing.Tokens[0].Kind == derive.Prose {
			typing.Tokens[0].Kind = derive.Keyword // prose among tokens is as small as the name of a rule
		}
		for _, line := range w.page.Wrap(typing, w.roomAt(NormalSize)-whereGutter, whereHang) {
			w.fill("\\par\\noindent\\hspace*{3em}\\mbox{\\derivoSpacing %s}\n", w.line(line))
		}
	}
}
