// Package load gets from a file to its text and its rule set, and words what goes wrong on the way.
package load

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

// File reads no more of a file than can be decoded.
func File(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	var data bytes.Buffer
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, derive.Say("this is a folder, not a file", "es una carpeta, no un archivo")
	} else if err == nil {
		data = *bytes.NewBuffer(make([]byte, 0, min(info.Size(), source.MaxSize)+bytes.MinRead))
	}
	_, err = data.ReadFrom(io.LimitReader(file, source.MaxSize+1))
	return data.Bytes(), err
}

// Limited reads one byte more than may be decoded, which is enough to be refused.
func Limited(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, source.MaxSize+1)) }

// RuleSet returns the rule set of a language or, if that is "", the one that a file calls for.
func RuleSet(language string, file *source.File) (set *derive.RuleSet, err error) {
	if language == "" {
		set, err = rules.Detect(file)
	} else {
		set, err = rules.Lookup(language)
	}
	if err == nil && file.IsNotes() && !slices.Contains(set.Endings, strings.ToLower(filepath.Ext(file.Name()))) {
		return nil, derive.Say("the {0} rules do not read notes; put the program in a file of its own",
			"las reglas {0} no leen apuntes; pon el programa en un archivo propio", derive.Verbatim(set.Name))
	}
	return set, err
}

// InGiven words an error that starts with the name of a given file.
func InGiven(err error) error {
	return derive.Say("in the given file {0}", "en el archivo dado {0}", derive.MessageOf(err))
}

// About words an error that concerns a file.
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

// Position reads LINE or LINE:COLUMN.
func Position(text string) (source.Position, error) {
	lineText, columnText, hasColumn := strings.Cut(text, ":")
	line, lineErr := strconv.Atoi(lineText)
	column, columnErr := strconv.Atoi(columnText)
	if lineErr != nil || line < 1 || hasColumn && (columnErr != nil || column < 1) {
		return source.Position{}, derive.Say("it takes a line such as 7, or a line and a column such as 7:8", "tiene que ser una línea como 7, o una línea y una columna como 7:8")
	}
	return source.Position{Line: line, Column: column}, nil
}
