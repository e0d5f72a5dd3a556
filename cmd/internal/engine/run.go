package engine

// This file runs a program.

import (
	"strings"

	"derivo/derive"
	"derivo/rules"
)

// Run runs a call on a checked program. If its language has no interpreter, the error names those of the registry that have.
func Run(registry rules.Registry, d *derive.Derivation, call derive.Call) (*derive.Run, error) {
	if d.RuleSet.Run == nil {
		return nil, CannotRun(registry, d.RuleSet)
	}
	return d.RuleSet.Run(d, call)
}

// ErrBareRun is the error of a run with a context.
var ErrBareRun error = derive.Say("a bare phrase cannot be run, since its context has no values", "una frase suelta no se puede ejecutar, porque su contexto no tiene valores")

// ParseSetting reads NAME=VALUE into the settings of a call.
func ParseSetting(text string, settings map[string]string) error {
	name, value, isPair := strings.Cut(text, "=")
	if !isPair || name == "" {
		return derive.Say("it takes a name and a value, as in N=5", "lleva un nombre y un valor, como N=5")
	}
	settings[name] = value
	return nil
}

// CannotRun returns the error for a rule set with no interpreter.
func CannotRun(registry rules.Registry, set *derive.RuleSet) error {
	var names []string
	for _, other := range registry {
		if other.Run != nil {
			names = append(names, other.Name)
		}
	}
	return derive.Say("programs in {0} cannot be run; those that can are in: {1}", "los programas en {0} no se pueden ejecutar; sí los que están en: {1}", derive.Verbatim(set.Name), derive.Names(names))
}
