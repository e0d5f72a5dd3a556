package ruletest

// This file checks that a rule set's derivations can be written down and marked.

import (
	"errors"
	"fmt"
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
		selections := []derive.Selection{{}, {Depth: 4}, {Failures: true}}
		if len(s.Set.Families) > 1 {
			selections = append(selections, derive.Selection{Hide: []derive.Family{s.Set.Families[1].Family}})
		}
		for _, selection := range selections {
			exercise, err := homework.New(d, selection)
			if err != nil {
				t.Fatalf("%s: %v", c.Name, err)
			}
			var solution strings.Builder
			if err := exercise.Write(&solution, homework.NoBlank, derive.English); err != nil {
				t.Fatal(err)
			}
			if err := lostMarks(exercise, solution.String()); err != nil {
				t.Errorf("%s with %+v: %v", c.Name, selection, err)
			}
		}
	}
}

// lostMarks returns the reasons for which an answer does not get full marks, if it does not.
func lostMarks(exercise *homework.Exercise, answer string) error {
	var reasons []error
	marking := exercise.Mark(source.New("answer.steps", answer))
	if marking.Earned != marking.Possible {
		reasons = append(reasons, fmt.Errorf("it earns %d of %d", marking.Earned, marking.Possible))
	}
	for _, step := range marking.Steps {
		if step.Outcome != homework.Right {
			reasons = append(reasons, fmt.Errorf("%s: %w", step.Span.Text(), step.Reason))
		}
	}
	return errors.Join(reasons...)
}
