package main

// This file is the command `grade`, and the hidden one that its worker processes run.

import (
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/grade"
	"derivo/cmd/internal/grade/assignment"
	"derivo/cmd/internal/grade/worker"
	"derivo/derive"
	"derivo/render/layout"
)

func (a *app) gradeCommand() *cobra.Command {
	const leastMemory = 16
	run, memory := grade.Run{Jobs: runtime.GOMAXPROCS(0), Limits: worker.Limits{Time: 10 * time.Second}}, 512
	cmd := &cobra.Command{
		Use:   "grade SUBMISSIONS -o OUT",
		Short: a.say(derive.Say("Mark a class's homework, and explain each mark", "Corrige las entregas de un curso y explica cada nota")),
		Long: a.say(derive.Say(
			"Mark a folder, a zip or a tar archive of submissions: a download from Moodle,\nCanvas, Blackboard, Brightspace or Gradescope, or a file or a folder for each\nstudent. OUT gets a report for each, grades.csv, and a page for the class.\nWithout an assignment file, an accepted program earns 1 point.",
			"Corrige una carpeta, un zip o un tar de entregas: una descarga de Moodle,\nCanvas, Blackboard, Brightspace o Gradescope, o un archivo o una carpeta por\nestudiante. En OUT quedan un informe para cada uno, grades.csv y una página\ndel curso. Sin consigna, un programa aceptado vale 1.")),
		Example: examples("derivo grade submissions -o marks", "derivo grade lab1.zip -o marks --assignment lab1.toml --feedback-zip --worksheet grades.csv"),
		Args:    atMost(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			switch {
			case len(args) == 0:
				return usageError(cmd, derive.Say("no submissions: give a folder or a zip", "faltan las entregas: indica una carpeta o un zip"))
			case run.Out == "":
				return usageError(cmd, derive.Say("name a folder for the marks with -o", "indica con -o una carpeta para las notas"))
			case run.Worksheet == "" && run.Columns.Grade+run.Columns.Comment+run.Columns.Group != "":
				return usageError(cmd, derive.Say("a column was named, but no --worksheet", "se indicó una columna, pero falta --worksheet"))
			}
			run.Submissions, run.Registry = args[0], a.registry
			run.Locale, run.Limits.Memory = a.text.Locale, int64(memory)<<20
			if run.Assignment, err = a.assignment(cmd, run.AssignmentPath); err != nil {
				return err
			}
			return a.grade(cmd, run)
		},
	}
	flags := cmd.Flags()
	flags.StringVarP(&run.Out, "output", "o", "", a.say(derive.Say("the folder `OUT` to write in", "la carpeta `OUT` en la que escribir")))
	flags.StringVar(&run.AssignmentPath, "assignment", "", a.say(derive.Say("the TOML `FILE` that says what earns points", "el `FILE` TOML que dice qué otorga puntos")))
	a.addGivenFlag(cmd)
	flags.StringVar(&run.Overrides, "overrides", "", a.say(derive.Say("a CSV `FILE` of your own marks and comments", "un `FILE` CSV con tus propias notas y comentarios")))
	flags.BoolVar(&run.Gradescope, "gradescope", false, a.say(derive.Say("take SUBMISSIONS as one student's, and write results.json", "toma SUBMISSIONS como una sola entrega y escribe results.json")))
	flags.BoolVar(&run.FeedbackZip, "feedback-zip", false, a.say(derive.Say("write feedback.zip, to upload to Moodle", "escribe feedback.zip, para subirlo a Moodle")))
	flags.StringVar(&run.Worksheet, "worksheet", "", a.say(derive.Say("fill in a copy of Moodle's or Canvas's `FILE` of grades", "completa una copia del `FILE` de notas de Moodle o Canvas")))
	flags.StringVar(&run.Columns.Grade, "grade-column", "", a.say(derive.Say("the worksheet's `COLUMN` of grades, by heading or number", "la `COLUMN` de calificaciones, por título o número")))
	flags.StringVar(&run.Columns.Comment, "comment-column", "", a.say(derive.Say("its `COLUMN` of feedback comments", "la `COLUMN` de comentarios de retroalimentación")))
	flags.StringVar(&run.Columns.Group, "group-column", "", a.say(derive.Say("its `COLUMN` of groups, for teams", "la `COLUMN` de grupos, para equipos")))
	flags.Var(seconds(&run.Limits.Time), "time-limit", a.say(derive.Say("the time for one submission (default: 10)", "el tiempo para cada entrega (por defecto: 10)")))
	flags.Var(atLeast(leastMemory, &memory), "memory-limit", a.say(derive.Say("the MiB for one submission (default: 512)", "los MiB para cada entrega (por defecto: 512)")))
	flags.Var(atLeast(1, &run.Jobs), "jobs", a.say(derive.Say("how many to mark at once (default: one per core)", "cuántas corregir a la vez (por defecto: una por núcleo)")))
	return cmd
}

func seconds(target *time.Duration) parsedFlag {
	return parsedFlag{"SECONDS", func(text string) (err error) {
		if _, err := strconv.ParseFloat(text, 64); err == nil {
			text += "s"
		}
		if *target, err = time.ParseDuration(text); err != nil || *target <= 0 {
			return derive.Say("it takes a number of seconds above 0", "tiene que ser una cantidad de segundos mayor que 0")
		}
		return nil
	}}
}

func (a *app) assignment(cmd *cobra.Command, path string) (*assignment.Assignment, error) {
	if path == "" {
		return a.defaultAssignment()
	}
	read, err := assignment.Read(path)
	if err != nil {
		return nil, err
	}
	namesOtherLanguage := a.language != "" && !strings.EqualFold(a.language, read.Language)
	if a.given != nil || namesOtherLanguage || a.rulesFile != nil || a.goal != "" {
		return nil, usageError(cmd, derive.Say("with an assignment, its `language`, `rules`, `goal` and `given` take the place of --lang, --rules, --goal and --with",
			"con una consigna, sus `language`, `rules`, `goal` y `given` reemplazan a --lang, --rules, --goal y --with"))
	}
	return read, a.text.Diagnostics(a.stderr, read.Warnings())
}

func (a *app) defaultAssignment() (*assignment.Assignment, error) {
	given, err := a.givenFiles()
	whole := assignment.Default(a.language, given)
	if whole.Goal = a.goal; err != nil || a.rulesFile == nil {
		return whole, err
	}
	return whole, whole.UseRules(a.rulesFile.name, func(name string) (string, error) {
		file, err := a.readRules(name)
		if err != nil {
			return "", err
		}
		return file.Text(), nil
	})
}

func (a *app) grade(cmd *cobra.Command, run grade.Run) error {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	wipe := func() {}
	if width, isTerminal := terminalWidth(a.stderr); isTerminal {
		run.Progress, wipe = grade.ProgressBar(a.stderr, width, a.text.ASCII)
	}
	outcome, err := run.Do(ctx)
	if wipe(); err != nil {
		return err
	}
	for _, line := range outcome.Summary(run.Out) {
		if _, err := fmt.Fprintln(a.stdout, layout.Terminal{ASCII: a.text.ASCII}.Clean(a.say(line))); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) gradeWorkerCommand() *cobra.Command {
	return &cobra.Command{Use: grade.WorkerCommand, Hidden: true, RunE: func(*cobra.Command, []string) error { return grade.Serve(a.registry, a.stdin, a.stdout) }}
}
