package grammar

// This file reads phrases. The package comment says how.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/limit"
)

// A Text is something to read.
type Text struct {
	Span source.Span
	Mode Mode
	// ContextNamed returns the context of a sort that a word of an answer stands for, or nil.
	ContextNamed func(sort *Sort, word string) *derive.Term
}

// A Phrase is what a text was read as.
type Phrase struct {
	Term    *derive.Term
	Sort    *Sort
	HasHole bool
}

// A reading is one way to read the tokens from some place up to another.
type reading struct {
	term *derive.Term
	end  int32
	// level is that of the loosest operator on the right edge of the phrase, outside brackets. open has
	// the sorts of the phrases on that edge.
	level level
	open  uint64
	doubt *doubt // the first part of it that has two readings
}

// A memo is the readings of a sort at one place.
type memo struct {
	sort     *Sort
	least    level
	readings []reading
	next     *memo
}

type parser struct {
	*Grammar
	Text
	tokens  []token
	memos   []*memo // by token
	depth   int
	effort  int // that is left
	doubted *doubt
	expectations
}

// Parse reads a text as the first of some sorts that all of it is a phrase of. The error is a
// [*SyntaxError], or else names a limit.
func (g *Grammar) Parse(text Text, sorts ...*Sort) (phrase Phrase, err error) {
	const leastEffort, effortPerToken = 200_000, 50
	limitError := limit.Catch(func() {
		p := &parser{Grammar: g, Text: text, tokens: g.tokens(text.Span, text.Mode)}
		p.memos, p.effort = make([]*memo, len(p.tokens)), leastEffort+effortPerToken*len(p.tokens)
		phrase, err = p.whole(sorts)
	})
	if limitError != nil {
		return phrase, limitError
	}
	return phrase, err
}

func (p *parser) whole(sorts []*Sort) (Phrase, error) {
	end := int32(len(p.tokens) - 1)
	for _, sort := range sorts {
		var whole []reading
		for _, r := range p.hole(&item{sort: sort}, 0) {
			if r.end == end {
				whole = p.merge(whole, 0, reading{term: r.term, end: end, doubt: r.doubt})
			} else {
				p.expect(r.end, expectation{isEnd: true})
			}
		}
		switch {
		case p.effort < 0 && p.doubted != nil:
			return Phrase{}, p.ambiguity(p.doubted)
		case p.effort < 0:
			return Phrase{}, derive.Say("the text has too many partial readings for this grammar to try them all", "el texto tiene demasiadas lecturas parciales para que esta gramática las pruebe todas")
		case whole == nil:
			continue
		case whole[0].doubt != nil:
			return Phrase{}, p.ambiguity(whole[0].doubt)
		}
		isHole := func(t token) bool { return t.class == wild && p.text(t) == hole }
		return Phrase{whole[0].term, sort, slices.ContainsFunc(p.tokens, isHole)}, nil
	}
	return Phrase{}, p.unexpected()
}

func (p *parser) text(t token) string { return p.Span.File().Text()[t.start:t.end] }

// span returns the place of the tokens from one index up to another.
func (p *parser) span(from, to int32) source.Span {
	start := int(p.tokens[from].start)
	if to <= from {
		return p.Span.File().Span(start, start)
	}
	return p.Span.File().Span(start, int(p.tokens[to-1].end))
}

func (p *parser) isAt(t *terminal, at int32) bool {
	if next := p.tokens[at]; next.class == number {
		return p.text(next) == t.typed
	}
	return slices.Contains(t.classes, p.tokens[at].class)
}

// hole returns the readings of the phrase for an item.
func (p *parser) hole(it *item, at int32) []reading {
	sort := it.sort.Root()
	switch {
	case it.isMetavariable:
		return p.standIn(sort, at)
	case it.isArgument && (p.isNegative(at) || sort.prefixAndInfix.has(p.tokens[at].class)):
		return nil
	}
	readings := p.phrase(sort, it.least, at)
	if it.sort.Kind != Subsort || p.Mode.hasMetavariables() {
		return readings
	}
	return slices.DeleteFunc(slices.Clone(readings), func(r reading) bool {
		isOther := !p.Admits(it.sort, r.term, nil)
		if isOther {
			p.expectInstead(at, r.end, it.sort)
		}
		return isOther
	})
}

func (p *parser) phrase(sort *Sort, least level, at int32) []reading {
	for m := p.memos[at]; m != nil; m = m.next {
		if m.sort == sort && m.least == least {
			return m.readings
		}
	}
	p.descend(at, 1)
	readings := p.standIn(sort, at)
	switch sort.Kind {
	case Name, Integer:
		readings = p.atom(sort, at, readings)
	case Sequence:
		readings = p.sequence(sort, at)
	default:
		before := p.expectations
		for _, production := range p.candidates(sort, sort.starts, at) {
			if !production.isOperator() && (!production.negates || !p.isNegative(at)) {
				readings = p.finish(production, 0, at, reading{end: at}, nil, readings)
			}
		}
		p.expectSort(before, at, sort)
		readings = p.withOperators(sort, least, at, readings)
	}
	p.depth--
	p.memos[at] = &memo{sort, least, readings, p.memos[at]}
	return readings
}

