package homework

// This file turns the verdicts on steps into a mark.
//
// Each phrase is worth as many marks as the checker takes steps on it. If all that the answer says about
// a phrase is right, it earns them all, even with more or fewer conversions than the checker's. Otherwise it
// loses one for each step that is not right, and earns no more than its right steps that the checker also
// takes, so that needless steps cannot make up for wrong ones.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/guided"
	"derivo/derive/homework/internal/steps"
)

// A tally is what the steps about one phrase come to.
type tally struct {
	unmatched     []*derive.Node // the checker's steps whose rule no right step of the answer has used yet
	matched, lost int
	hasAttempt    bool // some wrong step does try a rule on the phrase
}

func (e *Exercise) score(judged []*guided.Step, m *Marking) int {
	if !showsWork(judged) {
		return 0
	}
	earned := 0
	for phrase, t := range e.tallies(judged) {
		switch {
		case t.lost == 0:
			earned += phrase.Weight
		case t.hasAttempt: // the wrong step may stand for two of the checker's
			earned += max(0, min(phrase.Weight-t.lost, t.matched+1))
		default:
			earned += max(0, min(phrase.Weight-t.lost, t.matched))
		}
	}
	if slices.ContainsFunc(m.Steps, func(s Step) bool { return s.Outcome != Right }) {
		return min(earned, m.Possible-1)
	}
	return earned
}

func (e *Exercise) tallies(judged []*guided.Step) map[*guided.Phrase]*tally {
	tallies := map[*guided.Phrase]*tally{}
	for _, s := range judged {
		if tallies[s.Phrase] == nil {
			tallies[s.Phrase] = &tally{unmatched: slices.Clone(s.Phrase.Nodes)}
		}
		t := tallies[s.Phrase]
		match := slices.IndexFunc(t.unmatched, func(n *derive.Node) bool { return n.Rule == s.Named && e.goal.Asked[n] })
		switch {
		case s.Outcome != steps.Right:
			t.lost++
			t.hasAttempt = t.hasAttempt || s.Outcome == steps.Wrong && s.TriesARule()
		case match >= 0:
			t.matched++
			t.unmatched = slices.Delete(t.unmatched, match, match+1)
		}
	}
	return tallies
}

// showsWork is false of a hand-out that comes back as it was, and of an answer that is right only in
// its conversions.
func showsWork(judged []*guided.Step) bool {
	isAskedFor := func(s *guided.Step) bool { return s.Phrase.Weight > 0 && !s.IsGiven() && !s.IsExtra }
	withTypes := slices.DeleteFunc(slices.Clone(judged[1:]), func(s *guided.Step) bool { return !isAskedFor(s) || !HasType(s.Phrase.Core) })
	isUntouched := len(withTypes) > 1 && !slices.ContainsFunc(withTypes, func(s *guided.Step) bool { return s.Outcome != steps.Open })
	hasRightMainStep := slices.ContainsFunc(judged, func(s *guided.Step) bool { return isAskedFor(s) && s.Outcome == steps.Right && !s.IsInner })
	return !isUntouched && hasRightMainStep
}
