package render

// This file writes a figure in the notation of each proof package.

import (
	"fmt"
	"strconv"
	"strings"

	"derivo/render/internal/tex"
	"derivo/render/layout"
)

// A ProofPackage is a LaTeX package for proof trees.
type ProofPackage uint8

// The packages.
const (
	Ebproof ProofPackage = iota
	Bussproofs
	Mathpartir
)

// String returns the name of the package.
func (p ProofPackage) String() string {
	return [...]string{Ebproof: "ebproof", Bussproofs: "bussproofs", Mathpartir: "mathpartir"}[p]
}

func (p ProofPackage) limit(page layout.Page) layout.Page {
	switch p {
	case Bussproofs:
		page.MostInRow = len(bussInferences)
	case Mathpartir:
		// Each level opens several of TeX's 255 groups.
		const mostLevels, levelHeight = 12, 3
		page.WideBars, page.MostHeight = true, min(page.MostHeight, mostLevels*levelHeight)
	case Ebproof:
	}
	return page
}

// setup gives a package the spacing that the layout counts on.
func (p ProofPackage) setup() string {
	return [...]string{
		Ebproof:    "\\ebproofset{template=\\strut\\inserttext, separation=1em, label separation=0.3em, rule margin=1pt}\n",
		Bussproofs: "\\def\\defaultHypSeparation{\\hskip 1em}\\def\\ScoreOverhang{0pt}\\def\\extraVskip{1pt}\n",
		Mathpartir: "\\mprset{sep=1em}\\def\\RightTirName#1{\\mbox{#1}}\\def\\MathparLineskip{}\n" +
			"\\providecommand{\\derivoMath}[1]{{\\nulldelimiterspace=0pt $#1$}}\n" +
			"\\providecommand{\\derivoGap}[2]{\\hbox{\\raisebox{-2.4ex}{\\derivoLines[c]{#1\\\\[-1.6ex]\\dotfill\\\\#2}}}}\n",
	}[p]
}

var bussInferences = []string{"Unary", "Binary", "Trinary", "Quaternary", "Quinary"}

type treeWriter struct {
	*latexWriter
	column tex.Length // if set, for every stack
}

// reveal starts the next slide, for a step that applies a rule, and returns it.
func (t treeWriter) reveal() int {
	if t.overlay >= 0 {
		t.overlay++
	}
	return t.overlay
}

// from hides text before a slide, and keeps its room.
func from(slide int, text string) string {
	if slide <= 1 {
		return text
	}
	return "\\visible<" + strconv.Itoa(slide) + "->{" + text + "}"
}

// hypothesis spells a step that has no bar: a text, under the name of what derives it if it has one.
func (t treeWriter) hypothesis(s *layout.Step, indent string) string {
	switch {
	case s.Stacked:
		return t.stack(s, indent, t.overlay)
	case len(s.Rows) == 0:
		return framed(s.Lines, indent)
	}
	return stacked("[c]", []string{label(s.Rows[0][0].Lines[0]), framed(s.Lines, indent+"  ")}, indent)
}

// stack spells the rows above a step that is not a tree of steps, which appears on a given slide.
func (t treeWriter) stack(s *layout.Step, indent string, slide int) string {
	column := max(t.column, s.SourceColumn())
	var lines []string
	for _, row := range s.Rows {
		text, appears := framed(row[len(row)-1].Lines, indent+"  "), slide
		if row[0].Applied != nil {
			appears = t.reveal()
		}
		if len(row) > 1 {
			// The source is level with the first line of the text, so that is set from the top.
			text = strings.Replace(text, "\\derivoLines{", "\\derivoRow{", 1)
			text = fmt.Sprintf("\\derivoFrom{%.1fem}{%s} %s", float64(column)/float64(10*tex.Point), label(row[0].Lines[0]), text)
		}
		lines = append(lines, from(appears, text))
	}
	return stacked("", lines, indent)
}

// isTree reports whether the steps above a bar are to be set by the package, in one row.
func isTree(s *layout.Step) bool { return len(s.Rows) == 1 && !s.Stacked }

