package tui

// This file draws the tree with inference bars, as on a blackboard. The tree is never cut: the pane is
// a window on it, which pans to keep the selection in view.

import (
	"slices"

	"derivo/derive"
	"derivo/render/layout"
)

// mostDrawn is how many nodes the pane lays out at once. Moving past them draws from there.
const mostDrawn = 400

type barsPane struct {
	*explorer
	viewport
	root     nodeID                  // noNode for the tree around the selection
	drawn    map[nodeID]*derive.View // nil if it has to be laid out again
	drawnFor boardQuery
	board    board
	left     int    // the first column in view
	width    int    // of the pane, as last drawn
	followed nodeID // the selection that was last brought into view
}

// A boardQuery is what a layout depends on, besides the tree.
type boardQuery struct {
	width  int
	locale derive.Locale
	step   nodeID
}

// rootAt draws from a node, or with noNode draws the tree around the selection.
func (p *barsPane) rootAt(id nodeID) { p.root, p.drawn, p.followed = id, nil, noNode }

func (p *barsPane) title() line {
	title := derive.Say("Tree", "Árbol")
	switch root := p.at(max(p.root, rootID)); {
	case p.step != noNode:
		title = p.stepTitle()
	case root.Name() != "":
		title = derive.Say("Tree of {0}", "Árbol de {0}", derive.Verbatim(root.Name()))
	case p.root > rootID:
		title = derive.Say("Tree of {0}", "Árbol de {0}", derive.Verbatim(root.Rule.Name))
	}
	spans := append(line{{p.say(title), strong}}, p.filters()...)
	if p.left > 0 {
		spans = append(spans, span{" ←", accent})
	}
	if p.left+p.width < p.board.width {
		spans = append(spans, span{" →", accent})
	}
	return spans
}

// shownPremises returns the premises of a node, with those of a hidden one in its place.
func (p *barsPane) shownPremises(id nodeID) []nodeID {
	var shown []nodeID
	for premise := range p.premises(id) {
		if p.isHidden(premise) {
			shown = append(shown, p.shownPremises(premise)...)
		} else if !p.isLeftOut(premise) {
			shown = append(shown, premise)
		}
	}
	return shown
}

