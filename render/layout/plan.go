package layout

// This file chooses where to cut a tree.
//
// Each cut has a cost, and so has each departure from the plain look of a rule. Going down from the
// leaves, a draft gets its options: the ways to set its subtree that fit the page, each with its cost
// and its box. An option that is both dearer and wider than another is dropped. So is one that costs a
// whole cut more than the cheapest, since to cut off the draft itself is then no dearer, and narrower.
// That leaves a few for each draft, so the work is linear. The cheapest option of the root is the best
// plan for the whole tree, and it says which option of each premise it was made from.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// A plan is what is known of the ways to set a draft.
type plan struct {
	options []option // from the cheapest, which is the widest
	cut     *option  // its name in place of it; nil if it cannot be cut off
	notes   *Step    // its side conditions, if it has any
	list    *Step    // those with its axioms, if they may be listed
}

type option struct {
	Box
	arrangement arrangement
	cost        int
	bars        int   // that it has, without those that are cut off
	picks       *pick // of the premises that stand in its row
}

// A pick is the option for one premise, after those for the premises before it.
type pick struct {
	option *option
	before *pick
}

// An arrangement says what stands above a bar.
type arrangement uint8

const (
	notesBeside  arrangement = iota // the premises in a row, and then the side conditions
	notesBeneath                    // the side conditions between that row and the bar
	axiomsListed                    // likewise, and with them the axioms that are about no phrase
	tabled                          // every premise on a line of its own
	cutOff                          // there is only the name of a figure
)

// A row is some premises side by side.
type row struct {
	shelf
	cost, bars int
	pick
}

// planSection plans the tree of a section.
func (b *builder) planSection(root *draft) {
	mostDigits := len(strconv.Itoa(b.numbered + b.drafted))
	b.nameWidth, b.drafted = b.Measure(figureName(strings.Repeat("0", mostDigits))), 0
	b.plan(root)
}

// plan finds the options of a draft and of all above it.
func (b *builder) plan(d *draft) {
	switch {
	case d.bar == NoBar && d.isCited():
		d.options = []option{{Box: b.citationBox(d), arrangement: cutOff}}
		return
	case d.bar == NoBar:
		d.options = []option{{Box: b.bare(d, 0).Box}}
		return
	}
	for _, premise := range d.premises {
		b.plan(premise)
		if b.style == fitted && len(premise.premises) > 0 {
			premise.cut = &option{Box: b.citationBox(premise), arrangement: cutOff, cost: cutCost(premise, d) + b.figureCost(b.best(premise, true), true)}
		}
	}
	d.notes = b.conditions(d)
	b.addRows(d, false)
	costWithACut := leastCost(d.premises) + cheapestCut
	if b.style == fitted && !slices.ContainsFunc(d.options, func(o option) bool { return o.cost < costWithACut }) {
		b.addRows(d, true)
	}
	if len(d.options) == 0 {
		d.options = []option{b.tabledOption(d)}
	}
	d.options = frontier(d.options, func(o option) (int, int) { return o.cost, o.Width })
	if b.style == fitted {
		tooDear := d.options[0].cost + cheapestCut
		d.options = slices.DeleteFunc(d.options, func(o option) bool { return o.cost >= tooDear })
	}
}

// leastCost returns what some premises cost if there is room for the cheapest option of each.
func leastCost(premises []*draft) int {
	cost := 0
	for _, premise := range premises {
		cost += premise.options[0].cost
	}
	return cost
}

// best returns the option for a draft that is the root of a figure.
func (b *builder) best(d *draft, isNamed bool) *option {
	if b.style == uncut {
		if i := slices.IndexFunc(d.options, func(o option) bool { return o.Width <= b.Width }); i >= 0 {
			return &d.options[i]
		}
		return &d.options[len(d.options)-1]
	}
	best := &d.options[0]
	for i := range d.options {
		if b.figureCost(&d.options[i], isNamed) < b.figureCost(best, isNamed) {
			best = &d.options[i]
		}
	}
	return best
}

