//go:build linux || darwin

package tui

// This file has what the explorer asks of the terminal on Linux and macOS.

import (
	"errors"
	"os"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/term"
)

const controllingTerminal = "/dev/tty"

// openKeyboard gives bubbletea the terminal to read, even if standard input is a pipe.
func openKeyboard() (input tea.ProgramOption, closeInput func(), err error) {
	file, closeInput := os.Stdin, func() {}
	if !term.IsTerminal(int(file.Fd())) {
		if file, err = os.Open(controllingTerminal); err != nil {
			return nil, nil, err
		}
		closeInput = func() { _ = file.Close() } // it is only read, so nothing can be lost
	}
	descriptor := int(file.Fd())
	await := func(wait time.Duration) bool { return awaitInput(descriptor, wait) }
	return tea.WithInput(&keyboard{File: file, awaitInput: await}), closeInput, nil
}

// awaitInput reports whether a file has something to read within a time. It uses select, since
// neither poll nor a read deadline works for the controlling terminal on macOS.
func awaitInput(descriptor int, wait time.Duration) bool {
	if descriptor >= syscall.FD_SETSIZE {
		return false
	}
	for deadline := time.Now().Add(wait); ; {
		var readable syscall.FdSet
		bitsPerWord := syscall.FD_SETSIZE / len(readable.Bits)
		word := &readable.Bits[descriptor/bitsPerWord]
		*word = 1 << (descriptor % bitsPerWord)
		timeout := syscall.NsecToTimeval(max(0, time.Until(deadline)).Nanoseconds())
		if err := selectReadable(descriptor+1, &readable, &timeout); !errors.Is(err, syscall.EINTR) {
			return err == nil && *word != 0
		}
	}
}
