package tui

// This file takes the explorer into practice and out of it, and from one blank to the next.

import (
	"slices"

	"derivo/derive"
	"derivo/render/layout"
)

// A masking relates the tree that practice shows to the real one. The zero masking hides nothing.
type masking struct {
	copies, originals map[*derive.Node]*derive.Node
	veils             []layout.Veil // by the IDs of the real tree
	entryMask         *layout.EntryMask
}

func (m masking) copyOf(n *derive.Node) *derive.Node {
	if m.copies == nil {
		return n
	}
	return m.copies[n]
}

func (m masking) originalOf(n *derive.Node) *derive.Node {
	if m.originals == nil {
		return n
	}
	return m.originals[n]
}

// present returns what the panes may see of a derivation.
func (e *explorer) present(d *derive.Derivation) checked {
	if !e.isPractising {
		return e.prepare(d, d)
	}
	p := e.practice
	m := masking{originals: map[*derive.Node]*derive.Node{}, veils: p.veils()}
	m.entryMask = p.entryMask(d, m.veils)
	m.copies = layout.Mask(d.Root, func(n *derive.Node) layout.Veil { return m.veils[p.whole.ids[n]] })
	for original, masked := range m.copies {
		m.originals[masked] = original
		// A syntax error is about the text, and no answer would lead to it.
		if masked.Failures == nil {
			masked.Failures = slices.DeleteFunc(slices.Clone(original.Failures), func(f *derive.Failure) bool { return f.Kind != derive.SyntaxError })
		}
	}
	c := e.prepare(&derive.Derivation{RuleSet: d.RuleSet, File: d.File, Root: m.copies[d.Root]}, d)
	c.masking = m
	return c
}

// refresh shows the same derivation with what is now hidden, and keeps the folds and the selection.
func (e *explorer) refresh() {
	old, wasSelected := e.checked, e.selected
	e.take(e.whole)
	counterpart := func(id nodeID) nodeID {
		for e.copyOf(old.originalOf(old.at(id).Node)) == nil {
			id = old.at(id).parent
		}
		return e.ids[e.copyOf(old.originalOf(old.at(id).Node))]
	}
	for id, isOpen := range old.open {
		if isOpen {
			e.open[counterpart(nodeID(id))] = true
		}
	}
	e.selectNode(counterpart(wasSelected))
	if e.bars.root != noNode {
		e.bars.root = counterpart(e.bars.root)
	}
	e.bars.drawn = nil
}

// togglePractice keeps the answers, so that one can look something up and come back.
func (e *explorer) togglePractice() {
	if e.isPractising = !e.isPractising; e.practice == nil {
		e.practice = newPractice(e.whole, e.hidden)
	}
	if e.refresh(); e.isPractising {
		e.visitFirstBlank()
	}
}

// wholeID returns where a node that is shown lies in the real tree.
func (e *explorer) wholeID(id nodeID) nodeID {
	return e.practice.whole.ids[e.originalOf(e.at(id).Node)]
}

// isVeiled reports whether practice keeps back how a node turns out.
func (e *explorer) isVeiled(id nodeID) bool { return e.isPractising && e.veils[e.wholeID(id)].Outcome }

// hasBlanks reports whether practice is on, and unfinished.
func (e *explorer) hasBlanks() bool { return e.isVeiled(rootID) }

// question returns the blank to fill in at the selected node, or nil.
func (e *explorer) question() *question {
	if !e.isPractising {
		return nil
	}
	questions := e.practice.about[e.wholeID(e.selected)]
	if current := e.practice.current; current.isOpen() && questions[current.kind] == current {
		return current
	}
	if i := slices.IndexFunc(questions[:], (*question).isOpen); i >= 0 {
		return questions[i]
	}
	return nil
}

func (e *explorer) asksForRule() bool {
	q := e.question()
	return q != nil && q.kind == ruleQuestion
}

// firstQuestionWithin returns the index of the first that is about the selected subtree, or the count of all.
func (e *explorer) firstQuestionWithin() int {
	p, id := e.practice, e.wholeID(e.selected)
	first := len(p.questions)
	for _, questions := range p.about[id:p.whole.at(id).end] {
		if q := questions[ruleQuestion]; q != nil {
			first = min(first, q.index)
		}
	}
	return first
}

func (e *explorer) visitFirstBlank() {
	e.visitBlank(e.practice.following(e.firstQuestionWithin()-1, 1))
}

// advanceBlank goes on from the blank last gone to or, if the selection has left that, from the selection.
func (e *explorer) advanceBlank(by int) {
	p := e.practice
	p.feedback = feedback{}
	switch q := e.question(); {
	case q != nil && (q == p.current || e.isLeaf(e.selected) || by < 0):
		e.visitBlank(p.following(q.index, by))
	case by > 0:
		e.visitFirstBlank()
	default:
		e.visitBlank(p.following(e.firstQuestionWithin(), by))
	}
}

func (e *explorer) visitBlank(q *question) {
	if q == nil {
		return
	}
	e.practice.current, e.cause = q, noNode
	if e.selectNode(e.ids[e.copyOf(q.node)]); e.focus == pane(e.source) {
		e.focus = e.middle
	}
	e.open[e.selected] = true // a rule is told by its premises too
}

// moveOn shows a blank that has just been filled, and goes to the next. If filling it has
// brought an error to light, it goes there instead, and reports so.
func (e *explorer) moveOn(filled *question) (isAtError bool) {
	known := map[*derive.Failure]bool{}
	for _, d := range e.diagnostics {
		known[d.Failure] = true
	}
	e.refresh()
	if i := slices.IndexFunc(e.diagnostics, func(d derive.Diagnostic) bool { return !known[d.Failure] }); i >= 0 {
		e.visitDiagnostic(i)
		e.practice.current = filled
		return true
	}
	e.visitBlank(e.practice.following(filled.index, 1))
	return false
}
