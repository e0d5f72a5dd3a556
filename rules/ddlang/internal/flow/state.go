package flow

// This file keeps what is known of the places at one point of a path.

import (
	"maps"
	"slices"

	"derivo/derive"
)

// A status is what is known of a place. The zero status says that nothing is wrong with it.
type status struct {
	fault Fault
	since *derive.Term // the statement that made it null or freed it
	// turnDepth is the depth of that statement.
	turnDepth int
	// path is set if only some paths have the fault, and depth is then that at which they joined.
	path  *Branch
	depth int
	// isPartial says of a tuple that only the fields which have a status of their own have values.
	isPartial bool
	// cell is shared by pointers that surely point to the same memory. It is the statement that made them do so.
	cell *derive.Term
}

// A state has the changes of a branch over the state before it, so that a branch costs only what it changes.
type state struct {
	before  *state
	level   int // how many states there are, from this one back
	changes map[string]status
	// fields has the keys of the fields of each variable that have had a status, in any state.
	fields map[string][]string
}

func newState(before *state) *state {
	if before == nil {
		return &state{level: 1, changes: map[string]status{}, fields: map[string][]string{}}
	}
	return &state{before: before, level: before.level + 1, changes: map[string]status{}, fields: before.fields}
}

func (s *state) get(key string) status {
	variable, isField := variableOf(key)
	var unknown status
	for ; s != nil; s = s.before {
		if own, isKnown := s.changes[key]; isKnown {
			return own
		}
		// An assignment of a whole tuple also sets each known field, so a field with no status has none in between.
		if whole, isKnown := s.changes[variable]; isField && isKnown {
			if !whole.isPartial {
				return whole
			}
			unknown.fault = Unset
		}
	}
	return unknown
}

func (s *state) set(key string, value status) {
	if variable, isField := variableOf(key); isField && !slices.Contains(s.fields[variable], key) {
		s.fields[variable] = append(s.fields[variable], key)
	}
	s.changes[key] = value
}

// assign gives a place a value, which for a variable goes to its fields too.
func (s *state) assign(key string, value status) {
	variable, isField := variableOf(key)
	if whole := s.get(variable); isField && whole.fault == Unset {
		s.set(variable, status{isPartial: whole.path == nil})
	}
	s.set(key, value)
	if !isField {
		for _, field := range s.fields[variable] {
			s.set(field, status{})
		}
	}
}

// keys returns those of all the places that have a status.
func (s *state) keys() []string {
	var keys []string
	for ; s != nil; s = s.before {
		keys = slices.AppendSeq(keys, maps.Keys(s.changes))
	}
	return keys
}
