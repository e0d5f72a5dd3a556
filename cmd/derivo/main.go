// Derivo type-checks a program and shows the derivation. See docs/cli.md.
package main

import (
	"fmt"
	"io"
	"os"

	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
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
	text           render.Text
	language       string
	given          []input
	status         exitStatus
	// audit, if set, sees each derivation first. The tests set it to the verifier.
	audit func(*derive.Derivation) error
}

func main() {
	a := &app{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}
	a.run(os.Args[1:])
	os.Exit(int(a.status))
}

func (a *app) run(args []string) {
	defer func() {
		if fault := recover(); fault != nil {
			a.fail(derive.Say("internal error: {0}. Please report it, with the program that caused it.",
				"error interno: {0}. Por favor, infórmalo junto con el programa que lo causó.", derive.Verbatim(fmt.Sprint(fault))))
		}
	}()
	a.text.Locale = initialLocale(args)
	root := a.rootCommand()
	root.SetArgs(args)
	if err := root.Execute(); err != nil {
		a.fail(err)
	}
}

func (a *app) say(message derive.Message) string { return message.In(a.text.Locale) }

// fail reports that the tool could not do its job.
func (a *app) fail(err error) {
	a.status = failed
	cause := layout.Terminal{ASCII: a.text.ASCII}.Clean(a.say(derive.MessageOf(err)))
	_, _ = fmt.Fprintln(a.stderr, "derivo:", cause) // there is nowhere left to report to
}
