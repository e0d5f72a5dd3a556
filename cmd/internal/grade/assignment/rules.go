package assignment

// This file keeps the rules file of an assignment, with those that it extends.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

// UseRules makes a rules file the assignment's language, unless its name is "". It keeps the text of each
// file that it reads, so that a worker needs none of them.
func (a *Assignment) UseRules(name string, read func(name string) (string, error)) error {
	if a.Rules = name; name == "" {
		return nil
	}
	registry, warnings, err := a.load(nil, func(name string) (text string, err error) {
		a.Texts[name], err = read(name)
		return a.Texts[name], err
	})
	if err == nil {
		a.Language, a.warnings = registry[0].Name, warnings
	}
	return err
}

// Warnings returns what looks amiss in the rules file.
func (a *Assignment) Warnings() []derive.Diagnostic { return a.warnings }

// Registry returns some rule sets with that of the rules file first, if there is one.
func (a *Assignment) Registry(others rules.Registry) (rules.Registry, error) {
	if a.Rules == "" {
		return others, nil
	}
	registry, _, err := a.load(others, func(name string) (string, error) { return a.Texts[name], nil })
	return registry, err
}

func (a *Assignment) load(others rules.Registry, read func(name string) (string, error)) (rules.Registry, []derive.Diagnostic, error) {
	open := func(name string) (*source.File, error) {
		text, err := read(name)
		return source.New(name, text), err
	}
	file, err := open(a.Rules)
	if err != nil {
		return nil, nil, err
	}
	return others.WithFile(file, open)
}
