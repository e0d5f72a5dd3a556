package steps

// This file reads the layout with inference bars, in which premises stand side by side.
//
// Each row is cut into bars, with the rules' names beside them, and cells of text. A cell is the conclusion
// of the bar that is straight above it, and a premise of the bar that is straight below it. Columns that are
// typed by hand are seldom exact, so the nearest bar will do where none is straight below.

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"derivo/derive/homework/internal/words"
	"derivo/derive/internal/lazy"
)

var (
	barPattern   = lazy.Regexp(`(?:^|[ )\]])([-=_─━—–═╌‾]{3,})`)
	continuation = lazy.Regexp(`^(?::|\|-|⊢|by |por )`)
	// A fragment is a run of text with no two spaces together.
	fragment = lazy.Regexp(`[^ ]+(?: [^ ]+)*`)
)

// An extent is a stretch of columns.
type extent struct{ left, right int }

// overlap is negative by the distance between two extents that are apart.
func (e extent) overlap(other extent) int { return min(e.right, other.right) - max(e.left, other.left) }

type bar struct {
	extent
	label      label // with no name, if the bar has none
	conclusion *cell
}

type cell struct {
	extent
	from, to int // in the bytes of its row
	line     Line
	above    *bar
	below    *cell // the step that it is a premise of
	premises []*cell
}

// A shelf is a row, cut into its parts. Both lists run from left to right.
type shelf struct {
	row   passage
	bars  []*bar
	cells []*cell
}

// barsIn does not take a long arrow for a bar.
func barsIn(row passage) [][]int {
	return slices.DeleteFunc(barPattern().FindAllStringSubmatchIndex(row.bare, -1), func(groups []int) bool { return strings.HasPrefix(row.bare[groups[3]:], ">") })
}

// hasBars does not take an underlined heading or a dividing line for a bar.
func (r reader) hasBars(rows []passage) bool {
	for i, row := range rows {
		if len(barsIn(row)) == 0 {
			continue
		}
		isBetweenJudgments := i > 0 && i+1 < len(rows) && rows[i-1].hasTurnstile() && rows[i+1].hasTurnstile()
		isOne := func(b *bar) bool { return isBetweenJudgments || b.label.name == words.Hole || r.isKnown(b.label.name) }
		if slices.ContainsFunc(r.shelfOf(row).bars, isOne) {
			return true
		}
	}
	return false
}

func (r reader) readBars(rows []passage) {
	shelves := make([]shelf, len(rows)+1) // the last is empty, and ends the lowest tree
	for i, row := range rows {
		shelves[i] = r.shelfOf(row)
		var above []*bar
		if i > 0 {
			above = shelves[i-1].bars
		}
		r.readCells(&shelves[i], above)
	}
	for i := len(rows) - 1; i >= 0; i-- {
		for _, c := range shelves[i].cells {
			c.below = shelves[i+1].supporting(c)
		}
	}
	var roots []*cell
	for _, s := range shelves {
		for _, c := range s.cells {
			if c.below == nil {
				roots = append(roots, c)
			} else {
				c.below.premises = append(c.below.premises, c)
			}
		}
	}
	for _, root := range roots {
		r.addTree(root, 0)
	}
}

// shelfOf finds the bars of a row, and leaves each other fragment as a cell that is not read yet.
func (r reader) shelfOf(row passage) shelf {
	s, found := shelf{row: row}, barsIn(row)
	if row.isComment() && (len(found) == 0 || found[0][2] != row.indent()) && !r.isStepAsItStands(row.trimmed()) {
		return s
	}
	at, column := 0, 0
	extentOf := func(from, to int) extent {
		left := column + utf8.RuneCountInString(row.text[at:from])
		at, column = to, left+utf8.RuneCountInString(row.text[from:to])
		return extent{left, column}
	}
	var waiting label // a name that stands to the left of its bar
	addText := func(from, to int) {
		fragments := fragment().FindAllStringIndex(row.slice(from, to).withoutComment().bare, -1)
		for i, f := range fragments {
			start, end := from+f[0], from+f[1]
			name := barLabel(row.slice(start, end))
			switch {
			case name.name != "" && i == 0 && len(s.bars) > 0 && s.bars[len(s.bars)-1].label.name == "":
				s.bars[len(s.bars)-1].label = name
			case name.name != "" && i == len(fragments)-1 && to < len(row.text):
				waiting = name
			default:
				s.cells = append(s.cells, &cell{extent: extentOf(start, end), from: start, to: end})
			}
		}
	}
	from := 0
	for _, groups := range found {
		addText(from, groups[2])
		s.bars = append(s.bars, &bar{extent: extentOf(groups[2], groups[3]), label: waiting})
		from, waiting = groups[3], label{}
	}
	addText(from, len(row.text))
	return s
}

