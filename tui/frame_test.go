package tui

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"pgregory.net/rapid"

	"derivo/derive"
	"derivo/render/layout"
)

var update = flag.Bool("update", false, "rewrite the reference frames")

func TestReferenceFrames(t *testing.T) {
	spanishASCII := Options{Locale: derive.Spanish, ASCII: true}
	for name, s := range map[string]*session{
		"mean.80x24":              exploreExample(t, "mean.dd"),
		"mean.why.100x30":         exploreExample(t, "mean.dd").resize(100, 30).press("w"),
		"count.es.ascii":          start(t, "count.dd", example("count.dd"), spanishASCII, derive.Selection{}),
		"generic.bars.200x60":     exploreExample(t, "generic.dd").resize(200, 60).press("/ TC-Call enter t"),
		"list.step.140x32":        exploreExample(t, "list.dd").resize(140, 32).press("/ B-While enter esc ] ] ] ]"),
		"dot.40x10":               exploreExample(t, "dot.dd").resize(40, 10),
		"practice.80x24":          practiseExample(t, "half.dd").press("/ x space / enter esc n").answer("TC-FunVar", "int", "TC-Sub", "int"),
		"practice.bars.es.160x40": practiseExample(t, "twice.eopl").resize(160, 40).answer("T-Var").press("tab tab esc L g t n"),
		"help.80x24":              exploreExample(t, "half.dd").press("?"),
	} {
		path := filepath.Join("../testdata/frames", name+".txt")
		if *update {
			if err := os.WriteFile(path, []byte(s.screen()), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(path); err != nil || string(want) != s.screen() {
			t.Errorf("%s differs (%v); -update rewrites it. It would be:\n%s", name, err, s.screen())
		}
	}
}

func TestTheREADMEShowsARealScreen(t *testing.T) {
	if readme, err := os.ReadFile("../README.md"); err != nil || !strings.Contains(string(readme), exploreExample(t, "mean.dd").screen()) {
		t.Errorf("it should show testdata/frames/mean.80x24.txt (%v)", err)
	}
}

// fault returns what is wrong with the frame, if anything.
func (s *session) fault() string {
	frame := styling.ReplaceAllString(s.View(), "")
	if s.window.width == 0 || s.window.height == 0 {
		return frame
	}
	rows := strings.Split(frame, "\n")
	if len(rows) != s.window.height {
		return fmt.Sprint(len(rows), " rows")
	}
	for _, row := range rows {
		isForbidden := func(r rune) bool { return unicode.IsControl(r) || unicode.Is(unicode.Cf, r) || s.ASCII && r > '~' }
		if (layout.Terminal{}).Width(row) > s.window.width || strings.ContainsFunc(row, isForbidden) {
			return fmt.Sprintf("the row %q", row)
		}
	}
	return ""
}

const hostile = "fun 数値(\x1b[2Jx: int) ret r: int\nend fun\nfun g() ret r: int\n\tr := '\x07' { \x1b]0;title\x07 \u202e \u009b 👨‍🔬 e\u0301 }\n\tr := \"\x1b[31m\"\nend fun"

var views = []string{"", "+ G", "w", "t", "c tab", "shift+tab", "] ]", "z", "?", "r", "/ abc", "P a abc enter", "P t H H", "t ] ] >"}

func TestNoFrameExceedsItsWindow(t *testing.T) {
	for i, keys := range views {
		s := start(t, "a\x1b[0m.dd", []string{example("dot.dd"), hostile}[i%2], Options{ASCII: i%3 == 0, Color: true}, derive.Selection{}).press(keys)
		selected := s.explorer.selected
		for width := 200; width >= 0; width -= 1 + width/40 {
			for _, height := range []int{60, 24, 13, 12, 3, 2, 1, 0} {
				if fault := s.resize(width, height).fault(); fault != "" {
					t.Fatalf("after %q at %d×%d: %s", keys, width, height, fault)
				}
			}
		}
		if s.explorer.selected != selected {
			t.Errorf("after %q, resizing moved the selection", keys)
		}
	}
}

func TestAnySequenceOfEventsIsSafe(t *testing.T) {
	keys := strings.Fields("up down left right pgup pgdown home end enter tab shift+tab esc n p / [ ] w t t < > c r z - + f 1 3 4 5 L ? x P P a H H ctrl+r")
	programs := []string{example("mean.dd"), example("generic.dd"), threeMistakes, hostile, "", "syn t = int\n\n", "proc p(in x: int) for"}
	buttons := []tea.MouseButton{tea.MouseButtonLeft, tea.MouseButtonLeft, tea.MouseButtonWheelUp, tea.MouseButtonWheelDown, tea.MouseButtonWheelRight}
	rapid.Check(t, func(r *rapid.T) {
		s := start(t, "any.dd", rapid.SampledFrom(programs).Draw(r, "program"), Options{ASCII: rapid.Bool().Draw(r, "ascii")}, derive.Selection{})
		r.Repeat(map[string]func(*rapid.T){
			"keys": func(r *rapid.T) {
				s.press(strings.Join(rapid.SliceOfN(rapid.SampledFrom(keys), 1, 6).Draw(r, "keys"), " "))
			},
			"resize": func(r *rapid.T) {
				s.resize(rapid.IntRange(0, 200).Draw(r, "width"), rapid.IntRange(0, 60).Draw(r, "height"))
			},
			"mouse": func(r *rapid.T) {
				x, y := rapid.IntRange(0, s.window.width).Draw(r, "x"), rapid.IntRange(0, s.window.height).Draw(r, "y")
				s.Update(tea.MouseMsg{X: x, Y: y, Button: rapid.SampledFrom(buttons).Draw(r, "button")})
			},
			"save": func(r *rapid.T) {
				d, err := check("any.dd", rapid.SampledFrom(programs).Draw(r, "saved"))
				s.Update(polledMsg{changed: true, derivation: d, err: err})
			},
			"": func(r *rapid.T) {
				if fault := s.fault(); fault != "" {
					r.Fatal(fault)
				}
			},
		})
	})
}

func TestColourIsOptional(t *testing.T) {
	colour := regexp.MustCompile(`\x1b\[(\d+;)*[349]\d`)
	with := start(t, "mean.dd", example("mean.dd"), Options{Color: true}, derive.Selection{})
	without := exploreExample(t, "mean.dd")
	if !colour.MatchString(with.View()) || colour.MatchString(without.View()) || with.screen() != without.screen() {
		t.Errorf("with colour:\n%q\nwithout:\n%q", with.View(), without.View())
	}
}

// BenchmarkKey times a key and its frame at 200×60, on a tree of over 100,000 nodes, all unfolded.
func BenchmarkKey(b *testing.B) {
	statement := "  if x > 0 then r := r + a[x] * 2 fi\n"
	method := func(name, statements int) string {
		return fmt.Sprintf("fun f%d(a: array[1..9] of int, x: int) ret r: int\n%s  r := 0.5\nend fun\n", name, strings.Repeat(statement, statements))
	}
	var many strings.Builder
	for i := range 700 {
		many.WriteString(method(i, 8))
	}
	for _, program := range [][2]string{{"many-methods", many.String()}, {"one-method", method(0, 7000)}} {
		s := exploreText(b, program[1])
		if len(s.explorer.entries) < 100000 {
			b.Fatalf("only %d nodes", len(s.explorer.entries))
		}
		for _, test := range [][3]string{
			{"move", "+ G", "up"}, {"page", "+ g", "pgdown"}, {"ends", "+", "g G"}, {"fold-all", "", "+ -"}, {"next-error", "+", "n"},
			{"step", "g", "]"}, {"source", "+ G shift+tab", "up"}, {"hide", "+", "4 4"}, {"bars", "n t", "down up t t"}, {"search", "+", "/ x enter"},
			{"usage", "g / B-PhiUsed enter esc", "down up"}, {"next-blank", "g P +", "n"}, {"fill-blank", "+", "HHH"},
		} {
			b.Run(program[0]+"/"+test[0], func(b *testing.B) {
				s.resize(200, 60).press("esc esc esc")
				s.explorer.focus = s.explorer.outline
				s.press(test[1])
				keys := strings.Fields(test[2])
				for i := 0; b.Loop(); i++ {
					s.press(keys[i%len(keys)])
				}
			})
		}
	}
}