// addRows adds the options that have premises side by side. They cut none off unless mayCut is set.
func (b *builder) addRows(d *draft, mayCut bool) {
	for _, r := range b.rows(d.premises, mayCut) {
		hasBoth := d.notes != nil && len(d.premises) > 0
		if !hasBoth || b.MostInRow == 0 || len(d.premises) < b.MostInRow {
			b.addOption(d, r, d.notes, notesBeside, 0)
		}
		if hasBoth && !b.OneRow {
			b.addOption(d, r, d.notes, notesBeneath, beneathCost)
		}
	}
	if b.OneRow || !slices.ContainsFunc(d.premises, isListable) {
		return
	}
	if hasMany := len(d.premises) >= manyPremises; hasMany || mayCut && len(d.options) == 0 {
		if d.list == nil {
			d.list = b.listed(d)
		}
		for _, r := range b.rows(d.inRow(axiomsListed), mayCut) {
			b.addOption(d, r, d.list, axiomsListed, listCost)
		}
	}
}

func (b *builder) addOption(d *draft, r *row, notes *Step, how arrangement, cost int) {
	box := b.frame(d, r.shelf, notes, how, 0).Box
	isAxiom := len(d.premises) == 0 // it has no other way to be set, and its lines are wrapped to fit
	if b.style == uncut || isAxiom || box.Width <= b.Width && b.hasRoomForHeight(box.Height) {
		d.options = append(d.options, option{box, how, r.cost + cost, r.bars + 1, &r.pick})
	}
}

func (b *builder) hasRoomForHeight(height int) bool {
	return b.MostHeight == 0 || height <= b.MostHeight
}

// rows returns the ways to set some premises side by side that could fit.
func (b *builder) rows(premises []*draft, mayCut bool) []*row {
	room := b.Width + premiseGap*b.unit // is left once the premises still to come have the least that they need
	for _, premise := range premises {
		room -= premise.leastWidth(mayCut) + premiseGap*b.unit
	}
	if isTooMany := b.MostInRow > 0 && len(premises) > b.MostInRow; b.style != uncut && (room < 0 || isTooMany) {
		return nil
	}
	rows := []*row{{}}
	room -= premiseGap * b.unit
	for _, premise := range premises {
		room += premise.leastWidth(mayCut) + premiseGap*b.unit
		var longer []*row
		extend := func(r *row, o *option) {
			shelf, _ := b.beside(r.shelf, o.Box)
			if b.style == uncut || shelf.width <= room && b.hasRoomForHeight(shelf.height+leastBarHeight) {
				longer = append(longer, &row{shelf, r.cost + o.cost, r.bars + o.bars, pick{o, &r.pick}})
			}
		}
		for _, r := range rows {
			for i := range premise.options {
				extend(r, &premise.options[i])
			}
			if mayCut && premise.cut != nil {
				extend(r, premise.cut)
			}
		}
		rows = frontier(longer, func(r *row) (int, int) { return r.cost, r.width })
	}
	return rows
}

// leastBarHeight is that of a bar with one line below it.
const leastBarHeight = 3

func (d *draft) leastWidth(mayCut bool) int {
	width := d.options[len(d.options)-1].Width
	if mayCut && d.cut != nil {
		return min(width, d.cut.Width)
	}
	return width
}

// frontier keeps the items that no other beats in both cost and width, from the cheapest. Of very
// many it keeps the cheapest and the narrowest, so that a long row takes linear time.
func frontier[T option | *row](items []T, measure func(T) (cost, width int)) []T {
	const most = 16
	if len(items) < 2 {
		return items
	}
	slices.SortStableFunc(items, func(a, b T) int {
		costA, widthA := measure(a)
		costB, widthB := measure(b)
		return cmp.Or(cmp.Compare(costA, costB), cmp.Compare(widthA, widthB))
	})
	kept := items[:1]
	for i := range items {
		_, narrowest := measure(kept[len(kept)-1])
		if _, width := measure(items[i]); width < narrowest {
			kept = append(kept[:min(len(kept), most-1)], items[i])
		}
	}
	return kept
}

// picked returns the options that an option was made from, for the premises in its row.
func (o *option) picked() (options []*option) {
	for p := o.picks; p != nil && p.option != nil; p = p.before {
		options = append(options, p.option)
	}
	slices.Reverse(options)
	return options
}
