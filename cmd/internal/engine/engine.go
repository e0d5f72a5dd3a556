// Package engine is the one way from a program's bytes to its derivation, and from a derivation to
// an export. The command and the grader both use it.
//
// It opens no file and starts no process, so it also builds for WebAssembly. Whoever calls it
// reads the input, and runs pdflatex or Graphviz where a format needs one.
package engine

import (
	"path/filepath"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

// Options say by which rules a program is checked.
type Options struct {
	Registry rules.Registry
	// Language names a rule set of the registry. If it is "", the file's ending or content decides.
	Language string
	// Goal names one of those of a rules file. If it is "", that is the first.
	Goal string
	// Given returns the files whose declarations are taken as given, and is nil if there are none.
	// It is a function so that they are read anew for each check, and only if the rule set can use them.
	Given func() ([]*source.File, error)
	// Context, unless it is nil, lists the entries of a context. The input is then a bare phrase to judge in it.
	Context *string
}

// Check decodes a program and derives it. A rejected program has a derivation too, so an error
// means that it could not be checked. [About] words that error for a user.
func (o Options) Check(name string, data []byte) (*derive.Derivation, error) {
	file, err := source.Decode(name, data)
	if err != nil {
		return nil, err
	}
	return o.CheckFile(file)
}

// CheckFile is [Options.Check] for a text that is already decoded.
func (o Options) CheckFile(file *source.File) (*derive.Derivation, error) {
	set, err := o.ruleSetFor(file)
	if err != nil {
		return nil, err
	}
	return set.Check(file)
}

// ruleSetFor returns the rule set with all that the options add to it. The context comes last, since it may use what is given.
func (o Options) ruleSetFor(file *source.File) (*derive.RuleSet, error) {
	set, err := o.Choose(file)
	if err == nil {
		set, err = o.WithGiven(set)
	}
	switch {
	case err != nil || o.Context == nil:
		return set, err
	case file.IsNotes():
		return nil, derive.Say("a context is for a bare phrase, and these are notes; put the phrase in a file of its own",
			"un contexto es para una frase suelta, y esto son apuntes; pon la frase en un archivo propio")
	case set.InContext == nil:
		return nil, derive.Say("the {0} rules read only whole programs, so they take no context", "las reglas {0} solo leen programas completos, así que no llevan contexto", derive.Verbatim(set.Name))
	}
	return set.InContext(source.New("<context>", *o.Context))
}

// Choose is the first step of a check. It returns the rule set for a file, with nothing given yet.
func (o Options) Choose(file *source.File) (set *derive.RuleSet, err error) {
	if o.Language == "" {
		set, err = o.Registry.Detect(file)
	} else {
		set, err = o.Registry.Lookup(o.Language)
	}
	if err != nil {
		return nil, err
	}
	// A rule set that can find programs in notes lists the endings of notes among its own.
	hasOwnEnding := slices.Contains(set.Endings, strings.ToLower(filepath.Ext(file.Name())))
	if file.IsNotes() && !hasOwnEnding {
		return nil, derive.Say("the {0} rules do not read notes; put the program in a file of its own",
			"las reglas {0} no leen apuntes; pon el programa en un archivo propio", derive.Verbatim(set.Name))
	}
	return o.WithGoal(set)
}

// WithGoal returns the rule set that asks the question which the options name.
func (o Options) WithGoal(set *derive.RuleSet) (*derive.RuleSet, error) {
	switch {
	case o.Goal == "":
		return set, nil
	case set.Calculus == nil:
		return nil, derive.Say("{0} has no goals to choose among: only a rules file has", "{0} no tiene objetivos entre los que elegir: solo los tiene un archivo de reglas", derive.Verbatim(set.Name))
	}
	return set.Calculus.WithGoal(o.Goal)
}

// WithGiven is the second step of a check. It returns the rule set with the given declarations in
// it, or a [NoDeclarationsError] if the language has no declarations.
func (o Options) WithGiven(set *derive.RuleSet) (*derive.RuleSet, error) {
	if o.Given == nil {
		return set, nil
	}
	if set.With == nil {
		return nil, NoDeclarationsError{Language: set.Name}
	}
	files, err := o.Given()
	if err != nil {
		return nil, err
	}
	if set, err = set.With(files...); err != nil {
		return nil, InGiven(err)
	}
	return set, nil
}
