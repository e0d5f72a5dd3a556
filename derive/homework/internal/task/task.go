// Package task says which steps of a derivation an exercise asks for, and which rule a name means. Both
// ways of judging an answer start from that.
package task

import (
	"slices"

	"derivo/derive"
)

// A Task is a judgment to derive, with the parts of derivo's own derivation that a selection asks for.
type Task struct {
	Derivation *derive.Derivation
	Node       *derive.Node
	Asked      map[*derive.Node]bool // the steps that the student must write
	Stated     map[*derive.Node]bool // the premises that are shown without their derivations
	Needed     map[*derive.Node]bool // those two, and the steps that lead to them
	Rules      RuleNames
}

// New returns the task of deriving what a view shows.
func New(d *derive.Derivation, view *derive.View) *Task {
	t := &Task{Derivation: d, Node: view.Node, Asked: map[*derive.Node]bool{}, Stated: map[*derive.Node]bool{}, Needed: map[*derive.Node]bool{}, Rules: RuleNamesOf(d.RuleSet)}
	for shown := range view.All() {
		if shown.Node.Rule == derive.Untried && shown != view {
			continue
		}
		// At the limit of a depth, a step is asked for and its premises are not.
		isAsked := !shown.Folded || shown == view || shown.Node.OwnStatus() == derive.Fails
		t.Asked[shown.Node], t.Stated[shown.Node] = isAsked, !isAsked
	}
	t.markNeeded(t.Node)
	return t
}

func (t *Task) markNeeded(n *derive.Node) bool {
	isNeeded := t.Asked[n] || t.Stated[n]
	for _, premise := range PremisesOf(n) {
		isNeeded = t.markNeeded(premise) || isNeeded
	}
	t.Needed[n] = isNeeded
	return isNeeded
}

// IsGiven reports whether a node is stated, and nothing above it is asked for.
func (t *Task) IsGiven(n *derive.Node) bool {
	return t.Stated[n] && !slices.ContainsFunc(n.Premises, func(premise *derive.Node) bool { return t.Needed[premise] })
}

// IsRejected reports whether the proof breaks anywhere in what is asked.
func (t *Task) IsRejected() bool { return t.Node.OwnStatus() != derive.Holds }

// PremisesOf leaves out equations, which a proof does not need.
func PremisesOf(n *derive.Node) []*derive.Node {
	if first := slices.IndexFunc(n.Premises, func(p *derive.Node) bool { return p.Conclusion.IsEquation() }); first >= 0 {
		return n.Premises[:first]
	}
	return n.Premises
}
