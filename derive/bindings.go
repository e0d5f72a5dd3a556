package derive

import (
	"slices"

	"derivo/derive/choice"
)

// Bindings say what the metavariables of a rule stand for at one node.
type Bindings struct {
	values  []binding    // in the order in which they were bound
	places  map[slot]int // of the values after the first few
	ranges  []rangeState
	waiting []waiting
	choices choice.Path // among the ways to match, where there are several
	// excusesUnbound says that a metavariable may lack a value: the node fails, a part of it is unknown, or a
	// premise is repeated no times.
	excusesUnbound bool
	// These say what went amiss in filling patterns in, since they were last cleared.
	usesUnbound, usesUndefined bool
	// consulted holds what a side condition has looked at.
	consulted []*Term
}

type slot struct {
	family *variable
	index  int
}

type binding struct {
	slot
	value *Term
}

// A rangeState is how far a range goes at one node, and how far its repetition has come.
type rangeState struct {
	over         *Range
	count, index int
	isCounted    bool
}

// fewBindings covers most nodes. A view makes bindings for each, and maps would be much of its cost.
const fewBindings = 8

func (b *Bindings) valueAt(at slot) *Term {
	if place, known := b.places[at]; known {
		return b.values[place].value
	}
	for _, bound := range b.values[:min(len(b.values), fewBindings)] {
		if bound.slot == at {
			return bound.value
		}
	}
	return nil
}

func (b *Bindings) bind(at slot, value *Term) {
	switch place := len(b.values); {
	case place == 0:
		b.values = make([]binding, 0, fewBindings)
	case place == fewBindings:
		b.places = map[slot]int{at: place}
	case place > fewBindings:
		b.places[at] = place
	}
	b.values = append(b.values, binding{at, value})
}

// rangeOf returns a state that is good until the next call.
func (b *Bindings) rangeOf(over *Range) *rangeState {
	for i := range b.ranges {
		if b.ranges[i].over == over {
			return &b.ranges[i]
		}
	}
	b.ranges = append(b.ranges, rangeState{over: over})
	return &b.ranges[len(b.ranges)-1]
}

// count fixes how far a range goes unless that is known, and reports whether it goes that far.
func (b *Bindings) count(over *Range, count int) bool {
	state := b.rangeOf(over)
	if !state.isCounted {
		state.count, state.isCounted = count, true
	}
	return state.count == count
}

// Get returns a pattern with its metavariables replaced. One that a failure left unbound
// becomes [Unknown].
func (b *Bindings) Get(pattern *Term) *Term {
	value := b.instantiate(pattern, unknownIfUnbound)
	b.consulted = append(b.consulted, value)
	return value
}

// All returns the instances of a pattern that mentions xᵢ, for each i of the range.
func (b *Bindings) All(over *Range, pattern *Term) []*Term {
	return b.Get(over.Each(entryList, pattern)).args
}

// CannotTell is what a side condition returns when it rests on another that is unmet, as
// the arity of an undeclared function does. It makes the outcome [Undecided].
func (b *Bindings) CannotTell() bool {
	b.consulted = append(b.consulted, Unknown)
	return false
}

func unknownIfUnbound(*Term) *Term { return Unknown }

func keepUnbound(pattern *Term) *Term { return pattern }

func (b *Bindings) instantiate(pattern *Term, unbound func(*Term) *Term) *Term {
	switch form := pattern.form; {
	case form.variable != nil:
		if value := b.valueAt(b.slotOf(form.variable)); value != nil {
			return value
		}
		b.usesUnbound = true
		return unbound(pattern)
	case form.compute != nil:
		return b.compute(pattern, unbound)
	case form.isSpliced:
		return b.splice(pattern, unbound)
	case form.each != nil:
		state := *b.rangeOf(form.each)
		if !state.isCounted {
			b.usesUnbound = true
			return unbound(pattern)
		}
		elements := make([]*Term, state.count)
		for i := range elements {
			b.rangeOf(form.each).index = i + 1
			elements[i] = b.instantiate(pattern.args[1], unbound)
		}
		b.rangeOf(form.each).index = state.index
		if form.nesting == flat {
			return pattern.args[0].form.New(elements...)
		}
		if form.nesting == productWith || state.count == 0 {
			elements = append(elements, b.instantiate(pattern.args[3], unbound))
		}
		return Nest(pattern.args[2].form, elements)
	case form == junction:
		first, second := b.instantiate(pattern.args[0], unbound).Context(), b.instantiate(pattern.args[1], unbound).Context()
		if first == nil || second == nil {
			return unbound(pattern)
		}
		return first.Extend(second.EntriesSince(nil)...).Term()
	case form == extension:
		context, entry := b.instantiate(pattern.args[0], unbound).Context(), b.instantiate(pattern.args[1], unbound)
		switch {
		case context == nil:
			return unbound(pattern)
		case pattern.args[1].form.each != nil && entry.isWild():
			return unbound(pattern)
		case pattern.args[1].form.each != nil:
			return context.Declare(entry.args...).Term()
		}
		return context.Extend(entry).Term()
	}
	return pattern.Map(func(arg *Term) *Term { return b.instantiate(arg, unbound) })
}

func (b *Bindings) compute(pattern *Term, unbound func(*Term) *Term) *Term {
	filled := pattern.Map(func(arg *Term) *Term { return b.instantiate(arg, unbound) })
	if slices.ContainsFunc(filled.args, vagueTerms{}.has) {
		return unbound(filled)
	}
	if value := pattern.form.compute(filled.args); value != nil {
		return value
	}
	b.usesUndefined = true
	return filled
}

func (b *Bindings) splice(pattern *Term, unbound func(*Term) *Term) *Term {
	var elements []*Term
	for _, segment := range pattern.args[1:] {
		switch filled := b.instantiate(segment, unbound); {
		case segment.form.each == nil:
			elements = append(elements, filled)
		case filled.isWild():
			return unbound(pattern)
		default:
			elements = append(elements, filled.args...)
		}
	}
	return pattern.args[0].form.New(elements...)
}

func (b *Bindings) slotOf(v *variable) slot {
	index := -1
	switch v.member {
	case alone:
	case current:
		index = b.rangeOf(v.over).index
	case previous:
		index = b.rangeOf(v.over).index - 1
	case zeroth:
		index = 0
	case final:
		index = b.rangeOf(v.over).count
	}
	return slot{v.family, index}
}
