// Package rules lists the built-in rule sets, and finds the rule set for a name or a file.
package rules

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/cpp"
	"derivo/rules/ddlang"
	"derivo/rules/eopl"
	"derivo/rules/eslai"
	"derivo/rules/newlang"
	"derivo/rules/systems"
)

// All returns the built-in rule sets that are written in Go, in the order in which [Detect] tries them.
func All() []*derive.RuleSet {
	return []*derive.RuleSet{
		ddlang.DD(),
		ddlang.Ayed(),
		cpp.CPP(),
		cpp.CMM(),
		eslai.ESLAI(),
		eopl.EOPL(),
		newlang.NewLang(),
	}
}

// BuiltIn returns [All], and then the systems that are written as rules files. Those are read when they are first chosen.
func BuiltIn() Registry { return append(All(), systems.All()...) }

// Lookup is [Registry.Lookup] among the built-in rule sets.
func Lookup(name string) (*derive.RuleSet, error) { return BuiltIn().Lookup(name) }

// Detect is [Registry.Detect] among the built-in rule sets.
func Detect(file *source.File) (*derive.RuleSet, error) { return BuiltIn().Detect(file) }
