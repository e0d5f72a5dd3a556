package tui

import (
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
)

// A prompt asks for something on the last line.
type prompt interface {
	line(l *look, width int) line
	key(m *model, pressed tea.KeyMsg) tea.Cmd
}

// A field is text being typed. The input only edits it: it is drawn like all other text.
type field struct{ textinput.Model }

func newField(text string) field {
	const longest = 1000
	f := field{textinput.New()}
	f.CharLimit = longest
	f.SetValue(text)
	f.Focus()
	return f
}

func (f *field) edit(pressed tea.KeyMsg) {
	f.Model, _ = f.Update(pressed) // its commands only blink the cursor or read the clipboard
}

// spans shows the text from at most so many characters before the cursor.
func (f *field) spans(before int) line {
	text, at := []rune(f.Value()+" "), f.Position()
	return line{{text: string(text[max(0, at-before):at])}, {string(text[at]), selected}, {text: string(text[at+1:])}}
}
