package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
	"derivo/derive/homework"
)

// treeRows returns the rows of the pane with the tree.
func (s *session) treeRows() []string {
	for _, p := range s.placed {
		if p.pane == pane(s.explorer.bars) {
			return strings.Split(s.screen(), "\n")[p.y+1 : p.y+p.height]
		}
	}
	s.Fatalf("there is no tree:\n%s", s.screen())
	return nil
}

func TestBars(t *testing.T) {
	s := exploreExample(t, "mean.dd").press("t").shows("no rule", "✗ π₃ ⊢ₑ sum / n : int", "TC-FunVar", "TC-Arith")
	s.press("up").isOn("TC-FunVar", "r").press("right").isOn("TC-Arith", "sum / n").press("up right up").isOn("TC-Var", "n")
	s.press("down enter").shows("Tree of TC-Sub").lacks("TC-Arith").press("down").shows("TC-Arith").click("sum : real").isOn("TC-Var", "sum")
	s.press("t").shows("Derivation").isOn("TC-Var", "sum")
}

func TestTheTreeIsWholeAndTakesTheWindowsWidth(t *testing.T) {
	s := exploreExample(t, "twice.eopl").resize(170, 40).press("t").lacks("𝒟", "⋮")
	if rules := strings.Count(strings.Join(s.treeRows(), "\n"), "─ T-"); rules != len(s.explorer.entries) || s.explorer.bars.width != 169 {
		t.Errorf("%d rules in %d columns:\n%s", rules, s.explorer.bars.width, s.screen())
	}
}

func TestTheTreePansWithTheSelection(t *testing.T) {
	s := exploreExample(t, "twice.eopl").resize(60, 30).press("t").shows("Tree ← →").lacks("𝒟")
	s.press("up up up").isOn("T-Var", "f").shows("Tree →", "⊢ f : τ₁").lacks("⊢ 2 : int")
	s.press("down down right up right right").isOn("T-Num", "2").shows("Tree ←", "⊢ 2 : int").lacks("⊢ f : τ₁")
	s.press("< < < <").isOn("T-Num", "2").shows("⊢ f : τ₁").point(tea.MouseButtonWheelRight, "T-Var").shows("Tree ← →")
	s.click("⊢ x : int").isOn("T-Var", "x")
}

func TestAProgramTooWideForTheWindowShowsOneDeclarationAtATime(t *testing.T) {
	s := exploreExample(t, "sort.dd").resize(100, 40).press("t").shows("⊢ₘ ⟨smallest_from⟩", "⊢ₘ ⟨sort⟩")
	s.press("up").shows("Tree of smallest_from").press("right").shows("Tree of exchange").press("down").shows("M-Program")
	if s.resize(1500, 40).press("t t"); strings.Count(strings.Join(s.treeRows(), ""), "─ B-Block") != 3 {
		t.Error("a wide window does not show all three methods")
	}
}

func TestBarsReachEveryStatementOfALongBody(t *testing.T) {
	s := exploreText(t, "fun f() ret r: int\n"+strings.Repeat("skip\n", mostDrawn+5)+"r := 1 end fun").press("/ B-Seq enter t up")
	s.press(strings.Repeat("right ", mostDrawn+5)).isOn("B-Assign", "r := 1").shows("r := 1").press("up").isOn("TC-FunVar", "r")
}

func TestSteppingGrowsTheTreeInPlace(t *testing.T) {
	s := exploreExample(t, "apply.eopl").resize(150, 40).press("t ]").shows("Step 1 of 10", "Γ ⊢ f : tvar1", "Γ ⊢ (f x) : …").lacks("T-App", "Γ ⊢ x : tvar2")
	// Types change as they are solved, so it is the bars, the names and the turnstiles that must stay.
	const landmarks = "─⊢≐TU"
	for before := s.treeRows(); s.press("]").notice.text == ""; before = s.treeRows() {
		after := s.treeRows()
		for y, row := range before {
			for x, r := range []rune(row) {
				if later := []rune(after[y]); strings.ContainsRune(landmarks, r) && (x >= len(later) || later[x] != r) {
					t.Fatalf("%c moves from row %d:\n%s\n%s", r, y, strings.Join(before, "\n"), s.screen())
				}
			}
		}
	}
	s.shows("Step 10 of 10", "Γ ⊢ f : int -> bool", "T-Proc").press("[ [ [").shows("f : tvar2 -> bool").lacks("─ T-If")
}

func TestSteppingKeepsWhatIsBuiltInTheOutline(t *testing.T) {
	exploreExample(t, "twice.eopl").resize(100, 40).press("] ] ] ] ] ] ]").isOn("T-Var", "twice").shows("✓ T-Var  x : int", "✓ T-Proc")
}

func TestTheExplorerWritesTypesAsATextbook(t *testing.T) {
	s := start(t, "nest.eslai", example("nest.eslai"), Options{Notation: derive.TextbookNotation}, derive.Selection{}).resize(120, 40)
	s.shows("must be list α, but this is α", "cons : α × list α → list α").lacks("$").press("t").shows("⊢ x : α").lacks("$")
}

func TestPracticeTakesATypeAsTheTreeShowsIt(t *testing.T) {
	for _, notation := range []derive.Notation{derive.OwnNotation, derive.TextbookNotation} {
		for _, name := range []string{"twice.eopl", "apply.eopl", "compose.eslai", "fold.eslai", "pairs.eslai"} {
			e := start(t, name, example(name), Options{Notation: notation}, derive.Selection{}).explorer
			quiz := homework.NewQuiz(e.whole)
			for _, n := range e.entries {
				if !homework.HasType(n.Node) {
					continue
				}
				shown := e.print(n.Type(), derive.Unlimited)
				if isRight, why := quiz.CheckType(n.Node, shown); !isRight {
					t.Errorf("%s: %s is refused: %v", name, shown, why)
				}
			}
		}
	}
}
