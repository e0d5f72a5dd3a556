package grammar

// This file words why a text has no reading, or has two.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/rulefile/internal/mistake"
)

// A SyntaxError says that a text has no reading, or more than one.
type SyntaxError struct {
	*derive.Failure
}

func (e *SyntaxError) Error() string { return e.Message.Error() }

// Unwrap returns the message, in every locale.
func (e *SyntaxError) Unwrap() error { return e.Message }

func syntaxError(at source.Span, message derive.Message) *SyntaxError {
	return &SyntaxError{Failure: &derive.Failure{Kind: derive.SyntaxError, Message: message, Found: derive.Mark{Span: at}}}
}

// An expectation is something that would have let the parser go on.
type expectation struct {
	terminal *terminal
	sort     *Sort
	isEnd    bool
}

// expectations are those at the furthest token that the parser came to.
type expectations struct {
	furthest int32
	expected []expectation
	// outsider is the longest phrase that was read, and was not of the subsort that its place asks for.
	outsider struct {
		start, end int32
		sort       *Sort
	}
}

func (p *parser) expect(at int32, what expectation) {
	if at > p.furthest {
		p.furthest, p.expected = at, p.expected[:0]
	}
	if at == p.furthest && !slices.Contains(p.expected, what) {
		p.expected = append(p.expected, what)
	}
}

// forgetOperator drops what has been expected at a token since an earlier moment. That a phrase could
// go on with an operator is seldom what its writer needs to hear.
func (p *parser) forgetOperator(earlier expectations, at int32) {
	switch {
	case p.furthest != at:
	case earlier.furthest == at:
		p.expected = p.expected[:len(earlier.expected)]
	default:
		p.expected = p.expected[:0]
	}
}

// expectSort puts a sort in the place of the many tokens that it could start with.
func (p *parser) expectSort(earlier expectations, at int32, sort *Sort) {
	if p.forgetOperator(earlier, at); !sort.canBeEmpty {
		p.expect(at, expectation{sort: sort})
	}
}

func (p *parser) expectInstead(start, end int32, sort *Sort) {
	if end >= p.outsider.end {
		p.outsider.start, p.outsider.end, p.outsider.sort = start, end, sort
	}
}

func (p *parser) unexpected() *SyntaxError {
	if o := p.outsider; o.sort != nil && o.end >= p.furthest {
		at := p.span(o.start, o.end)
		return syntaxError(at, derive.Say("expected {0} here, and `{1}` is not one", "se esperaba {0} aquí, y `{1}` no lo es", o.sort.Described(), mistake.Text(at)))
	}
	next, at := p.tokens[p.furthest], p.span(p.furthest, p.furthest+1)
	word, wanted := mistake.Text(at), p.wanted()
	switch {
	case next.class == stray && !p.Mode.hasMetavariables() && p.opensComment(at.Text()):
		return syntaxError(at.Before(), derive.Say("this comment is never closed", "este comentario nunca se cierra"))
	case next.class == stray:
		err := syntaxError(at, derive.Say("the grammar has no sign `{0}`", "la gramática no tiene el signo `{0}`", word))
		if at.Text() == "|" && p.Mode == InRule {
			err.Hint = derive.Say("in the grammar a bare `|` parts two alternatives, so write `\"|\"` there", "en la gramática un `|` suelto separa dos alternativas, así que ahí se escribe `\"|\"`")
		}
		return err
	case p.Mode == InRule && (next.class == lowerName || next.class == upperName):
		err := syntaxError(at, derive.Say("`{0}` is neither a metavariable nor a word of the grammar", "`{0}` no es una metavariable ni una palabra de la gramática", word))
		err.Hint = p.meant(at.Text())
		return err
	case next.class == endOfText:
		return syntaxError(at, derive.Say("expected {0}, but the text ends here", "se esperaba {0}, pero el texto termina aquí", wanted))
	}
	err := syntaxError(at, derive.Say("expected {0}, but found `{1}`", "se esperaba {0}, pero hay `{1}`", wanted, word))
	if m, isMetavariable := p.metavariable(at.Text()); isMetavariable && next.class == wild {
		err.Hint = p.ofAnotherSort(m, word)
	}
	return err
}

