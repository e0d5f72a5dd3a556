package search

// This file matches the patterns of a rule against terms.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/rulefile/internal/system"
)

// A frame is one use of a rule, with the values of its metavariables.
type frame struct {
	rule *system.Rule
	goal *goal
	// A slot for a series has a cell whose arguments are its members. So has one for a range, to say its length.
	slots   []term
	indices []int // the current one of each range
}

func newFrame(rule *system.Rule, g *goal) *frame {
	return &frame{rule, g, make([]term, rule.Slots), make([]int, rule.Ranges)}
}

func (f *frame) clone() *frame {
	slots := slices.Clone(f.slots)
	for i, slot := range slots {
		if slot.open != nil && slot.open.form == series {
			slots[i].open = &cell{form: series, args: slices.Clone(slot.open.args)}
		}
	}
	return &frame{f.rule, f.goal, slots, slices.Clone(f.indices)}
}

var series = derive.NewForm("")

func newSeries(length int) term { return term{open: &cell{form: series, args: make([]term, length)}} }

// length returns -1 for a range that is not determined.
func (f *frame) length(over *system.Range) int {
	if slot := f.slots[over.Slot]; slot.open != nil {
		return len(slot.open.args)
	}
	return -1
}

// place returns where the value of a metavariable is kept.
func (s *searcher) place(f *frame, v *system.Variable) *term {
	slot := &f.slots[v.Slot]
	if v.Over == nil {
		return slot
	}
	if slot.isZero() {
		s.set(slot, newSeries(f.length(v.Over)))
	}
	return &slot.open.args[f.indices[v.Over.Slot]]
}

// each reports whether a test is true at every index of a range.
func (f *frame) each(over *system.Range, test func(index int) bool) bool {
	defer func(index int) { f.indices[over.Slot] = index }(f.indices[over.Slot])
	for i := range f.length(over) {
		if f.indices[over.Slot] = i; !test(i) {
			return false
		}
	}
	return true
}

func (s *searcher) matchAll(f *frame, patterns []*system.Pattern, terms []term) bool {
	for i, pattern := range patterns {
		if !s.match(f, pattern, terms[i]) {
			return false
		}
	}
	return true
}

func (s *searcher) match(f *frame, p *system.Pattern, t term) bool {
	s.spend(1)
	switch t = t.current(); {
	case p.Shape == system.Metavariable:
		place := s.place(f, p.Variable)
		if !place.isZero() {
			return s.unify(*place, t)
		}
		if p.NeedsCheck && !s.admits(p.Variable.Sort, t) {
			return false
		}
		s.set(place, t)
		return true
	case t.isUnknown():
		return true
	case p.Shape == system.Constant || p.Shape == system.Call || t.isVariable():
		built, isBuilt := s.build(f, p)
		return isBuilt && s.unify(built, t)
	case p.Shape == system.Extension || p.Shape == system.Junction:
		return s.matchContext(f, p, t)
	case t.form() != p.Form:
		return false
	case p.Shape == system.Sequence:
		return s.matchSequence(f, p, t)
	}
	t = s.withBindersOf(f, p, t)
	for i, part := range p.Parts {
		if !s.match(f, part, t.arg(i)) {
			return false
		}
	}
	return true
}

// valueOf returns nil unless a pattern is a metavariable whose value is known.
func (s *searcher) valueOf(f *frame, p *system.Pattern) *derive.Term {
	if p == nil || p.Shape != system.Metavariable || s.place(f, p.Variable).isZero() {
		return nil
	}
	return s.known(*s.place(f, p.Variable))
}

// withBindersOf renames what a term binds to the names that a pattern has already been given, if it can.
func (s *searcher) withBindersOf(f *frame, p *system.Pattern, t term) term {
	for _, scope := range p.Form.Scopes() {
		wanted := s.valueOf(f, p.Parts[scope.Binder])
		if wanted == nil || t.known == nil || wanted.IsMetavariable() || derive.Fits(wanted, t.known.Arg(scope.Binder)) {
			continue
		}
		if system.Unlike(wanted, s.calculator.FreeNames(t.known)) == wanted {
			t.known = s.calculator.Rename(t.known, scope.Binder, t.known.Arg(scope.Binder), wanted)
		}
	}
	return t
}

