package export

// This file has Graphviz draw a picture.

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"derivo/cmd/internal/ending"
	"derivo/cmd/internal/engine"
	"derivo/derive"
)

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
	ctx, stop := interruptible(ctx)
	defer stop()
	var result ended
	// A cache that is damaged, or cannot be written, crashes the helper before it can do anything about it.
	for _, cache := range []string{"", ending.RenewCache, ending.NoCache} {
		result, err = run(ctx, graphviz, func(cmd *exec.Cmd) {
			if cmd.Stdin = bytes.NewReader(graph.Bytes()); cache != "" {
				cmd.Env = append(os.Environ(), ending.CacheVariable+"="+cache)
			}
		}, "-T"+string(job.Format))
		isHelper := strings.HasPrefix(filepath.Base(graphviz), graphvizHelper)
		switch {
		case err != nil || result.failure == nil:
			return result.stdout, err
		case isHelper && result.status == ending.ExitTooLarge:
			return nil, tooLarge(derive.Say("the tree is too wide for a PNG", "el árbol es demasiado ancho para un PNG"))
		case !isHelper || strings.HasPrefix(result.stderr, graphvizHelper+":"):
			return nil, result.complaint("")
		}
	}
	return nil, result.complaint("")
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
