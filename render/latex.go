package render

// This file writes LaTeX documents and fragments.

import (
	"bufio"
	"cmp"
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
	Locale   derive.Locale
	Notation derive.Notation
	Package  ProofPackage
	Size     TreeSize
	// PageWidth is the width of the text in points, for type of 10 pt. Zero means that of A4 paper, or
	// for a fragment that of a standard article.
	PageWidth float64
	// Fragment asks for something to \input, instead of a document.
	Fragment bool
	// Whole makes [LaTeX.Derivation] write one tree with no cuts. A document is then that tree alone,
	// on a page of its size.
	Whole bool
	// Blank makes [LaTeX.Derivation] write a worksheet, which leaves that to the student.
	Blank homework.Blank
}

// The range of [LaTeX.PageWidth]. A width outside it counts as the nearer end.
const (
	MinPageWidth = 170
	MaxPageWidth = 2000
)

// A paper is the room for trees in a kind of document.
type paper struct {
	width  float64  // in points
	height int      // of a figure, in half lines
	size   TreeSize // the smallest that trees get, unless they are given one
}

const (
	a4Width = 483 // with margins of 2 cm
	// A fragment may land in an article at 12 pt, whose lines hold fewer letters than its 345 pt at 10 pt.
	fragmentWidth = 320
	// figureHeight is well under a standard article's page, even at normal size.
	figureHeight = 72
)

// A latexWriter writes the source of a document.
type latexWriter struct {
	LaTeX
	out       *bufio.Writer
	textWidth tex.Length
	page      layout.Page // in lengths of 10 pt type, so it is the wider for a smaller size
	fittedAt  TreeSize
	setAt     TreeSize // is that or larger
	// overlay is the number of the slide on which the step last written appears, or -1 outside slides.
	overlay int
}

// writer returns one for a document about a tree, or with a nil root about rules.
func (l LaTeX) writer(to io.Writer, root *derive.Node, paper paper) *latexWriter {
	if l.Fragment {
		paper.width = min(paper.width, fragmentWidth)
	}
	if l.PageWidth != 0 {
		l.PageWidth = max(MinPageWidth, min(l.PageWidth, MaxPageWidth))
		paper.width = l.PageWidth
	}
	size := cmp.Or(l.Size, paper.size)
	w := &latexWriter{LaTeX: l, out: bufio.NewWriterSize(to, bufferSize), fittedAt: size, setAt: size, overlay: -1}
	// The margin covers what the packages add around a tree.
	const margin = 6
	w.textWidth = int((paper.width - margin) * float64(tex.Point))
	widths := map[derive.Token]int{}
	w.page = l.Package.limit(layout.Page{
		Width: size.room(w.textWidth), Locale: l.Locale, Textbook: l.Notation.For(root), MostHeight: paper.height, NamesPhrases: true, NameGap: roomForSign,
		Measure: func(token derive.Token) int {
			width, known := widths[token]
			if !known {
				_, width = spellToken(token)
				if !l.Fragment && tex.IsTypewritten(token) {
					width = (width*size.codePercent() + 99) / 100
				}
				widths[token] = width
			}
			return width
		},
	})
	return w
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

func (w *latexWriter) prose(message derive.Message) string {
	return tex.Prose(w.page.Textbook.Tell(message, w.Locale))
}

// Derivation writes a view. A document has the listing, the verdict and the errors before
// the trees, and a fragment has the trees alone.
func (l LaTeX) Derivation(to io.Writer, d *derive.Derivation, view *derive.View) error {
	if l.Blank != homework.NoBlank {
		return l.worksheet(to, d, view)
	}
	if l.Whole {
		return l.whole(to, view)
	}
	w := l.writer(to, view.Node, paper{a4Width, figureHeight, FootnoteSize})
	w.begin(articleClass)
	if !l.Fragment {
		w.fill("\\section*{%s}\n%s.\n", tex.Prose(d.File.BaseName()), w.prose(derive.Say("The program is {0}", "El programa {0}", verdictClause(d))))
		w.typings(d)
		w.listing(listedLines(d, view.Node), lineText(d.File), view.Node.Errors())
		w.diagnostics(errorsFirst(view.Node.Diagnostics()))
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
		// Sections that follow each other keep to one size.
		if w.setAt = w.fittedAt; section.IsAlone {
			w.setAt = w.largestSize(section.Figures...)
		}
		w.figures(section.Figures[:1])
		for figures := section.Figures[1:]; len(figures) > 0; {
			count := w.sideBySide(figures)
			w.figures(figures[:count])
			figures = figures[count:]
		}
	}
}

func verdictClause(d *derive.Derivation) derive.Message {
	if d.Verdict() == derive.Malformed {
		return Verdict(d)
	}
	return derive.Say("{0}", "es {0}", Verdict(d))
}

const articleClass = `\documentclass{article}`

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
	switch {
	case class != articleClass || w.Whole:
	case w.PageWidth != 0:
		const margins = 4 * 72.27 / 2.54
		w.write(fmt.Sprintf("\\usepackage[paperwidth=%.2fpt,paperheight=297mm,margin=2cm]{geometry}\n", w.PageWidth+margins))
	default:
		w.write("\\usepackage[a4paper,margin=2cm]{geometry}\n")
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
