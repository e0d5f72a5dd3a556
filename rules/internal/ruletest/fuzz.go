package ruletest

// This file is the fuzz target of a front end.

import (
	"errors"
	"flag"
	"hash/fnv"
	"math/rand/v2"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
)

// maxInput is the size in bytes of the largest text that is worth the fuzzer's time.
const maxInput = 3000

// IsFuzzing is false in a plain run of the tests, which only replays seeds.
func IsFuzzing() bool { return flag.Lookup("test.fuzz").Value.String() != "" }

// Fuzz fuzzes a rule set, starting from its examples and the cases that match a pattern.
func Fuzz(f *testing.F, set *derive.RuleSet, cases string) {
	FuzzTexts(f, Programs(f, set, cases), func(t *testing.T, text string) {
		if file, err := source.Decode(caseName(text), []byte(text)); err == nil {
			Survives(t, set, file)
		}
	})
}

// Programs returns the texts of a rule set's examples, and of the cases that match a pattern.
func Programs(t testing.TB, set *derive.RuleSet, cases string) []string {
	var programs []string
	for _, example := range set.Examples {
		programs = append(programs, example.Text)
	}
	for _, c := range Load(t, cases) {
		programs = append(programs, c.Text)
	}
	return programs
}

// FuzzTexts runs a test on texts that are made from some seeds. An input is a text and some
// edits to it. Without -fuzz, the first seed stands for them all, since other tests have them.
func FuzzTexts(f *testing.F, seeds []string, test func(t *testing.T, text string)) {
	for i, seed := range seeds {
		if i == 0 || IsFuzzing() {
			f.Add(seed, []byte{})
		}
	}
	editor := newEditor(seeds)
	f.Fuzz(func(t *testing.T, text string, edits []byte) {
		if IsFuzzing() && (len(text) > maxInput || len(edits) > maxEdits*editSize) {
			return
		}
		text = editor.apply(text, edits)
		hasPassed := false
		defer func() {
			if !hasPassed { // after a panic too
				t.Logf("the text, as edited: %q", text)
			}
		}()
		test(t, text)
		hasPassed = !t.Failed()
	})
}

// choicesFor makes random choices that depend on the text alone, so that a failure can be repeated.
func choicesFor[Text string | []byte](text Text) *rand.Rand {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(text)) // it never fails
	return rand.New(rand.NewPCG(hash.Sum64(), 0))
}

func oneOf[T any](choices *rand.Rand, options []T) T { return options[choices.IntN(len(options))] }

// Survives checks that a file is either refused for a stated reason, or gets a true tree
// that can be shown and graded.
func Survives(t *testing.T, set *derive.RuleSet, file *source.File) {
	t.Helper()
	d, err := set.Check(file)
	if err != nil {
		if reason := err.Error(); !errors.As(err, &derive.GaveUp{}) && !strings.Contains(reason, "the limit on") && !strings.Contains(reason, "no block of these notes") {
			t.Fatalf("refused: %v", err)
		}
		return
	}
	verify(t, d)
	for _, problem := range d.Root.Diagnostics() {
		if problem.Message.IsZero() || !file.Span(0, len(file.Text())).Contains(problem.Found.Span) {
			t.Fatalf("%s has no message, or no place in the file: %s", problem.Blamed().Name, problem.Message)
		}
	}

	choices := choicesFor(file.Text())
	part, chosen := selectionIn(d, choices), oneOf(choices, uses)
	if IsFuzzing() {
		chosen.try(t, d, part)
		return
	}
	for _, u := range uses {
		u.try(t, d, part)
	}
	// A seed must go on testing what it was kept for, even if its text comes to make other choices.
	for _, selection := range []derive.Selection{{}, {Failures: true}} {
		ownSteps.try(t, d, selection)
	}
	for _, family := range set.Families {
		ownSteps.try(t, d, derive.Selection{Hide: []derive.Family{family.Family}})
	}
}

// selectionIn is the whole derivation for about a third of its choices.
func selectionIn(d *derive.Derivation, choices *rand.Rand) derive.Selection {
	var s derive.Selection
	const options = 4
	if choices.IntN(options) == 0 {
		s.At = source.Position{Line: 1 + choices.IntN(d.File.LineCount()), Column: choices.IntN(2) * choices.IntN(30)}
	}
	if choices.IntN(options) == 0 {
		s.Depth = 1 + choices.IntN(6)
	}
	if choices.IntN(options) == 0 && d.RuleSet.Families != nil {
		s.Hide = []derive.Family{oneOf(choices, d.RuleSet.Families).Family}
	}
	s.Failures = choices.IntN(options) == 0
	return s
}
