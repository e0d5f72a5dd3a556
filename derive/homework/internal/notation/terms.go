package notation

// This file has small questions about terms and nodes, and spells a judgment from its parts.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
)

// HasUnknown reports whether any part of a term is [derive.Unknown].
func HasUnknown(t *derive.Term) bool {
	return t.IsUnknown() || slices.ContainsFunc(t.Args(), HasUnknown)
}

// WithArg returns a term with another argument at an index.
func WithArg(t *derive.Term, index int, arg *derive.Term) *derive.Term {
	at := -1
	return t.Map(func(old *derive.Term) *derive.Term {
		if at++; at == index {
			return arg
		}
		return old
	})
}

// Converted returns the premise whose type a node converts, or nil if the node is no conversion.
func Converted(n *derive.Node) *derive.Node {
	if len(n.Premises) == 0 || n.Rule.Conversion == derive.NoConversion {
		return nil
	}
	return n.Premises[0]
}

// Blanked returns a judgment of the same form that has nothing for a reader to take from it.
func Blanked(judgment *derive.Term) *derive.Term {
	return judgment.Map(func(*derive.Term) *derive.Term { return nothing })
}

// Hole is a term that is spelt as [words.Hole].
var Hole = markerForm.Atom(words.Hole)

// Spell returns a judgment as it is typed, given the text for each of its arguments.
func Spell(judgment *derive.Term, textOf func(arg int) string) string {
	markers := marked(judgment.Form(), len(judgment.Args()))
	if output := IndexOf(judgment, derive.Output); output >= 0 && judgment.Arg(output) == judgment.Part(derive.Given) {
		markers = WithArg(markers, output, markers.Part(derive.Given))
	}
	var text strings.Builder
	for _, token := range (&derive.Printer{SubjectWidth: derive.Unlimited}).Print(markers, derive.Unlimited) {
		if index, isHole := markerIndex(token.Text); isHole {
			text.WriteString(textOf(index))
		} else {
			text.WriteString(words.InASCII(token.Text))
		}
		if index, isHole := markerIndex(token.Subscript); isHole {
			text.WriteString("_" + textOf(index))
		}
	}
	return text.String()
}

// showsSubject is false of a judgment whose notation always has "..." for its subject.
func showsSubject(judgment *derive.Term, subject int) bool {
	isShown := false
	Spell(judgment, func(arg int) string {
		isShown = isShown || arg == subject
		return ""
	})
	return isShown
}
