package render

// This file writes the rule sheet and the list of examples.

import (
	"io"

	"derivo/derive"
)

// RuleSheet writes some rules of a set, family by family.
func (t Text) RuleSheet(w io.Writer, set *derive.RuleSet, rules []*derive.Rule) error {
	return t.write(w, func(w *textWriter) {
		w.textbook = w.Notation.For(nil)
		w.paragraph(segment{set.Name + ": " + w.say(set.Title), bold})
		for _, chapter := range chapters(set, rules) {
			w.line()
			w.heading(w.say(titled(string(chapter.Family), chapter.Title)))
			for _, rule := range chapter.rules {
				w.line()
				w.rule(rule)
			}
		}
	})
}

// CompactRules writes some rules of a set as one figure, with their side conditions at the bar and no prose.
func (t Text) CompactRules(w io.Writer, set *derive.RuleSet, rules []*derive.Rule) error {
	return t.write(w, func(w *textWriter) {
		w.textbook = w.Notation.For(nil)
		list := chapters(set, rules)
		for i, chapter := range list {
			if i > 0 {
				w.line()
			}
			if len(list) > 1 {
				w.heading(w.say(titled(string(chapter.Family), chapter.Title)))
			}
			for j, row := range w.page(0).FitRules(chapter.rules) {
				if j > 0 || len(list) > 1 {
					w.line()
				}
				w.bars(row, 0)
			}
			w.definitions(tablesOf(chapter.rules, w.textbook))
		}
	})
}

// Rule writes one rule, with its side conditions and its explanation.
func (t Text) Rule(w io.Writer, rule *derive.Rule) error {
	return t.write(w, func(w *textWriter) {
		w.textbook = w.Notation.For(nil)
		w.rule(rule)
	})
}

func (w *textWriter) rule(rule *derive.Rule) {
	const indent = 2
	w.paragraph(segment{w.say(titled(rule.Label(), rule.Title)), bold})
	w.line()
	w.bars(w.page(indent).FitRule(rule), indent)
	demands := demandsOf(rule)
	if len(demands) > 0 {
		w.line()
	}
	for _, demand := range demands {
		bullet, statement, gloss := segment{text: "  · "}, segment{derive.JoinTokens(demand.statement(w.textbook)), cyan}, segment{w.say(demand.needs), faint}
		switch {
		case demand.needs.IsZero():
			w.paragraph(statement, spaces(w.widthOf(bullet)+indent))
		case w.widthOf(bullet, statement, spaces(indent), gloss) <= w.Width:
			w.line(bullet, statement, spaces(indent), gloss)
		default:
			w.paragraph(statement, bullet)
			w.paragraph(gloss, spaces(w.widthOf(bullet)+indent))
		}
	}
	if !rule.Explanation.IsZero() {
		w.line()
		w.paragraph(segment{text: w.say(rule.Explanation)}, spaces(indent))
	}
}

// Examples writes the name and the summary of each example.
func (t Text) Examples(w io.Writer, examples []derive.Example) error {
	return t.write(w, func(w *textWriter) {
		column := 0
		for _, example := range examples {
			column = max(column, w.terminal.Width(example.Name))
		}
		for _, example := range examples {
			name := segment{example.Name, bold}
			w.paragraph(segment{text: w.say(example.Summary)}, name, spaces(column+2-w.widthOf(name)))
		}
	})
}
