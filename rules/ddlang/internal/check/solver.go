package check

// This file finds the types that the rules leave open: a call's δ, the target of null, and
// whether arithmetic is done on ints or on reals.
//
// Each use of a value adds the constraint "found may stand for needed": the two types are
// equivalent, or they are int and real. A constraint that involves an unsolved variable
// and could still go either way waits until that variable is solved. Whatever still waits
// at the end is satisfied by taking every unsolved variable to be int. So a δ is found
// whenever one exists, with no search, and int is chosen where both would do.
//
// The course has nat too, and lets an int narrow to it. The two then stand for each other,
// so the same argument holds. At the end a variable is nat if that takes no narrowing.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/unify"
)

type solver struct {
	isRehearsing bool    // only constraints count: what is settled will be forgotten
	guesses      []guess // of the rehearsal
	*unify.Solver
	work                     *limit.Work
	system                   *calculus.System
	types                    *derive.Context
	noNarrowing, exactBounds bool // for the length of one question
	// spelling has the first type given for a variable. Keeping its synonym saves a U-Conv.
	spelling map[*derive.Term]*derive.Term
	fallback map[*derive.Term]*derive.Term // for variables that stand for bounds, or for a type that failed
	settled  map[*derive.Term]*derive.Term
}

func newSolver(system *calculus.System, types *derive.Context, work *limit.Work) *solver {
	s := &solver{
		system:   system,
		Solver:   unify.New(func(t *derive.Term) *derive.Term { return calculus.Unfold(types, t) }, work),
		work:     work,
		types:    types,
		spelling: map[*derive.Term]*derive.Term{},
		fallback: map[*derive.Term]*derive.Term{},
		settled:  map[*derive.Term]*derive.Term{},
	}
	if system.LooseBounds {
		s.Compare(calculus.TypedRange, s.rangesAgree)
	}
	return s
}

// number returns a new variable that is a number.
func (s *solver) number() *derive.Term {
	number := s.Fresh()
	s.subtype(s.system.Numbers[0], number)
	s.spelling[number] = s.system.Numbers[0]
	return number
}

// signed returns a new variable that is int or real.
func (s *solver) signed() *derive.Term {
	number := s.number()
	s.require(number, func(t *derive.Term) bool { return !t.Is(syntax.Nat) })
	return number
}

func (s *solver) withoutNarrowing(attempt func() bool) bool {
	defer func(before bool) { s.noNarrowing = before }(s.noNarrowing)
	s.noNarrowing = true
	return attempt()
}

// isEquivalent reports whether two settled types are the same but for synonyms.
func (s *solver) isEquivalent(a, b *derive.Term) bool {
	defer func() { s.exactBounds = false }()
	s.exactBounds = true
	return s.Unify(a, b)
}

// rangesAgree solves the variables of two ranges, whose bounds then need only not conflict.
func (s *solver) rangesAgree(a, b *derive.Term) bool {
	if s.exactBounds {
		return s.Unify(a.Arg(0), b.Arg(0)) && derive.Fits(a.Arg(1), b.Arg(1)) && derive.Fits(a.Arg(2), b.Arg(2))
	}
	var filled func(*derive.Term) *derive.Term
	filled = func(t *derive.Term) *derive.Term {
		s.work.Symbol()
		return s.Value(t).Map(filled)
	}
	agree := func(x, y *derive.Term) bool {
		x, y = filled(x), filled(y)
		for _, sides := range [][2]*derive.Term{{y, x}, {x, y}} {
			if variable, solution := calculus.Solve(s.types, sides[0], sides[1], unify.IsVariable); variable != nil {
				s.Unify(variable, solution) // it fails only where both sides have the variable
				return true
			}
		}
		return !calculus.Conflict(s.types, x, y)
	}
	return s.Unify(a.Arg(0), b.Arg(0)) && agree(a.Arg(1), b.Arg(1)) && agree(a.Arg(2), b.Arg(2))
}

func (s *solver) isOpen(t *derive.Term) bool { return unify.IsVariable(s.Shape(t)) }

func (s *solver) hasOpenPart(t *derive.Term) bool {
	s.work.Steps(1)
	return s.isOpen(t) || slices.ContainsFunc(s.Value(t).Args(), s.hasOpenPart)
}

// isInDoubt reports whether a failure has left some part of a type unknown.
func (s *solver) isInDoubt(t *derive.Term) bool {
	s.work.Steps(1)
	t = s.Value(t)
	return t.IsUnknown() || s.fallback[t] == derive.Unknown || slices.ContainsFunc(t.Args(), s.isInDoubt)
}

// doubt makes the open parts of a type unknown, unless something else comes to decide them.
// Any choice for them could only give errors that follow from the one already found.
func (s *solver) doubt(t *derive.Term) {
	s.work.Steps(1)
	if t = s.Value(t); unify.IsVariable(t) && s.fallback[t] == nil {
		s.fallback[t] = derive.Unknown
	}
	for _, part := range t.Args() {
		s.doubt(part)
	}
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
	narrows := s.system.Narrow != nil && !s.noNarrowing
	hasSmaller := isNumber(large) && (narrows || rank(large) > rank(s.system.Numbers[0]))
	switch mayDiffer := (smallIsOpen || isNumber(small) && !small.Is(syntax.Real)) && (largeIsOpen || hasSmaller); {
	case small == large || small.IsUnknown() || large.IsUnknown():
	case isNumber(small) && isNumber(large):
		return rank(small) <= rank(large) || narrows && small.Is(syntax.Int)
	case mayDiffer:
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

func isNumber(t *derive.Term) bool { return rank(t) >= 0 }

// rank orders the numbers from the narrowest, and is -1 for any other type.
func rank(t *derive.Term) int {
	return slices.IndexFunc([]*derive.Form{syntax.Nat, syntax.Int, syntax.Real}, t.Is)
}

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
				if s.system.LooseBounds && variable.Is(syntax.Name) {
					s.fallback[fresh[id]] = variable // it may be a parameter, which no type settles
				}
			}
			return fresh[id]
		})
		types[i].Walk(s.noteBounds)
	}
	return types
}

// noteBounds picks values for the bounds that nothing may constrain, as when the argument is null.
func (s *solver) noteBounds(t *derive.Term) bool {
	if t.Is(calculus.TypedRange) && !s.system.LooseBounds {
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
	s.work.StartType()
	return s.settlePart(t)
}

func (s *solver) settlePart(t *derive.Term) *derive.Term {
	if s.work.Symbol(); !unify.IsVariable(t) {
		return t.Map(s.settlePart)
	}
	if settled := s.settled[t]; settled != nil {
		return settled.Map(s.settlePart) // which changes nothing, but counts its symbols
	}
	value := s.Value(t)
	isOpen := unify.IsVariable(value)
	switch {
	case !isOpen:
		value = s.settlePart(value)
	case s.fallback[value] != nil:
		value = s.fallback[value]
	case s.system.Narrow == nil:
		value = calculus.Int
	case s.isRehearsing:
		value = calculus.Nat
	default:
		// The choice has to hold for the variables that wait on this one.
		if !s.withoutNarrowing(func() bool { return s.Unify(value, calculus.Nat) }) {
			s.Unify(value, calculus.Int)
		}
		value = s.Value(value)
	}
	s.settled[t] = value // first, since variables may owe their spellings to each other
	if spelling := s.spelling[t]; spelling != nil {
		spelling = s.settlePart(spelling)
		if shape := s.Shape(spelling); isOpen && shape.IsUnknown() || isNumber(shape) && shape.Is(s.Shape(value).Form()) {
			s.settled[t] = spelling
		}
	}
	return s.settled[t]
}
