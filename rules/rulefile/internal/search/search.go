// Package search finds derivations by the rules of a system.
//
// There are three outcomes: a derivation, the knowledge that there is none, and giving up. Whatever keeps
// a search from being complete is noted as a doubt, and a failure after a doubt is never called a refutation.
//
// How a goal is searched depends on its rules:
//
//	machine.go  depth first, with a trail, where rules are directed by syntax
//	agenda.go   the smallest derivations first, where they are not and must guess among the parts of the goal
//	machine.go  again, deeper and deeper and with guesses left to unification, if the parts are not enough
//	steps.go    one step after another, for -->*
//
// A premise is always solved with its outputs open, and then compared with what the rule needs. So what a
// goal gives can be remembered, and a failure has a "found" and a "needed". Once a goal is refuted,
// explain.go builds the tree that shows why. Search has terms of its own; tree.go makes the nodes.
package search

import (
	"context"

	"derivo/derive"
	"derivo/derive/choice"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/system"
)

// A searcher is one search, with its limits.
type searcher struct {
	*system.System
	calculator system.Calculator
	budget
	posed *derive.Term

	trail     []*term // the places that have been given a value, for undoing
	path      choice.Path
	stack     []task
	postponed *postponed
	tables    map[uint64][]*table
	measures  map[*derive.Term]measure
	memory    grammar.Memory

	doubts    int
	lastDoubt derive.Message
	// bound is how many guessing steps may rest on each other, and wasBounded that a goal was dropped for it.
	bound      int
	wasBounded bool

	names        names
	solvings     solvings
	isExplaining bool // what is not determined is then Unknown, and every goal is remembered
}

func newSearcher(ctx context.Context, sys *system.System, posed *derive.Term) *searcher {
	s := &searcher{System: sys, posed: posed, tables: map[uint64][]*table{}, measures: map[*derive.Term]measure{}, memory: grammar.Memory{}}
	s.budget, s.calculator = budget{ctx: ctx, rules: sys.Rules, uses: make([]int, len(sys.Rules))}, system.Calculator{Grammar: sys.Grammar, Spend: s.spend}
	return s
}

// Derive returns the tree of a judgment, in which [derive.Unknown] and metavariables are to be found. The
// place is that of steps which are about no phrase of the program. The error is [derive.GaveUp], or the context's.
func Derive(ctx context.Context, sys *system.System, judgment *derive.Term, place source.Span) (*derive.Node, error) {
	s := newSearcher(ctx, sys, judgment)
	root, err := s.tree(place)
	// The variables of a result should be 'a, 'b and so on, but those of the schemes in its tree were named first.
	if err == nil && s.names.inResult > 0 && s.names.beforeResult > 0 {
		again := newSearcher(ctx, sys, judgment)
		again.names.reserved = s.names.inResult
		return again.tree(place)
	}
	return root, err
}

func (s *searcher) tree(place source.Span) (root *derive.Node, err error) {
	relation := s.RelationOf(s.posed)
	var found *proof
	if relation.Step != nil {
		err = s.guard(func() { found = s.repeat(relation) })
	} else if found, err = s.prove(relation); found == nil && err == nil {
		found = s.explainRefuted(relation)
	}
	if err == nil {
		s.renew()
		err = s.guard(func() { root = s.nodeOf(found, place) })
	}
	return root, err
}

// prove returns nil if the posed judgment is refuted.
func (s *searcher) prove(relation *system.Relation) (found *proof, err error) {
	args := s.thawArguments(s.posed)
	inputs, isWanted := pick(args, relation.Inputs), func(p *proof) bool { return s.confirms(p, args) && s.meetsPostponed() }
	err = s.guard(func() { found = s.solve(relation, inputs, isWanted) })
	if err == nil || !s.wasTooDeep || len(relation.Outputs) > 0 || !s.areKnown(inputs) {
		return found, err
	}
	// A rule such as symmetry can lead depth-first search round in circles, past a short derivation.
	s.undo(0)
	s.renew()
	if s.guard(func() { found, _ = s.bySize(relation, inputs, isWanted) }) == nil && found != nil {
		return found, nil
	}
	return nil, err
}

