package render

// This file writes verdicts and diagnostics.

import (
	"fmt"
	"io"

	"derivo/derive"
)

var (
	errorWord   = derive.Say("error", "error")
	warningWord = derive.Say("warning", "advertencia")
)

// Report writes the diagnostics of a derivation, and then its verdict. The first line of a
// diagnostic is never wrapped, so that editors and scripts can read it.
func (t Text) Report(w io.Writer, d *derive.Derivation) error {
	return t.write(w, func(w *textWriter) {
		for _, diagnostic := range d.Root.Diagnostics() {
			w.diagnostic(diagnostic, false)
			w.line()
		}
		w.verdict(d)
	})
}

// Verdict returns the verdict as a phrase, such as "rejected by the dd rules, 1 error".
func Verdict(d *derive.Derivation) derive.Message {
	rules := derive.Verbatim(d.RuleSet.Name)
	errors := derive.Count(len(d.Root.Errors()), errorWord, derive.Say("errors", "errores"))
	var verdict derive.Message
	switch d.Verdict() {
	case derive.Accepted:
		verdict = derive.Say("accepted by the {0} rules", "aceptado por las reglas {0}", rules)
	case derive.Rejected:
		verdict = derive.Say("rejected by the {0} rules, {1}", "rechazado por las reglas {0}, {1}", rules, errors)
	case derive.Malformed:
		verdict = derive.Say("not valid {0} syntax, {1}", "no respeta la sintaxis de {0}, {1}", rules, errors)
	}
	if count := len(d.Root.Warnings()); count > 0 {
		return derive.Say("{0}, {1}", "{0}, {1}", verdict, derive.Count(count, warningWord, derive.Say("warnings", "advertencias")))
	}
	return verdict
}

func (w *textWriter) verdict(d *derive.Derivation) {
	tone := red
	if d.Root.Status == derive.Holds {
		tone = green
	}
	w.paragraph(segment{d.File.Name() + ": " + w.say(Verdict(d)) + ".", tone})
}

func (w *textWriter) diagnostic(d derive.Diagnostic, wrapHeadline bool) {
	const indent, figureIndent = 2, 6
	word, tone := errorWord, red
	if d.Kind == derive.Warning {
		word, tone = warningWord, yellow
	}
	place := segment{fmt.Sprintf("%s:%s: ", d.Found.Span.File().Name(), d.Found.Span.Position()), bold}
	kind, message := segment{fmt.Sprintf("%s[%s]: ", w.say(word), d.Blamed().Name), tone}, segment{w.say(d.Message), bold}
	switch {
	case !wrapHeadline || w.widthOf(place, kind, message) <= w.Width:
		w.line(place, kind, message)
	default:
		w.paragraph(segment{place.text + kind.text[:len(kind.text)-1], tone})
		w.paragraph(message, spaces(indent))
	}
	w.line()
	w.excerpt(d.Marks(), tone)
	if len(d.Demands) > 0 {
		w.line()
		needs := derive.Say("{0} needs {1}:", "{0} necesita {1}:", derive.Verbatim(d.Node.Rule.Name), d.Node.Needs(d.Demands[0]))
		w.paragraph(segment{text: w.say(needs)}, spaces(indent))
		w.line()
		margin := max(0, min(figureIndent, w.Width-2*MinWidth))
		w.bars(w.page(margin).FitStep(d), margin)
	}
	if !d.Hint.IsZero() {
		w.line()
		w.paragraph(segment{text: w.say(d.Hint)}, spaces(indent), segment{w.say(derive.Say("help: ", "ayuda: ")), cyan})
	}
}
