package derive

import (
	"slices"

	"derivo/derive/source"
)

// A Term is a piece of program, a type, a context, a judgment, or a pattern for any of
// these. Terms never change, so trees share them freely.
type Term struct {
	form *Form
	args []*Term
	span source.Span
}

// Unknown stands for what a failure left undetermined. It fits every term, which keeps one
// mistake from causing further errors.
var Unknown = NewForm("?").New()

// New returns the term of this form with the given arguments, or for a list, elements.
func (f *Form) New(args ...*Term) *Term { return &Term{form: f, args: args} }

// Atom returns the term of this form that is spelt text.
func (f *Form) Atom(text string) *Term { return f.AtomAt(source.Span{}, text) }

// NewAt is [Form.New] for a term that is written at span.
func (f *Form) NewAt(span source.Span, args ...*Term) *Term {
	return &Term{form: f, args: args, span: span}
}

// AtomAt is [Form.Atom] for a term that is written at span.
func (f *Form) AtomAt(span source.Span, text string) *Term {
	if f.inSpan != nil && span.Text() == text {
		return &Term{form: f.inSpan, span: span}
	}
	return withOwnForm(Term{span: span}, Form{description: f.description, text: text})
}

// withOwnForm allocates a term and its form as one.
func withOwnForm(term Term, form Form) *Term {
	both := &struct {
		term Term
		form Form
	}{term, form}
	both.term.form = &both.form
	return &both.term
}

// Nest pairs up one or more terms from the right.
func Nest(pair *Form, terms []*Term) *Term {
	nested := terms[len(terms)-1]
	for _, term := range slices.Backward(terms[:len(terms)-1]) {
		nested = pair.New(term, nested)
	}
	return nested
}

// At returns the same term, written at span.
func (t *Term) At(span source.Span) *Term {
	if t.form == t.form.inSpan {
		return t.form.AtomAt(span, t.Text())
	}
	return &Term{form: t.form, args: t.args, span: span}
}

// Form returns the term's constructor, whichever way it was spelt.
func (t *Term) Form() *Form { return t.form.canonical }

// Is reports whether the term has the given form.
func (t *Term) Is(form *Form) bool { return t.form.canonical == form.canonical }

// IsUnknown reports whether the term is [Unknown].
func (t *Term) IsUnknown() bool { return t.form == Unknown.form }

// Text returns the spelling of an atom.
func (t *Term) Text() string {
	if t.form == t.form.inSpan {
		return t.span.Text()
	}
	return t.form.text
}

// Args returns the arguments or elements. The caller must not change them.
func (t *Term) Args() []*Term { return t.args }

// Arg returns the argument at index i, or [Unknown] if there is none.
func (t *Term) Arg(i int) *Term {
	if i < 0 || i >= len(t.args) {
		return Unknown
	}
	return t.args[i]
}

// Span returns where the term is written, if anywhere. It plays no part in comparisons.
func (t *Term) Span() source.Span { return t.span }

// Context returns the context that the term stands for, or nil.
func (t *Term) Context() *Context { return t.form.context }

// Map returns the term with change applied to each argument. If none changes, that is t.
func (t *Term) Map(change func(*Term) *Term) *Term {
	result := t
	for i, arg := range t.args {
		changed := change(arg)
		if changed == arg {
			continue
		}
		if result == t {
			result = &Term{form: t.form, args: slices.Clone(t.args), span: t.span}
		}
		result.args[i] = changed
	}
	return result
}

// Replace returns the term with updated for each argument that is the very term old.
func (t *Term) Replace(old, updated *Term) *Term {
	return t.Map(func(arg *Term) *Term {
		if arg == old {
			return updated
		}
		return arg
	})
}

// Walk visits the term and its parts in order. It skips the parts of a term for which visit
// returns false, and the entries of contexts.
func (t *Term) Walk(visit func(*Term) bool) {
	if visit(t) {
		for _, arg := range t.args {
			arg.Walk(visit)
		}
	}
}

// Fits reports whether two terms are the same, taking [Unknown] to be the same as anything.
func Fits(a, b *Term) bool { return (*renaming)(nil).fits(a, b) }

// isWild includes metavariables, since a needed judgment may leave parts open: v : pointer χ.
func (t *Term) isWild() bool {
	return t.IsUnknown() || t.form.variable != nil || t.form.each != nil || t.form.isSpliced
}

// IsMetavariable reports whether the term stands for others: it is [Unknown], or is from [Var] or a [Range].
func (t *Term) IsMetavariable() bool { return t.isWild() }

// IsVague reports whether a metavariable or [Unknown] is in the term, or in a context that is its argument.
func (t *Term) IsVague() bool { return vagueTerms{}.inJudgment(t) }

// admits is false only if the term is a metavariable of a sort that the other is not of.
func (t *Term) admits(other *Term) bool {
	v := t.form.variable
	return v == nil || v.family.admits == nil || other.isWild() || v.family.admits(other)
}

// vagueTerms remembers which terms have a wild part, so that shared ones are searched once.
type vagueTerms map[*Term]bool

func (known vagueTerms) has(t *Term) bool {
	if len(t.args) == 0 {
		return t.isWild()
	}
	vague, seen := known[t]
	if !seen {
		vague = t.isWild() || slices.ContainsFunc(t.args, known.has)
		known[t] = vague
	}
	return vague
}

// inJudgment also searches the entries of the judgment's contexts.
func (known vagueTerms) inJudgment(judgment *Term) bool {
	for _, arg := range judgment.args {
		for link := arg.Context(); link != nil && link.entry != nil; link = link.parent {
			if _, seen := known[link.Term()]; seen {
				break
			}
			if known.has(link.entry) {
				return true
			}
			known[link.Term()] = false
		}
	}
	return known.has(judgment)
}
