package run

// This file has the operations of the standard lists, stacks, queues, sets and trees. The first cell
// is the head of a list, the top of a stack and the front of a queue. A set is kept in order.

import (
	"slices"

	"derivo/derive"
)

var collectionOperations = map[string]func(operands) value{
	"is_empty": func(o operands) value { return boolean(len(o.values[0].ref.cells) == 0) },
	"length":   func(o operands) value { return whole(int64(len(o.values[0].ref.cells))) },
	"head":     first, "top": first, "first": first, "get": first,
	"tail": dropFirst, "pop": dropFirst, "dequeue": dropFirst,
	"addl": addFirst, "push": addFirst,
	"addr": addLast, "enqueue": addLast,
	"index": func(o operands) value {
		cells, n := o.values[0].ref.cells, o.values[1].n
		o.require(0 <= n && n < int64(len(cells)), derive.Say("a position that the list has, counting from 0", "una posición que la lista tenga, contando desde 0"))
		return o.copy(cells[n], o.node)
	},
	"take": func(o operands) value { return o.keep(slices.Clip(o.changed.ref.cells[:o.howMany()])) },
	"drop": func(o operands) value { return o.keep(o.changed.ref.cells[o.howMany():]) },
	"concat": func(o operands) value {
		return o.keep(append(o.changed.ref.cells, o.copy(o.values[1], o.node).ref.cells...))
	},
	"member": func(o operands) value {
		_, isMember := o.find(o.values[1], o.values[0])
		return boolean(isMember)
	},
	"add": func(o operands) value {
		if at, isMember := o.find(o.values[0], o.values[1]); !isMember {
			return o.insert(at, o.values[1])
		}
		return value{}
	},
	"elim": func(o operands) value {
		if at, isMember := o.find(o.values[0], o.values[1]); isMember {
			o.step((len(o.changed.ref.cells)-at)/cellsMovedInAStep, o.node)
			return o.keep(slices.Delete(o.changed.ref.cells, at, at+1))
		}
		return value{}
	},
}

const cellsMovedInAStep = 16

var notEmpty = derive.Say("an argument that is not empty", "un argumento que no esté vacío")

func first(o operands) value {
	cells := o.values[0].ref.cells
	o.require(len(cells) > 0, notEmpty)
	return o.copy(cells[0], o.node)
}

func dropFirst(o operands) value {
	o.require(len(o.changed.ref.cells) > 0, notEmpty)
	return o.keep(o.changed.ref.cells[1:])
}

func addFirst(o operands) value { return o.insert(0, o.values[0]) }

func addLast(o operands) value { return o.insert(len(o.changed.ref.cells), o.values[1]) }

func (o operands) keep(cells []value) value {
	o.changed.ref.cells = cells
	return value{}
}

func (o operands) insert(at int, element value) value {
	cells := o.changed.ref.cells
	o.grow(1, o.node)
	o.step((len(cells)-at)/cellsMovedInAStep, o.node)
	return o.keep(slices.Insert(cells, at, o.copy(element, o.node)))
}

// howMany returns the count that `take` or `drop` is given, or the length of the list if that is less.
func (o operands) howMany() int64 {
	o.require(o.values[1].n >= 0, derive.Say("a count that is not negative", "una cantidad que no sea negativa"))
	return min(o.values[1].n, int64(len(o.changed.ref.cells)))
}

func (o operands) find(in, element value) (at int, isMember bool) {
	return slices.BinarySearchFunc(in.ref.cells, element, func(a, b value) int { return o.compare(a, b, o.node) })
}

// The cells of a tree's node.
const (
	leftChild = iota
	rootElement
	rightChild
)

var treeOperations = map[string]func(operands) value{
	"empty":    func(operands) value { return value{kind: tree} },
	"is_empty": func(o operands) value { return boolean(o.values[0].n == 0) },
	"node": func(o operands) value {
		left, right := o.values[leftChild], o.values[rightChild]
		made := value{kind: tree, n: 1 + left.n + right.n, ref: &object{cells: []value{left, o.copy(o.values[rootElement], o.node), right}}}
		if o.grow(objectSize+len(made.ref.cells), o.node); made.size() > maxMemory {
			o.passLimit(tooLarge, o.node)
		}
		return made
	},
	"left":       func(o operands) value { return o.cellOf(o.values[0], leftChild) },
	"root":       func(o operands) value { return o.cellOf(o.values[0], rootElement) },
	"right":      func(o operands) value { return o.cellOf(o.values[0], rightChild) },
	"height":     func(o operands) value { o.step(int(o.values[0].n), o.node); return whole(heightOf(o.values[0])) },
	"subtree_at": func(o operands) value { return o.subtree() },
	"is_path":    func(o operands) value { return boolean(o.subtree().n > 0) },
	"elem_at": func(o operands) value {
		o.require(o.subtree().n > 0, derive.Say("a path that leads to an element", "un camino que lleve a un elemento"))
		return o.cellOf(o.subtree(), rootElement)
	},
}

func (o operands) cellOf(t value, cell int) value {
	o.require(t.n > 0, notEmpty)
	return o.copy(t.ref.cells[cell], o.node)
}

func heightOf(t value) int64 {
	if t.n == 0 {
		return 0
	}
	return 1 + max(heightOf(t.ref.cells[leftChild]), heightOf(t.ref.cells[rightChild]))
}

// subtree follows a path, and is empty if that leaves the tree.
func (o operands) subtree() value {
	o.need(1, list)
	t := o.values[0]
	for _, direction := range o.values[1].ref.cells {
		if o.step(1, o.node); t.n > 0 {
			t = t.ref.cells[[...]int{leftChild, rightChild}[min(direction.n, 1)&1]]
		}
	}
	return t
}
