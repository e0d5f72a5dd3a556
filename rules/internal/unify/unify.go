// Package unify solves equations between terms.
//
// Equations arrive one at a time, and one that cannot hold is taken back whole. A checker
// can therefore blame the rule that asked for it and carry on with the rest.
package unify

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/limit"
)

// A Solver holds the variables of one problem and what is known of them.
type Solver struct {
	unfold    func(*derive.Term) *derive.Term
	work      *limit.Work
	variables map[*derive.Term]*variable
	undo      []func()
	special   *derive.Form
	compare   func(a, b *derive.Term) bool
}

type variable struct {
	value    *derive.Term
	watchers []func() bool
}

var variableForm = derive.NewAtomForm(derive.Name).Lettered()

// New returns a solver. The function unfold gives the definition of a synonym, and nil for
// any other term. A synonym's first argument is its name, and two uses of one name are equal
// just if their other arguments are.
func New(unfold func(*derive.Term) *derive.Term, work *limit.Work) *Solver {
	return &Solver{unfold: unfold, work: work, variables: map[*derive.Term]*variable{}}
}

// Compare sets how two terms of a form are made equal, in place of part by part.
func (s *Solver) Compare(form *derive.Form, compare func(a, b *derive.Term) bool) {
	s.special, s.compare = form, compare
}

// Fresh returns a new variable.
func (s *Solver) Fresh() *derive.Term { return s.Named("_") }

// Named returns a new variable that is shown by a name.
func (s *Solver) Named(name string) *derive.Term {
	term := variableForm.Atom(name)
	s.variables[term] = &variable{}
	return term
}

// IsVariable reports whether t is a variable of some solver.
func IsVariable(t *derive.Term) bool { return t.Is(variableForm) }

// Value follows solved variables until it reaches an unsolved one or another term.
func (s *Solver) Value(t *derive.Term) *derive.Term {
	for IsVariable(t) && s.variables[t].value != nil {
		t = s.variables[t].value
	}
	return t
}

// Shape is like [Solver.Value], but sees through synonyms too.
func (s *Solver) Shape(t *derive.Term) *derive.Term {
	for unfolded := 0; ; unfolded++ {
		t = s.Value(t)
		definition := s.unfold(t)
		if definition == nil {
			return t
		}
		if s.work.Steps(1); unfolded > limit.TypeSize {
			limit.TypeTooLarge(s.work.At)
		}
		t = definition
	}
}

// Try keeps what attempt adds only if it succeeds.
func (s *Solver) Try(attempt func() bool) bool { return s.run(attempt, true) }

// Could reports whether attempt would succeed, and keeps nothing of it.
func (s *Solver) Could(attempt func() bool) bool { return s.run(attempt, false) }

func (s *Solver) run(attempt func() bool, keep bool) bool {
	mark := len(s.undo)
	succeeds := attempt()
	if !succeeds || !keep {
		for _, undo := range slices.Backward(s.undo[mark:]) {
			undo()
		}
		s.undo = s.undo[:mark]
	}
	return succeeds
}

// Watch postpones a constraint until the unsolved variable t gets a value. If the constraint
// is false then, so is the equation that gave the value.
func (s *Solver) Watch(t *derive.Term, constraint func() bool) {
	v := s.variables[t]
	v.watchers = append(v.watchers, constraint)
	s.undo = append(s.undo, func() { v.watchers = v.watchers[:len(v.watchers)-1] })
}

// Unify makes two terms equal, or reports that nothing can and leaves the solver as it was.
func (s *Solver) Unify(a, b *derive.Term) bool {
	s.work.StartType()
	return s.Try(func() bool { return s.equate(a, b) })
}

func (s *Solver) equate(a, b *derive.Term) bool {
	s.work.Symbol()
	a, b = s.Value(a), s.Value(b)
	switch {
	case a == b || a.IsUnknown() || b.IsUnknown():
		return true
	case IsVariable(a):
		return s.solve(a, b)
	case IsVariable(b):
		return s.solve(b, a)
	}
	definitionA, definitionB := s.unfold(a), s.unfold(b)
	switch {
	case definitionA != nil && definitionB != nil && derive.Fits(a.Arg(0), b.Arg(0)):
		return s.equateParts(a, b)
	case definitionA != nil:
		return s.equate(definitionA, b)
	case definitionB != nil:
		return s.equate(a, definitionB)
	}
	return s.equateParts(a, b)
}

func (s *Solver) equateParts(a, b *derive.Term) bool {
	if a.Form() == s.special && b.Form() == s.special {
		return s.compare(a, b)
	}
	return a.Is(b.Form()) && a.Text() == b.Text() && slices.EqualFunc(a.Args(), b.Args(), s.equate)
}

func (s *Solver) solve(unsolved, value *derive.Term) bool {
	if s.occurs(unsolved, value) {
		return s.Shape(value) == unsolved
	}
	v := s.variables[unsolved]
	v.value = value
	s.undo = append(s.undo, func() { v.value = nil })
	return !slices.ContainsFunc(v.watchers, func(constraint func() bool) bool { return !constraint() })
}

func (s *Solver) occurs(unsolved, t *derive.Term) bool {
	s.work.Symbol()
	t = s.Value(t)
	return t == unsolved || slices.ContainsFunc(t.Args(), func(arg *derive.Term) bool { return s.occurs(unsolved, arg) })
}
