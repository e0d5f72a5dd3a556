package ruletest

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/limit"
)

// Nests checks that a program is accepted at half of the limit on nesting, and refused at the limit.
func Nests(t *testing.T, set *derive.RuleSet, program func(depth int) string) {
	t.Helper()
	if d := Check(t, set, program(limit.Nesting/2)); d.Verdict() != derive.Accepted {
		t.Errorf("within the limit, %q is %s", program(2), d.Verdict())
	}
	Refuses(t, set, program(limit.Nesting), "passes the limit on nesting")
}

// Refuses checks that a program passes a limit, whose error has the given text.
func Refuses(t *testing.T, set *derive.RuleSet, program, reason string) {
	t.Helper()
	if _, err := set.Check(source.New("large", program)); err == nil || !strings.Contains(err.Error(), reason) {
		t.Errorf("expected %q, and got %v", reason, err)
	}
}
