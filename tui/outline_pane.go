package tui

// This file is the derivation as a foldable outline.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
)

type outlinePane struct {
	*explorer
	viewport
	rows    []row
	indents []int // of the rows in view
	// awaitsSize is set until the pane first has room, which it then fills by unfolding.
	awaitsSize bool
}

type row struct {
	id    nodeID
	depth int
}

func (p *outlinePane) title() line {
	title := derive.Say("Derivation", "Derivación")
	switch {
	case p.step != noNode:
		title = p.stepTitle()
	case p.cause != noNode:
		title = derive.Say("Cause first: each line is needed by the next", "Desde la causa: cada línea hace falta para la siguiente")
	}
	spans := line{{p.say(title), strong}}
	for id := range p.below(p.selected) {
		if id != rootID && p.at(p.at(id).parent).level == derive.Program && p.cause == noNode && p.at(id).Name() != "" {
			spans = append(spans, span{text: " › " + p.at(id).Name()})
		}
	}
	return append(spans, p.filters()...)
}

// filters says what is searched for, and what is kept from view.
func (e *explorer) filters() line {
	var notes, families []string
	if e.found != nil {
		notes = append(notes, e.say(e.found.describe(e.selected)))
	}
	for _, family := range e.derivation.RuleSet.Families {
		if e.hidden[family.Family] {
			families = append(families, string(family.Family))
		}
	}
	if families != nil {
		notes = append(notes, e.say(derive.Say("hiding {0}", "ocultando {0}", derive.Names(families))))
	}
	if e.onlyFailures {
		notes = append(notes, e.say(derive.Say("only failures", "solo fallas")))
	}
	if notes == nil {
		return nil
	}
	return line{{" · " + strings.Join(notes, " · "), accent}}
}

// list works out the rows, and returns the index of the selected one.
func (p *outlinePane) list() int {
	p.rows = p.rows[:0]
	if p.cause == noNode {
		p.listFrom(rootID, 0)
	} else {
		p.listCauses()
	}
	p.total = len(p.rows)
	return slices.IndexFunc(p.rows, func(r row) bool { return r.id == p.selected })
}

func (p *outlinePane) listFrom(id nodeID, depth int) {
	n := p.at(id)
	if p.isLeftOut(id) || p.isStillToCome(id) {
		return
	}
	if id == p.selected || !p.isHidden(id) {
		if p.rows, depth = append(p.rows, row{id, depth}), depth+1; !p.open[id] {
			return
		}
	}
	for premise := id + 1; premise < n.end; premise = p.at(premise).end {
		p.listFrom(premise, depth)
	}
}

func (p *outlinePane) listCauses() {
	for premise := range p.premises(p.cause) {
		if p.at(premise).needed != nil {
			p.rows = append(p.rows, row{id: premise})
		}
	}
	depth := min(len(p.rows), 1)
	for _, id := range append([]nodeID{p.cause}, slices.Collect(p.below(p.cause))...) {
		if id == p.selected || !p.isHidden(id) {
			p.rows, depth = append(p.rows, row{id, depth}), depth+1
		}
	}
}

func (p *outlinePane) lines(width, height int) []line {
	if p.awaitsSize && height > 0 {
		p.awaitsSize = false
		p.fill(height)
	}
	cursor := p.list()
	from, to := p.show(cursor, len(p.rows), height)
	// In a deep tree, the indentation is counted from nearer the cursor than the root.
	deepest := width / 8
	base := max(0, p.rows[cursor].depth+1-deepest)
	lines := make([]line, 0, to-from)
	p.indents = p.indents[:0]
	for _, r := range p.rows[from:to] {
		indent := 2 * max(0, min(r.depth-base, deepest+2))
		p.indents = append(p.indents, indent)
		spans := append(line{blank(indent)}, p.describe(r, width-indent-1)...)
		lines = append(lines, highlighted(spans, r.id == p.selected))
	}
	return lines
}

func (p *outlinePane) describe(r row, width int) line {
	n, handle := p.at(r.id), "  "
	switch {
	case p.cause != noNode && r.depth > 0:
		handle = "↳ "
	case p.cause != noNode || p.isLeaf(r.id):
	case p.open[r.id]:
		handle = "▾ "
	default:
		handle = "▸ "
	}
	label := span{layout.Mark(n.Status) + " " + n.Rule.Label(), statusStyle(n.Status)}
	isPending := p.isWaiting(r.id)
	var remark span
	switch {
	case isPending:
		label = span{"○ " + n.Rule.Label(), faint}
	case p.isVeiled(r.id):
		label = span{"○ " + n.Rule.Label(), accent}
	case n.needed != nil:
		needed := derive.Verbatim(p.print(resultList.New(n.needed.Results()...), width/2))
		remark = span{p.say(derive.Say("  ✗ needs {0}", "  ✗ hace falta {0}", needed)), bad}
	case n.Status == derive.Holds && len(n.Failures) > 0:
		remark = span{p.say(derive.Say("  (warning)", "  (advertencia)")), impeded}
	}
	spans := line{{handle, faint}, label, blank(2)}
	return append(spans, span{text: p.phrase(n.Node, isPending, width-p.widthOf(spans)-p.Width(remark.text))}, remark)
}

