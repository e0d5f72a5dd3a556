//go:build linux || darwin

package tui

// This file stops the explorer's job on Linux and macOS.

import (
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"golang.org/x/term"
)

// hasJobControl reports whether a shell could bring a stopped job back. Such a shell puts each
// job in a process group of its own, whereas ssh or tmux run a command in that of the session.
func hasJobControl() bool {
	terminal, err := os.Open(controllingTerminal)
	if err != nil {
		return false
	}
	_ = terminal.Close() // opening it was the test
	session, err := sessionID()
	return err == nil && session != syscall.Getpgrp()
}

// stopJob stops the whole process group, as the terminal would, and returns once it is in the
// foreground again.
func stopJob(input io.Reader) error {
	const (
		// The system may discard the signal, as when the parent has set it to be ignored.
		stopWait = 500 * time.Millisecond
		// The shell's kill continues a job too, and its signal must act before the job stops again.
		killWait = 50 * time.Millisecond
	)
	terminal, isFile := input.(*os.File)
	if !isFile {
		return syscall.ENOTTY
	}
	modes, err := term.GetState(int(terminal.Fd()))
	if err != nil {
		return err
	}
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	if err := syscall.Kill(0, syscall.SIGTSTP); err != nil {
		return err
	}
	select {
	case <-continued:
	case <-time.After(stopWait):
	}
	time.Sleep(killWait)
	// After bg, setting the modes stops the job again until fg. Bubbletea would otherwise note
	// the modes of the shell's line editor, and leave the terminal in them at the end.
	return term.Restore(int(terminal.Fd()), modes)
}
