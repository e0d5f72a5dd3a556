package service

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules"
)

// ask goes through JSON, as the page does.
func ask(t *testing.T, s *Service, r request) (answer reply) {
	t.Helper()
	text, err := json.Marshal(r)
	if err == nil {
		err = json.Unmarshal(s.Answer(text), &answer)
	}
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func workOf(language, program string) work {
	return work{input: input{Language: language, Name: "program", Program: program}}
}

func TestTheCatalogHasEveryRuleSetAndOpensOnARejectedExample(t *testing.T) {
	s := New(rules.BuiltIn())
	catalog := ask(t, s, request{Catalog: &struct{}{}}).Catalog
	if len(catalog.Languages) != len(rules.BuiltIn()) {
		t.Errorf("it has %d languages", len(catalog.Languages))
	}
	opensRejected := false
	for _, l := range catalog.Languages {
		for _, e := range l.Examples {
			check := ask(t, s, request{Work: workOf(l.Name, e.Text), Check: &checkRequest{ShowsTree: true, PrefersFailure: true}}).Check
			if check.Tree == "" || check.Holds == slices.ContainsFunc(check.Program.Marks, func(m mark) bool { return m.Severity == errorSeverity }) {
				t.Errorf("%s has no tree, or its underlines disagree with its verdict: %s", e.Name, check.Summary)
			}
			opensRejected = opensRejected || e.Name == catalog.Opening && !check.Holds
		}
	}
	if !opensRejected {
		t.Errorf("it opens on %q", catalog.Opening)
	}
}

// An excerpt is a tree of the view's own steps, which has the smallest phrase at the cursor and stays small.
func TestAnExcerptIsAroundTheCursor(t *testing.T) {
	for language, program := range map[string]string{
		"dd":     "fun f(x: int) ret r: int\n" + strings.Repeat("  r := x + 1\n", 50) + "  r := x * 77\n" + strings.Repeat("  r := x + 1\n", 50) + "end fun",
		"cpp":    strings.Repeat("int f() { return 1; }\n", 50) + "int g() { " + strings.Repeat("1; ", 50) + "return 77; }",
		"miniml": strings.Repeat("let x = 1 in ", 100) + "let y = 77 in " + strings.Repeat("let x = 1 in ", 100) + "x",
	} {
		_, view, err := New(rules.BuiltIn()).view(workOf(language, program))
		if err != nil {
			t.Fatal(err)
		}
		excerpt, hasPhrase := excerptOf(wayToPhrase(view, strings.Index(program, "77")+1)), false
		for step := range excerpt.All() {
			hasPhrase = hasPhrase || step.Node.Span.Text() == "77"
			var all []*derive.Node
			for premise := range step.Node.Shown() {
				all = append(all, premise)
			}
			if !step.Folded && len(step.Premises)+step.Omitted != len(all) {
				t.Errorf("%s: %s has %d premises, and shows %d with %d left out", language, step.Node.Rule.Name, len(all), len(step.Premises), step.Omitted)
			}
		}
		if !hasPhrase || countSteps(excerpt) > excerptSteps+1 {
			t.Errorf("%s: it has %d steps, and the phrase: %t", language, countSteps(excerpt), hasPhrase)
		}
	}
}

func TestAnExcerptListsErrorsThatAreElsewhere(t *testing.T) {
	var program strings.Builder
	for i := range 30 {
		fmt.Fprintf(&program, "int f%d(int x) { return x + 1; }\n", i)
	}
	w, s := workOf("cpp", program.String()+"int last() { return true; }"), New(rules.BuiltIn())
	for _, prefersFailure := range []bool{true, false} {
		check := ask(t, s, request{Work: w, Check: &checkRequest{ShowsTree: true, PrefersFailure: prefersFailure}}).Check
		findings, tree, _ := strings.Cut(check.Tree, `id="derivation"`)
		if check.Drawn >= check.Steps || !strings.Contains(findings, "line 31") || strings.Contains(tree, "true") != prefersFailure {
			t.Errorf("preferring the failure (%t), it draws %d of %d steps:\n%s", prefersFailure, check.Drawn, check.Steps, check.Tree)
		}
	}
}

func TestBadRequestsAreExplained(t *testing.T) {
	good := workOf("stlc", "succ 0")
	with := func(change func(*work)) work {
		w := good
		change(&w)
		return w
	}
	check := &checkRequest{ShowsTree: true, IsWhole: true}
	for want, r := range map[string]request{
		"asks for nothing":         {},
		"no existe el lenguaje":    {Locale: "es", Work: workOf("cobol", ""), Check: check},
		"`x` is no place":          {Work: with(func(w *work) { w.Selection.At = "x" }), Check: check},
		"no number of levels":      {Work: with(func(w *work) { w.Selection.Depth = "0" }), Check: check},
		"has no goal `other`":      {Work: with(func(w *work) { w.Goal = "other" }), Check: check},
		"extend only a built-in":   {Work: with(func(w *work) { w.Rules = "system a\nextends \"b.rules\"\n" }), Check: check},
		"limit on what is drawn":   {Work: workOf("dd", "fun f() ret r: int\n"+strings.Repeat("r := 1 + 1\n", 5000)+"end fun"), Check: check},
		"cannot be run":            {Work: good, Run: &runRequest{}},
		"`N` is no setting":        {Work: good, Run: &runRequest{Settings: "N"}},
		"a browser does not have":  {Work: good, Export: &exportRequest{"pdf"}},
		"there is no format":       {Work: good, Export: &exportRequest{"doc"}},
		"there is no rule `T-Odd`": {Work: good, Rule: &ruleRequest{"T-Odd"}},
		"has no such step":         {Work: good, Draft: &draftRequest{Blank: "steps", Step: 1, Changes: []change{{Remove: true}}}},
		"has a syntax error":       {Work: workOf("stlc", "succ ("), Draft: &draftRequest{Blank: "steps"}},
		"a binary file":            {Open: &openRequest{"a.dd", []byte{0, 1, 2, 0, 0}}},
	} {
		answer := ask(t, New(rules.BuiltIn()), r)
		got := answer.Error
		if answer.Check != nil {
			got = strings.Join(strings.Fields(answer.Check.Problem), " ")
		}
		if !strings.Contains(got, want) {
			t.Errorf("got %q, and wanted %q in it", got, want)
		}
	}
}

func TestAGoalOnWhichSearchGivesUpCanBeBuilt(t *testing.T) {
	w := workOf("while", "while true do skip")
	draft := ask(t, New(rules.BuiltIn()), request{Work: w, Draft: &draftRequest{Blank: "steps", Changes: []change{{Hint: 1}}}})
	if draft.Error != "" || len(draft.Draft.Lines) != 1 || draft.Draft.IsRejected || !strings.Contains(draft.Draft.Hint, "no way from here") {
		t.Errorf("got %q, %+v", draft.Error, draft.Draft.Lines)
	}
}
