package tui

// This file lists the context of the selected node.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

type contextPane struct {
	*explorer
	viewport
	entry     int // under the cursor
	listed    []*derive.Term
	listedFor []*derive.Context
}

// current returns the contexts of the selected node. One that has none lies in that of the rule below.
func (p *contextPane) current() []*derive.Context {
	id := p.selected
	for id != rootID && p.at(id).Conclusion.Contexts() == nil {
		id = p.at(id).parent
	}
	return p.at(id).Conclusion.Contexts()
}

// list returns the entries newest first, since the nearest declarations matter most.
func (p *contextPane) list() []*derive.Term {
	if contexts := p.current(); !slices.Equal(contexts, p.listedFor) {
		p.listed, p.listedFor = nil, contexts
		for _, context := range contexts {
			p.listed = append(p.listed, context.EntriesSince(nil)...)
		}
		slices.Reverse(p.listed)
	}
	return p.listed
}

// declaration returns the place that put the entry under the cursor into the context, if it is in the program.
func (p *contextPane) declaration() source.Span {
	if entries := p.list(); p.entry < len(entries) && entries[p.entry].Span().File() == p.derivation.File {
		return entries[p.entry].Span()
	}
	return source.Span{}
}

func (p *contextPane) title() line {
	spans := line{{p.say(derive.Say("Context", "Contexto")), strong}}
	var letters []string
	for _, context := range p.current() {
		letters = append(letters, context.Letter())
	}
	if letters != nil {
		count := derive.Count(len(p.list()), derive.Say("entry", "entrada"), derive.Say("entries, newest first", "entradas, desde la más nueva"))
		spans = append(spans, span{text: " " + strings.Join(letters, "; ") + " · " + p.say(count)})
	}
	return spans
}

func (p *contextPane) lines(width, height int) []line {
	entries := p.list()
	from, to := p.show(p.entry, len(entries), height)
	if len(entries) == 0 {
		return []line{{{p.say(derive.Say(" Nothing is declared yet.", " Todavía no hay nada declarado.")), faint}}}
	}
	file := p.derivation.File
	place := func(at source.Span) string { return p.say(render.Place(at, file)) }
	column := p.Width(place(file.Line(file.LineCount()))) + 2
	rules, ruleColumn := make([]string, to-from), 0
	for i, entry := range entries[from:to] {
		if entry.Span().File() != file {
			column = max(column, min(p.Width(place(entry.Span()))+2, width/2))
		} else if id := p.nodeAt(entry.Span().Position()); id != noNode {
			rules[i] = p.at(id).Rule.Name
			ruleColumn = max(ruleColumn, len(rules[i])+2)
		}
	}
	var lines []line
	for i, entry := range entries[from:to] {
		where := place(entry.Span())
		if entry.Span().IsZero() {
			where = "" // it is built in
		}
		spans := append(p.fit(line{{where, accent}}, column), p.fit(line{{rules[i], faint}}, ruleColumn)...)
		spans = append(spans, span{text: p.print(p.entryMask.Show(entry), width-column-ruleColumn-1)})
		lines = append(lines, highlighted(spans, p.focus == pane(p) && from+i == p.entry))
	}
	return lines
}

func (p *contextPane) move(motion action) {
	if motion != activate {
		p.entry = p.after(motion, p.entry)
		return
	}
	if declaration := p.declaration(); !declaration.IsZero() {
		p.selectAt(declaration.Position())
		p.focus, p.detail = p.middle, p.rule // the context there is the one before the entry
	}
}

func (p *contextPane) click(_, y int) {
	if p.offset+y < len(p.list()) {
		p.entry = p.offset + y
	}
}
