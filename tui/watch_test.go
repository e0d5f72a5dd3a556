package tui

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"derivo/derive"
)

func exploreFile(t *testing.T, text string) *session {
	t.Helper()
	s := exploreText(t, text)
	path := filepath.Join(t.TempDir(), "test.dd")
	s.watch = watch{path: path, recheck: func() (*derive.Derivation, error) {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		return check("test.dd", string(data))
	}}
	return s.save(text).lacks("checked again", "goes there")
}

// save writes beside the file and renames, as editors do.
func (s *session) save(text string) *session {
	s.Helper()
	draft := s.watch.path + "~"
	if err := os.WriteFile(draft, []byte(text), 0o600); err != nil {
		s.Fatal(err)
	}
	if err := os.Rename(draft, s.watch.path); err != nil {
		s.Fatal(err)
	}
	return s.wait(2)
}

func (s *session) wait(polls int) *session {
	for range polls {
		s.Update(s.watch.look())
	}
	return s
}

func TestSavingKeepsThePlace(t *testing.T) {
	mean := example("mean.dd")
	s := exploreFile(t, mean).press("/ a[i] enter esc").isOn("TC-Index", "a[i]")
	moved := "fun g() ret r: int r := 1 end fun\n" + strings.Replace(mean, "  sum := 0\n", "  sum := 0\n  sum := 1\n", 1)
	s.save(moved).isOn("TC-Index", "a[i]").shows(" 7▌     sum := sum + a[i]", "✗ line 9: `r` holds int")
	s.save(strings.Replace(moved, "a[i]", "a[n]", 1)).isOn("TC-Index", "a[n]")
	s.save(strings.Replace(mean, "r: int", "r: real", 1)).shows("✓ checked again: accepted").isOn("TC-Index", "a[i]")
	s.save(example("half.dd")).shows("r := x / 2.0")
}

func TestAHalfTypedFileShowsItsErrorAndWhatStillChecks(t *testing.T) {
	sort := example("sort.dd")
	s := exploreFile(t, sort).save(strings.Replace(sort, "x := y", "x :=", 1))
	s.shows("✗ line 13: expected an expression after `:=`", "✓ M-Fun", "! M-Proc", "✓ M-Proc").press("n").isOn("syntax", "x :=")
}

func TestASaveInProgressIsNotRead(t *testing.T) {
	s := exploreFile(t, example("mean.dd"))
	if err := os.Truncate(s.watch.path, 0); err != nil {
		t.Fatal(err)
	}
	s.wait(1).save(example("mean.dd")).lacks("empty").isOn("B-Assign", "r := sum")
	s.save("").shows("the file is empty").save(example("mean.dd")).isOn("B-Assign", "r := sum")
}

func TestAFileThatGoesAwayLeavesItsLastVersion(t *testing.T) {
	s := exploreFile(t, example("half.dd")).resize(200, 24)
	if err := os.Remove(s.watch.path); err != nil {
		t.Fatal(err)
	}
	s.wait(2).shows("the last version that could be read", "r := x / 2.0").save(example("half.dd")).shows("checked again")
}

func TestTheEditorGetsTheLineAndTheFile(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs sh")
	}
	const path = "/tmp/it's $HOME; a.dd"
	if got, err := editorCommand(`printf '%s|'`, path, 7).Output(); err != nil || string(got) != "+7|"+path+"|" {
		t.Errorf("got %q, %v", got, err)
	}
	if args := editorCommand("/usr/bin/code --wait", path, 7).Args; args[len(args)-1] != path+":7" {
		t.Errorf("got %q", args)
	}
	t.Setenv("EDITOR", "")
	t.Setenv("VISUAL", "")
	if s := exploreFile(t, example("count.dd")).press("v").shows("set EDITOR"); s.explorer.lineInQuestion() != 6 {
		t.Errorf("the line is %d, and the error is on 6", s.explorer.lineInQuestion())
	}
}
