package rules

// This file chooses among rule sets, by a name or by a file.

import (
	"path/filepath"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile"
	"derivo/rules/systems"
)

// A Registry is the rule sets to choose among. Where two fit in the same way, the earlier one is
// chosen. To add one to those that are built in, write append(BuiltIn(), set).
type Registry []*derive.RuleSet

// Lookup returns the rule set of that name, in any case. The error, a [derive.Message], lists
// those that there are.
func (r Registry) Lookup(name string) (*derive.RuleSet, error) {
	for _, set := range r {
		if strings.EqualFold(set.Name, name) {
			return set.Whole(), nil
		}
	}
	return nil, derive.Say("there is no language `{0}`; the languages are: {1}", "no existe el lenguaje `{0}`; los lenguajes son: {1}",
		derive.Verbatim(name), r.names())
}

// Detect returns the rule set for a file, by the ending of its name or else by its content.
// The error is a [derive.Message].
func (r Registry) Detect(file *source.File) (*derive.RuleSet, error) {
	ending := strings.ToLower(filepath.Ext(file.Name()))
	for _, set := range r {
		if slices.Contains(set.Endings, ending) {
			return set.Whole(), nil
		}
	}
	for _, set := range r {
		if set.Recognizes != nil && set.Recognizes(file) {
			return set, nil
		}
	}
	if strings.TrimSpace(file.Text()) == "" {
		return nil, derive.Say("the file is empty", "el archivo está vacío")
	}
	return nil, derive.Say("cannot tell which language this is; name one with --lang: {0}",
		"no se reconoce el lenguaje; indica uno con --lang: {0}", r.names())
}

// WithFile returns the registry with the rule set of a rules file first, and what looks amiss in that file.
// It may extend a built-in system, or a file that read gives by its path from the folder of the first.
// The error is [derive.Mistakes].
func (r Registry) WithFile(file *source.File, read func(path string) (*source.File, error)) (Registry, []derive.Diagnostic, error) {
	set, warnings, err := rulefile.Loader{System: systems.Source, File: func(from *source.File, path string) (*source.File, error) {
		if path = filepath.FromSlash(path); !filepath.IsAbs(path) {
			path = filepath.Join(filepath.Dir(from.Name()), path)
		}
		return read(path)
	}}.Load(file)
	if err != nil {
		return nil, nil, err
	}
	return append(Registry{set}, r...), warnings, nil
}

func (r Registry) names() derive.Verbatim {
	var names []string
	for _, set := range r {
		names = append(names, set.Name)
	}
	return derive.Names(names)
}
