package render_test

import (
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
)

var treeSize = regexp.MustCompile(`\\(\w+)\\derivoSpacing\n`)

func TestATreeGetsTheLargestSizeThatCostsNoCut(t *testing.T) {
	all := programs(t)
	for _, test := range []struct {
		name  string
		at    source.Position
		size  render.TreeSize
		width float64
		want  string
	}{
		{"half.dd", source.Position{Line: 2, Column: 10}, render.FittingSize, 0, "normalsize"},
		{"half.dd", source.Position{Line: 2}, render.FittingSize, 315, "small"},
		{"twice.eopl", source.Position{}, render.FittingSize, articleText, "footnotesize"},
		{"twice.eopl", source.Position{}, render.NormalSize, articleText, "normalsize"},
		{"half.dd", source.Position{Line: 2, Column: 10}, render.FootnoteSize, 0, "footnotesize"},
	} {
		sizes := treeSize.FindAllStringSubmatch(export(t, render.LaTeX{Fragment: true, Size: test.size, PageWidth: test.width}.Derivation, all[test.name], derive.Selection{At: test.at}), -1)
		for _, size := range sizes {
			if size[1] != test.want {
				t.Errorf("%+v is set in %s", test, size[1])
			}
		}
		if sizes == nil {
			t.Errorf("%+v has no size", test)
		}
	}
}

func TestFragmentsFitAnArticleAtEverySize(t *testing.T) {
	all := programs(t)
	for i, size := range []render.TreeSize{render.FittingSize, render.NormalSize, render.SmallSize} {
		for points := 10; points <= 12; points++ {
			t.Run(fmt.Sprint(size, "/", points), func(t *testing.T) {
				t.Parallel()
				proofs := proofPackages[(i+points)%len(proofPackages)]
				document := fmt.Sprintf("\\documentclass[%dpt]{article}\\usepackage{%s}\\begin{document}\n", points, proofs)
				for _, name := range []string{"twice.eopl", "fold.eslai", "list.dd", "divide.nl", "gcd.cc", "insertion.ayed"} {
					document += export(t, render.LaTeX{Fragment: true, Size: size, Package: proofs, Notation: derive.Notation(points % 2)}.Derivation, all[name], derive.Selection{})
				}
				compile(t, document+`\end{document}`)
			})
		}
	}
}

// Each macro is defined as the last release had it, or as simply as its arguments allow.
func TestNotesThatDefineTheMacrosCompile(t *testing.T) {
	const preamble = `\documentclass{article}\usepackage{ebproof}
\newcommand{\derivoTurnstile}[1]{$\models$}\newcommand{\derivoRule}[1]{{\tiny#1}}\newcommand{\derivoKeyword}[1]{#1}
\newcommand{\derivoCode}[1]{\texttt{#1}}\newcommand{\derivoFailMark}{!}\newcommand{\derivoAlert}[1]{#1}\newcommand{\derivoUnmet}[1]{#1}
\newcommand{\derivoLines}[2][l]{\begin{tabular}[b]{@{}#1@{}}#2\end{tabular}}\newcommand{\derivoRow}[1]{\derivoLines{#1}}
\newcommand{\derivoFrom}[2]{#2}\newcommand{\derivoFigure}[3][]{\par QQ\par{#1#2\par#3\par}}
\setlength{\textwidth}{500pt}\begin{document}
`
	fragment := export(t, render.LaTeX{Fragment: true}.Derivation, programs(t)["mean.dd"], derive.Selection{})
	text := readBack(t, compile(t, preamble+fragment+`\ifdefined\derivoSpacing\errmessage{a macro has leaked}\fi\end{document}`))
	if figures := strings.Count(fragment, "\n\\derivoFigure"); strings.Count(text, "QQ") != figures || figures == 0 {
		t.Errorf("the notes' own macro set %d of %d figures", strings.Count(text, "QQ"), figures)
	}
}

var pageSize = regexp.MustCompile(`<page width="([\d.]+)" height="([\d.]+)"`)

// pages returns the width and the height of each page, and the right edge of the rightmost word.
func pages(t *testing.T, dir string) (sizes [][2]float64, rightmost float64) {
	t.Helper()
	boxes := readBack(t, dir, "-bbox")
	number := func(text string) float64 { value, _ := strconv.ParseFloat(text, 64); return value }
	for _, page := range pageSize.FindAllStringSubmatch(boxes, -1) {
		sizes = append(sizes, [2]float64{number(page[1]), number(page[2])})
	}
	for _, word := range regexp.MustCompile(`xMax="([\d.]+)"`).FindAllStringSubmatch(boxes, -1) {
		rightmost = max(rightmost, number(word[1]))
	}
	return sizes, rightmost
}

