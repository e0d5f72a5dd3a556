package export

// This file runs pdflatex and Graphviz.

import (
	"bytes"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"time"

	"derivo/cmd/internal/ending"
	"derivo/cmd/internal/engine"
	"derivo/derive"
)

// toolTime is how long another program may take.
const toolTime = 2 * time.Minute

// run returns what a program prints. The error names the program, and says why it stopped.
func run(ctx context.Context, program string, prepare func(*exec.Cmd), args ...string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, toolTime)
	defer cancel()
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = &stdout, &stderr, time.Second
	prepare(cmd)
	name := derive.Verbatim(filepath.Base(program))
	err := cmd.Run()
	isHelper := strings.HasPrefix(string(name), graphvizHelper)
	switch {
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		return nil, tooLarge(derive.Say("{0} ran out of time", "{0} se quedó sin tiempo", name))
	case isHelper && cmd.ProcessState.ExitCode() == ending.ExitTooLarge:
		return nil, tooLarge(derive.Say("the tree is too wide for a PNG", "el árbol es demasiado ancho para un PNG"))
	case err != nil:
		reason := complaint().FindString(stdout.String())
		if reason == "" {
			reason, _, _ = strings.Cut(strings.TrimSpace(stderr.String()+"\n"+err.Error()), "\n")
		}
		return nil, derive.Say("{0} failed: {1}", "falló {0}: {1}", name, derive.Verbatim(reason))
	}
	return stdout.Bytes(), nil
}

// complaint finds TeX's error in its chatter.
var complaint = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?m)^! .*`) })

func tooLarge(cause derive.Message) error {
	return derive.Say("{0}; select a part with --in, --at, --depth, --failures or --hide",
		"{0}; selecciona una parte con --in, --at, --depth, --failures o --hide", cause)
}

// typeset runs pdflatex in a folder of its own, with the date and the file's identity fixed
// so that the same source gives the same bytes.
func typeset(ctx context.Context, document []byte) ([]byte, error) {
	pdflatex, err := exec.LookPath("pdflatex")
	if err != nil {
		return nil, derive.Say("a PDF needs pdflatex, which is not installed; install TeX Live or MiKTeX, or write a .tex file",
			"un PDF necesita pdflatex, que no está instalado; instala TeX Live o MiKTeX, o escribe un archivo .tex")
	}
	dir, err := os.MkdirTemp("", "derivo-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }() // the output does not depend on it
	if err := os.WriteFile(filepath.Join(dir, "derivo.tex"), append([]byte("\\pdftrailerid{}\n"), document...), 0o600); err != nil {
		return nil, err
	}
	_, err = run(ctx, pdflatex, func(cmd *exec.Cmd) {
		cmd.Dir, cmd.Env = dir, append(os.Environ(), "SOURCE_DATE_EPOCH=0")
	}, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "derivo.tex")
	if err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(dir, "derivo.pdf"))
}

const (
	graphvizHelper = "derivo-graphviz"
	// mostPictured is how many nodes a picture may have. Well before it, it is too wide to read.
	mostPictured = 500
)

// picture has Graphviz draw a job's graph.
func picture(ctx context.Context, job engine.Job, d *derive.Derivation, view *derive.View) ([]byte, error) {
	count := 0
	for range view.All() {
		count++
	}
	if count > mostPictured {
		return nil, tooLarge(derive.Say("the tree has {0} nodes, and a picture takes at most {1}",
			"el árbol tiene {0} nodos, y una imagen admite hasta {1}", derive.Number(count), derive.Number(mostPictured)))
	}
	graphviz, err := findGraphviz()
	if err != nil {
		return nil, err
	}
	var graph bytes.Buffer
	if err := job.Write(&graph, d, view); err != nil {
		return nil, err
	}
	return run(ctx, graphviz, func(cmd *exec.Cmd) { cmd.Stdin = &graph }, "-T"+string(job.Format))
}

// findGraphviz looks for the helper beside this program and on the path, and then for dot.
func findGraphviz() (string, error) {
	candidates := []string{graphvizHelper, "dot"}
	if self, err := os.Executable(); err == nil {
		candidates = append([]string{filepath.Join(filepath.Dir(self), graphvizHelper)}, candidates...)
	}
	for _, candidate := range candidates {
		if path, err := exec.LookPath(candidate); err == nil {
			return path, nil
		}
	}
	return "", derive.Say("a picture needs derivo-graphviz or Graphviz's dot; `go install ./cmd/...` in derivo's source installs the first. A .dot file and --style bars need neither",
		"una imagen necesita derivo-graphviz o el dot de Graphviz; `go install ./cmd/...` en el código de derivo instala el primero. Un archivo .dot y --style bars no necesitan ninguno")
}