// solve returns the first derivation that is wanted, or nil if there is none. If it cannot tell, it gives up.
func (s *searcher) solve(relation *system.Relation, inputs []term, isWanted func(*proof) bool) *proof {
	found, isSettled := s.attempt(relation, relation.Rules, inputs, isWanted)
	if !isSettled {
		s.giveUp(s.lastDoubt)
	}
	return found
}

// attempt is like [searcher.solve], but starts with only some of the rules, and may leave the goal unsettled.
func (s *searcher) attempt(relation *system.Relation, rules []*system.Rule, inputs []term, isWanted func(*proof) bool) (found *proof, isSettled bool) {
	if found, isSettled = s.attemptInSearch(relation, rules, inputs, isWanted); found == nil && relation.ByHand != nil {
		s.doubt(derive.Say("it may need {0}, which is left to be used by hand", "puede hacer falta {0}, que queda para usarse a mano", derive.Verbatim(relation.ByHand.Shown.Name)))
		return nil, false
	}
	return found, isSettled
}

// attemptInSearch takes the rules for search to be all that there are.
func (s *searcher) attemptInSearch(relation *system.Relation, rules []*system.Rule, inputs []term, isWanted func(*proof) bool) (found *proof, isSettled bool) {
	isWhole := len(rules) == len(relation.Rules)
	if !relation.IsDirected && !relation.Infers && isWhole && s.areKnown(inputs) {
		if found, isSettled = s.bySize(relation, inputs, isWanted); isSettled {
			return found, true
		}
	}
	outerBound, wasBounded, doubts := s.bound, s.wasBounded, s.doubts
	defer func() { s.bound, s.wasBounded = outerBound, wasBounded }()
	for s.bound = 1; ; s.bound++ {
		s.wasBounded, s.doubts = false, doubts
		g := &goal{relation: relation, inputs: inputs}
		if !isWhole {
			g.rules, g.isRestricted = rules, true
		}
		if found = s.depthFirst(g, isWanted); found != nil || !s.wasBounded {
			return found, found != nil || s.doubts == doubts
		}
	}
}

// confirms reports whether the outputs of a derivation are those that were posed.
func (s *searcher) confirms(p *proof, posed []term) bool {
	for _, i := range p.relation.Outputs {
		// Only a comparison of whole terms knows of renaming and of order.
		if found := s.known(p.args[i]); found != nil && !derive.Fits(s.posed.Arg(i), found) || found == nil && !s.unify(posed[i], p.args[i]) {
			return false
		}
	}
	return true
}

func isAny(*proof) bool { return true }

func pick(args []term, indices []int) []term {
	picked := make([]term, len(indices))
	for i, index := range indices {
		picked[i] = args[index]
	}
	return picked
}

// IsPreempted is what [system.System.IsPreempted] asks for.
func IsPreempted(sys *system.System, rule *system.Rule, inputs []*derive.Term) (isPreempted, isSettled bool) {
	s, own := newSearcher(context.Background(), sys, sys.CommaList().New(inputs...)), make([]term, len(inputs))
	for i, input := range inputs {
		own[i] = term{known: input}
	}
	err := s.guard(func() { isPreempted, isSettled = s.isPreempted(rule, own) })
	return isPreempted, isSettled && err == nil
}

func (s *searcher) isPreempted(rule *system.Rule, inputs []term) (isPreempted, isSettled bool) {
	if !s.areKnown(inputs) {
		s.doubt(derive.Say("{0} applies `otherwise`, and its inputs are not all known", "{0} se aplica con `otherwise`, y no se conocen todas sus entradas", derive.Verbatim(rule.Shown.Name)))
		return false, false
	}
	earlier, mark, path, postponed := s.Before(rule), len(s.trail), s.path, s.postponed
	s.nest(1)
	found, isSettled := s.attempt(rule.Relation, earlier, inputs, isAny)
	s.nest(-1)
	s.undo(mark)
	s.path, s.postponed = path, postponed
	return found != nil, isSettled
}
