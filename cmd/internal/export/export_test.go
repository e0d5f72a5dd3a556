//go:build unix

package export

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestAFileIsReplacedWholeAndKeepsItsModeAndItsLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("old", []byte("old text"), 0o640); err != nil {
		t.Fatal(err)
	}
	reader, err := os.Open("old")
	if err == nil {
		err = os.Symlink("old", "link")
	}
	if err == nil {
		err = Write("link", Output{[]byte("ne"), []byte("w")})
	}
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = reader.Close() }()
	text, _ := os.ReadFile("old")
	before, _ := reader.Stat()
	after, _ := os.Stat("old")
	if left, _ := filepath.Glob("*"); string(text) != "new" || before.Size() != int64(len("old text")) || after.Mode() != before.Mode() || len(left) != 2 {
		t.Errorf("got %q with the mode %s, among %q; a reader of the old file saw %d bytes", text, after.Mode(), left, before.Size())
	}
}

func TestAToolThatTakesTooLongIsStopped(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	if _, err := run(ctx, "sleep", func(*exec.Cmd) {}, "600"); err == nil || !strings.Contains(err.Error(), "sleep ran out of time; select a part with --in") {
		t.Errorf("got %v", err)
	}
	if out, err := run(t.Context(), "echo", func(*exec.Cmd) {}, "small"); err != nil || string(out.stdout) != "small\n" {
		t.Errorf("afterwards, got %q, %v", out.stdout, err)
	}
}

func TestAToolsComplaintIsPassedOn(t *testing.T) {
	for script, want := range map[string]string{
		"echo 'syntax error' >&2; exit 1": "sh failed: syntax error",
		"exit 4":                          "sh failed: exit status 4",
	} {
		result, err := run(t.Context(), "sh", func(*exec.Cmd) {}, "-c", script)
		if err != nil {
			t.Fatal(err)
		}
		if got := result.complaint("").Error(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
