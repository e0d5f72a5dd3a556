package tui

import (
	"os"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang"
)

const threeMistakes = `fun f(x: int, c: char) ret r: bool
  r := x
  while c do skip od
  r := y
end fun
`

func TestTheFirstScreenExplainsARejection(t *testing.T) {
	for _, e := range ddlang.DD().Examples {
		s := exploreExample(t, e.Name)
		for _, d := range s.explorer.derivation.Root.Errors() {
			s.isOn(d.Node.Rule.Name, "").shows("✗ "+d.Node.Rule.Name, "✗ "+d.Message.In(derive.English)[:20], "━")
			if !d.Needed.Span.IsZero() {
				s.shows(d.Needed.Note.In(derive.English))
			}
		}
	}
}

func TestBothSidesOfAConflictShowHoweverFarApart(t *testing.T) {
	text := "fun f(x: real) ret r: int\n" + strings.Repeat("  r := 1\n", 200) + "  r := 1" + strings.Repeat(" + 1", 90) + "; r := x\nend fun"
	exploreText(t, text).shows("`r` is declared int here", "`x` is declared real here", "r := x", "━ this is real")
}

func TestErrorsAreVisitedInOrder(t *testing.T) {
	s := exploreText(t, threeMistakes).isOn("B-Assign", "r := x").shows("1 of 3")
	s.press("n").isOn("B-While", "while").press("n").isOn("TC-Var", "y").shows("3 of 3", "`y` is not declared")
	s.press("n").isOn("B-Assign", "r := x").press("p").isOn("TC-Var", "y").press("N").isOn("B-While", "while")
	s.press("home n").isOn("B-Assign", "r := x").press("down down n").isOn("B-While", "while")
	s.press("home").click("while c").shows("2 of 3").click("skip").press("p").isOn("B-While", "while")
	exploreText(t, strings.Replace(threeMistakes, "r := y", "r := +", 1)).isOn("syntax", "r := +")
	exploreExample(t, "half.dd").press("f").shows("nothing fails").press("n").shows("there are no errors")
}

func TestCauseFirst(t *testing.T) {
	s := exploreText(t, threeMistakes).press("w").shows("Cause first", "✗ needs bool", "↳ ! M-Program").lacks("B-While")
	s.press("up").isOn("TC-FunVar", "x").press("end").isOn("M-Program", "").shows("✗ needs bool")
	s.press("n n").isOn("B-While", "while").shows("Cause first").press("w").shows("Derivation").isOn("B-While", "while")
	s.press("home w").isOn("B-Assign", "r := x")
}

func TestFolding(t *testing.T) {
	for _, keys := range [][4]string{{"up", "down", "left", "right"}, {"k", "j", "h", "l"}} {
		up, down, left, right := keys[0], keys[1], keys[2], keys[3]
		s := exploreExample(t, "half.dd").press("-").press(down).isOn("M-Fun", "fun").lacks("B-Block")
		s.press(right).shows("▸ ✓ B-Block").press(right).isOn("M-Basic", "int").press(left).isOn("M-Fun", "fun")
		s.press(left).lacks("B-Block").press("enter").shows("B-Block").press("space").lacks("B-Block").press(up).isOn("M-Program", "")
	}
	exploreExample(t, "half.dd").press("+ G").isOn("TC-Const", "2.0").press("-").isOn("M-Fun", "fun").lacks("B-Block")
}

func TestTheTreeMarksTheSourceAndTheSourceSelectsInTheTree(t *testing.T) {
	s := exploreExample(t, "half.dd").press("+ G").shows("2▌   r := x / 2.0\n  │            ━━━\n")
	s.press("shift+tab left left").isOn("TC-Arith", "x / 2.0").shows("e₁ = x", "χ = real", "Two ints give an int")
	s.press("h h").isOn("TC-Sub", "x").press("up").isOn("M-Fun", "fun").press("down").isOn("TC-Sub", "x").press("left left left").isOn("B-Assign", "r :=")
	s.click("real").isOn("B-Basic", "real").click("2.0").isOn("TC-Const", "2.0")
}

func TestAClickCountsCellsNotBytes(t *testing.T) {
	exploreText(t, "fun f(数値: int) ret r: int\n\tr := 数値 + 数値 * 77\nend fun").click("77").isOn("TC-Const", "77")
}

func TestTheMouseInTheOutline(t *testing.T) {
	s := exploreExample(t, "sort.dd").press("-").click("M-Proc").isOn("M-Proc", "proc exchange").lacks("B-Block")
	s.click("M-Proc").shows("M-TypeVar").click("▾ ✓ M-Proc").lacks("M-TypeVar")
	s.press("g +").point(tea.MouseButtonWheelDown, "M-Fun").lacks("✓ M-Program").isOn("M-Program", "").press("j").shows("✓ M-Program")
	s.point(tea.MouseButtonWheelDown, "best := start").lacks("Selection sort")
}

func TestContext(t *testing.T) {
	s := exploreExample(t, "mean.dd").press("/ a[i] enter esc c")
	s.shows("line 4  B-ForTo       i : int", "line 2  B-Var         var sum : real", "line 1  M-BoundFresh  bound n : int")
	s.press("tab down").shows("2▌   var sum: real\n  │   ━━━━━━━━━━━━━").press("enter").isOn("B-Var", "var sum")
	s.shows("B-Var · Declaration of variables", "π′ = π, var x₁ : χ").press("c").shows("Context").press("c").lacks("Context")
}

