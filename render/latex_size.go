package render

// This file chooses the size of type for trees. They are never scaled.

import (
	"slices"

	"derivo/render/internal/tex"
	"derivo/render/layout"
)

// A TreeSize is one of LaTeX's sizes of type.
type TreeSize uint8

// The sizes, from the largest.
const (
	// FittingSize is FootnoteSize, or a larger one for a single tree that fits in it with no more cuts.
	// Slides get SmallSize, and worksheets and rule sheets NormalSize.
	FittingSize TreeSize = iota
	NormalSize
	SmallSize
	FootnoteSize
)

// String returns the name of LaTeX's command for the size, or "auto".
func (s TreeSize) String() string {
	return [...]string{FittingSize: "auto", NormalSize: "normalsize", SmallSize: "small", FootnoteSize: "footnotesize"}[s]
}

// percent returns the most that text takes at this size, of what it takes at normal size, in an
// article of 10, 11 or 12 pt. Small type has wider letters for its height.
func (s TreeSize) percent() int {
	return [...]int{FittingSize: 100, NormalSize: 100, SmallSize: 94, FootnoteSize: 85}[s]
}

// room returns how much text at normal size would fill a width at this one.
func (s TreeSize) room(width tex.Length) tex.Length { return width * 100 / s.percent() }

// codePercent returns how much narrower typewriter type is than [TreeSize.percent] says. That holds
// only in an article of 10 pt, so a fragment cannot count on it.
func (s TreeSize) codePercent() int {
	if s == FootnoteSize {
		return 95
	}
	return 100
}

// roomAt returns the width of a line at a size, in the lengths of the page that trees are fitted to.
func (w *latexWriter) roomAt(size TreeSize) tex.Length {
	return size.room(w.textWidth) * w.fittedAt.codePercent() / size.codePercent()
}

// largestSize returns the largest that some figures can have as they are.
func (w *latexWriter) largestSize(figures ...*layout.Figure) TreeSize {
	if w.Size != FittingSize {
		return w.Size
	}
	for size := NormalSize; size < w.fittedAt; size++ {
		if !slices.ContainsFunc(figures, func(figure *layout.Figure) bool { return figure.Root.Width > w.roomAt(size) }) {
			return size
		}
	}
	return w.fittedAt
}

// style starts the part of a group that is in the trees' type.
func (w *latexWriter) style() string { return "\\" + w.setAt.String() + "\\derivoSpacing" }
