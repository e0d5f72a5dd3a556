package engine

// This file has the formats of an export, and writes a derivation in one of them.

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render"
)

// A Format is a kind of output, as --format names it.
type Format string

// The formats.
const (
	LaTeX    Format = "latex"
	Beamer   Format = "beamer"
	PDF      Format = "pdf"
	DOT      Format = "dot"
	SVG      Format = "svg"
	PNG      Format = "png"
	HTML     Format = "html"
	Markdown Format = "markdown"
	Typst    Format = "typst"
	JSON     Format = "json"
	Steps    Format = "steps"
	Lisp     Format = "lisp"
)

// Formats lists them all.
var Formats = []Format{LaTeX, Beamer, PDF, DOT, SVG, PNG, HTML, Markdown, Typst, JSON, Steps, Lisp}

// IsTranslation reports whether the format has the whole program in another language, and no view of its derivation.
func (f Format) IsTranslation() bool { return f == Lisp }

// Endings returns the file endings that go with a format, the usual one first.
func (f Format) Endings() []string {
	switch f {
	case LaTeX, Beamer:
		return []string{".tex"}
	case DOT:
		return []string{".dot", ".gv"}
	case HTML:
		return []string{".html", ".htm"}
	case Markdown:
		return []string{".md", ".markdown"}
	case Typst:
		return []string{".typ"}
	default:
		return []string{"." + string(f)}
	}
}

// FormatOf returns the format that a file's ending implies, or "".
func FormatOf(path string) Format {
	ending := strings.ToLower(filepath.Ext(path))
	if i := slices.IndexFunc(Formats, func(f Format) bool { return slices.Contains(f.Endings(), ending) }); i >= 0 {
		return Formats[i]
	}
	return ""
}

// A Job is an export to make.
type Job struct {
	Format Format
	// Path is where the output is meant to go. The engine looks only at its ending, since LaTeX
	// and Beamer are typeset if that is .pdf.
	Path string
	// LaTeX has the options of the LaTeX formats. Its locale and notation apply to every format,
	// its Whole to pictures with bars too, and its Whole, Fragment, PageWidth and Compact to HTML, Markdown and Typst.
	LaTeX render.LaTeX
	// HasBars draws SVG and PNG with inference bars, and not as a graph.
	HasBars bool
	// Exercise, if set, makes steps a hand-out or its solution, as LaTeX.Blank says.
	Exercise *homework.Exercise
	// Sheet, if set, makes LaTeX that worksheet. It has its own derivations.
	Sheet *render.Worksheet
}

// A Tool is another program, which turns what [Job.Write] gives into the finished output.
type Tool uint8

// The tools.
const (
	NoTool   Tool = iota // what is written is the output itself
	PDFLaTeX             // what is written is a LaTeX document
	Graphviz             // what is written is a graph in DOT
)

// Tool returns the program that the job needs.
func (j Job) Tool() Tool {
	isTeX, isPicture := j.Format == LaTeX || j.Format == Beamer, j.Format == SVG || j.Format == PNG
	switch {
	case j.Format == PDF, isTeX && FormatOf(j.Path) == PDF:
		return PDFLaTeX
	case isPicture && !j.HasBars:
		return Graphviz
	}
	return NoTool
}

// IsBinary reports whether the finished output is unfit for a terminal.
func (j Job) IsBinary() bool { return j.Tool() == PDFLaTeX || j.Format == PNG }

// published returns the options that Markdown, Typst and HTML share, in a type that converts to each of theirs.
func (j Job) published() render.Markdown {
	l := j.LaTeX
	return render.Markdown{Locale: l.Locale, Notation: l.Notation, PageWidth: l.PageWidth, Fragment: l.Fragment, Whole: l.Whole, Compact: l.Compact}
}

// SheetFormats lists the formats that [Job.WriteRules] takes.
var SheetFormats = []Format{LaTeX, HTML, Markdown, Typst}

// WriteRules writes some rules of a set in the job's format.
func (j Job) WriteRules(w io.Writer, set *derive.RuleSet, rules []*derive.Rule) error {
	switch j.Format {
	case HTML:
		return render.HTML(j.published()).RuleSheet(w, set, rules)
	case Markdown:
		return j.published().RuleSheet(w, set, rules)
	case Typst:
		return render.Typst(j.published()).RuleSheet(w, set, rules)
	default:
		return j.LaTeX.RuleSheet(w, set, rules)
	}
}

// Write writes a view of a derivation in the job's format. If the job needs a [Tool], it writes
// the source that the tool takes.
func (j Job) Write(w io.Writer, d *derive.Derivation, view *derive.View) error {
	locale, notation := j.LaTeX.Locale, j.LaTeX.Notation
	bars := render.Picture{Locale: locale, Notation: notation, Whole: j.LaTeX.Whole}
	published := j.published()
	format := j.Format
	if j.Tool() == Graphviz {
		format = DOT
	}
	switch format {
	case LaTeX, PDF:
		if j.Sheet != nil {
			return j.LaTeX.Worksheet(w, *j.Sheet)
		}
		return j.LaTeX.Derivation(w, d, view)
	case Beamer:
		return j.LaTeX.Slides(w, d, view)
	case DOT:
		return render.Graph{Locale: locale, Notation: notation}.Derivation(w, d, view)
	case SVG:
		return bars.SVG(w, d, view)
	case PNG:
		return bars.PNG(w, d, view)
	case HTML:
		return render.HTML(published).Derivation(w, d, view)
	case Markdown:
		return published.Derivation(w, d, view)
	case Typst:
		return render.Typst(published).Derivation(w, d, view)
	case JSON:
		return render.JSON(w, d, view, locale)
	case Steps:
		if j.Exercise != nil {
			return j.Exercise.Write(w, j.LaTeX.Blank, locale)
		}
		return homework.WriteSteps(w, d, view)
	case Lisp:
		return writeLisp(w, d)
	}
	return derive.Say("there is no format `{0}`", "no existe el formato `{0}`", derive.Verbatim(format))
}

func writeLisp(w io.Writer, d *derive.Derivation) error {
	if d.RuleSet.Lisp == nil {
		return About(d.File.Name(), noLisp(d.RuleSet))
	}
	text, err := d.RuleSet.Lisp(d)
	if err != nil {
		return About(d.File.Name(), err)
	}
	_, err = io.WriteString(w, text)
	return err
}

func noLisp(set *derive.RuleSet) derive.Message {
	return derive.Say("a program in {0} cannot be written as Lisp", "un programa en {0} no se puede escribir en Lisp", derive.Verbatim(set.Name))
}

// CheckFormat refuses a format that a rule set lacks, and names those of the registry that have it.
func (o Options) CheckFormat(format Format, set *derive.RuleSet) error {
	if format != Lisp || set.Lisp != nil {
		return nil
	}
	var names []string
	for _, other := range o.Registry {
		if other.Lisp != nil {
			names = append(names, other.Name)
		}
	}
	if len(names) == 0 {
		return noLisp(set)
	}
	return derive.Say("{0}; that format is for {1}", "{0}; ese formato es para {1}", noLisp(set), derive.Names(names))
}
