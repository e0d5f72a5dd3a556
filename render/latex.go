package render

// This file writes LaTeX documents and fragments.

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"strings"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

// LaTeX renders for pdflatex. The zero LaTeX writes a whole article in English with ebproof.
type LaTeX struct {
	Locale  derive.Locale
	Package ProofPackage
	// PageWidth is the width of the text in points, for type of 10 pt. Zero means an article's.
	PageWidth float64
	// Fragment asks for something to \input, instead of a document.
	Fragment bool
	// Blank makes [LaTeX.Derivation] write a worksheet, which leaves that to the student.
	Blank homework.Blank
}

// The range of [LaTeX.PageWidth]. A width outside it counts as the nearer end.
const (
	MinPageWidth = 170
	MaxPageWidth = 2000
)

const (
	articleWidth = 345
	// A fragment may land in an article at 12 pt, whose lines hold fewer letters.
	fragmentWidth = 320
	// figureHeight is in half lines, and well under an article's page.
	figureHeight = 64
)

// A latexWriter writes the source of a document.
type latexWriter struct {
	LaTeX
	out  *bufio.Writer
	page layout.Page
	// overlay is the number of the slide on which the step last written appears, or -1 outside slides.
	overlay int
}

func (l LaTeX) writer(to io.Writer, defaultWidth float64, height int) *latexWriter {
	width := defaultWidth
	if l.Fragment {
		width = min(width, fragmentWidth)
	}
	if l.PageWidth != 0 {
		l.PageWidth = max(MinPageWidth, min(l.PageWidth, MaxPageWidth))
		width = l.PageWidth
	}
	widths := map[derive.Token]int{}
	// The margin covers what the packages add around a tree.
	const margin = 8
	page := layout.Page{
		Width: int((width - margin) * float64(tex.Point)), Locale: l.Locale, MostHeight: height, OneRow: true, NamesPhrases: true,
		Measure: func(token derive.Token) int {
			width, known := widths[token]
			if !known {
				_, width = spellToken(token)
				widths[token] = width
			}
			return width
		},
	}
	return &latexWriter{LaTeX: l, out: bufio.NewWriterSize(to, bufferSize), page: l.Package.limit(page), overlay: -1}
}

func (w *latexWriter) write(text string) { _, _ = w.out.WriteString(text) } // Flush reports the error

// fill writes format with an argument for each %s. Any other % is TeX's, and stays as it is.
func (w *latexWriter) fill(format string, args ...string) {
	for _, arg := range args {
		before, after, _ := strings.Cut(format, "%s")
		w.write(before)
		w.write(arg)
		format = after
	}
	w.write(format)
}

func (w *latexWriter) prose(message derive.Message) string { return tex.Prose(message.In(w.Locale)) }

// Derivation writes a view. A document has the listing, the verdict and the errors before
// the trees, and a fragment has the trees alone.
func (l LaTeX) Derivation(to io.Writer, d *derive.Derivation, view *derive.View) error {
	if l.Blank != homework.NoBlank {
		return l.worksheet(to, d, view)
	}
	w := l.writer(to, articleWidth, figureHeight)
	w.begin(`\documentclass{article}`)
	if !l.Fragment {
		w.fill("\\section*{%s}\n%s.\n", tex.Prose(d.File.BaseName()), w.prose(derive.Say("The program is {0}", "El programa {0}", verdictClause(d))))
		w.lines(w.definitionLines(typings(d, w.Locale)), "")
		w.listing(listedLines(d, view.Node), lineText(d.File), view.Node.Errors())
		w.diagnostics(view.Node.Diagnostics())
		w.fill("\n\\subsection*{%s}\n", w.prose(derivationTitle))
	}
	w.sections(w.page.Fit(view), sectionTitle)
	w.end()
	return w.out.Flush()
}

func (w *latexWriter) sections(sections iter.Seq[layout.Section], title func(*derive.Node) derive.Message) {
	for section := range sections {
		if !section.IsAlone {
			w.fill("\n\\par\\bigskip\\pagebreak[2]\\noindent\\textbf{%s}\\par\\nopagebreak\n", w.prose(title(section.Node)))
		}
		for _, figure := range section.Figures {
			for _, part := range w.parts(figure) {
				w.figure(part)
			}
			w.footnotes(figure.Failures)
		}
		w.definitions(w.definitionLines(section.Definitions))
	}
}

func verdictClause(d *derive.Derivation) derive.Message {
	if d.Verdict() == derive.Malformed {
		return Verdict(d)
	}
	return derive.Say("{0}", "es {0}", Verdict(d))
}

func (w *latexWriter) begin(class string) {
	name := w.Package.String()
	if w.Fragment {
		w.fill("% Made by derivo. The preamble needs:\n%   \\usepackage{%s}\n"+
			"% To restyle it, define any of the \\derivo... macros there.\n\\begingroup\n", name)
		w.fill("\\ifcsname ver@%s.sty\\endcsname\\else\n  \\PackageError{derivo}{This fragment needs the package %s.\\MessageBreak\n"+
			"    If your notes use another, export again with\\MessageBreak --package ebproof, bussproofs or mathpartir}{}\n\\fi\n", name, name)
		w.fill("%s%s\\par\\raggedright\n", tex.Macros, w.Package.setup())
		return
	}
	w.fill("%s\n\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}\\usepackage[T1]{fontenc}}{}\n\\usepackage{color}\n\\usepackage{%s}\n", class, name)
	if w.PageWidth != 0 && w.overlay < 0 {
		const margins = 144
		w.write(fmt.Sprintf("\\usepackage[textwidth=%.2fpt,paperwidth=%.2fpt]{geometry}\n", w.PageWidth, w.PageWidth+margins))
	}
	w.fill("\n%s%s\n\\begin{document}\n\\raggedright\n", tex.Macros, w.Package.setup())
}

func (w *latexWriter) end() {
	if w.Fragment {
		w.write("\\par\\endgroup\n")
	} else {
		w.write("\n\\end{document}\n")
	}
}

func (w *latexWriter) footnotes(failures []derive.Diagnostic) {
	for _, d := range failures {
		lead := "\\derivoAlert{\\derivoFailMark{}}"
		if d.Kind == derive.Warning {
			lead = w.prose(warningWord) + ":"
		}
		w.fill("\\noindent{}%s %s.\\par\n", lead, w.prose(footnote(d)))
	}
}

// definitionLines breaks the definitions itself, so that they can be counted onto slides.
func (w *latexWriter) definitionLines(definitions []layout.Line) []string {
	const gutter, hang = 35 * tex.Point, 6
	var lines []string
	for _, definition := range definitions {
		for _, line := range w.page.Wrap(definition, w.page.Width-gutter, hang) {
			lines = append(lines, spellLine(line))
		}
	}
	return lines
}

func (w *latexWriter) definitions(lines []string) { w.lines(lines, w.prose(whereWord)) }

// lines writes formulas that are broken already, with a word before the first.
func (w *latexWriter) lines(lines []string, lead string) {
	if len(lines) == 0 {
		return
	}
	w.write("\\par\\smallskip{\\frenchspacing\n")
	for _, line := range lines {
		w.fill("  \\noindent\\makebox[3.5em][l]{%s}\\mbox{%s}\\par\n", lead, line)
		lead = ""
	}
	w.write("}\n")
}
