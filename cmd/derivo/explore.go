package main

// This file is the command `explore`, and finds out whether there is a terminal for it.

import (
	"bufio"
	"io"
	"os"
	"runtime"
	"slices"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/tui"
)

func (a *app) exploreCommand() *cobra.Command {
	var selection derive.Selection
	var practice bool
	cmd := &cobra.Command{
		Use:   "explore [FILE]",
		Short: a.say(derive.Say("Explore the derivation in the terminal", "Explora la derivación en la terminal")),
		Long: a.say(derive.Say(
			"Explore the derivation of a program, which is checked again whenever it is saved.\nWith no file, pick an example. With no terminal, do as `explain` does.",
			"Explora la derivación de un programa, que se verifica de nuevo al guardarlo.\nSin archivo, ofrece los ejemplos. Sin terminal, hace lo mismo que `explain`.")),
		Example: examples("derivo explore mean.dd", "derivo explore list.dd --in size --hide U", "derivo explore half.dd --practice", "derivo explore"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if practice && !a.isInteractive() {
				return derive.Say("--practice needs a terminal; `derivo exercise` writes a hand-out",
					"--practice necesita una terminal; `derivo exercise` escribe un ejercicio")
			}
			if len(args) == 0 && !cmd.Flags().Changed(inlineFlag) {
				switch {
				case a.hasPipedProgram():
					args = []string{stdinName}
				case a.given != nil, a.context != nil: // the examples are whole programs, and take nothing as given
				case a.isInteractive():
					return tui.Browse(a.ruleSets(), a.explorerOptions(input{}, practice))
				case !cmd.HasParent():
					return cmd.Help()
				}
			}
			in, err := a.oneInput(cmd, args)
			if err != nil {
				return err
			}
			if !a.isInteractive() {
				return a.explain(in, selection, a.text.Tree)
			}
			return a.explore(in, selection, practice)
		},
	}
	a.addInlineFlag(cmd)
	a.addGivenFlag(cmd)
	a.addNotationFlag(cmd)
	a.addSelectionFlags(cmd, &selection)
	cmd.Flags().BoolVar(&practice, "practice", false, a.say(derive.Say("hide the rule names and the types, to fill them in", "oculta los nombres de las reglas y los tipos, para completarlos")))
	return cmd
}

func (a *app) explorerOptions(in input, practice bool) tui.Options {
	return tui.Options{Locale: a.text.Locale, Notation: a.text.Notation, ASCII: a.text.ASCII, Color: a.text.Color, Practice: practice, Exporter: a.exporter(in)}
}

func (a *app) explore(in input, start derive.Selection, practice bool) error {
	derivation, err := a.derive(in)
	if err != nil {
		return err
	}
	program := tui.Program{Derivation: derivation, Start: start}
	// A named pipe, such as the shell's <(…), cannot be read twice.
	if in.isRegular() {
		// A half-typed file must not be taken for another language.
		a.language = derivation.RuleSet.Name
		program.Path, program.Recheck = in.name, func() (*derive.Derivation, error) {
			if _, err := a.loadRules(); err != nil {
				return nil, err
			}
			return a.derive(in)
		}
		if a.rulesFile != nil {
			program.Given = slices.Clone(a.rulesFile.watched)
		}
		for _, given := range a.given {
			if given.isRegular() {
				program.Given = append(program.Given, given.name)
			}
		}
	}
	if err := tui.Explore(program, a.explorerOptions(in, practice)); err != nil {
		return engine.About(in.name, err)
	}
	return nil
}

func isTerminal(r io.Reader) bool {
	file, isFile := r.(*os.File)
	return isFile && term.IsTerminal(int(file.Fd()))
}

// isInteractive reports whether there is a screen to draw on, and a keyboard.
func (a *app) isInteractive() bool {
	if _, hasScreen := terminalWidth(a.stdout); !hasScreen || os.Getenv("TERM") == "dumb" {
		return false
	}
	if isTerminal(a.stdin) {
		return true
	}
	keyboard := "/dev/tty"
	if runtime.GOOS == "windows" {
		keyboard = "CONIN$"
	}
	file, err := os.Open(keyboard)
	return err == nil && file.Close() == nil
}

// hasPipedProgram reports whether standard input has anything to read. A script may leave a
// pipe open with nothing in it, so with nobody at a terminal the wait is short.
func (a *app) hasPipedProgram() bool {
	if isTerminal(a.stdin) {
		return false
	}
	var patience <-chan time.Time
	if !a.isInteractive() {
		patience = time.After(time.Second)
	}
	buffered, arrived := bufio.NewReader(a.stdin), make(chan bool, 1)
	go func() {
		_, err := buffered.Peek(1)
		arrived <- err == nil
	}()
	select {
	case hasText := <-arrived:
		a.stdin = buffered
		return hasText
	case <-patience:
		return false
	}
}
