package main

import (
	"bytes"
	"strings"
	"syscall"
	"testing"

	"derivo/derive"
	"derivo/rules"
)

// plantFault is the audit of faulty-derivo. A word in the program says what goes wrong.
func plantFault(d *derive.Derivation) error {
	switch text := d.File.Text(); {
	case strings.Contains(text, "panics"):
		panic("planted")
	case strings.Contains(text, "rootless"):
		d.Root = nil
	}
	return nil
}

func TestAFaultAsksForAReport(t *testing.T) {
	t.Setenv("LC_ALL", "C")
	report := func() string {
		var output bytes.Buffer
		a := &app{registry: rules.All(), stdout: &output, stderr: &output, audit: plantFault}
		if a.run([]string{"check", "--lang", "dd", "-e", "panics"}); a.status != failed {
			t.Errorf("the status is %d", a.status)
		}
		return output.String()
	}
	t.Setenv("DERIVO_TRACE", "")
	if got := report(); !strings.HasPrefix(got, "derivo: internal error: planted. Please report it") || strings.Count(got, "\n") != 1 {
		t.Errorf("got %q", got)
	}
	t.Setenv("DERIVO_TRACE", "1")
	if got := report(); !strings.Contains(got, "plantFault") {
		t.Errorf("the trace lacks the place: %s", got)
	}
}

// writingCommands run beside the examples.
var writingCommands = []string{
	"--help", "help check", "version", "completion bash", "completion zsh", "completion fish", "completion powershell",
	"check mean.dd half.dd", "check --format json mean.dd", "explain mean.dd", "explain --style outline mean.dd", "mean.dd", "explore mean.dd",
	"export mean.dd --format html", "export mean.dd --format latex", "exercise half.dd --format steps -o -", "verify half.dd half.dd",
	"verify half.dd half.dd --format json", "rules", "rules B-Assign", "rules --format latex", "rules --format html", "examples", "examples mean",
}

type closedPipe struct{}

func (closedPipe) Write([]byte) (int, error) { return 0, syscall.EPIPE }

// This is what a command meets where there is no SIGPIPE.
func TestAFailedWriteToAPipeEndsQuietly(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := writeExamples("."); err != nil {
		t.Fatal(err)
	}
	for _, command := range writingCommands {
		var stderr bytes.Buffer
		a := &app{registry: rules.All(), stdout: closedPipe{}, stderr: &stderr}
		if a.run(strings.Fields(command)); a.status != failed || stderr.Len() > 0 {
			t.Errorf("derivo %s: status %d, and %q", command, a.status, &stderr)
		}
	}
}
