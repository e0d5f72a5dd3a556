// Package eopl provides the checked language of Essentials of Programming Languages, by
// Friedman, Wand and Haynes, as Universidad del Valle teaches it.
package eopl

import (
	"derivo/derive"
	"derivo/rules/eopl/internal/calculus"
	"derivo/rules/eopl/internal/check"
	"derivo/rules/eopl/internal/syntax"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
)

// EOPL returns the rule set "eopl": annotated procedures, and inference for each `?`.
func EOPL() *derive.RuleSet {
	set := &derive.RuleSet{
		Name: "eopl",
		Title: derive.Say("The checked language of EOPL, by the rules of Carlos Andrés Delgado and Carlos Alberto Ramírez (Universidad del Valle, 2021)",
			"El lenguaje con tipos de EOPL, según las reglas de Carlos Andrés Delgado y Carlos Alberto Ramírez (Universidad del Valle, 2021)"),
		Endings:     []string{".eopl"},
		Families:    calculus.Families(),
		Rules:       calculus.Rules(),
		Examples:    examples(),
		Recognizes:  limit.Recognizer(syntax.Recognizes),
		Lexemes:     syntax.Lexemes,
		Typings:     check.Typings,
		Definitions: check.Definitions,
		Require:     given.Require(func(given.Entries) *derive.RuleSet { return EOPL() }, nil, check.Required),
		Derive:      limit.Guard(check.Program),
	}
	return bare.Offer(set, "x : int, f : (int * bool -> int)", check.InContext)
}
