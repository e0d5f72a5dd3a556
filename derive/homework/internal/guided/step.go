package guided

import (
	"derivo/derive"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
)

// A Step is a line of an answer, in its place in the exercise.
type Step struct {
	steps.Line
	Named   *derive.Rule // the rule that it names; nil if there is no such rule
	Phrase  *Phrase      // the one that it counts towards
	IsExtra bool         // no rule below it has a premise left for it to be
	IsInner bool         // it is a conversion, or is about types alone, and so is not its phrase's main step
	Outcome steps.Outcome
	Reason  derive.Message
	// IsMisapplied says that it is wrong in its use of the rule, and not in how it is written.
	IsMisapplied bool

	parent   *Step
	read     *notation.Reading // nil if it is not about its phrase
	judgment *derive.Term
	premises []*Step        // in the rule's order, with nil for one that is missing
	supplied []*Phrase      // beside the premises: the phrase that each is about, or should be
	absent   []*derive.Node // the checker's premises within its own phrase that it needs and lacks

	failsByChoice    bool // it is said to fail, but the steps below do not need its judgment
	isWrongByContext bool // it is wrong, but would pass in the checker's contexts
}

// TriesARule reports whether the step is about its phrase, and names a rule that exists.
func (s *Step) TriesARule() bool { return s.read != nil && s.Named != nil }

// IsRead reports whether the step could be read as a judgment about its phrase.
func (s *Step) IsRead() bool { return s.read != nil }

// Judged returns the judgment that the step states, or [derive.Unknown] if it could not be read.
func (s *Step) Judged() *derive.Term { return s.judgment }

// HasUnreadableType reports whether the step is about its phrase, but its type could not be read.
func (s *Step) HasUnreadableType() bool { return s.read != nil && !s.read.Fault.IsZero() }

// LeavesTypeOpen reports whether the step has a hole in its type.
func (s *Step) LeavesTypeOpen() bool { return s.read != nil && s.read.HasHole }

// IsUnwritten is true of the step that stands for the goal in an answer that has no line for it.
func (s *Step) IsUnwritten() bool { return s.Span.IsZero() }

func (s *Step) isAboutTypes() bool { return s.Named != nil && !HasSubject(s.Named.Conclusion) }

func (s *Step) isEquation() bool { return s.Named != nil && s.Named.Conclusion.IsEquation() }

func (s *Step) isConversion() bool {
	return s.Named != nil && s.Named.Conversion != derive.NoConversion
}

// fitsRule reports whether the step's rule, if it has one, concludes a phrase's kind of judgment.
func (s *Step) fitsRule(p *Phrase) bool {
	return s.Named == nil || s.Named.Conclusion.Is(p.Core.Conclusion.Form())
}
