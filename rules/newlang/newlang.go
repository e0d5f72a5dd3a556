// Package newlang provides the type system of NewLang, the language of the course Compilatori
// at the Università di Salerno in 2022/23.
package newlang

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/check"
	"derivo/rules/newlang/internal/syntax"
)

// NewLang returns the rule set "newlang": the rules of Dario Mazza and Nicolò Delogu.
func NewLang() *derive.RuleSet { return with(nil) }

func with(entries given.Entries) *derive.RuleSet {
	set := &derive.RuleSet{
		Name: "newlang",
		Title: derive.Say("NewLang, by the rules of Dario Mazza and Nicolò Delogu (Università di Salerno, 2022/23)",
			"NewLang, según las reglas de Dario Mazza y Nicolò Delogu (Università di Salerno, 2022/23)"),
		Endings:     []string{".nl"},
		Families:    calculus.Families(),
		Rules:       calculus.Rules(),
		Examples:    examples(),
		Recognizes:  limit.Recognizer(syntax.Recognizes),
		Lexemes:     syntax.Lexemes,
		With:        given.With(entries, check.Given, with),
		Definitions: check.Definitions(entries),
		Require:     given.Require(with, entries, check.Required),
		Assume:      given.Assume(with, entries),
		Outline:     check.Outline,
		Derive:      limit.Guard(func(file *source.File) *derive.Node { return check.Program(file, entries) }),
	}
	return bare.Offer(set, "x : integer, def f(integer a | out float b) : void", check.InContext(entries))
}
