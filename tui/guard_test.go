package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// Keys that arrive together make a batch, whose commands bubbletea runs in goroutines of its own.
func TestAFaultInABatchEndsTheExplorer(t *testing.T) {
	faulty := func() tea.Msg { panic("planted") }
	batch := guarded(tea.Batch(tea.ClearScreen, tea.Batch(tea.ClearScreen, faulty)))().(tea.BatchMsg)
	g := &guard{Model: newModel(Options{})}
	_, cmd := g.Update(batch[1]().(tea.BatchMsg)[1]())
	if cmd() != tea.Quit() || !strings.HasPrefix(string(g.fault), "planted\n") {
		t.Errorf("got %v, and the fault %q", cmd(), g.fault)
	}
}
