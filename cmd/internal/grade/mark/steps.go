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
	shown render.Exercise // with no marks yet
	asked string
}

func (m *Marker) newExercise(asked assignment.Derivation) (e exercise, err error) {
	file, options := m.assignment.Source(asked.Program), m.options
	options.Goal = cmp.Or(asked.Goal, options.Goal)
	if asked.Context.IsGiven {
		options.Context = &asked.Context.Text
	}
	var d *derive.Derivation
	if e.Exercise, d, err = options.Exercise(file, asked.Selection(), asked.Blank.Kind()); err != nil {
		return e, engine.About(asked.Program, err)
	}
	goal := e.Goal().Abridged()
	if !goal.IsRelation() { // the context of a sequent is a part of what is asked
		goal = goal.Lettered()
	}
	e.shown = render.Exercise{
		Language: e.RuleSet().Name, Goal: m.say(derive.Say("{0}", "{0}", goal)), Program: linesAround(file, e.Goal().Span),
		CountsBlanks: asked.Blank.Kind() == homework.BlankTypes,
	}
	if options.Given != nil {
		options.Given = nil
		// A program that uses what is given has more errors without it.
		if alone, err := options.CheckFile(file); err == nil && len(alone.Root.Errors()) == len(d.Root.Errors()) {
			e.alone, _ = engine.ExerciseOf(alone, asked.Selection(), asked.Blank.Kind()) // on an error, answers are marked in the one way only
		}
	}
	e.asked = file.Name()
	for _, number := range []int{asked.At.Line, asked.At.Column} {
		if number > 0 {
			e.asked += ":" + strconv.Itoa(number)
		}
	}
	for _, part := range []string{asked.In, strings.Join(strings.Fields(asked.Phrase), " ")} {
		if part != "" {
			e.asked += ", " + part
		}
	}
	return e, nil
}

// Exercises returns one for each of the assignment's derivations.
func (m *Marker) Exercises() []*homework.Exercise {
	exercises := make([]*homework.Exercise, len(m.exercises))
	for i, e := range m.exercises {
		exercises[i] = e.Exercise
	}
	return exercises
}

// linesAround returns all of a short program. Of a long one it returns the goal's lines, and those before
// them, where the declarations are likely to be.
func linesAround(file *source.File, goal source.Span) []render.SourceLine {
	const most, before = 60, 20
	first, last := 1, file.LineCount()
	if last > most && !goal.IsZero() {
		first = max(1, goal.Line()-before)
		last = min(last, goal.EndPosition().Line, first+most)
	}
	var lines []render.SourceLine
	for number := first; number <= min(last, first+most); number++ {
		lines = append(lines, render.SourceLine{Number: number, Text: file.Line(number).Text()})
	}
	return lines
}

// markAnswer gives a part the share of its points that the steps earn.
func (m *Marker) markAnswer(result *Result, part *render.Part, e exercise, answer *source.File) {
	if err := e.Admit(answer); err != nil {
		m.Refuse(result, TooLarge, engine.About(answer.Name(), err))
		return
	}
	marking := e.Mark(answer)
	// The hand-out may have been made with no --with, and then its goal has less in its context.
	if e.alone != nil && marking.Earned < marking.Possible {
		if other := e.alone.Mark(answer); other.Earned > marking.Earned {
			marking = other
		}
	}
	result.Language = cmp.Or(result.Language, e.shown.Language)
	if part.Earned = part.Possible; marking.Earned < marking.Possible {
		// The share is rounded down to the hundredths that are shown, so that the parts add up and an
		// answer with a mistake never rounds to full marks.
		const hundredths, slack = 100, 1e-9
		part.Earned = math.Floor(part.Possible*hundredths*float64(marking.Earned)/float64(marking.Possible)+slack) / hundredths
	}
	if marking.IsUnreadable {
		m.LookAt(result, derive.Say("{0}: most of it could not be read as steps of this exercise", "{0}: la mayor parte no se pudo leer como pasos de este ejercicio",
			derive.Verbatim(answer.Name())))
	}
	if marking.IsProvisional {
		m.LookAt(result, derive.Say("{0}: its mark is provisional, for the reason in its notes", "{0}: su nota es provisoria, por el motivo que figura en sus observaciones",
			derive.Verbatim(answer.Name())))
	}
	part.Answer, part.Exercise = m.annotated(marking), &e.shown
	e.shown.Earned, e.shown.Possible, e.shown.Costs = marking.Earned, marking.Possible, m.costs(marking)
	part.Notes = []string{m.say(derive.Say("Marks for the steps: {0} of {1}.", "Puntos por los pasos: {0} de {1}.", derive.Number(marking.Earned), derive.Number(marking.Possible)))}
	for _, remark := range marking.Remarks {
		part.Notes = append(part.Notes, m.say(remark))
	}
	var losses []render.Loss
	for _, cost := range e.shown.Costs {
		losses = append(losses, cost.Loss)
	}
	m.lose(part, losses)
}

// annotated returns the lines of an answer with their verdicts. A line may have several steps.
func (m *Marker) annotated(marking *homework.Marking) []render.AnswerLine {
	lines := make([]render.AnswerLine, marking.Answer.LineCount())
	for i := range lines {
		lines[i].Text = marking.Answer.Line(i + 1).Text()
	}
	for _, step := range marking.Steps {
		line := &lines[min(max(step.Span.Line(), 1), len(lines))-1]
		switch {
		case step.IsMissing:
			line.Missing = m.adding(line.Missing, step.Reason)
		case step.Outcome == homework.Right:
			line.IsRight = line.Remark == ""
		default:
			line.IsOpen = step.Outcome == homework.Open && (line.IsOpen || line.Remark == "")
			line.IsRight, line.Remark = false, m.adding(line.Remark, step.Reason)
		}
	}
	return lines
}

// adding puts a reason after those that a line has already.
func (m *Marker) adding(earlier string, reason derive.Message) string {
	if earlier != "" {
		reason = derive.Say("{0}; {1}", "{0}; {1}", derive.Verbatim(earlier), reason)
	}
	return m.say(reason)
}

// costs names a rule only where it was misapplied, since the class page counts the rules of losses.
func (m *Marker) costs(marking *homework.Marking) []render.Cost {
	var costs []render.Cost
	for _, step := range marking.Steps {
		rule := ""
		if step.IsMisapplied {
			rule = step.Rule
		}
		if step.Lost > 0 {
			costs = append(costs, render.Cost{Loss: m.loss(rule, step.Span, step.Reason), Marks: step.Lost})
		}
	}
	for _, deduction := range marking.Deductions {
		costs = append(costs, render.Cost{Loss: m.loss("", source.Span{}, deduction.Reason), Marks: deduction.Lost})
	}
	return costs
}
