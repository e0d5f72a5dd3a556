package guided

// This file says why a step is wrong as the checker would, where the verifier could only quote a formula.

import (
	"slices"

	"derivo/derive"
)

// inPlainWords returns the reason to give for a step in which the verifier has found a flaw.
func (j *judge) inPlainWords(s *Step, flaw derive.Message) derive.Message {
	core := s.Phrase.Core
	if s.Named == core.Rule && !s.hasOwnContext() {
		if s.Phrase.hasError() {
			return unshownFailure(s)
		}
		hasOtherType := !IsUnsettled(core.Type()) && !derive.Fits(s.judgment.Part(derive.Result), core.Type())
		if hasOtherType && !j.lacksWidenedPremise(s) && j.flaw(s, s.judgment.WithResult(core.Type()), unlessWrong).IsZero() {
			return wrongType(s)
		}
	}
	node, patternsOnly := j.asNode(s, s.judgment, asIs), *s.Named
	evidence := node.Evidence()
	patternsOnly.Conditions = nil
	unmet := slices.IndexFunc(evidence, func(e derive.Evidence) bool { return e.Outcome == derive.Unmet })
	if unmet < 0 || !patternsOnly.Apply(node.Conclusion, node.Premises...).Flaw(false).IsZero() {
		return flaw
	}
	about := core.Abridged().Part(derive.Subject)
	if !HasSubject(s.judgment) {
		about = s.judgment.Lettered()
	}
	return derive.Say("{0} does not apply to `{1}` in this way: it needs {2}", "{0} no se aplica así a `{1}`: necesita {2}",
		derive.Verbatim(s.Named.Name), about, evidence[unmet].Condition.Needs)
}

// lacksWidenedPremise reports whether a step's type is true of its phrase once that is widened, and the step has
// premises. It is then they that lack a step, and the verifier's own words say which.
func (j *judge) lacksWidenedPremise(s *Step) bool { return len(s.premises) > 0 && j.isDerivable(s) }

// wrongType compares a step's type with the checker's.
func wrongType(s *Step) derive.Message {
	subject, written := s.Phrase.Core.Abridged().Part(derive.Subject), s.judgment.Part(derive.Result).Lettered()
	reason := derive.Say("`{0}` is {1} here, not {2}", "`{0}` es {1} aquí, no {2}", subject, s.Phrase.Core.Type().Lettered(), written)
	for _, n := range s.Phrase.Nodes {
		if n.Rule.Conversion != derive.NoConversion && derive.Fits(n.Conclusion, s.judgment) {
			return derive.Say("{0}; making it {1} takes a step of its own, by {2}", "{0}; para que sea {1} hace falta otro paso, por {2}",
				reason, written, derive.Verbatim(n.Rule.Name))
		}
	}
	return reason
}

// unshownFailure is for a step that is written as if it held, where the checker reports an error.
func unshownFailure(s *Step) derive.Message {
	failures := s.Phrase.Core.Failures
	return derive.Say("{0}; write `fails` after {1} if this is where the proof breaks", "{0}; escribe `fails` después de {1} si aquí es donde se rompe la prueba",
		failures[slices.IndexFunc(failures, isReported)].Message, derive.Verbatim(s.Named.Name))
}
