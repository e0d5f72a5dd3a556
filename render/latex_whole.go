package render

// This file writes one tree with no cuts, on a page of its own size.

import (
	"io"

	"derivo/derive"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

const (
	// mostSide is in points. TeX's lengths end at 16,383 pt, and PDF readers stop at 14,400.
	mostSide = 14000
	// mostWholeSteps keeps a tree well within the memory that TeX Live gives pdflatex.
	mostWholeSteps = 2000
	// wholeWidth says how wide the tree's lines, and those under it, may be.
	wholeWidth = 600
)

// shipWhole makes the page as large as box 0 with a margin, in whichever engine.
const shipWhole = `\setbox0=\vbox{\kern 1em\hbox{\kern 1em\box0\kern 1em}\kern 1em}
\ifdefined\pdfpagewidth \pdfpagewidth=\wd0 \pdfpageheight=\ht0 \else \pagewidth=\wd0 \pageheight=\ht0 \fi
\hoffset=-1in \voffset=-1in
\shipout\box0
`

func (l LaTeX) whole(to io.Writer, view *derive.View) error {
	if count := countUpTo(view, mostWholeSteps+1); count > mostWholeSteps {
		return notWhole(derive.Say("the tree has more than {0} steps, which is past what TeX can hold",
			"el árbol tiene más de {0} pasos, más de lo que TeX admite", derive.Number(mostWholeSteps)))
	}
	w := l.writer(to, view.Node, paper{wholeWidth, 0, NormalSize})
	figure := w.page.Whole(view)
	if err := w.checkWhole(figure.Root); err != nil {
		return err
	}
	w.begin(articleClass)
	if l.Fragment {
		w.fragment.define([]*layout.Figure{figure})
		w.fill("% This tree is not cut, and needs a line of %s.\n", tex.Ems(figure.Root.Width*w.setAt.percent()/100))
		w.figure(figurePart{root: figure.Root})
	} else {
		// Widths are reckoned on the safe side, so the text keeps to a little less than the tree's.
		w.textWidth = min(w.textWidth, max(MinPageWidth*tex.Point, figure.Root.Width*w.setAt.percent()/110))
		w.fill("\\setbox0=\\vbox{\\hsize=%s\n\\hbox{%s\n", tex.Ems(w.textWidth+tex.Point), w.style())
		treeWriter{latexWriter: w, root: figure.Root}.tree()
		w.write("}\\medskip\n")
	}
	w.definitions(w.definitionLines(figure.Definitions))
	w.footnotes(figure.Failures)
	if !l.Fragment {
		w.write("}\n" + shipWhole)
	}
	return w.end(boxOrDisplay)
}

func countUpTo(view *derive.View, most int) int {
	count := 0
	for range view.All() {
		if count++; count == most {
			break
		}
	}
	return count
}

// checkWhole says why a tree cannot be set as it is, if it cannot.
func (w *latexWriter) checkWhole(root *layout.Step) error {
	const halfLine = 7 // points, at most
	name := derive.Verbatim(w.Package.String())
	width, height := root.Width*w.setAt.percent()/100/tex.Point, root.Height*halfLine
	switch longest := longestRow(root); {
	case max(width, height) > mostSide:
		return notWhole(derive.Say("the tree would be {0} by {1} pt, and TeX can hold {2} pt a side",
			"el árbol mediría {0} por {1} pt, y TeX admite {2} pt por lado", derive.Number(width), derive.Number(height), derive.Number(mostSide)))
	case w.page.MostInRow > 0 && longest > w.page.MostInRow:
		return notWhole(derive.Say("a rule has {0} premises, and {1} takes {2}, though ebproof has no such limit",
			"una regla tiene {0} premisas y {1} admite {2}, aunque ebproof no tiene ese límite", derive.Number(longest), name, derive.Number(w.page.MostInRow)))
	case w.Package == Mathpartir && levels(root) > mathpartirLevels:
		return notWhole(derive.Say("the tree has {0} levels, and {1} takes {2}, though ebproof has no such limit",
			"el árbol tiene {0} niveles y {1} admite {2}, aunque ebproof no tiene ese límite", derive.Number(levels(root)), name, derive.Number(mathpartirLevels)))
	}
	return nil
}

func notWhole(cause derive.Message) error {
	return derive.Say("{0}; drop --whole, or select a part with --in, --at, --depth, --failures or --hide",
		"{0}; quita --whole, o selecciona una parte con --in, --at, --depth, --failures o --hide", cause)
}

// longestRow returns the most steps that stand side by side over one bar.
func longestRow(s *layout.Step) int {
	if !isTree(s) {
		return 0
	}
	longest := len(s.Rows[0])
	for _, above := range s.Rows[0] {
		longest = max(longest, longestRow(above))
	}
	return longest
}

// levels returns the most bars that stand one above another.
func levels(s *layout.Step) int {
	if s.Bar == layout.NoBar {
		return 0
	}
	above := 0
	if isTree(s) {
		for _, premise := range s.Rows[0] {
			above = max(above, levels(premise))
		}
	}
	return above + 1
}
