package render

// This file is what the pages of a marked class show. Its text is in the page's locale already.

import (
	"math"
	"strconv"
)

// A Grade is one student's marks.
type Grade struct {
	Student, ID string
	Files       []string // those that were marked
	Language    string   // of the program, if there is one
	Report      string   // the path of the student's page, from the class's
	Problems    []string // why something could not be marked
	Notes       []string
	Parts       []Part
	Errors      []Loss // all those of the program, whether or not they cost points
}

// A Part is one thing that earns points.
type Part struct {
	Name, Asked      string
	Earned, Possible float64
	Losses           []Loss
	Notes            []string
	Answer           []AnswerLine // of a written derivation
}

// A Loss is a reason for losing points. Its rule and line are zero if nothing was written.
type Loss struct {
	Rule, Message string
	Line          int
	Text          string // of the line
	Hint          string
}

// An AnswerLine is a line of a written derivation. One that is no step is neither right nor has a remark.
type AnswerLine struct {
	Text, Remark string
	IsRight      bool
}

// Score returns the points that were earned, and those that could be.
func (g Grade) Score() (earned, possible float64) {
	for _, part := range g.Parts {
		earned, possible = earned+part.Earned, possible+part.Possible
	}
	return earned, possible
}

// Points spells a number of points, to two decimals at most.
func Points(points float64) string {
	return strconv.FormatFloat(math.Round(points*100)/100, 'f', -1, 64)
}
