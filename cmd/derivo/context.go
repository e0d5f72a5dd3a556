package main

// This file is the flag --context.

import (
	"github.com/spf13/cobra"

	"derivo/derive"
)

func (a *app) addContextFlag(cmd *cobra.Command) {
	cmd.Flags().Var(parsedFlag{"ENTRIES", func(text string) error {
		if a.context != nil {
			return derive.Say("there is one context, with commas between its entries", "hay un solo contexto, con comas entre sus entradas")
		}
		a.context = &text
		return nil
	}}, "context", a.say(derive.Say("read a bare phrase, in a context such as 'x : int' or ''", "lee una frase suelta, en un contexto como 'x : int' o ''")))
}
