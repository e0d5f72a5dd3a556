// Package systems has the built-in rule sets that are written as rules files.
package systems

import (
	"embed"
	"slices"
	"strings"
	"sync"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile"
)

//go:embed *.rules
var files embed.FS

// names are those of the files, and also their endings.
var names = []string{"stlc", "sub", "systemf", "miniml", "while", "logic"}

// All returns the systems with only their names and endings, so that a file is read only if it is used.
// [derive.RuleSet.Whole] gives the rest.
func All() []*derive.RuleSet {
	sets := make([]*derive.RuleSet, len(names))
	for i, name := range names {
		sets[i] = &derive.RuleSet{Name: name, Endings: []string{"." + name}, Load: sync.OnceValue(func() *derive.RuleSet { return load(name) })}
	}
	return sets
}

func load(name string) *derive.RuleSet {
	file, err := Source(name)
	var set *derive.RuleSet
	if err == nil {
		set, _, err = rulefile.Loader{System: Source}.Load(file)
	}
	if err != nil {
		panic(err) // a test loads each of them
	}
	return set
}

// Source returns the rules file of a system. The error is a [derive.Message].
func Source(name string) (*source.File, error) {
	if name = strings.ToLower(name); !slices.Contains(names, name) {
		return nil, derive.Say("there is no built-in rules file `{0}`; those are {1}, and any other file goes in quotes",
			"no hay un archivo de reglas incluido `{0}`; los que hay son {1}, y cualquier otro va entre comillas", derive.Verbatim(name), derive.Names(names))
	}
	text, err := files.ReadFile(name + ".rules")
	return source.New(name+".rules", string(text)), err
}
