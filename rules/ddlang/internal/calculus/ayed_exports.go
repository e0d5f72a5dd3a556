package calculus

// This file says that what an `implement` offers must make sense outside it.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

// KeepsArities is a condition of M-Implement.
var KeepsArities = &derive.Condition{
	Statement: derive.Formula("arities({0}) ⊆ {1}", members, pi),
	Needs: derive.Say("each type that it offers to take as many arguments outside it as inside",
		"que cada tipo que ofrece lleve tantos argumentos fuera como dentro"),
	Holds: func(b *derive.Bindings) bool {
		return !slices.ContainsFunc(b.Get(members).Args(), func(member *derive.Term) bool {
			return InnerOnlyType(contextOf(b), b.Get(piAfter).Context(), member) != nil
		})
	},
	Routine: true,
}

// InnerOnlyType returns the first named type, in what a member of an `implement` shows to the
// outside, whose number of arguments is right inside and wrong outside. If there is none, it returns nil.
func InnerOnlyType(outer, inner *derive.Context, member *derive.Term) *derive.Term {
	shown := member.Arg(0)
	switch member.Form() {
	case syntax.Method:
	case syntax.FunHeader, syntax.ProcHeader:
		shown = member
	default:
		if declared := Lookup(outer, Types, shown); declared == nil || declared.Arg(0).Span() != shown.Span() {
			return nil
		}
		shown = member
	}
	return innerOnlyIn(outer, inner, shown)
}

func innerOnlyIn(outer, inner *derive.Context, phrase *derive.Term) *derive.Term {
	var found *derive.Term
	phrase.Walk(func(t *derive.Term) bool {
		if found == nil && t.Is(syntax.Named) && !Annotate(inner, t).IsUnknown() && Annotate(outer, t).IsUnknown() && Lookup(outer, Types, t.Arg(0)) != nil {
			found = t
		}
		return found == nil
	})
	return found
}
