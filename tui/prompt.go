package tui

import (
	"strings"
	"unicode"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

// A prompt asks for something on the last line.
type prompt interface {
	line(l *look, width int) line
	key(m *model, pressed tea.KeyMsg) tea.Cmd
}

// A field is text being typed. The one in bubbles looks for a clipboard at the start of every
// command, which takes longer than checking a small program.
type field struct {
	before, after string // the cursor
}

func newField(text string) field { return field{before: text} }

func (f *field) value() string { return f.before + f.after }

func (f *field) edit(pressed tea.KeyMsg) {
	const longest = 1000
	_, back := utf8.DecodeLastRuneInString(f.before)
	_, ahead := utf8.DecodeRuneInString(f.after)
	lastWord := len(f.before) - strings.LastIndex(strings.TrimRight(f.before, " "), " ") - 1
	moveTo := func(at int) { f.before, f.after = f.value()[:at], f.value()[at:] }
	switch pressed.Type {
	case tea.KeyRunes, tea.KeySpace:
		for _, r := range pressed.Runes {
			if unicode.IsSpace(r) {
				r = ' '
			}
			if !unicode.IsControl(r) && len(f.before)+len(f.after) < longest {
				f.before += string(r)
			}
		}
	case tea.KeyBackspace, tea.KeyCtrlH:
		f.before = f.before[:len(f.before)-back]
	case tea.KeyDelete, tea.KeyCtrlD:
		f.after = f.after[ahead:]
	case tea.KeyCtrlW:
		f.before = f.before[:len(f.before)-lastWord]
	case tea.KeyCtrlU:
		f.before = ""
	case tea.KeyCtrlK:
		f.after = ""
	case tea.KeyLeft, tea.KeyCtrlB:
		moveTo(len(f.before) - back)
	case tea.KeyRight, tea.KeyCtrlF:
		moveTo(len(f.before) + ahead)
	case tea.KeyHome, tea.KeyCtrlA:
		moveTo(0)
	case tea.KeyEnd, tea.KeyCtrlE:
		moveTo(len(f.value()))
	default:
	}
}

// spans shows the text from at most so many characters before the cursor.
func (f *field) spans(before int) line {
	text, at := []rune(f.value()+" "), utf8.RuneCountInString(f.before)
	return line{{text: string(text[max(0, at-before):at])}, {string(text[at]), selected}, {text: string(text[at+1:])}}
}
