package tui

// This file draws a subtree with inference bars, as on a blackboard.

import (
	"slices"

	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
)

// mostDrawn is how many nodes the pane lays out at once. Moving past them draws from there.
const mostDrawn = 64

type barsPane struct {
	*explorer
	viewport
	root     nodeID
	drawn    map[nodeID]*derive.View // nil if it has to be laid out again
	drawnFor int                     // the width
	drawnIn  derive.Locale
	runs     [][]layout.Run
}

func (p *barsPane) rootAt(id nodeID) { p.root, p.drawn = id, nil }

func (p *barsPane) title() line {
	return append(line{{p.say(derive.Say("Tree of {0}", "Árbol de {0}", derive.Verbatim(p.at(p.root).Rule.Name))), strong}}, p.filters()...)
}

// shownPremises returns the premises of a node, with those of a hidden one in its place.
func (p *barsPane) shownPremises(id nodeID) []nodeID {
	var shown []nodeID
	for premise := range p.premises(id) {
		if p.isHidden(premise) {
			shown = append(shown, p.shownPremises(premise)...)
		} else if n := p.at(premise); !p.onlyFailures || n.Status != derive.Holds || p.at(id).Status == derive.Fails {
			shown = append(shown, premise)
		}
	}
	return shown
}

// view takes the subtree level by level, until it has enough.
func (p *barsPane) view() *derive.View {
	p.drawn = map[nodeID]*derive.View{p.root: {Node: p.at(p.root).Node}}
	for queue := []nodeID{p.root}; len(queue) > 0; queue = queue[1:] {
		view, premises := p.drawn[queue[0]], p.shownPremises(queue[0])
		room := mostDrawn - len(p.drawn)
		if len(premises) > room && queue[0] != p.root {
			view.Folded = true
			continue
		}
		if len(premises) > room {
			around := slices.IndexFunc(premises, func(id nodeID) bool { return p.contains(id, p.selected) })
			from := max(0, min(around-room/2, len(premises)-room))
			view.Omitted, premises = len(premises)-room, premises[from:from+room]
		}
		for _, id := range premises {
			p.drawn[id] = &derive.View{Node: p.at(id).Node, Needed: p.at(id).needed}
			view.Premises, queue = append(view.Premises, p.drawn[id]), append(queue, id)
		}
	}
	return p.drawn[p.root]
}

func (p *barsPane) layOut(width int) {
	view := p.view()
	if p.drawn[p.selected] == nil {
		p.root = p.selected
		view = p.view()
	}
	page := p.Page(max(width, render.MinWidth), p.locale)
	page.Entries, p.runs = p.entryMask, nil
	// A whole program's own rule comes last in a document, but here it is the way in.
	sections := slices.Collect(page.Fit(view))
	last := len(sections) - 1
	for _, section := range slices.Concat(sections[last:], sections[:last]) {
		for _, figure := range section.Figures {
			if figure.Name.Text != "" {
				p.runs = append(p.runs, []layout.Run{{Text: figure.Name.String() + " =", Tone: layout.Citation}})
			}
			p.runs = append(append(p.runs, p.Draw(figure.Root)...), nil)
		}
	}
	for _, section := range sections {
		for _, definition := range section.Definitions {
			const hang = 4
			for _, part := range page.Wrap(definition, page.Width, hang) {
				p.runs = append(p.runs, []layout.Run{{Text: part.String(), Tone: layout.Stroke}})
			}
		}
	}
}

func (p *barsPane) lines(width, height int) []line {
	if p.drawn[p.selected] == nil || p.drawnFor != width || p.drawnIn != p.locale {
		p.drawnFor, p.drawnIn, p.offset = width, p.locale, 0
		p.layOut(width - 1)
	}
	node, cursor := p.at(p.selected).Node, -1
	isConclusion := func(run layout.Run) bool { return run.Node == node && run.Tone == layout.Judgment }
	// A node that is cited appears twice, and the place to look at is its own figure.
	for y, runs := range p.runs {
		underBar := y > 0 && slices.ContainsFunc(p.runs[y-1], func(run layout.Run) bool { return run.Node == node && !isConclusion(run) })
		if slices.ContainsFunc(runs, isConclusion) && (cursor < 0 || underBar) {
			cursor = y
		}
	}
	from, to := p.show(cursor, len(p.runs), height)
	var lines []line
	for y, runs := range p.runs[from:to] {
		margin := blank(1)
		if from+y == cursor {
			margin = span{"▶", strong}
		}
		lines = append(lines, append(line{margin}, drawing(runs, func(run layout.Run) style {
			if isConclusion(run) {
				return selected
			}
			return byTone(run)
		})...))
	}
	return lines
}

func (p *barsPane) move(motion action) {
	id, parent := p.selected, rootID
	if id != rootID {
		parent = p.nearestShown(p.at(id).parent)
	}
	switch motion {
	case up:
		if premises := p.shownPremises(id); len(premises) > 0 {
			p.selectNode(premises[0])
		}
		if p.drawn[p.selected] == nil {
			p.rootAt(id)
		}
	case left, right:
		siblings, by := p.shownPremises(parent), map[action]int{left: -1, right: 1}[motion]
		if i := slices.Index(siblings, id); i >= 0 {
			p.selectNode(siblings[max(0, min(i+by, len(siblings)-1))])
		}
		if p.drawn[p.selected] == nil {
			p.rootAt(parent)
		}
	case down:
		p.selectNode(parent)
	case activate:
		p.rootAt(id)
	default:
		p.scroll(p.after(motion, p.offset) - p.offset)
	}
}

func (p *barsPane) click(x, y int) {
	if p.offset+y >= len(p.runs) {
		return
	}
	x-- // the margin
	for _, run := range p.runs[p.offset+y] {
		if x -= run.Gap + p.Width(run.Text); x < 0 {
			if run.Node != nil {
				p.selectNode(p.ids[run.Node])
			}
			return
		}
	}
}
