package derive

// This file matches a term against a pattern.

// match reports whether term is an instance of pattern, and binds what is still unbound.
// It goes on after a mismatch, so that a view can show as much of a wrong step as there is.
func (b *Bindings) match(pattern, term *Term) bool {
	switch form := pattern.form; {
	case term.isWild():
		return true
	case form.variable != nil:
		at := b.slotOf(form.variable)
		if bound := b.valueAt(at); bound != nil {
			return Fits(bound, term)
		}
		b.bind(at, term)
		return true
	case form.nesting != flat:
		return b.matchProduct(pattern, term)
	case form.each != nil:
		return term.Is(pattern.args[0].form) && b.matchEach(form.each, pattern.args[1], term.args)
	case form == extension:
		// A repeated premise may have the same one each time, and that as long as the repetition.
		if match := (extensionMatch{pattern, term}); len(b.extensions) == 0 || b.extensions[len(b.extensions)-1] != match {
			b.extensions = append(b.extensions, match)
		}
		return term.Context() != nil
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

func (b *Bindings) matchEach(over *Range, element *Term, terms []*Term) bool {
	if !b.count(over, len(terms)) {
		return false
	}
	matches := true
	for i, term := range terms {
		b.rangeOf(over).index = i + 1
		matches = b.match(element, term) && matches
	}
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
	if over := pattern.form.each; over != nil && !term.isWild() {
		if pattern.form.nesting == flat {
			b.count(over, len(term.args))
		}
		return
	}
	for i, arg := range pattern.args {
		b.countRanges(arg, term.Arg(i))
	}
}
