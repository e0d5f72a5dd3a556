package main

// This file is the flag --with.

import (
	"os"
	"sync"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/load"
	"derivo/derive"
	"derivo/derive/source"
)

func (a *app) addGivenFlag(cmd *cobra.Command) {
	cmd.Flags().Var(parsedFlag{"FILE", func(name string) error {
		in := a.named(name)
		if !in.isRegular() {
			in.read = sync.OnceValues(in.read) // each check needs it, and a pipe can be read only once
		}
		a.given = append(a.given, in)
		return nil
	}}, "with", a.say(derive.Say("take this file's declarations as given (repeatable)", "toma como dadas las declaraciones del archivo (repetible)")))
}

func (in input) isRegular() bool {
	info, err := os.Stat(in.name)
	return in.isFile && err == nil && info.Mode().IsRegular()
}

// withGiven reads the given files anew, since they may have been saved since the last check.
func (a *app) withGiven(set *derive.RuleSet) (*derive.RuleSet, error) {
	if a.given == nil {
		return set, nil
	}
	if set.With == nil {
		return nil, derive.Say("--with does not apply to {0}, which has no declarations to take as given",
			"--with no se aplica a {0}, que no tiene declaraciones que tomar como dadas", derive.Verbatim(set.Name))
	}
	files, err := a.givenFiles()
	if err != nil {
		return nil, err
	}
	if set, err = set.With(files...); err != nil {
		return nil, load.InGiven(err)
	}
	return set, nil
}

func (a *app) givenFiles() (files []*source.File, err error) {
	files = make([]*source.File, len(a.given))
	for i, in := range a.given {
		if files[i], err = in.decode(); err != nil {
			return nil, load.InGiven(load.About(in.name, err))
		}
	}
	return files, nil
}
