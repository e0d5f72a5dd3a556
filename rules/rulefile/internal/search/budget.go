package search

// This file ends a search that loops or explodes. It counts and never times, so that marks repeat.

import (
	"context"
	"slices"

	"derivo/derive"
	"derivo/rules/rulefile/internal/system"
)

// The limits. docs/rules-files.md states them.
const (
	mostSteps  = 500_000    // uses of rules, also those that lead nowhere
	mostDepth  = 50_000     // steps that rest on each other
	mostWork   = 40_000_000 // parts of phrases that are looked at
	largestNew = 200_000    // symbols by which a phrase may be larger than the goal
)

type budget struct {
	ctx         context.Context
	rules       []*system.Rule
	uses        []int // of each rule
	steps, work int
	nesting     int // of searches within searches
	wasTooDeep  bool
}

// A stop unwinds a search.
type stop struct{ err error }

// guard runs a part of a search, and returns why it stopped, if it did.
func (s *searcher) guard(run func()) (err error) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case stop:
			err, s.stack, s.nesting = reason.err, nil, 0
		default:
			panic(reason)
		}
	}()
	run()
	return nil
}

func (b *budget) giveUp(reason derive.Message) {
	panic(stop{derive.GaveUp{Reason: derive.Say("search gave up, so the goal is neither derived nor refuted: {0}",
		"la búsqueda se abandonó, así que el objetivo no queda ni derivado ni refutado: {0}", reason)}})
}

// passLimit names the rule that search was busiest with, since that is where a loop usually is.
func (b *budget) passLimit(reason derive.Message) {
	if most := slices.Max(b.uses); most > 0 {
		reason = derive.Say("{0}, and the rule that it tried most is {1}", "{0}, y la regla que más intentó es {1}", reason, derive.Verbatim(b.rules[slices.Index(b.uses, most)].Shown.Name))
	}
	b.giveUp(reason)
}

// renew gives the next part of the job limits of its own.
func (b *budget) renew() { b.steps, b.work = 0, 0 }

func (b *budget) spend(work int) {
	if b.work += work; b.work > mostWork {
		b.passLimit(derive.Say("it passed the limit on work, which is {0} parts of phrases", "superó el límite de trabajo, que es de {0} partes de frases", derive.Number(mostWork)))
	}
}

func (b *budget) step(rule *system.Rule) {
	const betweenLooks = 1024
	b.uses[rule.Index]++
	if b.steps++; b.steps > mostSteps {
		b.tooManySteps()
	}
	if b.steps%betweenLooks == 0 && b.ctx.Err() != nil {
		panic(stop{b.ctx.Err()})
	}
}

func (b *budget) tooManySteps() {
	b.passLimit(derive.Say("it passed the limit on steps, which is {0}", "superó el límite de pasos, que es de {0}", derive.Number(mostSteps)))
}

func (b *budget) checkDepth(depth int) {
	if depth > mostDepth {
		b.wasTooDeep = true
		b.passLimit(derive.Say("it passed the limit on depth, which is {0} steps", "superó el límite de profundidad, que es de {0} pasos", derive.Number(mostDepth)))
	}
}

func (b *budget) nest(change int) {
	b.nesting += change
	b.checkDepth(b.nesting)
}

// sized returns a phrase that search has built. Shared parts can double its size at each step, and every
// view would have to go through them all.
func (s *searcher) sized(t *derive.Term) *derive.Term {
	if size := s.measure(t).size; size > largestNew && size > largestNew+s.measure(s.posed).size {
		s.passLimit(derive.Say("a phrase passed the limit on size, which is {0} symbols more than the goal has", "una frase superó el límite de tamaño, que es de {0} símbolos más que el objetivo", derive.Number(largestNew)))
	}
	return t
}

// doubt notes that a branch of the search was dropped without being refuted.
func (s *searcher) doubt(reason derive.Message) { s.doubts, s.lastDoubt = s.doubts+1, reason }
