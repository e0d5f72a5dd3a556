package calculus

// This file lets a script go on with the variables of one that is given, or is in an earlier block of notes.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

// leftByScript is the entry for such a variable. It has a name space of its own, so that no method sees it.
var leftByScript = derive.NewForm("script var {0} : {1}")

// withScriptVariables adds those of the scripts among some declarations.
func withScriptVariables(context *derive.Context, declarations []*derive.Term) *derive.Context {
	for _, script := range ofForm(declarations, syntax.Script) {
		for _, variables := range script.Arg(0).Arg(0).Args() {
			for _, name := range variables.Arg(0).Args() {
				context = context.Extend(leftByScript.NewAt(variables.Span(), name, Annotate(context, variables.Arg(1))))
			}
		}
	}
	return context
}

// Resume returns a context with those variables of other scripts that a phrase uses and does not declare.
func Resume(context *derive.Context, phrase *derive.Term) *derive.Context {
	isOwn := map[string]bool{}
	if phrase.Is(syntax.Block) {
		for _, variables := range phrase.Arg(0).Args() {
			VisitNames(variables.Arg(0), func(name *derive.Term) { isOwn[name.Text()] = true })
		}
	}
	VisitNames(phrase, func(name *derive.Term) {
		if left := Lookup(context, scriptVariables, name); left != nil && !isOwn[name.Text()] {
			context = Declare(context, Assumed.NewAt(left.Span(), left.Arg(0), asSeen(context, left.Arg(1))))
		}
	})
	return context
}

// ScriptVariablesOf returns the test for the names of the variables that scripts have left in a context.
func ScriptVariablesOf(context *derive.Context) func(name string) bool {
	return func(name string) bool { return context.Lookup(derive.Key{Space: scriptVariables, Name: name}) != nil }
}
