package layout

// This file makes what stands above a bar as lines of text: side conditions, and stacked premises.

import (
	"slices"

	"derivo/derive"
)

// conditions returns a draft's side conditions as one step, or nil.
func (b *builder) conditions(d *draft) *Step {
	if len(d.conditions) == 0 {
		return nil
	}
	var lines []Line
	for _, condition := range d.conditions {
		if b.Bullets && len(d.premises) > 0 {
			condition = bulleted(condition)
		}
		lines = append(lines, b.wrap(condition, b.roomBeside(d.label))...)
	}
	return b.text(lines...)
}

// inRow returns the premises that stand side by side in an arrangement.
func (d *draft) inRow(how arrangement) []*draft {
	if how == axiomsListed {
		return slices.DeleteFunc(slices.Clone(d.premises), isListable)
	}
	return d.premises
}

// listed returns the notes of a draft whose axioms are listed.
func (b *builder) listed(d *draft) *Step {
	return b.table(d, slices.DeleteFunc(slices.Clone(d.premises), func(premise *draft) bool { return !isListable(premise) }))
}

// tabledOption is the last resort, which is never too wide.
func (b *builder) tabledOption(d *draft) option {
	o := option{Box: b.frame(d, shelf{}, b.table(d, d.premises), tabled, 0).Box, arrangement: tabled, cost: tableCost, bars: 1}
	for _, premise := range d.premises {
		if premise.cut != nil {
			o.cost += premise.cut.cost
		} else {
			o.bars += premise.options[0].bars
		}
	}
	return o
}

// table stacks some premises of a draft as rows of the form "𝒟₁ ∷ judgment", and then its side
// conditions. An axiom needs no figure: it goes by its rule's name, with its evidence after it.
func (b *builder) table(d *draft, premises []*draft) *Step {
	room, column := b.roomBeside(d.label), 0
	sources := make([]*Step, len(premises))
	for i, premise := range premises {
		if sources[i] = b.source(premise, room); sources[i] != nil {
			column = max(column, sources[i].Width+b.unit)
		}
	}
	var rows [][]*Step
	for i, premise := range premises {
		source, hasOwnLine := sources[i], 2*column > room
		width := room
		if source != nil && !hasOwnLine {
			width -= column
		}
		judgment := b.text(b.wrap(b.tabledLine(premise, width), width)...)
		judgment.Node = premise.node
		switch {
		case source == nil:
			rows = append(rows, []*Step{judgment})
		case hasOwnLine:
			rows = append(rows, []*Step{source}, []*Step{judgment})
		default:
			// Steps stand on their last line, so the source is padded to meet the first.
			source.Lines, source.Height = append(source.Lines, make([]Line, len(judgment.Lines)-1)...), judgment.Height
			rows = append(rows, []*Step{source, judgment})
		}
	}
	if d.notes != nil {
		for _, line := range d.notes.Lines {
			rows = append(rows, []*Step{b.text(line)})
		}
	}
	return b.stack(rows)
}

// source returns what a stacked premise comes from, or nil if it is only text.
func (b *builder) source(premise *draft, room int) *Step {
	follows := []derive.Token{space, symbol("∷")}
	switch {
	case premise.isCited():
		source := b.citation(premise)
		source.Lines[0].Tokens = append(source.Lines[0].Tokens, follows...)
		source.Box = textBox(source.Width+b.widthOf(follows), 1)
		return source
	case len(premise.label.Tokens) > 0:
		source := b.text(b.wrap(Line{slices.Concat(premise.label.Tokens, follows), premise.label.Tone}, room)...)
		source.Applied = premise.applied
		return source
	}
	return nil
}

func (b *builder) tabledLine(premise *draft, width int) Line {
	line := b.line(within(premise.wordings, width))
	if premise.isCited() {
		return line
	}
	for _, condition := range premise.conditions {
		line.Tokens = slices.Concat(line.Tokens, []derive.Token{symbol(","), space}, condition.Tokens)
		if condition.Tone == Failed {
			line.Tone = Failed
		}
	}
	return line
}