func (s *searcher) matchSequence(f *frame, p *system.Pattern, list term) bool {
	elements := make([]term, list.arity())
	for i := range elements {
		elements[i] = list.arg(i)
	}
	s.spend(len(elements))
	isSeries := func(segment *system.Pattern) bool { return segment.Over != nil }
	for i, segment := range p.Parts {
		if segment.Over == nil {
			if len(elements) == 0 || !s.match(f, segment, s.takeNext(f, p, segment, elements)) {
				return false
			}
			elements = elements[1:]
			continue
		}
		later := p.Parts[i+1:]
		length, spare := f.length(segment.Over), len(elements)-len(slices.DeleteFunc(slices.Clone(later), isSeries))
		if length < 0 && spare >= 0 {
			if length = spare; slices.ContainsFunc(later, isSeries) {
				length = s.path.Pick(spare + 1)
			}
			s.set(&f.slots[segment.Over.Slot], newSeries(length))
		}
		if length < 0 || length > spare || !f.each(segment.Over, func(k int) bool { return s.match(f, segment, s.takeNext(f, p, segment, elements[k:])) }) {
			return false
		}
		elements = elements[length:]
	}
	return len(elements) == 0
}

// takeNext returns the first of some elements. If their order does not matter and the segment's name is
// known, it first brings the element of that name to the front.
func (s *searcher) takeNext(f *frame, list, segment *system.Pattern, elements []term) term {
	if name := s.valueOf(f, segment.Key()); list.IsUnordered && name != nil {
		s.spend(len(elements))
		i := slices.IndexFunc(elements, func(element term) bool { return s.isNamed(element, name) })
		elements[0], elements[max(i, 0)] = elements[max(i, 0)], elements[0]
	}
	return elements[0]
}

func (s *searcher) isNamed(entry term, name *derive.Term) bool {
	if entry = entry.current(); !entry.isVariable() && entry.arity() > 0 {
		entry = entry.arg(0).current()
	}
	return entry.known != nil && entry.known.Is(name.Form()) && entry.known.Text() == name.Text()
}

// isDetermined reports whether each metavariable of a pattern has a value.
func (f *frame) isDetermined(p *system.Pattern) bool {
	return (p.Variable == nil || !f.slots[p.Variable.Slot].isZero()) && (p.Over == nil || f.length(p.Over) >= 0) &&
		!slices.ContainsFunc(p.Parts, func(part *system.Pattern) bool { return !f.isDetermined(part) })
}

func (s *searcher) matchContext(f *frame, p *system.Pattern, t term) bool {
	whole := s.known(t)
	switch {
	case f.isDetermined(p) || p.Parts[1].Over != nil:
		built, isBuilt := s.build(f, p)
		return isBuilt && s.unify(built, t)
	case whole == nil && p.Shape == system.Extension && t.form() == extension:
		return s.match(f, p.Parts[1], t.arg(1)) && s.match(f, p.Parts[0], t.arg(0)) || s.failsToSplit(t)
	case whole == nil:
		return s.failsToSplit(term{})
	case whole.Context() == nil:
		return false
	case p.Shape == system.Junction:
		s.spendOnContext(whole.Context())
		first, second := whole.Context().Halves(s.path.Pick)
		return s.match(f, p.Parts[0], term{known: first.Term()}) && s.match(f, p.Parts[1], term{known: second.Term()})
	case whole.Context().Parent() == nil:
		return false
	}
	rest, entry := whole.Context().Split(s.path.Pick)
	if entry != nil && rest != whole.Context().Parent() {
		s.spendOnContext(rest)
	}
	return entry != nil && s.match(f, p.Parts[1], term{known: entry}) && s.match(f, p.Parts[0], term{known: rest.Term()})
}

// spendOnContext pays for a context that was built anew.
func (s *searcher) spendOnContext(context *derive.Context) {
	const workPerEntry = 20
	for ; context.Parent() != nil; context = context.Parent() {
		s.spend(workPerEntry)
	}
}

// failsToSplit returns false. Only a list can be taken apart in just the one way that an open context allows.
func (s *searcher) failsToSplit(context term) bool {
	for context.open != nil && !context.isVariable() {
		context = context.arg(0).current()
	}
	if context.known == nil || context.known.Context() == nil || context.known.Context().Discipline() != derive.List {
		s.doubt(derive.Say("it cannot take apart a context whose entries are not all known", "no puede descomponer un contexto cuyas entradas no se conocen del todo"))
	}
	return false
}
