package grammar

// This file reads the phrases that no production spells out: metavariables, holes, atoms and sequences.

import (
	"cmp"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
)

// standIn reads one token that stands for a whole phrase: a hole, a metavariable or the name of a context.
func (p *parser) standIn(sort *Sort, at int32) []reading {
	next := p.tokens[at]
	var term *derive.Term
	switch {
	case next.class == wild && (!p.Mode.hasMetavariables() || p.text(next) == hole):
		term = derive.Unknown
	case next.class == wild:
		if m, _ := p.metavariable(p.text(next)); sort.Includes(m.Sort) {
			term = metavariableForm.AtomAt(p.span(at, at+1), p.text(next))
		}
	case sort.Kind == Context && (next.class == lowerName || next.class == upperName):
		term = p.contextNamed(sort, p.text(next))
	}
	if term == nil {
		return nil
	}
	return []reading{{term: term, end: at + 1, level: closed}}
}

func (p *parser) contextNamed(sort *Sort, word string) *derive.Term {
	if p.ContextNamed == nil || !isWord(word) {
		return nil
	}
	return p.ContextNamed(sort, word)
}

func (p *parser) isNegative(at int32) bool {
	next := p.tokens[at]
	return next.class >= firstSpelling && p.text(next) == "-" && p.tokens[at+1].class == number && p.tokens[at+1].start == next.end
}

func (p *parser) atom(sort *Sort, at int32, readings []reading) []reading {
	natural := func(at int32) *derive.Term {
		return p.natural.AtomAt(p.span(at, at+1), cmp.Or(strings.TrimLeft(p.text(p.tokens[at]), "0"), "0"))
	}
	r := reading{end: at + 1, level: closed}
	switch next := p.tokens[at]; {
	case sort.Kind == Name && next.class != wild && sort.first.has(next.class) && p.Mode != InRule:
		r.term = sort.Form.AtomAt(p.span(at, at+1), p.text(next))
	case sort.Kind == Integer && next.class == number:
		r.term = natural(at)
	case sort.isSigned && p.isNegative(at):
		if r.term, r.end = natural(at+1), at+2; r.term.Text() != "0" {
			r.term = p.negative.NewAt(p.span(at, r.end), r.term)
		}
	default:
		p.expect(at, expectation{sort: sort})
		return readings
	}
	return append(readings, r)
}

// A chain is the elements of a sequence so far, the last first.
type chain struct {
	reading
	before *chain
	length int
}

func (p *parser) sequence(sort *Sort, start int32) (readings []reading) {
	for pending := []*chain{{reading: reading{end: start}}}; len(pending) > 0 && p.effort >= 0; pending = pending[1:] {
		sofar, before := pending[0], len(pending)
		at, goesOn := sofar.end, true
		if sofar.length > 0 && sort.separator != nil {
			if goesOn, at = p.isAt(sort.separator, at), at+1; !goesOn {
				p.expect(sofar.end, expectation{terminal: sort.separator})
			}
		}
		var next []reading
		if goesOn && p.Mode.hasMetavariables() && p.isAt(p.byText["..."], at) {
			next = []reading{{term: Dots, end: at + 1}}
		} else if goesOn {
			next = p.hole(&sort.element, at)
		}
		for _, r := range next {
			if p.effort--; r.end > at {
				r.doubt = cmp.Or(sofar.doubt, r.doubt)
				pending = append(pending, &chain{r, sofar, sofar.length + 1})
			}
		}
		if len(pending) == before || p.mayEndAt(sort, 0, sofar.end) {
			readings = p.merge(readings, start, p.listOf(sort, start, sofar))
		}
	}
	return readings
}

func (p *parser) listOf(sort *Sort, start int32, last *chain) reading {
	elements := make([]*derive.Term, last.length)
	for link := last; link.length > 0; link = link.before {
		elements[link.length-1] = link.term
	}
	p.effort -= last.length
	return reading{term: sort.Form.NewAt(p.span(start, last.end), elements...), end: last.end, level: closed, doubt: last.doubt}
}

// extended makes a context in a program, and a pattern for one in a rule.
func (p *parser) extended(at source.Span, context, entry *derive.Term) *derive.Term {
	switch {
	case p.Mode.hasMetavariables():
		return extensionForm.NewAt(at, context, entry)
	case context.Context() == nil:
		return derive.Unknown
	}
	return context.Context().Extend(entry).Term()
}
