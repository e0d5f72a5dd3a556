package homework_test

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/rules"
)

var (
	programHeader = regexp.MustCompile(`^(\S+)(?: at (\d+)(?::(\d+))?)?(?: depth (\d+))?$`)
	verdictNote   = regexp.MustCompile(`# (wrong|open): (.*)$`)
)

// The answers are written in the format as released, so they stay as they are. Their file says how it is laid out.
func TestAnswers(t *testing.T) { checkAnswers(t, "answers.txt") }

func TestLayouts(t *testing.T) { checkAnswers(t, "layouts.txt") }

func TestAnswersUnderRulesFiles(t *testing.T) { checkAnswers(t, "by-rules.txt") }

func checkAnswers(t *testing.T, name string) {
	data, err := os.ReadFile("../../testdata/steps/" + name)
	if err != nil {
		t.Fatal(err)
	}
	for _, section := range strings.Split(string(data), "\n=== ")[1:] {
		parts := strings.Split(section, "\n--- ")
		header, program, _ := strings.Cut(parts[0], "\n")
		fields := programHeader.FindStringSubmatch(header)
		number := func(i int) int { n, _ := strconv.Atoi(fields[i]); return n }
		k := newTask(t, fields[1], program, derive.Selection{At: source.Position{Line: number(2), Column: number(3)}, Depth: number(4)})
		for _, part := range parts[1:] {
			title, answer, _ := strings.Cut(part, "\n")
			mark, name, _ := strings.Cut(title, " ")
			t.Run(name, func(t *testing.T) { checkAnswer(t, k.mark(answer), mark) })
		}
	}
}

func checkAnswer(t *testing.T, m *homework.Marking, mark string) {
	if got := fmt.Sprintf("%d/%d", m.Earned, m.Possible); got != mark {
		t.Errorf("the mark is %s, and should be %s:%s", got, mark, account(m))
	}
	expected := strings.Count(m.Answer.Text(), "# wrong:") + strings.Count(m.Answer.Text(), "# open:")
	for _, step := range m.Steps {
		if step.Outcome == homework.Right {
			continue
		}
		expected--
		if note := verdictNote.FindStringSubmatch(step.Span.Text()); note == nil || note[1] != string(step.Outcome) || !strings.Contains(step.Reason.Error(), note[2]) {
			t.Errorf("%s\nis %s: %s", step.Span.Text(), step.Outcome, step.Reason)
		}
	}
	if expected > 0 {
		t.Errorf("%d steps that should not be right are", expected)
	}
}

const sum = "fun f(a: int, b: int) ret r: int\n  r := a + b\nend fun"

var secondLine = derive.Selection{At: source.Position{Line: 2}}

func TestOnlyBlanksEarnMarks(t *testing.T) {
	k := newTask(t, "dd", sum, secondLine)
	handOut := k.text(t, homework.BlankTypes)
	set, err := k.WithBlank(homework.BlankTypes)
	if err != nil {
		t.Fatal(err)
	}
	k.Exercise = set
	for filled := range 5 {
		if m := k.mark(strings.Replace(handOut, ": ?", ": int", filled)); m.Earned != filled || m.Possible != 4 {
			t.Errorf("%d blanks earn %d of %d:%s", filled, m.Earned, m.Possible, account(m))
		}
	}
	k.costs(t, 1, "a spoilt rule", strings.NewReplacer(": ?", ": int", "B-Assign", "B-Skip").Replace(handOut))
}

func TestAHandOutNeedsABlank(t *testing.T) {
	k := newTask(t, "dd", "proc p(in a: int)\n  skip\nend proc", secondLine)
	if _, err := k.WithBlank(homework.BlankTypes); err == nil || !strings.Contains(err.Error(), "no blank") {
		t.Errorf("got %v", err)
	}
}

func TestWhatCannotBeReadGoesToAPerson(t *testing.T) {
	k := newTask(t, "dd", sum, secondLine)
	for answer, want := range map[string]bool{
		"\\infer{\\pi \\vdash r := a + b}{\\pi \\vdash r : int}":               true,
		"Both are ints,\nso the sum is one too.\npi |- r := a + b by B-Assign": true,
		"pi |- one by B-Assign\npi |- two by TC-Arith":                         true,
		strings.Repeat("\n", 10_001):                                           true,
		"Ana Sample\npi |- r := a + b by B-Assign":                             false,
		k.text(t, homework.BlankSteps):                                         false,
		"# nothing":                                                            false,
	} {
		if m := k.mark(answer); m.IsUnreadable != want {
			t.Errorf("%.80q is unreadable: %t%s", answer, m.IsUnreadable, account(m))
		}
	}
}

func TestAnExerciseNeedsAProgramThatParses(t *testing.T) {
	set, _ := rules.Lookup("eopl")
	d, err := set.Check(source.New("program", "if true then 1"))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := homework.New(d, derive.Selection{}); err == nil || !strings.Contains(err.Error(), "line 1 has a syntax error") {
		t.Errorf("got %v", err)
	}
}

func TestQuiz(t *testing.T) {
	for _, c := range []struct {
		language, program string
		at                source.Position
		rule              string
		right, wrong      []string
	}{
		{"eopl", "proc (? f, ? x) (f x)", source.Position{}, "T-Proc",
			[]string{"((a -> b) * a -> b)", "(α → β) * α → β", "((tvar3->tvar1)*tvar3->tvar1)"},
			[]string{"((a -> a) * a -> a)", "((int -> b) * int -> b)", "((a -> ?) * a -> b)", "?", "", "(("}},
		{"dd", "proc p(in/out a: array[1..3] of int, in b: array[1..3] of int)\n  a := b\nend proc", source.Position{Line: 2, Column: 8}, "TC-ProcVar",
			[]string{"array[1..3] of int", "array [int ↦ 1..3] of (int)"}, []string{"array[1..3] of real", "array[1..4] of int", "int", "T"}},
		{"dd", "proc p(in/out a: pointer int, in b: pointer int)\n  a := b\nend proc", source.Position{Line: 2, Column: 8}, "TC-ProcVar",
			[]string{"pointer int", "pointer to int"}, []string{"pointer to real", "pointer"}},
	} {
		d := newTask(t, c.language, c.program, derive.Selection{}).derivation
		view, err := d.Select(derive.Selection{At: c.at})
		if err != nil {
			t.Fatal(err)
		}
		quiz := homework.NewQuiz(d)
		for i, answer := range append(c.right, c.wrong...) {
			if isRight, reason := quiz.CheckType(view.Node, answer); isRight != (i < len(c.right)) || isRight != reason.IsZero() {
				t.Errorf("%q for %s: %t, %s", answer, view.Node.Type(), isRight, reason)
			}
		}
		for answer, want := range map[string]bool{c.rule: true, " " + strings.ToLower(c.rule): true, d.RuleSet.Rules[0].Name: false, "rule": false, "": false} {
			if isRight, reason := quiz.CheckRule(view.Node, answer); isRight != want || isRight != reason.IsZero() {
				t.Errorf("%q for %s: %t, %s", answer, view.Node.Rule.Name, isRight, reason)
			}
		}
	}
}
