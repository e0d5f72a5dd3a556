// Package cpp provides two type systems for the fragment of C++ in Aarne Ranta's
// "Implementing Programming Languages".
package cpp

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/cpp/internal/calculus"
	"derivo/rules/cpp/internal/check"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
)

const exampleContext = "x : int, double f(int, bool)"

// CPP returns the rule set "cpp": the rules that Universidad ORT Uruguay published in 2020.
func CPP() *derive.RuleSet { return cppWith(nil) }

func cppWith(entries given.Entries) *derive.RuleSet {
	system, other := calculus.CPP.With(entries), calculus.CMM.With(entries)
	set := &derive.RuleSet{
		Name: "cpp",
		Title: derive.Say("CPP, by the rules of Universidad ORT Uruguay (2020), after Aarne Ranta",
			"CPP, según las reglas de la Universidad ORT Uruguay (2020), basadas en Aarne Ranta"),
		Endings:     []string{".cc", ".cpp"},
		Families:    calculus.Families(),
		Rules:       system.Rules(),
		Examples:    cppExamples(),
		Recognizes:  limit.Recognizer(func(file *source.File) bool { return systemOf(file) == calculus.CPP }),
		Lexemes:     calculus.CPP.Grammar.Lexemes,
		With:        given.With(entries, check.Given(calculus.CPP), cppWith),
		Definitions: check.Definitions(system),
		Require:     given.Require(cppWith, entries, check.Required(calculus.CPP)),
		Assume:      given.Assume(cppWith, entries),
		Outline:     check.Outline,
		Derive:      limit.Guard(func(file *source.File) *derive.Node { return checkCPP(system, other, file) }),
	}
	return bare.Offer(set, exampleContext, check.InContext(system))
}

// CMM returns the rule set "cmm": the language as the course at Chalmers has it.
func CMM() *derive.RuleSet { return cmmWith(nil) }

func cmmWith(entries given.Entries) *derive.RuleSet {
	system := calculus.CMM.With(entries)
	set := &derive.RuleSet{
		Name: "cmm",
		Title: derive.Say("C--, as in Programming Language Technology (Chalmers, 2024), after Aarne Ranta",
			"C--, como en Programming Language Technology (Chalmers, 2024), basado en Aarne Ranta"),
		Endings:     []string{".cmm"},
		Families:    calculus.Families(),
		Rules:       system.Rules(),
		Examples:    cmmExamples(),
		Recognizes:  limit.Recognizer(func(file *source.File) bool { return systemOf(file) == calculus.CMM }),
		Lexemes:     calculus.CMM.Grammar.Lexemes,
		With:        given.With(entries, check.Given(calculus.CMM), cmmWith),
		Definitions: check.Definitions(system),
		Require:     given.Require(cmmWith, entries, check.Required(calculus.CMM)),
		Assume:      given.Assume(cmmWith, entries),
		Outline:     check.Outline,
		Derive:      limit.Guard(func(file *source.File) *derive.Node { return check.Program(system, file) }),
	}
	return bare.Offer(set, exampleContext, check.InContext(system))
}

// systemOf returns the system that a text looks written for, or nil.
func systemOf(file *source.File) *calculus.System {
	switch isProgram, usesBuiltins := syntax.Recognizes(file, blame.Visible(calculus.CMM.SigEmpty.Builtins, calculus.Names)); {
	case !isProgram:
		return nil
	case usesBuiltins:
		return calculus.CMM
	}
	return calculus.CPP
}

// checkCPP also says if the file is right as cmm, since both courses name their files .cc.
func checkCPP(cpp, cmm *calculus.System, file *source.File) *derive.Node {
	root := check.Program(cpp, file)
	if root.Status == derive.Holds || check.Program(cmm, file).Status != derive.Holds {
		return root
	}
	first := root.Errors()[0]
	hint := derive.Say("the cmm rules accept this file: try `--lang cmm`.", "las reglas cmm aceptan este archivo: prueba con `--lang cmm`.")
	if !first.Hint.IsZero() {
		hint = derive.Say("{0} The cmm rules accept this file: try `--lang cmm`.", "{0} Las reglas cmm aceptan este archivo: prueba con `--lang cmm`.", first.Hint)
	}
	first.Hint = hint
	return root
}
