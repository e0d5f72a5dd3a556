package main

// This file gets from the arguments to derivations.

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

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
		return input{name: "<stdin>", read: func() ([]byte, error) { return readLimited(a.stdin) }}
	}
	return input{name: name, isFile: true, read: func() ([]byte, error) { return readFile(name) }}
}

// argument undoes [app.named].
func (in input) argument() string {
	if in.isFile {
		return in.name
	}
	return stdinName
}

func (in input) decode() (*source.File, error) {
	data, err := in.read()
	if err != nil {
		return nil, err
	}
	return source.Decode(in.name, data)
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
	file, err := in.decode()
	if err != nil {
		return nil, err
	}
	var set *derive.RuleSet
	if a.language == "" {
		set, err = rules.Detect(file)
	} else {
		set, err = rules.Lookup(a.language)
	}
	if err == nil && file.IsNotes() && !slices.Contains(set.Endings, strings.ToLower(filepath.Ext(file.Name()))) {
		err = derive.Say("the {0} rules do not read notes; put the program in a file of its own",
			"las reglas {0} no leen apuntes; pon el programa en un archivo propio", derive.Verbatim(set.Name))
	}
	if err == nil {
		set, err = a.withGiven(set)
	}
	if err != nil {
		return nil, err
	}
	return set.Check(file)
}

// about words an error that concerns a file.
func about(name string, err error) error {
	cause := derive.MessageOf(err)
	document, isDocument := errors.AsType[source.Document](err)
	switch pathError, isPathError := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, fs.ErrNotExist):
		cause = derive.Say("there is no such file", "el archivo no existe")
	case errors.Is(err, fs.ErrPermission):
		cause = derive.Say("permission denied", "permiso denegado")
	case document == source.PDF:
		cause = derive.Say("this is a PDF, not plain text; copy the program out of it into a text file, or check the file that it was made from",
			"es un PDF, no texto plano; copia el programa a un archivo de texto, o verifica el archivo del que salió")
	case isDocument:
		cause = derive.Say("this is a document in {0} format, not plain text; save it as plain text (.txt), or copy the program into a text file",
			"es un documento en formato {0}, no texto plano; guárdalo como texto sin formato (.txt), o copia el programa a un archivo de texto", derive.Verbatim(document))
	case errors.Is(err, source.ErrBinary):
		cause = derive.Say("this is a binary file, not the text of a program", "es un archivo binario, no el texto de un programa")
	case errors.Is(err, source.ErrTooLarge):
		cause = derive.Say("the file passes the limit on size, which is {0} MiB", "el archivo supera el límite de tamaño, que es de {0} MiB", derive.Number(source.MaxSize>>20))
	case isPathError:
		cause = derive.MessageOf(pathError.Err)
	}
	return derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(name), cause)
}
