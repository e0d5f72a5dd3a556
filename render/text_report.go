package render

// This file writes verdicts and diagnostics.

import (
	"fmt"
	"io"

	"derivo/derive"
	"derivo/derive/source"
)

// Report writes the diagnostics of a derivation, and then its verdict. The first line of a
// diagnostic is never wrapped, so that editors and scripts can read it.
func (t Text) Report(w io.Writer, d *derive.Derivation) error {
	return t.write(w, func(w *textWriter) {
		w.textbook = w.Notation.For(d.Root)
		diagnostics := d.Root.Diagnostics()
		for _, diagnostic := range diagnostics {
			w.diagnostic(diagnostic, false)
			w.line()
		}
		w.coverage(d)
		w.verdict(d, diagnostics, false)
	})
}

// Diagnostics writes some that belong to no derivation, such as those of a rules file.
func (t Text) Diagnostics(w io.Writer, diagnostics []derive.Diagnostic) error {
	return t.write(w, func(w *textWriter) {
		for _, diagnostic := range diagnostics {
			w.diagnostic(diagnostic, false)
			w.line()
		}
	})
}

func (w *textWriter) verdict(d *derive.Derivation, diagnostics []derive.Diagnostic, isAboveTree bool) {
	tone := red
	if d.Root.Status == derive.Holds {
		tone = green
	}
	w.paragraph(segment{d.File.Name() + ": " + w.say(verdictOf(d, diagnostics)) + ".", tone})
	const indent, hang = 2, 4
	for _, typing := range typings(d, w.Locale, w.Notation, isAboveTree) {
		for _, line := range w.page(indent).Wrap(typing, w.Width-indent, hang) {
			w.line(spaces(indent), lineSegment(line))
		}
	}
}

func (w *textWriter) diagnostic(d derive.Diagnostic, wrapHeadline bool) {
	const indent, figureIndent = 2, 6
	tone := red
	if d.Kind == derive.Warning {
		tone = yellow
	}
	place := placeOf(d.Found.Span)
	kind, message := segment{fmt.Sprintf("%s[%s]: ", w.say(severity(d)), d.Blamed().Name), tone}, segment{w.say(d.Message), bold}
	switch {
	case !wrapHeadline || w.widthOf(place, kind, message) <= w.Width:
		w.line(place, kind, message)
	default:
		w.paragraph(segment{place.text + kind.text[:len(kind.text)-1], tone})
		w.paragraph(message, spaces(indent))
	}
	if marks := d.Marks(); len(marks) > 0 {
		w.line()
		w.excerpt(marks, tone)
	}
	if needs := d.Needs(); !needs.IsZero() {
		w.line()
		w.paragraph(segment{text: w.say(needs) + ":"}, spaces(indent))
		w.line()
		margin := max(0, min(figureIndent, w.Width-2*MinWidth))
		w.bars(w.page(margin).FitStep(d), margin)
	}
	if !d.Hint.IsZero() {
		w.line()
		w.paragraph(segment{text: w.say(d.Hint)}, spaces(indent), segment{w.say(helpWord) + ": ", cyan})
	}
}

// placeOf starts the headline of a diagnostic.
func placeOf(at source.Span) segment {
	if at.IsZero() {
		return segment{style: bold}
	}
	return segment{fmt.Sprintf("%s:%s: ", at.File().Name(), at.Position()), bold}
}
