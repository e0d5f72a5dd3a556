package main

// This file is the command `check`.

import (
	"io"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"derivo/derive"
	"derivo/render"
)

func (a *app) checkCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: a.say(derive.Say("Give the verdict, and explain each error", "Da el veredicto y explica cada error")),
		Long: a.say(derive.Say(
			"Give the verdict on each program, and explain each error.\nThe exit status is 0 if all are accepted, 1 if any is rejected, and 2 if one\ncould not be checked.",
			"Da el veredicto de cada programa y explica cada error.\nEl código de salida es 0 si se aceptan todos, 1 si se rechaza alguno y 2 si\nalguno no se pudo verificar.")),
		Example: examples("derivo check mean.dd", "derivo check --format json *.dd", "derivo check -e 'fun one() ret r: int  r := 1  end fun'"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if asJSON && a.text.Notation != derive.OwnNotation {
				return usageError(cmd, notationIsForPeople)
			}
			inputs, err := a.inputs(cmd, args)
			if err != nil {
				return err
			}
			for i, in := range inputs {
				derivation, err := a.check(in)
				switch {
				case err != nil:
					a.fail(err) // the other files still get their verdicts
					continue
				case asJSON:
					err = render.JSONReport(a.stdout, derivation, a.text.Locale)
				default:
					err = a.report(in, derivation, i == len(inputs)-1)
				}
				if err != nil {
					return err
				}
			}
			return nil
		},
	}
	a.addInlineFlag(cmd)
	a.addGivenFlag(cmd)
	a.addNotationFlag(cmd)
	a.addReportFlag(cmd, &asJSON)
	return cmd
}

func (a *app) addReportFlag(cmd *cobra.Command, asJSON *bool) {
	addChoice(cmd, cmd.Flags(), "format", a.say(derive.Say("the form of the report (default: text)", "el formato del informe (por defecto: text)")),
		asJSON, option[bool]{"text", false}, option[bool]{"json", true})
}

func (a *app) report(in input, derivation *derive.Derivation, isLast bool) error {
	if err := a.text.Report(a.stdout, derivation); err != nil || derivation.Verdict() == derive.Accepted {
		return err
	}
	if in.isFile {
		command := "derivo explore " + shellQuoted(in.name)
		if a.rulesFile != nil {
			command += " --rules " + shellQuoted(a.rulesFile.name)
		} else if a.language != "" {
			command += " --lang " + a.language
		}
		if a.goal != "" {
			command += " --goal " + shellQuoted(a.goal)
		}
		if a.context != nil {
			command += " --context " + shellQuoted(*a.context)
		}
		for _, given := range a.given {
			command += " --with " + shellQuoted(given.argument())
		}
		if err := a.text.Message(a.stdout, derive.Say("To see the whole derivation: {0}", "Para ver la derivación completa: {0}", derive.Verbatim(command))); err != nil {
			return err
		}
	}
	if isLast {
		return nil
	}
	_, err := io.WriteString(a.stdout, "\n")
	return err
}

func shellQuoted(word string) string {
	if regexp.MustCompile(`^[\pL\pN_./\\:+-]+$`).MatchString(word) {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