// view takes the subtree of the root level by level, until it has enough. With foldsParts, the
// declarations of a program show only their conclusions.
func (p *barsPane) view(foldsParts bool) *derive.View {
	p.drawn = map[nodeID]*derive.View{p.root: {Node: p.at(p.root).Node}}
	for queue := []nodeID{p.root}; len(queue) > 0; queue = queue[1:] {
		id := queue[0]
		view, premises, room := p.drawn[id], p.shownPremises(id), mostDrawn-len(p.drawn)
		if id != p.root && (len(premises) > room || foldsParts && len(premises) > 0) {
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

// joinsDeclarations reports whether a node is a program, or a block of notes, of several parts.
func (p *barsPane) joinsDeclarations(id nodeID) bool {
	if p.at(id).level != derive.Program {
		return false
	}
	count := 0
	for premise := range p.premises(id) {
		if p.at(premise).level >= derive.Declaration {
			count++
		}
		if count > 1 || p.joinsDeclarations(premise) {
			return true
		}
	}
	return false
}

// partAround returns the declaration that has the selection, or else the program that is selected.
func (p *barsPane) partAround() nodeID {
	part := p.selected
	for below := range p.below(p.selected) {
		if p.joinsDeclarations(below) {
			break
		}
		if !p.isHidden(below) {
			part = below
		}
	}
	return part
}

// layOut draws all of a program if the pane is wide enough, and otherwise one declaration at a time.
func (p *barsPane) layOut(width int) {
	if p.root == noNode && len(p.entries) <= mostDrawn {
		p.root = rootID
		if p.drawBoard(p.view(false), width); p.drawn[p.selected] != nil && (p.board.width <= width || !p.joinsDeclarations(rootID)) {
			return
		}
		p.root = noNode
	}
	if p.root == noNode {
		p.root = p.partAround()
	}
	view := p.view(false)
	if p.joinsDeclarations(p.root) && p.drawBoard(view, width) > width {
		view = p.view(true)
	}
	if p.drawn[p.selected] == nil && p.selected != p.root {
		p.root = p.nearestShown(p.at(p.selected).parent)
		view = p.view(false)
	}
	if p.drawn[p.selected] == nil { // it is of a hidden family
		p.root = p.selected
		view = p.view(false)
	}
	p.drawBoard(view, width)
}

// drawBoard returns the width of the tree.
func (p *barsPane) drawBoard(view *derive.View, width int) int {
	page := p.page(width)
	if page.Entries = p.entryMask; p.step != noNode {
		page.Stage = &layout.Stage{IsOpen: p.isOpenAtStep(), IsWaiting: func(n *derive.Node) bool { return p.isWaiting(p.ids[n]) }}
	}
	figure := page.Whole(view)
	const hang = 4
	p.board = newBoard(p.look, figure.Root, page.Flow(figure.Definitions, page.Width, hang))
	return p.board.width
}

func (p *barsPane) lines(width, height int) []line {
	p.width = width - 1 // beside the margin
	if view := p.drawn[p.selected]; p.drawn != nil && (view == nil || view.Folded && p.joinsDeclarations(p.root)) {
		p.rootAt(noNode)
	}
	if query := (boardQuery{p.width, p.locale, p.step}); p.drawn == nil || query != p.drawnFor {
		if query.width != p.drawnFor.width {
			p.followed = noNode
		}
		p.drawnFor = query
		p.layOut(p.width)
	}
	cursor, conclusion := p.board.find(p.at(p.selected).Node)
	p.panTo(conclusion)
	from, to := p.show(cursor, p.board.height(), height)
	var lines []line
	for y := from; y < to; y++ {
		margin := blank(1)
		if y == cursor {
			margin = span{"▶", strong}
		}
		lines = append(lines, append(line{margin}, p.board.line(y, p.left, p.width, func(run *placedRun) (style, bool) {
			return p.styleOf(run, run == conclusion)
		})...))
	}
	return lines
}

// panTo brings a new selection into view: all of its subtree if that fits, and otherwise its
// conclusion, in the middle. A tree that fits is in the middle itself.
func (p *barsPane) panTo(conclusion *placedRun) {
	if conclusion != nil && p.followed != p.selected {
		from, to := p.board.extent(func(n *derive.Node) bool { return p.contains(p.selected, p.ids[n]) })
		isInView := p.left <= conclusion.x && conclusion.x+conclusion.width <= p.left+p.width
		switch isFirst := p.followed == noNode; {
		case to-from <= p.width && isFirst:
			p.left = from - (p.width-(to-from))/2
		case to-from <= p.width:
			p.left = max(min(p.left, from), to-p.width)
		case isFirst || !isInView:
			p.left = conclusion.x - max(0, p.width-conclusion.width)/2
		}
	}
	p.followed, p.left = p.selected, max(0, min(p.left, p.board.width-p.width))
	if p.board.width < p.width {
		p.left = (p.board.width - p.width) / 2
	}
}

// styleOf also says whether a run shows at all. While stepping, a waiting rule has only its bar and its goal.
func (p *barsPane) styleOf(run *placedRun, isSelected bool) (style, bool) {
	switch id := p.ids[run.Node]; {
	case p.isStillToCome(id):
		return plain, false
	case p.isWaiting(id):
		isGoal := run.Tone == layout.Judgment
		if isGoal && isSelected {
			return selected, true
		}
		return faint, isGoal || run.isBar
	case isSelected, id == p.selected && run.Tone == layout.Judgment:
		return selected, true
	}
	return byTone(run.Run), true
}

func (p *barsPane) pan(columns int) { p.left += columns }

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
	case left, right:
		siblings, by := p.shownPremises(parent), map[action]int{left: -1, right: 1}[motion]
		if i := slices.Index(siblings, id); i >= 0 {
			p.selectNode(siblings[max(0, min(i+by, len(siblings)-1))])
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
	run := p.board.at(p.left+x-1, p.offset+y)
	if run == nil || run.Node == nil {
		return
	}
	if _, isShown := p.styleOf(run, false); isShown {
		p.selectNode(p.ids[run.Node])
		p.followed = p.selected // the tree stays where it is under the pointer
	}
}
