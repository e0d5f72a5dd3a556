// Package export makes files of derivations, running other programs where a format needs one.
package export

import (
	"context"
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
	LaTeX  Format = "latex"
	Beamer Format = "beamer"
	PDF    Format = "pdf"
	DOT    Format = "dot"
	SVG    Format = "svg"
	PNG    Format = "png"
	HTML   Format = "html"
	JSON   Format = "json"
	Steps  Format = "steps"
)

// Formats lists them all.
var Formats = []Format{LaTeX, Beamer, PDF, DOT, SVG, PNG, HTML, JSON, Steps}

// Endings returns the file endings that go with a format, the usual one first.
func (f Format) Endings() []string {
	switch f {
	case LaTeX, Beamer:
		return []string{".tex"}
	case DOT:
		return []string{".dot", ".gv"}
	case HTML:
		return []string{".html", ".htm"}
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

// A Job is an output to make.
type Job struct {
	Format Format
	Path   string       // it decides whether LaTeX and Beamer go through pdflatex
	LaTeX  render.LaTeX // its locale and notation are those of any format
	// HasBars draws SVG and PNG with inference bars, and not as a graph.
	HasBars bool
	// Exercise, if set, makes steps a hand-out or its solution, as LaTeX.Blank says.
	Exercise *homework.Exercise
}

func (j Job) isTypeset() bool {
	return j.Format == PDF || (j.Format == LaTeX || j.Format == Beamer) && FormatOf(j.Path) == PDF
}

// IsBinary reports whether the output is unfit for a terminal.
func (j Job) IsBinary() bool { return j.isTypeset() || j.Format == PNG }

// Derivation returns the whole output for a view.
func (j Job) Derivation(ctx context.Context, d *derive.Derivation, view *derive.View) (Output, error) {
	var text Output
	var err error
	locale, notation := j.LaTeX.Locale, j.LaTeX.Notation
	graph, bars := render.Graph{Locale: locale, Notation: notation}, render.Picture{Locale: locale, Notation: notation, Whole: j.LaTeX.Whole}
	switch j.Format {
	case LaTeX, PDF:
		err = j.LaTeX.Derivation(&text, d, view)
	case Beamer:
		err = j.LaTeX.Slides(&text, d, view)
	case DOT:
		err = graph.Derivation(&text, d, view)
	case SVG, PNG:
		switch {
		case !j.HasBars:
			return inOnePiece(picture(ctx, j.Format, d, view, graph))
		case j.Format == SVG:
			err = bars.SVG(&text, d, view)
		default:
			err = bars.PNG(&text, d, view)
		}
	case HTML:
		err = render.HTML{Locale: locale, Notation: notation}.Derivation(&text, d, view)
	case JSON:
		err = render.JSON(&text, d, view, locale)
	case Steps:
		if j.Exercise != nil {
			err = j.Exercise.Write(&text, j.LaTeX.Blank, locale)
		} else {
			err = homework.WriteSteps(&text, d, view)
		}
	}
	switch {
	case err != nil || !j.isTypeset():
		return text, err
	case j.LaTeX.Fragment:
		return nil, derive.Say("a fragment cannot be made into a PDF on its own; drop --fragment, or write a .tex file",
			"un fragmento no se puede convertir en PDF por sí solo; quita --fragment o escribe un archivo .tex")
	}
	return inOnePiece(typeset(ctx, slices.Concat(text...)))
}