func (p *parser) ofAnotherSort(m Metavariable, word derive.Verbatim) derive.Message {
	for _, what := range p.expected {
		if what.isEnd && p.Mode == InRule {
			return derive.Say("put three spaces or a new line between two premises", "separa dos premisas con tres espacios o un salto de línea")
		}
	}
	return derive.Say("`{0}` stands for {1}; a sort whose phrases are also those of another is declared `within` it",
		"`{0}` representa {1}; una categoría cuyas frases también son de otra se declara `within` de ella", word, m.Sort.Described())
}

func (p *parser) meant(word string) derive.Message {
	var words, roots []string
	for _, t := range p.terminals {
		words = append(words, t.typed)
	}
	if nearest := suggest.Nearest(word, words); nearest != "" {
		return suggest.DidYouMean(nearest)
	}
	for root := range p.byRoot {
		roots = append(roots, root)
	}
	slices.Sort(roots)
	return derive.Say("the metavariables are {0}, with any digits or primes after them", "las metavariables son {0}, seguidas o no de dígitos o primas", derive.Names(roots))
}

func (p *parser) wanted() derive.Message {
	const most = 4
	var options []derive.Message
	for _, what := range p.expected {
		option := derive.Say("the end", "el final")
		if what.terminal != nil {
			option = derive.Say("`{0}`", "`{0}`", derive.Verbatim(what.terminal.typed))
		} else if what.sort != nil {
			option = what.sort.Described()
		}
		if !slices.ContainsFunc(options, func(known derive.Message) bool { return known.Error() == option.Error() }) && len(options) < most {
			options = append(options, option)
		}
	}
	if len(options) == 0 {
		return derive.Say("something else", "otra cosa")
	}
	wanted := options[0]
	for _, option := range options[1:] {
		wanted = derive.Say("{0} or {1}", "{0} o {1}", wanted, option)
	}
	return wanted
}

// A doubt is a stretch of text with two readings.
type doubt struct {
	at            source.Span
	first, second *derive.Term
}

func (p *parser) ambiguity(d *doubt) *SyntaxError {
	first, second := p.bracketed(d.first), p.bracketed(d.second)
	err := syntaxError(d.at, derive.Say("this can be read in two ways: `{0}` and `{1}`", "esto se puede leer de dos maneras: `{0}` y `{1}`", first, second))
	err.Hint = derive.Say("add brackets, or say `left` or `right` on the operator's line in the grammar", "agrega paréntesis, o indica `left` o `right` en la línea del operador en la gramática")
	if first.String() == second.String() {
		err.Message = p.declaredTwice(d.first, d.second)
		err.Hint = derive.Say("if one sort picks out some phrases of another, declare it `within` that one", "si una categoría distingue algunas frases de otra, declárala `within` de esa")
	}
	return err
}

// declaredTwice takes two terms that print alike, and names the sorts of the outermost parts that differ.
func (g *Grammar) declaredTwice(first, second *derive.Term) derive.Message {
	for first.Is(second.Form()) {
		i := 0
		for i < len(first.Args()) && derive.Fits(first.Arg(i), second.Arg(i)) {
			i++
		}
		if i == len(first.Args()) {
			break
		}
		first, second = first.Arg(i), second.Arg(i)
	}
	one, other := g.forms[first.Form()], g.forms[second.Form()]
	if one == nil || other == nil || one.Sort == nil || other.Sort == nil || one.Sort == other.Sort {
		return derive.Say("this can be read in two ways, since the grammar has `{0}` twice", "esto se puede leer de dos maneras, porque la gramática tiene `{0}` dos veces", first)
	}
	return derive.Say("this can be read in two ways, since both `{1}` and `{2}` have `{0}`", "esto se puede leer de dos maneras, porque tanto `{1}` como `{2}` tienen `{0}`",
		first, derive.Verbatim(one.Sort.Name), derive.Verbatim(other.Sort.Name))
}

var inBrackets = derive.NewForm("({0})")

// bracketed returns a term with brackets around each of its compound parts, as far down as anyone would read.
func (g *Grammar) bracketed(t *derive.Term) *derive.Term {
	const deepest = 4
	var bracket func(*derive.Term, int) *derive.Term
	bracket = func(t *derive.Term, depth int) *derive.Term {
		return t.Map(func(part *derive.Term) *derive.Term {
			if depth < deepest {
				part = bracket(part, depth+1)
			}
			if p := g.forms[part.Form()]; p != nil && len(p.items) > 1 && (p.isOperator() || p.last() != nil) {
				return inBrackets.New(part)
			}
			return part
		})
	}
	return bracket(t, 0)
}
