package render

// This file writes the top of a slide: the program with a phrase marked, and the rule that is applied to it.

import (
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

const (
	panelHeight = "52pt"
	panelGutter = 25 * tex.Point
)

// A panelSize is a size of type, with its width beside that of 10 pt and the lines of it that a panel holds.
type panelSize struct {
	command        string
	percent, lines int
}

var largePanel, smallPanel = panelSize{`\small`, SmallSize.percent(), 4}, panelSize{`\scriptsize`, 81, 6}

// A programPanel has the rows in which a program is shown.
type programPanel struct {
	panelSize
	rows  []source.Span
	width tex.Length // at the size of the panel
	first int        // of the rows that the last slide showed
}

// newProgramPanel takes the lines of a node and, if the program is short, those around it.
func newProgramPanel(d *derive.Derivation, node *derive.Node, slideWidth tex.Length) (p programPanel) {
	const mostPercent = 55 // of the slide
	room, widest := slideWidth*mostPercent/smallPanel.percent-panelGutter, 0
	for _, number := range listedLines(d, listedWith(d, node)) {
		line := d.File.Line(number)
		for start, end := line.Start(), line.Start()+len(strings.TrimRight(line.Text(), " \t")); start < end; {
			row := d.File.Span(start, start+codeBreak(d.File.Text()[start:end], room))
			_, width := tex.Code(row.Text())
			p.rows, widest, start = append(p.rows, row), max(widest, width), row.End()
		}
	}
	if p.panelSize = smallPanel; len(p.rows) <= largePanel.lines && (widest+panelGutter)*largePanel.percent <= slideWidth*mostPercent {
		p.panelSize = largePanel
	}
	p.width = (widest + panelGutter) * p.percent / 100
	return p
}

// window returns the rows to show for a phrase. They scroll only if it is not in view.
func (p *programPanel) window(phrase source.Span) []source.Span {
	first := slices.IndexFunc(p.rows, func(row source.Span) bool { return row.End() > phrase.Start() })
	count := len(slices.DeleteFunc(slices.Clone(p.rows), func(row source.Span) bool { return row.End() <= phrase.Start() || row.Start() >= phrase.End() }))
	if first >= 0 && count > 0 && (first < p.first || first+min(count, p.lines) > p.first+p.lines) {
		p.first = max(0, min(first-max(0, p.lines-count)/2, len(p.rows)-p.lines))
	}
	return p.rows[p.first:min(len(p.rows), p.first+p.lines)]
}

func (k *deck) panels(n *derive.Node) {
	phrase := n.Span
	if rest := n.Continuation(); rest != nil && !n.RestComesFirst() && rest.Span.Start() > phrase.Start() {
		phrase = phrase.File().Span(phrase.Start(), rest.Span.Start())
	}
	if phrase.File() != k.d.File {
		phrase = k.d.File.Span(0, 0)
	}
	var rows []string
	for _, row := range k.program.window(phrase) {
		rows = append(rows, programRow(row, phrase))
	}
	const gap = 8 * tex.Point
	ruleWidth := k.textWidth - k.program.width - gap
	k.fill("\\vskip-1ex\\derivoPanel{%s}{%s}{%s%s}\\hfill\n", share(k.program.width, k.textWidth), panelHeight, k.program.command, stacked("", append(rows, "")[:max(1, len(rows))], "  "))
	k.fill("\\derivoPanel{%s}{%s}{", share(ruleWidth, k.textWidth), panelHeight)
	if !n.Rule.IsStandIn() {
		k.rulePanel(n.Rule, ruleWidth)
	}
	k.write("}\\par\\nointerlineskip\\kern2pt\\hrule height 0.2pt\\kern-\\smallskipamount\n")
}

// rulePanel takes the larger size if the rule fits in that.
func (k *deck) rulePanel(rule *derive.Rule, width tex.Length) {
	page := k.page
	page.MostHeight, page.AllConditions = 0, true
	var root *layout.Step
	var size panelSize
	for _, size = range []panelSize{largePanel, smallPanel} {
		page.Width = width * 100 / size.percent
		if root = page.FitRule(rule); root.Height <= 2*size.lines {
			break
		}
	}
	finished := *k.latexWriter
	finished.moment = nil
	k.fill("%s\\derivoSpacing\\hsize=2\\hsize\n", size.command) // mathpartir would break a row at the panel's edge
	treeWriter{latexWriter: &finished, root: root}.tree()
}

func share(part, whole tex.Length) string {
	return strconv.FormatFloat(float64(part)/float64(whole)*0.99, 'f', 3, 64) + "\\linewidth"
}

func programRow(row, phrase source.Span) string {
	text := row.Text()
	indent := len(text) - len(strings.TrimLeft(text, " \t"))
	from := min(len(text), max(indent, phrase.Start()-row.Start()))
	to := max(from, len(strings.TrimRight(text[:max(0, min(len(text), phrase.End()-row.Start()))], " \t")))
	code := func(part string) string {
		spelt, _ := tex.Code(part)
		return "\\derivoCode{" + spelt + "}"
	}
	number := ""
	if row.Position().Column == 1 {
		number = "\\derivoRule{" + strconv.Itoa(row.Line()) + "}"
	}
	lead := "\\derivoFrom{1.5em}{" + number + "}\\enspace"
	if from == to {
		return lead + code(text)
	}
	return lead + code(text[:from]) + phase{isNew: true}.show(code(text[from:to])) + code(text[to:])
}
