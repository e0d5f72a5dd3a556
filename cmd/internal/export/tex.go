package export

// This file runs TeX, whatever the user's settings for it are.

import (
	"cmp"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"derivo/derive"
)

// A TeX is runs of one engine, whose output goes to a temporary folder.
type TeX struct {
	// Dir is that folder. TeX looks there first for the files that it reads.
	Dir     string
	program string
	ctx     context.Context
}

// WithTeX lets some work use an engine, and then removes the folder, also if a signal ends the work. The
// message says what to do if the engine is not installed.
func WithTeX(ctx context.Context, engine string, ifMissing derive.Message, work func(TeX) error) error {
	program, err := exec.LookPath(engine)
	if err != nil {
		return ifMissing
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	dir, err := os.MkdirTemp("", "derivo-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }() // the output does not depend on it
	if dir, err = filepath.Abs(dir); err != nil {
		return err
	}
	return work(TeX{dir, program, ctx})
}

// A TeXError is the first error in a document.
type TeXError struct {
	error
	// Chatter is all that the engine printed.
	Chatter string
}

// Unwrap returns the error as a [derive.Message].
func (e TeXError) Unwrap() error { return e.error }

// texError matches both forms in which TeX starts to report an error.
var texError = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?m)^(! |[^\s(].*\.\w+:\d+: ).*`) })

// Run runs the engine on a file of a folder, with no shell escape. The error may be a [TeXError].
func (t TeX) Run(folder, file string, options ...string) error {
	options = append([]string{"-interaction=nonstopmode", "-no-shell-escape", "-output-directory=" + t.Dir}, options...)
	result, err := run(t.ctx, t.program, func(cmd *exec.Cmd) {
		cmd.Dir, cmd.Env = folder, append(os.Environ(), t.settings(folder == t.Dir)...)
	}, append(options, "./"+file)...)
	if err != nil || result.failure == nil {
		return err
	}
	return TeXError{result.complaint(strings.TrimSpace(texError().FindString(string(result.stdout)))), string(result.stdout)}
}

// settings keep the user's search path, and add the current folder and TeX's own, which it may lack. For
// a document of our own, those come first.
func (t TeX) settings(isOwnDocument bool) []string {
	name, separator := strings.TrimSuffix(filepath.Base(t.program), ".exe"), string(os.PathListSeparator)
	variables := []string{"TEXINPUTS." + name, "TEXINPUTS_" + name, "TEXINPUTS"}
	users := cmp.Or(os.Getenv(variables[0]), os.Getenv(variables[1]), os.Getenv(variables[2]))
	path := "." + separator + users + separator // an empty part stands for TeX's own path
	if isOwnDocument {
		path = "." + separator + separator + users
	}
	// With the date fixed, the same source gives the same bytes. An error is not broken across lines.
	settings := []string{"SOURCE_DATE_EPOCH=0", "max_print_line=10000", "file_line_error_style=" + map[bool]string{true: "f", false: "t"}[isOwnDocument]}
	for _, variable := range variables {
		settings = append(settings, variable+"="+path)
	}
	return settings
}

// typeset makes a PDF whose identity is fixed too.
func typeset(ctx context.Context, document []byte) (pdf []byte, err error) {
	ifMissing := derive.Say("a PDF needs pdflatex, which is not installed; install TeX Live or MiKTeX, or write a .tex file",
		"un PDF necesita pdflatex, que no está instalado; instala TeX Live o MiKTeX, o escribe un archivo .tex")
	err = WithTeX(ctx, "pdflatex", ifMissing, func(tex TeX) error {
		err := os.WriteFile(filepath.Join(tex.Dir, "derivo.tex"), append([]byte("\\pdftrailerid{}\n"), document...), 0o600)
		if err == nil {
			err = tex.Run(tex.Dir, "derivo.tex", "-halt-on-error")
		}
		if err == nil {
			pdf, err = os.ReadFile(filepath.Join(tex.Dir, "derivo.pdf"))
		}
		return err
	})
	return pdf, err
}