func TestADocumentIsOnA4AndItsListingBreaksBetweenWords(t *testing.T) {
	line := "  r := " + strings.Repeat("quantity_of_things+", 9) + "1 { " + strings.Repeat("extraordinarily ", 12) + "}"
	d := check(t, "p.dd", "fun f(quantity_of_things: int) ret r: int\n"+line+"\nend fun")
	dir := compile(t, export(t, render.LaTeX{}.Derivation, d, derive.Selection{}))
	if sizes, rightmost := pages(t, dir); int(sizes[0][0]) != 595 || int(sizes[0][1]) != 841 || rightmost < 500 || rightmost > 540 {
		t.Errorf("the page is %v, with text up to %v", sizes[0], rightmost)
	}
	listing, _, _ := strings.Cut(readBack(t, dir), "Derivation")
	if strings.Count(listing, "quantity_of_things") != 10 || strings.Count(listing, "extraordinarily") != 12 {
		t.Errorf("a word is broken:\n%s", listing)
	}
}

func TestAWholeTreeGetsAPageOfItsSize(t *testing.T) {
	all := programs(t)
	for name, proofs := range map[string]render.ProofPackage{
		"twice.eopl": render.Mathpartir, "gcd.cc": render.Bussproofs, "list.dd": render.Ebproof, "deep.dd": render.Bussproofs, "a&b_$#%.dd": render.Ebproof,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			document := export(t, render.LaTeX{Whole: true, Package: proofs}.Derivation, all[name], derive.Selection{})
			if shown := countLabels(document, all[name].RuleSet); shown != countUses(all[name]) || strings.Contains(document, `\mathcal{D}`) {
				t.Errorf("it shows %d of %d rule uses, or is cut", shown, countUses(all[name]))
			}
			if sizes, rightmost := pages(t, compile(t, document)); len(sizes) != 1 || rightmost > sizes[0][0] || rightmost < sizes[0][0]*0.85 {
				t.Errorf("the pages are %v, with text up to %v", sizes, rightmost)
			}
		})
	}
}

func TestAWholeTreeThatTeXCannotHoldIsRefused(t *testing.T) {
	all := programs(t)
	nested := check(t, "p.eopl", strings.Repeat("add1(", 2100)+"1"+strings.Repeat(")", 2100))
	for want, test := range map[string]struct {
		d      *derive.Derivation
		proofs render.ProofPackage
	}{
		"TeX can hold 14000 pt a side": {all["leaves.dd"], render.Ebproof},
		"more than 2000 steps":         {nested, render.Ebproof},
		"bussproofs takes 5":           {all["premises.dd"], render.Bussproofs},
		"mathpartir takes 12":          {all["deep.dd"], render.Mathpartir},
	} {
		err := render.LaTeX{Whole: true, Package: test.proofs}.Derivation(io.Discard, test.d, derive.Selection{}.Of(test.d.Root))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("for %q, got %v", want, err)
		}
	}
}

func TestTheLargestWholeTreesCompile(t *testing.T) {
	for shape, program := range map[string]func(size int) string{
		"wide": func(size int) string {
			return "(proc (" + strings.Repeat("int x, ", size) + "int x) 1" + strings.Repeat(" 1", size+1) + ")"
		},
		"tall": func(size int) string { return strings.Repeat("add1(", size) + "1" + strings.Repeat(")", size) },
		"both": func(size int) string {
			return strings.Repeat("+(add1(add1(add1(add1(add1(add1(add1(add1(1)))))))), ", size) + "1" + strings.Repeat(")", size)
		},
	} {
		t.Run(shape, func(t *testing.T) {
			t.Parallel()
			var largest string
			for size, stride := 0, 1024; stride > 0; stride /= 2 {
				var document strings.Builder
				d := check(t, "p.eopl", program(size+stride))
				if (render.LaTeX{Whole: true}).Derivation(&document, d, derive.Selection{}.Of(d.Root)) == nil {
					size, largest = size+stride, document.String()
				}
			}
			compile(t, largest)
		})
	}
}

func TestSmallFiguresShareALine(t *testing.T) {
	document := export(t, render.LaTeX{}.Derivation, programs(t)["long-body.dd"], derive.Selection{})
	if trees, lines := strings.Count(document, `\begin{prooftree}`), strings.Count(document, "\n\\derivoFigure"); lines > trees*2/3 {
		t.Errorf("%d trees take %d lines", trees, lines)
	}
}
