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

// mathpartirLevels is how deep a tree may be there, since each level opens several of TeX's 255 groups.
const mathpartirLevels = 12

func (p ProofPackage) limit(page layout.Page) layout.Page {
	switch p {
	case Bussproofs:
		page.MostInRow = len(bussInferences)
	case Mathpartir:
		const levelHeight = 3
		page.WideBars, page.MostHeight = true, min(page.MostHeight, mathpartirLevels*levelHeight)
	case Ebproof:
	}
	return page
}

// setup defines \derivoSpacing, which gives text and the package the spacing that the layout counts
// on. Each tree calls it, since a package may work out its lengths in the type of the moment.
func (p ProofPackage) setup() string {
	return "\\def\\derivoSpacing{\\frenchspacing\\spaceskip=0.27em\\relax\n  " + [...]string{
		Ebproof:    "\\ebproofset{template=\\strut\\inserttext, separation=0.8em, label separation=0.25em, rule margin=0.5pt}}\n",
		Bussproofs: "\\def\\defaultHypSeparation{\\hskip 0.8em}\\def\\labelSpacing{0.25em}\\def\\ScoreOverhang{0pt}\\def\\extraVskip{0.5pt}}\n",
		Mathpartir: "\\mprset{sep=0.8em}}\n\\def\\RightTirName#1{\\mbox{#1}}\\def\\LeftTirName#1{\\mbox{#1}}\\def\\MathparLineskip{}\n" +
			"\\providecommand{\\derivoMath}[1]{{\\nulldelimiterspace=0pt $#1$}}\n" +
			"\\providecommand{\\derivoGap}[2]{\\hbox{\\raisebox{-2.4ex}{\\derivoLines[c]{#1\\\\[-1.6ex]\\dotfill\\\\#2}}}}\n",
	}[p]
}

var bussInferences = []string{"Unary", "Binary", "Trinary", "Quaternary", "Quinary"}

type treeWriter struct {
	*latexWriter
	column tex.Length // if set, for every stack
	root   *layout.Step
	// The figure's name stands at the left of the root's bar, or of its conclusion, or neither.
	name, nameOfConclusion string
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
func (t treeWriter) hypothesis(s *layout.Step, indent string, slide int) string {
	switch {
	case s.Stacked:
		return t.stack(s, indent, slide)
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
			text = "\\derivoFrom{" + tex.Ems(column) + "}{" + label(row[0].Lines[0]) + "} " + text
		}
		lines = append(lines, from(appears, text))
	}
	return stacked("", lines, indent)
}

// isTree reports whether the first row above a bar is to be set by the package.
func isTree(s *layout.Step) bool { return len(s.Rows) > 0 && !s.Stacked }

// notesBeneath spells what stands between a step's premises and its bar, if anything does. It is as
// wide as the bar, which a package would otherwise shorten to span the notes alone.
func (t treeWriter) notesBeneath(s *layout.Step, indent string, slide int) string {
	if !isTree(s) || len(s.Rows) < 2 {
		return ""
	}
	return "\\makebox[" + tex.Ems(s.BarWidth()) + "]{" + from(slide, t.hypothesis(s.Rows[1][0], indent, slide)) + "}"
}

func (t treeWriter) conclusion(s *layout.Step, indent string) string {
	if s == t.root {
		return t.nameOfConclusion + framed(s.Lines, indent)
	}
	return framed(s.Lines, indent)
}

// nameOf returns the name of the figure if s is its root.
func (t treeWriter) nameOf(s *layout.Step) string {
	if s == t.root {
		return t.name
	}
	return ""
}

// postfix writes a step after its premises, as ebproof and bussproofs take it. Without a rule
// of its own, it appears on the given slide.
func (t treeWriter) postfix(s *layout.Step, indent string, slide int) {
	if s.Applied != nil {
		slide = t.reveal()
	}
	leaf := map[ProofPackage]string{Ebproof: "%s\\hypo{%s}\n", Bussproofs: "%s\\AxiomC{\\strut %s}\n"}[t.Package]
	if s.Bar == layout.NoBar {
		t.fill(leaf, indent, from(slide, t.hypothesis(s, indent, slide)))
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
	notes := t.notesBeneath(s, indent, slide)
	rule, conclusion := from(slide, label(s.Label)), from(slide, t.conclusion(s, indent))
	if t.Package == Ebproof {
		if notes != "" {
			t.fill("%s\\infer[no rule]{%s}{%s}\n", indent, strconv.Itoa(count), notes)
			count = 1
		}
		t.fill("%s\\infer%s{%s}[{%s}]{%s}\n", indent, ebproofOptions(s.Bar, slide, t.nameOf(s)), strconv.Itoa(count), rule, conclusion)
		return
	}
	if notes != "" {
		t.fill("%s\\noLine\\%sInfC{\\strut %s}\n", indent, bussInferences[count-1], notes)
		count = 1
	}
	if name := t.nameOf(s); name != "" {
		t.fill("%s\\LeftLabel{%s}\n", indent, name)
	}
	t.fill("%s%s\\RightLabel{%s}\\%sInfC{\\strut %s}\n", indent, bussproofsBar(s.Bar, slide), rule, bussInferences[max(count, 1)-1], conclusion)
}

func ebproofOptions(bar layout.Bar, slide int, name string) string {
	options := ebproofBar(bar, slide)
	if name != "" {
		options = strings.TrimPrefix(options+", left label={"+name+"}", ", ")
	}
	if options == "" {
		return ""
	}
	return "[" + options + "]"
}

func ebproofBar(bar layout.Bar, slide int) string {
	switch {
	case slide > 1 && bar == layout.Broken:
		return "rule code={\\hbox to\\hsize{" + from(slide, "\\makebox[\\hsize]{\\dotfill}") + "}}"
	case slide > 1:
		return "rule code={\\hbox{" + from(slide, "\\rule{\\hsize}{0.4pt}") + "}}"
	case bar == layout.Broken:
		return "rule style=dashed"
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
		return from(slide, "\\mbox{\\strut "+t.hypothesis(s, indent, slide)+"}")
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
	if notes := t.notesBeneath(s, inner, 0); notes != "" {
		premises[len(premises)-1] += " \\\\\\\\\n" + inner + " " + notes // two line ends force a new row
	}
	if name := t.nameOf(s); name != "" {
		options += "left={" + name + "}, "
	}
	if s.Bar == layout.Broken {
		options, premises[0] = options+"myfraction=\\derivoGap, ", "{\\mprset{defaultfraction}"+premises[0]+"}"
	}
	rule := fmt.Sprintf("\\inferrule*[%sright={%s}]\n%s{%s}\n%s{\\mbox{\\strut %s}}", options, label(s.Label),
		inner, strings.Join(premises, " \\\\\n"+inner+" "), inner, t.conclusion(s, inner))
	if slide > 1 {
		return "\\mbox{" + from(slide, "$"+rule+"$") + "}"
	}
	return rule
}
