package system

// This file makes patterns of the phrases of a rule.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/mistake"
)

// A place says which series a phrase is repeated over, and the subscript of their current members.
type place struct {
	over  *Range
	index string
}

// A name tells the metavariables of a rule apart.
type name struct {
	stem, subscript string
	isSeries        bool
}

// pattern takes the sort of the phrase's place, which is nil if it could be any.
func (c *compiler) pattern(t *derive.Term, sort *grammar.Sort, at place) *Pattern {
	if m, isMetavariable := c.MetavariableOf(t); isMetavariable {
		return standingFor(c.variable(m, t.Span(), at), sort)
	}
	switch operation := c.operationOf(t); {
	case operation == grammar.Extend || operation == grammar.Join:
		return c.context(t, sort, at)
	case operation != grammar.NoOperation:
		return c.call(t, at)
	case t.Form().IsList():
		list := sequence(t.Form(), c.segmentPatterns(t.Args(), c.SortOfPart(t, 0), at)...)
		list.IsUnordered = c.ProductionOf(t).Sort.IsUnordered()
		return list
	case t.Context() != nil:
		return constant(t)
	case len(t.Args()) == 0:
		return constant(t.At(source.Span{})) // its place in the rules file is none in a program
	}
	parts := make([]*Pattern, len(t.Args()))
	for i, arg := range t.Args() {
		parts[i] = c.pattern(arg, c.SortOfPart(t, i), at)
	}
	return compound(t.Form(), parts...)
}

func (c *compiler) variable(m grammar.Metavariable, use source.Span, at place) *Variable {
	own, over := name{stem: m.Stem, subscript: m.Subscript}, c.series[m.Stem]
	series := name{stem: m.Stem, isSeries: true}
	var variable *Variable
	switch {
	case over != nil && over == at.over && m.Subscript == at.index:
		variable = c.declared(series, m, over)
	case over != nil && (m.Subscript == "1" || c.ranges[m.Subscript] != nil):
		c.Error(use, derive.Say("`{0}` is an end of a series, which may be empty, so it cannot stand alone", "`{0}` es un extremo de una serie, que puede estar vacía, así que no puede ir solo", mistake.Text(use))).Hint =
			derive.Say("give this one another name, such as `{0}0`", "dale a este otro nombre, como `{0}0`", derive.Verbatim(m.Stem))
		variable = c.declared(own, m, nil)
	case over != nil && m.HasLetter():
		variable = c.declared(own, m, nil)
		whole := c.declared(series, m, over)
		whole.uses, variable.isIgnored = append(whole.uses, use), true
		c.choose(m, use, variable, whole)
	default:
		variable = c.declared(own, m, nil)
	}
	variable.uses, variable.isIgnored = append(variable.uses, use), variable.isIgnored || m.IsIgnored
	return variable
}

func (c *compiler) declared(key name, m grammar.Metavariable, over *Range) *Variable {
	if c.variables[key] == nil {
		c.variables[key] = c.newVariable(m.Sort, m.Token())
		c.variables[key].Over = over
	}
	return c.variables[key]
}

func (c *compiler) newVariable(sort *grammar.Sort, token derive.Token) *Variable {
	variable := &Variable{Slot: c.rule.Slots, Sort: sort, Shown: c.OfSort(sort, token)}
	c.rule.Slots, c.rule.variables = c.rule.Slots+1, append(c.rule.variables, variable)
	return variable
}

// OfSort returns a metavariable that stands only for the phrases of a sort.
func (s *System) OfSort(sort *grammar.Sort, name derive.Token) *derive.Term {
	return derive.VarOf(name, func(t *derive.Term) bool { return s.Admits(sort, t, nil) })
}

func standingFor(variable *Variable, place *grammar.Sort) *Pattern {
	term := variable.Shown
	if variable.Over != nil {
		term = variable.Over.shown.At(term)
	}
	return &Pattern{Shape: Metavariable, Variable: variable, NeedsCheck: place != variable.Sort, Term: term, Shown: term}
}

func constant(t *derive.Term) *Pattern { return &Pattern{Shape: Constant, Term: t, Shown: t} }

func isConstant(p *Pattern) bool { return p.Shape == Constant && p.Over == nil }

// terms returns those of some patterns for the verifier, and as they are shown. A series becomes a list of a form.
func terms(parts []*Pattern, list *derive.Form) (computing, shown []*derive.Term) {
	for _, part := range parts {
		if part.Over == nil {
			computing, shown = append(computing, part.Term), append(shown, part.Shown)
		} else {
			computing, shown = append(computing, part.Over.shown.Each(list, part.Term)), append(shown, part.Over.shown.Each(list, part.Shown))
		}
	}
	return computing, shown
}

