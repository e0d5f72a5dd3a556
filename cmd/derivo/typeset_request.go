package main

// This file makes the tree for one request of some notes.

import (
	"bytes"
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/notes"
	"derivo/derive"
	"derivo/render"
)

// treeFor runs `export` or `rules` with a request's keys for its flags. It also returns the files that were read, by
// their paths from dir.
func (a *app) treeFor(request notes.Request, dir string) (fragment []byte, sources []string, err error) {
	args, err := argumentsFor(request, dir)
	if err != nil {
		return nil, nil, err
	}
	var output bytes.Buffer
	inner := &app{stdin: strings.NewReader(""), stdout: &output, stderr: a.stderr, registry: a.registry, text: render.Text{Locale: a.text.Locale}}
	inner.audit = func(d *derive.Derivation) error {
		if request.File != "" || request.IsSheet {
			sources = append(sources, d.File.Name())
		}
		if d.Verdict() == derive.Malformed { // a rejected program is often meant, and one that cannot be read seldom is
			problem := d.Root.Errors()[0]
			_ = a.text.Message(a.stderr, engine.About(request.Place, derive.Say("warning: line {0} of the program: {1}", "advertencia: línea {0} del programa: {1}",
				derive.Number(problem.Found.Span.Line()), problem.Message))) // the tree is made all the same
		}
		return nil
	}
	root := inner.rootCommand()
	root.SetArgs(args)
	if err := root.Execute(); err != nil {
		return nil, nil, err
	}
	for _, given := range inner.given {
		sources = append(sources, given.name)
	}
	if inner.rulesFile != nil {
		sources = append(sources, inner.rulesFile.watched...)
	}
	for i, path := range sources {
		if relative, err := filepath.Rel(dir, path); err == nil {
			sources[i] = relative
		}
	}
	return output.Bytes(), sources, nil
}

func argumentsFor(request notes.Request, dir string) ([]string, error) {
	fromNotes := func(path string) string {
		if filepath.IsAbs(path) {
			return path
		}
		return filepath.Join(dir, filepath.FromSlash(path))
	}
	pageWidth := func(share float64) string {
		return "--page-width=" + strconv.Itoa(min(max(int(share*float64(request.Width))-1, render.MinFragmentWidth), render.MaxPageWidth))
	}
	// The notes must come out alike for every author, whatever the locale of each.
	args := []string{"export", "--format=latex", "--fragment", "--locale=en"}
	if request.IsSheet {
		args[0] = "rules"
	}
	if !slices.ContainsFunc(request.Keys, func(key notes.Key) bool { return key.Name == "whole" && key.Value != "false" }) {
		args = append(args, pageWidth(1))
	}
	for _, key := range request.Keys {
		factor, isOfLine := strings.CutSuffix(key.Value, `\linewidth`)
		switch share, err := strconv.ParseFloat(cmp.Or(strings.TrimSpace(factor), "1"), 64); {
		case key.Name == "format" && key.Value != string(engine.Beamer):
			return nil, derive.Say("in notes, `format` can only be beamer", "en unos apuntes, `format` solo puede ser beamer")
		case slices.Contains([]string{"output", "fragment", inlineFlag, "help"}, key.Name):
			return nil, derive.Say("`{0}` cannot be a key, since the tree goes into the notes", "`{0}` no puede ser una clave, porque el árbol va dentro de los apuntes", derive.Verbatim(key.Name))
		case key.Name == "page-width" && isOfLine && err == nil:
			args = append(args, pageWidth(share))
		case key.Name == "rules" || key.Name == "with" || key.Name == "for":
			args = append(args, "--"+key.Name+"="+fromNotes(key.Value))
		case key.HasValue:
			args = append(args, "--"+key.Name+"="+key.Value)
		default:
			args = append(args, "--"+key.Name+"=true")
		}
	}
	if request.IsSheet {
		return slices.Concat(args, []string{"--"}, request.Names), nil
	}
	if request.File == "" {
		return append(args, "--"+inlineFlag+"="+request.Text), nil
	}
	return append(args, "--", fromNotes(request.File)), nil
}
