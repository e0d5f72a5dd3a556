package layout

// This file turns the nodes of a view into steps.

import (
	"slices"

	"derivo/derive"
)

// step returns the step for a view that lies depth levels inside its figure.
func (b *builder) step(view *derive.View, depth int) *Step {
	const outlineIndent = 8 // spaces of the page's width for each level
	if b.outline && len(view.Premises) > 0 && depth*outlineIndent*b.em() >= b.Width {
		return b.cite(b.step(view, 0))
	}
	if view.Needed == nil {
		return b.derivation(view, depth)
	}
	if b.brief {
		return b.text(b.needed(view))
	}
	return b.fit(&Step{judgment: b.needed(view), Bar: Broken, Label: b.noRule()}, []*Step{b.derivation(view, depth+1)})
}

func (b *builder) derivation(view *derive.View, depth int) *Step {
	node := view.Node
	switch {
	case view.Folded && b.brief:
		return b.text(b.judgment(node.Abridged(), node))
	case view.Folded:
		folded := b.folded(node, b.judgment(node.Abridged(), node), b.foldedLabel(node))
		folded.Applied = node
		return folded
	}
	premises := make([]*Step, len(view.Premises))
	for i, premise := range view.Premises {
		premises[i] = b.step(premise, depth+1)
	}
	return b.inference(view, premises)
}

func (b *builder) inference(view *derive.View, premises []*Step) *Step {
	before, after := b.stubs(view)
	for _, stub := range before {
		premises = slices.Insert(premises, 0, b.text(stub))
	}
	for _, stub := range after {
		premises = append(premises, b.text(stub))
	}
	node := view.Node
	return b.fit(&Step{Node: node, Applied: node, judgment: b.judgment(node.Abridged(), node), evidence: b.evidence(node), Bar: Solid, Label: b.label(node)}, premises)
}

func (b *builder) wrap(line Line, width int) []Line {
	if b.outline {
		return []Line{line}
	}
	const hang = 2
	return b.Wrap(line, width, hang)
}

// arrange leaves out the geometry that an outline has no use for.
func (b *builder) arrange(s *Step) *Step {
	if b.outline {
		return s
	}
	return b.Page.arrange(s)
}

// text returns a step with nothing above it.
func (b *builder) text(line Line) *Step {
	return b.arrange(&Step{judgment: line, Lines: b.wrap(line, b.Width)})
}

// folded returns a judgment with a label above it in place of its derivation.
func (b *builder) folded(node *derive.Node, judgment, label Line) *Step {
	step := b.text(judgment)
	step.Node, step.Label, step.Rows = node, label, [][]*Step{{b.text(label)}}
	return b.arrange(step)
}

// cite splits a step off as a figure, and returns what stands for it.
func (b *builder) cite(step *Step) *Step {
	citation := b.citation(step, figureName("000"))
	citation.Rows[0][0].Cites = &Figure{Root: step}
	return citation
}

// citation marks a figure that does not hold, so that the way to a failure can be followed.
func (b *builder) citation(root *Step, name derive.Token) *Step {
	tokens := []derive.Token{name}
	if root.Node != nil && root.Node.OwnStatus() != derive.Holds {
		tokens = append(tokens, space, symbol(Mark(derive.Blocked)))
	}
	return b.folded(root.Node, root.judgment, Line{tokens, Citation})
}
