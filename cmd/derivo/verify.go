package main

// This file is the command `verify`.

import (
	"path/filepath"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render"
)

func (a *app) verifyCommand() *cobra.Command {
	var selection derive.Selection
	var asJSON bool
	blank := homework.BlankSteps
	cmd := &cobra.Command{
		Use:   "verify [FILE] ANSWER.steps",
		Short: a.say(derive.Say("Mark a written derivation, step by step", "Corrige una derivación escrita, paso por paso")),
		Long: a.say(derive.Say(
			"Mark each step of an answer right, wrong or open. Give the selection and the\n--blank that the exercise was made with. The exit status is 0 for full marks,\nand 1 for less. With a rules file and no FILE, the answer's own root is the goal.",
			"Marca cada paso de una respuesta como correcto, incorrecto o sin completar.\nIndica la selección y el --blank con los que se hizo el ejercicio. El código de\nsalida es 0 si obtiene todos los puntos, y 1 si no. Con un archivo de reglas y\nsin FILE, el objetivo es la raíz de la propia respuesta.")),
		Example: examples("derivo verify half.dd answer.steps --at 2", "derivo verify half.dd answer.steps --at 2 --blank types --format json",
			"derivo verify --lang logic proof.steps"),
		RunE: func(cmd *cobra.Command, args []string) error {
			exercise, file, err := a.exerciseAndAnswer(cmd, args, selection, blank)
			if err != nil {
				return err
			}
			marking := exercise.Mark(file)
			if marking.Earned < marking.Possible {
				a.status = rejected
			}
			if asJSON {
				return render.JSONMarking(a.stdout, marking, a.text.Locale)
			}
			if selection.IsWhole() && losesAllAtOnce(marking) {
				marking.Remarks = append(marking.Remarks, derive.Say("if the exercise is about a part of the program, select it as the hand-out did, with --at, --in or --phrase",
					"si el ejercicio es sobre una parte del programa, selecciónala como al crearlo, con --at, --in o --phrase"))
			}
			return a.text.Marking(a.stdout, marking)
		},
	}
	a.addInlineFlag(cmd)
	a.addGivenFlag(cmd)
	a.addSelectionFlags(cmd, &selection)
	addBlankFlag(cmd, &blank, a.say(derive.Say("what the hand-out left blank, which alone earns marks (default: steps)",
		"lo que el ejercicio dejó en blanco, que es lo único que da puntos (por defecto: steps)")))
	a.addReportFlag(cmd, &asJSON)
	return cmd
}

// losesAllAtOnce reports whether one deduction takes every mark, as it does from an answer to another goal.
func losesAllAtOnce(marking *homework.Marking) bool {
	return len(marking.Steps) > 0 && len(marking.Deductions) == 1 && marking.Deductions[0].Lost == marking.Possible
}

func (a *app) exerciseAndAnswer(cmd *cobra.Command, args []string, selection derive.Selection, blank homework.Blank) (*homework.Exercise, *source.File, error) {
	if len(args) == 1 && !cmd.Flags().Changed(inlineFlag) && a.language != "" && a.ruleSets()[0].Calculus != nil {
		return a.ownExercise(cmd, a.named(args[0]), selection, blank)
	}
	in, answer, err := a.programAndAnswer(cmd, args)
	if err != nil {
		return nil, nil, err
	}
	exercise, err := a.exerciseOf(in, selection, blank)
	if err != nil {
		return nil, nil, engine.About(in.name, err)
	}
	file, err := answer.decode()
	if err == nil {
		err = exercise.Admit(file)
	}
	if err != nil {
		return nil, nil, engine.About(answer.name, err)
	}
	return exercise, file, nil
}

// ownExercise is for an answer that comes with no goal.
func (a *app) ownExercise(cmd *cobra.Command, answer input, selection derive.Selection, blank homework.Blank) (*homework.Exercise, *source.File, error) {
	if !selection.IsWhole() {
		return nil, nil, usageError(cmd, derive.Say("a selection is of a program, so name one before the answer", "una selección es de un programa, así que indica uno antes de la respuesta"))
	}
	if a.context != nil {
		return nil, nil, usageError(cmd, derive.Say("a context is that of a phrase, so name one before the answer", "un contexto es el de una frase, así que indica una antes de la respuesta"))
	}
	var exercise *homework.Exercise
	file, err := answer.decode()
	if err == nil {
		exercise, err = homework.OfAnswer(a.ruleSets()[0], file)
	}
	if err == nil {
		exercise, err = exercise.WithBlank(blank)
	}
	if err != nil {
		return nil, nil, engine.About(answer.name, err)
	}
	return exercise, file, nil
}

func (a *app) programAndAnswer(cmd *cobra.Command, args []string) (program, answer input, err error) {
	last := len(args) - 1
	isSwapped := last == 1 && filepath.Ext(args[0]) == ".steps" && filepath.Ext(args[1]) != ".steps"
	switch {
	case last < 0 || last == 0 && !cmd.Flags().Changed(inlineFlag) || isSwapped:
		return program, answer, usageError(cmd, derive.Say("name the program, and then the answer", "indica el programa y después la respuesta"))
	case last == 1 && args[0] == stdinName && args[1] == stdinName:
		return program, answer, usageError(cmd, derive.Say("only one of the two can come from standard input", "solo uno de los dos puede venir de la entrada estándar"))
	}
	program, err = a.oneInput(cmd, args[:last])
	return program, a.named(args[last]), err
}

func (a *app) exerciseOf(in input, selection derive.Selection, blank homework.Blank) (*homework.Exercise, error) {
	program, err := in.decode()
	if err != nil {
		return nil, err
	}
	exercise, derivation, err := a.options().Exercise(program, selection, blank)
	if err == nil && derivation != nil && a.audit != nil {
		err = a.audit(derivation)
	}
	return exercise, inTermsOfFlags(err)
}
