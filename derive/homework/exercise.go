// Package homework sets derivations as exercises, and marks the answers. See docs/homework.md.
//
// An answer goes through four stages, each in a package under internal:
//
//	steps     divides its text, in any layout, into lines with a judgment and the name of a rule
//	words     reduces a judgment to words, so that spacing and the spelling of symbols do not matter
//	notation  reads those words as contexts, a phrase of the program, and types
//	guided    finds each line's place in the derivation, and decides whether it is right
//
// This package writes hand-outs, and turns those verdicts into a mark. These terms keep one meaning:
//
//	goal      the judgment to derive
//	hand-out  what the student gets: the goal, and the steps with blanks in them
//	answer    what the student hands in
//	step      one use of a rule; in an answer, one line
//	subject   the piece of program that a judgment is about
//	phrase    the steps about one subject: its main step, and any conversions of its type
//	hole      a "?" in an answer, where something is not filled in
//	hint      what the checker has in the place that is being read
package homework

import (
	"sync"

	"derivo/derive"
	"derivo/derive/homework/internal/guided"
	"derivo/derive/homework/internal/steps"
)

// An Exercise is a judgment to derive. It is safe for concurrent use.
type Exercise struct {
	goal     *guided.Goal
	blank    Blank // that of the hand-out, if it is known
	handOuts func() [][]steps.Line
}

// New returns the exercise of deriving what a selection shows. What it folds or hides is given.
func New(d *derive.Derivation, selection derive.Selection) (*Exercise, error) {
	view, err := d.Select(selection)
	if err != nil {
		return nil, err
	}
	for _, problem := range view.Node.Errors() {
		if problem.Kind == derive.SyntaxError {
			return nil, derive.Say("line {0} has a syntax error, so there is no judgment to derive: {1}",
				"la línea {0} tiene un error de sintaxis, así que no hay juicio que derivar: {1}", derive.Number(problem.Found.Span.Line()), problem.Message)
		}
	}
	e := &Exercise{goal: guided.NewGoal(d, view)}
	e.handOuts = sync.OnceValue(e.readHandOuts)
	return e, nil
}

// Goal returns the step whose judgment is to be derived.
func (e *Exercise) Goal() *derive.Node { return e.goal.Node }
