package tui

// This file opens the program in the user's editor.

import (
	"cmp"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
)

type editedMsg struct {
	editor string
	err    error
}

func (m *model) edited(msg editedMsg) {
	const shellNotFound = 127
	m.isEditing.Store(false)
	switch exit, hasExited := errors.AsType[*exec.ExitError](msg.err); {
	case hasExited && exit.ExitCode() == shellNotFound:
		m.complain(derive.Say("the editor `{0}` was not found", "no se encontró el editor `{0}`", derive.Verbatim(msg.editor)))
	case msg.err != nil:
		m.complain(derive.Say("the editor failed: {0}", "falló el editor: {0}", derive.MessageOf(msg.err)))
	}
}

func (m *model) edit() tea.Cmd {
	editor := strings.TrimSpace(cmp.Or(os.Getenv("EDITOR"), os.Getenv("VISUAL")))
	// An absolute path cannot be taken for an option.
	path, err := filepath.Abs(m.watch.path)
	switch {
	case m.watch.path == "":
		m.complain(derive.Say("this program is not in a file, so it cannot be edited", "este programa no está en un archivo, así que no se puede editar"))
	case editor == "":
		m.complain(derive.Say("set EDITOR to your editor, as in: export EDITOR=nano", "indica tu editor en EDITOR, por ejemplo: export EDITOR=nano"))
	case err != nil:
		m.complain(derive.MessageOf(err))
	default:
		m.isEditing.Store(true)
		process := editorProcess{editorCommand(editor, path, m.explorer.lineInQuestion())}
		return tea.Exec(process, func(err error) tea.Msg { return editedMsg{editor, err} })
	}
	return nil
}

// An editorProcess reads the terminal itself. Given any other reader, os/exec would feed the
// editor through a pipe, and go on reading keys after it has ended.
type editorProcess struct{ *exec.Cmd }

func (p editorProcess) SetStdin(input io.Reader)   { p.Stdin = handOver(input) }
func (p editorProcess) SetStdout(output io.Writer) { p.Stdout = output }
func (p editorProcess) SetStderr(output io.Writer) { p.Stderr = output }

func (e *explorer) lineInQuestion() int {
	if e.focus == pane(e.source) {
		return e.source.caret.Line
	}
	if marks := e.source.underlines(); len(marks) > 0 {
		return marks[0].Line()
	}
	return max(1, e.source.spotlight().Line())
}

// editorCommand lets the shell read the editor's setting, as git does, since that may have
// options and quotes. The file goes as an argument, so the shell never reads its name.
func editorCommand(editor, path string, line int) *exec.Cmd {
	words, number := strings.Fields(editor), strconv.Itoa(line)
	place := []string{"+" + number, path}
	switch strings.TrimSuffix(filepath.Base(words[0]), ".exe") {
	case "code", "codium":
		place = []string{"--goto", path + ":" + number}
	case "subl", "zed":
		place = []string{path + ":" + number}
	case "kate":
		place = []string{"--line", number, path}
	case "notepad":
		place = []string{path}
	}
	if runtime.GOOS == "windows" {
		return exec.Command(words[0], append(words[1:], place...)...)
	}
	return exec.Command("sh", append([]string{"-c", editor + ` "$@"`, "editor"}, place...)...)
}
