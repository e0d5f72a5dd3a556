package homework

import "derivo/derive"

// A step is a line of an answer, in its place in the exercise.
type step struct {
	*line
	rule     *derive.Rule // nil unless it names one
	parent   *step
	phrase   *phrase  // the one that it counts towards
	read     *reading // nil if it is not about that phrase
	judgment *derive.Term
	premises []*step   // in the rule's order, with nil for one that is missing
	supplied []*phrase // beside the premises: the phrase that a missing one is about
	isExtra  bool      // no premise is left for it to be
	isInner  bool      // a conversion, or about types alone

	holdsUnderModel bool // it is wrong, but would pass under the checker's contexts
	outcome         Outcome
	reason          derive.Message
}

func (s *step) isAboutTypes() bool { return s.rule != nil && !hasSubject(s.rule.Conclusion) }

func (s *step) isConversion() bool { return s.rule != nil && s.rule.Conversion != derive.NoConversion }

func (s *step) fitsRule(p *phrase) bool {
	return s.rule == nil || s.rule.Conclusion.Is(p.core.Conclusion.Form())
}
