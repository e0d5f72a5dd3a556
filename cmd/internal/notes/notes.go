// Package notes keeps the trees of a LaTeX document current. docs/lecture.md describes it for users.
//
// The document uses derivo.sty. TeX is run on it once to learn which trees it asks for, and how long the
// line is at each. Whoever calls this package makes each as a fragment, and they are kept in a folder
// beside the document, with an index that the style file reads.
package notes

import (
	"context"
	_ "embed"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"derivo/cmd/internal/export"
	"derivo/derive"
)

//go:embed derivo.sty
var style []byte

// The names that the style file knows too.
const (
	styleName    = "derivo.sty"
	askingName   = "derivo-is-asking.tex"
	requestsName = "derivo-requests.txt"
)

// Engines lists those that a document can be for, the usual one first.
var Engines = []string{"pdflatex", "lualatex", "xelatex"}

// EngineFor returns the one that a document names in the comment that editors go by, or else one that has its fonts.
func EngineFor(text string) string {
	if named := regexp.MustCompile(`(?im)^% *! *TeX +(?:TS-)?program *= *(pdflatex|lualatex|xelatex)`).FindStringSubmatch(text); named != nil {
		return strings.ToLower(named[1])
	}
	switch needs := regexp.MustCompile(`(?m)^[^%\n]*\\usepackage[^%\n]*\b(fontspec|unicode-math|polyglossia|luacode|xeCJK|mathspec)\b`).FindStringSubmatch(text); {
	case needs == nil:
		return Engines[0]
	case needs[1] == "xeCJK" || needs[1] == "mathspec":
		return "xelatex"
	}
	return "lualatex"
}

// Ask returns the trees that a document asks for. It writes nothing beside the document.
func Ask(ctx context.Context, path, engine string) (requests []Request, err error) {
	ifMissing := derive.Say("measuring the notes needs {0}, which is not installed; install TeX Live or MiKTeX",
		"para medir los apuntes hace falta {0}, que no está instalado; instala TeX Live o MiKTeX", derive.Verbatim(engine))
	err = export.WithTeX(ctx, engine, ifMissing, func(tex export.TeX) error {
		files := map[string][]byte{askingName: nil}
		if lacksStyle(path) {
			files[styleName] = style
		}
		for name, text := range files {
			if err := os.WriteFile(filepath.Join(tex.Dir, name), text, 0o600); err != nil {
				return err
			}
		}
		failure := measure(tex, path, engine)
		text, _ := os.ReadFile(filepath.Join(tex.Dir, requestsName)) // if it is not there, the package was never loaded
		// An error that TeX gets past, such as a picture that is still to be made, has no bearing on the trees.
		_, isInNotes := errors.AsType[export.TeXError](failure)
		if reachedEnd := strings.HasSuffix(strings.TrimSpace(string(text)), "\nend"); failure != nil && (!isInNotes || !reachedEnd) {
			return failure
		}
		requests, err = parseRequests(string(text), path)
		return err
	})
	return requests, err
}

// measure makes each folder that TeX turns out to need for the side files of chapters.
func measure(tex export.TeX, path, engine string) error {
	noPDF := map[string][]string{"pdflatex": {"-draftmode", "-8bit"}, "lualatex": {"-draftmode"}, "xelatex": {"-no-pdf", "-8bit"}}[engine]
	unwritable := regexp.MustCompile("I can't write on file `\"?(.*?)\"?'")
	for made := map[string]bool{".": true}; ; {
		err := tex.Run(filepath.Dir(path), filepath.Base(path), noPDF...)
		failure, _ := errors.AsType[export.TeXError](err)
		found := unwritable.FindStringSubmatch(failure.Chatter)
		if found == nil {
			return err
		}
		folder := filepath.Dir(found[1])
		if made[folder] || !filepath.IsLocal(folder) || os.MkdirAll(filepath.Join(tex.Dir, folder), 0o700) != nil {
			return err
		}
		made[folder] = true
	}
}

func lacksStyle(path string) bool {
	_, err := os.Lstat(filepath.Join(filepath.Dir(path), styleName))
	return errors.Is(err, fs.ErrNotExist)
}

// WriteStyle puts derivo.sty beside a document, and reports whether it was missing.
func WriteStyle(path string) (wasMissing bool, err error) {
	if !lacksStyle(path) {
		return false, nil
	}
	return true, export.Write(filepath.Join(filepath.Dir(path), styleName), export.Output{style})
}
