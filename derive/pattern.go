package derive

// This file builds patterns: the terms with metavariables in which rules are written.

import "strings"

// A variable is one occurrence of a metavariable. Those of a series share a family.
type variable struct {
	token  Token
	family *variable
	over   *Range
	member member
	admits func(*Term) bool // nil if it stands for any term
}

// A member says which of a series is meant.
type member uint8

const (
	alone    member = iota // x
	current                // xᵢ
	previous               // xᵢ₋₁
	zeroth                 // x₀
	final                  // xₙ
)

// Var returns a new metavariable. An underscore starts a subscript, as in "e_1".
func Var(name string) *Term {
	v := &variable{token: metavariableToken(name)}
	v.family = v
	return newForm(description{variable: v}).New()
}

// VarOf is like [Var], for a metavariable that stands only for the terms that admits is true of.
func VarOf(name Token, admits func(*Term) bool) *Term {
	v := &variable{token: name, admits: admits}
	v.family = v
	return newForm(description{variable: v}).New()
}

// Computing returns another form with the notation of f. In a pattern, a term of it stands for what
// compute makes of its arguments. That is nil if it is undefined, and nothing matches it then.
func (f *Form) Computing(compute func(args []*Term) *Term) *Form {
	return newForm(description{notation: f.notation, precedence: f.precedence, compute: compute})
}

// Spliced returns a pattern for a list of the given form that is made of some segments in a row. A
// segment is from [Range.Each], or else is a pattern for one element.
func Spliced(list *Form, segments ...*Term) *Term {
	return newForm(description{isSpliced: true}).New(append([]*Term{list.New()}, segments...)...)
}

// splicedSeries returns what stands for the elements of a pattern from [Spliced].
func splicedSeries(pattern *Term) []*Term {
	var series []*Term
	for _, segment := range pattern.args[1:] {
		if over := segment.form.each; over != nil {
			series = append(series, over.series(segment)...)
		} else {
			series = append(series, segment)
		}
	}
	return series
}

func metavariableToken(name string) Token {
	text, subscript, _ := strings.Cut(name, "_")
	return Token{Kind: Metavariable, Text: text, Subscript: subscript}
}

// A Range is an index that runs from 1 to a count, for the parts of a rule that repeat.
type Range struct {
	index, count string
}

// NewRange returns a range with the given letters, such as "i" and "n".
func NewRange(index, count string) *Range { return &Range{index, count} }

// Term returns the range as it is shown beside a repeated premise: i = 1…n.
func (r *Range) Term() *Term { return Formula("{0} = 1…{1}", Var(r.index), Var(r.count)) }

// At returns xᵢ, for a metavariable x.
func (r *Range) At(x *Term) *Term { return r.member(x, current, r.index) }

// Before returns xᵢ₋₁. With [Range.Start] and [Range.End] it threads a context.
func (r *Range) Before(x *Term) *Term { return r.member(x, previous, r.index+"-1") }

// Start returns x₀.
func (r *Range) Start(x *Term) *Term { return r.member(x, zeroth, "0") }

// End returns xₙ, which is x₀ if the range is empty.
func (r *Range) End(x *Term) *Term { return r.member(x, final, r.count) }

func (r *Range) member(x *Term, which member, subscript string) *Term {
	family := x.form.variable.family
	token := family.token
	token.Subscript = subscript
	return newForm(description{variable: &variable{token: token, family: family, over: r, member: which}}).New()
}

// Each returns a pattern for a list of the given form whose elements all match element.
func (r *Range) Each(list *Form, element *Term) *Term {
	return newForm(description{each: r}).New(list.New(), element)
}

// A nesting says how the elements of a series are put together.
type nesting uint8

const (
	flat        nesting = iota // as one list
	product                    // as pairs, grouped to the right
	productWith                // likewise, with one more term at the end
)

// Product returns a pattern for elements that are paired up from the right. One element
// stands alone, and none make the unit. It is shown as a list of the given form, and some
// other list of the conclusion must fix the count.
func (r *Range) Product(list, pair *Form, element, unit *Term) *Term {
	return newForm(description{each: r, nesting: product}).New(list.New(), element, pair.New(), unit)
}

// ProductWith is like [Range.Product], with one more pattern after the elements.
func (r *Range) ProductWith(list, pair *Form, element, last *Term) *Term {
	return newForm(description{each: r, nesting: productWith}).New(list.New(), element, pair.New(), last)
}

// series returns what stands for the elements of a pattern: the first, dots and the last.
func (r *Range) series(pattern *Term) []*Term {
	series := []*Term{r.withSubscript(pattern.args[1], "1"), Elided, r.withSubscript(pattern.args[1], r.count)}
	if pattern.form.nesting == productWith {
		return append(series, pattern.args[3])
	}
	return series
}

func (r *Range) withSubscript(t *Term, subscript string) *Term {
	if v := t.form.variable; v != nil && v.over == r && v.member == current {
		return r.member(t, current, subscript)
	}
	return t.Map(func(arg *Term) *Term { return r.withSubscript(arg, subscript) })
}

var extension = NewForm("{0}, {1}")

// Extended returns a pattern for a context with one more entry or, given [Range.Each], with
// several, as by [Context.Declare]. With one entry, it binds what the rest of the rule does not.
func Extended(context, entry *Term) *Term { return extension.New(context, entry) }

var junction = NewForm("{0}, {1}")

// Joined returns a pattern for a context with the entries of one, and then those of another.
func Joined(first, second *Term) *Term { return junction.New(first, second) }

func (t *Term) buildsContext() bool { return t.form == extension || t.form == junction }
