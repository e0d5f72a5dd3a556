// Package eslai provides the Lisp-like language with Hindley–Milner inference that was
// designed at the Escuela Superior Latinoamericana de Informática.
package eslai

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/check"
	"derivo/rules/eslai/internal/lisp"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
)

// ESLAI returns the rule set "eslai", which finds each function's most general type.
func ESLAI() *derive.RuleSet { return with(nil, nil) }

// assuming returns the rule set for entries that may be signatures alone, with no definitions to translate.
func assuming(entries given.Entries) *derive.RuleSet { return with(entries, nil) }

// with returns the rule set that has some entries given, by the files whose trees are listed.
func with(entries given.Entries, trees []*derive.Node) *derive.RuleSet {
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
		With:        withMore(entries, trees),
		Definitions: check.Definitions(entries),
		Require:     given.Require(assuming, entries, check.Required),
		Assume:      given.Assume(assuming, entries),
		Outline:     check.Outline,
		Lisp:        func(d *derive.Derivation) (string, error) { return lisp.Translate(d, trees) },
		Derive:      limit.Guard(func(file *source.File) *derive.Node { return check.Program(file, entries) }),
	}
	return bare.Offer(set, "x : number, f : ((list $a) > $a)", check.InContext(entries))
}

// withMore makes a rule set's With. It keeps the tree of each file, since the entries lack a function
// that a later file hides, and a translation needs that one for its earlier callers.
func withMore(entries given.Entries, earlier []*derive.Node) func(...*source.File) (*derive.RuleSet, error) {
	return func(files ...*source.File) (*derive.RuleSet, error) {
		trees := slices.Clone(earlier)
		read := func(file *source.File, before given.Entries) (*derive.Node, given.Entries) {
			root, after := check.Given(file, before)
			trees = append(trees, root)
			return root, after
		}
		return given.With(entries, read, func(all given.Entries) *derive.RuleSet { return with(all, trees) })(files...)
	}
}
