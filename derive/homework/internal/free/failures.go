package free

// This file judges the steps that are said to fail.

import (
	"derivo/derive"
	"derivo/derive/homework/internal/steps"
)

// search returns nil if search gives up, or has been asked too often. After it has given up once, it is not asked again.
func (j *Judge) search(judgment *derive.Term) *derive.Node {
	if j.searches--; j.searches < 0 {
		return nil
	}
	found, err := j.calculus.Search(judgment)
	if err != nil {
		j.searches = 0
	}
	return found
}

// decideFailure finds a step right if search refutes its judgment, and its rule is one that could conclude it.
func (j *Judge) decideFailure(s *Step) (steps.Outcome, derive.Message) {
	found := j.counterpart(s.judgment, nil)
	if found == nil || found.Rule == derive.Unconfirmed || found.Status == derive.Holds && !derive.Fits(s.judgment, found.Conclusion) {
		found = j.search(s.judgment)
	}
	switch {
	case found == nil:
		return steps.Wrong, derive.Say("search cannot confirm that this fails", "la búsqueda no puede confirmar que esto falle")
	case found.Status == derive.Holds:
		return steps.Wrong, derive.Say("this does not fail: {0} derives it", "esto no falla: {0} lo deriva", derive.Verbatim(found.Rule.Name))
	case !j.IsRejected() && !j.IsUnsolved:
		return steps.Wrong, derive.Say("the goal can be derived, so it does not need a step that fails", "el objetivo se puede derivar, así que no necesita un paso que falle")
	case s.Named.IsStandIn() && s.Named != found.Rule:
		return steps.Wrong, derive.Say("{0} could conclude this, so show where it breaks", "{0} podría concluir esto, así que muestra dónde se rompe", derive.Verbatim(shown(found).Rule.Name))
	}
	if s.use = j.arrangeLoosely(s.Named, s.judgment, s.premises); s.use.rule == nil {
		s.IsMisapplied = true
		return steps.Wrong, derive.Say("{0} concludes `{1}`, but this is `{2}`", "{0} concluye `{1}`, pero esto es `{2}`", derive.Verbatim(s.Named.Name), s.Named.Conclusion, s.judgment.Lettered())
	}
	s.use.conclusion = withoutOutputs(s.judgment)
	return steps.Right, derive.Message{}
}

// shown returns the step of a tree that names a rule for its goal.
func shown(found *derive.Node) *derive.Node {
	if found.Rule == derive.Unconfirmed {
		return found.Premises[0]
	}
	return found
}

// mayBeUnknown reports whether a failure could have left a part of a step unknown: one above it, be that
// written or not, or one that came before it and left its inputs so.
func (j *Judge) mayBeUnknown(s *Step) bool {
	if !j.IsRejected() && !j.IsUnsolved {
		return false
	}
	if s.isBroken || hasVagueInputs(s.judgment) {
		return true
	}
	own := j.counterpart(s.judgment, nil)
	return own != nil && own.Status != derive.Holds
}

// neededPlaces says which places of a step must be filled: all but those that the exercise gives, and those
// that search itself did not go on to after a failure. Under another rule than search's, a step that fails
// or rests on a failure needs the places before the last that is filled.
func (j *Judge) neededPlaces(s *Step, use arrangement) func(place int) bool {
	own := j.counterpart(use.conclusion, use.rule)
	if own == nil && s.isBroken && !hasVagueInputs(use.conclusion) {
		if own = j.search(withoutOutputs(use.conclusion)); own != nil && own.Rule.Name != use.rule.Name {
			own = nil
		}
	}
	last := len(use.steps) - 1
	for last >= 0 && use.steps[last] == nil {
		last--
	}
	return func(place int) bool {
		if own != nil && len(own.Premises) == len(use.steps) {
			return own.Premises[place].Rule != derive.Untried && (!j.Needed[own] || !j.isGiven(own.Premises[place]))
		}
		return !s.isBroken || place < last || last < 0
	}
}
