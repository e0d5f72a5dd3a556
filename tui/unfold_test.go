package tui

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules"
)

// openIn explores a program in a window that has a size from the start.
func openIn(t testing.TB, width, height int, name, text string, selection derive.Selection) *session {
	t.Helper()
	return unsized(t, name, text, Options{}, selection).resize(width, height)
}

func TestTheOutlineFillsItsPane(t *testing.T) {
	for _, set := range ruleSets() {
		for _, e := range set.Examples {
			selections := []derive.Selection{{}, {Failures: true}}
			if set.Families != nil {
				selections = append(selections, derive.Selection{Hide: []derive.Family{set.Families[0].Family}})
			}
			for _, selection := range selections {
				for _, height := range []int{10, 24, 60} {
					s := unsized(t, e.Name, e.Text, Options{}, selection)
					p := s.explorer.outline
					p.list()
					rowsBefore, wasOpen, wasSelected := len(p.rows), slices.Clone(p.open), p.selected
					s.resize(100, height)
					if len(p.rows) > max(p.height, rowsBefore) || p.selected != wasSelected {
						t.Fatalf("%s scrolls more, or has moved:\n%s", e.Name, s.screen())
					}
					room := p.height - len(p.rows)
					for _, r := range slices.Clone(p.rows) {
						gained := len(p.rowsGained(r))
						if wouldFit := 0 < gained && gained <= room; !p.open[r.id] && (wouldFit || wasOpen[r.id]) {
							t.Fatalf("%s should have %s unfolded:\n%s", e.Name, p.at(r.id).Rule.Name, s.screen())
						}
					}
				}
			}
		}
	}
}

func TestTheOutlineUnfoldsLevelByLevel(t *testing.T) {
	openIn(t, 80, 50, "half.dd", example("half.dd"), derive.Selection{}).shows("TC-Const  2.0").lacks("▸")
	long := "fun f() ret r: int\n" + strings.Repeat("r := 1\n", 50) + "end fun\n"
	s := openIn(t, 80, 80, "test.dd", long+"fun g() ret r: int r := 2 end fun", derive.Selection{})
	s.shows("▾ ✓ M-Fun  fun f", "▸ ✓ B-Seq", "TC-Const  2")
	// Two rows are spare, and only the last method has so few premises.
	s = openIn(t, 80, 24, "sort.dd", example("sort.dd"), derive.Selection{})
	s.shows("▸ ✓ M-Fun", "▸ ✓ M-Proc  proc exchange", "▾ ✓ M-Proc  proc sort", "▸ ✓ B-Block")
}

func TestSpareRoomGoesNearTheErrorFirst(t *testing.T) {
	const text = "fun f() ret r: int r := 1 end fun\nfun g(x: real) ret r: int r := x * (x + 2.5) end fun"
	s := openIn(t, 80, 42, "test.dd", text, derive.Selection{}).isOn("B-Assign", "r := x")
	s.shows("! M-Program", "▸ ✓ M-Fun  fun f", "▾ ✗ B-Assign", "TC-Const  2.5")
}

func TestAnExplicitDepthIsKept(t *testing.T) {
	openIn(t, 80, 50, "half.dd", example("half.dd"), derive.Selection{Depth: 2}).shows("▸ ✓ M-Fun").lacks("B-Block")
}

func TestOnlyTheFirstSizeUnfolds(t *testing.T) {
	s := openIn(t, 0, 0, "half.dd", example("half.dd"), derive.Selection{}).resize(80, 50).shows("TC-Const")
	s.press("down left").lacks("B-Block").resize(200, 60).lacks("B-Block").press("right").shows("TC-Const")
}

func TestAPickedExampleFillsItsPane(t *testing.T) {
	s := &session{TB: t, model: newModel(Options{})}
	s.picker = newPicker(s.look, rules.All())
	s.resize(80, 50).press("enter").shows("Derivation").lacks("▸")
}

// BenchmarkFill times the first unfolding of a tree of over 100,000 nodes.
func BenchmarkFill(b *testing.B) {
	var text strings.Builder
	for i := range 10 {
		fmt.Fprintf(&text, "fun f%d(a: array[1..9] of int, x: int) ret r: int\n%send fun\n", i, strings.Repeat("if x > 0 then r := r + a[x] * 2 fi\n", 700))
	}
	for name, hidden := range map[string][]derive.Family{"all": nil, "hiding": {"B", "TC"}} {
		e := unsized(b, "test.dd", text.String(), Options{}, derive.Selection{Hide: hidden}).explorer
		if len(e.entries) < 100000 {
			b.Fatalf("only %d nodes", len(e.entries))
		}
		wasOpen := slices.Clone(e.open)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				copy(e.open, wasOpen)
				e.outline.fill(60)
			}
		})
	}
}
