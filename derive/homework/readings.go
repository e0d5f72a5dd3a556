package homework

// This file chooses how to read the lines of an answer as a tree.
//
// An answer does not say which layout it has, so each reading that could be meant is marked, and the best
// one counts. The layout's own tree comes first, with its conclusion at the top or at the bottom. Then the
// judgments alone say what rests on what. If the layout did make one whole tree, and a worse one, then a
// step is in the wrong place, and that is a slip.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/source"
)

func (e *Exercise) markBestReading(answer *steps.Answer) *Marking {
	best := e.markLines(answer, answer.Lines)
	if best.Earned == best.Possible {
		return best
	}
	switch copied := e.linesOfHandOut(answer.Lines); copied {
	case 0:
	case len(answer.Lines):
		best.deduct(0, untouched)
	default:
		if own := e.markLines(answer, answer.Lines[copied:]); own.Earned > best.Earned {
			own.Remarks = append(own.Remarks, derive.Say("the hand-out's own lines are passed over, and what is under them is marked",
				"las líneas del enunciado no se corrigen, sino lo que está debajo"))
			return own
		}
	}
	return best
}

var untouched = derive.Say("nothing is filled in", "no se completó nada")

// linesOfHandOut returns how many lines at the start of an answer are a whole hand-out as it was given.
func (e *Exercise) linesOfHandOut(lines []steps.Line) int {
	for _, handOut := range e.handOuts() {
		isCopy := func(a, b steps.Line) bool { return a.Says(&b) }
		if len(handOut) <= len(lines) && slices.EqualFunc(handOut, lines[:len(handOut)], isCopy) {
			return len(handOut)
		}
	}
	return 0
}

// readHandOuts returns the lines of each hand-out that has a blank, the longest first.
func (e *Exercise) readHandOuts() [][]steps.Line {
	var handOuts [][]steps.Line
	for _, blank := range []Blank{BlankRules, BlankTypes, BlankSteps} {
		var text strings.Builder
		if _, err := e.WithBlank(blank); err == nil && e.write(&text, blank, nil) == nil {
			handOuts = append(handOuts, steps.Read(source.New("hand-out", text.String()), e.method.Vocabulary()).Lines)
		}
	}
	return handOuts
}

func (e *Exercise) markLines(answer *steps.Answer, lines []steps.Line) *Marking {
	var best *Marking
	examiner := e.method.examiner(e, answer)
	var statesATree, placesAllLines bool
	for _, trees := range steps.Trees(lines) {
		judged := examiner.assess(trees)
		if m := e.markingOf(judged, len(answer.Prose)); best == nil || m.Earned > best.Earned {
			// A goal with all other steps listed under it is a flat list, and no tree.
			isDeep := slices.ContainsFunc(trees[0].Premises, func(l *steps.Line) bool { return len(l.Premises) > 0 })
			best, statesATree = m, len(trees) == 1 && judged.statesGoal && isDeep
			placesAllLines = judged.placesAllLines
		}
		if best.Earned == best.Possible {
			return best
		}
	}
	if statesATree && placesAllLines {
		return best
	}
	for trees := range examiner.gatherings(steps.WithoutRestatements(lines)) {
		m := e.markingOf(examiner.assess(trees), len(answer.Prose))
		if statesATree {
			m.deduct(m.Possible-1, derive.Say("the layout puts a step under a rule that does not need it",
				"la disposición pone un paso bajo una regla que no lo necesita"))
		}
		// Of two readings with one mark, the one with fewer complaints is the truer account.
		if m.Earned > best.Earned || m.Earned == best.Earned && !statesATree && m.slips() < best.slips() {
			best = m
		}
		if m.slips() == 0 || statesATree && best.Earned == best.Possible-1 {
			break
		}
	}
	return best
}

func (m *Marking) slips() int {
	count := 0
	for _, s := range m.Steps {
		if s.Outcome != Right {
			count++
		}
	}
	return count
}
