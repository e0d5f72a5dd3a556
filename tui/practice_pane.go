package tui

// This file is how practice talks to the student: a strip under the panes, and a prompt for answers.

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
	"derivo/render/practice"
)

// A practicePane has the progress, how the last answer went, and the hint. It never takes the focus.
type practicePane struct {
	*explorer
	reader
}

func (p *practicePane) title() line {
	filled, revealed := p.lesson.Progress()
	count := derive.Say("{0} of {1} filled in", "{0} de {1} completados", derive.Number(filled), derive.Number(len(p.lesson.Questions)))
	spans := line{{p.say(derive.Say("Practice", "Práctica")), strong}, {" · " + p.say(count), accent}}
	if revealed > 0 {
		spans = append(spans, span{text: " · " + p.say(derive.Count(revealed, derive.Say("revealed", "revelado"), derive.Say("revealed", "revelados")))})
	}
	return spans
}

func (p *practicePane) lines(width, height int) []line {
	return p.window(p.text(width), height)
}

func (p *practicePane) text(width int) []line {
	var lines []line
	add := func(message derive.Message, style style) {
		if !message.IsZero() {
			lines = append(lines, p.paragraph(span{p.say(message), style}, width-1, blank(1))...)
		}
	}
	q := p.question()
	if last := p.lesson.feedback; last.about == nil || last.about == q {
		add(last.message, last.style)
	}
	switch {
	case !p.hasBlanks():
		add(derive.Say("Every blank is filled in. {0} leaves practice.", "Ya no quedan huecos. {0} sale de la práctica.", derive.Verbatim(mainKey(practise))), strong)
	case q == nil:
		add(derive.Say("This step has no blank left. {0} goes to the next.", "A este paso no le quedan huecos. {0} lleva al siguiente.", derive.Verbatim(mainKey(next))), plain)
	case q.Hints > 0:
		add(q.Hint(p.whole.RuleSet), accent)
	case q.Kind == practice.Rule:
		add(derive.Say("Which rule gives this step?", "¿Qué regla da este paso?"), plain)
	case q.Node.Conclusion.IsRelation() && p.whole.Root.Status != derive.Holds:
		add(derive.Say("What goes in the blank? Write ? if a mistake leaves it unknown.", "¿Qué va en el hueco? Escribe ? si un error lo deja desconocido."), plain)
	case len(q.Node.Conclusion.Results()) > 1:
		add(derive.Say("What goes in the blanks? Put commas between them.", "¿Qué va en los huecos? Sepáralos con comas."), plain)
	case q.Node.Conclusion.IsRelation():
		add(derive.Say("What goes in the blank?", "¿Qué va en el hueco?"), plain)
	case p.whole.Root.Status != derive.Holds:
		add(derive.Say("Which type does this step give? Write ? if a mistake leaves it unknown.", "¿Qué tipo da este paso? Escribe ? si un error lo deja desconocido."), plain)
	default:
		add(derive.Say("Which type does this step give?", "¿Qué tipo da este paso?"), plain)
	}
	return lines
}

// height is steady for the usual two lines, so that the panes do not jump at each answer.
func (p *practicePane) height(window rectangle) int {
	const titleAndTwoLines = 3
	return min(max(1+len(p.text(window.width)), titleAndTwoLines), (window.height+1)/2)
}

// An answerPrompt takes the answer for the selected blank, and stays open for those that follow.
type answerPrompt struct {
	field
	question *practice.Question
}

// offerAnswer opens the prompt on the selected blank, or else on the next.
func (m *model) offerAnswer() {
	if e := m.explorer; e.hasBlanks() && e.question() == nil {
		e.advanceBlank(1)
	}
	m.prompt = &answerPrompt{}
	m.followQuestion()
}

// followQuestion starts the prompt afresh whenever the blank changes, and closes it if there is none.
func (m *model) followQuestion() {
	if p, isOpen := m.prompt.(*answerPrompt); isOpen {
		if q := m.explorer.question(); q == nil {
			m.prompt = nil
		} else if q != p.question {
			*p = answerPrompt{newField(""), q}
		}
	}
}

