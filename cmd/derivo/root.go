package main

// This file puts the commands together, and words their help and their errors of usage.

import (
	"cmp"
	"errors"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"derivo/derive"
)

func (a *app) rootCommand() *cobra.Command {
	root := a.exploreCommand()
	explore := root.RunE
	root.Use = "derivo [FILE]"
	root.Short = a.say(derive.Say("Type-check a program and show the derivation", "Verifica los tipos de un programa y muestra la derivación"))
	root.Long = a.say(derive.Say(
		"derivo type-checks a program, records every inference rule that it applies, and\nshows why the program is accepted, or exactly where the proof breaks.",
		"derivo verifica los tipos de un programa, registra cada regla de inferencia que\naplica y muestra por qué se lo acepta, o dónde se rompe exactamente la prueba."))
	root.Example = examples("derivo examples mean > mean.dd", "derivo mean.dd", "derivo check mean.dd", "derivo explain mean.dd --at 7",
		"derivo export mean.dd -o mean.pdf", "derivo rules B-Assign")
	root.Args = cobra.ArbitraryArgs
	root.RunE = func(cmd *cobra.Command, args []string) error {
		if err := mistypedCommand(cmd, args); err != nil {
			return err
		}
		return explore(cmd, args)
	}
	// The root takes the flags of explore, but its help is for finding the commands.
	root.Flags().VisitAll(func(flag *pflag.Flag) { flag.Hidden = true })
	root.SilenceErrors, root.SilenceUsage, root.SuggestionsMinimumDistance = true, true, 2
	root.SetIn(a.stdin)
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetFlagErrorFunc(flagError)
	a.addCommonFlags(root)
	root.AddCommand(a.checkCommand(), a.explainCommand(), a.exploreCommand(), a.runCommand(), a.exportCommand(),
		a.typesetCommand(), a.exerciseCommand(), a.verifyCommand(),
		a.rulesCommand(), a.examplesCommand(), a.versionCommand(), a.completionCommand())
	root.AddCommand(a.gradeCommand(), a.gradeWorkerCommand())
	a.translateHelp(root)
	root.SetHelpFunc(a.help)
	return root
}

func examples(lines ...string) string { return "  " + strings.Join(lines, "\n  ") }

// mistypedCommand returns an error if the first argument is no file and looks like a command.
func mistypedCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || args[0] == stdinName || strings.ContainsAny(args[0], `./\`) {
		return nil
	}
	if _, err := os.Stat(args[0]); !errors.Is(err, os.ErrNotExist) {
		return nil
	}
	word := derive.Verbatim(args[0])
	if meant := root.SuggestionsFor(args[0]); len(meant) == 1 {
		return derive.Say("there is no command or file `{0}`; did you mean `{1}`?", "no existe el comando ni el archivo `{0}`; ¿quisiste decir `{1}`?", word, derive.Verbatim(meant[0]))
	}
	return usageError(root, derive.Say("there is no command or file `{0}`", "no existe el comando ni el archivo `{0}`", word))
}

func usageError(cmd *cobra.Command, cause derive.Message) error {
	return derive.Say("{0} (see `{1} --help`)", "{0} (consulta `{1} --help`)", cause, derive.Verbatim(cmd.CommandPath()))
}

// atMost is the check of a command's arguments.
func atMost(count int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) > count {
			return usageError(cmd, derive.Say("one argument too many: `{0}`", "sobra un argumento: `{0}`", derive.Verbatim(args[count])))
		}
		return nil
	}
}

func flagError(cmd *cobra.Command, err error) error {
	cause := derive.MessageOf(err)
	if unknown, is := errors.AsType[*pflag.NotExistError](err); is {
		dashes := "--"
		if unknown.GetSpecifiedShortnames() != "" {
			dashes = "-"
		}
		cause = derive.Say("unknown flag {0}", "opción desconocida: {0}", derive.Verbatim(dashes+unknown.GetSpecifiedName()))
	} else if bare, is := errors.AsType[*pflag.ValueRequiredError](err); is {
		cause = derive.Say("--{0} needs a value", "--{0} necesita un valor", derive.Verbatim(bare.GetFlag().Name))
	} else if invalid, is := errors.AsType[*pflag.InvalidValueError](err); is {
		cause = derive.Say("--{0} cannot be `{1}`: {2}", "--{0} no puede ser `{1}`: {2}",
			derive.Verbatim(invalid.GetFlag().Name), derive.Verbatim(invalid.GetValue()), derive.MessageOf(invalid.Unwrap()))
	}
	return usageError(cmd, cause)
}

// help takes the place of cobra's, which knows nothing of --ascii or of a closed pipe.
func (a *app) help(cmd *cobra.Command, _ []string) {
	// With no terminal and no --width the width is 0, which keeps each flag on one line. The manual
	// page is made from that.
	cmd.SetUsageTemplate(strings.ReplaceAll(cmd.UsageTemplate(), ".FlagUsages ", ".FlagUsagesWrapped "+strconv.Itoa(a.text.Width)+" "))
	if err := a.print(cmp.Or(cmd.Long, cmd.Short) + "\n\n" + cmd.UsageString()); err != nil {
		a.fail(err)
	}
}

// translateHelp puts the parts of the help that cobra supplies into the locale.
func (a *app) translateHelp(root *cobra.Command) {
	root.PersistentFlags().BoolP("help", "h", false, a.say(derive.Say("show this help", "muestra esta ayuda")))
	root.InitDefaultHelpCmd()
	for _, cmd := range root.Commands() {
		if cmd.Name() == "help" {
			cmd.Short, cmd.Long = a.say(derive.Say("Show the help of a command", "Muestra la ayuda de un comando")), ""
		}
		cmd.DisableFlagsInUseLine = true
	}
	root.DisableFlagsInUseLine = true
	root.SetUsageTemplate(strings.NewReplacer(
		"Usage:", a.say(derive.Say("Usage:", "Uso:")),
		"Examples:", a.say(derive.Say("Examples:", "Ejemplos:")),
		"Available Commands:", a.say(derive.Say("Commands:", "Comandos:")),
		"Global Flags:", a.say(derive.Say("Common flags:", "Opciones comunes:")),
		"\nFlags:", "\n"+a.say(derive.Say("Flags:", "Opciones:")),
		`Use "{{.CommandPath}} [command] --help" for more information about a command.`,
		a.say(derive.Say("`derivo COMMAND --help` says more about a command.", "`derivo COMMAND --help` dice más sobre un comando.")),
		"[command]", "COMMAND",
	).Replace(root.UsageTemplate()))
}
