package main

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

func TestAFaultAsksForAReport(t *testing.T) {
	t.Setenv("DERIVO_TRACE", "")
	var stderr bytes.Buffer
	status := statusOf(func() error { panic("planted") }, &stderr)
	if got := stderr.String(); status != 2 || !strings.HasPrefix(got, "derivo-graphviz: internal error: planted. Please report it") || strings.Count(got, "\n") != 1 {
		t.Errorf("status %d, and %q", status, got)
	}
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	_ = reader.Close()
	defer func() { _ = writer.Close() }()
	for _, flag := range []string{"-Tsvg", "-Tpng"} {
		var stderr bytes.Buffer
		status := statusOf(func() error { return run(t.Context(), []string{flag}, strings.NewReader("digraph { a }"), writer) }, &stderr)
		if status != 2 || stderr.Len() > 0 {
			t.Errorf("%s: status %d, and %q", flag, status, &stderr)
		}
	}
}
