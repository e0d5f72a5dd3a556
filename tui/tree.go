package tui

import (
	"iter"

	"derivo/derive"
	"derivo/derive/source"
)

// A nodeID numbers the nodes of a derivation in pre-order, so a subtree is a range of them.
type nodeID int

const (
	rootID nodeID = 0
	noNode nodeID = -1
)

// A tree is a derivation laid out flat, with what is unfolded. Walking it costs no lookups,
// which is what keeps a key quick on a large one.
type tree struct {
	entries []entry
	ids     map[*derive.Node]nodeID
	open    []bool
	solvers map[*derive.Term]nodeID // of each type variable that gets a value
}

// An entry repeats those fields of its node that passes over the whole tree read, since
// following a pointer for each would miss the cache.
type entry struct {
	*derive.Node
	Rule   *derive.Rule
	Span   source.Span
	Status derive.Status
	level  derive.Level
	fate   derive.Fate

	needed      *derive.Term // by the parent, in place of this node's conclusion
	parent, end nodeID
	depth       int
}

func newTree(root *derive.Node) *tree {
	t := &tree{ids: map[*derive.Node]nodeID{}, solvers: map[*derive.Term]nodeID{}}
	t.add(entry{Node: root, parent: noNode})
	t.open = make([]bool, len(t.entries))
	return t
}

func (t *tree) add(e entry) {
	id := nodeID(len(t.entries))
	e.Rule, e.Span, e.Status, e.level = e.Node.Rule, e.Node.Span, e.OwnStatus(), e.Conclusion.Level()
	if e.parent != noNode && !e.Span.IsZero() && e.Span.File() != t.at(rootID).Span.File() {
		e.Span = t.at(e.parent).Span // it is about a given phrase, which the source pane does not show
	}
	t.entries, t.ids[e.Node] = append(t.entries, e), id
	if variable := e.Solved(); variable != nil {
		t.solvers[variable] = id
	}
	for premise, needed := range e.Shown() {
		t.add(entry{Node: premise, needed: needed, parent: id, depth: e.depth + 1})
	}
	t.entries[id].end = nodeID(len(t.entries))
}

func (t *tree) at(id nodeID) *entry { return &t.entries[id] }

// filter gives each node the fate that a selection has for it. The root is always kept.
func (t *tree) filter(selection derive.Selection) {
	for id := range t.entries {
		if t.isLeaf(nodeID(id)) {
			continue
		}
		next := nodeID(id) + 1
		for premise := range selection.Premises(t.entries[id].Node) {
			t.at(next).fate = premise.Fate
			next = t.at(next).end
		}
	}
}

func (t *tree) isHidden(id nodeID) bool { return t.at(id).fate == derive.PassedOver }

func (t *tree) isLeaf(id nodeID) bool { return t.at(id).end == id+1 }

func (t *tree) contains(outer, inner nodeID) bool { return outer <= inner && inner < t.at(outer).end }

func (t *tree) premises(id nodeID) iter.Seq[nodeID] {
	return func(yield func(nodeID) bool) {
		for premise := id + 1; premise < t.at(id).end && yield(premise); {
			premise = t.at(premise).end
		}
	}
}

// below visits the nodes from a node's parent down to the root.
func (t *tree) below(id nodeID) iter.Seq[nodeID] {
	return func(yield func(nodeID) bool) {
		for parent := t.at(id).parent; parent != noNode && yield(parent); {
			parent = t.at(parent).parent
		}
	}
}

func (t *tree) nextSibling(id nodeID) nodeID {
	if e := t.at(id); e.parent != noNode && e.end < t.at(e.parent).end {
		return e.end
	}
	return noNode
}

func (t *tree) previousSibling(id nodeID) nodeID {
	if id == rootID || t.at(id).parent == id-1 {
		return noNode
	}
	sibling := id - 1
	for t.at(sibling).parent != t.at(id).parent {
		sibling = t.at(sibling).parent
	}
	return sibling
}

func (t *tree) reveal(id nodeID) {
	for parent := range t.below(id) {
		t.open[parent] = true
	}
}

// A checker finishes a node's premises from left to right, and then the node.

func (t *tree) firstBuilt(id nodeID) nodeID {
	for !t.isLeaf(id) {
		id++
	}
	return id
}

func (t *tree) builtAfter(id nodeID) nodeID {
	if sibling := t.nextSibling(id); sibling != noNode {
		return t.firstBuilt(sibling)
	}
	return t.at(id).parent
}

func (t *tree) builtBefore(id nodeID) nodeID {
	if !t.isLeaf(id) {
		last := t.at(id).end - 1
		for t.at(last).parent != id {
			last = t.at(last).parent
		}
		return last
	}
	for ; id != rootID; id = t.at(id).parent {
		if sibling := t.previousSibling(id); sibling != noNode {
			return sibling
		}
	}
	return noNode
}

// buildNumber counts the nodes that are finished once this one is.
func (t *tree) buildNumber(id nodeID) int { return int(t.at(id).end) - t.at(id).depth }
