package derive

import "cmp"

// This file lays a rule's patterns over a node.

// An instance is a node seen as a use of its rule.
type instance struct {
	Bindings
	premises []premiseUse // one for each premise of the node, unless their number is wrong
	mismatch Message      // the first thing that does not match
}

type premiseUse struct {
	*Premise
	repetition int
}

// instance matches the node against its rule. An unmet premise counts as the judgment that
// is needed in its place.
func (n *Node) instance() *instance {
	in := &instance{}
	in.countRanges(n.Rule.Conclusion, n.Conclusion)
	if !in.match(n.Rule.Conclusion, n.Conclusion) {
		in.refuse(conclusionFlaw(n))
	}
	own := len(n.ownPremises())
	uses := in.unroll(n.Rule.Premises, own)
	if len(uses) != own {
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
	for _, extended := range in.extensions {
		if needed := in.Get(extended.pattern); !Fits(needed, extended.term) {
			in.refuse(contextFlaw(n.Rule, needed, extended.term))
		}
	}
	for _, equation := range n.Premises[own:] {
		if !in.equates(n.Rule, equation.Conclusion) {
			in.refuse(Say("the rule gives no equation {0}", "la regla no da lugar a la ecuación {0}", equation.Conclusion))
		}
	}
	return in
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
		for repetition := range state.count {
			uses = append(uses, premiseUse{&premises[i], repetition})
		}
	}
	return uses
}
