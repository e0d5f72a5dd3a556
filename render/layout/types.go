package layout

// This file names long and repeated types τ₁, τ₂ …, and other results R₁, R₂ ….
//
// Terms that read alike are put in one class, and each class counts how often it is shown. Going
// from the largest types to their parts, one that is worth a name is written once, in its
// definition, so it adds only one to the count of each part. Going back from the parts, a type gets
// its name if it is still long when those have theirs.

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strconv"

	"derivo/derive"
)

// The zero typeNames names nothing.
type typeNames struct {
	forms   map[*derive.Form]bool // that some judgment's result has, which is how a type is known
	isType  map[*derive.Form]bool // those of them that are not only values or other results
	classOf map[*derive.Term]*typeClass
	byShape map[typeShape]*typeClass
	classes []*typeClass // each after its parts
	named   int
}

// A typeClass is all the terms that read alike.
type typeClass struct {
	index   int
	example *derive.Term
	parts   []*typeClass
	uses    int
	name    *derive.Term // nil if it is written out
}

type typeShape struct {
	form  *derive.Form
	text  string
	parts string // the indices of their classes
}

// isWorthAName takes the width of a type in characters, and how often it is shown.
func isWorthAName(width, uses int) bool {
	return width >= shortestNamed && uses >= 4 || width >= 20 && uses >= 2 || width >= 40
}

// shortestNamed is the width of "int -> int".
const shortestNamed = 10

func nameTypes(view *derive.View, contexts *contextNames, book *derive.Textbook, glossary *glossary) *typeNames {
	t := &typeNames{forms: map[*derive.Form]bool{}, isType: map[*derive.Form]bool{}, classOf: map[*derive.Term]*typeClass{}, byShape: map[typeShape]*typeClass{}}
	for each := range view.All() {
		if result := each.Node.Type(); len(result.Args()) > 0 {
			t.forms[result.Form()], t.isType[result.Form()] = true, t.isType[result.Form()] || each.Node.Conclusion.GivesType()
		}
	}
	if len(t.forms) == 0 {
		return t
	}
	counted := map[*derive.ShownContext]bool{nil: true}
	for each := range view.All() {
		for _, judgment := range [...]*derive.Term{each.Node.Conclusion, cmp.Or(each.Needed, derive.Unknown)} {
			subject := judgment.Part(derive.Subject)
			for _, arg := range judgment.Args() {
				if arg != subject {
					t.count(arg)
				}
				if arg.Context() == nil {
					continue
				}
				if context := contexts.Find(arg.Context()); !counted[context] {
					counted[context] = true
					t.count(entryList.New(context.Added...))
				}
			}
		}
	}
	candidates := t.candidates(t.characterPrinter(book))
	printer := t.characterPrinter(book)
	for _, class := range slices.Backward(candidates) {
		if meaning := t.writtenOut(class.example); printer.Width(meaning) >= shortestNamed {
			letter := "R"
			if t.named++; t.isType[class.example.Form()] {
				letter = "τ"
			}
			class.name = glossary.add(derive.Token{Kind: derive.Metavariable, Text: letter, Subscript: strconv.Itoa(t.named)}, meaning)
		}
	}
	return t
}

// count notes a use of each outermost type in a term.
func (t *typeNames) count(term *derive.Term) {
	if len(term.Args()) > 0 && t.forms[term.Form()] {
		t.class(term).uses++
		return
	}
	for _, part := range term.Args() {
		t.count(part)
	}
}

// candidates returns the classes that are worth a name, each before its parts.
func (t *typeNames) candidates(printer *derive.Printer) (classes []*typeClass) {
	const mostCounted = 1000 // shared parts can double the count at each level
	for _, class := range slices.Backward(t.classes) {
		written := class.uses
		if t.forms[class.example.Form()] && isWorthAName(printer.Width(class.example), class.uses) {
			classes, written = append(classes, class), 1
		}
		for _, part := range class.parts {
			part.uses = min(part.uses+written, mostCounted)
		}
	}
	return classes
}

func (t *typeNames) class(term *derive.Term) *typeClass {
	if variable, isShown := term.Variable(); isShown {
		term = variable
	}
	if class, known := t.classOf[term]; known {
		return class
	}
	const usualParts = 4 // these need no allocation
	parts, indices := make([]*typeClass, 0, usualParts), make([]byte, 0, 2*usualParts)
	for _, arg := range term.Args() {
		parts = append(parts, t.class(arg))
		indices = binary.AppendVarint(indices, int64(parts[len(parts)-1].index))
	}
	shape := typeShape{term.Form(), term.Text(), string(indices)}
	class := t.byShape[shape]
	if class == nil {
		class = &typeClass{index: len(t.classes), example: term, parts: slices.Clone(parts)}
		t.byShape[shape], t.classes = class, append(t.classes, class)
	}
	if len(parts) > 0 {
		t.classOf[term] = class
	}
	return class
}

// standIn returns the name of a type that has one, and otherwise the term.
func (t *typeNames) standIn(term *derive.Term) *derive.Term {
	if t.named == 0 || len(term.Args()) == 0 || !t.forms[term.Form()] {
		return term
	}
	if name := t.class(term).name; name != nil {
		return name
	}
	return term
}

// writtenOut returns a copy of a type that no name stands in for, though one may for its parts.
func (t *typeNames) writtenOut(term *derive.Term) *derive.Term {
	if !t.forms[term.Form()] {
		return term
	}
	class, copied := *t.class(term), term.At(term.Span())
	class.name, t.classOf[copied] = nil, &class
	return copied
}

// characterPrinter measures in characters, so that every medium gets the same names.
func (t *typeNames) characterPrinter(book *derive.Textbook) *derive.Printer {
	const farPastAnyLimit = 100
	return &derive.Printer{Brief: true, Textbook: book, StandIn: t.standIn, NameContext: Letter, MaxWidth: farPastAnyLimit}
}
