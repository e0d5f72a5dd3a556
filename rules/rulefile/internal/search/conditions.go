package search

// This file decides side conditions, on terms that may be open.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/system"
)

// meets takes a side condition, at the current index of its range.
func (s *searcher) meets(f *frame, step *system.Step) bool {
	switch step.Operation {
	case grammar.NoOperation:
		if f.goal.isRestricted {
			return true // this asks whether any of some rules applies, and so does an earlier one if this one must not
		}
		isPreempted, isSettled := s.isPreempted(f.rule, f.goal.inputs)
		return isSettled && !isPreempted
	case grammar.Equal:
		value, isBuilt := s.build(f, step.Operands[1])
		return isBuilt && s.match(f, step.Operands[0], value)
	case grammar.In:
		collection, isBuilt := s.build(f, step.Operands[1])
		return isBuilt && s.isMember(f, step.Operands[0], collection)
	case grammar.Generalise:
		operands, isBuilt := s.buildAll(f, step.Operands[1:])
		return isBuilt && s.match(f, step.Operands[0], s.generalised(step.Operands[0].Variable.Sort, operands[0], operands[1]))
	case grammar.Instance:
		scheme, isBuilt := s.build(f, step.Operands[0])
		return isBuilt && s.match(f, step.Operands[1], s.instantiated(scheme))
	case grammar.NotIn:
		s.chooseName(f, step)
	default:
		if test := step.Operands[0]; test.Operation == grammar.Unequal {
			return s.test(f, test.Parts, func(values []*derive.Term) bool { return !derive.Fits(values[0], values[1]) })
		}
	}
	return s.test(f, step.Operands, func(values []*derive.Term) bool { return s.calculator.Holds(step.Operation, values) })
}

func (s *searcher) test(f *frame, patterns []*system.Pattern, holds func([]*derive.Term) bool) bool {
	operands, isBuilt := s.buildAll(f, patterns)
	if !isBuilt {
		return false
	}
	values := make([]*derive.Term, len(operands))
	for i, operand := range operands {
		if values[i] = s.known(operand); values[i] == nil {
			s.postpone(operands, holds)
			return true
		}
	}
	return s.isExplaining && slices.ContainsFunc(values, (*derive.Term).IsVague) || holds(values)
}

func (s *searcher) isMember(f *frame, entry *system.Pattern, collection term) bool {
	name := s.valueOf(f, entry.Key())
	var candidates []term
	for collection = collection.current(); collection.open != nil; collection = collection.arg(0).current() {
		s.spend(1)
		switch {
		case collection.isVariable():
			s.doubt(derive.Say("{0} looks for an entry in something that is not known", "{0} busca una entrada en algo que no se conoce", derive.Verbatim(f.rule.Shown.Name)))
			return s.isOneOf(f, entry, candidates)
		case collection.form() == extension && name != nil && s.isNamed(collection.arg(1), name):
			return s.match(f, entry, collection.arg(1))
		case collection.form() == extension && name == nil:
			candidates = append(candidates, collection.arg(1))
		case collection.form().IsList() && name != nil:
			i := slices.IndexFunc(collection.open.args, func(element term) bool { return s.isNamed(element, name) })
			return i >= 0 && s.match(f, entry, collection.arg(i))
		case collection.form().IsList():
			return s.isOneOf(f, entry, collection.open.args)
		}
	}
	if collection.isUnknown() || name != nil && name.IsMetavariable() {
		return true
	}
	for _, candidate := range s.calculator.Candidates(collection.known, name) {
		candidates = append(candidates, term{known: candidate})
	}
	if name == nil && len(candidates) > 1 && collection.known.Context() != nil && collection.known.Context().Discipline() <= derive.List {
		candidates = s.withoutHidden(candidates)
	}
	if !f.isDetermined(entry) || len(candidates) < 2 {
		return s.isOneOf(f, entry, candidates)
	}
	// An entry that is known leaves nothing to choose, so one attempt is enough for all the candidates.
	built, isBuilt := s.build(f, entry)
	if isBuilt && s.known(built) != nil && s.areKnown(candidates) {
		return slices.ContainsFunc(candidates, func(candidate term) bool { return s.unify(built, candidate) })
	}
	return s.isOneOf(f, entry, candidates)
}

