package rulefile

// This file reads the judgments of an answer, whose contexts may go by names.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/grammar"
	"derivo/rules/rulefile/internal/system"
)

type reader struct {
	*grammar.Grammar
	defined  map[string]string
	implied  []*derive.Context
	contexts map[named]definition
	// hasHole and fault are about the definitions that the current judgment uses.
	hasHole bool
	fault   error
}

type named struct {
	sort *grammar.Sort
	name string
}

// A definition with no context is being read, or could not be.
type definition struct {
	context *derive.Term
	hasHole bool
	fault   error
}

func (c *calculus) NewReader(names derive.ContextNames) derive.Reader {
	r := &reader{Grammar: c.Grammar, defined: map[string]string{}, implied: names.Implied, contexts: map[named]definition{}}
	for name, entries := range names.Defined {
		r.defined[plain(name)] = entries
	}
	return r
}

// plain spells a name in ASCII, so that Γ₁, Gamma1 and Gamma_1 are one.
func plain(name string) string {
	var text strings.Builder
	for _, r := range name {
		if r != '_' {
			text.WriteString(derive.InASCII(r))
		}
	}
	return text.String()
}

// IsContextName is false of a name such as x, since `x = 1` is the start of a judgment in many systems.
func (r *reader) IsContextName(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	stem := strings.TrimRight(plain(word), "0123456789'")
	for _, sort := range r.Sorts {
		if sort.Kind == grammar.Context && (unicode.IsUpper(first) || stem == plain(sort.Name)) {
			return true
		}
	}
	return false
}

func (r *reader) Read(text string) (judgment *derive.Term, hasHole bool, err error) {
	r.hasHole, r.fault = false, nil
	phrase, err := r.parse(text, r.Judgment)
	if err != nil && r.fault != nil {
		err = r.fault
	}
	return phrase.Term, phrase.HasHole || r.hasHole, err
}

func (r *reader) ReadResults(text string, judgment *derive.Term) ([]*derive.Term, error) {
	form := r.JudgmentOf(judgment)
	phrase, err := r.parse(text, form.Results)
	if err != nil {
		return nil, err
	}
	if !form.Infers {
		return phrase.Term.Args(), nil
	}
	calculator := system.Calculator{Grammar: r.Grammar}
	fixed := calculator.FreeNames(judgment.WithResults(derive.Unknown))
	isFixed := func(name *derive.Term) bool { return system.Unlike(name, fixed) != name }
	written, own := slices.DeleteFunc(calculator.FreeNames(phrase.Term), isFixed), slices.DeleteFunc(calculator.FreeNames(r.CommaList().New(judgment.Results()...)), isFixed)
	var renamed func(*derive.Term) *derive.Term
	renamed = func(t *derive.Term) *derive.Term {
		if i := slices.IndexFunc(written, func(name *derive.Term) bool { return r.IsName(t) && derive.Fits(name, t) }); i >= 0 && len(written) == len(own) {
			return own[i]
		}
		return t.Map(renamed)
	}
	return renamed(phrase.Term).Args(), nil
}

func (r *reader) parse(text string, sort *grammar.Sort) (grammar.Phrase, error) {
	file := source.New("answer", text)
	return r.Parse(grammar.Text{Span: file.Span(0, len(file.Text())), Mode: grammar.InAnswer, ContextNamed: r.contextNamed}, sort)
}

func (r *reader) contextNamed(sort *grammar.Sort, word string) *derive.Term {
	name := plain(word)
	entries, isDefined := r.defined[name]
	if !isDefined {
		return r.impliedContext(sort, name)
	}
	d, isRead := r.contexts[named{sort, name}]
	if !isRead {
		d = r.define(named{sort, name}, entries)
	}
	// A name that is some other sort of context is no fault of its definition.
	isOfSort := func(other *grammar.Sort) bool {
		if _, isRead := r.contexts[named{other, name}]; !isRead && other.Kind == grammar.Context {
			r.define(named{other, name}, entries)
		}
		return r.contexts[named{other, name}].context != nil
	}
	if r.hasHole = r.hasHole || d.hasHole; d.fault != nil && r.fault == nil && !slices.ContainsFunc(r.Sorts, isOfSort) {
		r.fault = d.fault
	}
	return d.context
}

func (r *reader) define(name named, entries string) definition {
	r.contexts[name] = definition{fault: derive.Say("`{0}` is defined by itself", "`{0}` se define por sí mismo", derive.Verbatim(name.name))}
	hadHole, fault := r.hasHole, r.fault
	r.hasHole, r.fault = false, nil
	phrase, err := r.parse(entries, name.sort)
	d := definition{context: phrase.Term, hasHole: phrase.HasHole || r.hasHole, fault: r.fault}
	if err == nil {
		d.fault = nil
	} else if d.fault == nil {
		d.fault = derive.Say("in the definition of `{0}`: {1}", "en la definición de `{0}`: {1}", derive.Verbatim(name.name), derive.MessageOf(err))
	}
	r.contexts[name], r.hasHole, r.fault = d, hadHole, fault
	return d
}

// impliedContext takes the name of a sort, or its initial if that is a capital, for the goal's context.
func (r *reader) impliedContext(sort *grammar.Sort, name string) *derive.Term {
	own := plain(sort.Name)
	if name != own && (own == "" || name != own[:1] || !unicode.IsUpper(rune(own[0]))) {
		return nil
	}
	for _, context := range r.implied {
		if context.Letter() == sort.Name {
			return context.Term()
		}
	}
	return nil
}
