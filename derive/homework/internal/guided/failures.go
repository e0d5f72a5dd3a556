package guided

// This file decides where a proof breaks. The verifier can tell that a step is invalid, but not
// that no other step would do. For that there is the checker's word.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
)

// asFailure decides a step that is said to fail, given what the verifier has against it.
func (j *judge) asFailure(s *Step, flaw derive.Message) (steps.Outcome, derive.Message) {
	core, name := s.Phrase.Core, derive.Verbatim(s.Named.Name)
	// Where the checker finds no rule, as for an undeclared name, any for such a phrase will do.
	isAlike := core.Status == derive.Fails && s.Named.Conclusion.Part(derive.Subject) == core.Rule.Conclusion.Part(derive.Subject)
	switch {
	case !j.IsRejected():
		return steps.Wrong, derive.Say("the goal can be derived, so no step fails", "el objetivo se puede derivar, así que ningún paso falla")
	case !s.isConversion() && s.Named != core.Rule && !isAlike:
		return steps.Wrong, derive.Say("{0} is not the rule to try on this phrase", "{0} no es la regla que corresponde a esta frase", name)
	case j.failsAsTheChecker(s):
	case flaw.IsZero() && !j.failsAtEachType(s):
		return steps.Wrong, derive.Say("the premises that are written do not make {0} fail", "las premisas escritas no hacen fallar a {0}", name)
	case s.failsByChoice || j.isDerivable(s) || !j.takesOverFailure(s):
		return steps.Wrong, derive.Say("this step fails only by your own choice of a rule or a type; the proof need not break here",
			"este paso falla solo por la regla o el tipo que elegiste; la prueba no tiene por qué romperse aquí")
	}
	j.hasBroken = true
	return steps.Right, derive.Message{}
}

// failsAtEachType is for a step whose type is `error`, in which the verifier may find no flaw since that fits
// anything. It reports whether the step is flawed with each type that it could have had: the checker's, that
// of a premise, or a part of one.
func (j *judge) failsAtEachType(s *Step) bool {
	if !s.read.HasError || s.Phrase.Core.Type().IsUnknown() {
		return false
	}
	types := []*derive.Term{s.Phrase.Core.Type()}
	for _, premise := range s.premises {
		if premise != nil && !premise.judgment.Part(derive.Result).IsUnknown() {
			typ := premise.judgment.Part(derive.Result)
			types = append(append(types, typ), typ.Args()...)
		}
	}
	return !slices.ContainsFunc(types, func(typ *derive.Term) bool { return j.flaw(s, s.judgment.WithResult(typ), asIs).IsZero() })
}

// failsAsTheChecker reports whether a step rightly fails where the checker's does. The verifier
// may pass even the checker's: if it fails for its notation, or has a type that is unknown.
func (j *judge) failsAsTheChecker(s *Step) bool {
	core := s.Phrase.Core
	if claimsFailure := s.Fails && s.TriesARule() && !s.isConversion(); !claimsFailure || core.Status != derive.Fails {
		return false
	}
	differs := func(p *Step) bool { return p != nil && !derive.Fits(p.judgment, p.Phrase.top().Conclusion) }
	isForNotation := slices.ContainsFunc(core.Failures, func(f *derive.Failure) bool { return f.Kind == derive.ForeignNotation })
	isAsTheCheckers := !s.hasOwnContext() && !slices.ContainsFunc(s.premises, differs)
	return isForNotation || isAsTheCheckers || !j.flaw(s, s.judgment, asIs).IsZero()
}

// passesAFailure reports whether the checker fails at a step's phrase, and the answer does not.
func (j *judge) passesAFailure(s *Step) bool {
	return !s.IsInner && !s.IsExtra && s.Phrase.hasError() && !j.failsAsTheChecker(s)
}

// hasError reports whether the checker reports an error at the phrase's main step.
func (p *Phrase) hasError() bool { return slices.ContainsFunc(p.Core.Failures, isReported) }

// isReported reports whether a failure is an error of its own, and not a warning or a consequence.
func isReported(f *derive.Failure) bool { return f.Cause == nil && f.Kind != derive.Warning }

// takesOverFailure reports whether a step fails in place of one where the checker fails. That is so if it
// stands above such a step, as a premise that would have to meet its demand. It is also so if the answer
// gives a name another type than the checker does, which moves the failure to some other use of the name.
func (j *judge) takesOverFailure(s *Step) bool {
	for below := s.parent; below != nil; below = below.parent {
		if j.passesAFailure(below) {
			return true
		}
	}
	if s.hasOwnContext() && j.passedFailures > 0 {
		j.passedFailures--
		return true
	}
	return false
}

// findFailuresByChoice finds the steps that take over a failure from below, with a judgment that the steps
// below do not need. It reports whether there are any.
func (j *judge) findFailuresByChoice(all []*Step) bool {
	isAny := false
	for _, s := range all {
		if s.Fails && s.Outcome == steps.Right && !j.failsAsTheChecker(s) && !s.hasOwnContext() && !j.isForced(s) {
			s.failsByChoice, isAny = true, true
		}
	}
	return isAny
}

