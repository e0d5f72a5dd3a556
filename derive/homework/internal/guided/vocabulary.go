package guided

// This file tells the reader of layouts what could be a rule or a judgment in an exercise.

import (
	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
	"derivo/derive/homework/internal/words"
)

// searchEffort bounds how many phrases are tried, in all, on the lines of one answer that give no hint of
// which they are about. It is enough for any answer that is written by hand, and keeps the time linear.
const searchEffort = 100_000

type vocabulary struct {
	*aligner
	effort int
}

// Vocabulary returns that of the goal, for reading one answer.
func (g *Goal) Vocabulary() steps.Vocabulary { return &vocabulary{g.newAligner(nil), searchEffort} }

func (v *vocabulary) IsRule(name string) bool {
	return v.goal.Rules.Find(name) != nil
}

func (v *vocabulary) RuleSpellings() []string { return task.Spellings(v.goal.Derivation.RuleSet) }

func (v *vocabulary) IsContextName(string) bool { return true }

func (v *vocabulary) HasNumbersInContexts() bool { return false }

// IsJudgment reports whether a text is a judgment about some phrase of the goal, or about types alone.
func (v *vocabulary) IsJudgment(written string) bool {
	text := words.Of(written)
	if v.effort < len(v.goal.phrases) || len(text) == 0 {
		return false
	}
	s := v.newStep(&steps.Line{Judgment: text})
	isWhole := func() bool { return s.read.Fault.IsZero() && !s.read.IsElided }
	for _, p := range v.goal.phrases {
		if v.effort--; v.try(s, p) && isWhole() {
			return true
		}
	}
	return v.readsAboutTypes(s, v.goal.Root) && isWhole()
}

// readsAboutTypes is [aligner.tryAboutTypes] for a step whose parent is not known.
func (a *aligner) readsAboutTypes(s *Step, near *Phrase) bool {
	s.read = nil
	return a.tryAboutTypes(s, &Step{Phrase: near, judgment: derive.Unknown})
}