// withoutHidden drops each entry that has the name of one before it.
func (s *searcher) withoutHidden(entries []term) []term {
	isListed := map[derive.Key]bool{}
	return slices.DeleteFunc(entries, func(entry term) bool {
		if entry = entry.current(); !entry.isVariable() && entry.arity() > 0 {
			entry = entry.arg(0).current()
		}
		if entry.known == nil {
			return false
		}
		key, hasKey := s.KeyOf(entry.known)
		isHidden := hasKey && isListed[key]
		isListed[key] = true
		return isHidden
	})
}

func (s *searcher) isOneOf(f *frame, entry *system.Pattern, candidates []term) bool {
	return len(candidates) > 0 && s.match(f, entry, candidates[s.path.Pick(len(candidates))])
}

// chooseName meets a demand for a new name, if the rule leaves the name open or binds it in its subject.
func (s *searcher) chooseName(f *frame, step *system.Step) {
	wanted := step.Operands[0]
	if wanted.Key() != wanted || step.Renames == nil && f.isDetermined(wanted) && !s.place(f, wanted.Variable).isZero() {
		return
	}
	collection, isBuilt := s.build(f, step.Operands[1])
	if !isBuilt || s.known(collection) == nil {
		return
	}
	taken, place := s.calculator.FreeNames(s.known(collection)), s.place(f, wanted.Variable)
	if place.isZero() {
		s.set(place, term{known: s.newName(wanted.Variable.Sort, taken)})
		return
	}
	old := s.valueOf(f, wanted)
	binder, isBuilt := s.build(f, step.Renames)
	if old == nil || system.Unlike(old, taken) == old || !isBuilt || s.known(binder) == nil {
		return
	}
	fresh := system.Unlike(old, append(taken, s.calculator.FreeNames(s.known(binder))...))
	for _, scope := range step.Renames.Form.Scopes() {
		if body := step.Renames.Parts[scope.Body]; step.Renames.Parts[scope.Binder].Variable == wanted.Variable {
			// The frame is new, so its old values need not come back.
			*s.place(f, body.Variable) = term{known: s.calculator.Substitute(s.valueOf(f, body), old, fresh)}
		}
	}
	*place = term{known: fresh}
}

// newName returns the first of a sort's series of names that is not taken, and is not in the goal.
func (s *searcher) newName(sort *grammar.Sort, taken []*derive.Term) *derive.Term {
	isTaken := map[string]bool{}
	for _, name := range taken {
		isTaken[name.Text()] = true
	}
	for index := 0; ; index++ {
		if name := sort.FreshName(index); !isTaken[name.Text()] && !s.isInGoal(name) {
			s.spend(index)
			return name
		}
	}
}

// generalised binds the variables of a type that a context does not have. Nothing else can reach those,
// so they become names for good.
func (s *searcher) generalised(sort *grammar.Sort, context, typ term) term {
	scheme := sort.Scheme()
	if scheme == nil || s.known(typ) != nil {
		return typ
	}
	isFixed := map[*cell]bool{}
	s.variables(context, func(v *cell) bool {
		isFixed[v] = true
		return true
	})
	var bound []term
	s.variables(typ, func(v *cell) bool {
		if !isFixed[v] {
			bound = append(bound, term{known: s.nextName(scheme.Holes[0].Element)})
			s.set(&v.value, bound[len(bound)-1])
		}
		return true
	})
	if bound == nil {
		return typ
	}
	s.known(typ) // a scheme that is closed keeps the context closed, and a lookup in that is quick
	return s.construct(scheme.Form, []term{s.construct(scheme.Holes[0].Form, bound), typ})
}

// instantiated puts a new variable for each that a scheme binds.
func (s *searcher) instantiated(scheme term) term {
	if scheme = scheme.current(); scheme.isVariable() || scheme.isUnknown() {
		return scheme
	}
	production := s.ProductionOf(scheme.form().New())
	if production == nil || production.Sort == nil || production.Sort.Scheme() != production {
		return scheme
	}
	values := map[string]term{}
	for _, name := range s.filled(scheme.arg(0)).Args() {
		values[name.Text()] = variable(production.Holes[1])
	}
	var copied func(t term) term
	copied = func(t term) term {
		s.spend(1)
		switch t = t.current(); {
		case t.known != nil && t.known.Is(production.Holes[0].Element.Form) && !values[t.known.Text()].isZero():
			return values[t.known.Text()]
		case t.isVariable() || t.arity() == 0:
			return t
		}
		args := make([]term, t.arity())
		for i := range args {
			args[i] = copied(t.arg(i))
		}
		const workPerCopy = 10 // it takes memory, and not only time
		s.spend(workPerCopy)
		return s.construct(t.form(), args)
	}
	return copied(scheme.arg(1))
}
