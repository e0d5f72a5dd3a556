package system

// This file finds the series of a rule: the metavariables that `t1, ..., tn` and `for each i` run over.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
)

// A segment is one element of a sequence or, if it has a range, the first of a series of them.
type segment struct {
	term *derive.Term
	over *Range
}

// findSeries returns the cells with `first ... last` as one, and with the range of each that is repeated.
func (c *compiler) findSeries(conclusion *derive.Term, cells []cell) []cell {
	c.findIn(conclusion, c.rule.Written.Conclusion)
	var folded []cell
	for i := 0; i < len(cells); i++ {
		next := cells[i]
		if i+2 < len(cells) && cells[i+1].term == grammar.Dots {
			next.over, next.index, i = c.rangeBetween(next.term, cells[i+2].term, next.at), "1", i+2
		}
		if next.term == grammar.Dots {
			c.misplacedDots(next.at)
		}
		c.findIn(next.term, next.at)
		folded = append(folded, next)
	}
	for range folded { // a series that one premise brings in may give the next its range
		for i := range folded {
			if folded[i].index != "" && folded[i].index != "1" {
				c.spreadRange(&folded[i])
			}
		}
	}
	for _, cell := range folded {
		if cell.index != "" && cell.index != "1" && cell.over == nil {
			c.Error(cell.at, derive.Say("nothing says how far `{0}` goes: no metavariable with that index is in a sequence such as `t1, ..., tn`",
				"nada indica hasta dónde llega `{0}`: ninguna metavariable con ese índice está en una secuencia como `t1, ..., tn`", derive.Verbatim(cell.index)))
		}
	}
	return folded
}

func (c *compiler) findIn(t *derive.Term, at source.Span) {
	switch {
	case c.operationOf(t) == grammar.Extend:
		base, entries := c.entriesOf(t)
		c.segments(entries, at)
		for _, part := range append(entries, base) {
			c.findIn(part, at)
		}
		return
	case t.Form().IsList():
		c.segments(t.Args(), at)
	}
	for _, part := range t.Args() {
		c.findIn(part, at)
	}
}

func (c *compiler) operationOf(t *derive.Term) grammar.Operation {
	if p := c.ProductionOf(t); p != nil {
		return p.Operation
	}
	return grammar.NoOperation
}

// entriesOf returns the context that a pattern starts from, and the entries that it adds.
func (c *compiler) entriesOf(t *derive.Term) (base *derive.Term, entries []*derive.Term) {
	for ; c.operationOf(t) == grammar.Extend; t = t.Arg(0) {
		entries = append(entries, t.Arg(1))
	}
	slices.Reverse(entries)
	return t, entries
}

func (c *compiler) segments(elements []*derive.Term, at source.Span) []segment {
	var segments []segment
	for i := 0; i < len(elements); i++ {
		next := segment{term: elements[i]}
		if i+2 < len(elements) && elements[i+1] == grammar.Dots && next.term != grammar.Dots {
			next.over, i = c.rangeBetween(next.term, elements[i+2], at), i+2
		}
		if next.term == grammar.Dots {
			c.misplacedDots(at)
			return nil
		}
		segments = append(segments, next)
	}
	return segments
}

func (c *compiler) misplacedDots(at source.Span) {
	c.Error(at, derive.Say("`...` stands between a first and a last that differ only in their index, as in `t1, ..., tn`",
		"`...` va entre un primero y un último que solo difieren en su índice, como en `t1, ..., tn`"))
}

// rangeBetween notes the series that two elements are the ends of. It returns nil after reporting a mistake.
func (c *compiler) rangeBetween(first, last *derive.Term, at source.Span) *Range {
	var length string
	var stems []string
	var areEnds func(first, last *derive.Term) bool
	areEnds = func(first, last *derive.Term) bool {
		a, isMetavariable := c.MetavariableOf(first)
		b, _ := c.MetavariableOf(last)
		if isMetavariable && a.Stem == b.Stem && a.Subscript == "1" && b.HasLetter() && (length == "" || length == b.Subscript) {
			length, stems = b.Subscript, append(stems, a.Stem)
			return true
		}
		return first != grammar.Dots && first.Is(last.Form()) && first.Text() == last.Text() && slices.EqualFunc(first.Args(), last.Args(), areEnds)
	}
	if !areEnds(first, last) || length == "" {
		c.misplacedDots(at)
		return nil
	}
	if c.ranges[length] == nil {
		c.ranges[length] = &Range{Slot: len(c.ranges), shown: derive.NewRange("i", length)}
	}
	for _, stem := range stems {
		if known := c.series[stem]; known != nil && known != c.ranges[length] {
			c.Error(at, derive.Say("the series of `{0}` has two lengths; give one of them another letter or a prime", "la serie de `{0}` tiene dos longitudes; dale a una otra letra o una prima", derive.Verbatim(stem)))
		}
		c.series[stem] = c.ranges[length]
	}
	return c.ranges[length]
}

// spreadRange gives a cell the range of a series in it, and makes a series of each other metavariable with its index.
func (c *compiler) spreadRange(cell *cell) {
	var stems []string
	cell.term.Walk(func(t *derive.Term) bool {
		if m, _ := c.MetavariableOf(t); m.Subscript == cell.index {
			stems, cell.over = append(stems, m.Stem), cmp.Or(cell.over, c.series[m.Stem])
		}
		return true
	})
	for _, stem := range stems {
		c.series[stem] = cmp.Or(c.series[stem], cell.over)
	}
}

// A chosenIndex is a letter such as the j of `t.lj : Tj`, which stands for some one index of a range.
type chosenIndex struct {
	letter string
	over   *Range
	at     source.Span
	// The members at that index, beside their series. A name comes first, so that it says which index is meant.
	members, series []*Variable
}

func (c *compiler) choose(m grammar.Metavariable, at source.Span, member, series *Variable) {
	i := slices.IndexFunc(c.chosen, func(index chosenIndex) bool { return index.letter == m.Subscript && index.over == series.Over })
	if i < 0 {
		i, c.chosen = len(c.chosen), append(c.chosen, chosenIndex{letter: m.Subscript, over: series.Over, at: at})
	}
	if index := &c.chosen[i]; !slices.Contains(index.members, member) {
		place := len(index.members)
		if member.Sort.Kind == grammar.Name {
			place = 0
		}
		index.members, index.series = slices.Insert(index.members, place, member), slices.Insert(index.series, place, series)
	}
}

// choice returns the side condition that the members at a chosen index are, together, one row of their series.
func (c *compiler) choice(index chosenIndex) *Step {
	var members, series []*Pattern
	for i := range index.members {
		members, series = append(members, standingFor(index.members[i], nil)), append(series, standingFor(index.series[i], nil))
	}
	row := compound(c.CommaList(), series...)
	row.Over = index.over
	step := &Step{Operation: grammar.In, Operands: []*Pattern{compound(c.CommaList(), members...), sequence(c.CommaList(), row)}, At: index.at}
	step.Shown = c.forVerifier(step, derive.Formula("{0} ∈ {{1}}", members[0].Shown, index.over.shown.Each(c.CommaList(), series[0].Shown)))
	step.Shown.Routine = true
	return step
}
