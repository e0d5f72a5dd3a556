package render

// This file is what the pages of a marked class show. Its text is in the page's locale already.

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
)

// A Grade is one student's marks.
type Grade struct {
	IsWrittenOnly bool // no program was asked for
	IsTested      bool // some method has tests
	Student, ID   string
	Files         []string // those that were marked
	Language      string   // of the program, if there is one
	Report        string   // the path of the student's page, from the class's
	Problems      []string // why something could not be marked
	Doubts        []string // why it needs a look by hand, although it was marked
	Notes         []string
	Parts         []Part
	Override      Override // of the whole mark
	Errors        []Loss   // all those of the program, whether or not they cost points
}

// A Part is one thing that earns points.
type Part struct {
	Name, Asked      string
	Earned, Possible float64
	Losses           []Loss
	Notes            []string
	Answer           []AnswerLine // of a written derivation
	Exercise         *Exercise    // that the answer is to
	Override         Override
}

// An Exercise is a derivation that was asked for, and how an answer's mark comes about.
type Exercise struct {
	Language, Goal   string
	Program          []SourceLine
	Earned, Possible int  // in marks, which the part's points are in proportion to
	CountsBlanks     bool // only the steps that the hand-out left blank earn marks
	Costs            []Cost
}

// A SourceLine is a line of a program.
type SourceLine struct {
	Number int
	Text   string
}

// A Cost is a loss of some of an exercise's marks.
type Cost struct {
	Loss
	Marks int
}

// An Override is what a grader says of a mark. The zero value says nothing.
type Override struct {
	HasPoints bool
	Points    float64 // in place of those that were earned
	Comment   string
}

func (o Override) or(earned float64) float64 {
	if o.HasPoints {
		return o.Points
	}
	return earned
}

// Score returns the points that count for the part: the grader's, or else those that it earned.
func (p Part) Score() float64 { return p.Override.or(p.Earned) }

// A Loss is a reason for losing points. Its line is zero if nothing was written, and it has a rule only if that was misapplied.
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
	IsOpen       bool   // the remark is about something that is not filled in
	Missing      string // says which premises its steps lack
}

// Score returns the points that count, a grader's own included, and those that could be had.
func (g Grade) Score() (earned, possible float64) {
	for _, part := range g.Parts {
		earned, possible = earned+part.Score(), possible+part.Possible
	}
	// Sums of hundredths are not exact, and full marks must equal what is possible.
	return hundredths(g.Override.or(earned)), hundredths(possible)
}

// Earned returns the points that the submission earned by itself, without any override.
func (g Grade) Earned() (earned float64) {
	for _, part := range g.Parts {
		earned += part.Earned
	}
	return hundredths(earned)
}

// IsOverridden reports whether a grader has set any of the points.
func (g Grade) IsOverridden() bool {
	return g.Override.HasPoints || slices.ContainsFunc(g.Parts, func(part Part) bool { return part.Override.HasPoints })
}

// ToLookAt returns why a person should look at the submission. There is no reason left once a grader has set the whole mark.
func (g Grade) ToLookAt() []string {
	if g.Override.HasPoints {
		return nil
	}
	return slices.Concat(g.Problems, g.Doubts)
}

// Remarks returns what a grader says of a mark, in sentences. earned is what it replaces.
func (o Override) Remarks(earned float64, locale derive.Locale) (remarks []string) {
	if o.HasPoints {
		remarks = append(remarks, derive.Say("The grader set this mark to {0}; derivo gave {1}.", "Quien corrige fijó esta nota en {0}; derivo dio {1}.",
			localPoints(o.Points, locale), localPoints(earned, locale)).In(locale))
	}
	if o.Comment != "" {
		remarks = append(remarks, derive.Say("The grader's comment: {0}", "Comentario de quien corrige: {0}", derive.Verbatim(o.Comment)).In(locale))
	}
	return remarks
}

func hundredths(points float64) float64 { return math.Round(points*100) / 100 }

func localPoints(points float64, locale derive.Locale) derive.Verbatim {
	return derive.Verbatim(strings.ReplaceAll(Points(points), ".", derive.Say(".", ",").In(locale)))
}

// Points spells a number of points, to two decimals at most.
func Points(points float64) string {
	return strconv.FormatFloat(hundredths(points), 'f', -1, 64)
}