// postfix writes a step after its premises, as ebproof and bussproofs take it. Without a rule
// of its own, it appears on the given slide.
func (t treeWriter) postfix(s *layout.Step, indent string, slide int) {
	if s.Applied != nil {
		slide = t.reveal()
	}
	leaf := map[ProofPackage]string{Ebproof: "%s\\hypo{%s}\n", Bussproofs: "%s\\AxiomC{\\strut %s}\n"}[t.Package]
	if s.Bar == layout.NoBar {
		t.fill(leaf, indent, from(slide, t.hypothesis(s, indent)))
		return
	}
	count := min(len(s.Rows), 1)
	switch {
	case isTree(s):
		for _, above := range s.Rows[0] {
			t.postfix(above, indent+"  ", slide)
		}
		count = len(s.Rows[0])
	case count > 0:
		t.fill(leaf, indent+"  ", t.stack(s, indent+"  ", slide))
	case t.Package == Bussproofs:
		t.fill("%s  \\AxiomC{}\n", indent)
	}
	name, conclusion := from(slide, label(s.Label)), from(slide, framed(s.Lines, indent))
	if t.Package == Ebproof {
		t.fill("%s\\infer%s{%s}[{%s}]{%s}\n", indent, ebproofBar(s.Bar, slide), strconv.Itoa(count), name, conclusion)
	} else {
		t.fill("%s%s\\RightLabel{%s}\\%sInfC{\\strut %s}\n", indent, bussproofsBar(s.Bar, slide), name, bussInferences[max(count, 1)-1], conclusion)
	}
}

func ebproofBar(bar layout.Bar, slide int) string {
	switch {
	case slide > 1 && bar == layout.Broken:
		return "[rule code={\\hbox to\\hsize{" + from(slide, "\\makebox[\\hsize]{\\dotfill}") + "}}]"
	case slide > 1:
		return "[rule code={\\hbox{" + from(slide, "\\rule{\\hsize}{0.4pt}") + "}}]"
	case bar == layout.Broken:
		return "[rule style=dashed]"
	}
	return ""
}

func bussproofsBar(bar layout.Bar, slide int) string {
	style := map[layout.Bar]string{layout.Broken: "\\dashedLine"}[bar]
	if slide > 1 {
		// An empty filler of a bar's height hides the bar, where \noLine would shift the tree.
		return style + "\\only<-" + strconv.Itoa(slide-1) + ">{\\gdef\\theScoreFiller{\\hbox to 1em{\\vrule width 0pt height 0.4pt\\hss}}}"
	}
	return style
}

// nested returns a step with its premises inside it, as mathpartir takes it.
func (t treeWriter) nested(s *layout.Step, indent, options string) string {
	slide := 0 // without a rule of its own, it appears with the step that encloses it
	if s.Applied != nil {
		slide = t.reveal()
	}
	if s.Bar == layout.NoBar {
		return from(slide, "\\mbox{\\strut "+t.hypothesis(s, indent)+"}")
	}
	inner := indent + "  "
	premises := []string{" "}
	if isTree(s) {
		premises = nil
		for _, above := range s.Rows[0] {
			premises = append(premises, "{"+t.nested(above, inner+" ", "")+"}")
		}
	} else if len(s.Rows) > 0 {
		premises = []string{"\\mbox{" + t.stack(s, inner, 0) + "}"}
	}
	if s.Bar == layout.Broken {
		options, premises[0] = options+"myfraction=\\derivoGap, ", "{\\mprset{defaultfraction}"+premises[0]+"}"
	}
	rule := fmt.Sprintf("\\inferrule*[%sright={%s}]\n%s{%s}\n%s{\\mbox{\\strut %s}}", options, label(s.Label),
		inner, strings.Join(premises, " \\\\\n"+inner+" "), inner, framed(s.Lines, inner))
	if slide > 1 {
		return "\\mbox{" + from(slide, "$"+rule+"$") + "}"
	}
	return rule
}
