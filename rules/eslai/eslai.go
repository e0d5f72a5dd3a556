// Package eslai provides the Lisp-like language with Hindley–Milner inference that was
// designed at the Escuela Superior Latinoamericana de Informática.
package eslai

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/check"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
)

// ESLAI returns the rule set "eslai", which finds each function's most general type.
func ESLAI() *derive.RuleSet { return with(nil) }

func with(entries given.Entries) *derive.RuleSet {
	set := &derive.RuleSet{
		Name: "eslai",
		Title: derive.Say("The functional language of Sylvia Daiqui, Verónica Gaspes, Delia Ebsker and Carolina Lavatelli (ESLAI, 1988)",
			"El lenguaje funcional de Sylvia Daiqui, Verónica Gaspes, Delia Ebsker y Carolina Lavatelli (ESLAI, 1988)"),
		Endings:     []string{".eslai"},
		Families:    calculus.Families(),
		Rules:       calculus.Rules(),
		Examples:    examples(),
		Recognizes:  limit.Recognizer(syntax.Recognizes),
		Lexemes:     syntax.Lexemes,
		Typings:     check.Typings,
		With:        given.With(entries, check.Given, with),
		Definitions: check.Definitions(entries),
		Require:     given.Require(with, entries, check.Required),
		Assume:      given.Assume(with, entries),
		Outline:     check.Outline,
		Derive:      limit.Guard(func(file *source.File) *derive.Node { return check.Program(file, entries) }),
	}
	return bare.Offer(set, "x : number, f : ((list $a) > $a)", check.InContext(entries))
}
