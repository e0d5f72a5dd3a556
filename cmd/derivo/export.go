package main

// This file is the command `export`, and writes the files that `exercise` and the explorer ask for too.

import (
	"context"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/ending"
	"derivo/cmd/internal/engine"
	"derivo/cmd/internal/export"
	"derivo/derive"
	"derivo/render"
	"derivo/tui"
)

const stdoutName = "-"

func (a *app) exportCommand() *cobra.Command {
	var selection derive.Selection
	var job engine.Job
	cmd := &cobra.Command{
		Use:   "export FILE -o OUT",
		Short: a.say(derive.Say("Write the derivation as LaTeX, Typst, Markdown, HTML, a picture or data", "Escribe la derivación en LaTeX, Typst, Markdown, HTML, imagen o datos")),
		Long: a.say(derive.Say(
			"Write the derivation of a program, accepted or rejected. The format comes from\nthe ending of OUT or from --format. The exit status is 0 once it is written.\nThe format lisp is the program itself in Common Lisp, if its language has that.",
			"Escribe la derivación de un programa, aceptado o rechazado. El formato sale de\nla extensión de OUT o de --format. El código de salida es 0 si se pudo escribir.\nEl formato lisp es el programa mismo en Common Lisp, si su lenguaje lo permite.")),
		Example: examples("derivo export mean.dd -o mean.html", "derivo export mean.dd -o mean.pdf",
			"derivo export half.dd --at 2 --fragment --package bussproofs -o half.tex",
			"derivo export half.dd --at 2 --format beamer -o slides.pdf", "derivo export mean.dd --failures -o mean.svg",
			"derivo export twice.eopl --whole --notation textbook -o twice.pdf", "derivo export twice.eopl --style bars -o twice.png",
			"derivo export twice.eopl -o twice.md", "derivo export half.dd --at 2 --fragment -o half.typ", "derivo export fold.eslai -o fold.lisp"),
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := a.oneInput(cmd, args)
			if err != nil {
				return err
			}
			if job, err = a.completed(cmd, job); err != nil {
				return err
			}
			derivation, err := a.derive(in)
			if err != nil {
				return err
			}
			if err := a.options().CheckFormat(job.Format, derivation.RuleSet); err != nil {
				return engine.About(in.name, err)
			}
			view, err := in.view(derivation, selection)
			if err != nil {
				return err
			}
			return a.export(cmd.Context(), in, derivation, view, job)
		},
	}
	a.addOutputFlags(cmd, &job, engine.Formats...)
	a.addShapeFlags(cmd, &job)
	a.addInlineFlag(cmd)
	a.addGivenFlag(cmd)
	a.addSelectionFlags(cmd, &selection)
	return cmd
}

func (a *app) addOutputFlags(cmd *cobra.Command, job *engine.Job, formats ...engine.Format) {
	var options []option[engine.Format]
	for _, format := range formats {
		options = append(options, option[engine.Format]{string(format), format})
	}
	cmd.Flags().StringVarP(&job.Path, "output", "o", "", a.say(derive.Say("the file `OUT` to write, or - for standard output", "el archivo `OUT` a escribir, o - para la salida estándar")))
	addChoice(cmd, cmd.Flags(), "format", a.say(derive.Say("the format (default: by the ending)", "el formato (por defecto: según la extensión)")), &job.Format, options...)
	a.addLaTeXFlags(cmd, &job.LaTeX)
	a.addNotationFlag(cmd)
}

// completed fills in what the flags leave to be understood, and refuses what they cannot mean.
func (a *app) completed(cmd *cobra.Command, job engine.Job) (engine.Job, error) {
	job.LaTeX.Locale, job.LaTeX.Notation = a.text.Locale, a.text.Notation
	switch {
	case job.Format == "" && job.Path == "":
		return job, usageError(cmd, derive.Say("name the output with -o, such as -o tree.pdf", "indica la salida con -o, por ejemplo -o tree.pdf"))
	case job.Format == "":
		if job.Format = engine.FormatOf(job.Path); job.Format == "" {
			return job, usageError(cmd, derive.Say("the format cannot be told from `{0}`; name it with --format",
				"no se puede deducir el formato de `{0}`; indícalo con --format", derive.Verbatim(job.Path)))
		}
	case job.Path == "":
		job.Path = stdoutName
	}
	if _, isTerminal := terminalWidth(a.stdout); isTerminal && job.Path == stdoutName && job.IsBinary() {
		return job, usageError(cmd, derive.Say("this format is binary; name a file for it with -o", "este formato es binario; indica un archivo con -o"))
	}
	return job, checkLook(cmd, job)
}

// export writes nothing until every output is made.
func (a *app) export(ctx context.Context, in input, d *derive.Derivation, view *derive.View, jobs ...engine.Job) (err error) {
	outputs := make([]export.Output, len(jobs))
	for i, job := range jobs {
		if job.Path != stdoutName {
			if err := a.checkTarget(job.Path, in); err != nil {
				return engine.About(job.Path, err)
			}
		}
		if outputs[i], err = export.Make(ctx, job, d, view); err != nil {
			return err
		}
	}
	for i, job := range jobs {
		if job.Path == stdoutName {
			if _, err := outputs[i].WriteTo(a.stdout); err != nil {
				return err
			}
		} else if err := export.Write(job.Path, outputs[i]); ending.IsClosedPipe(err) {
			return err
		} else if err != nil {
			return engine.About(job.Path, err)
		}
	}
	return nil
}

// checkTarget refuses a path that cannot be written, or is that of a file which was read.
func (a *app) checkTarget(path string, in input) error {
	if err := export.CheckTarget(path, sourceOf(in)); err != nil {
		return err
	}
	for _, given := range a.given {
		if export.CheckTarget(path, sourceOf(given)) != nil {
			return derive.Say("this is a given file, and will not be overwritten", "es un archivo dado, y no se va a sobrescribir")
		}
	}
	if a.rulesFile == nil {
		return nil
	}
	for _, name := range a.rulesFile.watched {
		if export.CheckTarget(path, sourceOf(a.named(name))) != nil {
			return derive.Say("this is a rules file in use, and will not be overwritten", "es un archivo de reglas en uso, y no se va a sobrescribir")
		}
	}
	return nil
}

// sourceOf returns the file that a program was read from, even by way of standard input, or nil.
func sourceOf(in input) fs.FileInfo {
	info, _ := os.Stdin.Stat() // nil on error
	if in.isFile {
		info, _ = os.Stat(in.name)
	}
	return info
}

// exporter lets the explorer write the views that the command can.
func (a *app) exporter(in input) tui.Exporter {
	exporter := tui.Exporter{
		Check: func(path string) error { return a.checkTarget(path, in) },
		Write: func(request tui.Export) error {
			job := engine.Job{Format: engine.Format(request.Format), Path: request.Path, LaTeX: render.LaTeX{Locale: request.Locale, Notation: a.text.Notation}}
			if job.Path == stdoutName {
				job.Path = "./" + job.Path // the screen is no place for it
			}
			return a.export(context.Background(), in, request.Derivation, request.View, job)
		},
	}
	for _, format := range engine.Formats {
		if format.IsTranslation() {
			continue // the explorer exports a subtree, of any program
		}
		endings := format.Endings()
		if format == engine.Beamer {
			endings = append(endings, engine.PDF.Endings()...)
		}
		exporter.Formats = append(exporter.Formats, tui.Format{Name: string(format), Endings: endings})
	}
	return exporter
}
