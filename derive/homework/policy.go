package homework

// This file applies the policy for marks to an answer as a whole. docs/homework.md states the policy.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
)

// markingOf is told in how many places the answer has text that is no step.
func (e *Exercise) markingOf(a assessment, prose int) *Marking {
	m := &Marking{Steps: a.steps, Earned: a.possible, Possible: a.possible, Remarks: a.remarks, trees: a.trees}
	for i := range m.Steps {
		m.Steps[i].Lost = min(m.Steps[i].Lost, m.Earned)
		m.Earned -= m.Steps[i].Lost
	}
	for _, ceiling := range a.ceilings {
		m.deduct(ceiling.marks, ceiling.reason)
	}
	// If no line states the goal, it is the other lines that must show what the answer is about.
	isAboutGoal := a.statesGoal || 2*min(m.Earned, len(m.Steps)-m.slips()) >= m.Possible
	// A hand-out with blank types has every rule. An answer that lacks one is the student's own, and part-done.
	leavesARuleOpen := slices.ContainsFunc(m.Steps, func(s Step) bool { return s.Rule == words.Hole && !s.IsMissing })
	switch {
	case !isAboutGoal:
		m.Steps = slices.DeleteFunc(m.Steps, func(s Step) bool { return s.IsMissing })
		for i := range m.Steps {
			m.Steps[i].Lost = 0
		}
		m.Earned, m.Deductions = 0, []Deduction{{m.Possible, derive.Say("this is not a derivation of the goal, which is `{0}`",
			"esto no es una derivación del objetivo, que es `{0}`", e.task.Node.Abridged().Lettered())}}
	case a.leavesAllOpen && (e.blank == BlankTypes || !leavesARuleOpen):
		m.deduct(0, untouched)
	case !a.hasRightStep:
		m.deduct(0, derive.Say("no step that earns a mark is right", "ningún paso que da puntos es correcto"))
	case a.provesTheRejected:
		m.deduct(m.Possible/2, derive.Say("the goal cannot be derived, and an answer that does not show where the proof breaks earns half at most",
			"el objetivo no se puede derivar, y una respuesta que no muestra dónde se rompe la prueba obtiene como máximo la mitad"))
	}
	m.IsUnreadable = a.unread+prose > a.read && 2*m.Earned <= m.Possible
	return m
}

// deduct lowers the mark to a ceiling, if it is above it.
func (m *Marking) deduct(ceiling int, reason derive.Message) {
	if ceiling = max(ceiling, 0); m.Earned > ceiling {
		m.Deductions, m.Earned = append(m.Deductions, Deduction{m.Earned - ceiling, reason}), ceiling
	}
}

// earned returns what is left after the losses of the steps alone.
func (a assessment) earned() int {
	earned := a.possible
	for _, s := range a.steps {
		earned -= s.Lost
	}
	return max(earned, 0)
}
