package run

// This file makes the table of variables that students make by hand.

import (
	"derivo/derive"
	"derivo/derive/source"
)

const (
	mostRows    = 1000
	longestCell = 200 // bytes
)

type tracer struct {
	stretches   []stretch
	rows, calls int
	isCut       bool
}

// A stretch has rows with a value for each slot of its frame.
type stretch struct {
	frame     *frame
	rows      []derive.Row
	isChanged []bool
}

// enter keeps a call as it begins, for the title of its table.
func (t *tracer) enter(f *frame) {
	const mostTitles = 100 * mostRows // calls that assign nothing add no row, and may be endless
	if t.calls++; t.calls > mostTitles {
		t.isCut = true
	} else if !t.isCut {
		f.title = f.String()
	}
}

// assigned adds the row for a statement that has changed the variables of some slots.
func (t *tracer) assigned(f *frame, at source.Span, slots ...int) {
	if t.isCut = t.isCut || t.rows == mostRows; t.isCut || len(slots) == 0 {
		return
	}
	if last := len(t.stretches) - 1; last < 0 || t.stretches[last].frame != f {
		t.stretches = append(t.stretches, stretch{frame: f, isChanged: make([]bool, len(f.variables))})
	}
	current, row := &t.stretches[len(t.stretches)-1], derive.Row{At: at, Values: make([]string, len(f.variables))}
	for slot, v := range f.variables {
		if v.kind != unset {
			row.Values[slot] = written(*v, longestCell)
		}
	}
	for _, slot := range slots {
		current.isChanged[slot], row.Changed = true, append(row.Changed, f.routine.names[slot])
	}
	current.rows, t.rows = append(current.rows, row), t.rows+1
}

// tables has a column for each variable that a call assigns. The others are in the call itself.
func (t *tracer) tables() (tables []derive.Table) {
	isColumn := map[*frame][]bool{}
	for _, s := range t.stretches {
		if isColumn[s.frame] == nil {
			isColumn[s.frame] = make([]bool, len(s.isChanged))
		}
		for slot, isChanged := range s.isChanged {
			isColumn[s.frame][slot] = isColumn[s.frame][slot] || isChanged
		}
	}
	for _, s := range t.stretches {
		columns := func(all []string) (kept []string) {
			for slot, text := range all {
				if isColumn[s.frame][slot] {
					kept = append(kept, text)
				}
			}
			return kept
		}
		for i, row := range s.rows {
			s.rows[i].Values = columns(row.Values)
		}
		tables = append(tables, derive.Table{Call: s.frame.title, Depth: s.frame.depth, Columns: columns(s.frame.routine.names), Rows: s.rows})
	}
	return tables
}
