package render

// This file writes the rule sheet and the list of examples.

import (
	"io"
	"slices"

	"derivo/derive"
	"derivo/render/layout"
)

// RuleSheet writes the rules of a set, family by family. If families are given, it writes only those.
func (t Text) RuleSheet(w io.Writer, set *derive.RuleSet, families ...derive.Family) error {
	return t.write(w, func(w *textWriter) {
		w.paragraph(segment{set.Name + ": " + w.say(set.Title), bold})
		for _, family := range set.Families {
			if len(families) > 0 && !slices.Contains(families, family.Family) {
				continue
			}
			w.line()
			w.heading(string(family.Family) + ": " + w.say(family.Title))
			for _, rule := range set.Rules {
				if rule.Family() == family.Family {
					w.line()
					w.rule(rule)
				}
			}
		}
	})
}

// Rule writes one rule, with its side conditions and its explanation.
func (t Text) Rule(w io.Writer, rule *derive.Rule) error {
	return t.write(w, func(w *textWriter) { w.rule(rule) })
}

func (w *textWriter) rule(rule *derive.Rule) {
	const indent = 2
	w.paragraph(segment{rule.Name + ": " + w.say(rule.Title), bold})
	w.line()
	w.bars(w.page(indent).FitRule(rule), indent)
	w.line()
	demands := 0
	demand := func(pattern *derive.Term, needs derive.Message) {
		printer := derive.Printer{}
		statement := lineSegment(layout.Line{Tokens: printer.Print(pattern, derive.Unlimited), Tone: layout.Evidence})
		bullet, gloss := segment{text: "  · "}, segment{w.say(needs), faint}
		if demands++; w.widthOf(bullet, statement, spaces(indent), gloss) <= w.Width {
			w.line(bullet, statement, spaces(indent), gloss)
			return
		}
		w.paragraph(statement, bullet)
		w.paragraph(gloss, spaces(w.widthOf(bullet)+indent))
	}
	for _, premise := range rule.Premises {
		if premise.Exact != nil {
			demand(premise.Judgment, premise.Exact.Needs)
		}
	}
	for _, condition := range rule.Conditions {
		demand(condition.Statement, condition.Needs)
	}
	if demands > 0 {
		w.line()
	}
	w.paragraph(segment{text: w.say(rule.Explanation)}, spaces(indent))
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
