package layout

// This file divides a derivation into sections, and numbers the figures.

import (
	"iter"
	"strconv"

	"derivo/derive"
)

// A builder makes the steps of one document.
type builder struct {
	Page
	printer  *derive.Printer
	contexts *contextNames
	phrases  *phraseNames // nil if long phrases are cut short
	labels   map[*derive.Rule][]derive.Token
	numbered int
	// brief shows one step only: its premises bare, and of its side conditions the unmet ones.
	brief bool
	// outline leaves the steps unwrapped, with one above it to a row.
	outline bool
}

func newBuilder(page Page, view *derive.View) *builder {
	const leastSubject = 24 // spaces
	b := &builder{Page: page, contexts: &contextNames{}, labels: map[*derive.Rule][]derive.Token{}}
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
//
// Sections are made as they are asked for, since a layout is several times the size of its tree.
func (p Page) Fit(view *derive.View) iter.Seq[Section] {
	return func(yield func(Section) bool) { newBuilder(p, view).sections(view, yield) }
}

// Outline is like [Page.Fit] for a view that indents premises under their conclusion. Each
// step has one line, not yet wrapped, and no geometry. Deep subtrees are split off.
func (p Page) Outline(view *derive.View) iter.Seq[Section] {
	return func(yield func(Section) bool) {
		b := newBuilder(p, view)
		b.outline = true
		b.sections(view, yield)
	}
}

// FitStep lays out the one step that a diagnostic is about.
func (p Page) FitStep(diagnostic derive.Diagnostic) *Step {
	view := diagnostic.Step()
	p.NamesPhrases = false // there is nowhere to define them
	b := newBuilder(p, view)
	b.brief = true
	return b.step(view, 0)
}

func hasParts(view *derive.View) bool {
	return view.Node.Conclusion.Level() == derive.Program && len(view.Premises) > 0
}

func (b *builder) sections(view *derive.View, yield func(Section) bool) {
	if !hasParts(view) {
		yield(b.onlySection(view))
		return
	}
	var held Section // until it is known that the next does not join it
	root := b.parts(view, func(next Section) bool {
		if held.absorb(next) {
			return true
		}
		done := held
		held = next
		return done.Node == nil || yield(done)
	})
	if root != nil && yield(held) {
		yield(b.section(view, root))
	}
}

// parts yields the sections for the premises of a program or a block. It returns the figure
// that joins them, or nil if it was stopped.
func (b *builder) parts(view *derive.View, yield func(Section) bool) *Figure {
	citations := make([]*Step, len(view.Premises))
	for i, part := range view.Premises {
		var figure *Figure
		if !hasParts(part) {
			figure = &Figure{Root: b.step(part, 0)}
		} else if figure = b.parts(part, yield); figure == nil {
			return nil
		}
		figure.Name = b.nextName()
		if !yield(b.section(part, figure)) {
			return nil
		}
		citations[i] = b.citation(figure.Root, figure.Name)
	}
	return &Figure{Root: b.inference(view, citations)}
}

// absorb takes in the next section if that only takes this one's list a step further.
func (s *Section) absorb(next Section) bool {
	if s.Node == nil || next.Node.Conclusion.Level() == derive.Declaration || next.Node.Continuation() != s.Node {
		return false
	}
	s.Node, s.Status = next.Node, max(s.Status, next.Status)
	s.Figures, s.Definitions = append(s.Figures, next.Figures...), append(s.Definitions, next.Definitions...)
	return true
}

func (b *builder) onlySection(view *derive.View) Section {
	section := b.section(view, &Figure{Root: b.step(view, 0)})
	section.IsAlone = true
	return section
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
	section.Definitions = b.definitions(view)
	return section
}

// definitions returns those that a part of the view needs and that have not been given.
func (b *builder) definitions(view *derive.View) (lines []Line) {
	width, definitions := longestFormula*b.Width, b.contexts.define(view, b.Entries)
	if b.phrases != nil {
		width, definitions = derive.Unlimited, append(definitions, b.phrases.takeDefinitions()...)
	}
	for _, definition := range definitions {
		lines = append(lines, Line{Tokens: b.printer.Print(definition, width)})
	}
	return lines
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