func compound(form *derive.Form, parts ...*Pattern) *Pattern {
	computing, shown := terms(parts, nil)
	if !slices.ContainsFunc(parts, func(part *Pattern) bool { return !isConstant(part) }) {
		return constant(form.New(shown...))
	}
	return &Pattern{Shape: Compound, Form: form, Parts: parts, Term: form.New(computing...), Shown: form.New(shown...)}
}

func sequence(list *derive.Form, segments ...*Pattern) *Pattern {
	computing, shown := terms(segments, list)
	p := &Pattern{Shape: Sequence, Form: list, Parts: segments}
	switch {
	case !slices.ContainsFunc(segments, func(segment *Pattern) bool { return segment.Over != nil }):
		p.Term, p.Shown = list.New(computing...), list.New(shown...)
	case len(segments) == 1:
		p.Term, p.Shown = computing[0], shown[0]
	default:
		p.Term, p.Shown = derive.Spliced(list, computing...), derive.Spliced(list, shown...)
	}
	return p
}

func (c *compiler) segmentPatterns(elements []*derive.Term, sort *grammar.Sort, at place) []*Pattern {
	var patterns []*Pattern
	for _, segment := range c.segments(elements, source.Span{}) {
		inner := at
		if segment.over != nil {
			inner = place{segment.over, "1"}
		}
		pattern := c.pattern(segment.term, sort, inner)
		pattern.Over = segment.over
		patterns = append(patterns, pattern)
	}
	return patterns
}

// context puts the entries of a set or a multiset after its metavariables, so that `A, Δ` is matched as `Δ, A`
// is, by choosing an entry and not a subset.
func (c *compiler) context(t *derive.Term, sort *grammar.Sort, at place) *Pattern {
	base, entries := c.entriesOf(t)
	var whole *Pattern
	if c.operationOf(base) == grammar.Join {
		first, second := c.context(base.Arg(0), sort, at), c.pattern(base.Arg(1), sort, at)
		whole = joined(first, second)
	} else {
		whole = c.pattern(base, sort, at)
	}
	for _, entry := range c.segmentPatterns(entries, nil, at) {
		whole = c.extended(whole, entry)
	}
	return whole
}

func (c *compiler) extended(context, entry *Pattern) *Pattern {
	computing, shown := terms([]*Pattern{entry}, c.CommaList())
	return extension(context, entry, computing[0], shown[0])
}

func extension(context, entry *Pattern, computing, shown *derive.Term) *Pattern {
	return &Pattern{Shape: Extension, Parts: []*Pattern{context, entry}, Term: derive.Extended(context.Term, computing), Shown: derive.Extended(context.Shown, shown)}
}

func joined(first, second *Pattern) *Pattern {
	hasOrder := second.Variable.Sort.Kind != grammar.Context || second.Variable.Sort.Empty.Discipline() <= derive.List
	switch {
	case first.Shape == Constant:
		return second
	case first.Shape == Extension && !hasOrder:
		return extension(joined(first.Parts[0], second), first.Parts[1], first.Term.Arg(1), first.Shown.Arg(1))
	}
	return &Pattern{Shape: Junction, Parts: []*Pattern{first, second}, Term: derive.Joined(first.Term, second.Term), Shown: derive.Joined(first.Shown, second.Shown)}
}

// operands returns the patterns for those of an operation in their own order, and the operation as it is shown.
func (c *compiler) operands(t *derive.Term, at place) (operands, written []*Pattern, shown *derive.Term) {
	for _, arg := range t.Args() {
		written = append(written, c.pattern(arg, nil, at))
	}
	for _, index := range c.ProductionOf(t).Order {
		operands = append(operands, written[index])
	}
	_, args := terms(written, nil)
	return operands, written, t.Form().New(args...)
}

func (c *compiler) call(t *derive.Term, at place) *Pattern {
	production, calculator := c.ProductionOf(t), Calculator{Grammar: c.Grammar}
	operands, written, shown := c.operands(t, at)
	computing, _ := terms(written, nil)
	form := t.Form().Computing(func(args []*derive.Term) *derive.Term {
		ordered := make([]*derive.Term, len(args))
		for i, index := range production.Order {
			ordered[i] = args[index]
		}
		return calculator.Compute(production.Operation, ordered)
	})
	return &Pattern{Shape: Call, Operation: production.Operation, Parts: operands, Term: form.New(computing...), Shown: shown}
}
