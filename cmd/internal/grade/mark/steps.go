package mark

// This file marks written derivations.

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/grade/assignment"
	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render"
)

type exercise struct {
	*homework.Exercise
	// alone is the same exercise, checked without the assignment's given files. It is nil if there
	// are none, or if the program needs them.
	alone *homework.Exercise
	set   *derive.RuleSet
	asked string
}

func (m *Marker) newExercise(asked assignment.Derivation) (e exercise, err error) {
	file := m.assignment.Source(asked.Program)
	d, err := m.options.CheckFile(file)
	if err == nil {
		e.Exercise, err = homework.New(d, asked.Selection())
	}
	if err != nil {
		return e, engine.About(asked.Program, err)
	}
	e.set = d.RuleSet
	if m.options.Given != nil {
		nothingGiven := m.options
		nothingGiven.Given = nil
		// A program that uses what is given has more errors without it.
		if alone, err := nothingGiven.CheckFile(file); err == nil && len(alone.Root.Errors()) == len(d.Root.Errors()) {
			e.alone, _ = homework.New(alone, asked.Selection()) // on an error, answers are marked in the one way only
		}
	}
	e.asked = file.Name()
	for _, number := range []int{asked.At.Line, asked.At.Column} {
		if number > 0 {
			e.asked += ":" + strconv.Itoa(number)
		}
	}
	if asked.In != "" {
		e.asked += ", " + asked.In
	}
	return e, nil
}

// markAnswer gives a part the share of its points that the steps earn.
func (m *Marker) markAnswer(result *Result, part *render.Part, e exercise, answer *source.File) {
	marking := e.Mark(answer)
	// The hand-out may have been made with no --with, and then its goal has less in its context.
	if e.alone != nil && marking.Earned < marking.Possible {
		if other := e.alone.Mark(answer); other.Earned > marking.Earned {
			marking = other
		}
	}
	result.Language = cmp.Or(result.Language, e.set.Name)
	if part.Earned = part.Possible; marking.Earned < marking.Possible {
		// The share is rounded down to the hundredths that are shown, so that the parts add up and an
		// answer with a mistake never rounds to full marks.
		const hundredths, slack = 100, 1e-9
		part.Earned = math.Floor(part.Possible*hundredths*float64(marking.Earned)/float64(marking.Possible)+slack) / hundredths
	}
	part.Answer = make([]render.AnswerLine, answer.LineCount())
	for i := range part.Answer {
		part.Answer[i].Text = answer.Line(i + 1).Text()
	}
	var losses []render.Loss
	for _, step := range marking.Steps {
		line := &part.Answer[min(max(step.Span.Line(), 1), len(part.Answer))-1]
		if step.Outcome == homework.Right {
			line.IsRight = line.Remark == ""
			continue
		}
		rule := ""
		if e.set.Rule(step.Rule) != nil {
			rule = step.Rule
		}
		losses = append(losses, m.loss(rule, step.Span, step.Reason))
		line.IsRight, line.Remark = false, strings.TrimSpace(line.Remark+" "+m.say(step.Reason))
	}
	part.Notes = []string{m.say(derive.Say("Steps that count: {0} of {1}.", "Pasos que cuentan: {0} de {1}.", derive.Number(marking.Earned), derive.Number(marking.Possible)))}
	for _, remark := range marking.Remarks {
		if losses == nil && marking.Earned < marking.Possible {
			losses = append(losses, m.loss("", source.Span{}, remark))
		} else {
			part.Notes = append(part.Notes, m.say(remark))
		}
	}
	m.lose(part, losses)
}
