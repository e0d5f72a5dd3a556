package free

// This file finds which written step is which premise of a rule, since they may come in any order.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/task"
)

// An arrangement has a place for each premise of a rule. An empty place has no step, and no judgment
// unless the exercise gives one.
type arrangement struct {
	rule       *derive.Rule
	conclusion *derive.Term
	steps      []*Step
	premises   []*derive.Term
}

func (a arrangement) placed() (count int) {
	for _, s := range a.steps {
		if s != nil {
			count++
		}
	}
	return count
}

// asked returns what the rule needs in each place.
func (a arrangement) asked() []*derive.Term {
	return task.Trial(a.rule, a.conclusion, a.premises).Asked()
}

// A view says how much of a step's judgment counts.
type view func(*Step) *derive.Term

func asWritten(s *Step) *derive.Term { return s.judgment }

func ifSuspect(blank func(*derive.Term) *derive.Term) view {
	return func(s *Step) *derive.Term {
		if s.isSuspect() {
			return blank(s.judgment)
		}
		return s.judgment
	}
}

func withoutOutputs(judgment *derive.Term) *derive.Term {
	if judgment.Results() == nil {
		return judgment
	}
	return judgment.WithResults(derive.Unknown)
}

// phraseAlone leaves only what tells one premise from another when there is a slip in the step.
func phraseAlone(judgment *derive.Term) *derive.Term {
	return withoutOutputs(judgment).Map(func(arg *derive.Term) *derive.Term {
		if arg.Context() != nil {
			return derive.Unknown
		}
		return arg
	})
}

func hasVagueInputs(judgment *derive.Term) bool {
	return judgment.IsUnknown() || judgment.Results() == nil && judgment.IsVague() || judgment.WithResults(derive.Elided).IsVague()
}

// flawOf lets a side condition stay undecided only where a part of the step is unknown.
func flawOf(rule *derive.Rule, conclusion *derive.Term, premises []*derive.Term) derive.Message {
	isVague := func(judgment *derive.Term) bool { return judgment == nil || judgment.IsVague() }
	needsAll := len(rule.Conditions) > 0 && !isVague(conclusion) && !slices.ContainsFunc(premises, isVague)
	return task.Trial(rule, conclusion, premises).Flaw(needsAll)
}

// arrange fills some places from a pool of steps, and may leave some empty. It prefers the order of the
// pool. The arrangement is zero if there is none, or if finding one would take too long.
func (j *Judge) arrange(rule *derive.Rule, conclusion *derive.Term, places int, pool []*Step, view view, empty int) arrangement {
	a := arrangement{rule, conclusion, make([]*Step, places), make([]*derive.Term, places)}
	if places == len(pool) && empty == 0 {
		for i, s := range pool {
			a.steps[i], a.premises[i] = s, view(s)
		}
		if flawOf(rule, conclusion, a.premises).IsZero() {
			return a
		}
		clear(a.steps)
		clear(a.premises)
	}
	if j.fits(a) && j.fill(a, 0, pool, view, empty) {
		return a
	}
	return arrangement{}
}

func (j *Judge) fits(a arrangement) bool {
	j.trials -= 1 + len(a.premises)/4 // a long row of premises takes longer
	return j.trials >= 0 && flawOf(a.rule, a.conclusion, a.premises).IsZero()
}

func (j *Judge) fill(a arrangement, place int, pool []*Step, view view, empty int) bool {
	if place == len(a.steps) || j.trials < 0 {
		return place == len(a.steps)
	}
	asked := a.asked()[place]
	for _, s := range pool {
		// To compare phrases is far cheaper than to ask the verifier, and a flat list may be long.
		judgment := view(s)
		couldFit := judgment.IsUnknown() || asked.IsMetavariable() || judgment.Is(asked.Form()) && couldBe(asked.Part(derive.Subject), judgment.Part(derive.Subject))
		if !couldFit || slices.Contains(a.steps[:place], s) {
			continue
		}
		if a.steps[place], a.premises[place] = s, judgment; j.fits(a) && j.fill(a, place+1, pool, view, empty) {
			return true
		}
	}
	a.steps[place], a.premises[place] = nil, nil
	return empty > 0 && j.fill(a, place+1, pool, view, empty-1)
}

// couldBe compares only the forms of two phrases, since an answer may rename what a rule binds.
func couldBe(asked, written *derive.Term) bool {
	return asked.IsMetavariable() || written.IsMetavariable() || asked.IsVague() || asked.Is(written.Form())
}

// arrangeLoosely goes by phrases alone, ignores side conditions, and fills as many places as it can.
func (j *Judge) arrangeLoosely(rule *derive.Rule, conclusion *derive.Term, pool []*Step) arrangement {
	bare := *rule
	bare.Conditions, conclusion = nil, phraseAlone(conclusion)
	places := len(task.Trial(&bare, conclusion, make([]*derive.Term, len(pool))).Asked())
	view := func(s *Step) *derive.Term { return phraseAlone(s.judgment) }
	if !flawOf(&bare, conclusion, make([]*derive.Term, places)).IsZero() {
		return arrangement{}
	}
	for empty := max(0, places-len(pool)); empty < places && j.trials >= 0; empty++ {
		if a := j.arrange(&bare, conclusion, places, pool, view, empty); a.rule != nil {
			return a
		}
	}
	return arrangement{&bare, conclusion, make([]*Step, places), make([]*derive.Term, places)}
}
