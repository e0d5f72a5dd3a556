package engine

// This file words what can go wrong between a file and its derivation.

import (
	"errors"
	"io/fs"

	"derivo/derive"
	"derivo/derive/source"
)

// A NoDeclarationsError says that files were given for a language that has no declarations. It is
// a type of its own so that a caller can name the option by which they were given.
type NoDeclarationsError struct{ Language string }

func (e NoDeclarationsError) Error() string { return e.Unwrap().Error() }

// Unwrap returns the error as a [derive.Message], in every locale.
func (e NoDeclarationsError) Unwrap() error {
	return derive.Say("{0} has no declarations to take as given", "{0} no tiene declaraciones que tomar como dadas", derive.Verbatim(e.Language))
}

// InGiven says that an error is in a given file. The error must start with that file's name.
func InGiven(err error) error {
	return derive.Say("in the given file {0}", "en el archivo dado {0}", derive.MessageOf(err))
}

// About puts a file's name before an error, and translates the errors of reading and decoding.
func About(name string, err error) derive.Message {
	return derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(name), cause(err))
}

func cause(err error) derive.Message {
	document, isDocument := errors.AsType[source.Document](err)
	switch pathError, isPathError := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, fs.ErrNotExist):
		return derive.Say("there is no such file", "el archivo no existe")
	case errors.Is(err, fs.ErrPermission):
		return derive.Say("permission denied", "permiso denegado")
	case document == source.PDF:
		return derive.Say("this is a PDF, not plain text; copy the program out of it into a text file, or check the file that it was made from",
			"es un PDF, no texto plano; copia el programa a un archivo de texto, o verifica el archivo del que salió")
	case isDocument:
		return derive.Say("this is a document in {0} format, not plain text; save it as plain text (.txt), or copy the program into a text file",
			"es un documento en formato {0}, no texto plano; guárdalo como texto sin formato (.txt), o copia el programa a un archivo de texto", derive.Verbatim(document))
	case errors.Is(err, source.ErrBinary):
		return derive.Say("this is a binary file, not the text of a program", "es un archivo binario, no el texto de un programa")
	case errors.Is(err, source.ErrTooLarge):
		return derive.Say("the file passes the limit on size, which is {0} MiB", "el archivo supera el límite de tamaño, que es de {0} MiB", derive.Number(source.MaxSize>>20))
	case isPathError:
		return derive.MessageOf(pathError.Err)
	}
	return derive.MessageOf(err)
}
