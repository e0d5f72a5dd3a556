//go:build unix

package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

func TestAClosedPipeEndsQuietly(t *testing.T) {
	dir := t.TempDir()
	if err := writeExamples(dir); err != nil {
		t.Fatal(err)
	}
	class, err := filepath.Abs(sampleClass + "/submissions")
	if err != nil {
		t.Fatal(err)
	}
	for _, command := range append([]string{`grade "$1" -o marks`}, writingCommands...) {
		for _, prelude := range []string{"", "trap '' PIPE; "} {
			reader, writer, err := os.Pipe()
			if err != nil {
				t.Fatal(err)
			}
			_ = reader.Close()
			var stderr bytes.Buffer
			cmd := exec.CommandContext(t.Context(), "sh", "-c", prelude+"exec derivo "+command, "sh", class)
			cmd.Dir, cmd.Stdout, cmd.Stderr = dir, writer, &stderr
			if err := cmd.Run(); err == nil || stderr.Len() > 0 {
				t.Errorf("%sderivo %s: %v, and %q", prelude, command, err, &stderr)
			}
			_ = writer.Close()
		}
	}
}

// A pipe that is opened by name raises no SIGPIPE in Go.
func TestAClosedPipeEndsAnExportByNameQuietly(t *testing.T) {
	sum := "int main() { return " + strings.Repeat("1 + ", 2000) + "1; }"
	cmd := exec.CommandContext(t.Context(), "sh", "-c", `(derivo export --lang cpp -e "$1" --format json -o /dev/stdout; echo "status $?" >&2) | head -c 1`, "sh", sum)
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	if out, err := cmd.Output(); err != nil || string(out) != "{" || stderr.String() != "status 2\n" {
		t.Errorf("got %q and %q: %v", out, &stderr, err)
	}
}

// The programs here stand in for pdflatex and dot. Each says that it has started, and then waits.
func TestAnInterruptedExportLeavesNothingBehind(t *testing.T) {
	for tool, output := range map[string]string{"pdflatex": "out.pdf", "dot": "out.svg"} {
		for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
			dir, tools := t.TempDir(), t.TempDir()
			started := filepath.Join(tools, "started")
			if err := errors.Join(syscall.Mkfifo(started, 0o600), os.WriteFile(filepath.Join(tools, tool), []byte("#!/bin/sh\necho $$ > '"+started+"'\nexec /bin/sleep 60\n"), 0o700)); err != nil {
				t.Fatal(err)
			}
			var stderr bytes.Buffer
			cmd := exec.CommandContext(t.Context(), "derivo", "export", "--lang", "eopl", "-e", "1", "-o", output)
			cmd.Dir, cmd.Stderr, cmd.Env = dir, &stderr, append(os.Environ(), "PATH="+tools, "TMPDIR="+dir, "LC_ALL=C")
			if err := cmd.Start(); err != nil {
				t.Fatal(err)
			}
			text, err := os.ReadFile(started)
			if err = errors.Join(err, cmd.Process.Signal(signal)); err != nil {
				t.Fatal(err)
			}
			_ = cmd.Wait() // its status is looked at below
			left, _ := os.ReadDir(dir)
			pid, _ := strconv.Atoi(strings.TrimSpace(string(text)))
			if cmd.ProcessState.ExitCode() != int(failed) || !strings.Contains(stderr.String(), "interrupted") || len(left) > 0 || syscall.Kill(pid, 0) == nil {
				t.Errorf("after %v, %s ends with %v and %q, and leaves %v", signal, output, cmd.ProcessState, &stderr, left)
			}
		}
	}
}

// exploreAndCompare leaves the explorer's process id in the file pid.
func exploreAndCompare(t *testing.T, setting, command string) *terminal {
	t.Helper()
	return runInTerminal(t, `before=$(stty -g); `+setting+` sh -c 'echo $$ > pid; exec `+command+`'; status=$?
		[ "$before" = "$(stty -g)" ] && echo "same modes"; (exit $status)`).await("Derivation")
}

func (term *terminal) shell(script string) *terminal {
	term.Helper()
	cmd := exec.CommandContext(term.Context(), "sh", "-c", script)
	cmd.Dir = term.dir
	if out, err := cmd.CombinedOutput(); err != nil {
		term.Fatalf("%s: %v\n%s", script, err, out)
	}
	return term
}

// awaitFailure expects the terminal back as it was, and only then the message.
func (term *terminal) awaitFailure(message string) *terminal {
	term.Helper()
	const showCursor, mouseOff = "\x1b[?25h", "\x1b[?1002l"
	return term.await(showCursor).await(mouseOff).await(leaveScreen).await(message).await("same modes").await("status 2")
}

func TestAFaultInTheExplorerRestoresTheTerminal(t *testing.T) {
	// The first is in the goroutine that checks again, and the second in the one that draws.
	for word, cause := range map[string]string{"panics": "planted", "rootless": "runtime error"} {
		term := exploreAndCompare(t, "", "faulty-derivo mean.dd").shell("echo " + word + " >> mean.dd").awaitFailure("derivo: internal error: " + cause)
		if strings.Contains(term.seen, "goroutine") {
			t.Errorf("it showed a stack: %q", term.seen)
		}
	}
	exploreAndCompare(t, "DERIVO_TRACE=1", "faulty-derivo mean.dd").shell("echo panics >> mean.dd").awaitFailure("plantFault")
}

func TestASignalRestoresTheTerminal(t *testing.T) {
	for _, name := range []string{"TERM", "HUP", "INT", "QUIT"} {
		for _, command := range []string{"derivo mean.dd", "derivo < mean.dd"} {
			exploreAndCompare(t, "", command).shell("kill -" + name + " $(cat pid)").awaitFailure("stopped by a signal")
		}
	}
}

func TestASignalWaitsForTheEditor(t *testing.T) {
	edit := func(signal string) *terminal {
		return exploreAndCompare(t, `EDITOR='echo editing; read line; echo "saved $line"; :'`, "derivo mean.dd").send("v").await("editing").
			shell("kill -" + signal + " $(cat pid); sleep 0.2").send("it\n").await("saved it")
	}
	edit("TERM").awaitFailure("stopped by a signal")
	edit("INT").await(mouseOn).send("q").await("status 0")
}
