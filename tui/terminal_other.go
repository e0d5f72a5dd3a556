//go:build !linux && !darwin

package tui

// This file leaves the terminal to bubbletea on other systems, and suspends nothing. A Windows console
// sends records of whole events, and bubbletea reads those only from an input of its own choosing.

import (
	"errors"
	"io"

	tea "github.com/charmbracelet/bubbletea"
)

func openKeyboard() (input tea.ProgramOption, closeInput func(), err error) {
	return func(*tea.Program) {}, func() {}, nil
}

func hasJobControl() bool { return false }

func stopJob(io.Reader) error { return errors.ErrUnsupported }
