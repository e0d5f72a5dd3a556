package layout

// This file shows a tree at a moment of its building, with each line in the room that it has at every
// other moment, so that nothing moves as the tree grows.

import (
	"cmp"
	"slices"

	"derivo/derive"
)

// A Stage is a moment in the building of a tree. Types then get no names, which would hide how they change.
type Stage struct {
	// IsOpen says which type variables have no value yet.
	IsOpen func(variable *derive.Term) bool
	// IsWaiting says which nodes are begun and not finished. They do not show their type.
	IsWaiting func(*derive.Node) bool
}

// widestAtAnyStage returns the variable that a type was, if that is the wider of the two. Any compound
// type is taken to be wider than a variable.
func (b *builder) widestAtAnyStage(t *derive.Term) *derive.Term {
	variable, _ := t.Variable()
	if variable == nil || len(t.Args()) > 0 {
		return t
	}
	final := derive.Printer{Measure: b.Measure, Textbook: b.Textbook}
	if final.Width(variable) > final.Width(t) {
		return variable
	}
	return t
}

// print returns the tokens to show for a term, no wider than width.
func (b *builder) print(t *derive.Term, width int) []derive.Token {
	tokens := b.printer.Print(t, width)
	if b.Stage == nil {
		return tokens
	}
	room := b.widthOf(tokens)
	tokens = b.staged.Print(t, room)
	spare := max(0, room-b.widthOf(tokens))
	return slices.Concat(tokens, slices.Repeat([]derive.Token{space}, spare/b.unit), slices.Repeat([]derive.Token{Hair}, spare%b.unit))
}

// Hair makes up what is less than a space, so that a line measures exactly alike at every stage. A page
// whose spaces are wider than its unit must measure it as one unit. It shows nothing.
var Hair = derive.Token{Kind: derive.Symbol, Text: "\u200b"}

// conclusion returns a wording of a node's judgment as a step with nothing above it.
func (b *builder) conclusion(w *wording, node *derive.Node) *Step {
	s := b.written(w)
	isWaiting := b.Stage != nil && node != nil && b.Stage.IsWaiting(node)
	if !isWaiting && !b.Unfinished || node == nil || w.judgment == nil || !ShowsType(node) || node.Conclusion.IsEquation() {
		return s
	}
	room := w.width
	if b.Unfinished {
		room += 2 * b.ellipsis // which may be wider than what it stands for, and must not cost a part of the phrase
	}
	lines := b.wrap(Line{Tokens: cmp.Or(b.staged, b.printer).Print(w.judgment.WithSubject(w.subject).WithResults(derive.Elided), len(s.Lines)*room)}, room)
	lines = append(lines, make([]Line, len(s.Lines))...)[:len(s.Lines)]
	if s.Unfinished = lines; isWaiting {
		s.Lines = lines
	}
	return s
}
