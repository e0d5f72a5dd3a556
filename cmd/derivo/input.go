package main

// This file gets from the arguments to derivations.

import (
	"errors"
	"io/fs"
	"slices"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/load"
	"derivo/derive"
	"derivo/derive/source"
)

const (
	stdinName  = "-"
	inlineFlag = "eval"
)

// An input is a program that has not been read yet.
type input struct {
	name   string
	isFile bool
	read   func() ([]byte, error)
}

// addInlineFlag also adds --context, since every command that takes a program takes both.
func (a *app) addInlineFlag(cmd *cobra.Command) {
	cmd.Flags().StringP(inlineFlag, "e", "", a.say(derive.Say("take this `TEXT` as the program", "toma `TEXT` como programa")))
	a.addContextFlag(cmd)
}

// inputs returns the programs that a command was given. It is an error if there is none.
func (a *app) inputs(cmd *cobra.Command, args []string) ([]input, error) {
	var inputs []input
	if inline := cmd.Flags().Lookup(inlineFlag); inline.Changed {
		inputs = append(inputs, input{name: "<text>", read: func() ([]byte, error) { return []byte(inline.Value.String()), nil }})
	}
	for _, name := range args {
		inputs = append(inputs, a.named(name))
	}
	if inputs == nil {
		return nil, usageError(cmd, derive.Say("no program: give a file, - for standard input, or -e TEXT",
			"falta el programa: indica un archivo, - para la entrada estándar, o -e TEXTO"))
	}
	return inputs, nil
}

func (a *app) named(name string) input {
	if name == stdinName {
		return input{name: "<stdin>", read: func() ([]byte, error) { return load.Limited(a.stdin) }}
	}
	return input{name: name, isFile: true, read: func() ([]byte, error) { return a.readFile(name) }}
}

// readFile says how to get a missing file that is named after an example, since the manual and the
// help use those names freely.
func (a *app) readFile(name string) ([]byte, error) {
	data, err := load.File(name)
	if errors.Is(err, fs.ErrNotExist) {
		if _, names := a.allExamples(); slices.Contains(names, name) {
			return nil, derive.Say("there is no such file; to save the example of that name: derivo examples {0} > {0}",
				"el archivo no existe; para guardar el ejemplo de ese nombre: derivo examples {0} > {0}", derive.Verbatim(name))
		}
	}
	return data, err
}

// argument returns the word that names the input on a command line.
func (in input) argument() string {
	if in.isFile {
		return in.name
	}
	return stdinName
}

// decode reads an input that is not itself to be checked, such as a given file or an answer.
func (in input) decode() (*source.File, error) {
	data, err := in.read()
	if err != nil {
		return nil, err
	}
	return source.Decode(in.name, data)
}

// view selects what is to be drawn of the input's derivation.
func (in input) view(d *derive.Derivation, selection derive.Selection) (*derive.View, error) {
	view, err := d.Select(selection)
	if err != nil {
		return nil, engine.About(in.name, err)
	}
	return view, nil
}

func (a *app) oneInput(cmd *cobra.Command, args []string) (input, error) {
	inputs, err := a.inputs(cmd, args)
	if err != nil {
		return input{}, err
	}
	if len(inputs) > 1 {
		return input{}, usageError(cmd, derive.Say("a derivation is of one program, and {0} were given; `derivo check` takes several",
			"una derivación es de un solo programa y se indicaron {0}; `derivo check` acepta varios", derive.Number(len(inputs))))
	}
	return inputs[0], nil
}

// check derives a program, and lets its verdict count towards the exit status.
func (a *app) check(in input) (*derive.Derivation, error) {
	derivation, err := a.derive(in)
	if err == nil && derivation.Verdict() != derive.Accepted {
		a.status = max(a.status, rejected)
	}
	return derivation, err
}

// derive returns a program's derivation. The error starts with the program's name.
func (a *app) derive(in input) (*derive.Derivation, error) {
	derivation, err := a.readAndCheck(in)
	if err == nil && a.audit != nil {
		err = a.audit(derivation)
	}
	if err != nil {
		return nil, engine.About(in.name, err)
	}
	return derivation, nil
}

func (a *app) options() engine.Options {
	options := engine.Options{Registry: a.registry, Language: a.language, Goal: a.goal, Context: a.context}
	if a.given != nil {
		options.Given = a.givenFiles
	}
	return options
}

func (a *app) readAndCheck(in input) (*derive.Derivation, error) {
	data, err := in.read()
	if err != nil {
		return nil, err
	}
	derivation, err := a.options().Check(in.name, data)
	return derivation, inTermsOfFlags(err)
}

func inTermsOfFlags(err error) error {
	if refusal, isRefused := errors.AsType[engine.NoDeclarationsError](err); isRefused {
		return derive.Say("--with does not apply to {0}, which has no declarations to take as given",
			"--with no se aplica a {0}, que no tiene declaraciones que tomar como dadas", derive.Verbatim(refusal.Language))
	}
	return err
}
