package layout

// This file shows a tree at a moment of its building, with each line in the room that it has at every
// other moment, so that nothing moves as the tree grows.

import (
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
	return append(tokens, slices.Repeat([]derive.Token{space}, max(0, room-b.widthOf(tokens))/b.unit)...)
}

// conclusion returns a wording of a node's judgment as a step with nothing above it.
func (b *builder) conclusion(w *wording, node *derive.Node) *Step {
	hidesType := b.Stage != nil && node != nil && w.judgment != nil && b.Stage.IsWaiting(node) && ShowsType(node) && !node.Conclusion.IsEquation()
	if hidesType {
		return &Step{Lines: []Line{{Tokens: b.staged.Print(w.judgment.WithSubject(w.subject).WithResult(derive.Elided), w.width)}}, Box: w.box()}
	}
	return b.written(w)
}
