package calculus

// This file has the paper's three tables. The side conditions and the rule sheet both read them.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/newlang/internal/syntax"
)

// A Table gives the result of an operator on operands of some types.
type Table []block

// A block is the rows that some operators share. A metavariable in a row is any type of value.
type block struct {
	operators []*derive.Form
	rows      []*derive.Term
}

var (
	tuple   = derive.NewListForm(derive.ListNotation{Open: "(", Separator: ", ", Close: ")", Single: "{0}"})
	rowForm = derive.NewForm("{0} ↦ {1}")
	spaced  = derive.NewListForm(derive.ListNotation{Separator: " "})
)

func row(result *derive.Term, operands ...*derive.Term) *derive.Term {
	return rowForm.New(tuple.New(operands...), result)
}

// numbers returns the four rows for two numbers.
func numbers(ofIntegers, otherwise *derive.Term) []*derive.Term {
	return []*derive.Term{row(ofIntegers, Integer, Integer), row(otherwise, Integer, Float), row(otherwise, Float, Integer), row(otherwise, Float, Float)}
}

// The tables of operators.
var (
	Op1 = Table{
		{[]*derive.Form{syntax.Minus}, []*derive.Term{row(Integer, Integer), row(Float, Float)}},
		{[]*derive.Form{syntax.Not}, []*derive.Term{row(Boolean, Boolean)}},
	}
	Op2 = Table{
		{[]*derive.Form{syntax.Plus, syntax.Minus, syntax.Times, syntax.Divide, syntax.Power}, numbers(Integer, Float)},
		{[]*derive.Form{syntax.Concat}, []*derive.Term{row(String, tau1, tau2)}},
		{[]*derive.Form{syntax.And, syntax.Or}, []*derive.Term{row(Boolean, Boolean, Boolean)}},
		{[]*derive.Form{syntax.Less, syntax.LessEqual, syntax.Greater, syntax.GreaterEqual}, numbers(Boolean, Boolean)},
		{[]*derive.Form{syntax.Equal, syntax.NotEqual},
			append(numbers(Boolean, Boolean), row(Boolean, String, String), row(Boolean, Char, Char), row(Boolean, Boolean, Boolean))},
	}
)

// Results returns the result of each row that an operator and its operands fit. That is at
// most one, unless an operand is unknown.
func (t Table) Results(operator *derive.Term, operands ...*derive.Term) []*derive.Term {
	if slices.ContainsFunc(operands, func(typ *derive.Term) bool { return !IsValue(typ) && !typ.IsUnknown() }) {
		return nil
	}
	var results []*derive.Term
	for _, block := range t {
		if !slices.ContainsFunc(block.operators, operator.Is) {
			continue
		}
		for _, row := range block.rows {
			if slices.EqualFunc(row.Arg(0).Args(), operands, derive.Fits) {
				results = append(results, row.Arg(1))
			}
		}
	}
	return results
}

// condition returns the demand that the table have a row, which the notation shows.
func (t Table) condition(notation string, needs derive.Message, operands ...*derive.Term) *derive.Condition {
	list := syntax.Commas.New(operands...)
	return &derive.Condition{
		Statement: derive.Formula(notation, op, list, tau),
		Needs:     needs,
		Table:     t.rows(),
		Holds: func(b *derive.Bindings) bool {
			types := b.Get(list).Args()
			return !slices.ContainsFunc(types, (*derive.Term).IsUnknown) && slices.ContainsFunc(t.Results(b.Get(op), types...), func(result *derive.Term) bool {
				return derive.Fits(result, b.Get(tau))
			})
		},
	}
}

// rows returns the whole table, for the rule sheet.
func (t Table) rows() []*derive.Term {
	var rows []*derive.Term
	for _, block := range t {
		operators := make([]*derive.Term, len(block.operators))
		for i, operator := range block.operators {
			operators[i] = operator.New()
		}
		for _, row := range block.rows {
			rows = append(rows, derive.Formula("{0} : {1}", spaced.New(operators...), row))
		}
	}
	return rows
}

var (
	compatibilityRows = []*derive.Term{tuple.New(tau, tau), tuple.New(Integer, Float), tuple.New(Float, Integer)}
	compatibility     = derive.NewForm("compatibility({0}, {1})")
)

func isCompatible(needed, found *derive.Term) bool {
	return IsValue(needed) && IsValue(found) && slices.ContainsFunc(compatibilityRows, func(row *derive.Term) bool {
		return derive.Fits(row.Replace(tau, needed), tuple.New(needed, found))
	})
}

// Conflict reports whether two types are incompatible, whatever an unknown one may be.
func Conflict(needed, found *derive.Term) bool {
	switch {
	case needed.IsUnknown():
		return !found.IsUnknown() && !IsValue(found)
	case found.IsUnknown():
		return !IsValue(needed)
	}
	return !isCompatible(needed, found)
}

// compatible returns the demand that each type found be compatible with the one needed. Its
// evidence is the rows that are used or, if some are missing, those; each is shown once.
func compatible(statement *derive.Term, needs derive.Message, types func(*derive.Bindings) (needed, found []*derive.Term)) *derive.Condition {
	return &derive.Condition{
		Statement: statement,
		Table:     compatibilityRows,
		Needs:     needs,
		Holds: func(b *derive.Bindings) bool {
			needed, found := types(b)
			if len(needed) != len(found) || slices.ContainsFunc(needed, (*derive.Term).IsUnknown) {
				return b.CannotTell()
			}
			return slices.EqualFunc(needed, found, isCompatible)
		},
		Evidence: func(b *derive.Bindings) *derive.Term {
			var used, missing []*derive.Term
			needed, found := types(b)
			for i := range min(len(needed), len(found)) {
				rows, pair := &used, compatibility.New(needed[i], found[i])
				if Conflict(needed[i], found[i]) {
					rows = &missing
				}
				if !slices.ContainsFunc(*rows, func(known *derive.Term) bool { return derive.Fits(known, pair) }) {
					*rows = append(*rows, pair)
				}
			}
			if missing != nil {
				return listed(missing)
			}
			return listed(used)
		},
	}
}

// forEach returns a statement that is made for each index of a range.
func forEach(over *derive.Range, statement *derive.Term) *derive.Term {
	return derive.Formula("{0} ({1})", statement, over.Term())
}
