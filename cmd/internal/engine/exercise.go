package engine

// This file gets from a program to the exercise that its answers are marked by.

import (
	"errors"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
)

// ExerciseOf returns the exercise that a hand-out of a derivation sets.
func ExerciseOf(d *derive.Derivation, selection derive.Selection, blank homework.Blank) (*homework.Exercise, error) {
	exercise, err := homework.New(d, selection)
	if err != nil {
		return nil, err
	}
	return exercise.WithBlank(blank)
}

// Exercise checks a program, and returns its exercise. The whole of a goal on which search gives up is an
// exercise too, since its answers can still be marked. The derivation is then nil.
func (o Options) Exercise(program *source.File, selection derive.Selection, blank homework.Blank) (*homework.Exercise, *derive.Derivation, error) {
	d, err := o.CheckFile(program)
	if err == nil {
		exercise, err := ExerciseOf(d, selection, blank)
		return exercise, d, err
	}
	exercise, err := o.Unsolved(program, err, selection, blank)
	return exercise, nil, err
}

// Unsolved returns the exercise of a program whose check ended in an error. If there is none, it returns that error.
func (o Options) Unsolved(program *source.File, ofCheck error, selection derive.Selection, blank homework.Blank) (*homework.Exercise, error) {
	why, hasGivenUp := errors.AsType[derive.GaveUp](ofCheck)
	if !hasGivenUp || !selection.IsWhole() || blank != homework.BlankSteps {
		return nil, ofCheck
	}
	set, err := o.ruleSetFor(program)
	if err != nil {
		return nil, err
	}
	return homework.Unsolved(set, program, why)
}
