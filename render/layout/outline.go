package layout

// This file makes the figures of an outline, which has no geometry.

// outlineFigures returns the figure of a draft, and then those that it cites, depth first.
func (b *builder) outlineFigures(root *draft) []*Figure {
	o := outliner{builder: b}
	o.add(root)
	return o.made
}

type outliner struct {
	*builder
	made []*Figure
}

func (o *outliner) add(root *draft) {
	root.figure = &Figure{Name: root.name}
	o.made = append(o.made, root.figure)
	root.figure.Root = o.step(root, 0)
}

// step returns the step for a draft that lies depth levels inside its figure.
func (o *outliner) step(d *draft, depth int) *Step {
	// In spaces. A figure has only as many levels as leave most of the page to the judgments.
	const indent, pagePerLevel = 3, 8
	if len(d.premises) > 0 && depth*pagePerLevel*o.unit >= o.Width {
		d.name = o.nextName()
		o.add(d)
	}
	room := o.roomBeside(d.label) - (depth*indent+1)*o.unit
	s := o.written(within(d.wordings, room))
	switch {
	case depth > 0 && d.isCited():
		s = capped(s, o.citation(d))
		s.Node = d.node
		return s
	case d.bar == NoBar:
		return o.bare(d, room)
	}
	s.Node, s.Applied, s.Bar, s.Label = d.node, d.applied, d.bar, d.label
	steps := make([]*Step, 0, len(d.premises)+len(d.conditions))
	for _, premise := range d.premises {
		steps = append(steps, o.step(premise, depth+1))
	}
	for _, condition := range d.conditions {
		steps = append(steps, &Step{Lines: []Line{bulleted(condition)}})
	}
	s.Rows = make([][]*Step, len(steps))
	for i := range steps {
		s.Rows[i] = steps[i : i+1 : i+1]
	}
	return s
}
