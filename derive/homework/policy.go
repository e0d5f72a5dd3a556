package homework

// This file applies the policy for marks to an answer as a whole. docs/homework.md states the policy.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/guided"
)

// markingOf is told in how many places the answer has text that is no step.
func (e *Exercise) markingOf(judged guided.Judged, prose int) *Marking {
	m := &Marking{Possible: e.possible()}
	var hasRightStep bool
	m.Steps, hasRightStep = e.score(judged.Steps)
	m.Earned = m.Possible
	for i := range m.Steps {
		m.Steps[i].Lost = min(m.Steps[i].Lost, m.Earned)
		m.Earned -= m.Steps[i].Lost
	}
	if judged.HasEquations {
		m.Remarks = append(m.Remarks, derive.Say("equations are no part of a proof, and are not marked", "las ecuaciones no forman parte de la prueba, y no se corrigen"))
	}
	for i, entry := range judged.ChangedEntries {
		if i > 0 { // the goal's step pays for the first
			m.deduct(m.Earned-1, guided.ChangedEntry(entry))
		}
	}
	// If no line states the goal, it is the other lines that must show what the answer is about.
	isAboutGoal := judged.Root.IsRead() || 2*min(m.Earned, len(m.Steps)-m.slips()) >= m.Possible
	switch {
	case !isAboutGoal:
		m.Steps = slices.DeleteFunc(m.Steps, func(s Step) bool { return s.IsMissing })
		for i := range m.Steps {
			m.Steps[i].Lost = 0
		}
		m.Earned, m.Deductions = 0, []Deduction{{m.Possible, derive.Say("this is not a derivation of the goal, which is `{0}`",
			"esto no es una derivación del objetivo, que es `{0}`", e.goal.Node.Abridged().Lettered())}}
	case leavesAllTypesOpen(judged.Steps):
		m.deduct(0, untouched)
	case !hasRightStep:
		m.deduct(0, derive.Say("no step that earns a mark is right", "ningún paso que da puntos es correcto"))
	case judged.ProvesTheRejected:
		m.deduct(m.Possible/2, derive.Say("the goal cannot be derived, and an answer that does not show where the proof breaks earns half at most",
			"el objetivo no se puede derivar, y una respuesta que no muestra dónde se rompe la prueba obtiene como máximo la mitad"))
	}
	m.IsUnreadable = isMostlyUnread(judged.Steps, prose) && 2*m.Earned <= m.Possible
	return m
}

// deduct lowers the mark to a ceiling, if it is above it.
func (m *Marking) deduct(ceiling int, reason derive.Message) {
	if ceiling = max(ceiling, 0); m.Earned > ceiling {
		m.Deductions, m.Earned = append(m.Deductions, Deduction{m.Earned - ceiling, reason}), ceiling
	}
}

// leavesAllTypesOpen is true of a hand-out with blank types, even if something else was changed in it.
func leavesAllTypesOpen(judged []*guided.Step) bool {
	isAny := false
	for i, s := range judged {
		if i > 0 && s.IsRead() && !s.IsExtra && !s.IsGiven() && s.Phrase.Weight > 0 && HasType(s.Phrase.Core) {
			if !s.LeavesTypeOpen() {
				return false
			}
			isAny = true
		}
	}
	return isAny
}

func isMostlyUnread(judged []*guided.Step, prose int) bool {
	read, unread := 0, prose
	for _, s := range judged {
		switch {
		case s.IsUnwritten():
		case s.IsRead() && !s.HasUnreadableType():
			read++
		default:
			unread++
		}
	}
	return unread > read
}
