package render

// This file writes a derivation as a document.

import (
	"io"
	"iter"
	"strings"

	"derivo/derive"
	"derivo/render/layout"
)

// Tree writes the verdict, the diagnostics within a view, and the view as inference bars.
func (t Text) Tree(w io.Writer, d *derive.Derivation, view *derive.View) error {
	return t.write(w, func(w *textWriter) {
		w.textbook = w.Notation.For(view.Node)
		w.explain(d, view, w.page(0).Fit(view), func(root *layout.Step) { w.bars(root, 0) })
	})
}

// Outline is like [Text.Tree], but indents the premises under their conclusion.
func (t Text) Outline(w io.Writer, d *derive.Derivation, view *derive.View) error {
	return t.write(w, func(w *textWriter) {
		w.textbook = w.Notation.For(view.Node)
		w.explain(d, view, w.page(0).Outline(view), func(root *layout.Step) { w.outline(root, "", "") })
	})
}

func (w *textWriter) explain(d *derive.Derivation, view *derive.View, sections iter.Seq[layout.Section], draw func(*layout.Step)) {
	w.verdict(d, d.Root.Diagnostics(), true)
	for _, diagnostic := range view.Node.Diagnostics() {
		w.line()
		w.diagnostic(diagnostic, true)
	}
	if view.Node.OwnStatus() != derive.Holds {
		w.line()
		w.paragraph(segment{w.say(derive.Say("In the derivation, ✗ marks what is unmet, and ! a rule that rests on it.",
			"En la derivación, ✗ marca lo que no se cumple, y ! una regla que depende de ello.")), faint})
	}
	for section := range sections {
		if !section.IsAlone {
			w.line()
			w.sectionHeading(section)
		}
		for _, figure := range section.Figures {
			w.line()
			if figure.Name.Text != "" {
				w.line(segment{figure.Name.String() + " =", bold})
			}
			draw(figure.Root)
			w.definitions(figure.Definitions)
			for i, diagnostic := range figure.Failures {
				if i == 0 {
					w.line()
				}
				w.footnote(diagnostic)
			}
		}
	}
}

func (w *textWriter) sectionHeading(section layout.Section) {
	status := segment{layout.Mark(derive.Holds) + " ", green}
	if section.Status != derive.Holds {
		status = segment{layout.Mark(derive.Fails) + " ", red}
	}
	w.heading(w.say(sectionTitle(section.Node)), status)
}

func (w *textWriter) heading(title string, before ...segment) {
	lead := append([]segment{{"══ ", faint}}, before...)
	if rest := w.Width - w.widthOf(lead...) - w.terminal.Width(title) - 1; rest > 0 {
		w.line(append(lead, segment{title + " ", bold}, segment{strings.Repeat("═", rest), faint})...)
	} else {
		w.paragraph(segment{title, bold}, lead...)
	}
}

// footnote says under a figure why one of its nodes fails.
func (w *textWriter) footnote(d derive.Diagnostic) {
	lead := segment{layout.Mark(derive.Fails) + " ", red}
	if d.Kind == derive.Warning {
		lead = segment{w.say(warningWord) + ": ", yellow}
	}
	w.paragraph(segment{text: w.say(footnote(d))}, lead)
}

func (w *textWriter) definitions(definitions []layout.Line) {
	lead := segment{w.say(whereWord) + " ", faint}
	const hang = 4
	if len(definitions) == 0 {
		return
	}
	w.line()
	for _, line := range w.page(0).Flow(definitions, w.Width-w.widthOf(lead), hang) {
		w.line(lead, lineSegment(line))
		lead = spaces(w.widthOf(lead))
	}
}