func (p *answerPrompt) line(l *look, width int) line {
	lead := derive.Say(" Type: ", " Tipo: ")
	if p.question.Node.Conclusion.IsRelation() {
		lead = derive.Say(" Result: ", " Resultado: ")
	}
	keys := []derive.Message{derive.Say("Enter check", "Enter probar"), derive.Say("Tab hint", "Tab pista"), derive.Say("Esc close", "Esc cerrar"), derive.Say("↑↓ skip", "↑↓ saltar")}
	if p.question.Kind == practice.Rule {
		lead, keys = derive.Say(" Rule: ", " Regla: "), append(keys, derive.Say("^r rules", "^r reglas"))
	}
	if p.question.Hints == practice.MostHints-1 {
		keys[1] = derive.Say("Tab reveal", "Tab revelar")
	}
	const leastField = 14
	spans := append(line{{l.say(lead), marked}}, p.spans(max(width-leastField, 1))...)
	tips, room := "", width-l.widthOf(spans[:1])-max(l.widthOf(spans[1:]), leastField)
	for _, key := range keys {
		if more := tips + "  " + l.keyNames(strings.Replace(l.say(key), "↑↓", "↑/↓", 1)); l.Width(more) < room {
			tips = more
		}
	}
	return append(spans, blank(width-1-l.widthOf(spans)-l.Width(tips)), span{tips, faint})
}

func (p *answerPrompt) key(m *model, pressed tea.KeyMsg) tea.Cmd {
	switch e := m.explorer; pressed.Type {
	case tea.KeyEsc:
		m.prompt = nil
	case tea.KeyEnter:
		if written := strings.TrimSpace(p.value()); written != "" {
			m.submit(p.question, written)
		}
	case tea.KeyTab:
		m.giveHint(p.question)
	case tea.KeyDown, tea.KeyUp:
		e.lesson.current = p.question
		e.advanceBlank(map[tea.KeyType]int{tea.KeyDown: 1, tea.KeyUp: -1}[pressed.Type])
	case tea.KeyCtrlR:
		m.prompt, m.overlay = nil, newRuleSheet(e)
	default:
		p.edit(pressed)
	}
	m.followQuestion()
	return nil
}

func (m *model) submit(q *practice.Question, written string) {
	l := m.explorer.lesson
	if reason := l.Answer(q, written); !q.IsAnswered {
		l.feedback = feedback{derive.Say("✗ {0}", "✗ {0}", reason), bad, q}
		return
	}
	m.showFilled(q, feedback{derive.Say("✓ Right: {0}", "✓ Correcto: {0}", q.Solution()), good, nil})
}

func (m *model) giveHint(q *practice.Question) {
	m.explorer.lesson.feedback = feedback{}
	if q.AskHint(); q.IsAnswered {
		m.showFilled(q, feedback{q.Hint(m.explorer.whole.RuleSet), impeded, nil})
	}
}

func (m *model) showFilled(q *practice.Question, how feedback) {
	if m.explorer.lesson.feedback = how; m.explorer.moveOn(q) {
		m.prompt = nil
	}
}

// practiceCommand does what a key means in practice, and reports whether it means anything else there.
func (m *model) practiceCommand(a action, pressed tea.KeyMsg) bool {
	e := m.explorer
	isOnTree := e.focus == e.middle || e.focus == pane(e.rule)
	switch q := e.question(); {
	case !e.isPractising && (a == fillIn || a == showHint):
		m.notice = span{m.say(derive.Say("that is for practice, which {0} starts", "eso es para la práctica, que empieza con {0}", derive.Verbatim(mainKey(practise)))), strong}
	case !e.isPractising:
		return false
	case a == fillIn, pressed.Type == tea.KeyEnter && q != nil && isOnTree:
		m.offerAnswer()
	case a == showHint && q != nil:
		m.giveHint(q)
	case (a == next || a == previous) && e.found == nil && e.hasBlanks():
		e.advanceBlank(map[action]int{next: 1, previous: -1}[a])
	case a == exportTree, a == onlyFailures && e.hasBlanks():
		m.complain(derive.Say("that would give answers away; {0} leaves practice", "eso revelaría respuestas; {0} sale de la práctica", derive.Verbatim(mainKey(practise))))
	default:
		return false
	}
	return true
}
