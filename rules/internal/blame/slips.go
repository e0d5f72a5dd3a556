package blame

// This file puts what a parser found into the tree.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
)

// Slips holds the slips of a program until each has its place in the tree.
type Slips struct {
	all      []parse.Slip
	gaps     map[*derive.Term]*derive.Failure
	recorded map[*derive.Failure]bool
	lost     map[string]*derive.Failure
}

// NewSlips takes what a parser reported.
func NewSlips(slips []parse.Slip) *Slips {
	s := &Slips{all: slips, gaps: map[*derive.Term]*derive.Failure{}, recorded: map[*derive.Failure]bool{}, lost: map[string]*derive.Failure{}}
	for _, slip := range slips {
		s.gaps[slip.Gap] = slip.Failure
		for _, name := range slip.Names {
			s.lost[name] = slip.Failure
		}
	}
	return s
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

// Attach adds to a finished tree the slips that have no node yet, and returns it.
func (s *Slips) Attach(root *derive.Node) *derive.Node {
	for _, slip := range s.all {
		if !s.recorded[slip.Failure] {
			root.FailWithin(slip.Failure)
		}
	}
	return root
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
