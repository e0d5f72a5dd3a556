package tui

// This file puts panes together into a frame.

import (
	"strings"
)

// A pane is a part of a screen, with a title above it.
type pane interface {
	title() line
	// lines returns what is in view. It draws no more than that, however long the content.
	lines(width, height int) []line
	// overflow says on which sides there is more, as of the last call of lines.
	overflow() (above, below bool)
	move(motion action)
	scroll(lines int)
	click(x, y int)
}

type rectangle struct {
	x, y, width, height int
}

// cutTop divides a rectangle into its first rows and the rest.
func (r rectangle) cutTop(height int) (top, rest rectangle) {
	height = max(0, min(height, r.height))
	return rectangle{r.x, r.y, r.width, height}, rectangle{r.x, r.y + height, r.width, r.height - height}
}

// cutLeft divides a rectangle into two columns, leaving a cell between them.
func (r rectangle) cutLeft(width int) (left, rest rectangle) {
	return rectangle{r.x, r.y, width, r.height}, rectangle{r.x + width + 1, r.y, r.width - width - 1, r.height}
}

// placed is a pane with its place, title included. Those of a screen go left to right.
type placed struct {
	pane
	rectangle
}

// A viewport is the part of a list that is in view.
type viewport struct {
	offset, height, total int
	moreAbove, moreBelow  bool
	// roaming is set while the wheel has taken the view away from the cursor.
	roaming bool
	cursor  int
}

func (v *viewport) overflow() (above, below bool) { return v.moreAbove, v.moreBelow }

func (v *viewport) scroll(lines int) { v.offset, v.roaming = v.offset+lines, true }

// show settles the view around a cursor, and returns the range of items in it.
func (v *viewport) show(cursor, total, height int) (from, to int) {
	if cursor != v.cursor || height != v.height {
		v.roaming = false
	}
	v.cursor, v.total, v.height = cursor, total, height
	if margin := min(height/3, 2); !v.roaming && cursor >= 0 {
		v.offset = max(min(v.offset, cursor-margin), cursor+margin+1-height)
	}
	v.offset = max(0, min(v.offset, total-height))
	v.moreAbove, v.moreBelow = v.offset > 0, v.offset+height < total
	return v.offset, min(total, v.offset+height)
}

// after returns where a motion takes a cursor in the list.
func (v *viewport) after(motion action, cursor int) int {
	distances := map[action]int{up: -1, down: 1, pageUp: 1 - v.height, pageDown: v.height - 1, first: -v.total, last: v.total}
	v.roaming = false
	return max(0, min(cursor+distances[motion], v.total-1))
}

// A reader is a pane of text with no cursor.
type reader struct{ viewport }

func (r *reader) move(motion action) { r.offset = r.after(motion, r.offset) }

func (r *reader) click(int, int) {}

func (r *reader) window(text []line, height int) []line {
	from, to := r.show(-1, len(text), height)
	return text[from:to]
}

func (m *model) draw() {
	if m.window.width <= 0 || m.window.height <= 0 {
		m.frame, m.placed = "", nil
		return
	}
	body, _ := m.window.cutTop(m.window.height - 1)
	rows := make([]line, body.height)
	m.placed = m.top().arrange(body)
	for _, p := range m.placed {
		if p.height == 0 {
			continue
		}
		content := m.block(p.lines(p.width, p.height-1), p.width, p.height-1)
		for y, spans := range append([]line{m.heading(p)}, content...) {
			if p.x > 0 {
				rows[p.y+y] = append(rows[p.y+y], span{m.Clean("│"), faint})
			}
			rows[p.y+y] = append(rows[p.y+y], spans...)
		}
	}
	m.frame = m.render(append(rows, m.fit(m.lastLine(), m.window.width)))
}

// heading rules off a pane: doubly if it has the focus, and with arrows if there is more to see.
func (m *model) heading(p placed) line {
	rule := span{"─", faint}
	if p.pane == m.top().focused() {
		rule = span{"═", accent}
	}
	more := ""
	above, below := p.overflow()
	if above {
		more += "↑"
	}
	if below {
		more += "↓"
	}
	spans := append(line{rule, blank(1)}, p.title()...)
	if more != "" {
		more = " " + more + " "
	}
	const leastRule = 2
	room := p.width - m.Width(more) - leastRule
	if m.widthOf(spans) > room {
		spans = m.fit(spans, room)
	}
	filler := strings.Repeat(rule.text, max(0, room-m.widthOf(spans)))
	return m.fit(append(spans, span{" " + filler, rule.style}, span{more, strong}, rule), p.width)
}

func (m *model) lastLine() line {
	switch {
	case m.prompt != nil:
		return m.prompt.line(m.look, m.window.width)
	case m.notice.text != "":
		return line{blank(1), m.notice}
	}
	return m.footer(m.top().tips(), m.window.width)
}
