package tui

// This file takes the explorer into practice and out of it, and from one blank to the next.

import (
	"slices"

	"derivo/derive"
	"derivo/render/layout"
	"derivo/render/practice"
)

// A lesson is a session of practice, with the explorer's place in it.
type lesson struct {
	*practice.Session
	current  *practice.Question // the one last gone to
	feedback feedback
}

func newLesson(d *derive.Derivation, hidden map[derive.Family]bool) *lesson {
	return &lesson{Session: practice.New(d, hidden)}
}

// A feedback says how the last answer went.
type feedback struct {
	message derive.Message
	style   style
	about   *practice.Question // if set, it is shown only while that is being answered
}

// A masking relates the tree that practice shows to the real one. The zero masking hides nothing.
type masking struct {
	copies, originals map[*derive.Node]*derive.Node
	veilOf            func(original *derive.Node) layout.Veil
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
	m := masking{originals: map[*derive.Node]*derive.Node{}}
	m.veilOf, m.entryMask = e.lesson.Hidden()
	m.copies = layout.Mask(d.Root, m.veilOf)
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
	if e.isPractising = !e.isPractising; e.lesson == nil {
		e.lesson = newLesson(e.whole, e.hidden)
	}
	if e.refresh(); e.isPractising {
		e.visitFirstBlank()
	}
}

// realNode returns the node of the real tree that a shown one stands for.
func (e *explorer) realNode(id nodeID) *derive.Node { return e.originalOf(e.at(id).Node) }

// isVeiled reports whether practice keeps back how a node turns out.
func (e *explorer) isVeiled(id nodeID) bool {
	return e.isPractising && e.veilOf(e.realNode(id)).Outcome
}

// hasBlanks reports whether practice is on, and unfinished.
func (e *explorer) hasBlanks() bool { return e.isVeiled(rootID) }

// question returns the blank to fill in at the selected node, or nil.
func (e *explorer) question() *practice.Question {
	if !e.isPractising {
		return nil
	}
	switch open := e.lesson.OpenAt(e.realNode(e.selected)); {
	case len(open) == 0:
		return nil
	case slices.Contains(open, e.lesson.current):
		return e.lesson.current
	default:
		return open[0]
	}
}

func (e *explorer) asksForRule() bool {
	q := e.question()
	return q != nil && q.Kind == practice.Rule
}

func (e *explorer) firstQuestionWithin() int { return e.lesson.FirstWithin(e.realNode(e.selected)) }

func (e *explorer) visitFirstBlank() {
	e.visitBlank(e.lesson.Following(e.firstQuestionWithin()-1, 1))
}

// advanceBlank goes on from the blank last gone to or, if the selection has left that, from the selection.
func (e *explorer) advanceBlank(by int) {
	p := e.lesson
	p.feedback = feedback{}
	switch q := e.question(); {
	case q != nil && (q == p.current || e.isLeaf(e.selected) || by < 0):
		e.visitBlank(p.Following(q.Index, by))
	case by > 0:
		e.visitFirstBlank()
	default:
		e.visitBlank(p.Following(e.firstQuestionWithin(), by))
	}
}

func (e *explorer) visitBlank(q *practice.Question) {
	if q == nil {
		return
	}
	e.lesson.current, e.cause = q, noNode
	if e.selectNode(e.ids[e.copyOf(q.Node)]); e.focus == pane(e.source) {
		e.focus = e.middle
	}
	e.open[e.selected] = true // a rule is told by its premises too
}

// moveOn shows a blank that has just been filled, and goes to the next. If filling it has
// brought an error to light, it goes there instead, and reports so.
func (e *explorer) moveOn(filled *practice.Question) (isAtError bool) {
	known := map[*derive.Failure]bool{}
	for _, d := range e.diagnostics {
		known[d.Failure] = true
	}
	e.refresh()
	if i := slices.IndexFunc(e.diagnostics, func(d derive.Diagnostic) bool { return !known[d.Failure] }); i >= 0 {
		e.visitDiagnostic(i)
		e.lesson.current = filled
		return true
	}
	e.visitBlank(e.lesson.Following(filled.Index, 1))
	return false
}
