package main

// This file has the flags that say how an export looks, and refuses those that its format cannot use.

import (
	"regexp"
	"strconv"

	"github.com/spf13/cobra"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/render"
)

func (a *app) addLaTeXFlags(cmd *cobra.Command, latex *render.LaTeX) {
	var packages []option[render.ProofPackage]
	for _, p := range []render.ProofPackage{render.Ebproof, render.Bussproofs, render.Mathpartir} {
		packages = append(packages, option[render.ProofPackage]{p.String(), p})
	}
	sizes := []option[render.TreeSize]{{"normal", render.NormalSize}}
	for _, size := range []render.TreeSize{render.NormalSize, render.SmallSize, render.FootnoteSize, render.FittingSize} {
		sizes = append(sizes, option[render.TreeSize]{size.String(), size})
	}
	flags := cmd.Flags()
	addChoice(cmd, flags, "package", a.say(derive.Say("LaTeX: the package for trees (default: ebproof)", "LaTeX: el paquete para los árboles (por defecto: ebproof)")), &latex.Package, packages...)
	addChoice(cmd, flags, "size", a.say(derive.Say("LaTeX: the size of type in trees (default: auto)", "LaTeX: el tamaño de letra de los árboles (por defecto: auto)")), &latex.Size, sizes...)
	flags.BoolVar(&latex.Fragment, "fragment", false, a.say(derive.Say("only the figures, to go into a document or page of your own", "solo las figuras, para un documento o una página propios")))
	flags.Var(parsedFlag{"LENGTH", func(text string) error { return parseLength(text, &latex.PageWidth) }}, "page-width",
		a.say(derive.Say("the width of the text, such as 12cm or 250pt", "el ancho del texto, como 12cm o 250pt")))
}

func (a *app) addShapeFlags(cmd *cobra.Command, job *engine.Job) {
	addChoice(cmd, cmd.Flags(), "style", a.say(derive.Say("SVG and PNG: boxes, or inference bars (default: graph)", "SVG y PNG: cajas, o barras de inferencia (por defecto: graph)")),
		&job.HasBars, option[bool]{"graph", false}, option[bool]{"bars", true})
	cmd.Flags().BoolVar(&job.LaTeX.Whole, "whole", false, a.say(derive.Say("one tree with no cuts, on a page of its own size", "un solo árbol sin cortes, en una página de su tamaño")))
}

// checkLook refuses a flag that would have no effect on a job.
func checkLook(cmd *cobra.Command, job engine.Job) error {
	if err := checkTranslation(cmd, job); err != nil {
		return err
	}
	isArticle, isPicture := job.Format == engine.LaTeX || job.Format == engine.PDF, job.Format == engine.SVG || job.Format == engine.PNG
	isData := job.Format == engine.JSON || job.Format == engine.Steps
	isLaTeX := isArticle || job.Format == engine.Beamer
	isPublished := job.Format == engine.Markdown || job.Format == engine.Typst || job.Format == engine.HTML && job.LaTeX.Fragment
	switch {
	case cmd.Flags().Changed("style") && !isPicture:
		return usageError(cmd, derive.Say("--style applies only to SVG and PNG", "--style solo se aplica a SVG y PNG"))
	case job.LaTeX.Whole && !isArticle && !isPublished && !job.HasBars:
		return usageError(cmd, derive.Say("--whole applies only to LaTeX, PDF, Markdown, Typst, HTML with --fragment, and --style bars",
			"--whole solo se aplica a LaTeX, PDF, Markdown, Typst, HTML con --fragment y --style bars"))
	case cmd.Flags().Changed("fragment") && !isLaTeX && !isPublished && job.Format != engine.HTML:
		return usageError(cmd, derive.Say("--fragment applies only to LaTeX, Markdown, Typst and HTML", "--fragment solo se aplica a LaTeX, Markdown, Typst y HTML"))
	case cmd.Flags().Changed("page-width") && !isLaTeX && !isPublished:
		return usageError(cmd, derive.Say("--page-width applies only to LaTeX, Markdown, Typst, and HTML with --fragment",
			"--page-width solo se aplica a LaTeX, Markdown, Typst y HTML con --fragment"))
	case job.LaTeX.Whole && job.LaTeX.PageWidth != 0:
		return usageError(cmd, derive.Say("--whole takes the width that the tree needs, so it cannot go with --page-width",
			"--whole usa el ancho que el árbol necesite, así que no se puede usar con --page-width"))
	case job.LaTeX.PageWidth != 0 && job.LaTeX.PageWidth < job.LaTeX.LeastWidth():
		return usageError(cmd, derive.Say("a document needs a --page-width of at least {0}pt; a --fragment can be narrower",
			"un documento necesita un --page-width de al menos {0}pt; un --fragment puede ser más angosto", derive.Number(render.MinPageWidth)))
	case job.LaTeX.Compact && job.Format == engine.HTML && !isPublished:
		return usageError(cmd, derive.Say("in HTML, --compact needs --fragment", "en HTML, --compact necesita --fragment"))
	case isData && job.LaTeX.Notation != derive.OwnNotation:
		return usageError(cmd, notationIsForPeople)
	}
	for _, name := range []string{"package", "size"} {
		if cmd.Flags().Changed(name) && !isLaTeX {
			return usageError(cmd, derive.Say("--{0} applies only to LaTeX", "--{0} solo se aplica a LaTeX", derive.Verbatim(name)))
		}
	}
	return nil
}

// checkTranslation refuses the flags that pick a part of a derivation, or say how one is shown.
func checkTranslation(cmd *cobra.Command, job engine.Job) error {
	if !job.Format.IsTranslation() {
		return nil
	}
	for _, name := range []string{"in", "at", "phrase", "depth", "failures", "hide", "context", "notation", "fragment", "whole"} {
		if cmd.Flags().Changed(name) {
			return usageError(cmd, derive.Say("--{0} does not apply to the format {1}, which is a whole program and not a derivation",
				"--{0} no se aplica al formato {1}, que es un programa completo y no una derivación", derive.Verbatim(name), derive.Verbatim(job.Format)))
		}
	}
	return nil
}

var notationIsForPeople = derive.Say("JSON and steps always have the language's own notation; drop --notation",
	"JSON y los pasos siempre usan la notación del lenguaje; quita --notation")

func parseLength(text string, points *float64) error {
	length := regexp.MustCompile(`^(\d+(?:\.\d*)?) ?(pt|cm|mm|in|em|)$`)
	pointsPer := map[string]float64{"": 1, "pt": 1, "in": 72.27, "cm": 72.27 / 2.54, "mm": 72.27 / 25.4, "em": 10}
	if match := length.FindStringSubmatch(text); match != nil {
		value, _ := strconv.ParseFloat(match[1], 64) // too many digits give infinity, which is refused
		if *points = value * pointsPer[match[2]]; render.MinFragmentWidth <= *points && *points <= render.MaxPageWidth {
			return nil
		}
	}
	return derive.Say("it takes a length in pt, cm, mm, in or em, from {0}pt to {1}pt", "tiene que ser una longitud en pt, cm, mm, in o em, de {0}pt a {1}pt",
		derive.Number(render.MinFragmentWidth), derive.Number(render.MaxPageWidth))
}
