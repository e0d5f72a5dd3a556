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

// rewrite carries the change into the premises beside the line and above it, so that a type which goes into a
// context need be written only once.
func (a freeAssistant) rewrite(line *steps.Line, judgment string) {
	change := func() { a.setJudgment(line, judgment) }
	if below := a.below[line]; below != nil {
		a.keepingInStep(below, line, change)
	} else {
		change()
	}
}

func (a freeAssistant) setJudgment(line *steps.Line, judgment string) {
	a.keepingInStep(line, nil, func() { line.Text, line.Judgment = judgment, words.Of(judgment) })
}

// keepingInStep makes a change that bears on what a line's rule asks for. Each input of a premise that was just
// as the rule asked then becomes what it asks now. The premise that is changed itself is left alone.
func (a freeAssistant) keepingInStep(line, changed *steps.Line, change func()) {
	before := a.judge.Due(line)
	change()
	after := a.judge.Due(line)
	if before == nil || after == nil {
		return
	}
	for i, premise := range line.Premises {
		written, _ := a.judge.Judgment(premise)
		if premise == changed || !written.Is(before[i].Form()) || !written.Is(after[i].Form()) {
			continue
		}
		inputs, index := written.WithResults(derive.Elided), -1
		updated := written.Map(func(arg *derive.Term) *derive.Term {
			index++
			spelt := a.exercise.spelt(holed(arg))
			isInput, wasAsAsked := inputs.Arg(index) == arg, spelt == a.exercise.spelt(holed(before[i].Arg(index)))
			if isInput && wasAsAsked && spelt != a.exercise.spelt(holed(after[i].Arg(index))) {
				return after[i].Arg(index)
			}
			return arg
		})
		if text := a.withHoles(updated); updated != written && text != words.Hole {
			a.setJudgment(premise, text)
		}
	}
}
