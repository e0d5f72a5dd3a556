// Package quiet keeps bubbletea from questioning the terminal at start-up.
//
// Its init asks for the background colour, in every command, and waits five seconds if
// nothing answers. Settling the answer first prevents that. Go initialises ready packages
// in order of import path, so this one runs before bubbletea as long as it imports only
// lipgloss. The answer is never used: the explorer keeps to the terminal's own palette.
package quiet

import "github.com/charmbracelet/lipgloss"

func init() { lipgloss.SetHasDarkBackground(true) }
