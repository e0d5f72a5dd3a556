// Package ddlang provides the type system of ΔΔLang, the teaching language of Algoritmos y
// Estructuras de Datos II at FaMAF, Universidad Nacional de Córdoba.
package ddlang

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/check"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/limit"
)

// DD returns the rule set "dd": the rules that Matias Gobbi published in 2020.
func DD() *derive.RuleSet {
	return &derive.RuleSet{
		Name: "dd",
		Title: derive.Say("ΔΔLang, by the rules of Matias Gobbi (FaMAF, Universidad Nacional de Córdoba, 2020)",
			"ΔΔLang, según las reglas de Matias Gobbi (FaMAF, Universidad Nacional de Córdoba, 2020)"),
		Endings:    []string{".dd"},
		Families:   calculus.Families(),
		Rules:      calculus.Rules(),
		Examples:   examples(),
		Recognizes: syntax.Recognizes,
		Lexemes:    syntax.Lexemes,
		Derive:     limit.Guard(check.Program),
	}
}
