package tui

// This file asks where to export the selected subtree.

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
)

// An Exporter writes views to files for the explorer.
type Exporter struct {
	Formats []Format
	// Check says why nothing may be written at a path, before the user is asked about overwriting it.
	Check func(path string) error
	// Write runs while the explorer goes on taking keys.
	Write func(Export) error
}

// A Format is a kind of file, with its endings, the usual one first.
type Format struct {
	Name    string
	Endings []string
}

// An Export is a file that the user has asked for.
type Export struct {
	Derivation *derive.Derivation
	View       *derive.View
	Format     string // the name of one
	Path       string
	Locale     derive.Locale
}

type exportedMsg struct {
	path string
	err  error
}

type exportPrompt struct {
	field
	export       Export
	formats      []Format
	format       int
	isConfirming bool
}

// offerExport takes the view now, so that a save meanwhile does not change what is written.
func (m *model) offerExport() {
	if len(m.exporter.Formats) == 0 {
		return
	}
	e := m.explorer
	node := e.at(e.selected).Node
	view := e.selection().Of(node)
	name := "tree"
	if path := e.derivation.File.Name(); !strings.HasPrefix(path, "<") {
		name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	}
	if e.selected != rootID {
		name += "-" + cmp.Or(node.Name(), strconv.Itoa(node.Span.Line()))
	}
	m.prompt = &exportPrompt{
		field: newField(name + m.exporter.Formats[0].Endings[0]), formats: m.exporter.Formats,
		export: Export{Derivation: e.derivation, View: view, Locale: m.locale},
	}
}

func (p *exportPrompt) line(l *look, width int) line {
	if p.isConfirming {
		return line{blank(1), {l.say(derive.Say("Overwrite {0}? (y/n)", "¿Sobrescribir {0}? (s/n)", derive.Verbatim(p.export.Path))), bad}}
	}
	lead := span{l.say(derive.Say(" Export as {0} to: ", " Exportar como {0} a: ", derive.Verbatim(p.formats[p.format].Name))), marked}
	keys := span{l.say(derive.Say("  Tab format  Enter write  Esc cancel", "  Tab formato  Enter escribir  Esc cancelar")), faint}
	return append(append(line{lead}, p.spans(width/2)...), keys)
}

func (p *exportPrompt) key(m *model, pressed tea.KeyMsg) tea.Cmd {
	switch {
	case p.isConfirming:
		if p.isConfirming = false; slices.Contains([]string{"y", "Y", "s", "S"}, pressed.String()) {
			return p.write(m)
		}
	case pressed.Type == tea.KeyEsc:
		m.prompt = nil
	case pressed.Type == tea.KeyTab, pressed.Type == tea.KeyShiftTab:
		p.format = wrapped(p.format+map[tea.KeyType]int{tea.KeyTab: 1, tea.KeyShiftTab: -1}[pressed.Type], len(p.formats))
		p.field = newField(strings.TrimSuffix(p.value(), filepath.Ext(p.value())) + p.formats[p.format].Endings[0])
	case pressed.Type == tea.KeyEnter:
		return p.submit(m)
	default:
		p.edit(pressed)
		p.followEnding()
	}
	return nil
}

// followEnding changes the format if the typed ending belongs to others only.
func (p *exportPrompt) followEnding() {
	ending := strings.ToLower(filepath.Ext(p.value()))
	if i := slices.IndexFunc(p.formats, func(f Format) bool { return f.Endings[0] == ending }); i >= 0 && !slices.Contains(p.formats[p.format].Endings, ending) {
		p.format = i
	}
}

func (p *exportPrompt) submit(m *model) tea.Cmd {
	path := strings.TrimSpace(p.value())
	if path == "" {
		return nil
	}
	if rest, isInHome := strings.CutPrefix(path, "~/"); isInHome {
		if home, err := os.UserHomeDir(); err == nil {
			path = filepath.Join(home, rest)
		}
	}
	p.export.Path, p.export.Format = path, p.formats[p.format].Name
	if err := m.exporter.Check(path); err != nil {
		m.prompt = nil
		m.complain(derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(path), derive.MessageOf(err)))
		return nil
	}
	if _, err := os.Lstat(path); err == nil {
		p.isConfirming = true
		return nil
	}
	return p.write(m)
}

func (p *exportPrompt) write(m *model) tea.Cmd {
	export, write := p.export, m.exporter.Write
	m.prompt, m.notice = nil, span{m.say(derive.Say("writing {0}…", "escribiendo {0}…", derive.Verbatim(export.Path))), faint}
	return func() tea.Msg { return exportedMsg{export.Path, write(export)} }
}

func (m *model) exported(msg exportedMsg) {
	if msg.err != nil {
		m.complain(derive.MessageOf(msg.err))
	} else {
		m.notice = span{m.say(derive.Say("✓ wrote {0}", "✓ se escribió {0}", derive.Verbatim(msg.path))), good}
	}
}
