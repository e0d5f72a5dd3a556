package homework

// This file writes the lines of a draft for the rule sets that are written as text, from the rules alone.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/free"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
)

type freeAssistant struct {
	*Draft
	judge *free.Judge
}

func (x freeExaminer) assistant(d *Draft) assistant { return freeAssistant{d, x.Judge} }

func (a freeAssistant) model(line *steps.Line) *derive.Node {
	var path []*steps.Line
	for ; line != nil; line = a.below[line] {
		path = append(path, line)
	}
	slices.Reverse(path)
	return a.judge.Model(path)
}

func (a freeAssistant) read(line *steps.Line) (*derive.Term, DraftText) {
	judgment, hasHole := a.judge.Judgment(line)
	if !hasHole {
		return judgment, DraftText{line.Text}
	}
	return judgment, divideAtHoles(line.Text, "")
}

func (a freeAssistant) premises(line *steps.Line, rule *derive.Rule, goesByOutputs bool) (lines []*steps.Line, flaw derive.Message) {
	premises, flaw := a.judge.Premises(line, a.model(line), rule, goesByOutputs)
	for _, premise := range premises {
		if premise.IsGiven {
			lines = append(lines, &steps.Line{Text: a.exercise.spelt(premise.Asked), Rule: steps.GivenWord})
		} else {
			lines = append(lines, &steps.Line{Text: a.withHoles(premise.Asked), Rule: words.Hole})
		}
	}
	return lines, flaw
}

// withHoles writes a judgment with the smallest holes that can be read back. One within an operation that
// could not be done yet, such as a substitution, cannot.
func (a freeAssistant) withHoles(judgment *derive.Term) string {
	wholeArguments := judgment.Map(func(arg *derive.Term) *derive.Term {
		if arg.IsVague() {
			return hole
		}
		return holed(arg)
	})
	for _, attempt := range []*derive.Term{holed(judgment), wholeArguments} {
		text := a.exercise.spelt(attempt)
		if read, _ := a.judge.Judgment(&steps.Line{Text: text}); !read.IsUnknown() {
			return text
		}
	}
	return words.Hole
}

// holed puts a hole in the place of each metavariable and each unknown part.
func holed(t *derive.Term) *derive.Term {
	switch context := t.Context(); {
	case t.IsMetavariable():
		return hole
	case context == nil:
		return t.Map(holed)
	case !slices.ContainsFunc(context.EntriesSince(nil), (*derive.Term).IsVague):
		return t
	}
	rebuilt := t.Context()
	for rebuilt.Parent() != nil {
		rebuilt = rebuilt.Parent()
	}
	for _, entry := range t.Context().EntriesSince(nil) {
		rebuilt = rebuilt.Extend(holed(entry))
	}
	return rebuilt.Term()
}

func (a freeAssistant) solution(model *derive.Node) string { return a.exercise.spelt(model.Conclusion) }

// rewrite carries the change into the steps around the line, so that a type which goes into a context need be
// written only once.
func (a freeAssistant) rewrite(line *steps.Line, judgment string) {
	old, _ := a.judge.Judgment(line)
	below := a.below[line]
	if below == nil {
		a.setJudgment(line, judgment)
		return
	}
	a.keepingInStep(below, line, func() { a.setJudgment(line, judgment) })
	// A context with a hole that came up from the step below is filled in there too, and so in all that it goes to.
	updated, _ := a.judge.Judgment(line)
	conclusion, _ := a.judge.Judgment(below)
	filled := conclusion.Map(func(arg *derive.Term) *derive.Term {
		for i, was := range old.Args() {
			isShared := was.Context() != nil && a.text(was) == a.text(arg)
			if now := updated.Arg(i); isShared && hasGap(arg) && !hasGap(now) && derive.Fits(arg, now) {
				return now
			}
		}
		return arg
	})
	if text := a.withHoles(filled); filled != conclusion && text != words.Hole {
		a.rewrite(below, text)
	}
}

func (a freeAssistant) setJudgment(line *steps.Line, judgment string) {
	a.keepingInStep(line, nil, func() { line.Text, line.Judgment = judgment, words.Of(judgment) })
}

// keepingInStep makes a change that bears on what a line's rule asks for, and then renews the inputs of the line's
// premises. The premise that is changed itself is left alone.
func (a freeAssistant) keepingInStep(line, changed *steps.Line, change func()) {
	before := a.judge.Due(line)
	change()
	for i, due := range a.judge.Due(line) {
		premise, wasDue := line.Premises[i], derive.Unknown
		if before != nil {
			wasDue = before[i]
		}
		written, _ := a.judge.Judgment(premise)
		if premise == changed || !written.Is(due.Form()) {
			continue
		}
		inputs, index := written.WithResults(derive.Elided), -1
		updated := written.Map(func(arg *derive.Term) *derive.Term {
			if index++; inputs.Arg(index) == arg && a.givesWay(arg, wasDue.Arg(index), due.Arg(index)) {
				return due.Arg(index)
			}
			return arg
		})
		if text := a.withHoles(updated); updated != written && text != words.Hole {
			a.setJudgment(premise, text)
		}
	}
}

// givesWay reports whether a written input should become what is due now: it was just what was due before, or it
// has a hole that this fills. Nothing that is filled in becomes a hole again.
func (a freeAssistant) givesWay(written, wasDue, due *derive.Term) bool {
	switch {
	case a.text(written) == a.text(due):
		return false
	case hasGap(due):
		return hasGap(written) && a.text(written) == a.text(wasDue)
	}
	return a.text(written) == a.text(wasDue) || hasGap(written) && derive.Fits(written, due)
}

func (a freeAssistant) text(t *derive.Term) string { return a.exercise.spelt(holed(t)) }

func hasGap(t *derive.Term) bool { return holed(t) != t }
