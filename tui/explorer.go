package tui

// This file is the state that the panes share: the derivation, and what is selected in it.

import (
	"maps"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/render/layout"
)

type explorer struct {
	*look
	checked
	selected   nodeID
	diagnostic int // the one at the selection, or -1
	announced  int // the one that the next-error key goes to, or -1

	hidden       map[derive.Family]bool
	onlyFailures bool
	cause        nodeID // from which the outline runs down to the root, if it is flipped
	step         nodeID // the last node built, while stepping
	found        *matches
	lesson       *lesson // nil until it is first started
	isPractising bool

	source          *sourcePane
	outline         *outlinePane
	bars            *barsPane
	rule            *rulePane
	context         *contextPane
	strip           *practicePane
	middle, detail  pane // which of those are up
	focus           pane
	zoomed, isRoomy bool
}

// checked is all that comes from one check of the program.
type checked struct {
	*tree
	masking
	derivation  *derive.Derivation // as it is shown
	whole       *derive.Derivation // the same, with whatever practice hides
	diagnostics []derive.Diagnostic
	verdict     derive.Message
	lexemes     []derive.Lexeme
	blocks      []*derive.Node // if the file is notes
	printer     *derive.Printer
	stepPrinter *derive.Printer
	printedStep nodeID
	evidence    map[*derive.Node][]derive.Evidence // of the axioms about large phrases
}

func (l *look) prepare(d, whole *derive.Derivation) checked {
	c := checked{tree: newTree(d.Root), derivation: d, whole: whole, diagnostics: d.Root.Diagnostics(), verdict: render.Verdict(whole), blocks: d.Root.Blocks()}
	if d.RuleSet.Lexemes != nil {
		c.lexemes = d.RuleSet.Lexemes(d.File)
	}
	l.textbook = l.notation.For(whole.Root)
	c.printer = l.newPrinter()
	// Going through the large phrases now spares the key that first brings one into view.
	const large = 2000 // bytes
	c.evidence = map[*derive.Node][]derive.Evidence{}
	for _, e := range c.entries {
		if e.Span.Len() > large {
			if c.printer.Print(e.Conclusion.Part(derive.Subject), 0); len(e.Premises) == 0 {
				c.evidence[e.Node] = e.Evidence()
			}
		}
	}
	return c
}

func (l *look) newPrinter() *derive.Printer {
	return &derive.Printer{Measure: l.Page(0, l.locale).Measure, NameContext: layout.Letter, SubjectWidth: derive.Unlimited, Brief: true, Textbook: l.textbook}
}

func (c *checked) evidenceOf(n *derive.Node) []derive.Evidence {
	if evidence, known := c.evidence[n]; known {
		return evidence
	}
	return n.Evidence()
}

func newExplorer(l *look, d *derive.Derivation, start derive.Selection, isPractising bool) (*explorer, error) {
	view, err := d.Select(derive.Selection{In: start.In, At: start.At, Phrase: start.Phrase, Hide: start.Hide, Depth: 1})
	if err != nil {
		return nil, err
	}
	e := &explorer{look: l, hidden: map[derive.Family]bool{}, onlyFailures: start.Failures, isPractising: isPractising}
	e.source, e.outline, e.bars = &sourcePane{explorer: e}, &outlinePane{explorer: e}, &barsPane{explorer: e, root: noNode}
	e.rule, e.context, e.strip = &rulePane{explorer: e}, &contextPane{explorer: e}, &practicePane{explorer: e}
	e.middle, e.detail, e.focus = e.outline, e.rule, e.outline
	e.outline.awaitsSize = start.Depth == 0
	for _, name := range start.Hide {
		family, _ := d.RuleSet.Family(string(name)) // Select has vouched for it
		e.hidden[family] = true
	}
	if isPractising {
		e.lesson = newLesson(d, e.hidden)
	}
	e.take(d)
	if e.openAt(e.ids[e.copyOf(view.Node)], start.Depth); isPractising && e.diagnostic < 0 {
		e.visitFirstBlank()
	}
	return e, nil
}

// take shows a derivation, all folded, and leaves the modes that were about the last one.
func (e *explorer) take(d *derive.Derivation) {
	e.checked, e.diagnostic, e.cause, e.step, e.found = e.present(d), -1, noNode, noNode, nil
	e.onlyFailures = e.onlyFailures && e.derivation.Root.Status != derive.Holds
	e.filter(e.selection())
}

