// Package rulefile makes a rule set of a rules file. docs/rules-files.md describes the format.
//
// A file goes through four stages, each in a package under internal:
//
//	outline  divides its text into declarations, and merges it with the file that it extends
//	grammar  reads and writes phrases in its notation
//	system   makes its rules, and checks them
//	search   finds the derivation of a program
package rulefile

import (
	"context"
	"path"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/mistake"
	"derivo/rules/rulefile/internal/outline"
	"derivo/rules/rulefile/internal/search"
	"derivo/rules/rulefile/internal/system"
)

// The limits on a file. docs/rules-files.md states them.
const (
	mostBytes = 256 << 10
	mostBases = 16
)

// A Loader says how to find what a rules file extends. With the zero Loader, it can extend nothing.
type Loader struct {
	// System returns the rules file of the system with a name.
	System func(name string) (*source.File, error)
	// File returns the file that another names by a path.
	File func(from *source.File, path string) (*source.File, error)
}

// Load returns the rule set of a file, and what looks amiss in it. The error is [derive.Mistakes].
func (l Loader) Load(file *source.File) (set *derive.RuleSet, warnings []derive.Diagnostic, err error) {
	var mistakes mistake.List
	var sys *system.System
	whole := l.read(file, nil, &mistakes)
	if mistakes.Errors() == 0 {
		sys = system.New(whole, &mistakes)
	}
	if sys == nil {
		return nil, nil, derive.Mistakes(mistakes.All())
	}
	sys.IsPreempted = func(rule *system.Rule, inputs []*derive.Term) (bool, bool) {
		return search.IsPreempted(sys, rule, inputs)
	}
	return (&calculus{System: sys, file: whole}).ruleSet(), mistakes.All(), nil
}

// read takes the files that extend this one.
func (l Loader) read(file *source.File, heirs []*source.File, mistakes *mistake.List) *outline.File {
	if len(file.Text()) > mostBytes {
		mistakes.Error(file.Span(0, 0), derive.Say("the file passes the limit on the size of a rules file, which is {0} KiB", "el archivo supera el límite de tamaño de un archivo de reglas, que es de {0} KiB", derive.Number(mostBytes>>10)))
		return nil
	}
	own, base := outline.Read(file, mistakes), &outline.File{}
	if mistakes.Errors() > 0 {
		return nil
	}
	if !own.Extends.IsZero() {
		extended, err := l.extended(own)
		isSame := func(heir *source.File) bool { return heir.Text() == extended.Text() }
		switch heirs = append(heirs, file); {
		case err != nil:
			mistakes.Error(own.Extends, derive.MessageOf(err))
		case slices.ContainsFunc(heirs, isSame):
			mistakes.Error(own.Extends, derive.Say("the file extends itself", "el archivo se extiende a sí mismo"))
		case len(heirs) > mostBases:
			mistakes.Error(own.Extends, derive.Say("this passes the limit on files that extend each other, which is {0}", "esto supera el límite de archivos que se extienden unos a otros, que es de {0}", derive.Number(mostBases)))
		default:
			base = l.read(extended, heirs, mistakes)
		}
	}
	if mistakes.Errors() > 0 {
		return nil
	}
	return own.Over(base, mistakes)
}

func (l Loader) extended(file *outline.File) (*source.File, error) {
	switch name := file.Extends.Text(); {
	case outline.Unquoted(name) != name || strings.ContainsAny(name, `./\`):
		if l.File != nil {
			return l.File(file.Source, outline.Unquoted(name))
		}
	case l.System != nil:
		return l.System(name)
	}
	return nil, derive.Say("`{0}` cannot be read from here", "no se puede leer `{0}` desde aquí", mistake.Text(file.Extends))
}

func (c *calculus) ruleSet() *derive.RuleSet {
	file := c.file
	set := &derive.RuleSet{
		Name: file.Name.Text(), Title: file.Title, Endings: file.Endings, Rules: c.Sheet(), Families: c.families(),
		Lexemes: c.Lexemes, Typings: c.typings, DeriveContext: c.derive, Calculus: c, Definitions: definitions, Require: c.require, InContext: c.inContext,
		Derive: func(program *source.File) (*derive.Node, error) { return c.derive(context.Background(), program) },
	}
	if set.Title.IsZero() {
		set.Title = derive.Say("The rules of {0}", "Las reglas de {0}", derive.Verbatim(set.Name))
	}
	for _, example := range file.Examples {
		if path.Ext(example.Name) == "" && len(file.Endings) > 0 {
			example.Name += file.Endings[0]
		}
		set.Examples = append(set.Examples, example)
	}
	return set
}

// families takes the title of each from the heading over its first rule.
func (c *calculus) families() (families []derive.FamilyTitle) {
	for _, rule := range c.Rules {
		family := rule.Shown.Family()
		isListed := slices.ContainsFunc(families, func(known derive.FamilyTitle) bool { return known.Family == family })
		if isListed || family == "" || string(family) == rule.Shown.Name {
			continue
		}
		title := rule.Written.Heading
		if title.IsZero() {
			title = derive.Say("Rules", "Reglas")
		}
		families = append(families, derive.FamilyTitle{Family: family, Title: title})
	}
	return families
}