func TestSteppingBuildsPremisesFirst(t *testing.T) {
	s := start(t, "half.dd", example("half.dd"), Options{}, derive.Selection{At: source.Position{Line: 2, Column: 10}})
	s.press("]").isOn("TC-FunVar", "x").shows("○ TC-Arith").lacks("TC-Const", "x / 2.0 : real")
	s.press("]").isOn("TC-Sub", "x").press("]").isOn("TC-Const", "2.0").press("]").isOn("TC-Arith", "x /").shows("✓ TC-Arith  x / 2.0 : real")
	var forwards []nodeID
	for s.press("esc g ]").shows("Step 1 of 17"); s.notice.text == ""; s.press("]") {
		forwards = append(forwards, s.explorer.selected)
	}
	if s.shows("Step 17 of 17", "the last step"); len(forwards) != 17 {
		t.Fatalf("went through %v", forwards)
	}
	for i := len(forwards) - 2; i >= 0; i-- {
		if s.press("["); s.explorer.selected != forwards[i] {
			t.Fatalf("step %d differs on the way back", i+1)
		}
	}
	s.press("[").shows("the first step").press("esc").shows("Derivation")
}

func TestSteppingSolvesEquations(t *testing.T) {
	s := exploreExample(t, "apply.eopl").press("] ]").shows("f : tvar1")
	s.press("]").shows("tvar1 ↦ tvar2 -> tvar3", "f : tvar2 -> tvar3")
	s.press("[").shows("f : tvar1").press("esc").shows("f : int -> bool")
}

func TestSteppingShowsWhatASearchHasInferredSoFar(t *testing.T) {
	s := start(t, "p.miniml", "fun x -> x + 1", Options{}, derive.Selection{}).press("]").shows("T-Var  x : α₁")
	s.press("] ]").shows("T-Var  x : int")
}

func TestSearch(t *testing.T) {
	s := exploreExample(t, "list.dd").press("/ deref enter").isOn("TC-Deref", "head->").shows("`deref` 1 of 3")
	s.press("n n").isOn("TC-Deref", "rest->").press("n").shows("1 of 3").press("p").shows("3 of 3")
	s.press("/ COUNT space +x backspace enter").isOn("TC-Arith", "count + 1").shows("1 of 1")
	s.press("/ q( enter").shows("nothing matches `q(`").press("/ item esc").isOn("TC-Arith", "count + 1")
	if s.hasQuit {
		t.Error("a typed q quit")
	}
}

func TestHiding(t *testing.T) {
	s := exploreExample(t, "list.dd").press("/ U-Syn enter esc 5").shows("hiding U", "TC-Var").lacks("U-Conv", "U-Syn").isOn("B-Alloc", "alloc")
	s.press("5 9").shows("U-Conv").lacks("hiding")
	exploreExample(t, "mean.dd").press("3 4").shows("✗ B-Assign", "✗ needs int").lacks("B-Seq", "TC-FunVar")
	exploreExample(t, "mean.dd").press("f").shows("only failures", "✗ B-Assign", "TC-FunVar  r : int").lacks("B-ForTo")
	start(t, "list.dd", example("list.dd"), Options{}, derive.Selection{In: "size", Depth: 3, Hide: []derive.Family{"m"}}).isOn("M-Fun", "fun size").shows("hiding M", "▾ ✓ B-Block")
}

func TestRuleSheet(t *testing.T) {
	s := exploreExample(t, "mean.dd").press("r").shows("B-Assign: Assignment").press("down").shows("B-Call: Procedure calls")
	s.press("enter").shows("does not use B-Call").press("r").click("B-Seq").press("enter").isOn("B-Seq", "sum := 0").shows("`B-Seq` 1 of 2")
	s.press("r / null enter").shows("TC-Null: The null pointer").press("esc")
	if s.press("r q").shows("Derivation").hasQuit || !s.press("q").hasQuit {
		t.Error("q should close the sheet, and then quit")
	}
}

func TestLocaleAndHelp(t *testing.T) {
	s := exploreExample(t, "mean.dd").press("L").shows("Derivación", "`r` guarda int", "se declara int aquí", "? ayuda")
	for _, locale := range []derive.Locale{derive.Spanish, derive.English} {
		s.resize(80, 40).press("?").lacks("…")
		for _, group := range keyMap {
			for _, b := range group.bindings {
				s.shows(b.help.In(locale))
			}
		}
		s.press("? L")
	}
}

func TestEachKeyHasOneMeaningAndIsDocumented(t *testing.T) {
	page, err := os.ReadFile("../docs/explorer.md")
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for _, group := range keyMap {
		for _, b := range group.bindings {
			for _, name := range b.Keys() {
				if seen[name] {
					t.Errorf("%s is bound twice", name)
				}
				seen[name] = true
			}
			for shown := range strings.FieldsSeq(b.Help().Key) {
				if !strings.Contains(string(page), "`"+shown+"`") {
					t.Errorf("the docs lack %s", shown)
				}
			}
		}
	}
}

func TestPicker(t *testing.T) {
	s := &session{TB: t, model: newModel(Options{})}
	set := ddlang.DD()
	derivation := set.Derive
	set.Derive = func(file *source.File) (*derive.Node, error) {
		root, err := derivation(file)
		if err != nil {
			return nil, err
		}
		return root, derive.Verify(&derive.Derivation{RuleSet: set, File: file, Root: root})
	}
	s.picker = newPicker(s.look, []*derive.RuleSet{set})
	s.resize(80, 24).shows("Pick an example", "r := x / 2.0").press("t n / j").shows("smallest_from")
	s.press("enter").shows("sort.dd  ✓ accepted").press("v").shows("not in a file").press("esc").shows("Pick an example")
	s.click("mean.dd").click("mean.dd").isOn("B-Assign", "r := sum")
}
