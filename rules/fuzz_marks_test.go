package rules_test

// The marker is fuzzed here, where there are rule sets and the harness.

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render"
	"derivo/rules"
	"derivo/rules/internal/ruletest"
)

// answerStart divides a task from its answer, as in testdata/steps.
const answerStart = "\n--- "

// A task is a line such as "dd at 2:8 depth 3", and then a program.
type task struct {
	*homework.Exercise
	d         *derive.Derivation
	selection derive.Selection
	goal      *derive.Node
	quiz      *homework.Quiz
}

func readTask(text string) (task, error) {
	header, program, _ := strings.Cut(text, "\n")
	language, _, _ := strings.Cut(header, " ")
	var k task
	_, at, _ := strings.Cut(header, " at ")
	_, depth, _ := strings.Cut(header, " depth ")
	_, _ = fmt.Sscanf(at, "%d:%d", &k.selection.At.Line, &k.selection.At.Column) // what is absent stays zero
	_, _ = fmt.Sscanf(depth, "%d", &k.selection.Depth)
	set, err := rules.Lookup(language)
	if err != nil {
		return k, err
	}
	if k.d, err = set.Check(source.New("program", program)); err != nil {
		return k, err
	}
	view, err := k.d.Select(k.selection)
	if err != nil {
		return k, err
	}
	k.goal, k.quiz = view.Node, homework.NewQuiz(k.d)
	k.Exercise, err = homework.New(k.d, k.selection)
	return k, err
}

func answerSeeds(f *testing.F) []string {
	data, err := os.ReadFile("../testdata/steps/answers.txt")
	if err != nil {
		f.Fatal(err)
	}
	var seeds []string
	for _, section := range strings.Split(string(data), "\n=== ")[1:] {
		parts := strings.Split(section, answerStart)
		for _, answer := range parts[1:] {
			seeds = append(seeds, parts[0]+answerStart+answer+"\n")
		}
	}
	if !ruletest.IsFuzzing() {
		return seeds
	}
	for _, set := range rules.All() {
		for _, program := range ruletest.Programs(f, set, "../testdata/cases/"+set.Name+"/*.cases") {
			var solution strings.Builder
			text := set.Name + "\n" + program
			if k, err := readTask(text); err == nil && homework.WriteSteps(&solution, k.d, k.selection.Of(k.goal)) == nil {
				answer := solution.String()
				if len(seeds)%2 == 0 { // a cheat's start
					answer = strings.ReplaceAll(answer, " fails", "")
				}
				seeds = append(seeds, text+answerStart+"\n"+answer)
			}
		}
	}
	return seeds
}

func FuzzMarks(f *testing.F) {
	var k task // kept while only the answer changes, since its grammar takes long to learn
	lastProgram := answerStart
	ruletest.FuzzTexts(f, answerSeeds(f), func(t *testing.T, text string) {
		file, err := source.Decode("both", []byte(text))
		if err != nil {
			return
		}
		program, rest, _ := strings.Cut(file.Text(), answerStart)
		_, answer, _ := strings.Cut(rest, "\n")
		if program != lastProgram {
			next, err := readTask(program)
			if err != nil {
				return
			}
			k, lastProgram = next, program
		}
		k.checkMarking(t, k.Mark(source.New("answer.steps", answer)))
		k.checkQuiz(t, answer)
	})
}

var (
	invisible   = regexp.MustCompile(`\p{Cf}`)
	failingStep = regexp.MustCompile(`(?i)fails|falla`)
)

func (k task) checkMarking(t *testing.T, m *homework.Marking) {
	var text, json strings.Builder
	for _, err := range []error{
		render.Text{}.Marking(&text, m), ruletest.OutputFault("text", text.String()),
		render.JSONMarking(&json, m, derive.Spanish), ruletest.OutputFault("json", json.String()),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	isFull, hasSlip := m.Earned == m.Possible, slices.ContainsFunc(m.Steps, func(s homework.Step) bool { return s.Outcome != homework.Right })
	switch {
	case m.Earned < 0 || m.Earned > m.Possible || isFull && hasSlip:
		t.Fatalf("the mark does not go with the steps:\n%s", &text)
	case slices.ContainsFunc(m.Steps, func(s homework.Step) bool { return s.Outcome != homework.Right && s.Reason.IsZero() }):
		t.Fatalf("a step is not right, for no reason:\n%s", &text)
	// A depth may leave the failure inside a premise that is given.
	case isFull && k.goal.OwnStatus() != derive.Holds && k.selection.Depth <= 0 && !failingStep.MatchString(invisible.ReplaceAllString(m.Answer.Text(), "")):
		t.Fatalf("a rejected program passes as proved:\n%s", &text)
	}
}

// checkQuiz offers the types and rules of an answer's lines to as many nodes, in order.
func (k task) checkQuiz(t *testing.T, answer string) {
	nodes := slices.Collect(k.goal.All())
	for i, line := range strings.Split(answer, "\n") {
		node := nodes[i%len(nodes)]
		judgment, rule, _ := strings.Cut(line, " by ")
		if isRight, reason := k.quiz.CheckRule(node, rule); isRight != (reason.Error() == "") {
			t.Fatalf("the rule %q is right: %t, with the reason %q", rule, isRight, reason)
		}
		if typ := judgment[strings.LastIndex(judgment, ":")+1:]; homework.HasType(node) {
			if isRight, reason := k.quiz.CheckType(node, typ); isRight != (reason.Error() == "") {
				t.Fatalf("the type %q is right: %t, with the reason %q", typ, isRight, reason)
			}
		}
	}
}