func (p *parser) descend(at int32, levels int) {
	if p.depth += levels; p.depth > limit.Nesting {
		limit.TooDeep(p.span(at, at))
	}
}

// candidates uses no table in a rule, which is short, and has productions that the tables lack.
func (p *parser) candidates(sort *Sort, table [][]*Production, at int32) []*Production {
	if p.Mode.hasMetavariables() {
		return sort.Productions
	}
	return table[p.tokens[at].class]
}

// withOperators adds the readings that go on from some others with an operator. It takes the shortest
// first, so that two readings of one stretch are merged before either is used.
func (p *parser) withOperators(sort *Sort, least level, start int32, readings []reading) []reading {
	kept, depth := 0, p.depth
	for kept < len(readings) {
		for i := kept + 1; i < len(readings); i++ {
			if readings[i].end < readings[kept].end {
				readings[i], readings[kept] = readings[kept], readings[i]
			}
		}
		operand, before := readings[kept], len(readings)
		for _, production := range p.candidates(sort, sort.continues, operand.end) {
			if production.isOperator() && production.level >= least && operand.level >= production.leftLeast && p.takesOnLeft(production, operand, start) {
				expected := p.expectations
				readings = p.finish(production, 1, start, operand, append(make([]*derive.Term, 0, len(production.Holes)), operand.term), readings)
				p.forgetOperator(expected, operand.end)
			}
		}
		if len(readings) > before && sort.Kind == Plain {
			p.descend(operand.end, 1) // the term is one level deeper, though the parser is not
		}
		if len(readings) > before && !p.mayEndAt(sort, least, operand.end) {
			readings = slices.Delete(readings, kept, kept+1)
		} else {
			kept++
		}
	}
	p.depth = depth
	return readings
}

func (p *parser) takesOnLeft(production *Production, operand reading, start int32) bool {
	wanted := production.items[0].sort
	return operand.end > start && (wanted.Kind != Subsort || p.Mode.hasMetavariables() || p.Admits(wanted, operand.term, nil))
}

// mayEndAt reports whether anything but an operator of this very phrase could use the next token.
func (p *parser) mayEndAt(sort *Sort, least level, at int32) bool {
	next := p.tokens[at].class
	return p.Mode.hasMetavariables() || sort.follow.has(next) || sort.loosestAt[next] < least
}

// finish reads the items of a production from one of them on, and merges each reading of it into others.
func (p *parser) finish(production *Production, from int, start int32, sofar reading, args []*derive.Term, others []reading) []reading {
	if p.effort--; p.effort < 0 {
		return others
	}
	for i := from; i < len(production.items); i++ {
		it := &production.items[i]
		if it.terminal != nil {
			if !p.isAt(it.terminal, sofar.end) {
				p.expect(sofar.end, expectation{terminal: it.terminal})
				return others
			}
			sofar.end++
			continue
		}
		readings := p.hole(it, sofar.end)
		if len(readings) == 0 {
			return others
		}
		if args == nil {
			args = make([]*derive.Term, 0, len(production.Holes))
		}
		for _, r := range readings[1:] {
			r.doubt = cmp.Or(sofar.doubt, r.doubt)
			others = p.finish(production, i+1, start, r, append(slices.Clone(args), r.term), others)
		}
		doubt := cmp.Or(sofar.doubt, readings[0].doubt)
		sofar, args = readings[0], append(args, readings[0].term)
		sofar.doubt = doubt
	}
	if production.build == nil {
		sofar.term = production.Form.NewAt(p.span(start, sofar.end), args...)
	} else if sofar.term = production.build(p, p.span(start, sofar.end), args); sofar.term == nil {
		return others
	}
	return p.merge(others, start, production.atEdge(sofar))
}

// atEdge takes a reading whose level and open sorts are still those of its last argument.
func (p *Production) atEdge(r reading) reading {
	switch last := p.last(); {
	case last == nil:
		r.level, r.open = closed, 0
	case last == p.Sort:
		r.level, r.open = min(r.level, p.level), r.open|last.bit
	case r.open&p.Sort.bit != 0:
		r.level = unbounded
	case p.included() != nil:
		r.level = closed
	default:
		r.level, r.open = closed, r.open|last.bit
	}
	return r
}

// merge adds a reading, unless another can be used in just the same places. If their terms differ, that one is in doubt.
func (p *parser) merge(readings []reading, start int32, r reading) []reading {
	p.effort -= len(readings)
	for i := range readings {
		if known := &readings[i]; known.end == r.end && known.level == r.level && known.open == r.open {
			if known.doubt = cmp.Or(known.doubt, r.doubt); known.doubt == nil && !derive.Fits(known.term, r.term) {
				known.doubt = &doubt{p.span(start, r.end), known.term, r.term}
				p.doubted = cmp.Or(p.doubted, known.doubt)
			}
			return readings
		}
	}
	return append(readings, r)
}
