package grammar

// This file has the parts of a grammar that are written as patterns: subsorts, shorthands and numerals.

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/limit"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
)

// A meaning is what a shorthand stands for. Its pattern is nil until the whole grammar is there to read it.
type meaning struct {
	production *Production
	text       source.Span
	pattern    **derive.Term
}

func (b *builder) declareMeaning(p *Production, option outline.Option) {
	var pattern *derive.Term
	var names []string
	for _, it := range p.items {
		if it.sort != nil {
			names = append(names, it.name)
		}
	}
	b.meanings = append(b.meanings, meaning{p, option.Rest, &pattern})
	p.build = func(p *parser, at source.Span, args []*derive.Term) *derive.Term {
		if pattern == nil {
			return nil
		}
		return p.fill(pattern, at, p.Mode, func(metavariable *derive.Term) *derive.Term {
			if i := slices.Index(names, metavariable.Text()); i >= 0 {
				return args[i]
			}
			m, _ := p.MetavariableOf(metavariable)
			return m.Sort.nameNotIn(at.Text())
		})
	}
}

func (s *Sort) nameNotIn(text string) *derive.Term {
	for index := 0; ; index++ {
		if name := s.FreshName(index); !strings.Contains(text, name.Text()) {
			return name
		}
	}
}

// Fill returns the phrase that a pattern with no operations stands for, given its metavariables.
func (g *Grammar) Fill(pattern *derive.Term, at source.Span, value func(metavariable *derive.Term) *derive.Term) *derive.Term {
	return g.fill(pattern, at, InProgram, value)
}

func (g *Grammar) fill(pattern *derive.Term, at source.Span, mode Mode, value func(*derive.Term) *derive.Term) *derive.Term {
	switch {
	case pattern.Is(metavariableForm):
		return value(pattern)
	case pattern.Context() != nil || pattern.IsUnknown():
		return pattern
	}
	filled := pattern.Map(func(part *derive.Term) *derive.Term { return g.fill(part, at, mode, value) })
	if filled.Is(extensionForm) {
		return (&parser{Text: Text{Mode: mode}}).extended(at, filled.Arg(0), filled.Arg(1))
	}
	return filled.At(at)
}

// Pattern reads a pattern with no operations in it. It returns nil after reporting a mistake.
func (g *Grammar) Pattern(text source.Span, mode Mode, sort *Sort, mistakes *mistake.List) *derive.Term {
	phrase, err := g.Parse(Text{Span: text, Mode: mode}, sort)
	if err != nil {
		Report(err, text, mistakes)
		return nil
	}
	pattern := phrase.Term
	phrase.Term.Walk(func(t *derive.Term) bool {
		if p := g.forms[t.Form()]; pattern != nil && p != nil && p.Operation > Extend {
			mistakes.Error(t.Span(), derive.Say("only a rule can compute, as `{0}` does", "solo una regla puede calcular, como hace `{0}`", mistake.Text(t.Span())))
			pattern = nil
		}
		return true
	})
	return pattern
}

// Report adds the error of [Grammar.Parse] on a text to the mistakes of a file.
func Report(err error, text source.Span, mistakes *mistake.List) {
	if syntax, isSyntax := errors.AsType[*SyntaxError](err); isSyntax {
		mistakes.Add(syntax.Failure)
	} else {
		mistakes.Error(text, derive.MessageOf(err))
	}
}

func (b *builder) readPatterns() {
	b.readNumerals()
	for _, m := range b.meanings {
		pattern := b.Pattern(m.text, InRule, m.production.Sort, b.List)
		if pattern == nil {
			continue
		}
		before := b.Errors()
		var bound []string // a shorthand may bind a name of its own, as `t1; t2` does
		pattern.Walk(func(t *derive.Term) bool {
			for _, scope := range t.Form().Scopes() {
				bound = append(bound, t.Arg(scope.Binder).Text())
			}
			if t.Is(metavariableForm) && !slices.Contains(bound, t.Text()) {
				b.holeNamed(m.production, t.Span())
			} else if t == Dots {
				b.Error(m.text, derive.Say("a shorthand cannot have a sequence in what it means", "una abreviatura no puede tener una secuencia en lo que significa"))
			}
			return true
		})
		if b.Errors() == before {
			*m.pattern = pattern
		}
	}
	for _, sort := range b.Sorts {
		if sort.Kind == Subsort {
			b.readShapes(sort)
		}
	}
}

