package search

// This file builds the tree of a goal that is refuted.
//
// Of the rules whose conclusion matches, it takes the one with the most steps met. A premise that gives
// other outputs than the rule needs is unmet. One that cannot be derived is explained in turn. After a
// failure the rule carries on with Unknown, so that two mistakes give two errors.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/choice"
	"derivo/rules/rulefile/internal/system"
)

// A blame says why a step of such a tree fails.
type blame struct {
	faults    []fault
	alsoTried []*system.Rule
}

// A fault is one unmet step of a rule.
type fault struct {
	step    *system.Step
	premise *proof
	needed  []term // the outputs that the rule needs of the premise; nil if that does not hold
	origin  *proof // the premise that gave what is needed, or what the step is about
	about   term   // the first operand of a side condition
}

type explainer struct {
	*searcher
	carriesOn bool
	open      map[*table]bool // the goals that are being explained
}

// explainRefuted always returns a tree, since a verdict must not be lost for the lack of an explanation.
func (s *searcher) explainRefuted(relation *system.Relation) *proof {
	s.undo(0)
	g := &goal{relation: relation, inputs: pick(s.thawArguments(s.posed), relation.Inputs)}
	if !s.areKnown(g.inputs) { // any one way to fill a hole would show only that it is not that
		return s.standIn(derive.NoRule, g, nil)
	}
	found := s.explainWithin(g)
	if found.holds() {
		return s.unconfirmed(found)
	}
	return found
}

func (s *searcher) explainWithin(g *goal) (found *proof) {
	e, mark := &explainer{searcher: s}, len(s.trail)
	s.isExplaining = true
	// What a program never came to, because of an earlier mistake, may not end.
	for _, e.carriesOn = range []bool{true, false} {
		s.renew()
		s.tables, s.postponed, e.open = map[uint64][]*table{}, nil, map[*table]bool{}
		if s.guard(func() { found = e.explain(g) }) == nil && found.size <= mostSteps {
			return found
		}
		s.undo(mark)
	}
	s.renew()
	return s.standIn(derive.NoRule, g, nil)
}

// holds looks only at the step itself, which is enough for one that search or explain has returned.
func (p *proof) holds() bool { return p.blame == nil }

func (s *searcher) standIn(rule *derive.Rule, g *goal, tried []*system.Rule) *proof {
	outputs := make([]term, len(g.relation.Outputs))
	for i, index := range g.relation.Outputs {
		outputs[i] = s.undetermined(g.relation.Holes[index])
	}
	p := s.newProof(rule, g, outputs, nil)
	p.blame = &blame{alsoTried: tried}
	return p
}

// untriedIfUnknown keeps search from a goal whose inputs a failure has left unknown, since every rule would match it.
func (s *searcher) untriedIfUnknown(g *goal) *proof {
	isUnknown := func(input term) bool {
		known := input.current().known
		return known != nil && known.Context() == nil && s.measure(known).isVague
	}
	if s.isExplaining && slices.ContainsFunc(g.inputs, isUnknown) {
		return s.standIn(derive.Untried, g, nil)
	}
	return nil
}

// unconfirmed sets a derivation above the posed judgment, whose outputs are others.
func (s *searcher) unconfirmed(found *proof) *proof {
	needed := make([]term, len(found.relation.Outputs))
	for i, index := range found.relation.Outputs {
		needed[i].known = s.posed.Arg(index)
	}
	p := s.newProof(derive.Unconfirmed, &goal{relation: found.relation, inputs: pick(found.args, found.relation.Inputs)}, needed, []*proof{found})
	p.blame = &blame{faults: []fault{{premise: found, needed: needed}}}
	return p
}

// derivation returns nil if a goal is refuted.
func (e *explainer) derivation(g *goal) *proof {
	if g.relation.IsDirected && !g.relation.Infers && e.areKnown(g.inputs) {
		if t := e.tableOf(g); len(t.answers) > 0 {
			return t.answers[0]
		}
	}
	return e.solve(g.relation, g.inputs, isAny)
}

