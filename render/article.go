package render

// This file says what a published derivation or rule sheet has, and in what order. Markdown, Typst and
// fragments of HTML each supply only a [medium], which spells the parts.

import (
	"bufio"
	"cmp"
	"io"
	"slices"

	"derivo/derive"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

// An edition has the options that [Markdown], [Typst] and [HTML] have in common.
type edition struct {
	Locale    derive.Locale
	Notation  derive.Notation
	PageWidth float64
	Fragment  bool
	Whole     bool
	Compact   bool
}

// A medium writes the parts of an article. In a text, backticks enclose code, and nothing else is markup.
type medium interface {
	begin()
	// heading takes level 1 for the title, 2 for a part, and 3 for one tree or rule.
	heading(level int, text string)
	// paragraph sets its lead in bold. Either may be empty.
	paragraph(lead, text string)
	// item is an entry of a list, which may start with a formula.
	item(formula layout.Line, text string)
	// formulas sets lines that are broken already, with a word at the left of the first.
	formulas(lead string, lines []layout.Line)
	// figure sets a tree with a name, which may have no tokens, at the left of its last bar or else above it.
	figure(part figurePart, name layout.Line, isNameAbove bool)
	// row sets some rules side by side, as [layout.Page.FitRules] gives them.
	row(rules *layout.Step)
	end()
}

// An article fits what it is given to a page, whose lengths are those of [tex], and hands it to a medium.
type article struct {
	edition
	medium
	out  *bufio.Writer
	page layout.Page
}

// article returns one about a tree, or with a nil root about rules. It has no medium yet. The width,
// in points, holds unless the edition has its own.
func (e edition) article(to io.Writer, root *derive.Node, width float64, measure func(derive.Token) tex.Length) article {
	switch {
	case e.Whole:
		width = wholeWidth
	case e.PageWidth != 0:
		width = e.textWidth()
	}
	widths := map[derive.Token]tex.Length{}
	return article{edition: e, out: bufio.NewWriterSize(to, bufferSize), page: layout.Page{
		Width: int(width * float64(tex.Point)), Locale: e.Locale, Textbook: e.Notation.For(root),
		MostHeight: figureHeight, NamesPhrases: true, NameGap: roomForSign,
		Measure: func(token derive.Token) int {
			if _, known := widths[token]; !known {
				widths[token] = measure(token)
			}
			return widths[token]
		},
	}}
}

// textWidth returns the width that was asked for, within its range.
func (e edition) textWidth() float64 {
	return max(LaTeX{Fragment: e.Fragment}.LeastWidth(), min(e.PageWidth, MaxPageWidth))
}

func (a article) say(message derive.Message) string { return a.page.Textbook.Tell(message, a.Locale) }

// write puts a body between what the medium starts and ends with.
func (a article) write(body func()) error {
	a.begin()
	body()
	a.end()
	return a.out.Flush()
}

// trees writes a view cut to fit, with a heading for each declaration.
func (a article) trees(view *derive.View) {
	for section := range a.page.Fit(view) {
		if !section.IsAlone {
			a.heading(3, a.say(sectionTitle(section.Node)))
		}
		for _, figure := range section.Figures {
			a.annotated(figure)
		}
	}
}

// whole writes a view as one tree and nothing else, unless it has more steps than the medium takes or
// the medium has another objection.
func (a article) whole(view *derive.View, mostSteps int, objection func(root *layout.Step) derive.Message) error {
	if countUpTo(view, mostSteps+1) > mostSteps {
		return notWhole(derive.Say("the tree has more than {0} steps, which is too many for one figure",
			"el árbol tiene más de {0} pasos, demasiados para una sola figura", derive.Number(mostSteps)))
	}
	figure := a.page.Whole(view)
	if objection != nil {
		if cause := objection(figure.Root); !cause.IsZero() {
			return notWhole(cause)
		}
	}
	return a.write(func() { a.annotated(figure) })
}

// annotated writes a figure, and under it its definitions and its failures.
func (a article) annotated(figure *layout.Figure) {
	a.tree(figure)
	a.definitions(figure.Definitions)
	for _, d := range figure.Failures {
		lead := layout.Mark(derive.Fails)
		if d.Kind == derive.Warning {
			lead = a.say(warningWord) + ":"
		}
		a.paragraph(lead, a.say(footnote(d))+".")
	}
}

func (a article) definitions(lines []layout.Line) {
	if len(lines) > 0 {
		a.formulas(a.say(whereWord), a.page.Flow(lines, a.page.Width-leadColumn, whereHang))
	}
}

// leadColumn is the room for the word before some formulas.
const leadColumn = 36 * tex.Point

// tree divides a tall stack of premises where LaTeX would, so that a page can end inside it.
func (a article) tree(figure *layout.Figure) {
	parts := []figurePart{{root: figure.Root}}
	if !a.Whole {
		parts = (&latexWriter{page: a.page}).parts(figure)
	}
	for _, part := range parts {
		if part.name.Text == "" {
			a.figure(part, layout.Line{}, false)
			continue
		}
		name := layout.Line{Tokens: []derive.Token{part.name, {Kind: derive.Space, Text: " "}, {Kind: derive.Symbol, Text: "="}}}
		overhang := max(0, a.page.Measure(part.name)+a.page.NameGap-part.root.BarIndent())
		hasRoom := !part.isPart && part.root.Bar != layout.NoBar && part.root.Width+overhang <= a.page.Width
		a.figure(part, name, !hasRoom)
	}
}

// ruleSheet writes some rules of a set, family by family.
func (a article) ruleSheet(set *derive.RuleSet, rules []*derive.Rule) error {
	return a.write(func() {
		if !a.Fragment {
			a.heading(1, cmp.Or(a.say(set.Title), set.Name))
		}
		list := chapters(set, rules)
		for _, chapter := range list {
			if !a.Fragment && (!a.Compact || len(list) > 1) {
				a.heading(2, a.say(titled(string(chapter.Family), chapter.Title)))
			}
			if a.Compact {
				a.compactRules(chapter.rules)
				continue
			}
			for _, rule := range chapter.rules {
				a.rule(rule)
			}
		}
	})
}

func (a article) compactRules(rules []*derive.Rule) {
	for _, row := range a.page.FitRules(rules) {
		a.row(row)
	}
	a.definitions(tablesOf(rules, a.page.Textbook))
}

func (a article) rule(rule *derive.Rule) {
	a.heading(3, a.say(titled(rule.Label(), rule.Title)))
	if !rule.Explanation.IsZero() {
		a.paragraph("", a.say(rule.Explanation))
	}
	a.tree(&layout.Figure{Root: a.page.FitRule(rule)})
	for _, demand := range demandsOf(rule) {
		a.item(layout.Line{Tokens: demand.statement(a.page.Textbook)}, a.say(demand.needs))
	}
}

// byFailure divides lines into runs that are all unmet or all not, since each unmet run gets a frame.
func byFailure(lines []layout.Line) (runs [][]layout.Line) {
	for len(lines) > 0 {
		isUnmet := lines[0].Tone == layout.Failed
		count := slices.IndexFunc(lines, func(l layout.Line) bool { return (l.Tone == layout.Failed) != isUnmet })
		if count < 0 {
			count = len(lines)
		}
		runs, lines = append(runs, lines[:count]), lines[count:]
	}
	return runs
}

// A sink takes the source of a medium. Its errors are reported when the article is flushed.
type sink struct{ out *bufio.Writer }

func (s sink) put(parts ...string) {
	for _, part := range parts {
		_, _ = s.out.WriteString(part)
	}
}
