package tui

// This file is how text gets onto the screen: styled, cleaned and cut to size.

import (
	"io"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
)

// A style is a role that text plays.
type style uint8

const (
	plain style = iota
	strong
	faint
	good
	bad
	impeded
	accent
	keyword
	literal
	selected
	underlined
	marked
	styleCount
)

var toneStyles = map[layout.Tone]style{
	layout.Evidence: accent, layout.Citation: strong, layout.Held: good, layout.Impeded: impeded, layout.Failed: bad, layout.Stroke: faint,
}

func statusStyle(status derive.Status) style { return toneStyles[layout.ToneOf(status)] }

// A span is text in one style, and a line is a row of the screen.
type (
	span struct {
		text  string
		style style
	}
	line []span
)

func blank(width int) span { return span{text: strings.Repeat(" ", max(width, 0))} }

// A look is what every pane needs in order to draw.
type look struct {
	layout.Terminal
	locale   derive.Locale
	notation derive.Notation
	textbook *derive.Textbook // of the derivation that is open
	// codes has what goes before and after text of each style. Asking lipgloss anew for
	// each span would take most of a frame's time.
	codes [styleCount][2]string
}

// newLook keeps to red, green, magenta and cyan of the terminal's own palette, which themes
// keep legible on light and on dark. Without colour, bold, underline and reverse remain.
func newLook(options Options) *look {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI)
	base := renderer.NewStyle()
	coloured := func(ansi lipgloss.Color) lipgloss.Style {
		if options.Color {
			return base.Foreground(ansi)
		}
		return base
	}
	const red, green, magenta, cyan = "1", "2", "5", "6"
	l := &look{Terminal: layout.Terminal{ASCII: options.ASCII}, locale: options.Locale, notation: options.Notation}
	for role, style := range [styleCount]lipgloss.Style{
		plain: base, strong: base.Bold(true), faint: base.Faint(true),
		good: coloured(green), bad: coloured(red).Bold(true), impeded: coloured(magenta), accent: coloured(cyan),
		keyword: base.Bold(true), literal: coloured(magenta),
		selected: base.Reverse(true), underlined: base.Underline(true).Bold(true), marked: coloured(cyan).Bold(true),
	} {
		l.codes[role][0], l.codes[role][1], _ = strings.Cut(style.Render("x"), "x")
	}
	return l
}

func (l *look) say(message derive.Message) string { return l.textbook.Tell(message, l.locale) }

// page returns the room for a figure in a pane, which crops it if it is narrower than any figure can be.
func (l *look) page(width int) layout.Page {
	page := l.Page(max(width, render.MinWidth), l.locale)
	page.Textbook = l.textbook
	return page
}

func (l *look) widthOf(spans line) int {
	width := 0
	for _, s := range spans {
		width += l.Width(s.text)
	}
	return width
}

// fit cleans a line, and cuts or pads it to exactly a width.
func (l *look) fit(spans line, width int) line {
	room, dots := width, span{}
	if l.widthOf(spans) > width && width > l.Width("…") {
		dots = span{l.Clean("…"), faint}
		room -= l.Width(dots.text)
	}
	var fitted line
	for _, s := range spans {
		text := l.Clean(s.text)
		head := l.Cut(text, room)
		fitted, room = append(fitted, span{head, s.style}), room-l.Width(head)
		if head != text {
			break
		}
	}
	return append(fitted, dots, blank(room))
}

// block fits lines to a rectangle.
func (l *look) block(lines []line, width, height int) []line {
	fitted := make([]line, max(height, 0))
	for y := range fitted {
		if y < len(lines) {
			fitted[y] = l.fit(lines[y], width)
		} else {
			fitted[y] = line{blank(width)}
		}
	}
	return fitted
}

// beside joins two columns, the first of which is padded to a width.
func (l *look) beside(left []line, width int, right []line) []line {
	joined := l.block(left, width, max(len(left), len(right)))
	for y := range right {
		joined[y] = append(joined[y], right[y]...)
	}
	return joined
}

// paragraph wraps prose after a lead, with its further lines indented to match.
func (l *look) paragraph(text span, width int, lead ...span) []line {
	var lines []line
	indent := l.widthOf(lead)
	for _, part := range l.WrapProse(text.text, max(width-indent, 1)) {
		lines, lead = append(lines, append(lead, span{part, text.style})), line{blank(indent)}
	}
	return lines
}

// verbatim returns the lines of a text as they are, after a margin.
func verbatim(text string) []line {
	var lines []line
	for each := range strings.Lines(text) {
		lines = append(lines, line{{text: " " + strings.TrimSuffix(each, "\n")}})
	}
	return lines
}

// drawing turns the runs of a figure into a line.
func drawing(runs []layout.Run, styleOf func(layout.Run) style) line {
	var spans line
	for _, run := range runs {
		spans = append(spans, blank(run.Gap), span{run.Text, styleOf(run)})
	}
	return spans
}

func byTone(run layout.Run) style { return toneStyles[run.Tone] }

// highlighted returns a line as the one under a cursor, which the arrow shows without colour.
func highlighted(spans line, isCursor bool) line {
	if !isCursor {
		return append(line{blank(1)}, spans...)
	}
	lit := line{{"▶", strong}}
	for _, s := range spans {
		lit = append(lit, span{s.text, selected})
	}
	return lit
}

func (l *look) render(lines []line) string {
	var frame strings.Builder
	for y, spans := range lines {
		if y > 0 {
			frame.WriteByte('\n')
		}
		for _, s := range spans {
			if s.text != "" {
				frame.WriteString(l.codes[s.style][0] + s.text + l.codes[s.style][1])
			}
		}
	}
	return frame.String()
}