// isForced reports whether each step, from this one down to where the checker fails, has the type that the
// next one needs. That one must hold with the written type, and must not hold with the true type. For the
// second test, other premises that break count for nothing, or two invented types would vouch for each other.
func (j *judge) isForced(s *Step) bool {
	for ; s.parent != nil; s = s.parent {
		below := s.parent
		if !below.TriesARule() {
			return true // it has a slip of its own, and what it needs cannot be told
		}
		asWritten := func(premise *Step) *derive.Term {
			if premise.Outcome != steps.Right && premise != s {
				return premise.Phrase.top().Conclusion
			}
			return premise.judgment
		}
		withTrueType := func(premise *Step) *derive.Term {
			switch {
			case premise == s:
				return s.Phrase.Core.Conclusion
			case premise.Fails || premise.restsOnFailure():
				return derive.Unknown
			}
			return asWritten(premise)
		}
		if !j.flaw(below, below.judgment, asWritten).IsZero() || j.flaw(below, below.judgment, withTrueType).IsZero() {
			return false
		}
		if j.passesAFailure(below) {
			break
		}
	}
	return true
}

// provesTheRejected reports whether an answer passes over each place where the checker fails, and shows no
// sign that the proof breaks. A slip in the step that shows it is no such pass, and nor is a step left open.
func (j *judge) provesTheRejected(all []*Step) bool {
	isPassed := false
	for _, s := range all {
		breaksHere := s.Phrase.hasError()
		couldBeRight := s.Outcome == steps.Right || breaksHere || !s.IsMisapplied
		hasErrorType := s.read != nil && s.read.HasError && s.Phrase.Core.OwnStatus() != derive.Holds
		if !s.IsExtra && (s.Fails && couldBeRight || hasErrorType) {
			return false
		}
		isPassed = isPassed || breaksHere && !s.IsInner && !s.IsExtra && !s.IsGiven() && s.Outcome != steps.Open
	}
	return isPassed && j.IsRejected()
}

func (s *Step) hasOwnContext() bool {
	return s.read != nil && slices.ContainsFunc(s.read.Contexts, func(c *notation.WrittenContext) bool { return c.OwnEntries() != nil })
}

// isDerivable reports whether the checker has the step's judgment, or one that may be widened to it.
func (j *judge) isDerivable(s *Step) bool {
	for _, n := range s.Phrase.Nodes {
		widens := func(rule *derive.Rule) bool {
			return rule.Conversion == derive.Widening && rule.Apply(s.judgment, n).Flaw(false).IsZero() && j.mayBeWidened(s, rule)
		}
		if n.Status != derive.Fails && (derive.Fits(n.Conclusion, s.judgment) || slices.ContainsFunc(j.Derivation.RuleSet.Rules, widens)) {
			return true
		}
	}
	return false
}

// mayBeWidened is false if the step below refuses a premise only because it is derived by a rule that widens,
// as an assignment refuses its place.
func (j *judge) mayBeWidened(s *Step, widening *derive.Rule) bool {
	if s.parent == nil || !s.parent.TriesARule() || !slices.Contains(s.parent.premises, s) {
		return true
	}
	widened, below := *s, *s.parent
	widened.Named, below.premises = widening, slices.Clone(below.premises)
	below.premises[slices.Index(below.premises, s)] = &widened
	return j.flaw(&below, below.judgment, asIs).IsZero() || !j.flaw(s.parent, below.judgment, asIs).IsZero()
}

// hidesFailure reports whether a step passes where the checker's fails, with nothing else to blame.
func (j *judge) hidesFailure(s *Step) bool {
	core := s.Phrase.Core
	if s.Fails || s.IsInner || s.IsGiven() || core.Status != derive.Fails {
		return false
	}
	return slices.ContainsFunc(core.Failures, func(f *derive.Failure) bool {
		if !isReported(f) {
			return false
		}
		// The verifier knows nothing of notation, so it would pass the step whatever is above it.
		isAboutTheText := f.Kind != derive.UnmetDemand
		breaksNowhere := !j.hasBroken && s.restsOnRightSteps()
		passesByUnknown := notation.HasUnknown(s.judgment) && !s.restsOnFailure()
		return isAboutTheText || breaksNowhere || passesByUnknown
	})
}

func (s *Step) restsOnRightSteps() bool {
	return !slices.ContainsFunc(s.premises, func(p *Step) bool { return p == nil || p.Outcome != steps.Right || !p.restsOnRightSteps() })
}

func (s *Step) restsOnFailure() bool {
	return slices.ContainsFunc(s.premises, func(p *Step) bool { return p != nil && (p.Fails || p.restsOnFailure()) })
}
