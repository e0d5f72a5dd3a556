package homework

// This file decides where a proof breaks. The verifier can tell that a step is invalid, but not
// that no other step would do. For that there is the checker's word.

import (
	"slices"

	"derivo/derive"
)

// asFailure decides a step that is said to fail, given what the verifier has against it.
func (j *judge) asFailure(s *step, flaw derive.Message) (Outcome, derive.Message) {
	core, name := s.phrase.core, derive.Verbatim(s.rule.Name)
	// Where the checker finds no rule, as for an undeclared name, any for such a phrase will do.
	isAlike := core.Status == derive.Fails && s.rule.Conclusion.Part(derive.Subject) == core.Rule.Conclusion.Part(derive.Subject)
	switch {
	case !j.isRejected():
		return Wrong, derive.Say("the goal can be derived, so no step fails", "el objetivo se puede derivar, así que ningún paso falla")
	case !s.isConversion() && s.rule != core.Rule && !isAlike:
		return Wrong, derive.Say("{0} is not the rule to try on this phrase", "{0} no es la regla que corresponde a esta frase", name)
	case j.failsAsTheChecker(s):
	case flaw.IsZero():
		return Wrong, derive.Say("the premises that are written do not make {0} fail", "las premisas escritas no hacen fallar a {0}", name)
	case j.isDerivable(s) || !j.takesOverFailure(s):
		return Wrong, derive.Say("this step fails only by your own choice of a rule or a type; the proof need not break here",
			"este paso falla solo por la regla o el tipo que elegiste; la prueba no tiene por qué romperse aquí")
	}
	j.hasBroken = true
	return Right, derive.Message{}
}

// failsAsTheChecker reports whether a step rightly fails where the checker's does. The verifier
// may pass even the checker's: if it fails for its notation, or has a type that is unknown.
func (j *judge) failsAsTheChecker(s *step) bool {
	core := s.phrase.core
	if !s.fails || s.read == nil || s.rule == nil || s.isConversion() || core.Status != derive.Fails {
		return false
	}
	differs := func(p *step) bool { return p != nil && !derive.Fits(p.judgment, p.phrase.top().Conclusion) }
	isForNotation := slices.ContainsFunc(core.Failures, func(f *derive.Failure) bool { return f.Kind == derive.ForeignNotation })
	return isForNotation || !j.flaw(s, s.judgment, asIs).IsZero() || !s.hasOwnContext() && !slices.ContainsFunc(s.premises, differs)
}

// isMoved reports whether the checker fails at a step's phrase, and the answer does not.
func (j *judge) isMoved(s *step) bool {
	isReported := func(f *derive.Failure) bool { return f.Cause == nil && f.Kind != derive.Warning }
	return !s.isInner && !s.isExtra && slices.ContainsFunc(s.phrase.core.Failures, isReported) && !j.failsAsTheChecker(s)
}

// takesOverFailure reports whether a step fails in place of one of the checker's: one further
// down whose demand it is to meet or, where a name is given another type, any other.
func (j *judge) takesOverFailure(s *step) bool {
	for below := s.parent; below != nil; below = below.parent {
		if j.isMoved(below) {
			return true
		}
	}
	if s.hasOwnContext() && j.moved > 0 {
		j.moved--
		return true
	}
	return false
}

func (s *step) hasOwnContext() bool {
	return slices.ContainsFunc(s.read.contexts, func(c *writtenContext) bool { return c.ownEntries() != nil })
}

// isDerivable reports whether the checker has the step's judgment, or one that widens to it.
func (j *judge) isDerivable(s *step) bool {
	for _, n := range s.phrase.nodes {
		widens := func(rule *derive.Rule) bool {
			return rule.Conversion == derive.Widening && rule.Apply(s.judgment, n).Flaw(false).IsZero()
		}
		if n.Status != derive.Fails && (derive.Fits(n.Conclusion, s.judgment) || slices.ContainsFunc(j.derivation.RuleSet.Rules, widens)) {
			return true
		}
	}
	return false
}

// hidesFailure reports whether a step passes where the checker's fails, with nothing else to blame.
func (j *judge) hidesFailure(s *step) bool {
	core := s.phrase.core
	if s.fails || s.isInner || s.isGiven() || core.Status != derive.Fails {
		return false
	}
	return slices.ContainsFunc(core.Failures, func(f *derive.Failure) bool {
		isOwn := f.Cause == nil && f.Kind != derive.Warning
		return isOwn && (f.Kind != derive.UnmetDemand || !j.hasBroken && s.restsOnRightSteps() || hasUnknown(s.judgment) && !s.restsOnFailure())
	})
}

func (s *step) restsOnRightSteps() bool {
	return !slices.ContainsFunc(s.premises, func(p *step) bool { return p == nil || p.outcome != Right || !p.restsOnRightSteps() })
}

func (s *step) restsOnFailure() bool {
	return slices.ContainsFunc(s.premises, func(p *step) bool { return p != nil && (p.fails || p.restsOnFailure()) })
}
