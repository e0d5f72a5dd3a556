package derive

// Bindings say what the metavariables of a rule stand for at one node.
type Bindings struct {
	values map[slot]*Term
	order  []slot // in which the values were bound
	counts map[*Range]int
	index  map[*Range]int // the running value of each range that is being repeated
	// extensions wait until the rest of the rule has bound their metavariables.
	extensions []extensionMatch
	// consulted holds what a side condition has looked at.
	consulted []*Term
}

type slot struct {
	family *variable
	index  int
}

type extensionMatch struct {
	pattern, term *Term
}

func newBindings() *Bindings {
	return &Bindings{values: map[slot]*Term{}, counts: map[*Range]int{}, index: map[*Range]int{}}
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
		if value := b.values[b.slotOf(form.variable)]; value != nil {
			return value
		}
		return unbound(pattern)
	case form.each != nil:
		count, known := b.counts[form.each]
		if !known {
			return unbound(pattern)
		}
		elements := make([]*Term, count)
		for i := range elements {
			b.index[form.each] = i + 1
			elements[i] = b.instantiate(pattern.args[1], unbound)
		}
		if form.nesting == flat {
			return pattern.args[0].form.New(elements...)
		}
		if form.nesting == productWith || count == 0 {
			elements = append(elements, b.instantiate(pattern.args[3], unbound))
		}
		return Nest(pattern.args[2].form, elements)
	case form == extension:
		context, entry := b.instantiate(pattern.args[0], unbound).Context(), b.instantiate(pattern.args[1], unbound)
		switch {
		case context == nil:
			return unbound(pattern)
		case pattern.args[1].form.each != nil:
			return context.Declare(entry.args...).Term()
		}
		return context.Extend(entry).Term()
	}
	return pattern.Map(func(arg *Term) *Term { return b.instantiate(arg, unbound) })
}

func (b *Bindings) slotOf(v *variable) slot {
	index := -1
	switch v.member {
	case alone:
	case current:
		index = b.index[v.over]
	case previous:
		index = b.index[v.over] - 1
	case zeroth:
		index = 0
	case final:
		index = b.counts[v.over]
	}
	return slot{v.family, index}
}

// match reports whether term is an instance of pattern, and binds what is still unbound.
// It goes on after a mismatch, so that a view can show as much of a wrong step as there is.
func (b *Bindings) match(pattern, term *Term) bool {
	switch form := pattern.form; {
	case term.isWild():
		return true
	case form.variable != nil:
		at := b.slotOf(form.variable)
		if bound := b.values[at]; bound != nil {
			return Fits(bound, term)
		}
		b.values[at], b.order = term, append(b.order, at)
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
	if count, known := b.counts[over]; known && count != len(terms) {
		return false
	}
	b.counts[over] = len(terms)
	matches := true
	for i, term := range terms {
		b.index[over] = i + 1
		matches = b.match(element, term) && matches
	}
	return matches
}

func (b *Bindings) matchProduct(pattern, term *Term) bool {
	over, element, pair, matches := pattern.form.each, pattern.args[1], pattern.args[2].form, true
	for i := range b.counts[over] {
		if b.index[over] = i + 1; pattern.form.nesting == product && i+1 == b.counts[over] {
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
		if _, known := b.counts[over]; !known && pattern.form.nesting == flat {
			b.counts[over] = len(term.args)
		}
		return
	}
	for i, arg := range pattern.args {
		b.countRanges(arg, term.Arg(i))
	}
}
