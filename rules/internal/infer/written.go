package infer

// This file is about the variables that the context of a bare phrase names.

import (
	"maps"

	"derivo/derive"
	"derivo/rules/internal/equation"
)

// Written returns a type with a variable of the same name for each atom of a form. It must come
// before any [Inference.Fresh], so that those names are the ones that last.
func (in *Inference) Written(typ *derive.Term, form *derive.Form) *derive.Term {
	if !typ.Is(form) {
		return typ.Map(func(part *derive.Term) *derive.Term { return in.Written(part, form) })
	}
	if !in.IsWritten(typ.Text()) {
		in.written[typ.Text()] = in.add(typ.Text())
	}
	return in.written[typ.Text()]
}

// IsWritten reports whether [Inference.Written] has made a variable of that name.
func (in *Inference) IsWritten(name string) bool { return in.written[name] != nil }

// Typings returns the type of an expression, with name(0), name(1) … for its variables in order of
// appearance. Those that its context has keep their names.
func Typings(root *derive.Node, name func(int) string) []derive.Typing {
	names := map[string]*derive.Term{}
	for _, entry := range root.Conclusion.Arg(0).Context().EntriesSince(nil) {
		for _, variable := range equation.Variables(entry.Arg(1)) {
			names[variable.Text()] = variable
		}
	}
	kept, next := maps.Clone(names), 0
	for _, variable := range equation.Variables(root.Type()) {
		for ; names[variable.Text()] == nil; next++ {
			if kept[name(next)] == nil {
				names[variable.Text()] = equation.Variable.Atom(name(next))
			}
		}
	}
	return []derive.Typing{{Type: equation.Substitute(root.Type(), equation.Variable, names)}}
}
