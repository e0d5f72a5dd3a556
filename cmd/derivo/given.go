package main

// This file is the flag --with.

import (
	"os"
	"sync"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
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

// givenFiles reads the given files anew, since they may have been saved since the last check.
func (a *app) givenFiles() (files []*source.File, err error) {
	files = make([]*source.File, len(a.given))
	for i, in := range a.given {
		if files[i], err = in.decode(); err != nil {
			return nil, engine.InGiven(engine.About(in.name, err))
		}
	}
	return files, nil
}
