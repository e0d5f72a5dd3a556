package layout

// This file chooses how to arrange what stands above a bar.

import (
	"cmp"
	"slices"

	"derivo/derive"
)

// mostCited is how many premises of a row may be split off before stacking reads better.
const mostCited = 2

// fit completes a step with its premises, which each fit the page on their own. It tries
// them in a row, splits off the widest while that helps, and otherwise stacks them.
func (b *builder) fit(s *Step, premises []*Step) *Step {
	room := b.Width - b.em() - b.widthOf(s.Label.Tokens)
	s.Lines, s.premises = b.wrap(s.judgment, room), len(premises)
	var conditions []*Step
	for _, line := range s.evidence {
		if line.Tone != Failed && (len(premises) > 0 || b.outline) && !b.OneRow {
			// A bullet keeps it from being read as part of a premise.
			line.Tokens = slices.Concat([]derive.Token{symbol("·"), space}, line.Tokens)
		}
		conditions = append(conditions, b.arrange(&Step{Lines: b.wrap(line, room)}))
	}
	if b.outline {
		s.Rows = rowEach(slices.Concat(premises, conditions))
		return s
	}
	row := slices.Clone(premises)
	for i, premise := range row {
		// The lines of a stack would run into those of its neighbours.
		isTooTall := b.MostHeight > 0 && premise.premises > 0 && premise.Height+2*len(s.Lines)+1 > b.MostHeight
		if isTooTall || premise.hasStack && len(row)+len(conditions) > 1 && (len(row) > 1 || b.OneRow) {
			row[i] = b.cite(premise)
		}
	}
	for cited := 0; ; cited++ {
		if b.fitsInRow(s, row, conditions) {
			s.hasStack = len(row) == 1 && row[0].hasStack
			return s
		}
		widest := widestTree(row)
		if cited == mostCited || widest < 0 {
			break
		}
		row[widest] = b.cite(row[widest])
	}
	s.Rows, s.Stacked, s.hasStack = append(b.table(premises, room), rowEach(conditions)...), true, true
	return b.arrange(s)
}

// fitsInRow tries the side conditions beside the premises, and then beneath them.
func (b *builder) fitsInRow(s *Step, premises, conditions []*Step) bool {
	if len(premises) == 0 {
		s.Rows = rowEach(conditions)
		b.arrange(s)
		return true
	}
	if b.MostInRow > 0 && len(premises)+min(len(conditions), 1) > b.MostInRow {
		return false
	}
	if len(conditions) > 0 {
		column := &Step{}
		for _, condition := range conditions {
			column.Lines = append(column.Lines, condition.Lines...)
		}
		if s.Rows = [][]*Step{append(slices.Clone(premises), b.arrange(column))}; b.arrange(s).Width <= b.Width {
			return true
		}
		if b.OneRow {
			return false
		}
	}
	s.Rows = append([][]*Step{premises}, rowEach(conditions)...)
	return b.arrange(s).Width <= b.Width
}

func rowEach(steps []*Step) [][]*Step {
	return slices.AppendSeq(make([][]*Step, 0, len(steps)), slices.Chunk(steps, 1))
}

// widestTree returns the index of the widest step that has premises of its own, or -1.
func widestTree(steps []*Step) int {
	widest := slices.MaxFunc(steps, func(a, b *Step) int {
		return cmp.Or(cmp.Compare(min(a.premises, 1), min(b.premises, 1)), cmp.Compare(a.Width, b.Width))
	})
	if widest.premises == 0 {
		return -1
	}
	return slices.Index(steps, widest)
}

// table stacks premises as rows of the form "𝒟₁ ∷ judgment". An axiom needs no figure: it
// goes by its rule's name, with its evidence after it.
func (b *builder) table(premises []*Step, room int) [][]*Step {
	sources, judgments := make([]*Step, len(premises)), make([]Line, len(premises))
	column := 0
	for i, premise := range premises {
		if premise.premises > 0 {
			premise = b.cite(premise)
		}
		judgments[i] = premise.judgment
		for _, evidence := range premise.evidence {
			judgments[i].Tokens = slices.Concat(judgments[i].Tokens, []derive.Token{symbol(","), space}, evidence.Tokens)
			if evidence.Tone == Failed {
				judgments[i].Tone = Failed
			}
		}
		if len(premise.Label.Tokens) > 0 {
			source := Line{slices.Concat(premise.Label.Tokens, []derive.Token{space, symbol("∷")}), premise.Label.Tone}
			sources[i] = b.arrange(&Step{Lines: b.wrap(source, room), Applied: premise.Applied})
			if premise.Bar == NoBar {
				sources[i].Cites = premise.Rows[0][0].Cites
			}
			column = max(column, sources[i].Width+b.em())
		}
	}
	var rows [][]*Step
	for i, judgment := range judgments {
		switch {
		case sources[i] == nil:
			rows = append(rows, []*Step{b.arrange(&Step{Lines: b.wrap(judgment, room)})})
		case 2*column > room:
			rows = append(rows, []*Step{sources[i]}, []*Step{b.arrange(&Step{Node: premises[i].Node, Lines: b.wrap(judgment, room)})})
		default:
			lines := b.wrap(judgment, room-column)
			// Steps stand on their last line, so the source is padded to meet the first.
			sources[i].Lines = append(sources[i].Lines, make([]Line, len(lines)-1)...)
			rows = append(rows, []*Step{sources[i], b.arrange(&Step{Node: premises[i].Node, Lines: lines})})
		}
	}
	return rows
}

// FitRule lays out a rule as the rule sheet shows it, without its side conditions.
func (p Page) FitRule(rule *derive.Rule) *Step {
	b := newBuilder(p, nil)
	b.printer.SubjectWidth, b.printer.MaxWidth, b.phrases = 0, 0, nil
	premises := make([]*Step, len(rule.Premises))
	for i, premise := range rule.Premises {
		premises[i] = b.text(Line{Tokens: b.printer.Print(premisePattern(premise), derive.Unlimited)})
	}
	conclusion := Line{Tokens: b.printer.Print(rule.Conclusion, derive.Unlimited)}
	return b.fit(&Step{judgment: conclusion, Bar: Solid, Label: Line{words(rule.Label()), Held}}, premises)
}

// premisePattern returns a premise with the range over which it repeats, if it does.
func premisePattern(premise derive.Premise) *derive.Term {
	if premise.For == nil {
		return premise.Judgment
	}
	return derive.Formula("{0} ({1})", premise.Judgment, premise.For.Term())
}
