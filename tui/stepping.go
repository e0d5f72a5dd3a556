package tui

// This file steps through the derivation as it is built. What is built stays where it is, so the
// outline and the tree both grow in place.

import "derivo/derive"

// takeStep starts at the first node built for the selected one, and then moves one at a time.
func (e *explorer) takeStep(forward bool) derive.Message {
	following, id := e.builtBefore, e.selected
	if forward {
		following, id = e.builtAfter, e.firstBuilt(e.selected)
	}
	if e.step != noNode {
		id = following(e.step)
	}
	for id != noNode && e.isHidden(id) {
		id = following(id)
	}
	switch {
	case id == noNode && forward:
		return derive.Say("that was the last step", "ese fue el último paso")
	case id == noNode:
		return derive.Say("this is the first step", "este es el primer paso")
	}
	if e.step == noNode {
		clear(e.open)
	}
	e.step, e.cause, e.open[id], e.focus = id, noNode, true, e.middle
	e.selectNode(id)
	return derive.Message{}
}

func (e *explorer) stepTitle() derive.Message {
	return derive.Say("Step {0} of {1}", "Paso {0} de {1}", derive.Number(e.buildNumber(e.step)), derive.Number(len(e.entries)))
}

// isWaiting reports whether a node's rule is begun, and waits for its premises.
func (e *explorer) isWaiting(id nodeID) bool {
	return e.step != noNode && id != e.step && e.contains(id, e.step)
}

// isStillToCome reports whether stepping has not yet come to a node.
func (e *explorer) isStillToCome(id nodeID) bool { return e.step != noNode && id >= e.at(e.step).end }

// isOpenAtStep returns which type variables have no value yet at the current step.
func (e *explorer) isOpenAtStep() func(variable *derive.Term) bool {
	built := e.buildNumber(e.step)
	return func(variable *derive.Term) bool {
		if solver := variable.Solver(); solver != nil {
			return e.buildNumber(e.ids[solver]) > built
		}
		return e.buildNumber(e.solvers[variable]) > built
	}
}
