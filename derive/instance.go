package derive

import (
	"cmp"
	"slices"

	"derivo/derive/choice"
)

// This file lays a rule's patterns over a node.

// An instance is a node seen as a use of its rule.
type instance struct {
	Bindings
	premises   []premiseUse // one for each premise of the node, unless their number is wrong
	mismatch   Message      // the first thing that does not match
	asked      []premiseUse // by the rule, however many the node has
	takenApart []waiting
}

type premiseUse struct {
	*Premise
	repetition int
}

// instance matches the node against its rule. An unmet premise counts as the judgment that
// is needed in its place. Where a pattern matches in several ways, it takes one in which the side
// conditions hold, or else the first that matches, or else the first.
func (n *Node) instance() *instance {
	const mostWays = 10_000 // against a rule that splits several long lists
	in := n.instanceBy(choice.Path{})
	best := in
	for range mostWays {
		path, hasNext := in.choices.Next()
		if in.mismatch.IsZero() && (in == best && !hasNext || in.meetsConditions(n)) {
			return in
		}
		if in.mismatch.IsZero() && !best.mismatch.IsZero() {
			best = in
		}
		if !hasNext {
			break
		}
		in = n.instanceBy(path)
	}
	return best
}

func (in *instance) meetsConditions(n *Node) bool {
	return !slices.ContainsFunc(n.Rule.Conditions, func(condition *Condition) bool {
		return !condition.IsCostly && !n.blames(condition) && condition.decide(&in.Bindings) == Unmet
	})
}

func (n *Node) instanceBy(path choice.Path) *instance {
	in := &instance{}
	in.choices, in.excusesUnbound = path, n.Status == Fails
	in.countRanges(n.Rule.Conclusion, n.Conclusion)
	if !in.match(n.Rule.Conclusion, n.Conclusion) {
		in.refuse(conclusionFlaw(n))
	}
	own := len(n.ownPremises())
	uses := in.unroll(n.Rule.Premises, own)
	if in.asked = uses; len(uses) != own {
		in.refuse(countFlaw(n.Rule, len(uses), own))
		return in
	}
	in.premises = uses
	needed := n.needed()
	for i, use := range uses {
		judgment := cmp.Or(needed[i], n.Premises[i].Conclusion)
		in.rangeOf(use.For).index = use.repetition + 1
		if !in.match(use.Judgment, judgment) {
			in.refuse(premiseFlaw(n.Rule, i, in.instantiate(use.Judgment, keepUnbound), judgment))
		}
	}
	in.settle(n.Rule)
	for _, equation := range n.Premises[own:] {
		if !in.equates(n.Rule, equation.Conclusion) {
			in.refuse(Say("the rule gives no equation {0}", "la regla no da lugar a la ecuación {0}", equation.Conclusion))
		}
	}
	return in
}

// Asked returns the premises that the node's rule asks for, filled in as far as the node's judgments
// say. If the node has another number of premises, only its conclusion counts.
func (n *Node) Asked() []*Term {
	in := n.instance()
	asked := make([]*Term, len(in.asked))
	for i, use := range in.asked {
		in.rangeOf(use.For).index = use.repetition + 1
		asked[i] = in.instantiate(use.Judgment, keepUnbound)
	}
	return asked
}

func (in *instance) refuse(reason Message) {
	if in.mismatch.IsZero() {
		in.mismatch = reason
	}
}

// unroll lists each premise as many times as it is repeated at a node with total premises.
func (in *instance) unroll(premises []Premise, total int) []premiseUse {
	in.count(nil, 1)
	spare := total
	for _, premise := range premises {
		spare -= in.rangeOf(premise.For).count
	}
	uses := make([]premiseUse, 0, total)
	for i, premise := range premises {
		state := in.rangeOf(premise.For)
		if !state.isCounted {
			state.count, state.isCounted, spare = max(spare, 0), true, 0
		}
		in.excusesUnbound = in.excusesUnbound || state.count == 0
		for repetition := range state.count {
			uses = append(uses, premiseUse{&premises[i], repetition})
		}
	}
	return uses
}
