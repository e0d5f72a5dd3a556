package derive

import "cmp"

// This file lays a rule's patterns over a node.

// An instance is a node seen as a use of its rule.
type instance struct {
	*Bindings
	premises []premiseUse // one for each premise of the node, unless their number is wrong
	mismatch Message      // the first thing that does not match
}

type premiseUse struct {
	Premise
	repetition int
}

// instance matches the node against its rule. An unmet premise counts as the judgment that
// is needed in its place.
func (n *Node) instance() *instance {
	in := &instance{Bindings: newBindings()}
	in.countRanges(n.Rule.Conclusion, n.Conclusion)
	if !in.match(n.Rule.Conclusion, n.Conclusion) {
		in.refuse(Say("the conclusion is not of the form {0}", "la conclusión no tiene la forma {0}", n.Rule.Conclusion))
	}
	own := len(n.ownPremises())
	uses := in.unroll(n.Rule.Premises, own)
	if len(uses) != own {
		in.refuse(Say("the number of premises is {0}, and should be {1}",
			"la cantidad de premisas es {0} y debería ser {1}", Number(own), Number(len(uses))))
		return in
	}
	in.premises = uses
	needed := n.needed()
	for i, use := range uses {
		judgment := cmp.Or(needed[i], n.Premises[i].Conclusion)
		in.index[use.For] = use.repetition + 1
		if !in.match(use.Judgment, judgment) {
			in.refuse(Say("premise {0} does not match {1}", "la premisa {0} no coincide con {1}", Number(i+1), use.Judgment))
		}
	}
	for _, extended := range in.extensions {
		if !Fits(in.Get(extended.pattern), extended.term) {
			in.refuse(Say("a context is not {0}", "un contexto no es {0}", extended.pattern))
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
	in.counts[nil] = 1
	spare := total
	for _, premise := range premises {
		spare -= in.counts[premise.For]
	}
	uses := make([]premiseUse, 0, total)
	for _, premise := range premises {
		if _, known := in.counts[premise.For]; !known {
			in.counts[premise.For], spare = max(spare, 0), 0
		}
		for repetition := range in.counts[premise.For] {
			uses = append(uses, premiseUse{premise, repetition})
		}
	}
	return uses
}
