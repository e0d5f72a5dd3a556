package tui

// This file draws one line of the source, and the marks beneath it.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/source"
)

// A sourceLine is a line as drawn, with the offset in the file behind each cell of its text.
type sourceLine struct {
	spans   line
	offsets []int
}

func (p *sourcePane) layOut(number int, anchor source.Span, width int) sourceLine {
	const tabWidth = 4
	whole, lit := p.file().Line(number), p.spotlight()
	drawn, room := sourceLine{spans: p.gutter(number, whole, lit)}, width-p.gutterWidth()
	add := func(text string, style style, offset int) {
		if last := &drawn.spans[len(drawn.spans)-1]; last.style == style {
			last.text += text
		} else {
			drawn.spans = append(drawn.spans, span{text, style})
		}
		drawn.offsets = append(drawn.offsets, slices.Repeat([]int{offset}, p.Width(text))...)
	}
	start := p.firstInView(whole, anchor, room)
	if start > whole.Start() {
		add("…", faint, start)
	}
	styleAt := p.styler(lit)
	for i, r := range p.file().Text()[start:whole.End()] {
		if len(drawn.offsets) > room {
			break
		}
		text := string(r)
		if r == '\t' {
			text = strings.Repeat(" ", tabWidth-len(drawn.offsets)%tabWidth)
		}
		add(text, styleAt(start+i), start+i)
	}
	if len(drawn.offsets) < room {
		add(" ", plain, whole.End())
	}
	return drawn
}

// gutter has the line's number, a sign if an error is on it, and a bar if the spotlight is.
func (p *sourcePane) gutter(number int, whole, lit source.Span) line {
	sign, bar := blank(1), span{"│", faint}
	i, _ := slices.BinarySearchFunc(p.diagnostics, whole.Start(), func(d derive.Diagnostic, offset int) int {
		return cmp.Compare(d.Found.Span.Start(), offset)
	})
	if i < len(p.diagnostics) && p.diagnostics[i].Found.Span.Start() <= whole.End() {
		if sign = (span{"✗", bad}); p.diagnostics[i].Kind == derive.Warning {
			sign = span{"!", impeded}
		}
	}
	if !lit.IsZero() && lit.Start() <= whole.End() && whole.Start() < max(lit.End(), lit.Start()+1) {
		bar = span{"▌", marked}
	}
	return line{sign, {fmt.Sprintf("%*d", p.gutterWidth()-len("!| "), number), faint}, bar, blank(1)}
}

// firstInView returns the offset from which to draw a line so that its anchor shows.
func (p *sourcePane) firstInView(whole, anchor source.Span, room int) int {
	text := p.file().Text()
	end := min(anchor.End(), whole.End(), anchor.Start()+room/2)
	if anchor.IsZero() || end-whole.Start() < 4*room && p.Width(strings.ReplaceAll(text[whole.Start():end], "\t", "    ")) < room-p.Width("…") {
		return whole.Start()
	}
	start := anchor.Start()
	for width := 0; start > whole.Start() && width < room/3; {
		r, size := utf8.DecodeLastRuneInString(text[:start])
		start, width = start-size, width+max(1, p.Width(string(r)))
	}
	return start
}

// styler returns the style of each offset. A spotlight over many lines is left to the gutter.
func (p *sourcePane) styler(lit source.Span) func(offset int) style {
	if lit.Line() != lit.After().Line() {
		lit = source.Span{}
	}
	caret, litStyle := source.Span{}, selected
	if p.focus == pane(p) {
		caret, litStyle = p.caretSpan(), underlined
	} else if failure, _ := p.failure(); failure != nil && p.focus != pane(p.context) {
		litStyle = underlined
	}
	return func(offset int) style {
		covers := func(s source.Span) bool { return s.Start() <= offset && offset < s.End() }
		i, _ := slices.BinarySearchFunc(p.lexemes, offset+1, func(l derive.Lexeme, end int) int { return cmp.Compare(l.Span.End(), end) })
		switch {
		case covers(caret):
			return selected
		case covers(lit):
			return litStyle
		case p.isProse(offset):
			return faint
		case i == len(p.lexemes):
			return plain
		case !covers(p.lexemes[i].Span):
			return faint
		}
		return lexemeStyles[p.lexemes[i].Kind]
	}
}

// isProse reports whether an offset lies in notes, and outside the blocks that are checked.
func (p *sourcePane) isProse(offset int) bool {
	i, _ := slices.BinarySearchFunc(p.blocks, offset+1, func(block *derive.Node, end int) int { return cmp.Compare(block.Span.End(), end) })
	return p.blocks != nil && (i == len(p.blocks) || offset < p.blocks[i].Span.Start())
}

var lexemeStyles = map[derive.TokenKind]style{derive.Keyword: keyword, derive.Literal: literal}

// underline puts the note on whichever side of the stroke has room for it, or more room.
func (p *sourcePane) underline(text sourceLine, mark underline, width int) line {
	from, _ := slices.BinarySearch(text.offsets, mark.Start())
	to, _ := slices.BinarySearch(text.offsets, mark.End())
	room, note := width-p.gutterWidth(), span{mark.note, mark.stroke.style}
	from = min(from, max(room-1, 0))
	length := max(1, min(to, room)-from)
	stroke := span{strings.Repeat(mark.stroke.text, length), mark.stroke.style}
	gutter := line{blank(p.gutterWidth() - len("| ")), {"│ ", faint}}
	if after := room - from - length; p.Width(note.text) < after || after >= from {
		return append(gutter, blank(from), stroke, blank(min(len(note.text), 1)), note)
	}
	before := p.fit(line{blank(from - 1 - p.Width(note.text)), note}, from-1)
	return slices.Concat(gutter, before, line{blank(1), stroke})
}
