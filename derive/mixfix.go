package derive

// This file makes forms from tokens, for notations that come from a user. No character of such a
// token has a meaning of its own, as "{" and "_" have in the text that [NewForm] takes.

import "slices"

// A Piece of a notation is a token or, if that has no text, the place of the next argument.
type Piece struct {
	Token Token
	// Precedence is the least that an argument may have here without parentheses.
	Precedence int
}

func notationOf(pieces []Piece) []piece {
	parsed, holes := make([]piece, len(pieces)), 0
	for i, p := range pieces {
		if parsed[i].token = p.Token; p.Token.Text == "" {
			parsed[i], holes = piece{path: []int{holes}, precedence: p.Precedence}, holes+1
		}
	}
	return parsed
}

// NewMixfix is like [NewOperator], for a notation in pieces.
func NewMixfix(precedence int, pieces []Piece) *Form {
	notation := &lazyNotation{}
	notation.parsed.Store(new(notationOf(pieces)))
	return newForm(description{notation: notation, precedence: precedence})
}

// NewRelation is like [NewJudgment], for a notation in pieces. Any number of its arguments may be a
// [Result], and a context may be one.
func NewRelation(level Level, pieces []Piece, roles ...Role) *Form {
	form := NewMixfix(0, pieces)
	form.level, form.roles, form.isRelation = level, roles, true
	marks := slices.DeleteFunc(slices.Clone(pieces), func(p Piece) bool { return p.Token.Text == " " })
	form.hasNoType = len(marks) < 2 || marks[len(marks)-2].Token.Text != ":"
	return form
}

// GivesType is false of a relation that does not end as `t : T` does.
func (t *Term) GivesType() bool { return !t.form.hasNoType }

// IsRelation reports whether the term has a form from [NewRelation]. Such a judgment need not
// be a typing, so no view may write it as "subject : result".
func (t *Term) IsRelation() bool { return t.form.isRelation }

// ResultNoun returns what to call an output of a judgment, with its article: "a type" if it gives one.
func (t *Term) ResultNoun() Message {
	if !t.GivesType() {
		return Say("a result", "un resultado")
	}
	return Say("a type", "un tipo")
}

// NewSequenceForm is like [NewListForm], for elements with some tokens between them and none around them.
func NewSequenceForm(separator []Piece, precedence int) *Form {
	form := NewListForm(ListNotation{Precedence: precedence})
	form.list.separator.parsed.Store(new(notationOf(separator)))
	return form
}

// Results returns all the arguments of a judgment that are a [Result].
func (t *Term) Results() []*Term {
	var results []*Term
	for i, role := range t.form.roles {
		if role == Result {
			results = append(results, t.Arg(i))
		}
	}
	return results
}

// WithResults returns the judgment with one term in the place of every [Result].
func (t *Term) WithResults(result *Term) *Term {
	changed := *t
	changed.args = slices.Clone(t.args)
	for i, role := range t.form.roles {
		if role == Result {
			changed.args[i] = result
		}
	}
	return &changed
}
