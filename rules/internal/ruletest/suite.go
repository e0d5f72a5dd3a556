package ruletest

// This file runs the tests that every rule set takes.

import (
	"errors"
	"flag"
	"io"
	"log"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

// Main fixes the seed, so that a run can be repeated. -rapid.seed and -rapid.checks still override it.
func Main(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "2020", "rapid.checks": "500"} {
		if err := flag.Set(name, value); err != nil {
			log.Fatal(err)
		}
	}
	os.Exit(m.Run())
}

// A Suite is what the common tests need to know of a rule set.
type Suite struct {
	Set   *derive.RuleSet
	Cases string // a pattern for the case files
	// Inherited, if set, is a pattern for the cases of a rule set that this one extends. They are not held to their annotations.
	Inherited string
	// Infallible names the rules that have no demand of their own, or are only chosen when theirs are met.
	Infallible string
	// ForMarking names the rules that only an answer uses.
	ForMarking string
	Mutations  Mutations
	// Generate returns a well-typed program, with the results of [Generator.Site] in it.
	Generate func(*Generator) string
}

// Run runs each of the common tests as a subtest.
func (s Suite) Run(t *testing.T) {
	cases := Load(t, s.Cases)
	t.Run("cases", func(t *testing.T) {
		for _, c := range cases {
			t.Run(c.Name, func(t *testing.T) { c.Run(t, s.Set) })
		}
	})
	if s.Inherited != "" {
		cases = append(cases, Load(t, s.Inherited)...)
	}
	t.Run("every rule is seen", func(t *testing.T) {
		coverage(t, s.Set, cases, strings.Fields(s.Infallible), strings.Fields(s.ForMarking))
	})
	t.Run("examples are what their summaries say", s.examples)
	t.Run("the verifier refuses every mutation", func(t *testing.T) { s.mutations(t, cases) })
	t.Run("the verifier refuses a hidden failure", func(t *testing.T) { s.hiddenFailures(t, cases) })
	t.Run("each case's own steps get full marks", func(t *testing.T) { s.ownSteps(t, cases) })
	t.Run("the solution of a generated program gets full marks in each layout", s.layouts)
	t.Run("one slip in it costs one mark", s.slips)
	t.Run("random types and random failures get a low share", s.guesses)
	t.Run("well-typed programs are accepted", rapid.MakeCheck(s.wellTyped))
	t.Run("a planted mistake is blamed at its place", rapid.MakeCheck(s.planted))
	t.Run("mangled programs get verified trees", rapid.MakeCheck(func(t *rapid.T) { s.mangled(t, cases) }))
}

func (s Suite) examples(t *testing.T) {
	for _, example := range s.Set.Examples {
		errors := Check(t, s.Set, example.Text).Root.Errors()
		rest, isRejected := strings.CutPrefix(example.Summary.In(derive.English), "Rejected by ")
		blamed, _, _ := strings.Cut(rest, ":")
		if isRejected != (len(errors) == 1) || len(errors) > 1 || isRejected && errors[0].Blamed().Name != blamed {
			t.Errorf("%s (%s) has the errors %v", example.Name, example.Summary, errors)
		}
	}
}

func (s Suite) mutations(t *testing.T, cases []Case) {
	mutated, count := map[*derive.Rule]bool{}, 0
	for _, c := range cases {
		d := Check(t, s.Set, c.Text)
		nodes := slices.Collect(d.Root.All())
		if d.Verdict() != derive.Accepted || !slices.ContainsFunc(nodes, func(n *derive.Node) bool { return !mutated[n.Rule] }) {
			continue
		}
		for _, node := range nodes {
			mutated[node.Rule] = true
		}
		count += s.Mutations.refused(t, d)
	}
	if t.Logf("%d mutations", count); len(mutated) != len(s.Set.Rules)-len(strings.Fields(s.ForMarking)) {
		t.Errorf("only %d rules were mutated", len(mutated))
	}
}

// Dropping the failures from a rejected tree leaves the best proof that a cheat could offer.
func (s Suite) hiddenFailures(t *testing.T, cases []Case) {
	for _, c := range cases {
		d := Check(t, s.Set, c.Text)
		if errors := d.Root.Errors(); len(errors) == 0 || slices.ContainsFunc(errors, func(e derive.Diagnostic) bool { return e.Kind != derive.UnmetDemand }) {
			continue
		}
		for node := range d.Root.All() {
			node.Failures, node.Status = nil, derive.Holds
			// A failing rule concludes the unknown type, which alone would give the cheat away.
			if slices.Contains(node.Conclusion.Args(), derive.Unknown) && node.Type().IsUnknown() && node.Conclusion.Level() == derive.Expression {
				node.Conclusion = node.Conclusion.Replace(derive.Unknown, s.Mutations.Types[0])
			}
		}
		if derive.Verify(d) == nil {
			t.Errorf("%s passes as accepted", c.Name)
		}
	}
}

var word = regexp.MustCompile(`\w+|\s+|'.'|[-+*/<>=!&|:.]+|.`)

// However a program is mangled, its tree is a true account, and can be shown.
func (s Suite) mangled(t *rapid.T, cases []Case) {
	words := append(word.FindAllString(cases[rapid.IntRange(0, len(cases)-1).Draw(t, "case")].Text, -1), "\n")
	for range rapid.IntRange(1, 4).Draw(t, "changes") {
		at, other := rapid.IntRange(0, len(words)-1).Draw(t, "at"), rapid.SampledFrom(words).Draw(t, "other")
		switch rapid.IntRange(0, 3).Draw(t, "change") {
		case 0:
			words[at] = " "
		case 1:
			words = slices.Insert(words, at, " "+other+" ")
		default:
			words[at] = other
		}
	}
	text := strings.Join(words, "")
	if s.Set.Calculus != nil {
		if _, err := s.Set.Check(source.New("case", text)); errors.As(err, &derive.GaveUp{}) {
			return // the program may no longer end
		}
	}
	d := Check(t, s.Set, text)
	view, err := d.Select(derive.Selection{})
	if err == nil {
		err = render.Text{}.Tree(io.Discard, d, view)
	}
	if err != nil {
		t.Fatal(err)
	}
}
