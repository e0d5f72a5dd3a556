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

// LaTeX renders for pdflatex, LuaLaTeX and XeLaTeX. The zero LaTeX writes a whole article in English with ebproof.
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
	// Compact makes [LaTeX.RuleSheet] set the rules as one figure, with no prose.
	Compact bool
}

// The range of [LaTeX.PageWidth]. A width outside it counts as the nearer end.
const (
	MinPageWidth = 170
	MaxPageWidth = 2000
	// MinFragmentWidth takes the place of MinPageWidth in a fragment, which may go in a column.
	MinFragmentWidth = 100
)

// LeastWidth returns the least that [LaTeX.PageWidth] can be.
func (l LaTeX) LeastWidth() float64 {
	if l.Fragment {
		return MinFragmentWidth
	}
	return MinPageWidth
}

// A paper is the room for trees in a kind of document.
type paper struct {
	width  float64  // in points
	height int      // of a figure, in half lines
	size   TreeSize // the smallest that trees get, unless they are given one
}

const (
	a4Width = 483 // with margins of 2 cm
	// A fragment may land in an article of any size. Lines hold the fewest letters at 11 pt: 360 pt of 10.95 pt type.
	fragmentWidth = 328
	// figureHeight is well under a standard article's page, even at normal size.
	figureHeight = 72
)

// A latexWriter writes the source of a document.
type latexWriter struct {
	LaTeX
	destination io.Writer
	out         *bufio.Writer
	fragment    *fragment // nil in a document
	macros      string    // those that the output uses
	textWidth   tex.Length
	page        layout.Page // in lengths of 10 pt type, so it is the wider for a smaller size
	fittedAt    TreeSize
	setAt       TreeSize // is that or larger
	moment      *moment  // nil outside slides
	blanks      *blanks  // nil outside worksheets
}

// writer returns one for a document about a tree, or with a nil root about rules.
func (l LaTeX) writer(to io.Writer, root *derive.Node, paper paper) *latexWriter {
	if l.Fragment {
		paper.width = min(paper.width, fragmentWidth)
	}
	if l.PageWidth != 0 {
		l.PageWidth = max(l.LeastWidth(), min(l.PageWidth, MaxPageWidth))
		paper.width = l.PageWidth
	}
	size := cmp.Or(l.Size, paper.size)
	w := &latexWriter{LaTeX: l, destination: to, out: bufio.NewWriterSize(to, bufferSize), macros: tex.Macros + l.Package.setup(), fittedAt: size, setAt: size}
	if l.Fragment {
		w.fragment = &fragment{numbered: map[derive.Token]bool{}, lastNumber: map[string]int{}}
		w.out.Reset(&w.fragment.body)
	}
	// The margin covers what the packages add around a tree.
	const margin = 6
	w.textWidth = int((paper.width - margin) * float64(tex.Point))
	widths := map[derive.Token]int{}
	w.page = l.Package.limit(layout.Page{
		Width: size.room(w.textWidth), Locale: l.Locale, Textbook: l.Notation.For(root), MostHeight: paper.height, NamesPhrases: true, NameGap: roomForSign,
		Measure: func(token derive.Token) int {
			if blank := w.blanks.of(token); blank != nil {
				return w.blanks.widthOf(blank)
			}
			width, known := widths[token]
			if !known {
				width = w.measure(token)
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
		return l.Worksheet(to, Worksheet{Tasks: []Task{{Derivation: d, View: view, Blank: l.Blank}}})
	}
	if l.Whole {
		return l.whole(to, view)
	}
	w := l.writer(to, view.Node, paper{a4Width, figureHeight, FootnoteSize})
	w.begin(articleClass)
	if !l.Fragment {
		w.fill("\\section*{%s}\n%s.\n", tex.Prose(d.File.BaseName()), w.prose(derive.Say("The program is {0}", "El programa {0}", verdictClause(d))))
		w.typings(d)
		w.fill("\n\\subsection*{%s}\n", w.prose(programTitle))
		w.listing(listedLines(d, view.Node), lineText(d.File), view.Node.Errors())
		w.diagnostics(errorsFirst(view.Node.Diagnostics()))
		w.fill("\n\\subsection*{%s}\n", w.prose(derivationTitle))
	}
	w.sections(w.page.Fit(view), sectionTitle)
	return w.end(boxOrDisplay)
}

func (w *latexWriter) sections(sections iter.Seq[layout.Section], title func(*derive.Node) derive.Message) {
	for section := range sections {
		if !section.IsAlone {
			w.heading("\\textbf{" + w.prose(title(section.Node)) + "}")
		}
		w.fragment.define(section.Figures)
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

// heading writes a paragraph that stays on the page of what follows it.
func (w *latexWriter) heading(text string) {
	w.fill("\n\\par\\bigskip\\pagebreak[2]\\derivoNote{%s}\\nopagebreak\n", text)
	w.fragment.addLines(1)
}

func verdictClause(d *derive.Derivation) derive.Message {
	if d.Verdict() == derive.Malformed {
		return Verdict(d)
	}
	return derive.Say("{0}", "es {0}", Verdict(d))
}

const articleClass = `\documentclass{article}`

func (w *latexWriter) begin(class string) {
	if w.Fragment {
		return
	}
	// The engines that know Unicode have those fonts already, in an encoding of their own.
	w.fill("%s\n\\ifdefined\\Umathcode\\else\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}\\usepackage[T1]{fontenc}}{}\\fi\n\\usepackage{color}\n\\usepackage{%s}\n", class, w.Package.String())
	switch {
	case class != articleClass || w.Whole:
	case w.PageWidth != 0:
		const margins = 4 * 72.27 / 2.54
		w.write(fmt.Sprintf("\\usepackage[paperwidth=%.2fpt,paperheight=297mm,margin=2cm]{geometry}\n", w.PageWidth+margins))
	default:
		w.write("\\usepackage[a4paper,margin=2cm]{geometry}\n")
	}
	w.fill("\n%s\n\\begin{document}\n\\raggedright\n", w.macros)
}

func (w *latexWriter) end(ifFragment placing) error {
	if w.Fragment {
		w.finishFragment(ifFragment)
	} else {
		w.write("\n\\end{document}\n")
	}
	return w.out.Flush()
}

func (w *latexWriter) footnotes(failures []derive.Diagnostic) {
	for _, d := range failures {
		w.fill("\\derivoNote{%s}\n", w.footnote(d))
	}
	w.fragment.addLines(len(failures))
}

func (w *latexWriter) footnote(d derive.Diagnostic) string {
	lead := "\\derivoAlert{\\derivoFailMark{}}"
	if d.Kind == derive.Warning {
		lead = w.prose(warningWord) + ":"
	}
	return lead + " " + w.prose(footnote(d)) + "."
}
