package check

// This file finds the types that the rules leave open: a call's δ, the target of null, and
// whether arithmetic is done on ints or on reals.
//
// Each use of a value adds the constraint "found may stand for needed": the two types are
// equivalent, or they are int and real. A constraint that involves an unsolved variable
// and could still go either way waits until that variable is solved. Whatever still waits
// at the end is satisfied by taking every unsolved variable to be int. So a δ is found
// whenever one exists, with no search, and int is chosen where both would do.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/unify"
)

type solver struct {
	*unify.Solver
	types *derive.Context
	// spelling has the first type given for a variable. Keeping its synonym saves a U-Conv.
	spelling map[*derive.Term]*derive.Term
	fallback map[*derive.Term]*derive.Term // for variables that stand for bounds
	settled  map[*derive.Term]*derive.Term
}

func newSolver(types *derive.Context) *solver {
	return &solver{
		Solver:   unify.New(func(t *derive.Term) *derive.Term { return calculus.Unfold(types, t) }),
		types:    types,
		spelling: map[*derive.Term]*derive.Term{},
		fallback: map[*derive.Term]*derive.Term{},
		settled:  map[*derive.Term]*derive.Term{},
	}
}

// number returns a new variable that is int or real.
func (s *solver) number() *derive.Term {
	number := s.Fresh()
	s.subtype(calculus.Int, number)
	s.spelling[number] = calculus.Int
	return number
}

func (s *solver) isOpen(t *derive.Term) bool { return unify.IsVariable(s.Shape(t)) }

func (s *solver) hasOpenPart(t *derive.Term) bool {
	return s.isOpen(t) || slices.ContainsFunc(s.Value(t).Args(), s.hasOpenPart)
}

// require lets an open type be solved only to one of a class.
func (s *solver) require(t *derive.Term, class func(*derive.Term) bool) bool {
	shape := s.Shape(t)
	if unify.IsVariable(shape) {
		s.Watch(shape, func() bool { return s.require(t, class) })
		return true
	}
	return class(shape)
}

// admit adds the constraint that found may stand for needed, unless it cannot hold.
func (s *solver) admit(found, needed *derive.Term) bool {
	if !s.Try(func() bool { return s.subtype(found, needed) }) {
		return false
	}
	if unify.IsVariable(needed) && s.spelling[needed] == nil {
		s.spelling[needed] = found
	}
	return true
}

func (s *solver) subtype(found, needed *derive.Term) bool {
	small, large := s.Shape(found), s.Shape(needed)
	smallIsOpen, largeIsOpen := unify.IsVariable(small), unify.IsVariable(large)
	switch mayWiden := (smallIsOpen || small.Is(syntax.Int)) && (largeIsOpen || large.Is(syntax.Real)); {
	case small == large || small.IsUnknown() || large.IsUnknown():
	case mayWiden:
		again := func() bool { return s.subtype(found, needed) }
		if smallIsOpen {
			s.Watch(small, again)
		}
		if largeIsOpen {
			s.Watch(large, again)
		}
	case isNumber(small) || isNumber(large):
		return s.Unify(small, large)
	default:
		return s.Unify(found, needed)
	}
	return true
}

func isNumber(t *derive.Term) bool { return t.Is(syntax.Int) || t.Is(syntax.Real) }

// instantiate returns the types of a header with new variables for its own.
func (s *solver) instantiate(header *derive.Term) []*derive.Term {
	type identity struct {
		form *derive.Form
		name string
	}
	fresh := map[identity]*derive.Term{}
	formals := calculus.Formals(header)
	types := make([]*derive.Term, len(formals))
	for i, formal := range formals {
		types[i] = calculus.MapVariables(s.types, formal.Arg(1), func(variable *derive.Term) *derive.Term {
			id := identity{variable.Form(), variable.Text()}
			if fresh[id] == nil {
				fresh[id] = s.Fresh()
			}
			return fresh[id]
		})
		types[i].Walk(s.noteBounds)
	}
	return types
}

// noteBounds picks values for the bounds that nothing may constrain, as when the argument is null.
func (s *solver) noteBounds(t *derive.Term) bool {
	if t.Is(calculus.TypedRange) {
		for _, bounds := range [][2]*derive.Term{{t.Arg(1), t.Arg(2)}, {t.Arg(2), t.Arg(1)}} {
			if s.fallback[bounds[0]] = bounds[1]; unify.IsVariable(bounds[1]) {
				s.fallback[bounds[0]] = syntax.IntLiteral.Atom("1")
			}
		}
	}
	return true
}

// settle returns the final form of a type. No constraint on its variables may follow.
func (s *solver) settle(t *derive.Term) *derive.Term {
	if !unify.IsVariable(t) {
		return t.Map(s.settle)
	}
	if settled := s.settled[t]; settled != nil {
		return settled
	}
	value := s.Value(t)
	isOpen := unify.IsVariable(value)
	switch {
	case !isOpen:
		value = s.settle(value)
	case s.fallback[value] != nil:
		value = s.fallback[value]
	default:
		value = calculus.Int
	}
	s.settled[t] = value // first, since variables may owe their spellings to each other
	if spelling := s.spelling[t]; spelling != nil {
		spelling = s.settle(spelling)
		if shape := s.Shape(spelling); isOpen && shape.IsUnknown() || isNumber(shape) && shape.Is(s.Shape(value).Form()) {
			s.settled[t] = spelling
		}
	}
	return s.settled[t]
}
