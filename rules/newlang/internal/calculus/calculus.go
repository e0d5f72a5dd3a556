// Package calculus is the type system of NewLang as data: its judgments, its rules, and the
// tables and functions that their side conditions mention.
//
// The rules are those of Dario Mazza and Nicolò Delogu ("Regole di inferenza"). This package
// must not import the checker: the verifier is only a second opinion if no side condition can
// call the first.
package calculus

import "derivo/derive"

// Families returns the groups of rules.
func Families() []derive.FamilyTitle {
	return []derive.FamilyTitle{
		{Family: "D", Title: derive.Say("The program and its declarations", "El programa y sus declaraciones")},
		{Family: "S", Title: derive.Say("Statements", "Sentencias")},
		{Family: "E", Title: derive.Say("Expressions", "Expresiones")},
	}
}

// Rules returns every rule, from the largest phrases to the smallest.
func Rules() []*derive.Rule {
	return []*derive.Rule{
		DProgram, DStart, DFun, Locals.Var, Locals.Init, Locals.Infer, Globals.Var, Globals.Init, Globals.Infer,
		SBody, SAssign, SCall, SRead, SWrite, SIf, SIfElse, SWhile, SFor, SReturn, SReturnVoid,
		EId, EInteger, EFloat, EString, ETrue, EFalse, EChar, ECall, EUnary, EBinary,
	}
}
