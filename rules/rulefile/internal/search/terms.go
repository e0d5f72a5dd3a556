package search

// This file has the terms of search, which may have variables in them, and their unification.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/rulefile/internal/grammar"
)

// A term is a phrase with nothing open in it, or else a cell. The zero term is the lack of a value.
type term struct {
	known *derive.Term
	open  *cell
}

// A cell is a variable, or a phrase that had one in it when it was built.
type cell struct {
	value term         // what it has turned out to be
	form  *derive.Form // nil in a variable
	args  []term
	sort  *grammar.Sort // of a variable
	// boundAt is the next tick of the clock after unification gave a variable its value, or 0.
	boundAt int
}

// extension is the form of a cell for a context and one more entry.
var extension = derive.NewForm("{0}, {1}")

func (t term) isZero() bool { return t.known == nil && t.open == nil }

func (t term) isVariable() bool { return t.open != nil && t.open.form == nil }

func (t term) isUnknown() bool { return t.known != nil && t.known.IsMetavariable() }

func variable(sort *grammar.Sort) term { return term{open: &cell{sort: sort}} }

// current returns what a term has turned out to be so far.
func (t term) current() term {
	for t.open != nil && !t.open.value.isZero() {
		t = t.open.value
	}
	return t
}

// form returns that of a term which is current and is no variable.
func (t term) form() *derive.Form {
	switch {
	case t.open != nil:
		return t.open.form
	case t.known.Context() != nil && t.known.Context().Parent() != nil:
		return extension
	}
	return t.known.Form()
}

func (t term) arity() int {
	switch {
	case t.open != nil:
		return len(t.open.args)
	case t.form() == extension:
		return 2
	}
	return len(t.known.Args())
}

func (t term) arg(i int) term {
	switch {
	case t.open != nil:
		return t.open.args[i]
	case t.known.Context() == nil:
		return term{known: t.known.Arg(i)}
	case i == 0:
		return term{known: t.known.Context().Parent().Term()}
	}
	return term{known: t.known.Context().Newest()}
}

func (s *searcher) set(place *term, value term) {
	*place, s.trail = value, append(s.trail, place)
}

func (s *searcher) undo(mark int) {
	for _, place := range s.trail[mark:] {
		*place = term{}
	}
	clear(s.trail[mark:])
	s.trail = s.trail[:mark]
}

// construct keeps the arguments, if any of them is open.
func (s *searcher) construct(form *derive.Form, args []term) term {
	for i := range args {
		if args[i] = args[i].current(); args[i].known == nil {
			return term{open: &cell{form: form, args: args}}
		}
	}
	return term{known: s.close(form, args)}
}

// close takes arguments that are all current and known.
func (s *searcher) close(form *derive.Form, args []term) *derive.Term {
	const workPerPhrase = 10 // it takes memory, and not only time
	s.spend(workPerPhrase + len(args))
	if form == extension {
		if context := args[0].known.Context(); context != nil {
			return context.Extend(args[1].known).Term()
		}
		return derive.Unknown
	}
	parts := make([]*derive.Term, len(args))
	for i, arg := range args {
		parts[i] = arg.known
	}
	return s.sized(form.New(parts...))
}

// known returns nil if a term still has a variable in it.
func (s *searcher) known(t term) *derive.Term {
	if t = t.current(); t.known != nil || t.isVariable() {
		return t.known
	}
	s.spend(1)
	args := make([]term, len(t.open.args))
	for i, arg := range slices.Backward(t.open.args) { // the newest entry of a context is the likeliest to be open
		if args[i].known = s.known(arg); args[i].known == nil {
			return nil
		}
		args[i].known = s.withOrigin(arg, args[i].known)
	}
	s.set(&t.open.value, term{known: s.close(t.open.form, args)})
	return t.open.value.known
}

func (s *searcher) areKnown(terms []term) bool {
	return !slices.ContainsFunc(terms, func(t term) bool { return s.known(t) == nil })
}

// variables calls visit on each variable in a term that has no value, in order, for as long as that returns true.
func (s *searcher) variables(t term, visit func(*cell) bool) bool {
	if t = t.current(); t.open == nil {
		return true
	}
	if s.spend(1); t.isVariable() {
		return visit(t.open)
	}
	return !slices.ContainsFunc(t.open.args, func(arg term) bool { return !s.variables(arg, visit) })
}

