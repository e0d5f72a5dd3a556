package tui

import (
	"os"
	"regexp"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render/layout"
	"derivo/render/practice"
)

func practiseText(t testing.TB, name, text string) *session {
	t.Helper()
	return start(t, name, text, Options{Practice: true}, derive.Selection{})
}

func practiseExample(t testing.TB, name string) *session {
	t.Helper()
	return practiseText(t, name, example(name))
}

// answer gives an answer to each blank in turn, from the selected one on.
func (s *session) answer(texts ...string) *session {
	for _, text := range texts {
		if s.prompt == nil {
			s.press("a")
		}
		s.press("ctrl+u").Update(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text), Paste: true})
		s.press("enter")
	}
	return s
}

func TestEveryExampleCanBeFilledIn(t *testing.T) {
	for _, set := range ruleSets() {
		for _, e := range set.Examples {
			s := practiseExample(t, e.Name)
			questions := s.explorer.lesson.Questions
			for _, q := range questions {
				text := q.Node.Rule.Name
				if q.Kind == practice.Type {
					text = layout.Terminal{ASCII: true}.Clean(q.Node.Type().String()) // as a keyboard has it
					if set.Calculus != nil && homework.HasType(q.Node) {
						text = typedResults(set, q.Node)
					}
				}
				if s.answer(") nonsense"); q.IsAnswered || s.explorer.question() != q {
					t.Fatalf("%s: nonsense passes for %s, or another blank is asked:\n%s", e.Name, text, s.screen())
				}
				for q.Hints = 1; q.Hints < practice.MostHints; q.Hints++ {
					if hint := q.Hint(set).In(derive.English); strings.Contains(hint, "`"+text+"`") || strings.Contains(hint, q.Node.Rule.Name) {
						t.Errorf("%s: the hint for %s is: %s", e.Name, text, hint)
					}
				}
				if q.Hints = 0; !q.IsAnswered && s.answer(text).explorer.question() == q {
					t.Fatalf("%s: %s is refused:\n%s", e.Name, text, s.screen())
				}
			}
			if s.shows("Every blank is filled in"); s.prompt != nil || len(s.explorer.diagnostics) != len(s.explorer.whole.Root.Diagnostics()) {
				t.Errorf("%s ends with the prompt open, or with errors unseen:\n%s", e.Name, s.screen())
			}
		}
	}
}

func typedResults(set *derive.RuleSet, n *derive.Node) string {
	var texts []string
	for _, result := range n.Conclusion.Results() {
		texts = append(texts, set.Calculus.Write(result, nil))
	}
	return strings.Join(texts, ", ")
}

var practiceViews = []string{"+", "+ G", "+ c tab", "g t", "G t", "w", "] ] ]", "f", "e", "n n p", "shift+tab down right", "1 2 3 4 5 +", "a"}

func TestPracticeShowsNoRuleAndNoOutcome(t *testing.T) {
	outcome := regexp.MustCompile(`[✓✗] |[▾▸] !|≐|no rule|needs|help:|: \?`)
	for _, set := range ruleSets() {
		for _, e := range set.Examples {
			for _, keys := range practiceViews {
				s := practiseExample(t, e.Name).resize(200, 60).press(keys)
				var shown strings.Builder
				for _, p := range s.placed {
					if p.pane != pane(s.explorer.source) { // its comments may name rules
						shown.WriteString(s.render(append(p.lines(p.width, p.height), p.title())))
					}
				}
				text := styling.ReplaceAllString(shown.String(), "")
				if leak := outcome.FindString(text); leak != "" || strings.Count(s.screen(), "✗") > 1 {
					t.Fatalf("%s after %q shows %q:\n%s", e.Name, keys, leak, s.screen())
				}
				for _, rule := range set.Rules {
					if strings.Contains(text, rule.Name) {
						t.Fatalf("%s after %q shows %s:\n%s", e.Name, keys, rule.Name, s.screen())
					}
				}
			}
		}
	}
}

// Two programs that differ only in a literal, and so in their types and in what fails, must look alike.
func TestPracticeDoesNotDependOnTheAnswers(t *testing.T) {
	for _, test := range []struct{ name, text, one, other string }{
		{"p.eopl", "let y = @ in let f = proc (? x) y in (f y)", "7777", "true"},
		{"p.eopl", "let y = @ in +(zero?(y), 1)", "7777", "true"},
		{"p.eslai", "(defun f (n) (let ((y (par @ n))) (lambda (x) y)))", "7777", "true"},
		{"p.dd", "fun f() ret r: int\nfor i := @ to @ do r := i od\nend fun", "777", "'c'"},
		{"p.ayed", "fun f() ret r: bool\nr := @ < @\nend fun", "777", "7.5"},
		{"p.cc", "int f() { @ < @; return 1; }", "777", "7.5"},
		{"p.nl", "start: def f() : boolean { return @ < @; }", "777", "7.5"},
	} {
		for _, keys := range append(practiceViews, "r", "/ T-Num enter") {
			screen := func(literal string) string {
				s := practiseText(t, test.name, strings.ReplaceAll(test.text, "@", literal)).resize(200, 60).press(keys)
				return regexp.MustCompile(`(✓ accepted|✗ rejected)[^│]*| Write \?.*`).ReplaceAllString(strings.ReplaceAll(s.screen(), literal, "@"), "")
			}
			if one, other := screen(test.one), screen(test.other); one != other {
				t.Fatalf("after %q:\n%s\n%s", keys, one, other)
			}
		}
	}
}

