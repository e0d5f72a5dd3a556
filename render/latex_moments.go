package render

// This file says how much of a tree a slide shows.
//
// A step begins when its rule is chosen, and ends when its premises have. Only then does it show its
// result, its side conditions and whether it fails.

import (
	"slices"

	"derivo/derive"
	"derivo/render/layout"
)

// A timeline numbers the beginning and the end of each step of a tree.
type timeline struct {
	begins, ends map[*derive.Node]int
	solvers      map[*derive.Term]*derive.Node // of the type variables that an equation solves
}

func newTimeline(root *derive.Node) *timeline {
	t := &timeline{map[*derive.Node]int{}, map[*derive.Node]int{}, map[*derive.Term]*derive.Node{}}
	t.add(root, 1)
	return t
}

// add returns the first time after a node's end.
func (t *timeline) add(n *derive.Node, time int) int {
	t.begins[n] = time
	time++
	for premise := range n.Shown() {
		time = t.add(premise, time)
	}
	if t.ends[n] = time; n.Solved() != nil {
		t.solvers[n.Solved()] = n
	}
	return time + 1
}

// solvedAt returns when a type variable gets its value.
func (t *timeline) solvedAt(variable *derive.Term) int {
	if solver := variable.Solver(); solver != nil {
		return t.ends[solver]
	}
	return t.ends[t.solvers[variable]]
}

// A moment is what one slide shows.
type moment struct {
	*timeline
	node *derive.Node // that begins or ends
	time int
}

func (m *moment) isEnd() bool { return m.time == m.ends[m.node] }

func (m *moment) isOpen(variable *derive.Term) bool { return m.solvedAt(variable) > m.time }

// A phase is how a step looks at a moment. The zero phase is that of a finished tree.
type phase struct{ isHidden, isUnfinished, isNew bool }

// phaseOf takes a step, the one that names its rule or its figure, and the nearest rule below it.
func (m *moment) phaseOf(s, head *layout.Step, owner *derive.Node) phase {
	if m == nil {
		return phase{}
	}
	node := nodeShownBy(s, head)
	switch {
	case s.Bar == layout.Solid:
		return phase{isHidden: m.time < m.begins[node], isUnfinished: m.time < m.ends[node], isNew: node == m.node}
	case node != nil && s.Bar == layout.NoBar && !showsFailure(s):
		return phase{isHidden: m.time < m.ends[node], isNew: node == m.node}
	}
	return phase{isHidden: m.time < m.ends[owner], isNew: owner == m.node && m.isEnd()}
}

func showsFailure(s *layout.Step) bool {
	return s.Applied == nil && slices.ContainsFunc(s.Lines, func(line layout.Line) bool { return line.Tone == layout.Failed })
}

// nodeShownBy returns nil for a side condition, or for what a rule needs and does not get.
func nodeShownBy(s, head *layout.Step) *derive.Node {
	switch {
	case s.Applied != nil:
		return s.Applied
	case head.Applied != nil:
		return head.Applied
	case s.Node == nil && head.Cites != nil:
		return head.Cites.Root.Node
	}
	return s.Node
}

// show keeps the room of a text that is still to come.
func (p phase) show(text string) string {
	switch {
	case p.isHidden:
		return "\\phantom{" + text + "}"
	case p.isNew:
		return "\\derivoNew{" + text + "}"
	}
	return text
}

// inRoomOf sets a text in the room of what it will become, so that nothing moves.
func inRoomOf(final, text string) string {
	return "\\rlap{" + text + "}\\phantom{" + final + "}"
}

// withoutMark returns a label that does not yet say whether its step holds.
func withoutMark(label layout.Line) layout.Line {
	if label.Tone != layout.Failed && label.Tone != layout.Impeded {
		return label
	}
	const spaceAndMark = 2
	return layout.Line{Tokens: label.Tokens[:max(0, len(label.Tokens)-spaceAndMark)], Tone: layout.Held}
}
