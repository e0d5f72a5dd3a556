package homework

// This file says what a hand-out leaves blank, and so which steps earn marks.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/notation"
)

// A Blank says what a hand-out leaves for the student to write. The judgment to derive is
// always shown whole.
type Blank uint8

// The blanks.
const (
	NoBlank    Blank = iota // nothing: the solution
	BlankRules              // the name of each rule
	BlankTypes              // the type in each judgment
	BlankSteps              // the whole derivation
)

// WithBlank returns the exercise as a hand-out sets it, so that only what the hand-out leaves blank earns
// marks. It is an error if that is nothing.
func (e *Exercise) WithBlank(blank Blank) (*Exercise, error) {
	if !e.unsolved.IsZero() && blank != BlankSteps {
		return nil, e.unsolved
	}
	set := *e
	if set.blank = blank; set.possible() == 0 {
		return nil, derive.Say("the hand-out would have no blank, since no step under the goal has a type to fill in; select more of the derivation, or leave the rules blank",
			"el ejercicio no tendría ningún blanco, porque ningún paso bajo el objetivo tiene un tipo por completar; selecciona más de la derivación, o deja en blanco las reglas")
	}
	return &set, nil
}

// earnsAMark reports whether the student has something to write in one of the checker's steps: with the
// types left blank, that is a type or the word `fails`.
func (e *Exercise) earnsAMark(n *derive.Node) bool {
	if e.blank != BlankTypes {
		return e.task.Asked[n]
	}
	return e.task.Asked[n] && (e.hidesType(n) || n.Status == derive.Fails || slices.ContainsFunc(n.Conclusion.Args(), (*derive.Term).IsUnknown))
}

// hidesType reports whether a hand-out with blank types has a blank for a step's type.
func (e *Exercise) hidesType(n *derive.Node) bool {
	return e.task.Asked[n] && n != e.task.Node && notation.IndexOf(n.Conclusion, derive.Result) >= 0
}

func (e *Exercise) possible() int {
	marks := 0
	for n, isNeeded := range e.task.Needed {
		marks += count(isNeeded && e.earnsAMark(n))
	}
	return marks
}
