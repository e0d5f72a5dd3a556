//go:build unix

package main

// These tests run the command in a pseudo-terminal that never answers a query.

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
)

// patience only keeps a broken test from hanging.
const patience = time.Minute

type terminal struct {
	*testing.T
	dir      string
	keyboard *os.File
	output   chan string
	seen     string
	awaited  int // how much of it has been waited for
}

func runInTerminal(t *testing.T, script string) *terminal {
	t.Helper()
	term := &terminal{T: t, dir: t.TempDir(), output: make(chan string, 1024)}
	if err := writeExamples(term.dir); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "sh", "-c", script+`; echo "status $?"`)
	// CI is left out, since it makes libraries assume that there is no terminal.
	cmd.Dir, cmd.Env = term.dir, []string{"PATH=" + os.Getenv("PATH"), "TERM=xterm-256color"}
	var err error
	if term.keyboard, err = pty.StartWithSize(cmd, &pty.Winsize{Cols: 80, Rows: 24}); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = term.keyboard.Close(), cmd.Wait() })
	go func() {
		defer close(term.output)
		for buffer := make([]byte, 4096); ; {
			n, err := term.keyboard.Read(buffer)
			if term.output <- string(buffer[:n]); err != nil {
				return
			}
		}
	}()
	return term
}

func (term *terminal) await(text string) *terminal {
	term.Helper()
	for deadline := time.After(patience); !strings.Contains(term.seen[term.awaited:], text); {
		select {
		case more, isOpen := <-term.output:
			if term.seen += more; !isOpen {
				term.Fatalf("it ended without %q:\n%q", text, term.seen)
			}
		case <-deadline:
			term.Fatalf("still no %q:\n%q", text, term.seen)
		}
	}
	term.awaited += strings.Index(term.seen[term.awaited:], text) + len(text)
	return term
}

func (term *terminal) send(keys string) *terminal {
	term.Helper()
	if _, err := term.keyboard.WriteString(keys); err != nil {
		term.Fatal(err)
	}
	return term
}

const (
	downArrow   = "\x1b[B"
	leaveScreen = "\x1b[?1049l"
	mouseOn     = "\x1b[?1002h"
)

func TestNoCommandQuestionsTheTerminal(t *testing.T) {
	term := runInTerminal(t, "derivo version; derivo check half.dd; derivo half.dd").await("Derivation").send("q").await("status 0")
	if query := regexp.MustCompile(`\x1b\]1[01];\?|\x1b\[6n`).FindString(term.seen); query != "" {
		t.Errorf("it sent %q", query)
	}
}

func TestExploringAFile(t *testing.T) {
	term := runInTerminal(t, "derivo mean.dd").await(mouseOn).await("`r` holds int")
	term.send(downArrow).await("TC-FunVar\x1b[0m · ").send("g").await("M-Program\x1b[0m · ").send("\x1b[<0;45;2M").await("B-Basic")
	draft := filepath.Join(term.dir, "draft")
	if err := os.WriteFile(draft, []byte("fun mean() ret r: int r := 1 end fun"), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Rename(draft, filepath.Join(term.dir, "mean.dd")); err != nil {
		t.Fatal(err)
	}
	term.await("checked again: accepted").send("q").await(leaveScreen).await("status 0")
}

func TestAPipedProgramLeavesTheKeyboardWorking(t *testing.T) {
	for _, script := range []string{"cat half.dd | derivo", "derivo explore - < half.dd"} {
		runInTerminal(t, script).await("<stdin>").send(downArrow).await("M-Fun\x1b[0m · ").send("\x03").await(leaveScreen).await("status 0")
	}
}

func TestWithNoFileItOffersTheExamples(t *testing.T) {
	runInTerminal(t, "derivo").await("Pick an example").send("j\r").await("accepted by the dd rules").send("q").await("status 0")
}

func TestTheEditorTakesTheTerminalAndGivesItBack(t *testing.T) {
	term := runInTerminal(t, `echo 'echo "editing at $1"; cp half.dd "$2"' > edit.sh; EDITOR="sh edit.sh" derivo mean.dd`)
	term.await("`r` holds int").send("v").await(leaveScreen).await("editing at +7").await(mouseOn).await("x / 2.0").send("q").await("status 0")
}

func TestNoColorIsHonoured(t *testing.T) {
	red := "\x1b[1;31m"
	runInTerminal(t, "derivo check mean.dd").await(red)
	term := runInTerminal(t, "export NO_COLOR=1; derivo check mean.dd; derivo mean.dd").await("Derivation").send("q").await("status 0")
	if strings.Contains(term.seen, "31m") {
		t.Errorf("got %q", term.seen)
	}
}

func TestWithNothingToDrawOnItPrints(t *testing.T) {
	for _, script := range []string{"derivo mean.dd | cat", "TERM=dumb derivo explore mean.dd", "derivo < mean.dd | cat"} {
		runInTerminal(t, script).await("M-Program").await("status")
	}
	// The pipe stays open and silent until derivo has finished.
	runInTerminal(t, "mkfifo pipe; derivo <> pipe | cat").await("Usage:").await("status 0")
}

func TestExportingFromTheExplorer(t *testing.T) {
	term := runInTerminal(t, "derivo mean.dd; head -n 1 mean-7.dot").await("Derivation")
	term.send("e").await("mean-7.tex").send("\t\t\t").await("mean-7.dot").send("\r").await("wrote mean-7.dot")
	term.send("q").await("digraph derivation")
	runInTerminal(t, "derivo export mean.dd --format png").await("this format is binary").await("status 2")
}

// Stray keys would end up in the prompt, and a stray Esc would close it.
func TestABurstIsNeverReadAsKeys(t *testing.T) {
	for _, script := range []string{"derivo half.dd", "derivo < half.dd"} {
		term := runInTerminal(t, script).await("Derivation")
		for i, event := range []string{"\x1b[<64;72;12M", "\x1b[M`h,", downArrow} {
			// Each letter moves the events along by a byte, so that reads end at every place in them.
			typed := strings.Repeat(string(rune('x'+i)), 13)
			term.send("/")
			for _, letter := range typed {
				term.send(string(letter) + strings.Repeat(event, 100))
			}
			term.send("\r").await("nothing matches `" + typed + "`")
		}
		term.send("q").await("status 0")
	}
}

func TestEscWorksAloneAndBeforeAReport(t *testing.T) {
	term := runInTerminal(t, "derivo half.dd").await("Derivation")
	term.send("?").await("Moving").send("\x1b").await("Derivation")
	// The rest of a report comes only after its first byte has been taken for Esc.
	term.send("[<0;18;2M").await("M-Basic\x1b[0m · ")
	term.send("?").await("Moving").send("\x1b\x1b[<0;13;3M").await("Derivation")
	term.send("/zz").await("zz").send("\x1b\x1b[<64;72;12Mq").await("status 0")
	if strings.Contains(term.seen, "hiding") {
		t.Errorf("a digit was taken for a key: %q", term.seen)
	}
}

func TestTheEditorReadsTheTerminalItself(t *testing.T) {
	term := runInTerminal(t, `EDITOR='test -t 0 && echo editing && read line && echo "got $line"; :' derivo mean.dd; read line; echo "then $line"`)
	term.await("Derivation").send("v").await("editing").send("one\n").await("got one").await(mouseOn)
	term.send("q").await(leaveScreen).send("two\n").await("then two")
}
