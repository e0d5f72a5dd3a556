package given

// This file helps a language to outline its definitions for a grader.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/parse"
)

// Names is a set of names.
type Names map[string]bool

// NamesIn returns the text of each atom of a form within some terms.
func NamesIn(form *derive.Form, terms ...*derive.Term) Names {
	names := Names{}
	for _, term := range terms {
		term.Walk(func(t *derive.Term) bool {
			if t.Is(form) {
				names[t.Text()] = true
			}
			return true
		})
	}
	return names
}

// BoundIn returns the names that a term declares for itself. They are the atoms of the form name
// in argument 0 of any of the binders.
func BoundIn(term *derive.Term, name *derive.Form, binders ...*derive.Form) Names {
	var declared []*derive.Term
	term.Walk(func(t *derive.Term) bool {
		if slices.ContainsFunc(binders, t.Is) {
			declared = append(declared, t.Arg(0))
		}
		return true
	})
	return NamesIn(name, declared...)
}

// AreAllAbsentFrom reports whether the set has some names, and others has none of them.
func (n Names) AreAllAbsentFrom(others Names) bool {
	for name := range n {
		if others[name] {
			return false
		}
	}
	return len(n) > 0
}

// UseOf returns the use of a name that stands for an entry of a context. The entry is nil if there is none.
func UseOf(name, entry *derive.Term) derive.Use {
	if entry == nil {
		return derive.Use{Name: name}
	}
	return derive.Use{Name: name, Declared: entry.Arg(0).Span()}
}

// IsComplete reports whether no part of a signature is unknown or unreadable.
func IsComplete(signature *derive.Term) bool {
	isComplete := true
	signature.Walk(func(t *derive.Term) bool {
		isComplete = isComplete && !t.IsUnknown() && !t.Is(parse.Gap)
		return isComplete
	})
	return isComplete
}

// ContextOf returns the context in which a definition was checked, or nil.
func ContextOf(d derive.Definition) *derive.Context {
	if contexts := d.Node.Conclusion.Contexts(); len(contexts) > 0 {
		return contexts[0]
	}
	return nil
}
