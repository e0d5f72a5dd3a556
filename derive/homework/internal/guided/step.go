package guided

import (
	"derivo/derive"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
)

// A Step is a line of an answer, in its place in the exercise.
type Step struct {
	*steps.Line
	Named   *derive.Rule // the rule that it names; nil if there is no such rule
	Phrase  *Phrase      // the one that it counts towards
	IsExtra bool         // no rule below it has a premise left for it to be
	IsInner bool         // it is a conversion, or is about types alone, and so is not its phrase's main step
	Outcome steps.Outcome
	Reason  derive.Message

	parent   *Step
	read     *notation.Reading // nil if it is not about its phrase
	judgment *derive.Term
	premises []*Step   // in the rule's order, with nil for one that is missing
	supplied []*Phrase // beside the premises: the phrase that each is about, or should be

	isWrongByContext bool // it is wrong, but would pass in the checker's contexts
}

// TriesARule reports whether the step is about its phrase, and names a rule that exists.
func (s *Step) TriesARule() bool { return s.read != nil && s.Named != nil }

func (s *Step) isAboutTypes() bool { return s.Named != nil && !HasSubject(s.Named.Conclusion) }

func (s *Step) isConversion() bool {
	return s.Named != nil && s.Named.Conversion != derive.NoConversion
}

// fitsRule reports whether the step's rule, if it has one, concludes a phrase's kind of judgment.
func (s *Step) fitsRule(p *Phrase) bool {
	return s.Named == nil || s.Named.Conclusion.Is(p.Core.Conclusion.Form())
}
