package derive

// This file shows a node as an instance of its rule.

import (
	"iter"
	"slices"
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
		evidence[i] = n.evidenceFor(condition, bindings)
		if evidence[i].Term == nil {
			evidence[i].Term = bindings.stated(evidence[i])
		}
	}
	return evidence
}

// TellingEvidence is [Node.Evidence] without what is routine. It is quicker, since most is.
func (n *Node) TellingEvidence() []Evidence {
	if n.Status == Fails {
		return slices.DeleteFunc(n.Evidence(), func(e Evidence) bool { return e.Routine })
	}
	var bindings *Bindings
	var telling []Evidence
	for _, condition := range n.Rule.Conditions {
		if condition.Routine {
			continue
		}
		if bindings == nil {
			bindings = &n.instance().Bindings
		}
		if evidence := n.evidenceFor(condition, bindings); !evidence.Routine {
			if evidence.Term == nil {
				evidence.Term = bindings.stated(evidence)
			}
			telling = append(telling, evidence)
		}
	}
	return telling
}

// stated returns the statement of a condition that has just been decided, filled in. One that is repeated
// is given for each index if it is met, and otherwise for the first at which it is not.
func (b *Bindings) stated(decided Evidence) *Term {
	if condition := decided.Condition; condition.For != nil && decided.Outcome == Met {
		return b.instantiate(condition.For.Each(entryList, condition.Statement), keepUnbound)
	}
	return b.instantiate(decided.Condition.Statement, keepUnbound)
}

// evidenceFor has no term if the condition has none but its statement.
func (n *Node) evidenceFor(condition *Condition, bindings *Bindings) Evidence {
	outcome := condition.decide(bindings)
	if outcome == Undecided && n.blames(condition) {
		outcome = Unmet
	}
	var term *Term
	routine := condition.Routine || outcome == Undecided || outcome == Met && condition.IsPlain != nil && condition.IsPlain(bindings)
	routine = routine || condition.For != nil && bindings.rangeOf(condition.For).count == 0
	if condition.Evidence != nil {
		term = condition.Evidence(bindings)
		routine = routine || term == nil
	}
	return Evidence{condition, term, outcome, routine && outcome != Unmet}
}
