package layout

// This file gives a judgment its wordings, of which a figure takes the longest that it has room for.

import (
	"slices"

	"derivo/derive"
)

// A wording is one way to write a judgment. Most are never chosen, so it is printed on demand.
type wording struct {
	judgment *derive.Term
	subject  *derive.Term // in place of its own
	line     Line         // once it is printed
	wrapped  []Line       // if it is too wide for one line
	width    int
}

func (w *wording) box() Box { return textBox(w.width, max(1, len(w.wrapped))) }

// wordings returns the wordings of a judgment from the longest, none wider than room, and its barest subject.
func (b *builder) wordings(judgment *derive.Term, gists []gist, room int) (wordings []wording, barest measured) {
	judgment = b.contexts.inJudgment(judgment)
	// Where a type is what is judged, its name would hide what the rule takes apart.
	barest = b.measured(b.types.writtenOut(judgment.Part(derive.Subject)))
	const mostWordings = 5 // these need no allocation
	subjects := append(make([]measured, 0, mostWordings), barest)
	if barest.width > b.worthAbridging && len(gists) > 0 {
		subjects, barest = b.appendAbridged(subjects, barest, gists)
	}
	shortest := subjects[len(subjects)-1]
	around, limit := b.printer.Width(judgment.WithSubject(shortest.Term))-shortest.width, b.subjectLimit(judgment)
	subjects = slices.DeleteFunc(subjects, func(subject measured) bool { return subject.width > limit || around+subject.width > room })
	if len(subjects) > 0 {
		wordings = make([]wording, len(subjects))
		for i, subject := range subjects {
			wordings[i] = wording{judgment: judgment, subject: subject.Term, width: around + subject.width}
		}
		return wordings, barest
	}
	if b.phrases != nil && barest.width > limit {
		barest = b.measured(b.phrases.fitting(barest.Term))
	}
	width := longestFormula * b.Width
	if judgment.Level() >= derive.Declaration && b.phrases == nil {
		width = max(room, b.printer.SubjectWidth) // it has no result to lose, so one line will do
	}
	only := b.fixed(Line{Tokens: b.print(judgment.WithSubject(barest.Term), width)}, room)
	only.judgment, only.subject = judgment, barest.Term
	return []wording{only}, barest
}

// subjectLimit lets the head of a declaration, which says the most, take more than other phrases.
func (b *builder) subjectLimit(judgment *derive.Term) int {
	if judgment.Level() >= derive.Declaration {
		return b.Width
	}
	return b.printer.SubjectWidth
}

// unmet marks the wordings of a judgment that a rule needs and does not get.
func (b *builder) unmet(judgment *derive.Term, gists []gist, room int) []wording {
	wordings, _ := b.wordings(judgment, gists, room-b.widthOf(failed(Line{}).Tokens))
	for i := range wordings {
		wordings[i] = b.fixed(failed(b.line(&wordings[i])), room)
	}
	return wordings
}

// fixed returns the wording that is a given line.
func (b *builder) fixed(line Line, room int) wording {
	w := wording{line: line, width: b.widthOf(line.Tokens)}
	if w.width > room && b.style != outlined {
		w.wrapped = b.wrap(line, room)
		w.width = b.text(w.wrapped...).Width
	}
	return w
}

func (b *builder) wrap(line Line, width int) []Line {
	const hang = 2
	return b.Wrap(line, width, hang)
}

// line returns a wording before it is wrapped.
func (b *builder) line(w *wording) Line {
	if w.line.Tokens == nil {
		w.line.Tokens = b.print(w.judgment.WithSubject(w.subject), derive.Unlimited)
	}
	return w.line
}

// written returns a wording as a step with nothing above it.
func (b *builder) written(w *wording) *Step {
	if w.wrapped != nil {
		return &Step{Lines: w.wrapped, Box: w.box()}
	}
	return &Step{Lines: []Line{b.line(w)}, Box: w.box()}
}

// within returns the longest of some wordings that fits in a width, or else the shortest.
func within(wordings []wording, width int) *wording {
	for i := range wordings {
		if wordings[i].width <= width {
			return &wordings[i]
		}
	}
	return &wordings[len(wordings)-1]
}
