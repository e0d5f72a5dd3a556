package layout

// This file sets steps and prose in the cells of a terminal.

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"derivo/derive"
)

// A Run is a piece of one line of a drawing.
type Run struct {
	Gap  int // the cells between the run before and this one
	Text string
	Tone Tone
	Node *derive.Node // whose conclusion, rule or side condition the run is, if any
}

// A canvas is lines of runs, counted upwards from the conclusion at the root.
type canvas struct {
	Terminal
	lines [][]Run
	ends  []int
}

// Draw returns the lines of a step that was fitted to the terminal's page, from the top.
func (t Terminal) Draw(root *Step) [][]Run {
	c := &canvas{Terminal: t}
	c.draw(root, nil, 0, 0)
	slices.Reverse(c.lines)
	return c.lines
}

// draw puts a step with its last line at y, and returns the first y above it. A step with no node of
// its own belongs to that of the step below.
func (c *canvas) draw(s *Step, node *derive.Node, x, y int) int {
	node = cmp.Or(s.Node, s.Applied, node)
	for _, line := range slices.Backward(s.Lines) {
		c.put(x+s.textX, y, Run{Text: line.String(), Tone: line.Tone, Node: node})
		y++
	}
	if s.Bar != NoBar {
		stroke := Run{Text: strings.Repeat("─", s.barWidth), Tone: Stroke, Node: node}
		if s.Bar == Broken {
			stroke.Text = strings.Repeat("╌", s.barWidth)
		}
		if s.Label.Tone == Failed {
			stroke.Tone = Failed
		}
		c.put(x+s.barX, y, stroke)
		c.put(x+s.labelX, y, Run{Text: s.Label.String(), Tone: s.Label.Tone, Node: node})
		y++
	}
	for _, row := range slices.Backward(s.Rows) {
		base := y
		for _, above := range row {
			y = max(y, c.draw(above, node, x+above.x, base))
		}
	}
	return y
}

// put must be called from left to right on each line.
func (c *canvas) put(x, y int, run Run) {
	for len(c.lines) <= y {
		c.lines, c.ends = append(c.lines, nil), append(c.ends, 0)
	}
	run.Gap = x - c.ends[y]
	c.lines[y], c.ends[y] = append(c.lines[y], run), x+c.Width(run.Text)
}

var quotation = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile("`[^`]*`") })

// WrapProse breaks text into lines of at most width cells. It keeps a short quotation of
// code on one line.
func (t Terminal) WrapProse(text string, width int) []string {
	const bound = "\u00a0" // cleaning turns it back into a space
	text = quotation().ReplaceAllStringFunc(text, func(code string) string {
		if 2*len(code) > width {
			return code
		}
		return strings.ReplaceAll(code, " ", bound)
	})
	var lines []string
	for _, line := range t.Page(width, derive.English).Wrap(Line{Tokens: words(text)}, width, 0) {
		lines = append(lines, line.String())
	}
	return lines
}
