package homework

// This file is what the policy needs to know of an answer, whichever way its steps are judged.

import (
	"iter"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
)

// A method is one of the two ways to judge and to write the steps of an exercise.
type method interface {
	Vocabulary() steps.Vocabulary
	// examiner returns what judges the readings of one answer.
	examiner(e *Exercise, answer *steps.Answer) examiner
	// speller returns what writes some nodes, of which the goal is the first, and the definitions that it needs.
	speller(w *writer, nodes []*derive.Node) (judgment func(*derive.Node) string, definitions []string)
	// howToWrite returns the sentences of a hand-out that say how judgments are typed.
	howToWrite(e *Exercise) []derive.Message
}

type examiner interface {
	assess(trees []*steps.Line) assessment
	// gatherings gives the trees that the judgments of some lines make, whatever their layout.
	gatherings(lines []steps.Line) iter.Seq[[]*steps.Line]
	// assistant returns what helps with a draft, whose trees are read by now.
	assistant(d *Draft) assistant
}

// An assessment is the verdicts on one reading of an answer.
type assessment struct {
	trees    []*steps.Line
	steps    []Step // each with what it loses
	possible int
	// ceilings are the most that the answer can earn, each for its reason.
	ceilings []ceiling
	remarks  []derive.Message

	statesGoal        bool // the line that is taken for the goal's is about its phrase
	placesAllLines    bool // each can be read, and is a premise of another
	hasRightStep      bool // that earns a mark
	leavesAllOpen     bool // it is a hand-out with blank types, even if something else was changed in it
	provesTheRejected bool
	read, unread      int // lines
}

type ceiling struct {
	marks  int
	reason derive.Message
}
