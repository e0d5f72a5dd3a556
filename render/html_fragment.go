package render

// This file writes trees as a piece of HTML, to go into another page.
//
// It has no script and no id, so any number of pieces can share a page. Without a script nothing can measure
// the text, so that is in type of one width, and each line and bar is given its place here.

import (
	"cmp"
	_ "embed"
	"html"
	"io"
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

//go:embed publish/fragment.css
var fragmentStyles string

const (
	// cellWidth is that of a character in the widest of the usual fonts.
	cellWidth tex.Length = 60
	// hostWidth, in points, is 700 pixels.
	hostWidth = 525
)

type fragmentWriter struct {
	sink
	locale  derive.Locale
	measure func(derive.Token) tex.Length
}

func (h HTML) fragment(to io.Writer, root *derive.Node) article {
	a := edition(h).article(to, root, hostWidth, fragmentWidthOf)
	if !h.Whole {
		const padding = 20 * tex.Point // as publish/fragment.css has it, and some to spare
		a.page.Width -= padding
	}
	a.page.Bullets, a.page.NameGap = true, len(" = ")*cellWidth
	a.medium = fragmentWriter{sink{a.out}, h.Locale, a.page.Measure}
	return a
}

func (h HTML) derivationFragment(to io.Writer, view *derive.View) error {
	a := h.fragment(to, view.Node)
	if h.Whole {
		return a.whole(view, mostWholeSteps, nil)
	}
	return a.write(func() { a.trees(view) })
}

func fragmentWidthOf(token derive.Token) tex.Length {
	const smallPercent, subscriptPercent = 80, 75 // as publish/fragment.css has them
	width := cellWidth * layout.Terminal{}.Width(token.Text)
	if strings.ContainsAny(token.Text, "𝒟𝒫⟦⟧") { // these come from some other font
		width += cellWidth / 2
	}
	if token.Kind == derive.Prose {
		width = width * smallPercent / 100
	}
	return width + cellWidth*layout.Terminal{}.Width(token.Subscript)*subscriptPercent/100
}

// begin makes every style important, or else a rule of the page with an id in its selector would win.
func (w fragmentWriter) begin() {
	w.put(`<div class="derivo-fragment" lang="`, derive.Say("en", "es").In(w.locale), "\">\n<style>\n",
		strings.ReplaceAll(fragmentStyles, ";", " !important;"), "</style>\n")
}

func (w fragmentWriter) end() { w.put("</div>\n") }

// heading is no h element, since a fragment cannot know its level in the page.
func (w fragmentWriter) heading(_ int, text string) { w.paragraph(text, "") }

func (w fragmentWriter) paragraph(lead, text string) {
	switch w.put("<div>"); lead {
	case "":
	case layout.Mark(derive.Fails):
		w.put(`<b class="derivo-failed">`, lead, "</b> ")
	default:
		w.put("<b>", fragmentProse(lead), "</b> ")
	}
	w.put(fragmentProse(text), "</div>\n")
}

func (w fragmentWriter) item(formula layout.Line, text string) {
	w.put("<div>· ", fragmentLine(formula), " ", fragmentProse(text), "</div>\n")
}

func (w fragmentWriter) formulas(lead string, lines []layout.Line) {
	w.put(`<div class="derivo-formulas">`)
	indent := strings.Repeat(" ", layout.Terminal{}.Width(lead))
	for _, line := range lines {
		w.put("<div>", fragmentText(lead), " ", fragmentLine(line), "</div>")
		lead = indent
	}
	w.put("</div>\n")
}

// A placed is an element of a tree. Its y is in half lines.
type placed struct {
	x, width      tex.Length // only a bar has a width
	y             float64
	class, markup string
}

// figure writes the elements from the top, so that they read in order aloud, or with no styles.
func (w fragmentWriter) figure(part figurePart, name layout.Line, isNameAbove bool) {
	elements, root := placedSteps(part.root), part.root
	shift, height, class := 0, root.Height, "derivo-tree"
	if root.Bar == layout.NoBar && root.Stacked {
		height = 0 // a part of a stack has the box of all of it
		for _, row := range root.Rows {
			height += row[len(row)-1].Height
		}
	}
	if isNameAbove {
		elements, height = append(elements, placed{y: float64(height), markup: fragmentLine(name)}), height+2
	} else if len(name.Tokens) > 0 {
		x := root.BarIndent() - cellWidth
		for _, token := range name.Tokens {
			x -= w.measure(token)
		}
		elements, shift = append(elements, placed{x: x, y: float64(2*len(root.Lines)) - 0.5, markup: fragmentLine(name)}), max(0, -x)
	}
	if part.isPart {
		class += " derivo-part"
	}
	slices.SortStableFunc(elements, func(a, b placed) int { return cmp.Or(cmp.Compare(b.y, a.y), cmp.Compare(a.x, b.x)) })
	w.put(`<div class="derivo-formulas"><div class="`, class, `" style="--w:`, inCells(shift+root.Width), ";--h:", strconv.Itoa(height), `">`)
	for _, e := range elements {
		if w.put("<div"); e.class != "" {
			w.put(` class="`, e.class, `"`)
		}
		if w.put(` style="--x:`, inCells(shift+e.x), ";--y:", strconv.FormatFloat(e.y, 'f', -1, 64)); e.width > 0 {
			w.put(";--w:", inCells(e.width))
		}
		w.put(`">`, e.markup, "</div>")
	}
	w.put("</div></div>\n")
}

func (w fragmentWriter) row(rules *layout.Step) {
	w.figure(figurePart{root: rules}, layout.Line{}, false)
}

func placedSteps(root *layout.Step) (elements []placed) {
	for piece := range root.Pieces() {
		y, class := float64(piece.Y), ""
		if piece.Line.Tone == layout.Failed {
			class = "derivo-failed "
		}
		switch {
		case piece.Bar != layout.NoBar:
			bar := class + "derivo-bar"
			if piece.Bar == layout.Broken {
				bar += " derivo-broken"
			}
			elements = append(elements, placed{x: piece.X, y: y + 0.5, width: piece.Width, class: bar},
				placed{x: piece.LabelX, y: y - 0.5, class: strings.TrimSpace(class), markup: fragmentLine(piece.Line)})
		case class != "":
			elements = append(elements, placed{x: piece.X, y: y, class: class + "derivo-unmet", markup: fragmentLine(piece.Line)})
		case len(piece.Line.Tokens) > 0:
			elements = append(elements, placed{x: piece.X, y: y, markup: fragmentLine(piece.Line)})
		}
	}
	return elements
}

func inCells(length tex.Length) string {
	return strconv.FormatFloat(float64(length*100/cellWidth)/100, 'f', -1, 64)
}

var fragmentTags = map[derive.TokenKind][2]string{
	derive.Keyword: {`<span class="derivo-keyword">`, "</span>"}, derive.Metavariable: {"<i>", "</i>"}, derive.Prose: {"<small>", "</small>"},
}

func fragmentLine(line layout.Line) string {
	var spelt markup
	for _, token := range line.Tokens {
		tags := fragmentTags[token.Kind]
		if spelt.raw(tags[0], fragmentText(token.Text), tags[1]); token.Subscript != "" {
			spelt.raw("<sub>", fragmentText(token.Subscript), "</sub>")
		}
	}
	return "<code>" + string(spelt.html()) + "</code>" // a page's MathJax looks for formulas everywhere but in code
}

func fragmentProse(text string) string {
	var spelt markup
	for _, stretch := range withCode(text) {
		if stretch.Class == "" {
			spelt.raw(fragmentText(stretch.Text))
		} else {
			spelt.raw("<code>", fragmentText(stretch.Text), "</code>")
		}
	}
	return string(spelt.html())
}

// fragmentText escapes braces too, since the page may go through the templates of a site's generator.
func fragmentText(text string) string {
	return strings.ReplaceAll(html.EscapeString(layout.Terminal{}.Clean(text)), "{", "&#123;")
}
