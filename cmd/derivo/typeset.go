package main

// This file is the command `typeset`.

import (
	"bytes"
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/load"
	"derivo/cmd/internal/notes"
	"derivo/derive"
	"derivo/render"
)

func (a *app) typesetCommand() *cobra.Command {
	var texEngine string
	cmd := &cobra.Command{
		Use:   "typeset NOTES.tex",
		Short: a.say(derive.Say("Renew the trees of LaTeX notes", "Renueva los árboles de unos apuntes en LaTeX")),
		Long: a.say(derive.Say(
			"Make each tree that some notes ask for with derivo.sty, fitted to the line at its\nplace. The trees go in the folder derivo-trees, and the notes are never changed.\nAfter that, LaTeX needs neither derivo nor shell escape.",
			"Arma cada árbol que unos apuntes piden con derivo.sty, ajustado al renglón donde\nva. Los árboles van a la carpeta derivo-trees, y los apuntes nunca se modifican.\nDespués, LaTeX no necesita derivo ni shell escape.")),
		Example: examples("derivo typeset notes.tex && pdflatex notes.tex", "derivo typeset slides.tex --engine xelatex"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return usageError(cmd, derive.Say("name the notes, such as notes.tex", "indica los apuntes, como apuntes.tex"))
			}
			for _, name := range []string{"lang", "rules", "goal"} {
				if cmd.Flags().Changed(name) {
					return usageError(cmd, derive.Say("the notes say how each tree is made, so give `{0}` there as a key", "los apuntes dicen cómo se arma cada árbol, así que indica ahí `{0}` como clave", derive.Verbatim(name)))
				}
			}
			for _, path := range args {
				if err := a.typeset(cmd, path, texEngine); err != nil {
					return engine.About(path, err)
				}
			}
			return nil
		},
	}
	var engines []option[string]
	for _, name := range notes.Engines {
		engines = append(engines, option[string]{name, name})
	}
	addChoice(cmd, cmd.Flags(), "engine", a.say(derive.Say("the engine that sets the notes (default: by their preamble)", "el motor que compone los apuntes (por defecto: según su preámbulo)")), &texEngine, engines...)
	return cmd
}

func (a *app) typeset(cmd *cobra.Command, path, texEngine string) error {
	if !a.named(path).isRegular() && a.named(path+".tex").isRegular() {
		path += ".tex"
	}
	text, err := load.File(path)
	if err != nil {
		return err
	}
	requests, err := notes.Ask(cmd.Context(), path, cmp.Or(texEngine, notes.EngineFor(string(text))))
	if err != nil {
		return err
	}
	folder, err := notes.Open(path)
	if err != nil {
		return err
	}
	made, renewed, err := a.renew(folder, filepath.Dir(path), requests)
	if err = cmp.Or(err, folder.Close()); err != nil {
		return err
	}
	wasMissing, err := notes.WriteStyle(path)
	if err != nil {
		return err
	}
	report := derive.Say("{0}: {1}, {2} renewed.", "{0}: {1}; renovados: {2}.", derive.Verbatim(path), derive.Count(made, derive.Say("tree", "árbol"), derive.Say("trees", "árboles")), derive.Number(renewed))
	if wasMissing {
		report = derive.Say("{0} derivo.sty is now beside it.", "{0} Ahora derivo.sty está a su lado.", report)
	}
	return a.text.Message(a.stdout, report)
}

// renew goes on past a tree that cannot be made, so that one run reports them all.
func (a *app) renew(folder *notes.Folder, dir string, requests []notes.Request) (made, renewed int, err error) {
	isDone := map[string]bool{} // TeX reads a frame once for each of its overlays
	for _, request := range requests {
		identity := request.Key + "-" + strconv.Itoa(request.Width)
		if isDone[identity] {
			continue
		}
		isDone[identity] = true
		fragment, sources, err := a.treeFor(request, dir)
		if err != nil {
			folder.Keep(request)
			a.fail(engine.About(request.Place, err))
			continue
		}
		hasChanged, err := folder.Put(request, fragment, sources)
		if err != nil {
			return made, renewed, err
		}
		if made++; hasChanged {
			renewed++
		}
	}
	return made, renewed, nil
}

// treeFor runs `export` with a request's keys for its flags. It also returns the files that were read, by
// their paths from dir.
func (a *app) treeFor(request notes.Request, dir string) (fragment []byte, sources []string, err error) {
	args, err := exportArguments(request, dir)
	if err != nil {
		return nil, nil, err
	}
	var output bytes.Buffer
	inner := &app{stdin: strings.NewReader(""), stdout: &output, stderr: a.stderr, registry: a.registry, text: render.Text{Locale: a.text.Locale}}
	inner.audit = func(d *derive.Derivation) error {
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
	if request.File != "" {
		sources = append(sources, args[len(args)-1])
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

func exportArguments(request notes.Request, dir string) ([]string, error) {
	fromNotes := func(path string) string {
		if filepath.IsAbs(path) {
			return path
		}
		return filepath.Join(dir, filepath.FromSlash(path))
	}
	pageWidth := func(share float64) string {
		return "--page-width=" + strconv.Itoa(min(max(int(share*float64(request.Width))-1, render.MinPageWidth), render.MaxPageWidth))
	}
	// The notes must come out alike for every author, whatever the locale of each.
	args := []string{"export", "--format=latex", "--fragment", "--locale=en"}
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
		case key.Name == "rules" || key.Name == "with":
			args = append(args, "--"+key.Name+"="+fromNotes(key.Value))
		case key.HasValue:
			args = append(args, "--"+key.Name+"="+key.Value)
		default:
			args = append(args, "--"+key.Name+"=true")
		}
	}
	if request.File == "" {
		return append(args, "--"+inlineFlag+"="+request.Text), nil
	}
	return append(args, "--", fromNotes(request.File)), nil
}
