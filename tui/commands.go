package tui

// This file has what the keys do in the explorer, besides moving within a pane.

import (
	"slices"

	"derivo/derive"
)

// do carries out an action, and returns a remark if it could have no effect.
func (e *explorer) do(a action) derive.Message {
	switch a {
	case nextPane:
		e.cycleFocus(1)
	case previousPane:
		e.cycleFocus(-1)
	case zoom:
		e.zoomed = !e.zoomed
	case foldAll:
		e.foldAll()
	case unfoldAll:
		e.cause = noNode
		for id := range e.open {
			e.open[id] = true
		}
	case onlyFailures:
		if e.derivation.Root.Status == derive.Holds {
			return derive.Say("nothing fails", "no falla nada")
		}
		e.onlyFailures = !e.onlyFailures
		e.filter(e.selection())
		e.selectNode(e.nearestShown(e.selected))
		e.bars.rootAt(noNode)
	case next:
		return e.advance(1)
	case previous:
		return e.advance(-1)
	case flip:
		e.flip()
	case showBars:
		e.bars.rootAt(noNode)
		e.toggle(&e.middle, e.outline, e.bars)
	case panLeft:
		e.bars.pan(-e.bars.width / 2)
	case panRight:
		e.bars.pan(e.bars.width / 2)
	case showContext:
		e.toggleContext()
	case stepForward, stepBack:
		return e.takeStep(a == stepForward)
	default:
	}
	return derive.Message{}
}

// leaveMode ends the mode that is least lasting, and reports whether there was one.
func (e *explorer) leaveMode() bool {
	switch {
	case e.found != nil:
		e.found = nil
	case e.step != noNode:
		e.step = noNode
	case e.zoomed:
		e.zoomed = false
	case e.detail != pane(e.rule):
		e.toggle(&e.detail, e.rule, e.context)
	case e.middle != pane(e.outline):
		e.toggle(&e.middle, e.outline, e.bars)
	case e.cause != noNode:
		e.cause = noNode
	default:
		return false
	}
	return true
}

func (e *explorer) cycleFocus(by int) {
	order := []pane{e.middle, e.detail, e.source}
	if e.isRoomy {
		order = []pane{e.middle, e.rule, e.context, e.source}
	}
	e.focus = order[wrapped(slices.Index(order, e.focus)+by, len(order))]
}

func wrapped(index, length int) int { return (index%length + length) % length }

// toggle swaps the two panes that share a place.
func (e *explorer) toggle(place *pane, usual, other pane) {
	if *place == other {
		usual, other = other, usual
	}
	if *place = other; e.focus == usual || e.zoomed || place == &e.middle {
		e.focus = other
	}
}

func (e *explorer) toggleContext() {
	switch {
	case !e.isRoomy:
		e.toggle(&e.detail, e.rule, e.context)
	case e.focus == pane(e.context):
		e.focus = e.middle
	default:
		e.focus = e.context
	}
}

func (e *explorer) foldAll() {
	clear(e.open)
	e.cause, e.open[rootID] = noNode, true
	id := e.selected
	for e.at(id).depth > 1 {
		id = e.at(id).parent
	}
	e.selectNode(id)
}

func (e *explorer) toggleFamily(index int) {
	families := e.derivation.RuleSet.Families
	if index >= len(families) {
		return
	}
	if family := families[index].Family; e.hidden[family] {
		delete(e.hidden, family)
	} else {
		e.hidden[family] = true
	}
	e.filter(e.selection())
	e.selectNode(e.nearestShown(e.selected))
	e.bars.rootAt(noNode)
}

// advance goes to another match if there is a search, and otherwise to another error.
func (e *explorer) advance(by int) derive.Message {
	switch {
	case e.found != nil:
		e.visitMatch(by)
	case len(e.diagnostics) == 0:
		return derive.Say("there are no errors", "no hay errores")
	case e.announced >= 0:
		e.visitDiagnostic(e.announced)
	case e.diagnostic < 0:
		e.visitDiagnostic(wrapped(e.diagnosticsBefore(by)+min(by, 0), len(e.diagnostics)))
	default:
		e.visitDiagnostic(wrapped(e.diagnostic+by, len(e.diagnostics)))
	}
	return derive.Message{}
}

// diagnosticsBefore counts those that come before the selection. Going forwards, the one whose
// unmet premise is selected counts too.
func (e *explorer) diagnosticsBefore(by int) int {
	start := e.at(e.selected).Span.Start()
	if by > 0 && e.at(e.selected).needed != nil {
		start++
	}
	count, _ := slices.BinarySearchFunc(e.diagnostics, start, func(d derive.Diagnostic, offset int) int { return d.Found.Span.Start() - offset })
	return count
}

func (e *explorer) visitDiagnostic(index int) {
	id := e.ids[e.diagnostics[index].Node]
	if e.diagnostic, e.step = index, noNode; e.cause != noNode {
		e.cause = id
	}
	// A syntax error is not about the premises, which may be a whole method.
	e.open[id] = e.open[id] || len(e.diagnostics[index].Demands) > 0
	e.selectNode(id)
	if e.focus == pane(e.source) {
		e.focus = e.middle
	}
}

// flip turns the outline over. It starts from the cause if the selected node rests on one.
func (e *explorer) flip() {
	e.middle, e.focus, e.step = e.outline, e.outline, noNode
	if e.cause != noNode {
		e.cause = noNode
		return
	}
	if e.at(e.selected).needed != nil {
		e.cause = e.at(e.selected).parent
		return
	}
	e.cause = e.selected
	if e.at(e.selected).Status == derive.Blocked {
		if i := e.mostPressing(e.selected); i >= 0 {
			e.visitDiagnostic(i)
		}
	}
}
