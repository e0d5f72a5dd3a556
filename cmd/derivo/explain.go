package main

// This file is the command `explain`.

import (
	"io"

	"github.com/spf13/cobra"

	"derivo/derive"
	"derivo/render"
)

func (a *app) explainCommand() *cobra.Command {
	var selection derive.Selection
	var asOutline bool
	cmd := &cobra.Command{
		Use:   "explain FILE",
		Short: a.say(derive.Say("Show the derivation, or a part of it", "Muestra la derivación, o una parte de ella")),
		Long: a.say(derive.Say(
			"Show the derivation of a program, accepted or rejected, fitted to the width.\nThe exit status is that of `check`.",
			"Muestra la derivación de un programa, aceptado o rechazado, ajustada al ancho.\nEl código de salida es el de `check`.")),
		Example: examples("derivo explain half.dd", "derivo explain half.dd --at 2:10", "derivo explain mean.dd --failures",
			"derivo explain sort.dd --in exchange --style outline", "derivo explain list.dd --hide U,M --depth 4"),
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := a.oneInput(cmd, args)
			switch {
			case err != nil:
				return err
			case asOutline:
				return a.explain(in, selection, a.text.Outline)
			}
			return a.explain(in, selection, a.text.Tree)
		},
	}
	a.addInlineFlag(cmd)
	a.addGivenFlag(cmd)
	a.addNotationFlag(cmd)
	a.addSelectionFlags(cmd, &selection)
	addChoice(cmd, cmd.Flags(), "style", a.say(derive.Say("inference bars, or an indented list (default: tree)", "barras de inferencia, o una lista con sangría (por defecto: tree)")),
		&asOutline, option[bool]{"tree", false}, option[bool]{"outline", true})
	return cmd
}

func (a *app) explain(in input, selection derive.Selection, write func(io.Writer, *derive.Derivation, *derive.View) error) error {
	derivation, err := a.check(in)
	if err != nil {
		return err
	}
	view, err := in.view(derivation, selection)
	if err != nil {
		return err
	}
	if selection.Failures && view.Node.OwnStatus() == derive.Holds {
		return a.text.Message(a.stdout, derive.Say("{0}: {1}. Nothing fails in what was selected.", "{0}: {1}. No falla nada en lo seleccionado.",
			derive.Verbatim(in.name), render.Verdict(derivation)))
	}
	return write(a.stdout, derivation, view)
}
