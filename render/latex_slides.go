package render

// This file writes slides that build a derivation from its conclusion upwards.

import (
	"io"
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/render/layout"
)

// The room on a 16:9 slide at 10 pt, below its title: in points, and in half lines.
const (
	slideWidth  = 398
	slideHeight = 32
)

// Slides writes a beamer presentation with a frame for each figure, and in it a slide for
// each use of a rule. What is still to come keeps its room, so nothing moves.
func (l LaTeX) Slides(to io.Writer, d *derive.Derivation, view *derive.View) error {
	const roomForNotes = 8
	if l.PageWidth > slideWidth {
		l.PageWidth = 0
	}
	l.Whole = false
	w := l.writer(to, view.Node, paper{slideWidth, slideHeight - roomForNotes, SmallSize})
	w.overlay = 0
	w.begin("\\documentclass[10pt,aspectratio=169]{beamer}\n\\usefonttheme{serif}\n\\setbeamertemplate{navigation symbols}{}")
	for section := range w.page.Fit(view) {
		title := w.prose(derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(d.File.BaseName()), sectionTitle(section.Node)))
		var definitions []layout.Line
		for _, figure := range section.Figures {
			definitions = append(definitions, w.definitionLines(figure.Definitions)...)
			parts := w.parts(figure)
			for i, part := range parts {
				room := slideHeight - part.root.Height - 2
				w.frame(title, func() {
					w.figure(part)
					if i == len(parts)-1 {
						room -= w.slideNotes(figure.Failures, room)
					}
					// The definitions go on the first frame that has room for them all.
					if 2*len(definitions) <= room {
						w.definitions(definitions)
						definitions = nil
					}
				})
			}
		}
		for lines := range slices.Chunk(definitions, slideHeight/2-1) {
			w.frame(title, func() { w.definitions(lines) })
		}
	}
	w.end()
	return w.out.Flush()
}

func (w *latexWriter) frame(title string, content func()) {
	w.overlay = 0
	w.fill("\n\\begin{frame}[t]{%s}\n", title)
	content()
	w.write("\\end{frame}\n")
}

// slideNotes writes as many of a figure's failures as fit, for its last slide, and returns their height.
func (w *latexWriter) slideNotes(failures []derive.Diagnostic, room int) (height int) {
	const letterWidth = 53
	lettersPerLine := w.textWidth / letterWidth
	var shown []derive.Diagnostic
	for _, d := range failures {
		lines := len(layout.Terminal{}.WrapProse(w.page.Textbook.Tell(footnote(d), w.Locale), lettersPerLine-len("warning: ")))
		if height+2*lines > room {
			break
		}
		shown, height = append(shown, d), height+2*lines
	}
	if len(shown) > 0 {
		w.fill("\\begin{visibleenv}<%s->\n", strconv.Itoa(max(w.overlay, 1)))
		w.footnotes(shown)
		w.write("\\end{visibleenv}\n")
	}
	return height
}
