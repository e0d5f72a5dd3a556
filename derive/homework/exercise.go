// Package homework sets derivations as exercises, and marks the answers. See docs/homework.md.
//
// An answer goes through these stages, each in a package under internal:
//
//	steps     divides its text, in any layout, into lines with a judgment and the name of a rule
//	task      says which steps are asked for, and which rule a name means
//
// For a rule set that is written in Go, which has no parser of judgments:
//
//	words     reduces a judgment to words, so that spacing and the spelling of symbols do not matter
//	notation  reads those words as contexts, a phrase of the program, and types
//	guided    finds each line's place in the derivation, and decides whether it is right
//
// For one that is written as text:
//
//	free      parses each line whole, and judges it by the rules alone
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
	"cmp"
	"errors"
	"sync"

	"derivo/derive"
	"derivo/derive/homework/internal/free"
	"derivo/derive/homework/internal/guided"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
	"derivo/derive/source"
)

// An Exercise is a judgment to derive. It is safe for concurrent use.
type Exercise struct {
	task     *task.Task
	method   method
	blank    Blank // that of the hand-out, if it is known
	handOuts func() [][]steps.Line
	// draftNames names the contexts of the solution, for each change to a draft of a rule set that is written in Go.
	draftNames func() *contextNames
	// unsolved says why search found no derivation. It is zero if there is one, or a refutation.
	unsolved derive.Message
	remarks  []derive.Message // for each marking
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
	if view.Node.Rule == derive.Untried {
		return nil, derive.Say("no rule was tried on this part, since an earlier one fails; select more of the program",
			"a esta parte no se le aplicó ninguna regla, porque falla una anterior; selecciona más del programa")
	}
	var posed *derive.Term
	if d.RuleSet.Calculus != nil && view.Node == d.Root {
		if posed, err = d.RuleSet.Calculus.Pose(d.File); err != nil {
			return nil, err
		}
	}
	return newExercise(d, view, posed), nil
}

// newExercise takes nil for a judgment that is posed just as the view concludes it.
func newExercise(d *derive.Derivation, view *derive.View, posed *derive.Term) *Exercise {
	e := &Exercise{task: task.New(d, view)}
	if d.RuleSet.Calculus == nil {
		e.method = byGuide{guided.NewGoal(e.task)}
	} else {
		e.method = byRules{free.NewGoal(e.task, cmp.Or(posed, view.Node.Conclusion))}
	}
	e.handOuts = sync.OnceValue(e.readHandOuts)
	e.draftNames = sync.OnceValue(func() *contextNames { return nameContexts(e.writer(NoBlank).nodes()) })
	return e
}

// Unsolved returns the exercise of a program on which search gave up. Its answers are marked out of their own
// steps. It has no solution to write.
func Unsolved(set *derive.RuleSet, program *source.File, why derive.GaveUp) (*Exercise, error) {
	posed, err := set.Calculus.Pose(program)
	if err != nil {
		return nil, err
	}
	return unsolved(set, program, posed, why), nil
}

func unsolved(set *derive.RuleSet, file *source.File, posed *derive.Term, why derive.GaveUp) *Exercise {
	root := derive.NoRule.Apply(posed)
	e := newExercise(&derive.Derivation{RuleSet: set, File: file, Root: root}, &derive.View{Node: root}, posed)
	e.method.(byRules).IsUnsolved, e.unsolved = true, why.Reason
	return e
}

// OfAnswer returns the exercise of deriving whatever an answer concludes. The rule set must have a [derive.Calculus].
func OfAnswer(set *derive.RuleSet, answer *source.File) (*Exercise, error) {
	if answer.LineCount() > leastLineLimit {
		return nil, tooManyLines(answer, leastLineLimit)
	}
	posed, line := free.RootOf(set, steps.Read(answer, free.Vocabulary(set, nil)))
	if posed == nil {
		return nil, derive.Say("no line of the answer is a judgment of {0}, so it has no goal of its own", "ninguna línea de la respuesta es un juicio de {0}, así que no tiene un objetivo propio", derive.Verbatim(set.Name))
	}
	var e *Exercise
	root, err := set.Calculus.Search(posed)
	if why, hasGivenUp := errors.AsType[derive.GaveUp](err); hasGivenUp {
		e = unsolved(set, answer, posed, why)
	} else if err != nil {
		return nil, err
	} else {
		e = newExercise(&derive.Derivation{RuleSet: set, File: answer, Root: root}, derive.Selection{}.Of(root), posed)
	}
	e.remarks = []derive.Message{derive.Say("no goal was given, so the answer's own root on line {0} is the goal: `{1}`",
		"no se indicó un objetivo, así que lo es la raíz de la propia respuesta, en la línea {0}: `{1}`", derive.Number(line.Span.Line()), posed)}
	return e, nil
}

// WhyUnsolved says why search found no derivation. It is zero unless the exercise has no solution.
func (e *Exercise) WhyUnsolved() derive.Message { return e.unsolved }

// RuleSet returns the one that the exercise is in.
func (e *Exercise) RuleSet() *derive.RuleSet { return e.task.Derivation.RuleSet }

// Derivation returns the one that the exercise is a part of. If it is unsolved, that only states the goal.
func (e *Exercise) Derivation() *derive.Derivation { return e.task.Derivation }

// Goal returns the step whose judgment is to be derived.
func (e *Exercise) Goal() *derive.Node { return e.task.Node }
