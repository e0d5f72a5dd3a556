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
	if w.overlay < 0 {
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

// figure puts the name beside the tree if there is room, and otherwise above it.
func (w *latexWriter) figure(part figurePart) {
	const nameRoom = 40 * tex.Point
	above, beside, alignment := "", "", ""
	if part.name.Text != "" {
		name, _ := tex.Token(part.name)
		if above = name + " $=$"; !part.isPart && part.root.Width+nameRoom <= w.page.Width {
			above, beside = "", "  "+above+"\\enspace\n"
		}
	}
	if part.isPart {
		alignment = "[\\raggedright]"
	}
	w.fill("\\derivoFigure%s{%s}{%\n%s", alignment, above, beside)
	t := treeWriter{w, part.column}
	switch {
	case part.root.Bar == layout.NoBar:
		w.fill("  \\mbox{%s}%\n", t.hypothesis(part.root, "  "))
	case w.Package == Ebproof:
		w.write("  \\begin{prooftree}\n")
		t.postfix(part.root, "    ", 0)
		w.write("  \\end{prooftree}%\n")
	case w.Package == Bussproofs:
		t.postfix(part.root, "  ", 0)
		w.write("  \\DisplayProof\n")
	default:
		w.fill("  \\derivoMath{%s}%\n", t.nested(part.root, "  ", "vcenter, "))
	}
	w.write("}\n")
}
