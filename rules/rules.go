// Package rules is the registry of the built-in rule sets.
package rules

import (
	"path/filepath"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/cpp"
	"derivo/rules/ddlang"
	"derivo/rules/eopl"
	"derivo/rules/eslai"
	"derivo/rules/newlang"
)

// All returns the built-in rule sets, in the order in which [Detect] tries them.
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

// Lookup returns the rule set of that name. The error, a [derive.Message], lists those that there are.
func Lookup(name string) (*derive.RuleSet, error) {
	for _, set := range All() {
		if strings.EqualFold(set.Name, name) {
			return set, nil
		}
	}
	return nil, derive.Say("there is no language `{0}`; the languages are: {1}", "no existe el lenguaje `{0}`; los lenguajes son: {1}",
		derive.Verbatim(name), names())
}

// Detect returns the rule set for a file, by the ending of its name or else by its content.
// The error is a [derive.Message].
func Detect(file *source.File) (*derive.RuleSet, error) {
	sets, ending := All(), strings.ToLower(filepath.Ext(file.Name()))
	for _, set := range sets {
		if slices.Contains(set.Endings, ending) {
			return set, nil
		}
	}
	for _, set := range sets {
		if set.Recognizes != nil && set.Recognizes(file) {
			return set, nil
		}
	}
	if strings.TrimSpace(file.Text()) == "" {
		return nil, derive.Say("the file is empty", "el archivo está vacío")
	}
	return nil, derive.Say("cannot tell which language this is; name one with --lang: {0}",
		"no se reconoce el lenguaje; indica uno con --lang: {0}", names())
}

func names() derive.Verbatim {
	var names []string
	for _, set := range All() {
		names = append(names, set.Name)
	}
	return derive.Names(names)
}