func TestAnswersAreCheckedAtOnce(t *testing.T) {
	s := practiseText(t, "p.eopl", "let y = 7 in zero?(y)").shows("0 of 8 filled in", "7 : ___", "Which rule")
	s.press("enter").shows("Rule:").answer("T-Var").shows("✗ this step is no use of T-Var", "Rule: T-Var", "0 of 8")
	s.answer("q").shows("there is no rule `q`").press("esc down").lacks("there is no rule").press("up")
	s.answer("tnum").shows("✓ Right: T-Num", "○ T-Num  7 : ___", "· c ∈ ⟨number⟩", "Type:", "1 of 8")
	s.answer("?").shows("does give a type").answer("bool").shows("not give the type `bool`").answer(" int ").shows("✓ T-Num  7 : int", "2 of 8")
	s.press("down").shows("Type:").press("up").shows("Rule:").press("esc c").shows("y : int").press("c")
	s.answer("T-Var", "int", "T-PrimApp", "bool", "T-Let", "bool").shows("8 of 8", "Every blank", "✓ T-Let").lacks("revealed", "___")
	if s.hasQuit {
		t.Error("a typed q quit")
	}
}

func TestHintsAreGraded(t *testing.T) {
	s := practiseExample(t, "apply.eopl").press("H").shows("Hint 1 of 3: The rule is of the family T").press("a tab").shows("Hint 2 of 3", "Tab reveal").lacks("T-Var")
	s.press("tab").shows("The answer was: T-Var", "1 revealed").press("tab").shows("Hint 1 of 3").press("tab").shows("`(___ -> ___)`").lacks("(int")
	s.press("esc c").shows("f : ___", "x : ___").answer("(int->bool)").shows("f : (int -> bool)", "x : ___", "2 of", "1 revealed")
	s.press("esc L").shows("Práctica", "1 revelado", "¿Qué regla").press("H").shows("Pista 1 de 3: La regla es de la familia")
	exploreExample(t, "half.dd").press("H").shows("that is for practice")
}

func TestAnErrorComesToLightWhenItsStepIsFilledIn(t *testing.T) {
	s := practiseText(t, "p.eopl", "zero?(if true then 1 else false)").answer("T-Bool", "bool", "T-Num", "int", "T-Bool", "bool", "T-If")
	s.lacks("✗ T-If", "differ").answer("int").shows("not give `int`").lacks("differ")
	s.answer("?").isOn("T-If", "if").shows("✗ T-If", "the branches of this `if` differ", "✗ needs int").press("n").shows("Which rule")
	practiseText(t, "p.dd", "fun f() ret r: int\nr := +\nend fun").isOn("syntax", "r := +").shows("✗2").lacks("M-Fun")
}

func TestAJudgmentAboutTypesWaitsForThem(t *testing.T) {
	s := start(t, "list.dd", example("list.dd"), Options{Practice: true}, derive.Selection{At: source.Position{Line: 12}}).resize(80, 40)
	s.answer("TC-Var", "list of T", "U-Conv").shows("___ ∼ ___").answer("pointer cell of T").shows("______  list of T ∼ pointer cell of T")
	s.answer("U-Syn").shows("✓ U-Conv")
}

func TestSearchAndTheSheetKnowOnlyWhatIsFilledIn(t *testing.T) {
	s := practiseExample(t, "twice.eopl").press("/ T-Var enter").shows("nothing matches")
	s.press("a ctrl+r / T-Var enter").shows("answer with it").press("enter").shows("✓ Right: T-Var", "Type:")
	s.press("esc / T-Var enter").shows("`T-Var` 1 of 1").press("esc r / T-Let enter enter").shows("no step is filled in with")
}

func TestTheManualShowsARealScreenOfPractice(t *testing.T) {
	page, _ := os.ReadFile("../docs/explorer.md")
	if frame, err := os.ReadFile("../testdata/frames/practice.80x24.txt"); err != nil || !strings.Contains(string(page), string(frame)) {
		t.Errorf("it should show testdata/frames/practice.80x24.txt (%v)", err)
	}
}

func TestPracticeExportsNothing(t *testing.T) {
	options := Options{Practice: true, Exporter: Exporter{Formats: []Format{{"latex", []string{".tex"}}}}}
	start(t, "half.dd", example("half.dd"), options, derive.Selection{}).press("e").shows("would give answers away").press("P e").shows("Export as")
}

func TestAnswersOutlastLeavingAndSaving(t *testing.T) {
	s := exploreText(t, "fun f(x: int) ret r: real\nr := x\nend fun").press("/ B-Assign enter P").answer("TC-FunVar", "real", "TC-FunVar", "int")
	s.shows("4 of").press("esc P").shows("✓ TC-Sub  x : real").lacks("Practice").isOn("TC-Sub", "x").press("P").shows("4 of").lacks("TC-Sub")
	d, err := check("test.dd", "fun f(x: bool) ret r: real\n\nr := x\nend fun")
	s.press("a").Update(polledMsg{changed: true, derivation: d, err: err})
	s.press("esc").shows("2 of", "✓ TC-FunVar  r : real", "______  x : ___").lacks("holds real")
}

func TestHiddenFamiliesAreNotAsked(t *testing.T) {
	s := start(t, "half.dd", example("half.dd"), Options{Practice: true}, derive.Selection{Hide: []derive.Family{"M", "B"}})
	s.shows("0 of 11").answer("TC-FunVar").shows("TC-FunVar  r : ___")
}
