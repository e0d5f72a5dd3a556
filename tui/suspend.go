package tui

// This file hands the terminal back to the shell, until the user brings the explorer back.

import (
	"io"
	"os"
	"os/signal"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
)

type resumedMsg struct{ err error }

// suspend does not use tea.Suspend, which waits for ever if the system declines to stop the process.
func (m *model) suspend() tea.Cmd {
	if !hasJobControl() {
		m.complain(derive.Say("there is no shell with job control to go back to", "no hay una shell con control de tareas a la que volver"))
		return nil
	}
	return tea.Exec(&suspension{signals: m.signals}, func(err error) tea.Msg { return resumedMsg{err} })
}

func (m *model) resumed(msg resumedMsg) {
	if msg.err != nil {
		m.complain(derive.Say("suspending failed: {0}", "falló la suspensión: {0}", derive.MessageOf(msg.err)))
	}
}

// A suspension is run as an editor is: bubbletea gives the terminal back before it, and
// afterwards takes it again and measures the window.
type suspension struct {
	terminal io.Reader
	signals  chan<- os.Signal
}

func (s *suspension) SetStdin(input io.Reader) { s.terminal = handOver(input) }
func (s *suspension) SetStdout(io.Writer)      {}
func (s *suspension) SetStderr(io.Writer)      {}

// Run lets signals end the process meanwhile. The terminal is in order already, and an orderly
// quit would have to wait for the foreground, so the shell's kill would seem to do nothing.
func (s *suspension) Run() error {
	signal.Stop(s.signals)
	defer catchSignals(s.signals)
	return stopJob(s.terminal)
}
