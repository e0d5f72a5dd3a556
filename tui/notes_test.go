package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/cpp"
)

func exploreProgram(t *testing.T, program Program) *session {
	t.Helper()
	s := &session{TB: t, model: newModel(Options{})}
	if err := s.open(program); err != nil {
		t.Fatal(err)
	}
	return s.resize(80, 40)
}

func TestNotesOpenAtTheirDeclarations(t *testing.T) {
	const notes = "Opening prose.\n```ayed\nfun f(x: int) ret r: int\n  r := x + 1\nend fun\n```\nProse between.\n" +
		"```ayed\nfun g() ret r: int r := 1 end fun\nfun f(x: real) ret r: int\n  r := x\nend fun\n```\nClosing prose.\n"
	d, err := check("notes.md", notes)
	if err != nil {
		t.Fatal(err)
	}
	s := exploreProgram(t, Program{Derivation: d}).isOn("B-Assign", "r := x").shows("Derivation › f")
	s.press("home").shows("2 blocks", "line 3: fun f", "▸ ✓ M-Fun")
	for text, want := range map[string]bool{"Opening": true, "x + 1": false, "between": true, "fun g": false, "Closing": true} {
		if s.explorer.source.isProse(strings.Index(notes, text)) != want {
			t.Errorf("whether %s is prose should be %t", text, want)
		}
	}
}

func TestAGivenFileIsNamedAndWatched(t *testing.T) {
	program := Program{Path: filepath.Join(t.TempDir(), "p.cc"), Given: []string{filepath.Join(t.TempDir(), "lib.cc")}}
	give := func(text string) {
		if err := os.WriteFile(program.Given[0], []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	program.Recheck = func() (*derive.Derivation, error) {
		data, _ := os.ReadFile(program.Given[0]) // With refuses an empty file
		set, err := cpp.CPP().With(source.New("lib.cc", string(data)))
		if err != nil {
			return nil, err
		}
		return set.Check(source.New("p.cc", "int f() { return g(); }"))
	}
	give("\n\n\nint g(int x);")
	program.Derivation, _ = program.Recheck()
	s := exploreProgram(t, program).wait(2).shows("lib.cc, line 4: int g(int x);", "declared here").lacks("─ declared here")
	s.press("c tab").shows("lib.cc, line 4  ").press("down enter").isOn("E-Call", "g()")
	give("int g(;")
	s.wait(2).shows("lib.cc:1:")
	give("int g();")
	s.wait(2).shows("checked again: accepted")
	give("int g(bool b);")
	s.wait(2).shows("✗ line 1:")
}