// selection returns the filters that are on.
func (e *explorer) selection() derive.Selection {
	return derive.Selection{Failures: e.onlyFailures, Hide: slices.Collect(maps.Keys(e.hidden))}
}

// isLeftOut reports whether the filter for failures drops a node. The way to the selection stays.
func (e *explorer) isLeftOut(id nodeID) bool {
	return e.at(id).fate == derive.LeftOut && !e.contains(id, e.selected)
}

// openAt unfolds a subtree to a depth, and goes to its first error. Without a depth it unfolds
// the least that any window shows, and the outline adds what it has room for.
func (e *explorer) openAt(start nodeID, depth int) {
	if depth == 0 {
		if depth = 2; e.at(start).Blocks() != nil {
			depth++ // the declarations are what there is to see
		}
	}
	for id := start; id < e.at(start).end; id++ {
		e.open[id] = e.at(id).depth-e.at(start).depth+1 < depth
	}
	e.selectNode(start)
	if i := e.mostPressing(start); i >= 0 {
		e.visitDiagnostic(i)
	}
}

// mostPressing returns the first syntax error within a node, or else the first error, or
// else the first warning, or else -1. What follows a syntax error may be due to it.
func (e *explorer) mostPressing(within nodeID) int {
	for _, kinds := range [][]derive.FailureKind{{derive.SyntaxError}, {derive.UnmetDemand, derive.ForeignNotation}, {derive.Warning}} {
		matches := func(d derive.Diagnostic) bool {
			return slices.Contains(kinds, d.Kind) && e.contains(within, e.ids[d.Node])
		}
		if i := slices.IndexFunc(e.diagnostics, matches); i >= 0 {
			return i
		}
	}
	return -1
}

// selectNode selects a node, and leaves any mode in which it would be out of sight.
func (e *explorer) selectNode(id nodeID) {
	if id == noNode {
		return
	}
	if e.isStillToCome(id) {
		e.step = noNode
	}
	if e.cause != noNode && !e.contains(id, e.cause) && (e.at(id).parent != e.cause || e.at(id).needed == nil) {
		e.cause = id
	}
	e.selected, e.announced = id, -1
	if node := e.at(id).Node; e.diagnostic < 0 || e.diagnostics[e.diagnostic].Node != node {
		if e.diagnostic = -1; len(node.Failures) > 0 {
			e.diagnostic = slices.IndexFunc(e.diagnostics, func(d derive.Diagnostic) bool { return d.Node == node })
		}
	}
	e.reveal(id)
	e.rule.offset, e.context.entry = 0, 0
}

// nodeAt returns the smallest phrase at a position.
func (e *explorer) nodeAt(at source.Position) nodeID {
	view, err := e.derivation.Select(derive.Selection{At: at, Depth: 1})
	if err != nil {
		return noNode
	}
	return e.ids[view.Node]
}

// selectAt selects the smallest node that is shown at a position, if there is any.
func (e *explorer) selectAt(at source.Position) {
	if id := e.nodeAt(at); id != noNode {
		e.selectNode(e.nearestShown(id))
	}
}

func (e *explorer) nearestShown(id nodeID) nodeID {
	for e.isHidden(id) {
		id = e.at(id).parent
	}
	return id
}

// failure returns the one that the selected node has or is the unmet premise of, or nil.
func (e *explorer) failure() (*derive.Failure, *derive.Node) {
	n := e.at(e.selected)
	if e.diagnostic >= 0 {
		return e.diagnostics[e.diagnostic].Failure, n.Node
	}
	if len(n.Failures) > 0 {
		return n.Failures[0], n.Node
	}
	if n.needed != nil {
		parent := e.at(n.parent).Node
		for _, failure := range parent.Failures {
			if slices.ContainsFunc(failure.Demands, func(d derive.Demand) bool { return d.Judgment == n.needed }) {
				return failure, parent
			}
		}
	}
	return nil, nil
}

// print returns a term as text of at most a width.
// While stepping, it shows each type as it stood at that step.
func (e *explorer) print(t *derive.Term, width int) string {
	if e.step == noNode {
		return derive.JoinTokens(e.printer.Print(t, width))
	}
	if e.stepPrinter == nil || e.printedStep != e.step {
		e.printedStep, e.stepPrinter = e.step, e.newPrinter()
		e.stepPrinter.IsOpen = e.isOpenAtStep()
	}
	return derive.JoinTokens(e.stepPrinter.Print(t, width))
}
