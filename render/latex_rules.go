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
	for _, chapter := range chapters(set, rules) {
		if !l.Fragment {
			w.fill("\n\\subsection*{%s}\n", w.prose(titled(string(chapter.Family), chapter.Title)))
		}
		for _, rule := range chapter.rules {
			w.fill("\n\\par\\bigskip\\pagebreak[2]\\noindent\\textbf{%s.} %s\\par\\nopagebreak\n", w.prose(titled(rule.Label(), rule.Title)), w.prose(rule.Explanation))
			w.figure(figurePart{root: w.page.FitRule(rule)})
			for _, demand := range demandsOf(rule) {
				statement := layout.Line{Tokens: demand.statement(w.page.Textbook)}
				w.fill("\\hangindent=2em\\noindent\\quad{\\frenchspacing %s}\\quad\\emph{%s}\\par\n", spellLine(statement), w.prose(demand.needs))
			}
		}
	}
	w.end()
	return w.out.Flush()
}
