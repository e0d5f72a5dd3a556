package render

// This file puts a figure on the page, in parts if it is too tall.

import (
	"derivo/derive"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

// A figurePart is a figure, or so much of a tall stack of premises as fits a page.
type figurePart struct {
	name   derive.Token
	root   *layout.Step // has no bar, and no conclusion, if more follows
	isPart bool
	column tex.Length // the width of what the premises come from, in the whole stack
}

func (w *latexWriter) parts(figure *layout.Figure) []figurePart {
	root := figure.Root
	if !root.Stacked || root.Height <= w.page.MostHeight {
		return []figurePart{{name: figure.Name, root: root}}
	}
	parts := []figurePart{{name: figure.Name}}
	last, room := *root, w.page.MostHeight-2*len(root.Lines)-1
	if w.moment == nil {
		const tenLines = 20 // a page can then end after any ten, and be nearly full
		room = min(room, tenLines)
	}
	last.Rows, last.Height = nil, 0
	for _, row := range root.Rows {
		height := row[len(row)-1].Height
		if last.Height+height > room && last.Rows != nil {
			parts[len(parts)-1].root = &layout.Step{Rows: last.Rows, Stacked: true, Box: last.Box}
			parts, last.Rows, last.Height = append(parts, figurePart{}), nil, 0
		}
		last.Rows, last.Height = append(last.Rows, row), last.Height+height
	}
	last.Height += 2*len(root.Lines) + 1
	parts[len(parts)-1].root = &last
	column := root.SourceColumn()
	for i := range parts {
		parts[i].isPart, parts[i].column = true, column
	}
	return parts
}

// In lengths of 10 pt type.
const (
	quad        = 10 * tex.Point
	roomForSign = 15 * tex.Point // between a figure's name and its tree
)

// sideBySide returns how many of some figures go on the next line. Small ones share it.
func (w *latexWriter) sideBySide(figures []*layout.Figure) int {
	room := w.roomAt(w.setAt) + 2*quad
	for i, figure := range figures {
		room -= w.page.Measure(figure.Name) + roomForSign + figure.Root.Width + 2*quad
		if room < 0 || figure.Root.Height > w.page.MostHeight {
			return max(i, 1)
		}
	}
	return len(figures)
}

// figures writes those of one line, and under them their definitions and their failures.
func (w *latexWriter) figures(figures []*layout.Figure) {
	var definitions []layout.Line
	var failures []derive.Diagnostic
	for _, figure := range figures {
		definitions, failures = append(definitions, figure.Definitions...), append(failures, figure.Failures...)
	}
	if len(figures) == 1 {
		w.inParts(figures[0])
	} else {
		w.row(figures)
	}
	w.definitions(w.definitionLines(definitions))
	w.answerLines()
	w.footnotes(failures)
	w.mayBreakPage()
}

// mayBreakPage comes after a figure and all that belongs with it, since a figure holds on to what follows.
func (w *latexWriter) mayBreakPage() { w.write("\\par\\addpenalty0\n") }

func (w *latexWriter) inParts(figure *layout.Figure) {
	for i, part := range w.parts(figure) {
		if i > 0 {
			w.mayBreakPage()
		}
		w.figure(part)
	}
}

// row writes some trees side by side.
func (w *latexWriter) row(figures []*layout.Figure) {
	w.fill("\\derivoFigure{}{%s\n", w.style())
	width := 0
	for i, figure := range figures {
		if width += figure.Root.Width; i > 0 {
			w.write("  \\qquad\n")
		}
		t := treeWriter{latexWriter: w, root: figure.Root}
		if figure.Name.Text != "" {
			t.name = w.token(figure.Name) + " $=$"
		}
		t.tree()
	}
	w.write("}\n")
	w.fragment.addRow(width * w.setAt.percent() / 100)
}

// figure puts the name at the left of the last bar or, with no room there, of the conclusion. Failing
// that the tree fills the line, and the name goes above its left edge.
func (w *latexWriter) figure(part figurePart) {
	t := treeWriter{latexWriter: w, column: part.column, root: part.root}
	above, alignment := "", ""
	if part.name.Text != "" {
		name, width := w.token(part.name), w.page.Measure(part.name)+roomForSign
		overhang := width
		if !w.page.WideBars && part.root.Bar != layout.NoBar {
			overhang = max(0, width-part.root.BarIndent())
		}
		switch {
		case !part.isPart && part.root.Width+overhang <= w.roomAt(w.setAt):
			t.name = name + " $=$"
		case !part.isPart && part.root.Bar != layout.NoBar && part.root.TextIndent() >= width+quad:
			// It keeps to the left, lest it be read as a part of the judgment. The indent is only an estimate.
			distance := max(width+quad, part.root.TextIndent()*4/5)
			t.nameOfConclusion = "\\llap{\\makebox[" + tex.Ems(distance) + "][l]{" + name + " $=$}}"
		default:
			above = "{" + w.style() + " " + name + " $=$}"
		}
	}
	if part.isPart {
		alignment = "[\\raggedright]"
	}
	w.fill("\\derivoFigure%s{%s}{%s\n", alignment, above, w.style())
	t.tree()
	w.write("}\n")
	w.fragment.addRow(part.root.Width * w.setAt.percent() / 100)
}

// tree writes the root as one box.
func (t treeWriter) tree() {
	switch {
	case t.root.Bar == layout.NoBar && t.name != "":
		t.fill("  \\mbox{%s %s}%\n", t.name, t.hypothesis(t.root, "  ", nil))
	case t.root.Bar == layout.NoBar:
		t.fill("  \\mbox{%s}%\n", t.hypothesis(t.root, "  ", nil))
	case t.Package == Ebproof:
		t.write("  \\begin{prooftree}\n")
		t.postfix(t.root, "    ", nil)
		t.write("  \\end{prooftree}%\n")
	case t.Package == Bussproofs:
		t.postfix(t.root, "  ", nil)
		t.write("  \\DisplayProof\n")
	case t.Whole: // or else mathpartir would break a row at the width of the text
		t.fill("  {\\hsize=16000pt\\linewidth=\\hsize\\derivoMath{%s}}%\n", t.nested(t.root, "  ", "vcenter, ", nil))
	default:
		t.fill("  \\derivoMath{%s}%\n", t.nested(t.root, "  ", "vcenter, ", nil))
	}
}
