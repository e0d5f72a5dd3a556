package homework

// This file works out what each step of an answer costs, when it is judged beside the checker's tree.
//
// Each phrase is worth a mark for each step that the checker takes on it, unless the hand-out had that step
// filled in. If all that the answer says about a phrase is right, it earns them all, even with more or fewer
// conversions than the checker's. Otherwise it loses one for each step that is not right, and earns no more
// than its right steps that the checker also takes, so that needless steps cannot make up for wrong ones.
// What a phrase with no steps loses is charged to the nearest slip below it.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/guided"
	"derivo/derive/homework/internal/steps"
)

// A tally is what the steps about one phrase come to.
type tally struct {
	unmatched  []*derive.Node // the checker's steps whose rule no right step of the answer has used yet
	matched    int
	slips      []*Step // those that are wrong, open or missing
	isWritten  bool    // some line is about the phrase
	hasAttempt bool    // some wrong step tries a rule that the checker uses on the phrase
}

type scorer struct {
	guidedExaminer
	tallies      map[*guided.Phrase]*tally
	hasRightStep bool // that earns a mark
}

// score returns the report on each step, in the order of the answer.
func (x guidedExaminer) score(judged []*guided.Step) (report []Step, hasRightStep bool) {
	s := &scorer{guidedExaminer: x, tallies: map[*guided.Phrase]*tally{}}
	var all []*Step
	for _, step := range judged {
		all = append(all, s.count(step, judged)...)
	}
	s.charge(x.goal.Root, all[0])
	if judged[0].IsUnwritten() { // it is reported after the last line
		all = append(all[1:], all[0])
	}
	for _, step := range all {
		report = append(report, *step)
	}
	slices.SortStableFunc(report, func(a, b Step) int { return a.Span.Start() - b.Span.Start() })
	return report, s.hasRightStep
}

func (s *scorer) tallyOf(p *guided.Phrase) *tally {
	if s.tallies[p] == nil {
		s.tallies[p] = &tally{unmatched: slices.Clone(p.Nodes)}
	}
	return s.tallies[p]
}

// count adds a step to the tally of its phrase. It returns the reports on it and on the premises that it lacks.
func (s *scorer) count(step *guided.Step, all []*guided.Step) []*Step {
	own := &Step{Span: step.Span, Rule: step.Rule, Outcome: outcomes[step.Outcome], Reason: step.Reason, IsMisapplied: step.IsMisapplied}
	if step.Named != nil {
		own.Rule = step.Named.Name
	}
	if step.IsUnwritten() {
		last := slices.MaxFunc(all[1:], func(a, b *guided.Step) int { return a.Span.Start() - b.Span.Start() })
		own.Span, own.IsMissing = last.Span, true
	}
	t := s.tallyOf(step.Phrase)
	t.isWritten = true
	match := slices.IndexFunc(t.unmatched, func(n *derive.Node) bool { return n.Rule == step.Named && s.earnsAMark(n) })
	switch {
	case step.Outcome != steps.Right:
		t.slips = append(t.slips, own)
		t.hasAttempt = t.hasAttempt || step.Outcome == steps.Wrong && step.TriesARule() && step.Phrase.Uses(step.Named)
	case match >= 0:
		t.matched, t.unmatched = t.matched+1, slices.Delete(t.unmatched, match, match+1)
	}
	reports := []*Step{own}
	for _, premise := range s.goal.Missing(step) {
		missing := new(missingStep(own.Span, premise.Judgment))
		reports, s.tallyOf(premise.Phrase).slips = append(reports, missing), append(s.tallyOf(premise.Phrase).slips, missing)
	}
	return reports
}

// charge shares out what a phrase and its parts lose. The payer is the nearest slip below the phrase.
func (s *scorer) charge(p *guided.Phrase, payer *Step) {
	t, worth := s.tallyOf(p), s.worth(p)
	earned := t.earned(worth)
	s.hasRightStep = s.hasRightStep || earned > 0 && (t.matched > 0 || len(t.slips) == 0)
	lost := worth - earned
	if worth == 0 && t.isWritten && len(t.slips) > 0 {
		lost = 1 // to spoil what was given is a slip too
	}
	for _, slip := range t.slips {
		payer = slip
		slip.Lost += min(lost, 1)
		lost -= min(lost, 1)
	}
	payer.Lost += lost
	for _, part := range p.Parts {
		s.charge(part, payer)
	}
}

// worth returns the marks for the steps about a phrase, without its parts.
func (s *scorer) worth(p *guided.Phrase) int {
	marks := 0
	for _, n := range p.Nodes {
		marks += count(s.earnsAMark(n))
	}
	return marks
}

func (t *tally) earned(worth int) int {
	switch {
	case !t.isWritten:
		return 0
	case len(t.slips) == 0:
		return worth
	case t.hasAttempt: // the wrong step may stand for two of the checker's
		return max(0, min(worth-len(t.slips), t.matched+1))
	}
	return max(0, min(worth-len(t.slips), t.matched))
}
