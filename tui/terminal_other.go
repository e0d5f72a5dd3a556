//go:build !linux && !darwin

package tui

// This file leaves the terminal to bubbletea on other systems. A Windows console sends
// records of whole events, and bubbletea reads those only from an input of its own choosing.

import tea "github.com/charmbracelet/bubbletea"

func openKeyboard() (input tea.ProgramOption, closeInput func(), err error) {
	return func(*tea.Program) {}, func() {}, nil
}
