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
	switch {
	case !j.isRejected():
		return Wrong, derive.Say("the goal can be derived, so no step fails", "el objetivo se puede derivar, así que ningún paso falla")
	case !s.isConversion() && s.rule != core.Rule && s.rule.Conclusion.Part(derive.Subject) != core.Rule.Conclusion.Part(derive.Subject):
		return Wrong, derive.Say("{0} is not the rule to try on this phrase: it concludes `{1}`", "{0} no es la regla que corresponde a esta frase: concluye `{1}`", name, s.rule.Conclusion)
	case core.Status == derive.Fails && !s.isConversion() && (!flaw.IsZero() || isBeyondTheVerifier(s)):
	case flaw.IsZero():
		return Wrong, derive.Say("{0} does not fail here: all that it needs holds", "{0} no falla aquí: se cumple todo lo que necesita", name)
	case j.isDerivable(s) || !s.isUnderFailure && !s.hasOwnContext():
		return Wrong, derive.Say("the proof need not break here: {0}", "la prueba no tiene por qué romperse aquí: {0}", flaw)
	}
	j.hasBroken = true
	return Right, derive.Message{}
}

// isBeyondTheVerifier reports whether the checker's step can fail though the verifier passes the
// written one: for its notation, or since the unknown type fits everything.
func isBeyondTheVerifier(s *step) bool {
	isVague := func(p *step) bool { return p == nil || hasUnknown(p.judgment) }
	return isVague(s) || slices.ContainsFunc(s.premises, isVague) || !s.hasOwnContext() && derive.Fits(s.judgment, s.phrase.core.Conclusion)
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
