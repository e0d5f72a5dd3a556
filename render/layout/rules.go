package layout

// This file lays out rules, as a rule sheet shows them.

import (
	"slices"

	"derivo/derive"
)

// FitRule lays out a rule as the rule sheet shows it. Side conditions stand above the bar only in a rule
// of a rules file, where they were written so, unless the page asks for them all.
func (p Page) FitRule(rule *derive.Rule) *Step {
	b := plainBuilder(p, oneStep)
	d := &draft{bar: Solid, label: Line{words(rule.Label()), Held}}
	d.wordings = []wording{b.fixed(Line{Tokens: b.printer.Print(rule.Conclusion, derive.Unlimited)}, b.roomBeside(d.label))}
	for _, premise := range rule.Premises {
		tokens := b.printer.Print(repeated(premise.Judgment, premise.For), derive.Unlimited)
		if premise.Exact != nil && p.AllConditions {
			tokens = slices.Concat(tokens, []derive.Token{space}, words(exactNote(premise.Exact).In(p.Locale)))
		}
		d.premises = append(d.premises, b.plain(Line{Tokens: tokens}))
	}
	for _, condition := range rule.Conditions {
		isShown := p.AllConditions
		if rule.Conclusion.IsRelation() {
			isShown = !condition.Routine || condition.IsCostly
		}
		if isShown {
			d.premises = append(d.premises, b.plain(Line{Tokens: b.printer.Print(repeated(condition.Statement, condition.For), derive.Unlimited)}))
		}
	}
	return b.figures(d)[0].Root
}

func exactNote(exact *derive.Exactness) derive.Message {
	if exact.When != nil {
		return derive.Say("(not widened if written to)", "(sin ensanchar si se escribe)")
	}
	return derive.Say("(not widened)", "(sin ensanchar)")
}

// FitRules lays out some rules with all their side conditions, as many to a row as fit. Each row is a step
// with no lines of its own.
func (p Page) FitRules(rules []*derive.Rule) (rows []*Step) {
	const gap = 8 // spaces
	p.AllConditions = true
	for _, rule := range rules {
		s := p.FitRule(rule)
		if len(rows) == 0 || rows[len(rows)-1].Width+gap*p.em()+s.Width > p.Width {
			rows = append(rows, &Step{Rows: [][]*Step{nil}, Box: Box{Width: -gap * p.em()}})
		}
		row := rows[len(rows)-1]
		s.x = row.Width + gap*p.em()
		row.Rows[0], row.Width, row.Height = append(row.Rows[0], s), s.x+s.Width, max(row.Height, s.Height)
	}
	return rows
}

// repeated returns a premise or a side condition with the range over which it repeats, if it does.
func repeated(pattern *derive.Term, over *derive.Range) *derive.Term {
	if over == nil {
		return pattern
	}
	return derive.Formula("{0} ({1})", pattern, over.Term())
}
