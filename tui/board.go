package tui

// This file is a drawn tree that may be much wider than the window, and the part of it that is in view.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"derivo/derive"
	"derivo/render/layout"
)

// A board is a tree, and under it the definitions of its names, which do not pan.
type board struct {
	*look
	rows        [][]placedRun
	definitions []layout.Line
	width       int
}

type placedRun struct {
	layout.Run
	x, width int
	isBar    bool
}

func newBoard(l *look, root *layout.Step, definitions []layout.Line) board {
	b := board{look: l, width: root.Width, definitions: definitions}
	if definitions != nil {
		b.definitions = append([]layout.Line{{}}, definitions...)
	}
	for _, runs := range l.Draw(root) {
		row, end := make([]placedRun, len(runs)), 0
		for i, run := range runs {
			isBar := strings.HasPrefix(run.Text, "─") || strings.HasPrefix(run.Text, "╌")
			row[i] = placedRun{run, end + run.Gap, l.Width(run.Text), isBar}
			end = row[i].x + row[i].width
		}
		b.rows = append(b.rows, row)
	}
	return b
}

func (b board) height() int { return len(b.rows) + len(b.definitions) }

// find returns a node's conclusion, which is the lowest run that it has, and the row of that.
func (b board) find(node *derive.Node) (y int, conclusion *placedRun) {
	for y, row := range slices.Backward(b.rows) {
		for i := range slices.Backward(row) {
			if row[i].Node == node {
				return y, &row[i]
			}
		}
	}
	return -1, nil
}

// extent returns the columns that the runs of some nodes take.
func (b board) extent(isWanted func(*derive.Node) bool) (from, to int) {
	from = b.width
	for _, row := range b.rows {
		for _, run := range row {
			if isWanted(run.Node) {
				from, to = min(from, run.x), max(to, run.x+run.width)
			}
		}
	}
	return from, to
}

// at returns the run that covers a cell, or nil.
func (b board) at(x, y int) *placedRun {
	if y < len(b.rows) {
		for i, run := range b.rows[y] {
			if run.x <= x && x < run.x+run.width {
				return &b.rows[y][i]
			}
		}
	}
	return nil
}

// line returns the part of a row that starts at the column left.
func (b board) line(y, left, width int, styleOf func(*placedRun) (style style, isShown bool)) line {
	if y >= len(b.rows) {
		return line{{b.definitions[y-len(b.rows)].String(), faint}}
	}
	var spans line
	end := left
	for i := range b.rows[y] {
		run := &b.rows[y][i]
		from, to := max(run.x, left), min(run.x+run.width, left+width)
		if from >= to {
			continue
		}
		if style, isShown := styleOf(run); isShown {
			text := b.crop(run, from-run.x, to-from)
			spans, end = append(spans, blank(from-end), span{text, style}), from+b.Width(text)
		}
	}
	return spans
}

// crop returns at most width cells of a run, after those that it skips.
func (b board) crop(run *placedRun, skipped, width int) string {
	if run.isBar { // it may be thousands of cells long
		stroke, _ := utf8.DecodeRuneInString(run.Text)
		return strings.Repeat(string(stroke), width)
	}
	text := b.Clean(run.Text)
	return b.Cut(strings.TrimRight(text[len(b.Cut(text, skipped)):], " "), width)
}
