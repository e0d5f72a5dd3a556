package guided

// This file makes a tree of lines whose layout does not say what rests on what.
//
// Each line is given to the phrase that it is about. The checker's tree then says how the phrases rest on
// one another, and the lines about one phrase form a chain, with the main step at its top. A program may
// have the same phrase in many places, so the order of the lines decides between those: a line goes to
// the nearest phrase that still lacks one, counting from the phrase of the line before it. A line that is
// about no phrase stands for the nearest one that is lacking.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
	"derivo/derive/homework/internal/words"
)

// An Order is a guess at how a list of lines is arranged.
type Order uint8

// The orders. In the first three, a step stands next to all that it rests on.
const (
	GoalFirst  Order = iota
	GoalLast         // and the premises of a step are in the rule's order
	UpsideDown       // as GoalFirst, read from the end
	AnyOrder
)

// Orders returns those that some lines could be in, the likeliest first.
func (g *Goal) Orders(lines []steps.Line) []Order {
	a := g.newAligner(nil)
	isOfGoal := func(line steps.Line) bool { return a.try(a.newStep(&line), g.Root) }
	switch first, last := isOfGoal(lines[0]), isOfGoal(lines[len(lines)-1]); {
	case first && !last:
		return []Order{GoalFirst, AnyOrder}
	case last && !first:
		return []Order{GoalLast, UpsideDown, AnyOrder}
	}
	return []Order{GoalFirst, GoalLast, UpsideDown, AnyOrder}
}

type gatherer struct {
	*aligner
	order  Order
	effort int
	at     *Phrase             // that of the last line
	chains map[*Phrase][]*Step // the lines about each phrase, the outermost first
	used   map[*derive.Node]bool
	// wanting has a line once for each premise about types alone that it still lacks, the nearest last.
	wanting  []*Step
	unplaced []*Step
}

// Gather returns the tree that the judgments of some lines make, followed by the lines that have no place in it.
func (g *Goal) Gather(lines []steps.Line, definitions map[string]words.List, order Order) []*steps.Line {
	a := &gatherer{aligner: g.newAligner(definitions), order: order, effort: searchEffort, chains: map[*Phrase][]*Step{}, used: map[*derive.Node]bool{}}
	if lines = slices.Clone(lines); order == GoalLast || order == UpsideDown {
		slices.Reverse(lines)
	}
	for i := range lines {
		a.add(a.newStep(&lines[i]))
	}
	trees := a.treesOf(g.Root)
	if len(a.chains[g.Root]) == 0 {
		trees = []*steps.Line{{Rule: words.Hole, Premises: trees}}
	}
	for _, s := range a.unplaced {
		if s.isEquation() {
			trees[0].Premises = append(trees[0].Premises, &s.Line) // where it is passed over
		} else {
			trees = append(trees, &s.Line)
		}
	}
	return trees
}

func (a *gatherer) add(s *Step) {
	near := a.at
	if near == nil {
		near = a.goal.Root
	}
	switch {
	case s.isEquation():
		a.unplaced = append(a.unplaced, s)
	case s.isAboutTypes() && a.readsAboutTypes(s, near):
		a.addAboutTypes(s)
	case a.order != AnyOrder && a.tryNear(s), a.tryAnywhere(s):
		a.addToChain(s)
	case a.readsAboutTypes(s, near), s.isAboutTypes() && len(a.wanting) > 0:
		a.addAboutTypes(s)
	case a.standIn(s):
		a.addToChain(s)
	default:
		a.unplaced = append(a.unplaced, s)
	}
}

// lacking returns the parts of a phrase that need a line and have none. The goal is the one part of nil.
func (a *gatherer) lacking(p *Phrase) []*Phrase {
	parts := []*Phrase{a.goal.Root}
	if p != nil {
		parts = slices.Clone(p.Parts)
	}
	if a.order == GoalLast {
		slices.Reverse(parts)
	}
	return slices.DeleteFunc(parts, func(part *Phrase) bool { return a.entered[part] || !a.goal.Needed[part.top()] })
}

// lacksMainStep takes a line with another rule than the checker's main one for a conversion, if one is due.
func (a *gatherer) lacksMainStep(p *Phrase) bool {
	chain := a.chains[p]
	if len(chain) == 0 {
		return true
	}
	last := chain[len(chain)-1]
	return last.isConversion() || last.Named != p.Core.Rule && len(chain) <= slices.Index(p.Nodes, p.Core) && !last.IsGiven()
}

// tryNear prefers a phrase whose context is the one written to a nearer one, whose line may be missing.
func (a *gatherer) tryNear(s *Step) bool {
	if a.at != nil && a.lacksMainStep(a.at) && a.try(s, a.at) {
		return true
	}
	const mostFurtherLevels = 8
	isFound := false
	for p, further := a.at, 0; further < mostFurtherLevels; p = p.whole {
		if tried := *s; a.tryEach(&tried, a.lacking(p)) && (!isFound || tried.read.IsAsHinted()) {
			*s, isFound = tried, true
		}
		if isFound {
			further++
		}
		if p == nil || isFound && s.read.IsAsHinted() {
			break
		}
	}
	return isFound && (!a.isFirstOfTwoAlike(s) || a.tryEach(s, a.lacking(s.Phrase)))
}

