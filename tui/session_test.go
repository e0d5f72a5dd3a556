package tui

// This file drives the model as a terminal would.

import (
	"flag"
	"log"
	"os"
	"regexp"
	"strings"
	"sync"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

type session struct {
	testing.TB
	*model
	hasQuit bool
}

func check(name, text string) (*derive.Derivation, error) {
	file := source.New(name, text)
	set, err := rules.Detect(file)
	if err != nil {
		return nil, err
	}
	d, err := set.Check(file)
	if err != nil {
		return nil, err
	}
	return d, derive.Verify(d)
}

func example(name string) string {
	for _, set := range ruleSets() {
		for _, e := range set.Examples {
			if e.Name == name {
				return e.Text
			}
		}
	}
	panic("no example " + name)
}

func start(t testing.TB, name, text string, options Options, selection derive.Selection) *session {
	t.Helper()
	return unsized(t, name, text, options, selection).resize(80, 24)
}

func unsized(t testing.TB, name, text string, options Options, selection derive.Selection) *session {
	t.Helper()
	s := &session{TB: t, model: newModel(options)}
	d, err := check(name, text)
	if err == nil {
		err = s.open(Program{Derivation: d, Start: selection})
	}
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func exploreText(t testing.TB, text string) *session {
	t.Helper()
	return start(t, "test.dd", text, Options{}, derive.Selection{})
}

func exploreExample(t testing.TB, name string) *session {
	t.Helper()
	return start(t, name, example(name), Options{}, derive.Selection{})
}

func (s *session) resize(width, height int) *session {
	s.Update(tea.WindowSizeMsg{Width: width, Height: height})
	return s
}

var namedKeys = map[string]tea.KeyType{
	"up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft, "right": tea.KeyRight, "pgup": tea.KeyPgUp, "pgdown": tea.KeyPgDown,
	"home": tea.KeyHome, "end": tea.KeyEnd, "enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab, "shift+tab": tea.KeyShiftTab,
	"space": tea.KeySpace, "backspace": tea.KeyBackspace, "ctrl+c": tea.KeyCtrlC, "ctrl+r": tea.KeyCtrlR, "ctrl+u": tea.KeyCtrlU,
}

// press takes names of keys, or text to type, separated by spaces.
func (s *session) press(keys string) *session {
	for word := range strings.FieldsSeq(keys) {
		msg := tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(word)}
		if named, isNamed := namedKeys[word]; isNamed {
			if msg = (tea.KeyMsg{Type: named}); named == tea.KeySpace {
				msg.Runes = []rune{' '}
			}
		}
		if _, cmd := s.Update(msg); cmd != nil {
			result := cmd()
			if _, s.hasQuit = result.(tea.QuitMsg); !s.hasQuit {
				s.Update(result)
			}
		}
	}
	return s
}

var styling = regexp.MustCompile("\x1b\\[[0-9;]*m")

func (s *session) screen() string {
	return regexp.MustCompile(`(?m) +$`).ReplaceAllString(styling.ReplaceAllString(s.View(), ""), "") + "\n"
}

// point uses the mouse on the first place where a text is on the screen.
func (s *session) point(button tea.MouseButton, text string) *session {
	s.Helper()
	for y, row := range strings.Split(s.screen(), "\n") {
		if before, _, found := strings.Cut(row, text); found {
			s.Update(tea.MouseMsg{X: s.Width(before), Y: y, Button: button, Action: tea.MouseActionPress})
			return s
		}
	}
	s.Fatalf("%q is not on the screen:\n%s", text, s.screen())
	return s
}

func (s *session) click(text string) *session {
	s.Helper()
	return s.point(tea.MouseButtonLeft, text)
}

func (s *session) shows(texts ...string) *session {
	s.Helper()
	for _, text := range texts {
		if !strings.Contains(s.screen(), text) {
			s.Fatalf("%q is not on the screen:\n%s", text, s.screen())
		}
	}
	return s
}

func (s *session) lacks(texts ...string) *session {
	s.Helper()
	for _, text := range texts {
		if strings.Contains(s.screen(), text) {
			s.Fatalf("%q is on the screen:\n%s", text, s.screen())
		}
	}
	return s
}

// isOn checks the selected node's rule, and how its text starts.
func (s *session) isOn(rule, text string) *session {
	s.Helper()
	if n := s.explorer.at(s.explorer.selected); n.Rule.Name != rule || !strings.HasPrefix(n.Span.Text(), text) {
		s.Fatalf("on %s %q, and should be on %s %q:\n%s", n.Rule.Name, n.Span.Text(), rule, text, s.screen())
	}
	return s
}

// TestMain fixes the seed, so that a run can be repeated. -rapid.seed still overrides it.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "2020"); err != nil {
		log.Fatal(err)
	}
	os.Exit(m.Run())
}

var ruleSets = sync.OnceValue(func() (sets []*derive.RuleSet) {
	for _, set := range rules.BuiltIn() {
		sets = append(sets, set.Whole())
	}
	return sets
})
