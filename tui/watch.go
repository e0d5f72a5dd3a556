package tui

// This file checks the program again when its file, or a given one, is saved.

import (
	"os"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
)

// Polling the path sees a save by rename as well as one in place, on any file system.
const pollInterval = 150 * time.Millisecond

type watch struct {
	path    string
	given   []string
	recheck func() (*derive.Derivation, error)
	// The file is read once it has looked the same twice, so that a save is never seen half done.
	// That happens at the start too, since it may have been saved between the first check and the first look.
	seen, read []os.FileInfo // of the program, and then of each given file
}

// A polledMsg has a derivation or an error if the file has changed.
type polledMsg struct {
	watch        watch
	changed      bool
	givenChanged bool
	derivation   *derive.Derivation
	err          error
}

func (w watch) poll() tea.Cmd {
	if w.path == "" {
		return nil
	}
	return tea.Tick(pollInterval, func(time.Time) tea.Msg { return w.look() })
}

func (w watch) look() polledMsg {
	var now []os.FileInfo
	for _, path := range append([]string{w.path}, w.given...) {
		info, _ := os.Stat(path) // nil if it is gone, and recheck then says so
		now = append(now, info)
	}
	isSettled := slices.EqualFunc(now, w.seen, sameVersion)
	if w.seen = now; !isSettled || slices.EqualFunc(now, w.read, sameVersion) {
		return polledMsg{watch: w}
	}
	givenChanged := w.read != nil && !slices.EqualFunc(now[1:], w.read[1:], sameVersion)
	w.read = now
	derivation, err := w.recheck()
	return polledMsg{w, true, givenChanged, derivation, err}
}

func sameVersion(a, b os.FileInfo) bool {
	if a == nil || b == nil {
		return a == b
	}
	return os.SameFile(a, b) && a.Size() == b.Size() && a.ModTime().Equal(b.ModTime())
}

func (m *model) polled(msg polledMsg) tea.Cmd {
	// Showing a file that is empty for a moment would lose the user's place for good.
	if m.watch = msg.watch; msg.derivation != nil && msg.derivation.File.Text() == "" && m.explorer.derivation.File.Text() != "" {
		msg.err = derive.Say("the file is empty", "el archivo está vacío")
	}
	switch e := m.explorer; {
	case msg.err != nil:
		m.isStale = true
		m.complain(derive.Say("{0}; this is the last version that could be read", "{0}; esta es la última versión que se pudo leer", derive.MessageOf(msg.err)))
	case msg.changed && (m.isStale || msg.givenChanged || msg.derivation.File.Text() != e.derivation.File.Text()):
		m.isStale = false
		e.replace(msg.derivation)
		m.announce()
	}
	return m.watch.poll()
}

// announce tells how a new check went. The selection stays put, so it names the first error.
func (m *model) announce() {
	if m.explorer.whole.Root.Status == derive.Holds {
		m.notice = span{m.say(derive.Say("✓ checked again: {0}", "✓ verificado de nuevo: {0}", m.explorer.verdict)), good}
		return
	}
	if m.explorer.hasBlanks() {
		m.complain(derive.Say("✗ checked again: {0}", "✗ verificado de nuevo: {0}", m.explorer.verdict))
		return
	}
	m.explorer.announced = m.explorer.mostPressing(rootID)
	e := m.explorer.diagnostics[m.explorer.announced]
	m.complain(derive.Say("✗ line {0}: {1} ({2} goes there)", "✗ línea {0}: {1} ({2} lleva ahí)",
		derive.Number(e.Found.Span.Line()), e.Message, derive.Verbatim(mainKey(next))))
}
