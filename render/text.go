// Package render shows derivations and rules. It knows no language.
package render

import (
	"bufio"
	"bytes"
	"io"
	"strings"

	"derivo/derive"
	"derivo/render/layout"
)

// Text renders for a terminal or a plain file. The zero Text writes English in Unicode,
// 80 columns wide and without colour.
type Text struct {
	Locale   derive.Locale
	Width    int // in columns, from MinWidth to 10,000
	ASCII    bool
	Color    bool
	Notation derive.Notation
}

// The range of [Text.Width]. A width outside it counts as the nearer end.
const (
	MinWidth = 30
	maxWidth = 10000
)

const (
	defaultWidth = 80
	bufferSize   = 32 << 10
)

// A style is the parameters of an ANSI colour sequence. Only the basic colours are used,
// since those are the ones that a terminal's theme keeps legible on its own background.
type style string

const (
	plain  style = ""
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "32"
	yellow style = "33"
	blue   style = "34"
	cyan   style = "36"
)

var toneStyles = map[layout.Tone]style{
	layout.Evidence: cyan, layout.Citation: bold, layout.Held: green, layout.Impeded: yellow, layout.Failed: red,
	layout.Stroke: faint,
}

// A segment is text in one style.
type segment struct {
	text  string
	style style
}

// A textWriter is the one way out to the terminal, so all text is cleaned here.
type textWriter struct {
	Text
	terminal layout.Terminal
	textbook *derive.Textbook
	out      *bufio.Writer
}

// write runs body, and returns the first error in writing.
func (t Text) write(w io.Writer, body func(*textWriter)) error {
	if t.Width == 0 {
		t.Width = defaultWidth
	}
	t.Width = max(MinWidth, min(t.Width, maxWidth))
	writer := &textWriter{Text: t, terminal: layout.Terminal{ASCII: t.ASCII}, out: bufio.NewWriterSize(w, bufferSize)}
	body(writer)
	return writer.out.Flush()
}

// page returns the room that is left after an indent.
func (w *textWriter) page(indent int) layout.Page {
	page := w.terminal.Page(w.Width-indent, w.Locale)
	page.Textbook = w.textbook
	return page
}

func (w *textWriter) line(segments ...segment) {
	line := w.out.AvailableBuffer()
	for _, s := range segments {
		text := w.terminal.Clean(s.text)
		if w.Color && s.style != plain && text != "" {
			text = "\x1b[" + string(s.style) + "m" + text + "\x1b[0m"
		}
		line = append(line, text...)
	}
	_, _ = w.out.Write(append(bytes.TrimRight(line, " "), '\n')) // Flush reports the error
}

func spaces(count int) segment { return segment{text: strings.Repeat(" ", max(count, 0))} }

func (w *textWriter) widthOf(segments ...segment) int {
	width := 0
	for _, s := range segments {
		width += w.terminal.Width(s.text)
	}
	return width
}

func (w *textWriter) say(message derive.Message) string { return w.textbook.Tell(message, w.Locale) }

// paragraph writes prose after a lead, with its further lines indented to match.
func (w *textWriter) paragraph(text segment, lead ...segment) {
	indent := w.widthOf(lead...)
	for _, line := range w.terminal.WrapProse(text.text, w.Width-indent) {
		w.line(append(lead, segment{line, text.style})...)
		lead = []segment{spaces(indent)}
	}
}

func lineSegment(line layout.Line) segment { return segment{line.String(), toneStyles[line.Tone]} }

// bars draws a step as stacked inference bars.
func (w *textWriter) bars(root *layout.Step, indent int) {
	var line []segment
	for _, runs := range w.terminal.Draw(root) {
		line = append(line[:0], spaces(indent))
		for _, run := range runs {
			line = append(line, spaces(run.Gap), segment{run.Text, toneStyles[run.Tone]})
		}
		w.line(line...)
	}
}

// Message writes a sentence, wrapped to the width.
func (t Text) Message(w io.Writer, message derive.Message) error {
	return t.write(w, func(w *textWriter) { w.paragraph(segment{text: w.say(message)}) })
}
