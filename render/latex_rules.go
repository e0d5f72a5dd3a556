package render

import (
	"io"

	"derivo/derive"
	"derivo/render/layout"
)

// RuleSheet writes some rules of a set, family by family.
func (l LaTeX) RuleSheet(to io.Writer, set *derive.RuleSet, rules []*derive.Rule) error {
	l.Whole = false
	w := l.writer(to, nil, paper{a4Width, figureHeight, NormalSize})
	w.begin(articleClass)
	if !l.Fragment {
		w.fill("\\section*{%s}\n", w.prose(set.Title))
	}
	list := chapters(set, rules)
	for _, chapter := range list {
		if !l.Fragment && (!l.Compact || len(list) > 1) {
			w.fill("\n\\subsection*{%s}\n", w.prose(titled(string(chapter.Family), chapter.Title)))
		}
		if l.Compact {
			w.compactRules(chapter.rules)
			continue
		}
		for _, rule := range chapter.rules {
			w.rule(rule)
		}
	}
	return w.end(boxOrDisplay)
}

func (w *latexWriter) rule(rule *derive.Rule) {
	w.heading("\\textbf{" + w.prose(titled(rule.Label(), rule.Title)) + ".} " + w.prose(rule.Explanation))
	w.figure(figurePart{root: w.page.FitRule(rule)})
	for _, demand := range demandsOf(rule) {
		statement := layout.Line{Tokens: demand.statement(w.page.Textbook)}
		w.fill("\\derivoNote{\\hangindent=2em\\quad{\\frenchspacing %s}\\quad\\emph{%s}}\n", w.line(statement), w.prose(demand.needs))
	}
	w.mayBreakPage()
}

func (w *latexWriter) compactRules(rules []*derive.Rule) {
	for _, row := range w.page.FitRules(rules) {
		var figures []*layout.Figure
		for _, rule := range row.Rows[0] {
			figures = append(figures, &layout.Figure{Root: rule})
		}
		w.row(figures)
		w.mayBreakPage()
	}
	w.definitions(w.definitionLines(tablesOf(rules, w.page.Textbook)))
}
