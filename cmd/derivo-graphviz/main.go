// Derivo-graphviz reads DOT from standard input, and writes SVG or PNG to standard output.
// It needs no Graphviz and no fonts on the system.
//
//	derivo-graphviz -Tsvg|-Tpng
//
// It is a program of its own because merely importing go-graphviz costs time at every start.
package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/goccy/go-graphviz"

	_ "derivo/cmd/derivo-graphviz/internal/owncache" // see its comment
	"derivo/cmd/internal/ending"
)

func main() {
	os.Exit(statusOf(func() error { return run(context.Background(), os.Args[1:], os.Stdin, os.Stdout) }, os.Stderr))
}

// statusOf does the work, says what went wrong, and returns the exit status.
func statusOf(work func() error, stderr io.Writer) (status int) {
	const failed = 2
	complain := func(err error) { _, _ = fmt.Fprintln(stderr, "derivo-graphviz:", err) } // there is nowhere left to report to
	defer func() {
		if fault := recover(); fault != nil {
			complain(ending.Fault(fault, stderr))
			status = failed
		}
	}()
	err := work()
	if err == nil {
		return 0
	}
	if !ending.IsClosedPipe(err) {
		complain(err)
	}
	if errors.Is(err, errTooLarge) {
		return ending.ExitTooLarge
	}
	return failed
}

func run(ctx context.Context, args []string, in io.Reader, out io.Writer) error {
	if len(args) != 1 || args[0] != "-Tsvg" && args[0] != "-Tpng" {
		return errors.New("usage: derivo-graphviz -Tsvg|-Tpng < graph.dot > picture")
	}
	text, err := io.ReadAll(in)
	if err != nil {
		return err
	}
	engine, err := graphviz.New(ctx)
	if err != nil {
		return err
	}
	graph, err := graphviz.ParseBytes(text)
	if err != nil || graph == nil {
		return errors.Join(errors.New("the input is not a graph in DOT"), err)
	}
	if args[0] == "-Tsvg" {
		return engine.Render(ctx, graph, graphviz.SVG, out)
	}
	// go-graphviz's own PNG has no lines, so the picture is drawn here from its layout.
	var layout bytes.Buffer
	if err := engine.Render(ctx, graph, "json", &layout); err != nil {
		return err
	}
	return writePNG(out, layout.Bytes())
}
