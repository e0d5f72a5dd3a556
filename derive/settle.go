package derive

// This file finishes a match. Some patterns cannot be laid over a term part by part: a context with
// an entry added, a computation, and a binder whose name the term has changed. They wait until the
// rest of the rule has bound their metavariables, and are then filled in and compared. If none is
// ready, a side condition binds more, or a context is taken apart.

import "slices"

// A waiting is a pattern that is still to be compared with its term.
type waiting struct {
	pattern, term *Term
	ranges        []rangeState // as they stood, if the pattern is under one
}

func (b *Bindings) postpone(pattern, term *Term) {
	// A repeated premise may have the same one each time, and that as long as the repetition.
	if last := len(b.waiting) - 1; last >= 0 && b.waiting[last].pattern == pattern && b.waiting[last].term == term && pattern.form == extension {
		return
	}
	next := waiting{pattern: pattern, term: term}
	if slices.ContainsFunc(b.ranges, func(state rangeState) bool { return state.over != nil }) {
		next.ranges = slices.Clone(b.ranges)
	}
	b.waiting = append(b.waiting, next)
}

// resume puts each range back at the index that it had when a pattern was postponed.
func (b *Bindings) resume(w waiting) {
	for _, state := range w.ranges {
		b.rangeOf(state.over).index = state.index
	}
}

func (in *instance) settle(rule *Rule) {
	var unready []waiting
	for {
		pending := append(unready, in.waiting...) //nolint:gocritic // unready is emptied next
		unready, in.waiting = nil, nil
		for _, w := range pending {
			if in.resume(w); in.Has(w.pattern) {
				in.compare(rule, w)
			} else {
				unready = append(unready, w)
			}
		}
		if !slices.ContainsFunc(rule.Conditions, in.bindBy) && !slices.ContainsFunc(unready, in.takeApart) {
			break
		}
	}
	for _, w := range unready {
		if in.resume(w); in.excusesUnbound {
			in.compare(rule, w)
		} else {
			in.refuse(shapeFlaw(rule, in.instantiate(w.pattern, keepUnbound), w.term))
		}
	}
}

func (in *instance) compare(rule *Rule, w waiting) {
	switch needed := in.instantiate(w.pattern, unknownIfUnbound); {
	case Fits(needed, w.term):
	case w.pattern.buildsContext():
		in.refuse(contextFlaw(rule, needed, w.term))
	default:
		in.refuse(shapeFlaw(rule, needed, w.term))
	}
}

// Has reports whether each metavariable of a pattern has a value.
func (b *Bindings) Has(pattern *Term) bool {
	switch form := pattern.form; {
	case form.variable != nil:
		return b.valueAt(b.slotOf(form.variable)) != nil
	case form.each != nil:
		return b.rangeOf(form.each).isCounted && b.forEach(form.each, func() bool { return b.Has(pattern.args[1]) })
	}
	return !slices.ContainsFunc(pattern.args, func(arg *Term) bool { return !b.Has(arg) })
}

// forEach reports whether a test is true at each index of a range, or once if that is nil.
func (b *Bindings) forEach(over *Range, test func() bool) bool {
	if over == nil {
		return test()
	}
	for i := range b.rangeOf(over).count {
		if b.rangeOf(over).index = i + 1; !test() {
			return false
		}
	}
	return true
}

// bindBy lets a side condition bind its pattern, and reports whether that bound anything.
func (b *Bindings) bindBy(condition *Condition) bool {
	if condition.Binds == nil {
		return false
	}
	before := len(b.values)
	b.forEach(condition.For, func() bool {
		if b.Has(condition.Binds) {
			return true
		}
		b.usesUnbound = false
		if candidates := condition.Among(b); len(candidates) > 0 && !b.usesUnbound {
			b.match(condition.Binds, candidates[b.choices.Pick(len(candidates))]) // if it does not, the condition will not hold
		}
		return true
	})
	return len(b.values) > before
}

// takeApart binds what it can of a pattern for a context, and reports whether that changed anything. The whole
// is still compared afterwards, so no way of taking it apart can let a wrong context pass.
func (in *instance) takeApart(w waiting) bool {
	context := w.term.Context()
	if !w.pattern.buildsContext() || context == nil || slices.ContainsFunc(in.takenApart, w.isSame) {
		return false
	}
	in.takenApart = append(in.takenApart, w)
	in.resume(w)
	in.splitAs(w.pattern, context)
	return true
}

func (w waiting) isSame(other waiting) bool {
	return w.pattern == other.pattern && w.term == other.term
}

func (in *instance) splitAs(pattern *Term, context *Context) {
	switch {
	case in.Has(pattern):
	case pattern.form.variable != nil:
		in.match(pattern, context.Term())
	case pattern.form == junction:
		first, second := context.Halves(in.choices.Pick)
		in.splitAs(pattern.args[0], first)
		in.splitAs(pattern.args[1], second)
	case pattern.form == extension && context.entry != nil && pattern.args[1].form.each == nil:
		if rest, entry := context.Split(in.choices.Pick); entry != nil && in.match(pattern.args[1], entry) {
			in.splitAs(pattern.args[0], rest)
		}
	}
}
