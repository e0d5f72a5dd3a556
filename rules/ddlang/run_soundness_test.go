package ddlang

// This file tests that an accepted program is never stuck on a type.

import (
	"testing"

	"derivo/derive"
	"derivo/rules/internal/ruletest"
)

func TestAnAcceptedProgramIsNeverStuck(t *testing.T) {
	const call = "main(2, 1.5, true, 'c', red, &3, &0.5, &&2.5, (fst: 4, snd: 'd'), [1, 2.5, 3])"
	programs := ruletest.WellTyped(generate, 300)
	for _, set := range []*derive.RuleSet{DD(), Ayed()} {
		returned := 0
		for _, text := range programs {
			switch run := runOf(t, set, text, derive.Call{Text: call, MaxSteps: 20_000}); {
			case run.Ending == derive.Returned:
				returned++
			case run.Ending == derive.Refused:
				t.Fatalf("%s refuses to run\n%s", set.Name, text)
			case run.Fault.Kind == "stuck" || run.Fault.Kind == "unimplemented":
				t.Fatalf("%s, line %d: %s\n%s", set.Name, run.Fault.Found.Span.Line(), run.Fault.Message, text)
			}
		}
		// If faults ended nearly every run early, little would have been tried.
		if returned < len(programs)/4 {
			t.Errorf("%s: only %d of %d runs return", set.Name, returned, len(programs))
		}
	}
}
