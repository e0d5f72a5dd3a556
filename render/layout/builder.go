package layout

// This file has what all the steps of one document share.

import (
	"math"

	"derivo/derive"
)

// A builder makes the steps of one document.
type builder struct {
	Page
	unit     int // the width of a space
	printer  *derive.Printer
	staged   *derive.Printer // prints what the other has measured, if the page has a stage
	contexts *contextNames
	types    *typeNames
	phrases  *phraseNames // nil if long phrases are cut short
	glossary glossary
	labels   map[*derive.Rule][]derive.Token
	style    style

	ellipsis       int // its width
	shortPhrase    int // is as easy to read as an ellipsis
	worthAbridging int // the width past which a phrase gets shorter wordings

	numbered  int // the figures so far
	drafted   int // the steps so far that could become a figure
	nameWidth int // is enough for the name of any figure of the section
}

// A style is a way to show a tree.
type style uint8

const (
	fitted   style = iota // as bars, cut to fit the page
	uncut                 // as bars, however wide
	outlined              // as lines that are not wrapped, with one above a step to a row
	oneStep               // as one bar: its premises bare, and of its side conditions the unmet ones
)

// newBuilder names the types and contexts of a view. A small tree is tried with more and with fewer of
// its contexts written out, and gets as many as cost no cut.
func newBuilder(page Page, view *derive.View, style style) *builder {
	const mostTried, mostInOnePiece = 60, 25 // steps
	// The trials take most of the time, and for a tree that will be neither cut nor narrow enough they change nothing.
	isTooWide := style == uncut && !hasParts(view) && !hasAtMost(view, mostInOnePiece)
	if style == oneStep || style == outlined || isTooWide || !hasAtMost(view, mostTried) {
		return namingBuilder(page, view, style, usualRoom)
	}
	best, leastCost := ampleRoom, math.MaxInt
	for room := ampleRoom; room <= scantRoom && leastCost >= cheapestCut; room++ {
		if cost := namingBuilder(page, view, fitted, room).costOf(view); cost < leastCost-cheapestCut/2 {
			best, leastCost = room, cost
		}
	}
	if style == uncut && leastCost >= cheapestCut {
		best = usualRoom // it is too wide whatever is done, and will not be cut
	}
	return namingBuilder(page, view, style, best)
}

// costOf returns the cost of the best plan for each section of a view, together.
func (b *builder) costOf(view *derive.View) int {
	if !hasParts(view) {
		root := b.draft(view)
		b.planSection(root)
		return root.options[0].cost
	}
	cost := 0
	for _, part := range shownPremises(view) {
		cost += b.costOf(part)
	}
	return cost
}

func hasAtMost(view *derive.View, steps int) bool {
	for range view.All() {
		if steps--; steps < 0 {
			return false
		}
	}
	return true
}

// plainBuilder names nothing, and writes types as their language does.
func plainBuilder(page Page, style style) *builder {
	return &builder{
		Page: page, unit: page.em(), style: style, labels: map[*derive.Rule][]derive.Token{},
		printer: &derive.Printer{Measure: page.Measure, Textbook: page.Textbook},
	}
}

func namingBuilder(page Page, view *derive.View, style style, room spareRoom) *builder {
	const leastSubject = 24 // spaces
	b := plainBuilder(page, style)
	b.contexts, b.types = surveyContexts(view, page.Entries), &typeNames{}
	if style != oneStep && page.Stage == nil { // one step has nowhere to define a name
		b.types = nameTypes(view, b.contexts, page.Textbook, &b.glossary)
	}
	b.contexts.spell(b.types.characterPrinter(page.Textbook), room, &b.glossary)
	b.printer.Brief, b.printer.NameContext, b.printer.StandIn = true, b.contexts.name, b.standIn
	b.printer.MaxWidth, b.printer.SubjectWidth = longestFormula*page.Width, max(page.Width/2, leastSubject*b.unit)
	b.ellipsis = b.printer.Width(derive.Elided)
	b.shortPhrase = max(4*b.ellipsis, 8*b.unit)
	if b.worthAbridging = b.shortPhrase; style == outlined {
		b.worthAbridging = max(b.shortPhrase, page.Width/3) // its lines do not compete for room
	}
	if page.NamesPhrases && style != oneStep {
		b.phrases = newPhraseNames(b.printer, &b.glossary)
	}
	if page.Stage != nil {
		b.staged = new(*b.printer)
		b.staged.IsOpen = page.Stage.IsOpen
		b.printer.StandIn = func(t *derive.Term) *derive.Term { return b.widestAtAnyStage(b.standIn(t)) }
	}
	return b
}

func (b *builder) standIn(t *derive.Term) *derive.Term {
	if t.Context() != nil {
		return b.contexts.inFormula(t)
	}
	return b.types.standIn(t)
}
