package layout

// This file makes the figures of a plan. The plan counts on the shortest wordings, so each figure
// then spends the room that it has left on longer ones.

import (
	"strconv"

	"derivo/derive"
)

// A generosity says how much a figure shows beyond what its plan counts on.
type generosity struct {
	// allowance is a width that any conclusion may take. Each may also be as wide as its premises.
	allowance int
	// repeatsCited puts the conclusion of a figure under its name, where it is cited.
	repeatsCited bool
}

// figures returns the figure of a draft, and then those that it cites, depth first.
func (b *builder) figures(root *draft) []*Figure {
	if b.style == outlined {
		return b.outlineFigures(root)
	}
	b.planSection(root)
	return b.appendFigures(nil, root)
}

func (b *builder) appendFigures(figures []*Figure, root *draft) []*Figure {
	root.figure = &Figure{Name: root.name}
	figures = append(figures, root.figure)
	best := b.best(root, root.name.Text != "")
	for _, cited := range appendCited(nil, root, best) {
		cited.name = b.nextName()
		figures = b.appendFigures(figures, cited)
	}
	root.figure.Root = b.mostGenerous(root, best)
	return figures
}

// appendCited appends the drafts that an option cuts off.
func appendCited(cited []*draft, d *draft, o *option) []*draft {
	switch o.arrangement {
	case cutOff:
		if d.bar != NoBar { // or else it is in a section of its own
			cited = append(cited, d)
		}
	case tabled:
		for _, premise := range d.premises {
			if premise.cut != nil {
				cited = append(cited, premise)
			}
		}
	default:
		premises := d.inRow(o.arrangement)
		for i, picked := range o.picked() {
			cited = appendCited(cited, premises[i], picked)
		}
	}
	return cited
}

func (b *builder) mostGenerous(d *draft, o *option) *Step {
	if b.style == uncut {
		return b.step(d, o, generosity{allowance: b.Width / 2})
	}
	for _, repeatsCited := range [...]bool{true, false} {
		for _, allowance := range [...]int{b.Width, b.Width / 2, b.Width / 3, 0} {
			s := b.step(d, o, generosity{allowance, repeatsCited})
			isAsPlanned := s.Width <= o.Width && s.Height <= o.Height
			crowdsName := d.name.Text != "" && b.hasRoomForName(o.Box) && !b.hasRoomForName(s.Box)
			if !crowdsName && (isAsPlanned || s.Width <= b.Width && b.hasRoomForHeight(s.Height)) {
				return s
			}
		}
	}
	return b.step(d, o, generosity{})
}

// step sets a draft by one of its options.
func (b *builder) step(d *draft, o *option, g generosity) *Step {
	switch {
	case o.arrangement == cutOff && !g.repeatsCited:
		return b.citation(d)
	case o.arrangement == cutOff:
		s := capped(b.written(within(d.wordings, g.allowance)), b.citation(d))
		s.Node = d.node
		return s
	case d.bar == NoBar:
		return b.bare(d, g.allowance)
	}
	var premises []*Step
	var above shelf
	drafts := d.inRow(o.arrangement)
	for i, picked := range o.picked() {
		premise := b.step(drafts[i], picked, g)
		above, premise.x = b.beside(above, premise.Box)
		premises = append(premises, premise)
	}
	notes := b.notesIn(d, o.arrangement)
	f := b.frame(d, above, notes, o.arrangement, g.allowance)
	s := b.conclusion(f.conclusion, d.node)
	s.Node, s.Applied, s.Bar, s.Label, s.Box = d.node, d.applied, d.bar, d.label, f.Box
	shift(premises, f.premisesX)
	switch {
	case o.arrangement == tabled:
		s.Rows, s.Stacked = notes.Rows, true
		for _, row := range s.Rows {
			shift(row, f.notesX)
		}
	case notes == nil && premises != nil:
		s.Rows = [][]*Step{premises}
	case notes != nil && (o.arrangement == notesBeside || premises == nil):
		notes.x, s.Rows = f.notesX, [][]*Step{append(premises, notes)}
	case notes != nil:
		notes.x, s.Rows = f.notesX, [][]*Step{premises, {notes}}
	}
	return s
}

func (b *builder) notesIn(d *draft, how arrangement) *Step {
	switch how {
	case axiomsListed:
		return d.list
	case tabled:
		return b.table(d, d.premises)
	default:
		return d.notes
	}
}

func shift(steps []*Step, by int) {
	for _, s := range steps {
		s.x += by
	}
}

// A framing is the geometry of a step with a bar.
type framing struct {
	Box
	conclusion        *wording
	premisesX, notesX int
}

// frame puts a draft's bar and conclusion under its premises and its notes, which may be nil.
func (b *builder) frame(d *draft, above shelf, notes *Step, how arrangement, allowance int) framing {
	var f framing
	switch {
	case notes == nil:
	case how == notesBeside || above == shelf{}:
		above, f.notesX = b.beside(above, notes.Box)
	default:
		above, f.premisesX, f.notesX = above.over(notes.Box)
	}
	room := max(allowance, above.span())
	if b.style == uncut {
		room = min(room, b.Width/2) // its premises may be many screens wide, or get folded away
	}
	f.conclusion = within(d.wordings, room)
	box, x := b.inference(above, f.conclusion.box(), b.widthOf(d.label.Tokens))
	return framing{box, f.conclusion, f.premisesX + x, f.notesX + x}
}

// bare sets a draft that has no bar.
func (b *builder) bare(d *draft, allowance int) *Step {
	if b.style == uncut {
		allowance /= 2 // it stands for a tree that is elsewhere, and such often come in long rows
	}
	s := b.written(within(d.wordings, allowance))
	if len(d.label.Tokens) > 0 {
		s = capped(s, b.text(b.wrap(d.label, b.Width)...))
	}
	s.Node, s.Applied = d.node, d.applied
	return s
}

// citation returns the name of a draft's figure. It marks one that does not hold, so that the way to
// a failure can be followed.
func (b *builder) citation(d *draft) *Step {
	tokens := []derive.Token{d.name}
	if d.isBlocked {
		tokens = append(tokens, blockedMark...)
	}
	return &Step{Lines: []Line{{tokens, Citation}}, Cites: d.figure, Box: b.citationBox(d)}
}

var blockedMark = []derive.Token{space, symbol(Mark(derive.Blocked))}

// citationBox gives every name the same room, since plans are made before the names are known.
func (b *builder) citationBox(d *draft) Box {
	if d.isBlocked {
		return textBox(b.nameWidth+b.widthOf(blockedMark), 1)
	}
	return textBox(b.nameWidth, 1)
}

// isCited reports whether a premise that has no room above it goes by the name of a figure.
func (d *draft) isCited() bool { return d.cut != nil || d.name.Text != "" }

func (b *builder) nextName() derive.Token {
	b.numbered++
	return figureName(strconv.Itoa(b.numbered))
}

func figureName(number string) derive.Token {
	return derive.Token{Kind: derive.Metavariable, Text: "𝒟", Subscript: number}
}

// IsFigureName reports whether a token is the name of a figure, and not that of a context.
func IsFigureName(token derive.Token) bool { return token == figureName(token.Subscript) }
