package ruletest

// This file tests the policy for marks, on the solutions of generated programs.

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
)

var markedPrograms = flag.Int("marks.programs", 10, "how many generated programs each test of marks takes")

// A trial is the exercise of deriving a whole generated program.
type trial struct {
	*homework.Exercise
	*rand.Rand
	d    *derive.Derivation
	text string // of the solution
}

// eachTrial has the seeds 0, 1, 2 and so on. The program of each odd one has a planted mistake.
func (s Suite) eachTrial(t *testing.T, test func(trial)) {
	for seed := range *markedPrograms {
		program := rapid.Custom(func(t *rapid.T) string {
			g := &Generator{T: t}
			program, site := s.Generate(g), -1
			if count := len(standIn.FindAllString(program, -1)); count > 0 && seed%2 == 1 {
				site = g.Below(count)
			}
			text, _, _ := g.fill(program, site)
			return text
		}).Example(seed)
		d := Check(t, s.Set, program)
		if d.Verdict() == derive.Malformed {
			continue
		}
		exercise, err := homework.New(d, derive.Selection{})
		var text strings.Builder
		if err == nil {
			err = exercise.Write(&text, homework.NoBlank, derive.English)
		}
		if err != nil {
			t.Fatal(err)
		}
		test(trial{exercise, rand.New(rand.NewPCG(uint64(seed), 0)), d, text.String()})
	}
}

// mark also checks that the student could redo the sum.
func (k trial) mark(t *testing.T, answer string) *homework.Marking {
	m := k.Mark(source.New("answer.steps", answer))
	left := m.Possible
	for _, step := range m.Steps {
		left -= step.Lost
	}
	for _, deduction := range m.Deductions {
		left -= deduction.Lost
	}
	if left != m.Earned {
		t.Errorf("the losses leave %d marks, but %d are earned:\n%s", left, m.Earned, answer)
	}
	return m
}

func (s Suite) layouts(t *testing.T) {
	s.eachTrial(t, func(k trial) {
		var handOut strings.Builder
		blank := homework.Blank(1 + k.IntN(3))
		if _, err := k.WithBlank(blank); err != nil {
			blank = homework.BlankRules // the judgments have no outputs
		}
		if err := k.Write(&handOut, blank, derive.English); err != nil {
			t.Fatal(err)
		}
		under := k.IntN(len(layouts))
		for i, l := range layouts {
			answer := solutionOf(k.text).in(l)
			if i == under {
				answer, l.name = handOut.String()+"\n"+answer, l.name+", under the hand-out"
			}
			if err := lostMarks(k.Exercise, answer); err != nil {
				t.Errorf("%s: %v\n%s", l.name, err, k.d.File.Text())
			}
		}
	})
}

var typeAtEnd = regexp.MustCompile(`(\|- [^:]*) : (int|integer|number|real|float|double|bool|boolean|char)$`)

// Each slip changes a step, and reports whether it could.
var slips = []struct {
	name   string
	change func(k trial, step, below *written) bool
}{
	{"a rule that does not exist", func(_ trial, step, _ *written) bool { return renameRule(step, "X-Nonsense") }},
	{"a rule left open", func(_ trial, step, _ *written) bool { return renameRule(step, "?") }},
	{"a miscopied phrase", func(_ trial, step, _ *written) bool {
		return replaceJudgment(step, strings.Replace(step.judgment, "|- ", "|- oops ", 1))
	}},
	{"a type that is none", func(_ trial, step, _ *written) bool {
		return replaceJudgment(step, typeAtEnd.ReplaceAllString(step.judgment, "$1 : itn itn"))
	}},
	{"another type", func(k trial, step, _ *written) bool {
		// Beside a failure, or where types are inferred, another type may be as good.
		other := map[bool]string{false: "bool", true: "int"}[strings.Contains(step.judgment, ": bool")]
		return k.d.Verdict() == derive.Accepted && len(step.premises) == 0 && replaceJudgment(step, typeAtEnd.ReplaceAllString(step.judgment, "$1 : "+other))
	}},
	{"a needless failure", func(k trial, step, _ *written) bool {
		// By the rules alone, any step that is refuted may be said to fail.
		isRefuted := k.d.RuleSet.Calculus != nil && slices.ContainsFunc(step.all(), (*written).fails)
		step.rule += " fails"
		return !isRefuted && !strings.HasSuffix(step.rule, "fails fails")
	}},
	{"a step left out", func(k trial, step, below *written) bool {
		mayBeOnlySignOfBreak := step.fails() && k.d.RuleSet.Calculus != nil
		if below == nil || len(step.premises) > 0 || mayBeOnlySignOfBreak {
			return false
		}
		below.premises = slices.DeleteFunc(below.premises, func(p *written) bool { return p == step })
		return true
	}},
}

func (w *written) fails() bool { return strings.HasSuffix(w.rule, " fails") }

func renameRule(step *written, name string) bool {
	_, fails, _ := strings.Cut(step.rule, " ")
	step.rule = strings.TrimSpace(name + " " + fails)
	return true
}

func replaceJudgment(step *written, judgment string) (isOther bool) {
	step.judgment, isOther = judgment, judgment != step.judgment
	return isOther
}

func (s Suite) slips(t *testing.T) {
	const mainLayouts = 5
	tried := 0
	s.eachTrial(t, func(k trial) {
		for _, slip := range slips {
			spoilt := solutionOf(k.text)
			all := spoilt.root.all()
			step := all[k.IntN(len(all))]
			var below *written
			if i := slices.IndexFunc(all, func(w *written) bool { return slices.Contains(w.premises, step) }); i >= 0 {
				below = all[i]
			}
			if !slip.change(k, step, below) {
				continue
			}
			tried++
			l := layouts[k.IntN(mainLayouts)]
			if m := k.mark(t, spoilt.in(l)); m.Earned != m.Possible-1 {
				t.Errorf("%s, %s, at `%s by %s`: %v", l.name, slip.name, step.judgment, step.rule, lostMarks(k.Exercise, spoilt.in(l)))
			}
		}
	})
	if tried < *markedPrograms {
		t.Errorf("only %d slips were tried", tried)
	}
}

// guesses fills in a hand-out with blank types, and says of each step by chance that it fails. Where
// a language has few types, chance alone makes about a quarter of the steps right.
func (s Suite) guesses(t *testing.T) {
	earned, possible := 0, 0
	s.eachTrial(t, func(k trial) {
		var handOut strings.Builder
		set, err := k.WithBlank(homework.BlankTypes)
		if err != nil || k.Write(&handOut, homework.BlankTypes, derive.English) != nil {
			return
		}
		guess := solutionOf(handOut.String())
		for _, step := range guess.root.all() {
			if before, isBlank := strings.CutSuffix(step.judgment, "?"); isBlank {
				step.judgment = before + s.Mutations.Types[k.IntN(len(s.Mutations.Types))].String()
			}
			if k.IntN(2) == 0 {
				step.rule += " fails"
			}
		}
		k.Exercise = set
		m := k.mark(t, guess.in(layouts[0]))
		earned, possible = earned+m.Earned, possible+m.Possible
	})
	if t.Logf("guesses earn %d of %d", earned, possible); possible == 0 || 3*earned > possible {
		t.Error("that is more than a third")
	}
}
