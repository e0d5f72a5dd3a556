package derive

// This file matches a term against a pattern.

import "slices"

// match reports whether term is an instance of pattern, and binds what is still unbound.
// It goes on after a mismatch, so that a view can show as much of a wrong step as there is.
func (b *Bindings) match(pattern, term *Term) bool {
	switch form := pattern.form; {
	case term.isWild():
		b.excusesUnbound = true
		return true
	case form.variable != nil && form.variable.member == final && !b.rangeOf(form.variable.over).isCounted:
		b.postpone(pattern, term) // the premises will say which member that is
		return true
	case form.variable != nil:
		at := b.slotOf(form.variable)
		if bound := b.valueAt(at); bound != nil {
			return Fits(bound, term)
		}
		b.bind(at, term)
		return pattern.admits(term)
	case pattern.buildsContext():
		b.postpone(pattern, term)
		return term.Context() != nil
	case form.compute != nil, pattern.mayBeRearranged() && b.choices.Pick(2) == 1:
		b.postpone(pattern, term)
		return true
	case form.nesting != flat:
		return b.matchProduct(pattern, term)
	case form.each != nil:
		return term.Is(pattern.args[0].form) && b.matchEach(form.each, pattern.args[1], term.args)
	case form.isSpliced:
		return term.Is(pattern.args[0].form) && b.matchSpliced(pattern.args[1:], term.args)
	case pattern.Context() != nil:
		return Fits(pattern, term)
	case !term.Is(form) || term.Text() != pattern.Text() || len(term.args) != len(pattern.args):
		return false
	}
	matches := true
	for i, arg := range pattern.args {
		matches = b.match(arg, term.args[i]) && matches
	}
	return matches
}

// mayBeRearranged reports whether a term can be the same as an instance of the pattern, though their
// parts differ: it binds other names, or has its elements in another order.
func (t *Term) mayBeRearranged() bool {
	if t.form.each != nil || t.form.isSpliced {
		return t.args[0].form.isUnordered
	}
	return t.form.scopes != nil || t.form.isUnordered
}

func (b *Bindings) matchSpliced(segments, terms []*Term) bool {
	isRange := func(segment *Term) bool { return segment.form.each != nil }
	for i, segment := range segments {
		length := 1
		if over := segment.form.each; over != nil {
			later := segments[i+1:]
			spare := len(terms) - len(slices.DeleteFunc(slices.Clone(later), isRange))
			switch state := b.rangeOf(over); {
			case spare < 0:
				return false
			case state.isCounted:
				length = state.count
			case slices.ContainsFunc(later, isRange):
				length = b.choices.Pick(spare + 1)
			default:
				length = spare
			}
		}
		switch {
		case length > len(terms):
			return false
		case isRange(segment) && !b.matchEach(segment.form.each, segment.args[1], terms[:length]):
			return false
		case !isRange(segment) && !b.match(segment, terms[0]):
			return false
		}
		terms = terms[length:]
	}
	return len(terms) == 0
}

func (b *Bindings) matchEach(over *Range, element *Term, terms []*Term) bool {
	if !b.count(over, len(terms)) {
		return false
	}
	matches, index := true, b.rangeOf(over).index
	for i, term := range terms {
		b.rangeOf(over).index = i + 1
		matches = b.match(element, term) && matches
	}
	b.rangeOf(over).index = index // a repeated premise may have the whole list in it
	return matches
}

func (b *Bindings) matchProduct(pattern, term *Term) bool {
	over, element, pair, matches := pattern.form.each, pattern.args[1], pattern.args[2].form, true
	count := b.rangeOf(over).count
	for i := range count {
		if b.rangeOf(over).index = i + 1; pattern.form.nesting == product && i+1 == count {
			return b.match(element, term) && matches
		}
		if !term.isWild() && !term.Is(pair) {
			return false
		}
		matches, term = b.match(element, term.Arg(0)) && matches, term.Arg(1)
	}
	return b.match(pattern.args[3], term) && matches
}

// countRanges fixes the ranges that the lists of a conclusion run over. It comes before
// matching, since xₙ may be written to the left of the list that settles n.
func (b *Bindings) countRanges(pattern, term *Term) {
	if pattern.form.isSpliced || pattern.form.compute != nil {
		return
	}
	if over := pattern.form.each; over != nil && !term.isWild() {
		if pattern.form.nesting == flat && term.Context() == nil {
			b.count(over, len(term.args))
		}
		return
	}
	for i, arg := range pattern.args {
		b.countRanges(arg, term.Arg(i))
	}
}
