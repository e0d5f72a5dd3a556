package layout

// This file divides a derivation into sections.

import (
	"iter"
	"slices"

	"derivo/derive"
)

// Fit lays a view out as inference bars. A program of several declarations gets a section for
// each, and a last one for the rule that joins them. So does each block of notes.
//
// Sections are made as they are asked for, since a layout is several times the size of its tree.
func (p Page) Fit(view *derive.View) iter.Seq[Section] { return p.sections(view, fitted) }

// Uncut is like [Page.Fit] for a medium that can scroll. Each section is one figure, however wide,
// and has no name: the rule for the program shows its premises folded. The page's width only says how
// long a line may be.
func (p Page) Uncut(view *derive.View) iter.Seq[Section] { return p.sections(view, uncut) }

// Whole is like [Page.Uncut], but keeps all of a view in one figure.
func (p Page) Whole(view *derive.View) *Figure {
	b := newBuilder(p, view, uncut)
	return b.section(b.draft(view), view).Figures[0]
}

// Outline is like [Page.Fit] for a view that indents premises under their conclusion. Each
// step has one line, not yet wrapped, and no geometry. Deep subtrees are split off.
func (p Page) Outline(view *derive.View) iter.Seq[Section] { return p.sections(view, outlined) }

func (p Page) sections(view *derive.View, style style) iter.Seq[Section] {
	return func(yield func(Section) bool) {
		b := newBuilder(p, view, style)
		if root := b.afterParts(view, yield); root != nil {
			section := b.section(root, view)
			section.IsAlone = !hasParts(view)
			yield(section)
		}
	}
}

// hasParts reports whether the premises of a view get sections. One declaration alone does not,
// since the rule for its program would then be a figure of a single bar.
func hasParts(view *derive.View) bool {
	if view.Node.Conclusion.Level() != derive.Program {
		return false
	}
	count := 0
	for _, premise := range view.Premises {
		if isProgramOrDeclaration := premise.Node.Conclusion.Level() >= derive.Declaration; isProgramOrDeclaration {
			count++
		}
	}
	return count > 1 || slices.ContainsFunc(view.Premises, hasParts)
}

// afterParts yields the sections for the premises of a view, if it has parts. It returns the draft
// of what is left, or nil if it was stopped.
func (b *builder) afterParts(view *derive.View, yield func(Section) bool) *draft {
	if !hasParts(view) {
		return b.draft(view)
	}
	var references []*draft
	for _, part := range shownPremises(view) {
		root := b.afterParts(part, yield)
		if root == nil {
			return nil
		}
		if b.style != uncut {
			root.name = b.nextName()
		}
		if !yield(b.section(root, part)) {
			return nil
		}
		references = append(references, b.reference(root))
	}
	return b.concluding(view, references)
}

// reference returns what stands for the root of another section. It holds on to nothing of that
// section's layout.
func (b *builder) reference(root *draft) *draft {
	reference := &draft{node: root.node, wordings: root.wordings, gist: root.gist, isBlocked: root.isBlocked, name: root.name}
	if root.node == nil {
		return reference
	}
	reference.wordings = slices.Concat(root.wordings, b.byName(root))
	if b.style == uncut {
		reference.label = b.foldedLabel(root.node)
	}
	return reference
}

func (b *builder) section(root *draft, view *derive.View) Section {
	section := Section{Node: view.Node, Status: view.Node.OwnStatus(), Figures: b.figures(root)}
	if root.isBlocked {
		section.Status = max(section.Status, derive.Blocked)
	}
	for _, figure := range section.Figures {
		figure.noteFailures(figure.Root)
		figure.Definitions = b.definitionsFor(figure.Root)
		section.Definitions = append(section.Definitions, figure.Definitions...)
	}
	return section
}

// noteFailures adds those at and above a step.
func (f *Figure) noteFailures(s *Step) {
	for _, row := range s.Rows {
		for _, above := range row {
			f.noteFailures(above)
		}
	}
	if s.Applied != nil {
		for _, failure := range s.Applied.Failures {
			if s.Applied.Rule == derive.Untried {
				continue // its label says all that a note would
			}
			f.Failures = append(f.Failures, derive.Diagnostic{Failure: failure, Node: s.Applied})
		}
	}
}
