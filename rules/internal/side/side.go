// Package side has the parts of rules that several languages share.
package side

import (
	"slices"

	"derivo/derive"
)

// Premises returns premises that cannot go unmet and do not repeat.
func Premises(judgments ...*derive.Term) []derive.Premise {
	list := make([]derive.Premise, len(judgments))
	for i, judgment := range judgments {
		list[i].Judgment = judgment
	}
	return list
}

// Conditions returns its arguments as a list.
func Conditions(list ...*derive.Condition) []*derive.Condition { return list }

// Commas is a list with nothing around it.
var Commas = derive.NewListForm(derive.ListNotation{Separator: ", "})

// OneOf returns the condition that a metavariable is built with one of the given forms.
// The class is the notation for them.
func OneOf(v *derive.Term, class string, needs derive.Message, forms ...*derive.Form) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("{0} ∈ "+class, v),
		Needs:     needs,
		Holds:     func(b *derive.Bindings) bool { return slices.ContainsFunc(forms, b.Get(v).Is) },
		Routine:   true,
	}
}

// Distinct returns the condition that no name of a series is repeated.
func Distinct(over *derive.Range, name *derive.Term, needs derive.Message) *derive.Condition {
	return &derive.Condition{
		Statement: derive.Formula("distinct({0})", over.Each(Commas, over.At(name))),
		Needs:     needs,
		Holds:     func(b *derive.Bindings) bool { return AreDistinct(b.All(over, over.At(name))) },
		Routine:   true,
	}
}

// AreDistinct reports whether no two names are spelt alike.
func AreDistinct(names []*derive.Term) bool { return len(Spellings(names)) == len(names) }

// Spellings returns the set of the names' texts.
func Spellings(names []*derive.Term) map[string]bool {
	set := make(map[string]bool, len(names))
	for _, name := range names {
		set[name.Text()] = true
	}
	return set
}

// Yields returns the condition that the context after a rule is what build makes of the one before.
func Yields(statement, before, after *derive.Term, needs derive.Message, build func(*derive.Context, *derive.Bindings) *derive.Context) *derive.Condition {
	return &derive.Condition{
		Statement: statement,
		Needs:     needs,
		Holds: func(b *derive.Bindings) bool {
			context := b.Get(before).Context()
			return context != nil && derive.Fits(b.Get(after), build(context, b).Term())
		},
		Routine: true,
	}
}

// Column returns one argument of each of the terms.
func Column(rows []*derive.Term, index int) []*derive.Term {
	cells := make([]*derive.Term, len(rows))
	for i, row := range rows {
		cells[i] = row.Arg(index)
	}
	return cells
}
