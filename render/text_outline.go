package render

// This file draws a step as an outline, with the premises indented under their conclusion.

import (
	"derivo/derive"
	"derivo/render/layout"
)

// outline writes a step. Its first line comes after branch, and the others after trunk.
func (w *textWriter) outline(s *layout.Step, branch, trunk string) {
	rows, label := s.Rows, s.Label
	switch {
	case s.Bar == layout.NoBar && len(rows) > 0: // the one step above stands for the derivation
		rows, label = nil, rows[0][0].Lines[0]
	case s.Bar == layout.NoBar:
		label = layout.Line{}
	}
	lead := append(make([]segment, 0, 4), segment{branch, faint}) // with room for a label and the text
	if len(label.Tokens) > 0 {
		lead = append(lead, lineSegment(label), spaces(2))
	}
	hanging := trunk + "   "
	if len(rows) > 0 {
		hanging = trunk + "│  "
	}
	w.outlineText(s.Lines[0], lead, segment{hanging, faint})
	for i, row := range rows {
		if i < len(rows)-1 {
			w.outline(row[0], trunk+"├─ ", trunk+"│  ")
		} else {
			w.outline(row[0], trunk+"└─ ", trunk+"   ")
		}
	}
}

// outlineText writes a line after its lead if it fits there, and otherwise wrapped beneath.
func (w *textWriter) outlineText(line layout.Line, lead []segment, hanging segment) {
	if text := lineSegment(line); w.widthOf(lead...)+w.widthOf(text) <= w.Width {
		w.line(append(lead, text)...)
		return
	}
	if hasLabel := len(lead) > 1; hasLabel {
		w.label(lead, hanging)
		lead = []segment{hanging}
	}
	for _, part := range w.page(0).Wrap(line, w.Width-w.widthOf(hanging), 0) {
		w.line(lead[0], lineSegment(part))
		lead = []segment{hanging}
	}
}

// label writes a branch and the label after it, which a user's rules can make wider than the page.
func (w *textWriter) label(lead []segment, hanging segment) {
	if w.widthOf(lead[:2]...) <= w.Width {
		w.line(lead...)
		return
	}
	name := layout.Line{Tokens: []derive.Token{{Kind: derive.Prose, Text: lead[1].text}}}
	for i, part := range w.page(0).Wrap(name, w.Width-w.widthOf(hanging), 0) {
		w.line([]segment{lead[0], hanging}[min(i, 1)], segment{lineSegment(part).text, lead[1].style})
	}
}