// barLabel returns the zero label if a fragment is no name of a rule.
func barLabel(p passage) label {
	if groups := nameAlone().FindStringSubmatchIndex(p.bare); groups != nil {
		return labelAt(p, groups)
	}
	return label{}
}

// readCells joins the fragments that make one step, and gives each step the rule of the bar above it.
func (r reader) readCells(s *shelf, above []*bar) {
	var cells []*cell
	for _, c := range s.cells {
		if i := nearest(above, c.extent, func(b *bar) extent { return b.extent }); i >= 0 && above[i].overlap(c.extent) > 0 {
			c.above = above[i]
		}
		if last := len(cells) - 1; last >= 0 && r.belongTogether(s.row, cells[last], c) {
			cells[last].to, cells[last].right, cells[last].above = c.to, c.right, cmp.Or(cells[last].above, c.above)
		} else {
			cells = append(cells, c)
		}
	}
	s.cells = nil
	for i, c := range cells {
		if len(cells) == len(above) { // they pair off, even if the columns have shifted
			c.above = above[i]
		}
		p := s.row.slice(c.from, c.to)
		c.line = r.step(p)
		if c.above != nil && c.above.label.name != "" && c.above.conclusion == nil {
			c.line.Rule, c.line.Fails, c.line.isBare = c.above.label.name, c.above.label.fails, false
		}
		if !r.isStep(p, c.line) {
			r.Prose = append(r.Prose, p.span())
			continue
		}
		if s.cells = append(s.cells, c); c.above != nil && c.above.conclusion == nil {
			c.above.conclusion = c
		}
	}
}

// belongTogether reports whether a wide gap between two fragments is only a space within one step.
func (r reader) belongTogether(row passage, left, right *cell) bool {
	first, second := row.slice(left.from, left.to), row.slice(right.from, right.to)
	switch {
	case first.hasTurnstile() && second.hasTurnstile():
		return false
	case r.isKnown(barLabel(second).name):
		return true
	case left.above != nil && right.above != nil:
		return left.above == right.above
	case continuation().MatchString(second.bare):
		return true
	}
	// What stands beside a whole judgment is another premise, or a side condition.
	const widestSpace = 3
	return right.left-left.right <= widestSpace && !r.IsJudgment(r.step(first).Text) && !r.IsJudgment(r.step(second).Text)
}

// supporting returns the step that a cell on the shelf above this one is a premise of, or nil.
func (s shelf) supporting(premise *cell) *cell {
	if i := nearest(s.bars, premise.extent, func(b *bar) extent { return b.extent }); i >= 0 {
		return s.bars[i].conclusion
	}
	// Premises may also be stacked, one on each row.
	if i := nearest(s.cells, premise.extent, func(c *cell) extent { return c.extent }); i >= 0 {
		return s.cells[i].below
	}
	return nil
}

// nearest returns the index of the part of a shelf that overlaps an extent most, or -1 if there are no parts.
func nearest[Part *bar | *cell](parts []Part, to extent, extentOf func(Part) extent) int {
	first, _ := slices.BinarySearchFunc(parts, to.left, func(part Part, column int) int { return extentOf(part).right - column })
	best := first - 1
	for i := first; i < len(parts) && (i == first || extentOf(parts[i]).left < to.right); i++ {
		if best < 0 || extentOf(parts[i]).overlap(to) > extentOf(parts[best]).overlap(to) {
			best = i
		}
	}
	return best
}

func (r reader) addTree(c *cell, depth int) {
	c.line.depth = depth
	r.Lines = append(r.Lines, c.line)
	for _, premise := range c.premises {
		r.addTree(premise, depth+1)
	}
}