// isFirstOfTwoAlike reports whether a line reads as a phrase, but has the rule of a part that reads alike, as
// a statement does within a sequence of one.
func (a *gatherer) isFirstOfTwoAlike(s *Step) bool {
	inner := *s
	return !s.fitsRule(s.Phrase) && a.tryEach(&inner, a.lacking(s.Phrase)) && inner.Phrase.Uses(s.Named)
}

// tryAnywhere takes the phrase on which the checker has the most similar step that no line stands for yet.
func (a *gatherer) tryAnywhere(s *Step) bool {
	best, place := 0, (*Phrase)(nil)
	for _, p := range a.goal.phrases {
		if a.effort < 0 {
			break
		}
		if !s.isConversion() && (!a.lacksMainStep(p) || s.Named != nil && !p.Uses(s.Named)) {
			continue
		}
		if a.effort--; !a.try(s, p) {
			continue
		}
		merit := 1
		if n := a.counterpart(s, p); n != nil {
			merit += 2
			if read := a.Read(s.Judgment, n); read != nil && read.IsSpeltAsHinted() {
				merit++
			}
		}
		if s.read.IsAsHinted() {
			merit++
		}
		if merit > best {
			best, place = merit, p
		}
	}
	return place != nil && a.try(s, place)
}

// standIn gives a line to the nearest phrase that lacks one, and if it can to one with the line's rule.
func (a *gatherer) standIn(s *Step) bool {
	if a.at != nil && a.lacksMainStep(a.at) && (s.Named == nil || a.at.Uses(s.Named)) {
		s.Phrase = a.at
		return true
	}
	for p := a.at; ; p = p.whole {
		if parts := a.lacking(p); len(parts) > 0 {
			s.Phrase = parts[max(0, slices.IndexFunc(parts, func(part *Phrase) bool { return part.Uses(s.Named) }))]
			return true
		}
		if p == nil {
			return false
		}
	}
}

func (a *gatherer) addToChain(s *Step) {
	p := s.Phrase
	place := len(a.chains[p])
	if !a.lacksMainStep(p) {
		place--
	}
	a.chains[p], a.entered[p], a.at = slices.Insert(a.chains[p], place, s), true, p
	a.awaitPremises(s, a.counterpart(s, p))
}

func (a *gatherer) addAboutTypes(s *Step) {
	last := len(a.wanting) - 1
	if last < 0 {
		a.unplaced = append(a.unplaced, s)
		return
	}
	below := a.wanting[last]
	a.wanting = a.wanting[:last]
	if a.order == GoalLast { // the premises are met from the last to the first
		below.Premises = slices.Insert(below.Premises, 0, &s.Line)
	} else {
		below.Premises = append(below.Premises, &s.Line)
	}
	s.Phrase, s.IsInner = below.Phrase, true
	a.awaitPremises(s, a.counterpart(s, s.Phrase))
}

// counterpart returns a step of the checker's with the line's rule, for which no line stands yet, or nil.
func (a *gatherer) counterpart(s *Step, p *Phrase) *derive.Node {
	for _, n := range p.Nodes {
		if a.used[n] || s.Named != nil && n.Rule != s.Named || HasSubject(n.Conclusion) == s.IsInner {
			continue
		}
		if read := a.Read(s.Judgment, n); !s.IsInner || read != nil && read.IsSpeltAsHinted() {
			return n
		}
	}
	return nil
}

// awaitPremises notes how many premises about types alone a line needs: as many as its counterpart has, if
// there is one, and otherwise as many as its rule shows.
func (a *gatherer) awaitPremises(s *Step, counterpart *derive.Node) {
	var premises []*derive.Term
	switch {
	case counterpart != nil:
		a.used[counterpart] = true
		for _, premise := range task.PremisesOf(counterpart) {
			premises = append(premises, premise.Conclusion)
		}
	case s.Named != nil:
		for _, premise := range s.Named.Premises {
			premises = append(premises, premise.Judgment)
		}
	}
	for _, premise := range premises {
		if !HasSubject(premise) {
			a.wanting = append(a.wanting, s)
		}
	}
}

// treesOf returns the tree of a phrase's lines or, if it has none, the trees of its parts.
func (a *gatherer) treesOf(p *Phrase) []*steps.Line {
	var trees []*steps.Line
	for _, part := range p.Parts {
		trees = append(trees, a.treesOf(part)...)
	}
	for _, s := range slices.Backward(a.chains[p]) {
		s.Premises = append(trees, s.Premises...)
		trees = []*steps.Line{&s.Line}
	}
	return trees
}
