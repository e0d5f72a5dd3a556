package homework_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/rules"
)

type building struct {
	*testing.T
	*homework.Draft
	task task
}

func build(t *testing.T, language, program string, selection derive.Selection, answer string) building {
	t.Helper()
	k := newTask(t, language, program, selection)
	draft, err := k.Draft(source.New("answer.steps", answer), derive.English)
	if err != nil {
		t.Fatal(err)
	}
	return building{t, draft, k}
}

func (b building) must(err error) building {
	if b.Helper(); err != nil {
		b.Fatal(err)
	}
	return b
}

func (b building) choose(step int, rule string) building {
	b.Helper()
	return b.must(b.ChooseRule(step, b.task.RuleSet().Rule(rule)))
}

// shows takes a line for each context, and then one for each step. A hole is written as _.
func (b building) shows(want ...string) building {
	b.Helper()
	var got []string
	for _, context := range b.Contexts {
		got = append(got, context.Name+" = "+strings.Join(context.Entries, "_"))
	}
	for _, s := range b.Steps {
		got = append(got, strings.TrimRight(strings.Repeat("  ", s.Depth)+string(s.Outcome)+" "+strings.Join(s.Judgment, "_")+" "+s.Rule, " "))
	}
	if !slices.Equal(got, want) {
		b.Errorf("the draft is:\n%s", strings.Join(got, "\n"))
	}
	if again := b.task.Mark(source.New("saved.steps", b.Marking.Answer.Text())); again.Earned != b.Marking.Earned {
		b.Errorf("it has %d marks, and its text gets %d", b.Marking.Earned, again.Earned)
	}
	return b
}

func (b building) hasFullMarks() {
	if b.Helper(); b.Marking.Earned != b.Marking.Possible {
		b.Errorf("it has %d of %d marks:\n%s", b.Marking.Earned, b.Marking.Possible, b.Marking.Answer.Text())
	}
}

const half = "fun half(x: int) ret r: real\n  r := x / 2.0\nend fun\n"

var lineTwo = derive.Selection{At: source.Position{Line: 2}}

const halfContext = "pi = fun half(x : int) ret r : real, x : int, ret r : real"

func TestARuleBringsItsPremises(t *testing.T) {
	b := build(t, "dd", half, lineTwo, "").shows(halfContext, "open pi |- r := x / 2.0")
	b.choose(0, "B-Assign").shows(halfContext, "right pi |- r := x / 2.0 B-Assign", "  open pi |- r : _", "  open pi |- x / 2.0 : _")
	b.choose(2, "TC-Const").shows(halfContext, "right pi |- r := x / 2.0 B-Assign", "  open pi |- r : _", "  wrong pi |- x / 2.0 : _ TC-Const")
	b.must(b.Rewrite(1, "pi |- r : real")).choose(1, "TC-FunVar").must(b.Rewrite(2, "pi |- x / 2.0 : real")).choose(2, "TC-Arith")
	b.choose(3, "TC-Sub").choose(4, "TC-FunVar").choose(5, "TC-Const").shows(halfContext,
		"right pi |- r := x / 2.0 B-Assign",
		"  right pi |- r : real TC-FunVar",
		"  right pi |- x / 2.0 : real TC-Arith",
		"    right pi |- x : real TC-Sub",
		"      right pi |- x : int TC-FunVar",
		"    right pi |- 2.0 : real TC-Const").hasFullMarks()
	b.choose(0, "B-Skip").choose(0, "B-Assign").hasFullMarks()
	b.must(b.Remove(3)).choose(2, "TC-Arith").shows(halfContext,
		"right pi |- r := x / 2.0 B-Assign",
		"  right pi |- r : real TC-FunVar",
		"  right pi |- x / 2.0 : real TC-Arith",
		"    open pi |- x : real",
		"    right pi |- 2.0 : real TC-Const")
}

func TestATypeThatGoesIntoAContextIsWrittenOnce(t *testing.T) {
	b := build(t, "stlc", "let x = 0 in succ x", derive.Selection{}, "").choose(0, "T-Let").choose(2, "T-Succ")
	b.shows("right |- let x = 0 in succ x : Nat T-Let", "  open |- 0 : _", "  open x:_ |- succ x : Nat T-Succ", "    open x:_ |- x : Nat")
	b.must(b.Rewrite(1, "|- 0 : Bool")).must(b.Rewrite(1, "|- 0 : Nat")).choose(1, "T-Zero").choose(3, "T-Var").hasFullMarks()
}

func TestAProofNeedNotBeTheOneThatSearchFinds(t *testing.T) {
	b := build(t, "logic", "p, q |- p", derive.Selection{}, "").choose(0, "andE1")
	b.shows("right p, q |- p ∧E1", "  open p, q |- p /\\ _")
	b.must(b.Rewrite(1, "p, q |- p /\\ q")).choose(1, "andI").choose(2, "Id").choose(3, "Id").hasFullMarks()
}

func TestAQuestionMarkOfTheProgramIsNoHole(t *testing.T) {
	b := build(t, "eopl", "if zero?(1) then 2 else 3", derive.Selection{}, "").choose(0, "T-If")
	if judgment := b.Steps[1].Judgment; len(judgment) != 1 || !strings.Contains(judgment[0], "zero?") {
		t.Errorf("the condition is %q", judgment)
	}
}

