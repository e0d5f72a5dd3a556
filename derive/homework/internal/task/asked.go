package task

// This file lays a rule over a judgment that has no premises yet.

import "derivo/derive"

// Asked returns the premises that a rule asks for under a judgment, and why the rule cannot conclude that
// whatever they are, if it cannot. Where the judgment does not say how often a premise repeats, they come to the count.
func Asked(rule *derive.Rule, judgment *derive.Term, count int) (premises []*derive.Term, flaw derive.Message) {
	count = len(Trial(rule, judgment, make([]*derive.Term, count)).Asked())
	use := Trial(rule, judgment, make([]*derive.Term, count))
	if rule.IsStandIn() {
		return use.Asked(), derive.Message{}
	}
	return use.Asked(), use.Flaw(false)
}

// Trial returns a use of a rule for the verifier. It takes nil for a premise that could be anything.
func Trial(rule *derive.Rule, conclusion *derive.Term, premises []*derive.Term) *derive.Node {
	nodes := make([]*derive.Node, len(premises))
	for i, premise := range premises {
		if nodes[i] = (&derive.Node{Rule: derive.Unread, Conclusion: premise}); premise == nil {
			nodes[i].Conclusion = derive.Unknown
		}
	}
	return rule.Apply(conclusion, nodes...)
}
