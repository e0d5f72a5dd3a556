package tui

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestAFieldIsEditedAsALineOfAShellIs(t *testing.T) {
	for want, keys := range map[string][]tea.KeyType{
		"pointer to añ|":  {tea.KeyBackspace},
		"pointer to a|o":  {tea.KeyLeft, tea.KeyLeft, tea.KeyDelete},
		"pointer |":       {tea.KeyCtrlW, tea.KeyCtrlW},
		"p|":              {tea.KeyHome, tea.KeyLeft, tea.KeyBackspace, tea.KeyRight, tea.KeyCtrlK},
		"|o":              {tea.KeyLeft, tea.KeyCtrlU},
		"pointer to año|": {tea.KeyHome, tea.KeyEnd, tea.KeyRight, tea.KeyDelete},
	} {
		f := newField("pointer")
		f.edit(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("\tto\n\x1baño"), Paste: true})
		for _, key := range keys {
			f.edit(tea.KeyMsg{Type: key})
		}
		if got := f.before + "|" + f.after; got != want {
			t.Errorf("%v give %q, and should give %q", keys, got, want)
		}
	}
}
