package main

// This file is the flags --rules and --goal.

import (
	"io"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

// A rulesFile is the one that --rules names.
type rulesFile struct {
	name    string
	builtIn rules.Registry          // the rule sets besides its own
	pipes   map[string]*source.File // those of its files that can be read only once
	watched []string                // the others
}

func (a *app) addRulesFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.Var(parsedFlag{"FILE", func(name string) error {
		a.rulesFile = &rulesFile{name: name, builtIn: a.registry, pipes: map[string]*source.File{}}
		return nil
	}}, "rules", a.say(derive.Say("use the rules in this file, in place of --lang", "usa las reglas de este archivo, en lugar de --lang")))
	flags.StringVar(&a.goal, "goal", "", a.say(derive.Say("the `NAME` of a rules file's goal (default: its first)", "el objetivo `NAME` de un archivo de reglas (por defecto: el primero)")))
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		if a.rulesFile != nil && a.language != "" {
			return usageError(cmd, derive.Say("--rules takes the place of --lang, so give only one of them", "--rules reemplaza a --lang, así que indica solo uno de los dos"))
		}
		warnings, err := a.loadRules()
		if err != nil {
			return err
		}
		return a.text.Diagnostics(a.stderr, warnings)
	}
}

// loadRules reads the rules file anew, if there is one, and makes its rule set the language.
func (a *app) loadRules() (warnings []derive.Diagnostic, err error) {
	if a.rulesFile == nil {
		return nil, nil
	}
	a.rulesFile.watched = nil
	file, err := a.readRules(a.rulesFile.name)
	if err != nil {
		return nil, err
	}
	registry, warnings, err := a.rulesFile.builtIn.WithFile(file, a.readRules)
	if err == nil {
		a.registry, a.language = registry, registry[0].Name
	}
	return warnings, err
}

func (a *app) readRules(name string) (*source.File, error) {
	if file := a.rulesFile.pipes[name]; file != nil {
		return file, nil
	}
	in := a.named(name)
	file, err := in.decode()
	switch {
	case err != nil:
		return nil, engine.About(in.name, err)
	case in.isRegular():
		a.rulesFile.watched = append(a.rulesFile.watched, name)
	default:
		a.rulesFile.pipes[name] = file
	}
	return file, nil
}

// sourceFormat is the one in which `derivo rules` prints a rules file as it is.
const sourceFormat engine.Format = "source"

func (a *app) printRulesFile(cmd *cobra.Command, asksForAPart bool) error {
	if asksForAPart {
		return usageError(cmd, derive.Say("--format source prints a whole file, and takes no rule, --for or --compact", "--format source imprime un archivo completo, y no lleva reglas, --for ni --compact"))
	}
	var names []string
	for _, set := range a.ruleSets() {
		if set.Calculus != nil && set.Name == a.language {
			_, err := io.WriteString(a.stdout, set.Calculus.Source().Text())
			return err
		}
	}
	for _, set := range a.registry {
		if set.Load != nil {
			names = append(names, set.Name)
		}
	}
	return derive.Say("--format source needs --lang with a system that is a rules file: {0}", "--format source necesita --lang con un sistema que sea un archivo de reglas: {0}", derive.Names(names))
}
