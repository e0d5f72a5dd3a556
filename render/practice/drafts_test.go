package practice_test

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render/practice"
	"derivo/rules"
)

// Each example is built from its goal alone, by taking the last hint at whichever step comes next.
func TestHintsLeadToFullMarks(t *testing.T) {
	const mostSteps = 50 // each change marks the whole draft again
	for _, set := range rules.BuiltIn() {
		for _, example := range set.Whole().Examples {
			t.Run(example.Name, func(t *testing.T) {
				t.Parallel()
				d, err := set.Whole().Check(source.New(example.Name, example.Text))
				if err != nil {
					t.Fatal(err)
				}
				for _, selection := range []derive.Selection{{}, {Depth: 4}, {Failures: true}} {
					exercise, err := homework.New(d, selection)
					if err != nil {
						continue // nothing fails in the example, or it has a syntax error
					}
					draft, err := exercise.Draft(source.New("answer.steps", ""), derive.English)
					if err != nil {
						t.Fatal(err)
					}
					if draft.Marking.Possible <= mostSteps {
						buildByHints(t, draft, d.RuleSet)
					}
				}
			})
		}
	}
}

func buildByHints(t *testing.T, draft *homework.Draft, set *derive.RuleSet) {
	t.Helper()
	left := 4 * draft.Marking.Possible
	for step := 0; step >= 0; step = practice.Next(draft, step) {
		before, name := draft.Marking.Answer.Text(), draft.Model(step)
		for hint := 1; hint <= practice.MostHints; hint++ {
			said, err := practice.Help(draft, set, step, hint)
			if err != nil {
				t.Fatal(err)
			}
			if isLast := hint == practice.MostHints; !isLast && name != nil && (strings.Contains(said.In(derive.English), name.Rule.Name) || draft.Marking.Answer.Text() != before) {
				t.Errorf("hint %d gives %s away: %s", hint, name.Rule.Name, said)
			}
		}
		if left--; left < 0 || draft.Marking.Answer.Text() == before {
			t.Fatalf("the hints are stuck at `%s`, where %v:\n%s", draft.Steps[step].Judgment, draft.Steps[step].Reasons, before)
		}
		for _, each := range draft.Steps {
			if each.Outcome == homework.Wrong && each.Rule == "" {
				t.Fatalf("the new premise `%s` is wrong, since %v:\n%s", each.Judgment, each.Reasons, draft.Marking.Answer.Text())
			}
		}
	}
	if m := draft.Marking; m.Earned != m.Possible {
		t.Errorf("every step is right, and the mark is %d of %d:\n%s", m.Earned, m.Possible, m.Answer.Text())
	}
}
