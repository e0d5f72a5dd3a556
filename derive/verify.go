package derive

// This file is the verifier. It reads the rules as data, and calls no checker.

import (
	"fmt"
	"slices"
)

// An InvalidStep is a node that is not what it claims to be.
type InvalidStep struct {
	Node   *Node
	Reason Message
}

// Error names the rule, the place and the reason, in English.
func (e *InvalidStep) Error() string {
	return fmt.Sprintf("invalid use of %s at %s: %s", e.Node.Rule.Name, e.Node.Span.Position(), e.Reason)
}

// Verify confirms that each node is an instance of the rule that it names, that the demands
// marked unmet are just those which are, and that each status follows. A tree that holds may
// not rest on [Unknown]. The error is an [*InvalidStep], for the first node that is wrong.
func Verify(d *Derivation) error {
	known := map[*Rule]bool{}
	for _, rule := range d.RuleSet.Rules {
		known[rule] = true
	}
	vague := vagueTerms{}
	for node := range d.Root.All() {
		var reason Message
		switch {
		case !known[node.Rule] && !node.Rule.IsStandIn():
			reason = Say("the rule set has no such rule", "el conjunto de reglas no tiene esa regla")
		case d.Root.Status == Holds && vague.inJudgment(node.Conclusion):
			reason = Say("the judgment is left partly unknown", "el juicio queda en parte desconocido")
		default:
			reason = node.Flaw(d.Root.Status == Holds)
		}
		if !reason.IsZero() {
			return &InvalidStep{node, reason}
		}
	}
	return nil
}

// Flaw returns what is wrong with this one use of a rule, taking its premises on trust, or the
// zero Message. In a complete proof, no side condition may be left [Undecided].
func (n *Node) Flaw(complete bool) Message {
	if n.Status != n.dueStatus() || n.Rule.IsStandIn() && n.Status != Fails {
		return Say("its status does not follow from its failures and premises",
			"su estado no se sigue de sus fallas y premisas")
	}
	in := n.instance()
	if !in.mismatch.IsZero() {
		return in.mismatch
	}
	for i, use := range in.premises {
		exact := use.Exact != nil && (use.Exact.When == nil || use.Exact.When(&in.Bindings, use.repetition))
		if exact && widens(n.Premises[i]) {
			return Say("{0} needs {1}, but premise {2} is widened", "{0} necesita {1}, pero la premisa {2} está ensanchada",
				Verbatim(n.Rule.Name), use.Exact.Needs, Number(i+1))
		}
	}
	for _, condition := range n.Rule.Conditions {
		outcome := condition.decide(&in.Bindings)
		if !n.blames(condition) && (outcome == Unmet || outcome == Undecided && complete) {
			return Say("{0} needs {1}, but `{2}` does not hold", "{0} necesita {1}, pero no vale `{2}`",
				Verbatim(n.Rule.Name), condition.needs(), in.instantiate(condition.Statement, keepUnbound).Lettered())
		}
	}
	for _, failure := range n.Failures {
		met := func(demand Demand) bool { return !in.isUnmet(n, demand) }
		if failure.Kind == UnmetDemand && (len(failure.Demands) == 0 || slices.ContainsFunc(failure.Demands, met)) {
			return Say("it is said to fail on a demand that is met", "se dice que falla por un requisito que se cumple")
		}
	}
	return Message{}
}

func widens(n *Node) bool {
	for n.Rule.Conversion == Equivalence && len(n.Premises) > 0 {
		n = n.Premises[0]
	}
	return n.Rule.Conversion == Widening
}

// isUnmet reports whether a demand is the rule's and is false. An unmet premise must differ
// from the needed judgment in its result alone or, if no other is needed, not hold.
func (in *instance) isUnmet(n *Node, demand Demand) bool {
	if demand.Condition != nil {
		return slices.Contains(n.Rule.Conditions, demand.Condition) && demand.Condition.decide(&in.Bindings) != Met
	}
	if demand.Premise < 0 || demand.Premise >= len(n.Premises) {
		return false
	}
	if demand.Judgment == nil {
		return n.Premises[demand.Premise].Status != Holds
	}
	found, needed := n.Premises[demand.Premise].Conclusion, demand.Judgment
	if !found.Is(needed.form) {
		return false
	}
	for i, role := range found.form.roles {
		if role != Result && !Fits(found.Arg(i), needed.Arg(i)) {
			return false
		}
	}
	return !Fits(found, needed)
}