func (e *explainer) explain(g *goal) *proof {
	e.nest(1)
	defer e.nest(-1)
	if untried := e.untriedIfUnknown(g); untried != nil {
		return untried
	}
	g.rules = e.candidates(g)
	// Nothing is remembered of a goal with variables, so to search each before explaining it would take quadratic time.
	if !g.relation.Infers || len(g.rules) > 1 {
		if found := e.derivation(g); found != nil {
			return found
		}
	}
	if !g.relation.Infers && e.areKnown(g.inputs) {
		t := e.tableOf(g)
		if e.open[t] {
			return e.standIn(derive.NoRule, g, nil)
		}
		e.open[t] = true
		defer delete(e.open, t)
	}
	best, matching := e.choose(g)
	if best != nil {
		others := slices.DeleteFunc(slices.Clone(matching), func(rule *system.Rule) bool { return rule == best })
		if p := e.apply(e.startInAnyWay(best, g), others); p != nil {
			return p
		}
	}
	return e.standIn(derive.NoRule, g, matching)
}

// inSomeWay reports whether an attempt succeeds in any of the ways in which its patterns match, and keeps the first that does.
func (s *searcher) inSomeWay(attempt func() bool) bool {
	mark := len(s.trail)
	for path, hasNext := (choice.Path{}), true; hasNext; path, hasNext = s.path.Next() {
		if s.path = path; attempt() {
			return true
		}
		s.undo(mark)
	}
	return false
}

func (e *explainer) startInAnyWay(rule *system.Rule, g *goal) (f *frame) {
	e.inSomeWay(func() bool {
		f = e.start(rule, g)
		return f != nil
	})
	return f
}

// choose returns the rule to show, or nil, and all those whose conclusion matches.
func (e *explainer) choose(g *goal) (best *system.Rule, matching []*system.Rule) {
	const perStep = 1000 // so that how much a conclusion spells out only breaks ties
	bestScore := -1
	for _, rule := range g.rules {
		mark := len(e.trail)
		if f := e.startInAnyWay(rule, g); f != nil {
			matching = append(matching, rule)
			met := 0
			if len(g.rules) > 1 || !g.relation.Infers {
				met = e.stepsMet(f)
			}
			if score := met*perStep + specificity(rule.Inputs); met >= 0 && score > bestScore {
				best, bestScore = rule, score
			}
		}
		e.undo(mark)
	}
	return best, matching
}

func specificity(patterns []*system.Pattern) (count int) {
	for _, p := range patterns {
		if count += specificity(p.Parts); p.Shape != system.Metavariable || p.NeedsCheck {
			count++
		}
	}
	return count
}

// stepsMet counts those before the first that is not. It returns -1 for a rule that would explain nothing.
func (e *explainer) stepsMet(f *frame) (met int) {
	relation := f.goal.relation
	isForAnything := !relation.IsDirected && len(f.rule.Shown.Premises) > 0 && specificity(f.rule.Inputs) == 0
	if isForAnything || slices.ContainsFunc(f.rule.Steps, func(step *system.Step) bool { return step.Guesses != nil }) {
		return -1
	}
	for at := (position{frame: f}); at.settled() != nil; at.repetition++ {
		step := at.settled()
		if step.Relation == nil {
			if isMet := e.inSomeWay(func() bool { return e.meets(f, step) }); !isMet && (step.Shown == nil || step.Shown.IsCostly) {
				return -1
			} else if !isMet {
				return met
			}
			met++
			continue
		}
		inputs, isBuilt := e.buildAll(f, step.Inputs)
		if !isBuilt {
			return -1
		}
		found := e.derivation(&goal{relation: step.Relation, inputs: inputs})
		if found == nil && step.Relation == relation && e.isFinal(relation, inputs) {
			return -1 // a value is not meant to take a step, so the fault is not there
		}
		if found == nil || !e.accepts(at, found) {
			return met
		}
		met++
	}
	return met
}

func (e *explainer) accepts(at position, p *proof) bool {
	return e.inSomeWay(func() bool {
		_, fits := e.accept(at, p)
		return fits
	})
}
