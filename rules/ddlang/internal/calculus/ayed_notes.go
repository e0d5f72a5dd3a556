package calculus

// This file says what the blocks of some notes see of each other.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

// Blocks is the list of the programs in some notes.
var Blocks = derive.NewListForm(derive.ListNotation{Separator: " | "})

// AsSeenFromOutside returns a context with the declarations of another text added. An
// `implement` that ends that text goes on, since its operations are often written apart.
func AsSeenFromOutside(context *derive.Context, declarations []*derive.Term) *derive.Context {
	context = withScriptVariables(Collect(context, declarations), declarations)
	return CollectTypes(context, continued(context, declarations))
}

// continued returns the representation of the last `implement`, unless it makes no sense outside.
func continued(outer *derive.Context, declarations []*derive.Term) []*derive.Term {
	if len(declarations) == 0 || !declarations[len(declarations)-1].Is(syntax.Implement) {
		return nil
	}
	module := declarations[len(declarations)-1]
	inner := CollectTypes(outer, module.Arg(2).Args())
	return slices.DeleteFunc(slices.Clone(module.Arg(2).Args()), func(member *derive.Term) bool {
		return !derive.Fits(member.Arg(0), module.Arg(0)) || innerOnlyIn(outer, inner, member) != nil
	})
}

// AroundBlocks returns the context of each block: the later blocks, the nearest on top, and
// on top of those the earlier ones, again the nearest on top.
func AroundBlocks(context *derive.Context, blocks []*derive.Term) []*derive.Context {
	context = beforeBlocks(context, blocks)
	contexts := make([]*derive.Context, len(blocks))
	for i, block := range blocks {
		contexts[i], context = context, AsSeenFromOutside(context, block.Args())
	}
	return contexts
}

// beforeBlocks returns a context with the declarations of all the blocks, the first on top. The
// types that each mentions are those that it sees in its own place.
func beforeBlocks(context *derive.Context, blocks []*derive.Term) *derive.Context {
	var all, allTypes []*derive.Term
	for _, block := range blocks {
		all, allTypes = append(all, block.Args()...), append(allTypes, typesAmong(context, block.Args())...)
	}
	type place struct {
		types *derive.Context // as the block sees them
		added []*derive.Term
	}
	places, before := make([]place, len(blocks)), CollectTypes(context, all)
	for i, block := range blocks {
		types := CollectTypes(before, block.Args())
		after := CollectTypes(types, continued(types, block.Args()))
		places[i], before = place{types, after.EntriesSince(before)}, after
	}
	for i, block := range slices.Backward(blocks) {
		for _, entry := range places[i].added {
			if !entry.Is(Given) {
				context = addType(context, entry)
			}
		}
		context = collectMethods(context, places[i].types, block.Args())
	}
	return withGivenBounds(context, allTypes)
}

var notes = overM.Each(Blocks, overM.At(derive.Var("P")))

// MNotes is the root of the derivation of notes.
var MNotes = &derive.Rule{
	Name:     "M-Notes",
	Title:    derive.Say("Programs inside notes", "Programas dentro de apuntes"),
	Premises: []derive.Premise{{Judgment: ProgramOK.New(overM.At(pi), notes.Arg(1)), For: overM}},
	Conditions: side.Conditions(&derive.Condition{
		Statement: derive.Formula("{0} = {1}, around({2})", overM.At(pi), pi, notes.Arg(1)),
		Needs:     derive.Say("each block to see the declarations of the others", "que cada bloque vea las declaraciones de los demás"),
		Holds: func(b *derive.Bindings) bool {
			blocks, given := b.Get(notes).Args(), b.All(overM, overM.At(pi))
			if contextOf(b) == nil || len(blocks) != len(given) {
				return false
			}
			// Each is compared with what the one before gives, with which it shares nearly all.
			due := beforeBlocks(contextOf(b), blocks)
			for i, context := range given {
				if context.Context() == nil || !derive.Fits(due.Term(), context) {
					return false
				}
				due = AsSeenFromOutside(context.Context(), blocks[i].Args())
			}
			return true
		},
		Routine: true,
	}),
	Conclusion: ProgramOK.New(pi, notes),
	Explanation: derive.Say(
		"Each block is a program that sees the declarations of the other blocks: the nearest earlier one first, and then the nearest later one. So a block may declare a name again.",
		"Cada bloque es un programa que ve las declaraciones de los demás: primero las del anterior más cercano, y después las del posterior más cercano. Por eso un bloque puede volver a declarar un nombre."),
}
