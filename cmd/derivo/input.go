package main

// This file gets from the arguments to derivations.

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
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

func (a *app) addInlineFlag(cmd *cobra.Command) {
	cmd.Flags().StringP(inlineFlag, "e", "", a.say(derive.Say("take this `TEXT` as the program", "toma `TEXT` como programa")))
}

// inputs returns the programs that a command was given, of which there must be one.
func (a *app) inputs(cmd *cobra.Command, args []string) ([]input, error) {
	var inputs []input
	if inline := cmd.Flags().Lookup(inlineFlag); inline.Changed {
		inputs = append(inputs, input{name: "<text>", read: func() ([]byte, error) { return []byte(inline.Value.String()), nil }})
	}
	for _, name := range args {
		if name == stdinName {
			inputs = append(inputs, input{name: "<stdin>", read: func() ([]byte, error) { return readLimited(a.stdin) }})
		} else {
			inputs = append(inputs, input{name: name, isFile: true, read: func() ([]byte, error) { return readFile(name) }})
		}
	}
	if inputs == nil {
		return nil, usageError(cmd, derive.Say("no program: give a file, - for standard input, or -e TEXT",
			"falta el programa: indica un archivo, - para la entrada estándar, o -e TEXTO"))
	}
	return inputs, nil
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

func readFile(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, derive.Say("this is a folder, not a file", "es una carpeta, no un archivo")
	}
	return readLimited(file)
}

// readLimited reads one byte more than may be decoded, which is enough to be refused.
func readLimited(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, source.MaxSize+1)) }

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
		return nil, about(in.name, err)
	}
	return derivation, nil
}

func (a *app) readAndCheck(in input) (*derive.Derivation, error) {
	data, err := in.read()
	if err != nil {
		return nil, err
	}
	file, err := source.Decode(in.name, data)
	if err != nil {
		return nil, err
	}
	var set *derive.RuleSet
	if a.language == "" {
		set, err = rules.Detect(file)
	} else {
		set, err = rules.Lookup(a.language)
	}
	if err != nil {
		return nil, err
	}
	return set.Check(file)
}

// about words an error that concerns a file.
func about(name string, err error) error {
	cause := derive.MessageOf(err)
	switch pathError, isPathError := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, fs.ErrNotExist):
		cause = derive.Say("there is no such file", "el archivo no existe")
	case errors.Is(err, fs.ErrPermission):
		cause = derive.Say("permission denied", "permiso denegado")
	case errors.Is(err, source.ErrBinary):
		cause = derive.Say("this is a binary file, not the text of a program", "es un archivo binario, no el texto de un programa")
	case errors.Is(err, source.ErrTooLarge):
		cause = derive.Say("the file passes the limit on size, which is {0} MiB", "el archivo supera el límite de tamaño, que es de {0} MiB", derive.Number(source.MaxSize>>20))
	case isPathError:
		cause = derive.MessageOf(pathError.Err)
	}
	return derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(name), cause)
}
