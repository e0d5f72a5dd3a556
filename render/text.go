// Package render shows derivations and rules. It knows no language.
package render

import (
	"bufio"
	"io"
	"regexp"
	"strings"

	"derivo/derive"
	"derivo/render/layout"
)

// Text renders for a terminal or a plain file. The zero Text writes English in Unicode,
// 80 columns wide and without colour.
type Text struct {
	Locale derive.Locale
	Width  int // in columns, from MinWidth up
	ASCII  bool
	Color  bool
}

// MinWidth is the narrowest that [Text] can be. A smaller width counts as this one.
const MinWidth = 30

const defaultWidth = 80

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
	out      *bufio.Writer
}

// write runs body, and returns the first error in writing.
func (t Text) write(w io.Writer, body func(*textWriter)) error {
	if t.Width == 0 {
		t.Width = defaultWidth
	}
	t.Width = max(t.Width, MinWidth)
	writer := &textWriter{Text: t, terminal: layout.Terminal{ASCII: t.ASCII}, out: bufio.NewWriter(w)}
	body(writer)
	return writer.out.Flush()
}

// page returns the room that is left after an indent.
func (w *textWriter) page(indent int) layout.Page { return w.terminal.Page(w.Width-indent, w.Locale) }

func (w *textWriter) line(segments ...segment) {
	var line strings.Builder
	for _, s := range segments {
		text := w.terminal.Clean(s.text)
		if w.Color && s.style != plain && text != "" {
			text = "\x1b[" + string(s.style) + "m" + text + "\x1b[0m"
		}
		line.WriteString(text)
	}
	_, _ = w.out.WriteString(strings.TrimRight(line.String(), " ") + "\n") // Flush reports the error
}

func spaces(count int) segment { return segment{text: strings.Repeat(" ", max(count, 0))} }

func (w *textWriter) widthOf(segments ...segment) int {
	width := 0
	for _, s := range segments {
		width += w.terminal.Width(s.text)
	}
	return width
}

func (w *textWriter) say(message derive.Message) string { return message.In(w.Locale) }

// wrap breaks prose into lines of at most room columns.
func (w *textWriter) wrap(text string, room int) []string {
	var tokens []derive.Token
	for i, word := range words(text, room) {
		if i > 0 {
			tokens = append(tokens, derive.Token{Kind: derive.Space, Text: " "})
		}
		tokens = append(tokens, derive.Token{Kind: derive.Prose, Text: word})
	}
	var lines []string
	for _, line := range w.page(0).Wrap(layout.Line{Tokens: tokens}, room, 0) {
		lines = append(lines, lineSegment(line).text)
	}
	return lines
}

var quotation = regexp.MustCompile("`[^`]*`")

// words splits prose at spaces, except within a short quotation of code.
func words(text string, room int) []string {
	const bound = "\u00a0" // cleaning turns it back into a space
	return strings.Split(quotation.ReplaceAllStringFunc(text, func(code string) string {
		if 2*len(code) > room {
			return code
		}
		return strings.ReplaceAll(code, " ", bound)
	}), " ")
}

// paragraph writes prose after a lead, with its further lines indented to match.
func (w *textWriter) paragraph(text segment, lead ...segment) {
	indent := w.widthOf(lead...)
	for _, line := range w.wrap(text.text, w.Width-indent) {
		w.line(append(lead, segment{line, text.style})...)
		lead = []segment{spaces(indent)}
	}
}

func lineSegment(line layout.Line) segment {
	var text strings.Builder
	for _, token := range line.Tokens {
		text.WriteString(token.String())
	}
	return segment{text.String(), toneStyles[line.Tone]}
}

// Message writes a sentence, wrapped to the width.
func (t Text) Message(w io.Writer, message derive.Message) error {
	return t.write(w, func(w *textWriter) { w.paragraph(segment{text: w.say(message)}) })
}
