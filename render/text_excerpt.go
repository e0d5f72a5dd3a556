package render

// This file quotes the source, with marks under it.

import (
	"fmt"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
)

// excerpt writes the lines that have marks. The first mark is the place of the failure.
func (w *textWriter) excerpt(marks []derive.Mark, tone style) {
	primary := marks[0].Span
	marks = inSourceOrder(marks)
	digits := 0
	for _, mark := range marks {
		digits = max(digits, len(strconv.Itoa(mark.Span.Line())))
	}
	gutter := func(number string) segment { return segment{fmt.Sprintf("  %*s │ ", digits, number), faint} }
	margin := gutter("")
	room := w.Width - w.widthOf(margin)
	lastQuoted, lastFile := "", primary.File()
	for _, mark := range marks {
		if file := mark.Span.File(); file != lastFile {
			w.paragraph(segment{w.say(derive.Say("in {0}:", "en {0}:", derive.Verbatim(file.Name()))), bold}, spaces(2))
			lastQuoted, lastFile = "", file
		}
		before, marked, after := w.window(mark.Span, room)
		number := gutter(strconv.Itoa(mark.Span.Line()))
		if quoted := number.text + before + marked + after; quoted != lastQuoted {
			w.line(number, segment{text: before + marked + after})
			lastQuoted = quoted
		}
		stroke := segment{"─", blue}
		if mark.Span == primary {
			stroke = segment{"━", tone}
		}
		stroke.text = strings.Repeat(stroke.text, max(1, w.terminal.Width(marked)))
		w.underline(margin, w.terminal.Width(before), stroke, w.say(mark.Note))
	}
}

// underline puts a note after the stroke, or where it does not fit there, before or beneath it.
func (w *textWriter) underline(margin segment, column int, stroke segment, note string) {
	line := []segment{margin, spaces(column), stroke, {" " + note, stroke.style}}
	if note == "" || w.widthOf(line...) <= w.Width {
		w.line(line...)
		return
	}
	if before := (segment{note + " ", stroke.style}); w.widthOf(before) <= column {
		w.line(margin, spaces(column-w.widthOf(before)), before, stroke)
		return
	}
	w.line(line[:len(line)-1]...)
	room := w.Width - w.widthOf(margin)
	column = max(0, min(column, room-w.terminal.Width(note)))
	for _, part := range w.terminal.WrapProse(note, room-column) {
		w.line(margin, spaces(column), segment{part, stroke.style})
	}
}

// window returns the first line of a span in three parts, cut down to room columns.
func (w *textWriter) window(span source.Span, room int) (before, marked, after string) {
	line := span.File().Line(span.Line())
	text, start, end := line.Text(), span.Start()-line.Start(), min(span.End(), line.End())-line.Start()
	before = w.expandTabs(text[:start], 0)
	marked = w.expandTabs(text[start:end], w.terminal.Width(before))
	after = strings.TrimRight(w.expandTabs(text[end:], w.terminal.Width(before+marked)), " ")
	// One column is kept for a mark that points just past the end of the line.
	if room--; w.terminal.Width(before+marked+after) <= room {
		return before, marked, after
	}
	dots := w.terminal.Width("…")
	if w.terminal.Width(before+marked) > room-dots {
		before = w.shorten(before, room/3, true)
	}
	marked = w.shorten(marked, room-dots-w.terminal.Width(before), false)
	return before, marked, w.shorten(after, room-w.terminal.Width(before+marked), false)
}

func (w *textWriter) expandTabs(text string, column int) string {
	const tabWidth = 4
	var expanded strings.Builder
	for i, part := range strings.Split(text, "\t") {
		if i > 0 {
			part = strings.Repeat(" ", tabWidth-column%tabWidth) + part
		}
		expanded.WriteString(part)
		column += w.terminal.Width(part)
	}
	return expanded.String()
}

// shorten cuts text to room columns, keeping its start or its end.
func (w *textWriter) shorten(text string, room int, keepEnd bool) string {
	if w.terminal.Width(text) <= room {
		return text
	}
	letters := []rune(text)
	for count := min(len(letters), room); ; count-- {
		short := string(letters[:count]) + "…"
		if keepEnd {
			short = "…" + string(letters[len(letters)-count:])
		}
		if count <= 0 || w.terminal.Width(short) <= room {
			return short
		}
	}
}
