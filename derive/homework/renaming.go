package homework

import (
	"maps"
	"slices"

	"derivo/derive"
)

// A renaming takes written type variables to the checker's, one to one, as each first meets
// one. Steps are valid under any such renaming, and under this one the goal can be recognised.
type renaming map[string]*derive.Term

func (names renaming) apply(t, hint *derive.Term) *derive.Term {
	form := t.Form()
	if !form.IsTypeVariable() {
		arg := -1
		return t.Map(func(part *derive.Term) *derive.Term { arg++; return names.apply(part, hint.Arg(arg)) })
	}
	name := wordsOf(typedWhole(t)).name()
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
