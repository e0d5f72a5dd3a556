package free

// This file makes a tree of lines whose layout does not say what rests on what. Each step takes its
// premises from the nearest lines that fit and are not yet taken.

import (
	"iter"
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
)

type gatherer struct {
	*Judge
	lines       []*Step
	isTaken     map[*Step]bool
	isBackwards bool // premises are looked for before their conclusion first
}

// Gatherings gives the trees that some lines make, with each conclusion before its premises and then after them.
func (j *Judge) Gatherings(lines []steps.Line) iter.Seq[[]*steps.Line] {
	return func(yield func([]*steps.Line) bool) {
		for _, isBackwards := range []bool{false, true} {
			g := j.newGatherer(lines, isBackwards)
			if !yield(g.trees(slices.MaxFunc(g.inOrder(), func(a, b *Step) int { return j.likeness(a) - j.likeness(b) }))) {
				return
			}
		}
	}
}

// largestTree is for an answer that has no goal. Its root is taken to be its first line or its last.
func (j *Judge) largestTree(lines []steps.Line) (best []*steps.Line) {
	for _, isBackwards := range []bool{false, true} {
		g := j.newGatherer(lines, isBackwards)
		if trees := g.trees(g.inOrder()[0]); best == nil || len(trees) < len(best) {
			best = trees
		}
	}
	return best
}

func (j *Judge) newGatherer(lines []steps.Line, isBackwards bool) *gatherer {
	g := &gatherer{Judge: j, isTaken: map[*Step]bool{}, isBackwards: isBackwards}
	for _, line := range lines {
		line.Premises = nil
		g.lines = append(g.lines, j.newStep(&line))
	}
	return g
}

func (g *gatherer) inOrder() []*Step {
	lines := slices.Clone(g.lines)
	if g.isBackwards {
		slices.Reverse(lines)
	}
	return lines
}

func (g *gatherer) trees(root *Step) (trees []*steps.Line) {
	for _, s := range append([]*Step{root}, g.inOrder()...) {
		if !g.isTaken[s] {
			g.isTaken[s] = true
			g.gather(s)
			trees = append(trees, s.Line)
		}
	}
	return trees
}

// near returns the lines that are not taken: those that follow a step in the direction of reading, and then the others.
func (g *gatherer) near(s *Step) []*Step {
	const most = 2000 // against time that grows with the square of a very long list
	at := slices.Index(g.lines, s)
	after, before := g.lines[at+1:min(len(g.lines), at+most)], slices.Clone(g.lines[max(0, at-most):at])
	slices.Reverse(before)
	if g.isBackwards {
		after, before = before, after
	}
	return slices.DeleteFunc(slices.Concat(after, before), func(other *Step) bool { return g.isTaken[other] || other.judgment.IsUnknown() })
}

func (g *gatherer) gather(s *Step) {
	if s.judgment.IsUnknown() || s.IsGiven() || g.trials < 0 {
		return
	}
	premises := slices.DeleteFunc(g.premisesOf(s), func(premise *Step) bool { return premise == nil })
	for _, premise := range premises {
		g.isTaken[premise], s.Line.Premises = true, append(s.Line.Premises, premise.Line)
	}
	for _, premise := range premises {
		g.gather(premise)
	}
}

// premisesOf prefers the rule that a step names, then any rule that fits, and then the named one by phrases alone.
func (g *gatherer) premisesOf(s *Step) []*Step {
	pool := g.near(s)
	rules := slices.DeleteFunc(slices.Clone(g.Derivation.RuleSet.Rules), func(rule *derive.Rule) bool { return rule == s.Named || !rule.Conclusion.Is(s.judgment.Form()) })
	if s.Named != nil {
		if len(trial(s.Named, s.judgment, nil).Asked()) != len(trial(s.Named, s.judgment, make([]*derive.Term, 1)).Asked()) {
			return g.inARow(s, pool)
		}
		rules = slices.Insert(rules, 0, s.Named)
	}
	var loose arrangement
	for _, rule := range rules {
		if use := g.arrange(rule, s.judgment, len(trial(rule, s.judgment, nil).Asked()), pool, asWritten, 0); use.rule != nil && !s.Fails {
			return use.steps
		}
		if rule == s.Named {
			if loose = g.arrangeLoosely(rule, s.judgment, pool); loose.rule != nil && loose.placed() == len(loose.steps) {
				break
			}
		}
	}
	return loose.steps
}

// inARow is for a rule with any number of premises, each of which goes on from the one before.
func (g *gatherer) inARow(s *Step, pool []*Step) []*Step {
	a := arrangement{rule: s.Named, conclusion: withoutOutputs(s.judgment)}
	for !flawOf(s.Named, s.judgment, a.premises).IsZero() || s.judgment.IsVague() {
		longer := arrangement{a.rule, a.conclusion, append(a.steps, nil), append(a.premises, nil)} //nolint:gocritic // a is replaced by it, or left as it is
		if !g.fill(longer, len(a.steps), pool, asWritten, 0) {
			break
		}
		a = longer
	}
	return a.steps
}
