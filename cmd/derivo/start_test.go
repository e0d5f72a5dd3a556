//go:build linux

package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// One more import there would silently put it after the packages that allocate.
func TestHugePagesAreAskedForBeforeAnyTableIsMade(t *testing.T) {
	cmd := exec.CommandContext(t.Context(), build(t, "."), "version")
	cmd.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatal(err)
	}
	if earlier, _, found := strings.Cut(string(trace), "/hugepage @"); !found || strings.Contains(earlier, "init os @") {
		t.Errorf("the packages start in this order:\n%s", trace)
	}
}
