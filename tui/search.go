package tui

// This file finds nodes by the name of their rule or by their text.

import (
	"regexp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"derivo/derive"
)

type searchPrompt struct{ field }

func (p *searchPrompt) line(l *look, width int) line {
	spans := append(line{{" / ", marked}}, p.spans(width/2)...)
	if p.value() == "" {
		spans = append(spans, span{l.say(derive.Say("a rule's name, or text of the program", "el nombre de una regla, o texto del programa")), faint})
	}
	return spans
}

func (p *searchPrompt) key(m *model, pressed tea.KeyMsg) tea.Cmd {
	switch query := strings.TrimSpace(p.value()); pressed.Type {
	case tea.KeyEsc:
		m.prompt = nil
	case tea.KeyEnter:
		search := m.explorer.search
		if sheet, isOpen := m.overlay.(*ruleSheet); isOpen {
			search = sheet.search
		}
		if m.prompt = nil; query != "" && !search(query) {
			m.complain(derive.Say("nothing matches `{0}`", "nada coincide con `{0}`", derive.Verbatim(query)))
		}
	default:
		p.edit(pressed)
	}
	return nil
}

type matches struct {
	query string
	ids   []nodeID // ascending
}

func (m *matches) describe(selected nodeID) derive.Message {
	if i, isMatch := slices.BinarySearch(m.ids, selected); isMatch {
		return derive.Say("`{0}` {1} of {2}", "`{0}` {1} de {2}", derive.Verbatim(m.query), derive.Number(i+1), derive.Number(len(m.ids)))
	}
	return derive.Say("`{0}` ({1})", "`{0}` ({1})", derive.Verbatim(m.query), derive.Number(len(m.ids)))
}

// search goes to the next match, and reports whether there is one. A query matches the nodes
// whose rule has it at the start of a part of its name, and the smallest phrases that contain it.
func (e *explorer) search(query string) bool {
	pattern := regexp.QuoteMeta(strings.ToValidUTF8(query, ""))
	inName := regexp.MustCompile(`(?i)^` + pattern + `|-` + pattern)
	named := map[string]bool{}
	for _, rule := range append(slices.Clone(e.derivation.RuleSet.Rules), derive.Unread, derive.NoRule, derive.Untried, derive.Unconfirmed) {
		// One or two letters are far likelier to be a variable.
		named[rule.Name] = len(query) > 2 && inName.MatchString(rule.Name)
	}
	inText := e.phrasesContaining(query)
	return e.find(query, func(id nodeID) bool { return inText[id] || named[e.at(id).Rule.Name] })
}

// phrasesContaining marks, for each occurrence of a text in any case, the smallest phrase around it.
func (e *explorer) phrasesContaining(query string) []bool {
	text := e.derivation.File.Text()
	// Offsets are kept only if folding the case keeps the length.
	if folded := strings.ToLower(text); len(folded) == len(text) {
		text, query = folded, strings.ToLower(query)
	}
	var starts []int
	for at := 0; ; at += len(query) {
		next := strings.Index(text[at:], query)
		if next < 0 {
			break
		}
		at += next
		starts = append(starts, at)
	}
	matches, claimed := make([]bool, len(e.entries)), make([]int, len(e.entries))
	for id := nodeID(len(e.entries) - 1); id > rootID; id-- {
		n, count := e.at(id), claimed[id]
		if n.level != derive.Auxiliary && n.fate != derive.PassedOver && n.Span == n.Node.Span {
			from, _ := slices.BinarySearch(starts, n.Span.Start())
			to, _ := slices.BinarySearch(starts, n.Span.End()-len(query)+1)
			matches[id], count = to-from > count, max(to-from, count)
		}
		claimed[n.parent] += count
	}
	return matches
}

func (e *explorer) findUses(rule *derive.Rule) bool {
	return e.find(rule.Name, func(id nodeID) bool { return e.at(id).Rule.Name == rule.Name })
}

func (e *explorer) find(query string, isMatch func(nodeID) bool) bool {
	e.found = &matches{query: query}
	for id := range nodeID(len(e.entries)) {
		if isMatch(id) {
			e.found.ids = append(e.found.ids, id)
		}
	}
	if e.found.ids == nil {
		e.found = nil
		return false
	}
	e.visitMatch(1)
	return true
}

func (e *explorer) visitMatch(by int) {
	i, isMatch := slices.BinarySearch(e.found.ids, e.selected)
	if isMatch || by < 0 {
		i += by
	}
	e.selectNode(e.found.ids[wrapped(i, len(e.found.ids))])
}
