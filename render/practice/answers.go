package practice

// This file checks the student's answers.

import (
	"strings"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render/layout"
)

// Answer checks what was written for a question, and fills the blank if that is right. If not, it says why.
func (s *Session) Answer(q *Question, written string) (reason derive.Message) {
	q.IsAnswered, reason = s.check(q, written)
	return reason
}

// check asks for a type that a failure left unknown like any other, since a step with no blank
// would show where the proof breaks.
func (s *Session) check(q *Question, written string) (bool, derive.Message) {
	if q.Kind == Rule {
		return s.quiz.CheckRule(q.Node, written)
	}
	hasType := homework.HasType(q.Node)
	if written == derive.Unknown.String() || !hasType && asTyped(written) == asTyped(q.Node.Type().String()) {
		return !hasType, derive.Say("this step does give {0}", "este paso sí da {0}", q.Node.Conclusion.ResultNoun())
	}
	isRight, reason := s.quiz.CheckType(q.Node, written)
	if isRight && !hasType {
		return false, derive.Say("this step does not give `{0}`", "este paso no da `{0}`", derive.Verbatim(written))
	}
	return isRight, reason
}

func asTyped(text string) string {
	return strings.Join(strings.Fields(layout.Terminal{ASCII: true}.Clean(text)), "")
}

// Solution returns the answer, in a sentence.
func (q *Question) Solution() derive.Message {
	if q.Kind == Type && (q.Node.Conclusion.IsRelation() || !layout.ShowsType(q.Node)) {
		return derive.Say("{0}", "{0}", q.Node.Conclusion)
	}
	if q.Kind == Type {
		return derive.Say("{0} : {1}", "{0} : {1}", q.Node.Subject(), q.Node.Type())
	}
	return q.Node.Rule.Described()
}
