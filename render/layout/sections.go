package layout

// This file divides a derivation into sections, and numbers the figures.

import (
	"strconv"

	"derivo/derive"
)

// A builder makes the steps of one document.
type builder struct {
	Page
	printer  *derive.Printer
	contexts *contextNames
	phrases  *phraseNames // nil if long phrases are cut short
	numbered int
	// brief shows one step only: its premises bare, and of its side conditions the unmet ones.
	brief bool
	// outline leaves the steps unwrapped, with one above it to a row.
	outline bool
	// whole is for an outline from which nothing is split off.
	whole bool
}

func newBuilder(page Page, view *derive.View) *builder {
	const leastSubject = 24 // spaces
	b := &builder{Page: page, contexts: &contextNames{}}
	if view != nil {
		b.contexts = nameContexts(view)
	}
	b.printer = &derive.Printer{
		Measure:      page.Measure,
		NameContext:  b.contexts.name,
		MaxWidth:     longestFormula * page.Width,
		SubjectWidth: max(page.Width/2, leastSubject*page.em()),
	}
	if page.NamesPhrases {
		b.phrases = newPhraseNames(b.printer, b.printer.SubjectWidth)
		b.printer.SubjectWidth, b.printer.MaxWidth = 0, 0
	}
	return b
}

// Fit lays a view out as inference bars. A whole program gets a section for each
// declaration, and a last one for the rule that joins them. So does each block of notes.
func (p Page) Fit(view *derive.View) []Section { return newBuilder(p, view).sections(view) }

// Outline is like [Page.Fit] for a view that indents premises under their conclusion. Each
// step has one line, not yet wrapped, and no geometry. Deep subtrees are split off.
func (p Page) Outline(view *derive.View) []Section {
	b := newBuilder(p, view)
	b.outline = true
	return b.sections(view)
}

// Whole is like [Page.Outline], but gives one figure with nothing split off.
func (p Page) Whole(view *derive.View) Section {
	b := newBuilder(p, view)
	b.outline, b.whole, b.OneRow = true, true, true
	return b.section(view, &Figure{Root: b.step(view, 0)})
}

// FitStep lays out the one step that a diagnostic is about.
func (p Page) FitStep(diagnostic derive.Diagnostic) *Step {
	view := diagnostic.Step()
	p.NamesPhrases = false // there is nowhere to define them
	b := newBuilder(p, view)
	b.brief = true
	return b.step(view, 0)
}

func (b *builder) sections(view *derive.View) []Section {
	if view.Node.Conclusion.Level() != derive.Program || len(view.Premises) == 0 {
		return []Section{b.section(view, &Figure{Root: b.step(view, 0)})}
	}
	sections, root := b.parts(view)
	return append(sections, b.section(view, root))
}

// parts returns the sections for the premises of a program or a block, and the figure that joins them.
func (b *builder) parts(view *derive.View) (sections []Section, root *Figure) {
	citations := make([]*Step, len(view.Premises))
	for i, part := range view.Premises {
		var figure *Figure
		if part.Node.Conclusion.Level() == derive.Program && len(part.Premises) > 0 {
			var inner []Section
			inner, figure = b.parts(part)
			sections = append(sections, inner...)
		} else {
			figure = &Figure{Root: b.step(part, 0)}
		}
		figure.Name = b.nextName()
		sections = joined(sections, b.section(part, figure))
		citations[i] = b.citation(figure.Root, figure.Name)
	}
	return sections, &Figure{Root: b.inference(view, citations)}
}

// joined adds a section, unless it only takes the list of the one before a step further.
func joined(sections []Section, next Section) []Section {
	if len(sections) == 0 || next.Node.Conclusion.Level() == derive.Declaration || next.Node.Continuation() != sections[len(sections)-1].Node {
		return append(sections, next)
	}
	last := &sections[len(sections)-1]
	last.Node, last.Status = next.Node, max(last.Status, next.Status)
	last.Figures, last.Definitions = append(last.Figures, next.Figures...), append(last.Definitions, next.Definitions...)
	return sections
}

func (b *builder) section(view *derive.View, root *Figure) Section {
	section := Section{Node: view.Node, Status: view.Node.OwnStatus()}
	for pending := []*Figure{root}; len(pending) > 0; {
		figure := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		section.Figures = append(section.Figures, figure)
		cited := figure.survey(figure.Root, nil)
		for i := range cited {
			pending = append(pending, cited[len(cited)-1-i])
		}
	}
	for _, figure := range section.Figures[1:] {
		figure.Name = b.nextName()
	}
	for _, figure := range section.Figures {
		b.fillCitations(figure.Root)
	}
	width, definitions := longestFormula*b.Width, b.contexts.define(view, b.Entries)
	if b.phrases != nil {
		width, definitions = derive.Unlimited, append(definitions, b.phrases.takeDefinitions()...)
	}
	for _, definition := range definitions {
		section.Definitions = append(section.Definitions, Line{Tokens: b.printer.Print(definition, width)})
	}
	return section
}

// survey notes the failures at and above a step, and appends the figures that it cites.
func (f *Figure) survey(s *Step, cited []*Figure) []*Figure {
	for _, row := range s.Rows {
		for _, above := range row {
			cited = f.survey(above, cited)
		}
	}
	if s.Applied != nil {
		for _, failure := range s.Applied.Failures {
			f.Failures = append(f.Failures, derive.Diagnostic{Failure: failure, Node: s.Applied})
		}
	}
	if s.Cites != nil {
		cited = append(cited, s.Cites)
	}
	return cited
}

func (b *builder) nextName() derive.Token {
	b.numbered++
	return figureName(strconv.Itoa(b.numbered))
}

func figureName(number string) derive.Token {
	return derive.Token{Kind: derive.Metavariable, Text: "𝒟", Subscript: number}
}

// IsFigureName reports whether a token is the name of a figure, and not that of a context.
func IsFigureName(token derive.Token) bool { return token == figureName(token.Subscript) }

// fillCitations puts in the names of the figures, which were not known while fitting.
func (b *builder) fillCitations(s *Step) {
	for _, row := range s.Rows {
		for _, above := range row {
			b.fillCitations(above)
		}
	}
	if s.Cites != nil {
		s.Lines[0].Tokens[0] = s.Cites.Name
	}
	b.arrange(s)
}