func (b *builder) readShapes(sort *Sort) {
	for _, line := range b.declared[sort].Lines {
		for _, alternative := range line.Alternatives {
			if shape := b.Pattern(alternative, InRule, sort.within, b.List); shape != nil {
				sort.shapes = append(sort.shapes, shape)
			}
		}
	}
}

// A Memory has the answers of [Grammar.Admits] for subsorts, so that a large value is looked at once.
type Memory map[question]bool

type question struct {
	sort *Sort
	term *derive.Term
}

// Admits reports whether a term is a phrase of a sort, or of any if that is nil. Its parts must be of the sorts of their holes. Memory may be nil.
func (g *Grammar) Admits(sort *Sort, t *derive.Term, memory Memory) bool {
	switch {
	case t.IsMetavariable() || sort == nil:
		return true
	case t.Context() != nil:
		owner := g.byRoot[t.Context().Letter()]
		return owner != nil && sort.includes&owner.bit != 0
	case sort.Kind != Subsort:
		return g.AdmitsForm(sort, t.Form())
	}
	answer, isKnown := memory[question{sort, t}]
	if isKnown {
		return answer
	}
	if memory == nil {
		memory = Memory{}
	}
	memory[question{sort, t}] = false // subsorts may include each other
	answer = slices.ContainsFunc(sort.shapes, func(shape *derive.Term) bool { return g.hasShape(shape, t, memory) })
	memory[question{sort, t}] = answer
	return answer
}

// AdmitsForm reports whether the terms of a form are phrases of a sort, or of the root of a subsort.
func (g *Grammar) AdmitsForm(sort *Sort, form *derive.Form) bool {
	p := g.forms[form]
	if p != nil && form == g.negative && sort.Kind == Integer {
		return sort.isSigned
	}
	return p != nil && p.owners&sort.Root().includes != 0
}

func (g *Grammar) hasShape(shape, t *derive.Term, memory Memory) bool {
	if m, isMetavariable := g.MetavariableOf(shape); isMetavariable {
		return g.Admits(m.Sort, t, memory)
	}
	switch {
	case t.IsMetavariable():
		return true
	case !t.Is(shape.Form()) || t.Text() != shape.Text():
		return false
	case slices.Contains(shape.Args(), Dots):
		return !slices.ContainsFunc(t.Args(), func(element *derive.Term) bool { return !g.hasShape(shape.Arg(0), element, memory) })
	}
	return slices.EqualFunc(shape.Args(), t.Args(), func(part, arg *derive.Term) bool { return g.hasShape(part, arg, memory) })
}

// declareNumerals lets 2 be read as `succ (succ 0)`, in the sort of the metavariable of `succ t`.
func (b *builder) declareNumerals() {
	if b.file.Numerals == nil {
		return
	}
	parts := b.parts(b.file.Numerals[1])
	i := slices.IndexFunc(parts, func(p part) bool { _, isHole := b.metavariable(p.text); return isHole })
	if i < 0 {
		b.badNumerals()
		return
	}
	m, _ := b.metavariable(parts[i].text)
	b.numerals = m.Sort.Root()
	b.add(b.numerals, []item{{sort: b.newSort("numeral", Integer)}}, b.file.Numerals[1]).build = func(p *parser, at source.Span, args []*derive.Term) *derive.Term {
		count, err := strconv.Atoi(args[0].Text())
		if p.zero == nil || !args[0].Is(p.natural) {
			return nil
		}
		if p.effort -= count / numeralsPerEffort; err != nil || count > limit.Nesting {
			limit.TooDeep(at)
		}
		term := p.zero.At(at)
		for range count {
			term = p.successor.NewAt(at, term)
		}
		return term
	}
}

// numeralsPerEffort keeps a text of many large numerals from filling the memory.
const numeralsPerEffort = 4

func (b *builder) badNumerals() {
	b.Error(b.file.Numerals[0].To(b.file.Numerals[1]), derive.Say("`numerals` takes two alternatives of one sort, as in `numerals 0, succ t`",
		"`numerals` lleva dos alternativas de una categoría, como en `numerals 0, succ t`"))
}

func (b *builder) readNumerals() {
	if b.numerals == nil {
		return
	}
	zero, next := b.Pattern(b.file.Numerals[0], InRule, b.numerals, b.List), b.Pattern(b.file.Numerals[1], InRule, b.numerals, b.List)
	switch {
	case zero == nil || next == nil:
	case len(zero.Args()) > 0 || zero.Is(metavariableForm) || len(next.Args()) != 1 || !next.Arg(0).Is(metavariableForm):
		b.badNumerals()
	default:
		b.zero, b.successor = zero, next.Form()
	}
}
