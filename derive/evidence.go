package derive

// This file shows a node as an instance of its rule.

import (
	"iter"
	"strconv"
)

// Substitution gives each metavariable of the node's rule with what it stands for there, in
// the order of the conclusion and then the premises.
func (n *Node) Substitution() iter.Seq2[Token, *Term] {
	return func(yield func(Token, *Term) bool) {
		for _, bound := range n.instance().values {
			name := bound.family.token
			if bound.index >= 0 {
				name.Subscript = strconv.Itoa(bound.index)
			}
			if !yield(name, bound.value) {
				return
			}
		}
	}
}

// Evidence is a side condition at one node.
type Evidence struct {
	Condition *Condition
	Term      *Term // such as 1 ≤ 10, or δ = [T ↦ real]
	Outcome   Outcome
	Routine   bool // a tree can leave it out and lose nothing
}

// Evidence returns the node's side conditions. They are worked out from the rule and the
// judgments on each call, so they cost no memory and cannot disagree with the tree.
func (n *Node) Evidence() []Evidence {
	if len(n.Rule.Conditions) == 0 {
		return nil
	}
	bindings := &n.instance().Bindings
	evidence := make([]Evidence, len(n.Rule.Conditions))
	for i, condition := range n.Rule.Conditions {
		outcome := condition.decide(bindings)
		if outcome == Undecided && n.blames(condition) {
			outcome = Unmet
		}
		var term *Term
		routine := condition.Routine || outcome == Undecided
		if condition.Evidence != nil {
			term = condition.Evidence(bindings)
			routine = routine || term == nil
		}
		if term == nil {
			term = bindings.instantiate(condition.Statement, keepUnbound)
		}
		evidence[i] = Evidence{condition, term, outcome, routine && outcome != Unmet}
	}
	return evidence
}
