package homework

// This file marks an answer, and reports on each of its steps.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/guided"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
	"derivo/derive/source"
)

// A Marking is the mark for an answer, with the reasons.
type Marking struct {
	Answer *source.File
	Steps  []Step // in the order of the answer's lines
	// Possible is the number of steps that the checker takes. Earned is all of them for any
	// valid derivation, and one less for each step that is wrong, open or missing.
	Earned, Possible int
	Remarks          []derive.Message // on the answer as a whole
}

// A Step is a line of an answer, or a premise that is missing from one.
type Step struct {
	Span    source.Span
	Rule    string // as the rule set spells it, or else as it is written
	Outcome Outcome
	Reason  derive.Message // unless it is right
	// IsMissing says that the step is not there. Span is then the step that needs it.
	IsMissing bool
}

// An Outcome is the verdict on a step.
type Outcome string

// The outcomes, as JSON spells them.
const (
	Right Outcome = "right"
	Wrong Outcome = "wrong"
	Open  Outcome = "open"
)

var outcomes = [...]Outcome{steps.Right: Right, steps.Wrong: Wrong, steps.Open: Open}

// Mark marks an answer in the steps format. No text is refused: what cannot be read is wrong.
func (e *Exercise) Mark(file *source.File) *Marking {
	answer := steps.Read(file)
	m := &Marking{Answer: file, Possible: e.goal.Weight(), Remarks: answer.Remarks}
	judged := e.goal.Judge(answer)
	if len(judged.Steps) == 0 {
		m.Remarks = append(m.Remarks, derive.Say("the answer has no steps", "la respuesta no tiene ningún paso"))
		return m
	}
	if judged.HasEquations {
		m.Remarks = append(m.Remarks, derive.Say("equations are no part of a proof, and are not marked", "las ecuaciones no forman parte de la prueba, y no se corrigen"))
	}
	m.Steps = e.report(judged.Steps)
	if judged.IsOfGoal {
		m.Earned = e.score(judged.Steps, m)
	} else {
		m.Steps = slices.DeleteFunc(m.Steps, func(s Step) bool { return s.IsMissing })
		m.Remarks = append(m.Remarks, derive.Say("this is not a derivation of the goal, which is `{0}`, so it earns nothing",
			"esto no es una derivación del objetivo, que es `{0}`, así que no suma puntos", e.goal.Node.Abridged().Lettered()))
	}
	return m
}

func (e *Exercise) report(judged []*guided.Step) []Step {
	var report []Step
	for _, s := range judged {
		name := s.Rule
		if s.Named != nil {
			name = s.Named.Name
		}
		report = append(report, Step{Span: s.Span, Rule: name, Outcome: outcomes[s.Outcome], Reason: s.Reason})
		for _, premise := range e.goal.Missing(s) {
			report = append(report, Step{Span: s.Span, Rule: words.Hole, Outcome: Open, IsMissing: true,
				Reason: derive.Say("a premise is missing: `{0}`", "falta una premisa: `{0}`", premise)})
		}
	}
	slices.SortStableFunc(report, func(a, b Step) int { return a.Span.Start() - b.Span.Start() })
	return report
}
