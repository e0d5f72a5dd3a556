package search

// This file fills in what a derivation leaves open, since a tree that holds has no variables.

import (
	"derivo/derive"
	"derivo/rules/rulefile/internal/grammar"
)

// names hands out the names of variables, each once.
type names struct {
	ofGoal map[string]bool
	// reserved is how many of the first are kept for the result. handedOut counts the others.
	reserved, handedOut int
	isInResult          bool
	// inResult is how many the result has been given, and beforeResult how many were handed out by then.
	inResult, beforeResult int
	free                   map[*grammar.Sort][]*derive.Term // the series of each sort, without the goal's names
	tried                  map[*grammar.Sort]int
}

func (s *searcher) isInGoal(name *derive.Term) bool {
	if s.names.ofGoal == nil {
		s.names.ofGoal = map[string]bool{}
		for _, free := range s.calculator.FreeNames(s.posed) {
			s.names.ofGoal[free.Text()] = true
		}
	}
	return s.names.ofGoal[name.Text()]
}

func (s *searcher) nextName(sort *grammar.Sort) *derive.Term {
	n := &s.names
	index := n.reserved + n.handedOut
	if n.isInResult && n.inResult < n.reserved {
		index = n.inResult
	} else {
		n.handedOut++
	}
	if n.isInResult {
		n.inResult++
	}
	if n.free == nil {
		n.free, n.tried = map[*grammar.Sort][]*derive.Term{}, map[*grammar.Sort]int{}
	}
	for ; len(n.free[sort]) <= index; n.tried[sort]++ {
		if name := sort.FreshName(n.tried[sort]); !s.isInGoal(name) {
			n.free[sort] = append(n.free[sort], name)
		}
	}
	return n.free[sort][index]
}

// fillResult comes before all other filling, so that the result gets the first names.
func (s *searcher) fillResult(p *proof) {
	s.names.isInResult, s.names.beforeResult = true, s.names.handedOut
	for _, i := range p.relation.Outputs {
		s.filled(p.args[i])
	}
	s.names.isInResult = false
}

// filled gives each variable in a term a new name or, if its sort has no names, the simplest phrase.
func (s *searcher) filled(t term) *derive.Term {
	if t = t.current(); t.known != nil {
		return t.known
	}
	var value *derive.Term
	switch sort := t.open.sort; {
	case !t.isVariable():
		args := make([]term, len(t.open.args))
		for i, arg := range t.open.args {
			args[i].known = s.withOrigin(arg, s.filled(arg))
		}
		value = s.close(t.open.form, args)
	case sort != nil && sort.Kind != grammar.Subsort && s.Variables(sort) != nil:
		value = s.nextName(s.Variables(sort))
	case sort != nil:
		value = s.Simplest(sort)
	}
	if value == nil {
		s.giveUp(derive.Say("the derivation leaves a phrase open, and there is nothing simple to put there", "la derivación deja una frase abierta, y no hay nada simple que poner ahí"))
	}
	s.set(&t.open.value, term{known: value})
	return value
}
