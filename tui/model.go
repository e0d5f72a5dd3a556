package tui

import (
	"os"
	"sync/atomic"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
)

// A screen fills the window, above the footer.
type screen interface {
	arrange(window rectangle) []placed
	focused() pane
	tips() []tip
}

// model is the root: it holds the screens, and routes messages to the one on top.
type model struct {
	*look
	window           rectangle
	picker           *picker   // nil if a program was given
	explorer         *explorer // nil while picking
	overlay          screen    // the help or the rule sheet, if open
	watch            watch
	isStale          bool           // the file could not be read when it last changed
	isEditing        atomic.Bool    // an editor has the terminal
	signals          chan os.Signal // those that would end the process
	prompt           prompt         // takes the keys and the last line, if one is open
	exporter         Exporter
	startsInPractice bool
	notice           span // replaces the footer until the next key
	placed           []placed
	frame            string
}

func newModel(options Options) *model {
	return &model{look: newLook(options), signals: make(chan os.Signal, 4), exporter: options.Exporter, startsInPractice: options.Practice}
}

func (m *model) open(program Program) (err error) {
	m.watch = watch{path: program.Path, given: program.Given, recheck: program.Recheck}
	m.explorer, err = newExplorer(m.look, program.Derivation, program.Start, m.startsInPractice)
	return err
}

func (m *model) top() screen {
	switch {
	case m.overlay != nil:
		return m.overlay
	case m.explorer != nil:
		return m.explorer
	}
	return m.picker
}

func (m *model) Init() tea.Cmd { return m.watch.poll() }

// View returns the frame that Update drew. Drawing settles what is scrolled into view and
// what a click would hit, so it belongs with the changes of state.
func (m *model) View() string { return m.frame }

func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.window = rectangle{width: msg.Width, height: msg.Height}
	case tea.KeyMsg:
		cmd = m.keys(msg)
	case tea.MouseMsg:
		m.mouse(msg)
	case polledMsg:
		if cmd = m.polled(msg); !msg.changed {
			return m, cmd
		}
	case exportedMsg:
		m.exported(msg)
	case editedMsg:
		m.edited(msg)
		cmd = tea.EnableMouseCellMotion // giving the terminal back does not restore it
	case resumedMsg:
		m.resumed(msg)
		cmd = tea.EnableMouseCellMotion
	}
	m.followQuestion()
	m.draw()
	return m, cmd
}

func (m *model) complain(message derive.Message) { m.notice = span{m.say(message), bad} }

// keys takes a key, or several letters that arrived together.
func (m *model) keys(msg tea.KeyMsg) tea.Cmd {
	if msg.Type != tea.KeyRunes || len(msg.Runes) == 1 || msg.Paste {
		return m.key(msg)
	}
	var cmds []tea.Cmd
	for _, r := range msg.Runes {
		cmds = append(cmds, m.key(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}))
	}
	return tea.Batch(cmds...)
}

func (m *model) key(pressed tea.KeyMsg) tea.Cmd {
	m.notice = span{}
	a := actionOf(pressed)
	if a == suspend {
		return m.suspend()
	}
	if m.prompt != nil && pressed.Type != tea.KeyCtrlC {
		return m.prompt.key(m, pressed)
	}
	_, helpIsOpen := m.overlay.(*help)
	switch {
	case a == quit && (m.overlay == nil || pressed.Type == tea.KeyCtrlC):
		return tea.Quit
	case a == switchLocale:
		m.locale = derive.English + derive.Spanish - m.locale
	case a == showHelp && !helpIsOpen:
		m.overlay = &help{look: m.look, families: m.families()}
	case m.overlay != nil && (a == back || a == quit || a == showHelp || a == showRules):
		m.overlay = nil
	case m.top() == screen(m.explorer) && m.practiceCommand(a, pressed):
	case a.isMotion():
		m.top().focused().move(a)
		m.follow()
	case a == search && m.explorer != nil && !helpIsOpen:
		m.prompt = &searchPrompt{newField("")}
	case m.top() == screen(m.explorer):
		return m.command(a, pressed)
	}
	return nil
}

// command does what concerns more than the explorer's own panes.
func (m *model) command(a action, pressed tea.KeyMsg) tea.Cmd {
	switch e := m.explorer; a {
	case exportTree:
		m.offerExport()
	case practise:
		e.togglePractice()
	case showRules:
		m.overlay = newRuleSheet(e)
	case edit:
		return m.edit()
	case hideFamily:
		e.toggleFamily(int(pressed.Runes[0] - '1'))
	case back:
		if !e.leaveMode() && m.picker != nil {
			m.explorer = nil
		}
	default:
		m.notice = span{m.say(e.do(a)), strong}
	}
	return nil
}

// follow acts on what the user has chosen from the examples or from the rule sheet.
func (m *model) follow() {
	if sheet, isOpen := m.overlay.(*ruleSheet); isOpen && sheet.chosen != nil {
		m.overlay = nil
		m.useRule(sheet.chosen)
	}
	if m.picker != nil && m.picker.chosen != nil {
		derivation, err := m.picker.take()
		if err == nil {
			err = m.open(Program{Derivation: derivation})
		}
		if err != nil {
			m.complain(derive.MessageOf(err))
		}
	}
}

// useRule takes a rule from the sheet as the answer, if one is asked for, and otherwise finds its uses.
func (m *model) useRule(rule *derive.Rule) {
	switch e := m.explorer; {
	case e.asksForRule():
		m.offerAnswer()
		m.submit(e.question(), rule.Name)
	case e.findUses(rule):
	case e.hasBlanks():
		m.complain(derive.Say("no step is filled in with {0} yet", "todavía ningún paso se completó con {0}", derive.Verbatim(rule.Name)))
	default:
		m.complain(derive.Say("this derivation does not use {0}", "esta derivación no usa {0}", derive.Verbatim(rule.Name)))
	}
}

func (m *model) families() []derive.FamilyTitle {
	if m.explorer == nil {
		return nil
	}
	return m.explorer.derivation.RuleSet.Families
}

func (m *model) mouse(event tea.MouseMsg) {
	if event.Action != tea.MouseActionPress {
		return
	}
	for _, p := range m.placed {
		x, y := event.X-p.x, event.Y-p.y-1 // below the pane's title
		if x < 0 || x >= p.width || y < -1 || y >= p.height-1 {
			continue
		}
		const wheelLines, wheelColumns = 3, 8
		switch m.notice = (span{}); event.Button {
		case tea.MouseButtonWheelLeft, tea.MouseButtonWheelRight:
			if bars, isTree := p.pane.(*barsPane); isTree {
				bars.pan(map[tea.MouseButton]int{tea.MouseButtonWheelLeft: -wheelColumns, tea.MouseButtonWheelRight: wheelColumns}[event.Button])
			}
		case tea.MouseButtonWheelUp:
			p.scroll(-wheelLines)
		case tea.MouseButtonWheelDown:
			p.scroll(wheelLines)
		case tea.MouseButtonLeft:
			if y >= 0 {
				p.click(x, y)
			}
			if m.top() == screen(m.explorer) && p.pane != pane(m.explorer.strip) {
				m.explorer.focus = p.pane
			}
			m.follow()
		}
		return
	}
}
