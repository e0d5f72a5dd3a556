package main

// This file is the flag --assignment of `exercise`.

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/grade/assignment"
	"derivo/cmd/internal/grade/mark"
	"derivo/derive"
	"derivo/render"
)

// setAssignment writes one sheet with all the derivations of an assignment, and its key.
func (a *app) setAssignment(cmd *cobra.Command, args []string, path string, jobs []engine.Job) error {
	if err := checkSheetFlags(cmd, args, jobs); err != nil {
		return err
	}
	asked, err := assignment.Read(path)
	if err != nil {
		return err
	}
	if len(asked.Derivations) == 0 {
		return engine.About(path, derive.Say("it has no [[derivation]] to put on a sheet", "no tiene ninguna [[derivation]] que poner en una hoja"))
	}
	marker, err := mark.New(a.registry, asked, a.text.Locale)
	if err != nil {
		return engine.About(path, err)
	}
	sheet := render.Worksheet{Title: cmp.Or(asked.Title, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))}
	for i, exercise := range marker.Exercises() {
		task, err := taskOf(exercise, asked.Derivations[i].Selection(), asked.Derivations[i].Blank.Kind())
		if err != nil {
			return engine.About(path, err)
		}
		task.Points = asked.Derivations[i].Points
		sheet.Tasks = append(sheet.Tasks, task)
	}
	for _, name := range asked.Names() { // so that none of them is overwritten
		a.given = append(a.given, a.named(filepath.Join(filepath.Dir(path), name)))
	}
	return a.set(cmd, a.named(path), sheet, jobs)
}

func checkSheetFlags(cmd *cobra.Command, args []string, jobs []engine.Job) error {
	ofTheLook := []string{"assignment", "output", "solution", "format", "package", "size", "fragment", "page-width", "notation", "locale", "color", "width", "ascii"}
	surplus := slices.Clone(args)
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if !slices.Contains(ofTheLook, flag.Name) {
			surplus = append(surplus, "--"+flag.Name)
		}
	})
	switch {
	case len(surplus) > 0:
		return usageError(cmd, derive.Say("the assignment says what each exercise is, so drop `{0}`", "la consigna dice qué es cada ejercicio, así que quita `{0}`", derive.Verbatim(surplus[0])))
	case slices.ContainsFunc(jobs, func(job engine.Job) bool { return job.Format == engine.Steps }):
		return usageError(cmd, derive.Say("an assignment's sheet is a .tex or .pdf file, such as -o sheet.pdf; a .steps file holds one exercise",
			"la hoja de una consigna es un archivo .tex o .pdf, como -o hoja.pdf; un archivo .steps lleva un solo ejercicio"))
	}
	return nil
}
