package task

// This file lays a rule over a judgment that has no premises yet.

import "derivo/derive"

// OpenUse returns a use of a rule with each premise open, and why the rule cannot conclude the judgment whatever
// they are, if it cannot. The use has the judgment's outputs only if it is to go by them and the rule can give them.
// Where the judgment does not say how often a premise repeats, the premises come to the count.
func OpenUse(rule *derive.Rule, judgment *derive.Term, count int, goesByOutputs bool) (use *derive.Node, flaw derive.Message) {
	if !goesByOutputs {
		judgment = judgment.WithResults(derive.Unknown)
	}
	places := len(Trial(rule, judgment, make([]*derive.Term, count)).Asked())
	use = Trial(rule, judgment, make([]*derive.Term, places))
	if !rule.IsStandIn() {
		flaw = use.Flaw(false)
	}
	if goesByOutputs && !flaw.IsZero() {
		return OpenUse(rule, judgment, count, false)
	}
	return use, flaw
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
