package search

// This file remembers goals whose inputs are known. Two rules for `if` share a premise, and without this a
// nest of them would take time that doubles at each level.

import (
	"hash/maphash"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/system"
)

// A measure is what search keeps of a phrase, so that it goes through each shared part once.
type measure struct {
	hash    uint64
	size    int // in symbols; a context counts as one
	isVague bool
}

var seed = maphash.MakeSeed()

func mix(hash, more uint64) uint64 {
	const oddMultiplier, rotation = 0x9e3779b97f4a7c15, 29
	hash = (hash ^ more) * oddMultiplier
	return hash ^ hash>>rotation
}

func (s *searcher) measure(t *derive.Term) measure {
	context := t.Context()
	if len(t.Args()) == 0 && (context == nil || context.Parent() == nil) {
		return measure{mix(maphash.Comparable(seed, t.Form()), maphash.String(seed, t.Text())), 1, t.IsMetavariable()}
	}
	m, isKnown := s.measures[t]
	if isKnown {
		return m
	}
	if context != nil {
		rest, entry := s.measure(context.Parent().Term()), s.measure(context.Newest())
		if m = (measure{mix(rest.hash, entry.hash), 1, rest.isVague || entry.isVague}); context.Discipline() > derive.List {
			m.hash = rest.hash + mix(0, entry.hash) // the order of the entries does not matter
		}
	} else {
		m = measure{maphash.Comparable(seed, t.Form()), 1, t.IsMetavariable()}
		for _, arg := range t.Args() {
			part := s.measure(arg)
			m = measure{mix(m.hash, part.hash), min(m.size+part.size, mostWork), m.isVague || part.isVague}
		}
	}
	const workPerEntry = 10 // it takes memory, and not only time
	s.spend(workPerEntry)
	s.measures[t] = m
	return m
}

// A table is what is known of a goal.
type table struct {
	relation *system.Relation
	inputs   []term
	answers  []*proof // with different outputs
	// isComplete says that there are no others. isTaken says that a search has begun to fill it.
	isComplete, isTaken bool

	subgoal // for the search by size
}

// tableOf returns the table of a goal whose inputs are known. A phrase that a program has twice gets two,
// so that the steps about each are at its own place.
func (s *searcher) tableOf(g *goal) *table {
	var place source.Span
	if subject := g.relation.SubjectIndex(); subject >= 0 {
		place = s.known(g.inputs[subject]).Span()
	}
	return s.tableIn(s.tables, maphash.Comparable(seed, place), g.relation, g.inputs)
}

// tableIn finds a goal among some tables, or adds it. Goals with different salts are kept apart.
func (s *searcher) tableIn(tables map[uint64][]*table, salt uint64, relation *system.Relation, inputs []term) *table {
	hash := mix(salt, maphash.Comparable(seed, relation))
	for _, input := range inputs {
		hash = mix(hash, s.measure(s.known(input)).hash)
	}
	for _, t := range tables[hash] {
		if t.relation == relation && slices.EqualFunc(t.inputs, inputs, s.unify) {
			return t
		}
	}
	t := &table{relation: relation, inputs: make([]term, len(inputs))}
	for i, input := range inputs {
		t.inputs[i].known = s.known(input)
	}
	tables[hash] = append(tables[hash], t)
	return t
}

// record adds a derivation with nothing open in it, and reports whether its outputs are new.
func (s *searcher) record(t *table, p *proof) bool {
	isAlike := func(known *proof) bool {
		return !slices.ContainsFunc(t.relation.Outputs, func(i int) bool { return !s.unify(known.args[i], p.args[i]) })
	}
	if slices.ContainsFunc(t.answers, isAlike) {
		return false
	}
	t.answers = append(t.answers, p)
	return true
}
