package free

// This file makes a tree of lines whose layout does not say what rests on what. Each step takes its
// premises from the nearest lines that fit and are not yet taken.

import (
	"iter"
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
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
			if len(trees) == 0 {
				g.gather(s, g.posed)
			} else {
				g.gather(s, derive.Unknown)
			}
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
	return slices.DeleteFunc(slices.Concat(after, before), func(other *Step) bool { return g.isTaken[other] })
}

// gather takes the judgment that the step below needs, which stands in for one that is amiss.
func (g *gatherer) gather(s *Step, wanted *derive.Term) {
	conclusion := s.judgment
	if !hasVaguePhrase(wanted) && (g.isAmiss(s) || !derive.Fits(phraseAlone(wanted), s.judgment)) {
		conclusion = withoutOutputs(wanted)
	}
	if conclusion.IsMetavariable() || s.IsGiven() || g.trials < 0 {
		return
	}
	pool := g.near(s)
	use := g.premisesOf(s, conclusion, slices.DeleteFunc(slices.Clone(pool), func(other *Step) bool { return other.judgment.IsUnknown() }))
	if use.rule == nil {
		return
	}
	g.adopt(s, use, pool)
	for _, premise := range use.steps {
		if premise != nil {
			g.isTaken[premise], s.Premises = true, append(s.Premises, premise.Line)
		}
	}
	for i, asked := range use.asked() {
		if i < len(use.steps) && use.steps[i] != nil {
			g.gather(use.steps[i], asked)
		}
	}
}

// isAmiss reports whether a line's judgment cannot be read, or is none that its rule concludes.
func (g *gatherer) isAmiss(s *Step) bool {
	return s.judgment.IsUnknown() || s.Named != nil && g.arrangeLoosely(s.Named, s.judgment, nil).rule == nil
}

// adopt fills the empty places of a step with the nearest lines that would fit nowhere else: those that are
// amiss, or are about no phrase of the goal.
func (g *gatherer) adopt(s *Step, use arrangement, pool []*Step) {
	if use.placed() == len(use.steps) {
		return
	}
	isNeeded := g.neededPlaces(s, use)
	fitsNowhere := func(other *Step) bool {
		g.trials--
		return g.trials >= 0 && !slices.Contains(use.steps, other) && (g.isAmiss(other) || !g.IsUnsolved && g.counterpart(phraseAlone(other.judgment), nil) == nil)
	}
	for place := range use.steps {
		if use.steps[place] != nil || !isNeeded(place) {
			continue
		}
		if i := slices.IndexFunc(pool, fitsNowhere); i >= 0 {
			use.steps[place] = pool[i]
		}
	}
}

// premisesOf prefers the rule that a step names, then any rule that fits, and then the one that search uses.
func (g *gatherer) premisesOf(s *Step, conclusion *derive.Term, pool []*Step) arrangement {
	if conclusion.IsVague() { // then even an exact fit says little
		pool = g.withoutOthersPremises(pool, conclusion)
	}
	exactly := func(rule *derive.Rule) arrangement {
		return g.arrange(rule, conclusion, len(task.Trial(rule, conclusion, nil).Asked()), pool, asWritten, 0)
	}
	var loose arrangement
	if s.Named != nil {
		if len(task.Trial(s.Named, conclusion, nil).Asked()) != len(task.Trial(s.Named, conclusion, make([]*derive.Term, 1)).Asked()) {
			return g.inARow(s.Named, conclusion, pool)
		}
		if use := exactly(s.Named); use.rule != nil {
			return use
		}
		if loose = g.loosely(s.Named, conclusion, pool); loose.rule != nil && (s.Fails || loose.placed() == len(loose.steps)) {
			return loose
		}
	}
	own := g.counterpart(conclusion, nil)
	if own != nil && loose.rule == nil {
		if use := exactly(own.Rule); use.rule != nil {
			return use
		}
		loose = g.loosely(own.Rule, conclusion, pool)
	}
	for _, rule := range g.Derivation.RuleSet.Rules {
		if rule == s.Named || !rule.Conclusion.Is(conclusion.Form()) || conclusion.IsVague() || loose.placed() > 0 {
			continue
		}
		if use := exactly(rule); use.rule != nil {
			return use
		}
	}
	return loose
}

// loosely tries contexts first, so that a step does not take the line about the same phrase in another.
func (g *gatherer) loosely(rule *derive.Rule, conclusion *derive.Term, pool []*Step) arrangement {
	pool = g.withoutOthersPremises(pool, conclusion)
	byPhrase := g.arrangeLoosely(rule, conclusion, pool)
	if byPhrase.rule == nil {
		return byPhrase
	}
	byInputs := func(s *Step) *derive.Term { return withoutOutputs(s.judgment) }
	use := g.arrange(byPhrase.rule, withoutOutputs(conclusion), len(byPhrase.steps), pool, byInputs, len(byPhrase.steps)-byPhrase.placed())
	if use.rule == nil {
		use, use.conclusion = byPhrase, withoutOutputs(conclusion)
	}
	return use
}

func (g *gatherer) withoutOthersPremises(pool []*Step, conclusion *derive.Term) []*Step {
	own := g.counterpart(conclusion, nil)
	return slices.DeleteFunc(slices.Clone(pool), func(other *Step) bool { return own != nil && g.belongsElsewhere(other, own) })
}

// belongsElsewhere reports whether a line has the phrase of a premise of one of search's steps, and is
// in all else the premise of another.
func (g *gatherer) belongsElsewhere(line *Step, own *derive.Node) bool {
	hasPhrase := func(n *derive.Node) bool { return derive.Fits(n.Subject(), line.judgment.Part(derive.Subject)) }
	isLine := func(n *derive.Node) bool { return n.Rule != derive.Untried && derive.Fits(n.Conclusion, line.judgment) }
	return slices.ContainsFunc(own.Premises, hasPhrase) && !slices.ContainsFunc(own.Premises, isLine) && slices.ContainsFunc(g.nodes, isLine)
}

// inARow is for a rule with any number of premises, each of which goes on from the one before.
func (g *gatherer) inARow(rule *derive.Rule, conclusion *derive.Term, pool []*Step) arrangement {
	row := arrangement{rule: rule, conclusion: withoutOutputs(conclusion)}
	for conclusion.IsVague() || !flawOf(rule, conclusion, row.premises).IsZero() {
		longer := row
		longer.steps, longer.premises = append(longer.steps, nil), append(longer.premises, nil)
		if !g.fill(longer, len(row.steps), pool, asWritten, 0) {
			break
		}
		row = longer
	}
	return row
}
