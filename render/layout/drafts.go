package layout

// This file turns the nodes of a view into drafts.

import (
	"slices"

	"derivo/derive"
)

// A draft is a step whose wording and arrangement are not yet chosen.
type draft struct {
	node       *derive.Node // as in [Step], and so are the next three
	applied    *derive.Node
	bar        Bar
	label      Line // without a bar, it stands above the judgment in place of its derivation
	wordings   []wording
	gist       gist
	premises   []*draft
	conditions []Line
	isBlocked  bool // something fails at it or above it

	plan
	name   derive.Token // once it is cut off
	figure *Figure      // likewise, until its section is done
}

func (b *builder) draft(view *derive.View) *draft {
	if view.Needed == nil {
		return b.derived(view)
	}
	if b.style == oneStep {
		return &draft{wordings: b.unmet(view.Needed, nil, b.Width)}
	}
	found := b.derived(view)
	d := &draft{bar: Broken, label: b.noRule(), gist: found.gist, premises: []*draft{found}, isBlocked: true}
	d.wordings = b.unmet(view.Needed, []gist{found.gist}, b.roomBeside(d.label))
	b.drafted++
	return d
}

func (b *builder) derived(view *derive.View) *draft {
	if !view.Folded {
		premises := shownPremises(view)
		drafts := make([]*draft, len(premises))
		for i, premise := range premises {
			drafts[i] = b.draft(premise)
		}
		return b.concluding(view, drafts)
	}
	d := &draft{isBlocked: view.Node.OwnStatus() != derive.Holds}
	if b.style != oneStep {
		d.node, d.applied, d.label = view.Node, view.Node, b.foldedLabel(view.Node)
	}
	var barest measured
	d.wordings, barest = b.wordings(view.Node.Abridged(), nil, b.Width)
	if d.gist = b.gistOf(view.Node, barest); b.style == uncut {
		d.wordings = append(d.wordings, b.byName(d)...)
	}
	return d
}

// byName returns the wording of a declaration as ⟨name⟩, for where its derivation is not shown.
func (b *builder) byName(d *draft) []wording {
	if d.node.Name() == "" {
		return nil
	}
	wordings, _ := b.wordings(d.node.Conclusion.WithSubject(d.gist.short.Term), nil, b.Width)
	return wordings
}

// concluding returns the draft of a view's own rule, given those of its premises.
func (b *builder) concluding(view *derive.View, premises []*draft) *draft {
	node := view.Node
	d := &draft{node: node, applied: node, bar: Solid, label: b.label(node), conditions: b.evidence(node), isBlocked: node.OwnStatus() != derive.Holds}
	gists := make([]gist, 0, fewParts)
	for _, premise := range premises {
		if d.isBlocked = d.isBlocked || premise.isBlocked; premise.gist.phrase != nil {
			gists = append(gists, premise.gist)
		}
	}
	var barest measured
	d.wordings, barest = b.wordings(node.Abridged(), gists, b.roomBeside(d.label))
	d.gist = b.gistOf(node, barest)
	before, after := b.stubs(view)
	for _, stub := range before {
		premises = slices.Insert(premises, 0, b.plain(stub))
	}
	for _, stub := range after {
		premises = append(premises, b.plain(stub))
	}
	if d.premises = premises; len(premises) > 0 {
		b.drafted++
	}
	return d
}

// plain returns the draft of a line with nothing above it.
func (b *builder) plain(line Line) *draft { return &draft{wordings: []wording{b.fixed(line, b.Width)}} }

// roomBeside returns the width that a bar can have.
func (b *builder) roomBeside(label Line) int { return b.Width - b.unit - b.widthOf(label.Tokens) }

// shownPremises puts back together a list whose steps have no premise but the rest of the list, as
// those that gather a program's signatures. They make a narrow tower, and apart each would be one bar.
func shownPremises(view *derive.View) []*derive.View {
	if view.Node.Conclusion.Level() != derive.Program {
		return view.Premises
	}
	var premises []*derive.View
	for _, premise := range view.Premises {
		last := len(premises) - 1
		if last >= 0 && len(premise.Node.Premises) == 1 && premise.Node.Continuation() == premises[last].Node {
			premises[last] = &derive.View{Node: premise.Node, Premises: []*derive.View{premises[last]}}
		} else {
			premises = append(premises, premise)
		}
	}
	return premises
}

// FitStep lays out the one step that a diagnostic is about.
func (p Page) FitStep(diagnostic derive.Diagnostic) *Step {
	view := diagnostic.Step()
	b := newBuilder(p, view, oneStep)
	return b.figures(b.draft(view))[0].Root
}
