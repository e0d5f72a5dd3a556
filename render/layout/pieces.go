package layout

// This file gives the place of each line and each bar of a step, for a medium that draws anywhere.

import (
	"iter"
	"slices"
)

// A Piece is a line of text, or a bar with its label.
type Piece struct {
	X    int // from the left of the root, in the page's unit
	Y    int // of its lower edge, in half lines up from the root's
	Line Line
	Bar  Bar // if set, Line is its label

	Width, LabelX int // of a bar
}

// Pieces gives all that is at and above a step.
func (s *Step) Pieces() iter.Seq[Piece] {
	return func(yield func(Piece) bool) { s.pieces(0, 0, yield) }
}

func (s *Step) pieces(x, y int, yield func(Piece) bool) bool {
	for _, line := range slices.Backward(s.Lines) {
		if !yield(Piece{X: x + s.textX, Y: y, Line: line}) {
			return false
		}
		y += 2
	}
	if s.Bar != NoBar {
		if !yield(Piece{X: x + s.barX, Y: y, Line: s.Label, Bar: s.Bar, Width: s.barWidth, LabelX: x + s.labelX}) {
			return false
		}
		y++
	}
	for _, row := range slices.Backward(s.Rows) {
		tallest := 0
		for _, above := range row {
			if !above.pieces(x+above.x, y, yield) {
				return false
			}
			tallest = max(tallest, above.Height)
		}
		y += tallest
	}
	return true
}
