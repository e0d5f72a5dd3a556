package render_test

import (
	"encoding/json"
	"html"
	"io"
	"regexp"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/render"
)

// A sitePage is what testdata/mathjax.cjs makes of a document.
type sitePage struct {
	HTML     string
	Formulas []struct {
		TeX, Error, Shown string
		Points            float64
	}
}

func TestMarkdownGoesThroughMathJax(t *testing.T) {
	node := tool(t, "node", "nodejs")
	t.Setenv("NODE_PATH", typesetter(t, "node_modules"))
	all := toPublish(t)
	documents := sheets(t, render.Markdown{Locale: derive.Spanish}, render.Markdown{Compact: true})
	for name, d := range all {
		// Past these depths comes more of the same, and MathJax is slow.
		selection := derive.Selection{Depth: map[string]int{"leaves.dd": 8, "long-sum.dd": 8, "deep-ifs.dd": 12, "long-body.dd": 4}[name]}
		documents[name] = export(t, render.Markdown{}.Derivation, d, selection)
	}
	const whole = "whole mean.dd"
	documents[whole] = export(t, render.Markdown{Whole: true, Notation: derive.TextbookNotation}.Derivation, all["mean.dd"], derive.Selection{})
	input, err := json.Marshal(documents)
	if err != nil {
		t.Fatal(err)
	}
	for _, version := range []string{"mathjax3", "mathjax"} {
		t.Run(version, func(t *testing.T) {
			t.Parallel()
			var pages map[string]sitePage
			if err := json.Unmarshal([]byte(output(t, "../testdata", string(input), node, "mathjax.cjs", version)), &pages); err != nil {
				t.Fatal(err)
			}
			var shown strings.Builder
			for name := range documents {
				checkSitePage(t, name, documents[name], pages[name])
				for _, formula := range pages[name].Formulas {
					const column = 430
					if shown.WriteString(formula.Shown); formula.Points > column && name != whole {
						t.Errorf("%s has a formula of %.0f pt", name, formula.Points)
					}
				}
			}
			expectAwkwardTexts(t, shown.String())
			for _, want := range []string{markupString, "#x", "$y$", "[l](u)", "<i>.cc"} {
				if !strings.Contains(html.UnescapeString(pages[markupName].HTML), want) {
					t.Errorf("%s is not on the page", want)
				}
			}
		})
	}
}

var (
	displayed = regexp.MustCompile(`(?s)<p>\$\$\n.*?\n\$\$</p>|<code[^>]*>.*?</code>`)
	ownTags   = regexp.MustCompile(`</?(?:h[123]|p|pre|ul|li|strong)>`)
)

func checkSitePage(t *testing.T, name, document string, page sitePage) {
	t.Helper()
	if want := strings.Count(document, "\n$$\n") / 2; len(page.Formulas) < max(want, 1) {
		t.Errorf("%s has %d formulas of %d", name, len(page.Formulas), want)
	}
	for _, formula := range page.Formulas {
		if formula.Error != "" || !strings.Contains(document, formula.TeX) {
			t.Errorf("%s has a formula that Markdown changed, or MathJax refused (%s):\n%.600s", name, formula.Error, formula.TeX)
		}
		if taken := regexp.MustCompile(`\{[{%#]|\$\$`).FindString(formula.TeX); taken != "" {
			t.Errorf("%s has %s in a formula", name, taken)
		}
	}
	prose := ownTags.ReplaceAllString(displayed.ReplaceAllString(page.HTML, ""), "")
	if i := strings.IndexAny(prose, "<$\\*`"); i >= 0 {
		t.Errorf("%s has markup in its prose: %.80s", name, prose[i:])
	}
}

func TestMarkdownSaysWhyATreeCannotBeWhole(t *testing.T) {
	all := programs(t)
	all["deep.eopl"] = check(t, "deep.eopl", strings.Repeat("add1(", 100)+"1"+strings.Repeat(")", 100))
	for name, want := range map[string]string{"premises.dd": "premises, and MathJax takes 5", "deep.eopl": "levels", "leaves.dd": "more than 500 steps"} {
		view, err := all[name].Select(derive.Selection{})
		if err == nil {
			err = render.Markdown{Whole: true}.Derivation(io.Discard, all[name], view)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

func TestMarkdownKeepsTheSpaceAfterCode(t *testing.T) {
	document := export(t, render.Markdown{}.Derivation, check(t, "p.eslai", "(defun nest (x) (cons x x))"), derive.Selection{})
	if !strings.Contains(document, "**help:** `$1` would") {
		t.Errorf("the hint is not as it was written:\n%s", document)
	}
}
