//go:build linux || darwin

package main

// These tests suspend the explorer, in a shell with job control and without one.

import (
	"strings"
	"testing"

	"github.com/creack/pty"
)

const (
	ctrlZ       = "\x1a"
	enterScreen = "\x1b[?1049h"
	shellPrompt = "ready> "
)

func exploreInShell(t *testing.T, command string) *terminal {
	t.Helper()
	term := runInTerminal(t, "PS1='"+shellPrompt+"' HISTFILE=/dev/null bash --norc -i")
	return term.await(shellPrompt).send(command + "\n").await("Derivation")
}

func (term *terminal) suspend() *terminal {
	term.Helper()
	return term.send(ctrlZ).await("\x1b[?1002l").await(leaveScreen).await("Stopped").await(shellPrompt)
}

func (term *terminal) resume() *terminal {
	term.Helper()
	return term.send("fg\n").await(enterScreen).await(mouseOn)
}

func TestCtrlZSuspendsAndFgResumes(t *testing.T) {
	for _, command := range []string{"derivo half.dd", "cat half.dd | derivo"} {
		term := exploreInShell(t, command).suspend().send("echo $((6 * 7))th\n").await("42th").await(shellPrompt)
		if err := pty.Setsize(term.keyboard, &pty.Winsize{Cols: 160, Rows: 40}); err != nil {
			t.Fatal(err)
		}
		// Only so large a window has the context up.
		term.resume().await("Context").send("\x1b[<0;18;2M").await("M-Basic\x1b[0m · ")
		term.send("?").await("Moving").suspend().resume().send("q/ab").await("ab").suspend().resume()
		term.send("c\r").await("nothing matches `abc`").send("q").await(shellPrompt).send("exit\n").await("status 0")
	}
}

// The modes are compared within the job, since bash puts its own back once the job has ended.
func TestAJobSentToTheBackgroundKeepsTheTerminalsModes(t *testing.T) {
	term := exploreInShell(t, `set -b; sh -c 'before=$(stty -g); derivo half.dd; [ "$before" = "$(stty -g)" ]'`)
	term.suspend().send("bg\n").await("Stopped").resume().send("q").await(shellPrompt).send("exit\n").await("status 0")
}

func TestSignalsEndASuspendedOrResumedExplorer(t *testing.T) {
	exploreInShell(t, "set -b; derivo half.dd").suspend().send("kill %1\n").await("Terminated")
	exploreInShell(t, "sh -c 'echo $$ > pid; exec derivo half.dd'").suspend().resume().
		shell("kill $(cat pid)").await(leaveScreen).await("stopped by a signal")
}

func TestCtrlZIsHarmlessWithoutJobControl(t *testing.T) {
	term := runInTerminal(t, "derivo half.dd").await("Derivation").send(ctrlZ).await("no shell with job control")
	if strings.Contains(term.seen, leaveScreen) {
		t.Errorf("it left the screen: %q", term.seen)
	}
	term.send("q").await("status 0")
	exploreInShell(t, `sh -c "trap '' TSTP; derivo half.dd"`).send(ctrlZ).await(leaveScreen).await(mouseOn).send("q").await(shellPrompt)
}
