package system

// This file has free names, and substitution that avoids capture.

import (
	"slices"

	"derivo/derive"
)

// An atom is a name as a key.
type atom struct {
	form *derive.Form
	text string
}

func atomOf(name *derive.Term) atom { return atom{name.Form(), name.Text()} }

func setOf(names []*derive.Term) map[atom]bool {
	set := make(map[atom]bool, len(names))
	for _, name := range names {
		set[atomOf(name)] = true
	}
	return set
}

// boundIn returns the names that a term binds in one of its arguments. A binder counts as bound in itself.
func boundIn(t *derive.Term, index int) (names []*derive.Term) {
	for _, scope := range t.Form().Scopes() {
		if scope.Body == index || scope.Binder == index {
			names = append(names, t.Arg(scope.Binder).BoundNames()...)
		}
	}
	return names
}

// FreeNames returns the names of all sorts that are in a term and not bound there. Those of a context are
// the ones that it declares, and the free ones of its entries.
func (c Calculator) FreeNames(t *derive.Term) (free []*derive.Term) {
	bound, isListed, isSeen := map[atom]int{}, map[atom]bool{}, map[*derive.Context]bool{}
	var visit func(t *derive.Term)
	visit = func(t *derive.Term) {
		c.spend(1)
		if name := atomOf(t); c.IsName(t) && bound[name] == 0 && !isListed[name] {
			free, isListed[name] = append(free, t), true
		}
		for link := t.Context(); link != nil && link.Parent() != nil && !isSeen[link]; link = link.Parent() {
			isSeen[link] = true
			visit(link.Newest())
		}
		for i, arg := range t.Args() {
			names := boundIn(t, i)
			for _, name := range names {
				bound[atomOf(name)]++
			}
			visit(arg)
			for _, name := range names {
				bound[atomOf(name)]--
			}
		}
	}
	visit(t)
	return free
}

// Unlike returns a name with as many primes after it as make it differ from some others.
func Unlike(name *derive.Term, others []*derive.Term) *derive.Term {
	for isTaken := setOf(others); isTaken[atomOf(name)]; {
		name = name.Form().AtomAt(name.Span(), name.Text()+"'")
	}
	return name
}

type substitution struct {
	Calculator
	name        atom
	replacement *derive.Term
	free        map[atom]bool // in the replacement, once a binder has been met
}

// Substitute puts a replacement for each free use of a name in a term, and renames the binders that would capture it.
func (c Calculator) Substitute(t, name, replacement *derive.Term) *derive.Term {
	return (&substitution{Calculator: c, name: atomOf(name), replacement: replacement}).in(t)
}

func (s *substitution) in(t *derive.Term) *derive.Term {
	if s.spend(1); len(t.Args()) == 0 {
		if atomOf(t) == s.name {
			return s.replacement
		}
		return t
	}
	if t.Form().Scopes() != nil {
		t = s.withoutCapture(t)
	}
	index := -1
	changed := t.Map(func(arg *derive.Term) *derive.Term {
		index++
		isHidden := slices.ContainsFunc(boundIn(t, index), func(name *derive.Term) bool { return atomOf(name) == s.name })
		// Where only a name can stand, as on the left of an assignment, only a name can replace it.
		if isHidden || len(arg.Args()) == 0 && atomOf(arg) == s.name && !s.Admits(s.SortOfPart(t, index), s.replacement, nil) {
			return arg
		}
		return s.in(arg)
	})
	if changed != t {
		const workPerCopy = 8 // a copy takes memory, and not only time
		s.spend(workPerCopy)
	}
	return changed
}

func (s *substitution) withoutCapture(t *derive.Term) *derive.Term {
	if s.free == nil {
		s.free = setOf(s.FreeNames(s.replacement))
	}
	for _, scope := range t.Form().Scopes() {
		for _, bound := range t.Arg(scope.Binder).BoundNames() {
			if !s.free[atomOf(bound)] || atomOf(bound) == s.name {
				continue
			}
			if inBody := s.FreeNames(t.Arg(scope.Body)); setOf(inBody)[s.name] {
				t = s.Rename(t, scope.Binder, bound, Unlike(bound, s.FreeNames(s.CommaList().New(append(slices.Clone(t.Args()), s.replacement)...))))
			}
		}
	}
	return t
}

// Rename gives one of the names that an argument of a term binds another, which must not be free in its scopes.
func (c Calculator) Rename(t *derive.Term, binder int, old, fresh *derive.Term) *derive.Term {
	index := -1
	return t.Map(func(arg *derive.Term) *derive.Term {
		if index++; index == binder || slices.Contains(t.Form().Scopes(), derive.Scope{Binder: binder, Body: index}) {
			return c.Substitute(arg, old, fresh)
		}
		return arg
	})
}
