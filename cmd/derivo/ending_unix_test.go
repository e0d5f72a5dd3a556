//go:build unix

package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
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
