package tui

// This file spends the outline's spare rows on unfolding it, when it first gets its size.
//
// It unfolds the selected subtree level by level, then the rest of its parent's subtree in the
// same way, and so on down to the root. A node whose premises do not fit stays folded, and the
// room goes to those after it. Only rows that end up in view are considered, whatever the tree's size.

import (
	"cmp"
	"slices"
)

// A fold is a row that could be unfolded.
type fold struct {
	row
	// detour counts the steps from the selection towards the root, to reach a subtree that has the row.
	detour int
}

// fill unfolds as much as fits in a height. It folds nothing, and never adds to the scrolling.
func (p *outlinePane) fill(height int) {
	p.list()
	room := height - len(p.rows)
	// Keys may come before the size, and these modes decide for themselves what is in view.
	isInAMode := p.step != noNode || p.cause != noNode
	if room <= 0 || isInAMode {
		return
	}
	for folds := p.foldsAmong(p.rows); room > 0 && len(folds) > 0; {
		slices.SortFunc(folds, p.compareFolds)
		best := folds[0]
		folds = folds[1:]
		if gained := p.rowsGained(best.row); 0 < len(gained) && len(gained) <= room {
			p.open[best.id] = true
			room -= len(gained)
			folds = append(folds, p.foldsAmong(gained)...)
		}
	}
}

func (p *outlinePane) foldsAmong(rows []row) []fold {
	var folds []fold
	for _, r := range rows {
		if p.open[r.id] || p.isLeaf(r.id) {
			continue
		}
		f := fold{row: r}
		for around := p.selected; !p.contains(around, r.id); around = p.at(around).parent {
			f.detour++
		}
		folds = append(folds, f)
	}
	return folds
}

// compareFolds puts first the fold that most deserves the room. Within a level, that is a premise
// that a failure is about, and then the nearest to the selection.
func (p *outlinePane) compareFolds(a, b fold) int {
	distance := func(f fold) nodeID {
		if p.at(f.id).needed != nil {
			return 0
		}
		return max(f.id-p.selected, p.selected-f.id)
	}
	return cmp.Or(cmp.Compare(a.detour, b.detour), cmp.Compare(a.depth, b.depth), cmp.Compare(distance(a), distance(b)), cmp.Compare(a.id, b.id))
}

// rowsGained returns those that unfolding a row would add. They take the place of the pane's
// own rows, until those are listed again.
func (p *outlinePane) rowsGained(folded row) []row {
	p.rows = p.rows[:0]
	for premise := range p.premises(folded.id) {
		p.listFrom(premise, folded.depth+1)
	}
	return p.rows
}