func TestADraftOpensFromAnyLayout(t *testing.T) {
	for name, answer := range map[string]string{
		"flat":   "# first try\nMy answer\nx : int by TC-FunVar\nx : real by TC-Sub\n2.0 : real by ?\nx / 2.0 : real by TC-Arith\n",
		"braces": "# first try\nx / 2.0 : real by TC-Arith { x : real by TC-Sub { x : int by TC-FunVar {} }; 2.0 : real by ? {} }\n",
		"bars":   "# first try\n------- TC-FunVar\nx : int\n-------- TC-Sub     ---------- ?\nx : real            2.0 : real\n------------------------------ TC-Arith\n        x / 2.0 : real\n",
	} {
		t.Run(name, func(t *testing.T) {
			b := build(t, "dd", half, derive.Selection{Phrase: "x / 2.0"}, answer)
			b.shows("right x / 2.0 : real TC-Arith", "  right x : real TC-Sub", "    right x : int TC-FunVar", "  open 2.0 : real")
			if b.Marking.Answer.Text() != answer {
				t.Errorf("opening it made it:\n%s", b.Marking.Answer.Text())
			}
			b.choose(3, "TC-Const").hasFullMarks()
			for _, kept := range []string{"first try", "My answer"} {
				if strings.Contains(answer, kept) && !strings.Contains(b.Marking.Answer.Text(), "# "+kept) {
					t.Errorf("%q is lost:\n%s", kept, b.Marking.Answer.Text())
				}
			}
		})
	}
}

func TestANameThatAnAnswerHasTakenIsNotUsedAgain(t *testing.T) {
	b := build(t, "eopl", "let x = 1 in x", derive.Selection{}, "Gamma1 = y : bool\n|- let x = 1 in x : int by ?\n").choose(0, "T-Let")
	b.must(b.RevealJudgment(1)).choose(1, "T-Num").must(b.RevealJudgment(2)).choose(2, "T-Var").hasFullMarks()
	if own := b.Contexts[0]; own.Name != "Gamma1" || own.Entries.String() != "y : bool" {
		t.Errorf("the answer's own context became %v", own)
	}
}

func TestADraftShowsWhereAProofBreaks(t *testing.T) {
	b := build(t, "stlc", "succ true", derive.Selection{}, "").choose(0, "T-Succ")
	b.must(b.Rewrite(0, "|- succ true : Nat")).must(b.SetFails(0, true)).must(b.Rewrite(1, "|- true : Bool")).choose(1, "T-True").hasFullMarks()
}

func TestASlipInOneStepLeavesTheOthersAlone(t *testing.T) {
	b := build(t, "stlc", "(lambda b:Bool. b) true", derive.Selection{}, "").choose(0, "T-App").choose(1, "T-Abs").choose(2, "T-Var").choose(3, "T-True")
	above := b.Steps[2].Judgment.String()
	for _, slip := range []string{"|- lambda b:Bool. b : bool", "|- lambda b:Bool. b : Nat", "", "|- true : Bool"} {
		if b.must(b.Rewrite(1, slip)); b.Steps[2].Judgment.String() != above {
			t.Errorf("after %q, the step above is %q", slip, b.Steps[2].Judgment)
		}
	}
	b.must(b.Rewrite(1, "|- lambda b:Bool. b : Bool -> Bool")).must(b.Rewrite(3, "|- true : Bool")).hasFullMarks()
}

func TestAContextThatIsFilledInAtALeafIsFilledInEverywhere(t *testing.T) {
	b := build(t, "stlc", "let x = true in if x then x else x", derive.Selection{}, "").choose(0, "T-Let").choose(2, "T-If")
	b.must(b.Rewrite(4, "x:Bool |- x : Bool")).shows(
		"right |- let x = true in if x then x else x : Bool T-Let",
		"  open |- true : _",
		"  right x:Bool |- if x then x else x : Bool T-If",
		"    open x:Bool |- x : Bool", "    open x:Bool |- x : Bool", "    open x:Bool |- x : Bool")
}

func TestARightStepEarnsItsMarkBeforeAnyTypeIsFilledIn(t *testing.T) {
	if b := build(t, "dd", half, lineTwo, "").choose(0, "B-Assign"); b.Marking.Earned != 1 {
		t.Errorf("it has %d marks", b.Marking.Earned)
	}
}

// Whatever is done to a draft, it keeps a step. To rewrite one loses no other, and a change that is refused changes nothing.
func TestRandomChangesLeaveADraftWhole(t *testing.T) {
	texts := []string{"", "?", "x", "|- ? : ?", "G |- x : int", "# x", "a\nb", "x = 1", "by", "{ ( [", "--- x"}
	for _, set := range rules.BuiltIn() {
		t.Run(set.Name, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(1, 2))
			for _, example := range set.Whole().Examples[:2] {
				b := build(t, set.Name, example.Text, derive.Selection{}, "")
				for range 40 {
					step, count, before := random.IntN(len(b.Steps)), len(b.Steps), b.Marking.Answer.Text()
					var err error
					change := random.IntN(8)
					switch model, all := b.Model(step), b.task.Rules(); {
					case change == 0:
						err = b.Remove(step)
					case change == 1:
						err = b.SetFails(step, random.IntN(2) == 0)
					case change == 2:
						err = b.Rewrite(step, texts[random.IntN(len(texts))])
					case change == 3:
						err = b.ChooseRule(step, all[random.IntN(len(all))])
					case model != nil:
						b.must(b.RevealJudgment(step)).must(b.ChooseRule(step, model.Rule))
					}
					after := b.Marking.Answer.Text()
					if len(b.Steps) == 0 || change == 2 && len(b.Steps) != count || err != nil && after != before {
						t.Fatalf("change %d at step %d of\n%s\nmakes (%v)\n%s", change, step, before, err, after)
					}
				}
			}
		})
	}
}
