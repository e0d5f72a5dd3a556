package ruletest

import (
	"fmt"
	"slices"
	"testing"

	"derivo/derive"
)

// Mutations says how to corrupt the trees of a rule set.
type Mutations struct {
	Types   []*derive.Term // to put in place of a judgment's result
	Entries []*derive.Term // to add to any of the contexts
	// StillValid reports whether a changed node makes another correct derivation. It may be nil.
	StillValid func(parent, original, changed *derive.Node) bool
}

// refused corrupts each node of a tree in every way, one at a time, and fails unless the
// verifier refuses each result. It returns how many there were.
func (m Mutations) refused(t *testing.T, d *derive.Derivation) int {
	t.Helper()
	parents := map[*derive.Node]*derive.Node{}
	for node := range d.Root.All() {
		for _, premise := range node.Premises {
			parents[premise] = node
		}
	}
	count := 0
	for _, node := range slices.Collect(d.Root.All()) {
		original := *node
		for _, mutant := range m.of(original, d.RuleSet) {
			*node = mutant.node
			if count++; derive.Verify(d) == nil && (m.StillValid == nil || !m.StillValid(parents[node], &original, node)) {
				t.Errorf("the verifier let %s pass, at %s: %s", mutant.change, original.Rule.Name, original.Conclusion)
			}
			*node = original
		}
	}
	return count
}

type mutant struct {
	change string
	node   derive.Node
}

func (m Mutations) of(node derive.Node, set *derive.RuleSet) []mutant {
	var mutants []mutant
	add := func(change string, mutate func(*derive.Node)) {
		changed := node
		changed.Premises = slices.Clone(node.Premises)
		mutate(&changed)
		mutants = append(mutants, mutant{change, changed})
	}
	for _, rule := range append(slices.Clone(set.Rules), derive.Unread) {
		if rule != node.Rule {
			add("the name "+rule.Name, func(n *derive.Node) { n.Rule = rule })
		}
	}
	for i, arg := range node.Conclusion.Args() {
		for _, other := range m.replacements(node.Conclusion, arg) {
			args := slices.Clone(node.Conclusion.Args())
			args[i] = other
			add(fmt.Sprintf("%s for argument %d", other, i), func(n *derive.Node) { n.Conclusion = n.Conclusion.Form().New(args...) })
		}
	}
	for i, premise := range node.Premises {
		if premise.Conclusion.IsEquation() && len(node.Rule.Equates) > 0 {
			break // a proof needs none of them
		}
		add(fmt.Sprint("dropping premise ", i), func(n *derive.Node) { n.Premises = slices.Delete(n.Premises, i, i+1) })
		add(fmt.Sprint("repeating premise ", i), func(n *derive.Node) { n.Premises = slices.Insert(n.Premises, i, premise) })
		if i > 0 && !derive.Fits(node.Premises[i-1].Conclusion, premise.Conclusion) {
			add(fmt.Sprint("swapping premise ", i), func(n *derive.Node) { n.Premises[i-1], n.Premises[i] = premise, n.Premises[i-1] })
		}
	}
	add("a false status", func(n *derive.Node) { n.Status = derive.Blocked })
	return mutants
}

// replacements returns other terms for one argument of a judgment.
func (m Mutations) replacements(judgment, arg *derive.Term) []*derive.Term {
	var others []*derive.Term
	if context := arg.Context(); context != nil {
		for _, entry := range m.Entries {
			others = append(others, context.Extend(entry).Term())
		}
		if context.Parent() != nil {
			others = append(others, context.Parent().Term())
		}
	} else if arg == judgment.Part(derive.Result) {
		others = slices.Clone(m.Types)
	}
	return append(slices.DeleteFunc(others, func(other *derive.Term) bool { return derive.Fits(other, arg) }), derive.Unknown)
}

// SameEquation is StillValid for inference. The sides of an equation that holds are the same
// final type, so a step of unification can be changed in ways that leave it true.
func SameEquation(_, _, changed *derive.Node) bool {
	return changed.Conclusion.IsEquation() && derive.Fits(changed.Conclusion.Arg(0), changed.Conclusion.Arg(1))
}
