package render

// This file writes the marking of a derivation that a student wrote.

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/homework"
)

var outcomeMarks = map[homework.Outcome]segment{
	homework.Right: {"✓", green}, homework.Wrong: {"✗", red}, homework.Open: {"?", yellow},
}

// Marking writes each step of an answer with its outcome and the reason, and then the mark.
func (t Text) Marking(w io.Writer, m *homework.Marking) error {
	return t.write(w, func(w *textWriter) {
		digits := len(strconv.Itoa(m.Answer.LineCount()))
		for _, step := range m.Steps {
			w.markedStep(step, digits)
		}
		if len(m.Steps) > 0 {
			w.line()
		}
		for _, deduction := range m.Deductions {
			w.paragraph(segment{w.say(withCost(deduction.Reason, deduction.Lost)), red}, segment{outcomeMarks[homework.Wrong].text + " ", red})
		}
		for _, remark := range m.Remarks {
			w.paragraph(segment{text: w.say(remark)}, segment{w.say(derive.Say("note", "nota")) + ": ", cyan})
		}
		tone := red
		if m.Earned == m.Possible {
			tone = green
		}
		w.paragraph(segment{m.Answer.Name() + ": " + w.say(markSummary(m)) + ".", tone})
	})
}

func (w *textWriter) markedStep(step homework.Step, digits int) {
	mark := outcomeMarks[step.Outcome]
	gutter := func(number string) segment { return segment{fmt.Sprintf(" %*s │ ", digits, number), faint} }
	margin := []segment{spaces(1), gutter("")}
	room := w.Width - w.widthOf(margin...)
	indent := min(step.Span.Position().Column-1, room/2)
	if step.IsMissing {
		margin[0] = mark
	} else {
		lead := []segment{mark, gutter(strconv.Itoa(step.Span.Line())), spaces(indent)}
		text := w.terminal.Clean(onOneLine(step.Span.Text()))
		lines := []string{text}
		if w.terminal.Width(text) > room-indent {
			lines = w.terminal.WrapProse(text, room-indent)
		}
		for _, line := range lines {
			w.line(append(lead, segment{text: line})...)
			lead = []segment{margin[0], margin[1], spaces(indent)}
		}
	}
	if step.Outcome == homework.Right {
		return
	}
	arrow := segment{"↳ ", mark.style}
	for _, line := range w.terminal.WrapProse(w.say(withCost(step.Reason, step.Lost)), room-indent-w.widthOf(arrow)) {
		w.line(margin[0], margin[1], spaces(indent), arrow, segment{line, mark.style})
		margin[0], arrow = spaces(1), spaces(w.widthOf(arrow))
	}
}

// onOneLine is for a step that is written over several lines, as it may be between braces.
func onOneLine(text string) string {
	if strings.Contains(text, "\n") {
		return strings.Join(strings.Fields(text), " ")
	}
	return text
}

func withCost(reason derive.Message, lost int) derive.Message {
	if lost == 0 {
		return reason
	}
	return derive.Say("{0} (costs {1})", "{0} (resta {1})", reason, derive.Number(lost))
}

func countOutcomes(m *homework.Marking) map[homework.Outcome]int {
	counts := map[homework.Outcome]int{}
	for _, step := range m.Steps {
		counts[step.Outcome]++
	}
	return counts
}

func markSummary(m *homework.Marking) derive.Message {
	counts := countOutcomes(m)
	return derive.Say("{0} of {1}. Steps right: {2}, wrong: {3}, open: {4}", "{0} de {1}. Pasos correctos: {2}, incorrectos: {3}, sin completar: {4}",
		derive.Number(m.Earned), derive.Count(m.Possible, derive.Say("mark", "punto"), derive.Say("marks", "puntos")),
		derive.Number(counts[homework.Right]), derive.Number(counts[homework.Wrong]), derive.Number(counts[homework.Open]))
}

// The names of these fields are a promise to users. docs/homework.md describes them.
type jsonMarking struct {
	File        string           `json:"file"`
	Earned      int              `json:"earned"`
	Possible    int              `json:"possible"`
	Steps       []jsonMarkedStep `json:"steps"`
	Remarks     []string         `json:"remarks"`
	Deductions  []jsonDeduction  `json:"deductions"`
	Unreadable  bool             `json:"unreadable"`
	Provisional bool             `json:"provisional,omitempty"`
}

type jsonDeduction struct {
	Lost   int    `json:"lost"`
	Reason string `json:"reason"`
}

type jsonMarkedStep struct {
	Line    int              `json:"line"`
	Rule    string           `json:"rule"`
	Outcome homework.Outcome `json:"outcome"`
	Reason  string           `json:"reason,omitempty"`
	Missing bool             `json:"missing,omitempty"`
	Lost    int              `json:"lost,omitempty"`
}

// JSONMarking writes a marking as one line of JSON.
func JSONMarking(w io.Writer, m *homework.Marking, locale derive.Locale) error {
	marking := jsonMarking{File: m.Answer.Name(), Earned: m.Earned, Possible: m.Possible, Unreadable: m.IsUnreadable, Provisional: m.IsProvisional,
		Steps: []jsonMarkedStep{}, Remarks: []string{}, Deductions: []jsonDeduction{}}
	for _, step := range m.Steps {
		marking.Steps = append(marking.Steps, jsonMarkedStep{step.Span.Line(), step.Rule, step.Outcome, step.Reason.In(locale), step.IsMissing, step.Lost})
	}
	for _, deduction := range m.Deductions {
		reason := deduction.Reason.In(locale)
		marking.Deductions, marking.Remarks = append(marking.Deductions, jsonDeduction{deduction.Lost, reason}), append(marking.Remarks, reason)
	}
	for _, remark := range m.Remarks {
		marking.Remarks = append(marking.Remarks, remark.In(locale))
	}
	return jsonEncoder(w).Encode(marking)
}
