package run

// This file has the values, and what can be done with any of them: to copy it, to measure it and to compare it.

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"derivo/derive"
)

type kind uint8

const (
	unset kind = iota
	integer
	fractional
	truth
	character
	constant // of an enumeration
	text
	pointer
	counter
	tree
	destroyed // what `destroy` leaves of a standard type
	// The kinds from here on own their cells, which are copied with them.
	array
	tuple
	list
	stack
	queue
	set
)

// A value has its number, or the bits of a real, in n. A tree has there the count of its nodes.
type value struct {
	kind kind
	n    int64
	ref  *object
}

// An object is what does not fit in a value. Those of a tree never change, so trees share them.
type object struct {
	cells      []value
	ranges     []indexRange // of an array, whose cells are in the order of rows
	names      []string     // of a tuple's fields or an enumeration's constants; or a string's text
	allocation *allocation  // of what a pointer points to, in the one cell
}

// objectSize is the memory that an object counts as, in cells, besides those that it has.
const objectSize = 4

type indexRange struct{ lower, upper value }

func (r indexRange) length() int64 { return max(0, r.upper.n-r.lower.n+1) }

func (r indexRange) hasSameBounds(other indexRange) bool {
	return r.lower.n == other.lower.n && r.upper.n == other.upper.n
}

type allocation struct {
	at, freedAt *derive.Node
	number      int // in the order of allocation
	position    int // among those that are not freed
}

// infinity is the integer ∞. Its opposite is −∞, and every other integer lies between the two.
const infinity = math.MaxInt64

func whole(n int64) value { return value{kind: integer, n: n} }

func fraction(x float64) value { return value{kind: fractional, n: int64(math.Float64bits(x))} }

func boolean(holds bool) value {
	if holds {
		return value{kind: truth, n: 1}
	}
	return value{kind: truth}
}

func textOf(s string) value { return value{kind: text, ref: &object{names: []string{s}}} }

func (v value) isNumber() bool { return v.kind == integer || v.kind == fractional }

func (v value) isInfinite() bool { return v.kind == integer && (v.n == infinity || v.n == -infinity) }

// float returns a number of either kind as a real.
func (v value) float() float64 {
	switch {
	case v.kind == fractional:
		return math.Float64frombits(uint64(v.n))
	case v.isInfinite():
		return math.Inf(cmp.Compare(v.n, 0))
	}
	return float64(v.n)
}

// size returns the cells that a value owns, besides its own.
func (v value) size() int {
	switch {
	case v.kind == tree:
		return int(v.n) * (objectSize + 3)
	case v.kind < array:
		return 0
	}
	return objectSize + sizeOf(v.ref.cells)
}

func sizeOf(cells []value) int {
	size := len(cells)
	for _, cell := range cells {
		if cell.kind >= tree {
			size += cell.size()
		}
	}
	return size
}

// copy returns a value that shares with another nothing that can change, but for what its pointers point to.
func (m *machine) copy(v value, at *derive.Node) value {
	if v.kind < array {
		return v
	}
	m.grow(objectSize+len(v.ref.cells), at)
	v.ref = &object{cells: slices.Clone(v.ref.cells), ranges: v.ref.ranges, names: v.ref.names}
	for i, cell := range v.ref.cells {
		if cell.kind >= array {
			v.ref.cells[i] = m.copy(cell, at)
		}
	}
	return v
}

// compare orders any two values of one type: those with parts by their parts in turn, and pointers by when they were allocated.
func (m *machine) compare(a, b value, at *derive.Node) int {
	switch {
	case a.isNumber() && b.isNumber() && (a.kind == fractional || b.kind == fractional):
		return cmp.Compare(a.float(), b.float())
	case a.kind != b.kind:
		return cmp.Compare(a.kind, b.kind)
	case a.kind == text:
		m.step(len(a.ref.names[0])/objectSize, at)
		return strings.Compare(a.ref.names[0], b.ref.names[0])
	case a.kind == pointer:
		return cmp.Compare(a.address(), b.address())
	case a.kind < array && (a.kind != tree || a.n == 0 || b.n == 0):
		return cmp.Compare(a.n, b.n)
	}
	m.step(len(a.ref.cells), at)
	return slices.CompareFunc(a.ref.cells, b.ref.cells, func(x, y value) int { return m.compare(x, y, at) })
}

func (v value) address() int {
	if v.ref == nil {
		return 0
	}
	return v.ref.allocation.number
}
