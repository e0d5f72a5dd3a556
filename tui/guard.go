package tui

// This file sees to it that the terminal is given back, whatever ends the explorer.

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"sync/atomic"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
)

// A guard turns a panic or a signal into an orderly quit. Left to itself, bubbletea would
// print a stack for the one, and die of a hang-up with the terminal still raw.
type guard struct {
	tea.Model
	fault  faultMsg
	signal os.Signal
}

// A faultMsg is a panic's value, and then the stack that it came from.
type faultMsg string

func faultOf(recovered any) faultMsg {
	return faultMsg(fmt.Sprintf("%v\n\n%s", recovered, debug.Stack()))
}

func run(m *model) error {
	input, closeInput, err := openKeyboard()
	if err != nil {
		return err
	}
	defer closeInput()
	g := &guard{Model: m}
	program := tea.NewProgram(g, input, tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithoutSignalHandler())
	defer relaySignals(program, m.signals, &m.isEditing)()
	switch _, err := program.Run(); {
	case g.fault != "":
		panic(string(g.fault))
	case errors.Is(err, tea.ErrProgramPanic):
		panic(err)
	case g.signal != nil:
		return derive.Say("the explorer was stopped by a signal ({0})", "una señal detuvo el explorador ({0})", derive.Verbatim(g.signal.String()))
	default:
		return err
	}
}

// relaySignals sends the program those that would end the process. It takes no message while
// an editor runs, so unsaved work is safe; and then the keyboard's signals are the editor's.
func relaySignals(program *tea.Program, signals chan os.Signal, isEditing *atomic.Bool) (stop func()) {
	catchSignals(signals)
	go func() {
		for received := range signals {
			if isTyped := received == os.Interrupt || received == syscall.SIGQUIT; !isTyped || !isEditing.Load() {
				program.Send(received)
			}
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}

func catchSignals(signals chan<- os.Signal) {
	signal.Notify(signals, os.Interrupt, syscall.SIGQUIT, syscall.SIGTERM, syscall.SIGHUP)
}

func (g *guard) Init() tea.Cmd { return g.step(g.Model.Init) }

func (g *guard) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case faultMsg:
		g.fault = msg
	case os.Signal:
		g.signal = msg
	}
	if g.fault != "" || g.signal != nil {
		return g, tea.Quit
	}
	return g, g.step(func() (cmd tea.Cmd) {
		g.Model, cmd = g.Model.Update(msg)
		return cmd
	})
}

func (g *guard) step(change func() tea.Cmd) (cmd tea.Cmd) {
	defer func() {
		if recovered := recover(); recovered != nil {
			g.fault, cmd = faultOf(recovered), tea.Quit
		}
	}()
	return guarded(change())
}

// guarded makes a message of a panic in a command, which runs in a goroutine of its own.
func guarded(cmd tea.Cmd) tea.Cmd {
	if cmd == nil {
		return nil
	}
	return func() (msg tea.Msg) {
		defer func() {
			if recovered := recover(); recovered != nil {
				msg = faultOf(recovered)
			}
		}()
		msg = cmd()
		if batch, isBatch := msg.(tea.BatchMsg); isBatch {
			for i := range batch {
				batch[i] = guarded(batch[i])
			}
		}
		return msg
	}
}
