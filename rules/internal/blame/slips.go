package blame

// This file puts what a parser found into the tree.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/rules/internal/parse"
)

// Slips holds the slips of a program until each has its place in the tree.
type Slips struct {
	all      []parse.Slip // in source order
	gaps     map[*derive.Term]*derive.Failure
	recorded map[*derive.Failure]bool
	lost     map[string]*derive.Failure
}

// NewSlips takes what a parser reported.
func NewSlips(slips []parse.Slip) *Slips {
	inOrder := slices.SortedStableFunc(slices.Values(slips), func(a, b parse.Slip) int { return compareStart(a, b.Failure.Found.Span.Start()) })
	s := &Slips{all: inOrder, gaps: map[*derive.Term]*derive.Failure{}, recorded: map[*derive.Failure]bool{}, lost: map[string]*derive.Failure{}}
	for _, slip := range slips {
		s.gaps[slip.Gap] = slip.Failure
		for _, name := range slip.Names {
			s.lost[name] = slip.Failure
		}
	}
	return s
}

func compareStart(slip parse.Slip, offset int) int {
	return cmp.Compare(slip.Failure.Found.Span.Start(), offset)
}

// Unread returns the node that stands for the derivation of a gap. The error is reported
// once, however many judgments are about the gap.
func (s *Slips) Unread(gap, judgment *derive.Term, premises ...*derive.Node) *derive.Node {
	failure := s.gaps[gap]
	if s.recorded[failure] {
		again := *failure
		again.Cause, failure = failure, &again
	}
	s.recorded[failure] = true
	return derive.Unread.Apply(judgment, premises...).Fail(failure)
}

// Of returns the error that left a gap.
func (s *Slips) Of(gap *derive.Term) *derive.Failure { return s.gaps[gap] }

// Lost returns the error that may have hidden the declaration of a name, or nil.
func (s *Slips) Lost(name string) *derive.Failure { return s.lost[name] }

// Within adds to a node just built the slips of its phrase that have no node yet, and returns it.
// Calling it for each statement spares [Slips.Attach] a search of the whole tree for each slip.
func (s *Slips) Within(node *derive.Node) *derive.Node {
	first, _ := slices.BinarySearchFunc(s.all, node.Span.Start(), compareStart)
	placer := Placer{Node: node}
	for _, slip := range s.all[first:] {
		if compareStart(slip, node.Span.End()) > 0 {
			break
		}
		if slip.Gap == nil && !s.recorded[slip.Failure] && node.Span.Contains(slip.Failure.Found.Span) {
			s.recorded[slip.Failure] = true
			placer.Add(slip.Failure)
		}
	}
	return node
}

// Attach adds to a finished tree the slips that have no node yet, and returns it.
func (s *Slips) Attach(root *derive.Node) *derive.Node {
	placer := Placer{Node: root}
	for _, slip := range s.all {
		if !s.recorded[slip.Failure] {
			placer.Add(slip.Failure)
		}
	}
	return root
}

// A Placer adds slips to the smallest phrases of a node. Each takes a search of the tree, so
// once there have been very many, the rest go to the node itself.
type Placer struct {
	Node  *derive.Node
	count int
}

// Add adds the failure of one slip.
func (p *Placer) Add(failure *derive.Failure) {
	const many = 200
	if p.count++; p.count > many {
		p.Node.Fail(failure)
	} else {
		p.Node.FailWithin(failure)
	}
}

// Missing remembers the undeclared names of a scope, so that only the first use of each is reported.
type Missing map[string]*derive.Failure

// Once returns the failure of an undeclared name, with a cause if one is known.
func (m Missing) Once(name *derive.Term, failure *derive.Failure, slips *Slips) *derive.Failure {
	if Because(failure, m[name.Text()], slips.Lost(name.Text())); m[name.Text()] == nil {
		m[name.Text()] = failure
	}
	return failure
}