func (s *searcher) unify(a, b term) bool {
	s.spend(1)
	switch a, b = a.current(), b.current(); {
	case a == b || a.isUnknown() || b.isUnknown():
		return true
	case a.known != nil && b.known != nil:
		return s.areSame(a.known, b.known)
	case a.isVariable():
		return s.bind(a.open, b)
	case b.isVariable():
		return s.bind(b.open, a)
	case a.form() != b.form() || a.arity() != b.arity():
		return s.failsInOrder(a, b)
	}
	for i := range a.arity() {
		if !s.unify(a.arg(i), b.arg(i)) {
			return s.failsInOrder(a, b)
		}
	}
	return true
}

func (s *searcher) areSame(a, b *derive.Term) bool {
	if a != b && len(a.Args()) > 0 && a.Is(b.Form()) {
		s.spend(min(s.measure(a).size, s.measure(b).size))
	}
	return derive.Fits(a, b)
}

// failsInOrder returns false, and notes a doubt if two terms that differ part by part could still be the same.
func (s *searcher) failsInOrder(a, b term) bool {
	if a.form() != b.form() {
		return false
	}
	p := s.ProductionOf(a.form().New())
	if a.form() == extension || a.form().Scopes() != nil || p != nil && p.Sort != nil && p.Sort.IsUnordered() {
		s.doubt(derive.Say("it cannot unify open phrases up to order or renaming", "no puede unificar frases abiertas salvo orden o renombre"))
	}
	return false
}

func (s *searcher) bind(v *cell, value term) bool {
	if !s.variables(value, func(other *cell) bool { return other != v }) || !s.admits(v.sort, value) {
		return false
	}
	s.set(&v.value, value)
	v.boundAt = s.solvings.clock + 1
	return true
}

// admits postpones the check of a term that is too open to tell.
func (s *searcher) admits(sort *grammar.Sort, t term) bool {
	switch t = t.current(); {
	case sort == nil || sort == s.Judgment:
		return true
	case t.known != nil:
		return s.Admits(sort, t.known, s.memory)
	case t.form() == extension:
		return true
	case !t.isVariable() && !s.AdmitsForm(sort, t.form()):
		return false
	case t.isVariable() && t.open.sort != nil && !sort.Overlaps(t.open.sort):
		return false
	case t.isVariable() && sort.Kind != grammar.Subsort && t.open.sort != nil && sort.Includes(t.open.sort):
	case t.isVariable() && sort.Kind != grammar.Subsort && (t.open.sort == nil || t.open.sort.Kind != grammar.Subsort && t.open.sort.Includes(sort)):
		s.set(&t.open.value, variable(sort))
	case sort.Kind == grammar.Subsort || t.isVariable():
		s.postpone([]term{t}, func(values []*derive.Term) bool { return s.Admits(sort, values[0], s.memory) })
	}
	return true
}

// A postponed is a test that must wait until its operands are known.
type postponed struct {
	operands []term
	holds    func([]*derive.Term) bool
	earlier  *postponed
}

func (s *searcher) postpone(operands []term, holds func([]*derive.Term) bool) {
	s.postponed = &postponed{operands, holds, s.postponed}
}

// meetsPostponed fills in what is still open. If a test then fails, another filling might have passed it.
func (s *searcher) meetsPostponed() bool {
	for test := s.postponed; test != nil; test = test.earlier {
		wasKnown, values := s.areKnown(test.operands), make([]*derive.Term, len(test.operands))
		for i, operand := range test.operands {
			values[i] = s.filled(operand)
		}
		if test.holds(values) {
			continue
		}
		if !wasKnown {
			s.doubt(derive.Say("a side condition turns on a phrase that nothing determines", "una condición depende de una frase que nada determina"))
		}
		return false
	}
	return true
}

func (s *searcher) thawArguments(judgment *derive.Term) []term {
	args := make([]term, len(judgment.Args()))
	for i, arg := range judgment.Args() {
		args[i] = s.thaw(arg, s.SortOfPart(judgment, i))
	}
	return args
}

// thaw puts a variable for each hole of a posed phrase.
func (s *searcher) thaw(t *derive.Term, sort *grammar.Sort) term {
	switch {
	case t.IsMetavariable():
		return variable(sort)
	case !s.measure(t).isVague:
		return term{known: t}
	case t.Context() != nil:
		return s.construct(extension, []term{s.thaw(t.Context().Parent().Term(), sort), s.thaw(t.Context().Newest(), nil)})
	}
	return s.construct(t.Form(), s.thawArguments(t))
}
