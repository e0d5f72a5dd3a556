package render_test

import (
	"bytes"
	"io"
	"os"
	"os/exec"
	"testing"

	"derivo/derive"
)

// tool returns the path of a program. Without it the test is skipped, except in CI.
func tool(t *testing.T, name, debianPackage string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		missing(t, name, debianPackage)
	}
	return path
}

func missing(t *testing.T, what, debianPackage string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("%s is missing", what)
	}
	t.Skipf("needs %s; on Debian, install %s", what, debianPackage)
}

// output runs a program in a folder. Anything on standard error is a failure.
func output(t *testing.T, dir, input, program string, args ...string) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir, cmd.Stdin, cmd.Stderr = dir, bytes.NewBufferString(input), &stderr
	out, err := cmd.Output()
	if err != nil || stderr.Len() > 0 {
		t.Fatalf("%s: %v\n%s\n%s", program, err, &stderr, out[max(0, len(out)-1500):])
	}
	return string(out)
}

type exporter func(io.Writer, *derive.Derivation, *derive.View) error

func export(t *testing.T, write exporter, d *derive.Derivation, selection derive.Selection) string {
	t.Helper()
	view, err := d.Select(selection)
	if err != nil {
		t.Fatal(err)
	}
	return written(t, func(w io.Writer) error { return write(w, d, view) })
}

func countNodes(d *derive.Derivation) int {
	count := 0
	for range d.Root.All() {
		count++
	}
	return count
}
