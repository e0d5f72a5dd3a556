package notation

import (
	"maps"
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
)

// A renaming lets a student call type variables anything. When a written variable is first met, it is
// given the name that the checker has in the same place, if no other has taken that name. Renaming one to
// one makes no step valid or invalid, and it lets the student's goal be compared with the checker's.
type renaming map[string]*derive.Term

func (names renaming) apply(t, hint *derive.Term) *derive.Term {
	form := t.Form()
	if !form.IsTypeVariable() {
		arg := -1
		return t.Map(func(part *derive.Term) *derive.Term { arg++; return names.apply(part, hint.Arg(arg)) })
	}
	name := words.Of(words.TypedTerm(t)).Name()
	if names[name] == nil {
		isTaken := slices.ContainsFunc(slices.Collect(maps.Values(names)), func(other *derive.Term) bool { return other.Text() == hint.Text() })
		text := markerStart + name // no checker's
		if hint.Is(form) && !isTaken {
			text = hint.Text()
		}
		names[name] = form.Atom(text).ShownAs(form.Atom(t.Text()))
	}
	return names[name]
}