// relation is a judgment of a rules file, in its own notation. A context before a turnstile is left out if the
// judgment has a result, as in a typing. Any other context is much of what the judgment says.
func (p *outlinePane) relation(judgment *derive.Term, isPending bool, width int) string {
	if isPending {
		judgment = judgment.WithResults(derive.Elided)
	}
	const contextAndTurnstile = 4 // tokens, with their spaces
	var isOpen func(*derive.Term) bool
	if p.step != noNode {
		isOpen = p.isOpenAtStep()
	}
	named := (&derive.Printer{Measure: p.printer.Measure, NameContext: layout.Letter, IsOpen: isOpen}).Print(judgment, width+contextAndTurnstile)
	if judgment.Results() != nil && judgment.Arg(0).Context() != nil && len(named) > contextAndTurnstile && named[2].Text == "⊢" {
		return derive.JoinTokens(named[contextAndTurnstile:])
	}
	if p.entryMask != nil && judgment.Results() != nil { // its entries would give the blanks away
		return p.print(judgment, width)
	}
	return derive.JoinTokens((&derive.Printer{Measure: p.printer.Measure, MaxWidth: width, IsOpen: isOpen}).Print(judgment, width))
}

// phrase is a node's judgment without its context, which would be the same on most rows.
func (p *outlinePane) phrase(n *derive.Node, isPending bool, width int) string {
	if n.Conclusion.IsRelation() {
		return p.relation(n.Conclusion, isPending, width)
	}
	subject, result := n.Conclusion.Part(derive.Subject), n.Conclusion.Part(derive.Result)
	if subject.Rest() != nil {
		if built := result.Context(); built != nil && n.Rule != derive.Unread {
			return p.print(p.entryMask.Show(built.Newest()), width) // what this step adds
		}
		subject = subject.Arg(0) // the rest of the list has rows of its own
	}
	// Such a node is about a whole body, which would say nothing on one row.
	isCondition := n.Conclusion.Level() == derive.Auxiliary && len(n.Premises) == 0
	switch {
	case n.Solved() != nil:
		return p.print(n.Conclusion, width/2) + "   " + p.print(n.Evidence()[0].Term, width/2-3)
	case n == p.derivation.Root && p.blocks != nil:
		return p.say(derive.Count(len(p.blocks), derive.Say("block", "bloque"), derive.Say("blocks", "bloques")))
	case n.IsBlock():
		place := p.say(render.Place(n.Span, p.derivation.File)) + ": "
		return place + p.print(subject, width-p.Width(place))
	case subject.IsUnknown(), isCondition && n.Rule.Title.IsZero():
		return p.print(n.Conclusion, width)
	case isCondition && n.Status == derive.Fails && n.Failures[0].Cause != nil:
		return p.say(derive.Say("only because of the error on line {0}", "solo por el error de la línea {0}", derive.Number(n.Failures[0].Cause.Found.Span.Line())))
	case isCondition && n.Status == derive.Fails:
		return p.say(n.Failures[0].Message)
	case isCondition:
		return p.say(n.Rule.Title)
	case isPending || result.IsUnknown() || result.Context() != nil || derive.Fits(subject, result):
		return p.print(subject, width)
	}
	typ := p.print(result, width*2/3)
	return p.print(subject, width-p.Width(typ+" : ")) + " : " + typ
}

func (p *outlinePane) move(motion action) {
	cursor, id := p.list(), p.selected
	canFold := p.cause == noNode && !p.isLeaf(id)
	switch {
	case motion == activate && canFold:
		p.open[id] = !p.open[id]
	case motion == left && canFold && p.open[id], motion == right && canFold && !p.open[id]:
		p.open[id] = motion == right
	case motion == left:
		for i := cursor; i >= 0 && id == p.selected; i-- {
			if p.rows[i].depth < p.rows[cursor].depth {
				p.selectNode(p.rows[i].id)
			}
		}
	case motion == right:
		if cursor+1 < len(p.rows) && p.rows[cursor+1].depth > p.rows[cursor].depth {
			p.selectNode(p.rows[cursor+1].id)
		}
	default:
		p.selectNode(p.rows[p.after(motion, cursor)].id)
	}
}

// click folds or unfolds if it is on a row's handle, or on the row that is selected already.
func (p *outlinePane) click(x, y int) {
	if y >= len(p.indents) {
		return
	}
	id, handle := p.rows[p.offset+y].id, 1+p.indents[y]
	folds := id == p.selected && p.focus == pane(p) || x == handle || x == handle+1
	if p.selectNode(id); folds {
		p.move(activate)
	}
	p.cursor, p.roaming = p.list(), true // the rows stay where they are under the pointer
}

var resultList = derive.NewListForm(derive.ListNotation{Separator: ", "})
