package layout

// This file gives a view as a graph, which has no width to fit.

import (
	"iter"

	"derivo/derive"
)

// A Vertex is one step of a graph. Its lines are not yet wrapped.
type Vertex struct {
	Node       *derive.Node // whose conclusion the judgment is, if any
	Conditions []Line
	Judgment   Line
	Bar        Bar
	Label      Line

	builder *builder
	view    *derive.View // whose derivation stands above it, if any does
}

// Graph returns the conclusion of a view from which nothing is split off, and the definitions
// of the types and contexts that it names.
func (p Page) Graph(view *derive.View) (root Vertex, definitions []Line) {
	p.NamesPhrases = false // they are not known until the last vertex is made
	b := newBuilder(p, view, outlined)
	return b.vertex(view), b.allDefinitions()
}

// Premises gives the vertices above v. They are made as they are asked for, so that only one
// path of a graph need be held.
func (v Vertex) Premises() iter.Seq[Vertex] {
	return func(yield func(Vertex) bool) {
		switch v.Bar {
		case NoBar:
		case Broken:
			yield(v.builder.derivedVertex(v.view))
		case Solid:
			v.builder.premiseVertices(v.view, yield)
		}
	}
}

func (b *builder) vertex(view *derive.View) Vertex {
	if view.Needed == nil {
		return b.derivedVertex(view)
	}
	return Vertex{Judgment: failed(b.vertexJudgment(view.Needed, view)), Bar: Broken, Label: b.noRule(), builder: b, view: view}
}

func (b *builder) derivedVertex(view *derive.View) Vertex {
	node := view.Node
	judgment := b.vertexJudgment(node.Abridged(), view)
	if view.Folded {
		return Vertex{Node: node, Judgment: judgment, Label: b.foldedLabel(node)}
	}
	return Vertex{Node: node, Conditions: b.evidence(node), Judgment: judgment, Bar: Solid, Label: b.label(node), builder: b, view: view}
}

func (b *builder) premiseVertices(view *derive.View, yield func(Vertex) bool) {
	before, after := b.stubs(view)
	for _, stub := range before {
		if !yield(Vertex{Judgment: stub}) {
			return
		}
	}
	for _, premise := range view.Premises {
		if !yield(b.vertex(premise)) {
			return
		}
	}
	for _, stub := range after {
		if !yield(Vertex{Judgment: stub}) {
			return
		}
	}
}

// vertexJudgment words a judgment before the premises are made, so their phrases can only be left out whole.
func (b *builder) vertexJudgment(judgment *derive.Term, view *derive.View) Line {
	var gists []gist
	if len(view.Premises) > 0 && b.printer.Width(judgment.Part(derive.Subject)) > b.worthAbridging {
		for _, premise := range view.Premises {
			if gist := b.gistOf(premise.Node, b.measured(premise.Node.Subject())); gist.phrase != nil {
				gists = append(gists, gist)
			}
		}
	}
	wordings, _ := b.wordings(judgment, gists, b.Width)
	return b.line(within(wordings, b.Width/2))
}
