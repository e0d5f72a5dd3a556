// Derivo type-checks a program and shows the derivation. See docs/cli.md.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"derivo/cmd/internal/ending"
	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
	"derivo/rules"
)

// An exitStatus is what the process ends with. A larger one outweighs a smaller.
type exitStatus int

const (
	accepted exitStatus = iota
	rejected
	failed // the tool could not do its job
)

// An app is one run of the command.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	registry       rules.Registry // every rule set that this run knows
	text           render.Text
	language       string
	goal           string
	context        *string    // nil without --context
	rulesFile      *rulesFile // nil without --rules
	given          []input
	status         exitStatus
	// audit, if set, sees each derivation first. The tests set it to the verifier.
	audit func(*derive.Derivation) error
}

func main() {
	// In the command, only this line names the built-in rule sets. The grader's worker processes start here too.
	a := &app{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr, registry: rules.BuiltIn()}
	a.run(os.Args[1:])
	os.Exit(int(a.status))
}

func (a *app) run(args []string) {
	defer func() {
		if fault := recover(); fault != nil {
			a.fail(ending.Fault(fault, a.stderr))
		}
	}()
	a.text.Locale = initialLocale(args)
	root := a.rootCommand()
	root.SetArgs(args)
	if err := root.Execute(); err != nil {
		// A bad flag keeps those after it from being read.
		a.text.ASCII = a.text.ASCII || slices.Contains(args, "--ascii")
		a.fail(err)
	}
}

func (a *app) say(message derive.Message) string { return message.In(a.text.Locale) }

// print writes text that is already laid out in lines.
func (a *app) print(text string) error {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = layout.Terminal{ASCII: a.text.ASCII}.Clean(line)
	}
	_, err := io.WriteString(a.stdout, strings.Join(lines, "\n"))
	return err
}

// fail reports that the tool could not do its job, unless its reader has just stopped reading.
func (a *app) fail(err error) {
	if a.status = failed; ending.IsClosedPipe(err) {
		return
	}
	if mistakes, areInRules := errors.AsType[derive.Mistakes](err); areInRules {
		_ = a.text.Diagnostics(a.stderr, mistakes) // there is nowhere left to report to
		err = derive.Say("the rules file cannot be used: it has {0}", "no se puede usar el archivo de reglas: tiene {0}",
			derive.Count(len(mistakes), derive.Say("mistake", "error"), derive.Say("mistakes", "errores")))
	}
	cause := layout.Terminal{ASCII: a.text.ASCII}.Clean(a.say(derive.MessageOf(err)))
	_, _ = fmt.Fprintln(a.stderr, "derivo:", cause) // there is nowhere left to report to
}
