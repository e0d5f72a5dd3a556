package main

// This file is the command `typeset`.

import (
	"cmp"
	"path/filepath"
	"strconv"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/load"
	"derivo/cmd/internal/notes"
	"derivo/derive"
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
