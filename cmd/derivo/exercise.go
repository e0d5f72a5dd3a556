package main

// This file is the command `exercise`.

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/export"
	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render"
)

func (a *app) exerciseCommand() *cobra.Command {
	var selection derive.Selection
	var solutionPath, assignmentPath string
	var job engine.Job
	blank := homework.BlankSteps
	cmd := &cobra.Command{
		Use:   "exercise FILE -o OUT",
		Short: a.say(derive.Say("Make a hand-out of a derivation, and its solution", "Arma un ejercicio con una derivación, y su solución")),
		Long: a.say(derive.Say(
			"Make a hand-out with the rules, the types or all the steps left blank: a .steps\nfile that `derivo verify` can mark, or a worksheet in .tex or .pdf. The solution\ngoes beside it, with -solution added to the name.",
			"Arma un ejercicio con las reglas, los tipos o todos los pasos en blanco: un\narchivo .steps que `derivo verify` puede corregir, o una hoja en .tex o .pdf. La\nsolución va al lado, con -solution agregado al nombre.")),
		Example: examples("derivo exercise half.dd --at 2 --blank types -o half.steps", "derivo exercise mean.dd --at 7 -o sheet.pdf --solution key.pdf",
			"derivo exercise --assignment lab.toml -o sheet.pdf"),
		RunE: func(cmd *cobra.Command, args []string) error {
			jobs, err := a.exerciseJobs(cmd, job, blank, solutionPath)
			if err != nil {
				return err
			}
			if assignmentPath != "" {
				return a.setAssignment(cmd, args, assignmentPath, jobs)
			}
			in, err := a.oneInput(cmd, args)
			if err != nil {
				return err
			}
			exercise, err := a.exerciseOf(in, selection, blank)
			if err != nil {
				return engine.About(in.name, err)
			}
			task, err := taskOf(exercise, selection, blank)
			if err != nil {
				return engine.About(in.name, err)
			}
			if task.IsUnsolved && solutionPath != "" {
				return engine.About(in.name, derive.Say("there is no solution to write, since {0}", "no hay solución que escribir, porque {0}", exercise.WhyUnsolved()))
			}
			if task.IsUnsolved {
				jobs = jobs[:1]
			}
			for i := range jobs {
				jobs[i].Exercise = exercise
			}
			return a.set(cmd, in, render.Worksheet{Tasks: []render.Task{task}}, jobs)
		},
	}
	cmd.Flags().StringVar(&assignmentPath, "assignment", "", a.say(derive.Say("put all the derivations of this assignment `FILE` on one sheet", "pone en una hoja todas las derivaciones de la consigna `FILE`")))
	a.addOutputFlags(cmd, &job, engine.Steps, engine.LaTeX, engine.PDF)
	cmd.Flags().StringVar(&solutionPath, "solution", "", a.say(derive.Say("the `FILE` for the solution (default: beside OUT)", "el archivo `FILE` para la solución (por defecto: junto a OUT)")))
	addBlankFlag(cmd, &blank, a.say(derive.Say("what the student writes (default: steps)", "lo que escribe el estudiante (por defecto: steps)")))
	a.addInlineFlag(cmd)
	a.addGivenFlag(cmd)
	a.addSelectionFlags(cmd, &selection)
	return cmd
}

func taskOf(exercise *homework.Exercise, selection derive.Selection, blank homework.Blank) (render.Task, error) {
	view, err := exercise.Derivation().Select(selection)
	return render.Task{Derivation: exercise.Derivation(), View: view, Blank: blank, IsUnsolved: !exercise.WhyUnsolved().IsZero()}, err
}

// set takes the job of a hand-out, and perhaps that of its solution.
func (a *app) set(cmd *cobra.Command, in input, sheet render.Worksheet, jobs []engine.Job) error {
	key, first := sheet, sheet.Tasks[0]
	key.IsKey = true
	for i := range jobs {
		jobs[i].Sheet = []*render.Worksheet{&sheet, &key}[i]
	}
	usesStdout := slices.ContainsFunc(jobs, func(job engine.Job) bool { return job.Path == stdoutName })
	if err := a.export(cmd.Context(), in, first.Derivation, first.View, jobs...); err != nil || usesStdout {
		return err
	}
	if len(jobs) == 1 {
		return a.text.Message(a.stdout, derive.Say("The hand-out is {0}. It has no solution, since {1}.", "El ejercicio es {0}. No tiene solución, porque {1}.",
			derive.Verbatim(jobs[0].Path), jobs[0].Exercise.WhyUnsolved()))
	}
	return a.text.Message(a.stdout, derive.Say("The hand-out is {0}, and its solution is {1}.", "El ejercicio es {0}, y su solución es {1}.",
		derive.Verbatim(jobs[0].Path), derive.Verbatim(jobs[1].Path)))
}

func addBlankFlag(cmd *cobra.Command, blank *homework.Blank, usage string) {
	addChoice(cmd, cmd.Flags(), "blank", usage, blank,
		option[homework.Blank]{"rules", homework.BlankRules}, option[homework.Blank]{"types", homework.BlankTypes}, option[homework.Blank]{"steps", homework.BlankSteps})
}

// exerciseJobs returns the job of the hand-out, and then that of the solution. If the hand-out goes
// to standard output, there is a solution only if --solution asks for one.
func (a *app) exerciseJobs(cmd *cobra.Command, handOut engine.Job, blank homework.Blank, solutionPath string) ([]engine.Job, error) {
	if handOut.Format == "" && engine.FormatOf(handOut.Path) == "" {
		handOut.Format = engine.Steps
	}
	handOut, err := a.completed(cmd, handOut)
	if err != nil {
		return nil, err
	}
	if ending := filepath.Ext(handOut.Path); handOut.Path != stdoutName {
		solutionPath = cmp.Or(solutionPath, strings.TrimSuffix(handOut.Path, ending)+"-solution"+ending)
	}
	solution := handOut
	solution.Path, solution.Format = solutionPath, cmp.Or(engine.FormatOf(solutionPath), handOut.Format)
	handOut.LaTeX.Blank = blank
	for _, job := range []engine.Job{handOut, solution} {
		if job.Format != engine.Steps && job.Format != engine.LaTeX && job.Format != engine.PDF {
			return nil, usageError(cmd, derive.Say("an exercise is a .steps, .tex or .pdf file, and `{0}` is none of those",
				"un ejercicio es un archivo .steps, .tex o .pdf, y `{0}` no es ninguno de ellos", derive.Verbatim(job.Path)))
		}
	}
	switch {
	case solution.Path == "":
		return []engine.Job{handOut}, nil
	case export.IsSameTarget(handOut.Path, solution.Path):
		return nil, usageError(cmd, derive.Say("the hand-out and its solution need a file each", "el ejercicio y su solución necesitan un archivo cada uno"))
	}
	return []engine.Job{handOut, solution}, nil
}
