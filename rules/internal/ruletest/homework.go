package ruletest

// This file checks that a rule set's derivations can be written down and marked.

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
)

func (s Suite) ownSteps(t *testing.T, cases []Case) {
	for _, c := range cases {
		d := Check(t, s.Set, c.Text)
		if d.Verdict() == derive.Malformed {
			continue
		}
		for _, selection := range []derive.Selection{{}, {Depth: 4}, {Failures: true}, {Hide: []derive.Family{s.Set.Families[1].Family}}} {
			exercise, err := homework.New(d, selection)
			if err != nil {
				t.Fatalf("%s: %v", c.Name, err)
			}
			var solution strings.Builder
			if err := exercise.Write(&solution, homework.NoBlank, derive.English); err != nil {
				t.Fatal(err)
			}
			marking := exercise.Mark(source.New("answer.steps", solution.String()))
			if marking.Earned != marking.Possible {
				t.Errorf("%s with %+v earns %d of %d", c.Name, selection, marking.Earned, marking.Possible)
			}
			for _, step := range marking.Steps {
				if step.Outcome != homework.Right {
					t.Errorf("%s: %s: %s", c.Name, step.Span.Text(), step.Reason)
				}
			}
		}
	}
}
