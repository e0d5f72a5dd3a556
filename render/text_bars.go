package render

// This file draws a step as stacked inference bars.

import (
	"slices"
	"strings"

	"derivo/render/layout"
)

// A canvas is lines of text, counted upwards from the conclusion at the root.
type canvas struct {
	*textWriter
	lines [][]segment
	ends  []int
}

func (w *textWriter) bars(root *layout.Step, indent int) {
	c := &canvas{textWriter: w}
	c.draw(root, indent, 0)
	for _, line := range slices.Backward(c.lines) {
		w.line(line...)
	}
}

// draw puts a step with its last line at y, and returns the first y above it.
func (c *canvas) draw(s *layout.Step, x, y int) int {
	for _, line := range slices.Backward(s.Lines) {
		c.put(x+s.TextX, y, lineSegment(line))
		y++
	}
	if s.Bar != layout.NoBar {
		stroke := segment{strings.Repeat("─", s.BarWidth), faint}
		if s.Bar == layout.Broken {
			stroke.text = strings.Repeat("╌", s.BarWidth)
		}
		if s.Label.Tone == layout.Failed {
			stroke.style = red
		}
		c.put(x+s.BarX, y, stroke)
		c.put(x+s.LabelX, y, lineSegment(s.Label))
		y++
	}
	for _, row := range slices.Backward(s.Rows) {
		base := y
		for _, above := range row {
			y = max(y, c.draw(above, x+above.X, base))
		}
	}
	return y
}

// put must be called from left to right on each line.
func (c *canvas) put(x, y int, s segment) {
	for len(c.lines) <= y {
		c.lines, c.ends = append(c.lines, nil), append(c.ends, 0)
	}
	c.lines[y] = append(c.lines[y], spaces(x-c.ends[y]), s)
	c.ends[y] = x + c.widthOf(s)
}
