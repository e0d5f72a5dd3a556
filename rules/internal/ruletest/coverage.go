package ruletest

import (
	"slices"
	"testing"

	"derivo/derive"
)

// coverage fails unless the cases show every rule holding, and every rule failing except
// those named as infallible, which they must never show failing. They must not show those for marking at all.
func coverage(t *testing.T, set *derive.RuleSet, cases []Case, infallible, forMarking []string) {
	t.Helper()
	holds, fails := map[*derive.Rule]bool{}, map[*derive.Rule]bool{}
	for _, c := range cases {
		root := Check(t, set, c.Text).Root
		for node := range root.All() {
			holds[node.Rule] = holds[node.Rule] || root.Status == derive.Holds
		}
		for _, d := range root.Errors() {
			fails[d.Node.Rule] = fails[d.Node.Rule] || d.Kind == derive.UnmetDemand
		}
	}
	for _, rule := range set.Rules {
		if _, err := set.Family(string(rule.Family())); err != nil && set.Families != nil || set.Rule(rule.Name) != rule {
			t.Errorf("%s has a namesake, or no family", rule.Name)
		}
		isForMarking := slices.Contains(forMarking, rule.Name)
		if holds[rule] == isForMarking {
			t.Errorf("%s: used in an accepted case is %t", rule.Name, holds[rule])
		}
		if canFail := !slices.Contains(infallible, rule.Name) && !isForMarking; fails[rule] != canFail {
			t.Errorf("%s: seen failing is %t, and should be %t", rule.Name, fails[rule], canFail)
		}
		if rule.Title.IsZero() || rule.Explanation.IsZero() {
			t.Errorf("%s lacks a title or an explanation", rule.Name)
		}
	}
}
