package search

// This file records when inference gave each variable its value, so that a view can show a type as it stood at a step.

import (
	"slices"
	"strconv"

	"derivo/derive"
)

// solvings goes by a clock that ticks whenever a rule is concluded.
type solvings struct {
	clock     int
	variables map[*cell]solving
}

type solving struct {
	variable *derive.Term
	solvedBy func(*derive.Node)
}

// withOrigin returns the value of a term, with a record of the variables through which it came.
func (s *searcher) withOrigin(t term, value *derive.Term) *derive.Term {
	if !t.isVariable() || t.open.value.isZero() {
		return value
	}
	value = s.withOrigin(t.open.value, value)
	if t.open.boundAt == 0 || t.open.sort == nil || !s.IsInferred(t.open.sort) {
		return value
	}
	if s.solvings.variables == nil {
		s.solvings.variables = map[*cell]solving{}
	}
	own, isNamed := s.solvings.variables[t.open]
	if !isNamed {
		own.variable, own.solvedBy = derive.NewSolvable(derive.Token{Kind: derive.Metavariable, Text: "α", Subscript: strconv.Itoa(len(s.solvings.variables) + 1)})
		s.solvings.variables[t.open] = own
	}
	return value.SolvedFor(own.variable)
}

// A conclusion is a node with the time at which its rule was concluded.
type conclusion struct {
	node *derive.Node
	time int
}

// noteSolvers takes every node of a tree.
func (s *searcher) noteSolvers(conclusions []conclusion) {
	if s.solvings.variables == nil {
		return
	}
	slices.SortStableFunc(conclusions, func(a, b conclusion) int { return a.time - b.time })
	for variable, own := range s.solvings.variables {
		first, _ := slices.BinarySearchFunc(conclusions, variable.boundAt, func(c conclusion, time int) int { return c.time - time })
		own.solvedBy(conclusions[min(first, len(conclusions)-1)].node)
	}
}
