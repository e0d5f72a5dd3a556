package render

// This file writes a figure in the notation of each proof package.

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"derivo/derive"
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

// In what follows, an owner is the node of the nearest rule below a step. On a slide it says when a step
// with no node of its own appears.

// hypothesis spells a step that has no bar: a text, under the name of what derives it if it has one.
func (t treeWriter) hypothesis(s *layout.Step, indent string, owner *derive.Node) string {
	if s.Stacked {
		return t.stack(s, indent, owner)
	}
	if len(s.Rows) == 0 {
		return t.moment.phaseOf(s, s, owner).show(t.framed(s.Lines, indent))
	}
	head := s.Rows[0][0]
	return t.moment.phaseOf(s, head, owner).show(stacked("[c]", []string{t.label(head.Lines[0]), t.framed(s.Lines, indent+"  ")}, indent))
}

// stack spells the rows above a step that is not a tree of steps.
func (t treeWriter) stack(s *layout.Step, indent string, owner *derive.Node) string {
	column := max(t.column, s.SourceColumn())
	var lines []string
	for _, row := range s.Rows {
		last := row[len(row)-1]
		text := t.framed(last.Lines, indent+"  ")
		if len(row) > 1 {
			// The source is level with the first line of the text, so that is set from the top.
			text = strings.Replace(text, "\\derivoLines{", "\\derivoRow{", 1)
			text = "\\derivoFrom{" + tex.Ems(column) + "}{" + t.label(row[0].Lines[0]) + "} " + text
		}
		lines = append(lines, t.moment.phaseOf(last, row[0], owner).show(text))
	}
	return stacked("", lines, indent)
}

// isTree reports whether the first row above a bar is to be set by the package.
func isTree(s *layout.Step) bool { return len(s.Rows) > 0 && !s.Stacked }

// notesBeneath spells what stands between a step's premises and its bar, if anything does. It is as
// wide as the bar, which a package would otherwise shorten to span the notes alone.
func (t treeWriter) notesBeneath(s *layout.Step, indent string, owner *derive.Node) string {
	if !isTree(s) || len(s.Rows) < 2 {
		return ""
	}
	return "\\makebox[" + tex.Ems(s.BarWidth()) + "]{" + t.hypothesis(s.Rows[1][0], indent, owner) + "}"
}

// atBar spells what stands beside a step's bar, and what stands under it.
func (t treeWriter) atBar(s *layout.Step, indent string, now phase) (rule, conclusion string) {
	label, judgment := t.label(s.Label), t.framed(s.Lines, indent)
	rule, conclusion = now.show(label), now.show(judgment)
	if now.isUnfinished && !now.isHidden {
		if plain := withoutMark(s.Label); plain.Tone != s.Label.Tone {
			rule = inRoomOf(label, now.show(t.line(plain)))
		}
		if s.Unfinished != nil {
			conclusion = inRoomOf(judgment, now.show(t.framed(s.Unfinished, indent)))
		}
	}
	if s == t.root {
		conclusion = t.nameOfConclusion + conclusion
	}
	return rule, conclusion
}

// nameOf returns the name of the figure if s is its root.
func (t treeWriter) nameOf(s *layout.Step) string {
	if s == t.root {
		return t.name
	}
	return ""
}

// postfix writes a step after its premises, as ebproof and bussproofs take it.
func (t treeWriter) postfix(s *layout.Step, indent string, owner *derive.Node) {
	leaf := map[ProofPackage]string{Ebproof: "%s\\hypo{%s}\n", Bussproofs: "%s\\AxiomC{\\strut %s}\n"}[t.Package]
	if s.Bar == layout.NoBar {
		t.fill(leaf, indent, t.hypothesis(s, indent, owner))
		return
	}
	now, owner := t.moment.phaseOf(s, s, owner), cmp.Or(s.Applied, owner)
	count := min(len(s.Rows), 1)
	switch {
	case isTree(s):
		for _, above := range s.Rows[0] {
			t.postfix(above, indent+"  ", owner)
		}
		count = len(s.Rows[0])
	case count > 0:
		t.fill(leaf, indent+"  ", t.stack(s, indent+"  ", owner))
	case t.Package == Bussproofs:
		t.fill("%s  \\AxiomC{}\n", indent)
	}
	notes := t.notesBeneath(s, indent, owner)
	rule, conclusion := t.atBar(s, indent, now)
	if t.Package == Ebproof {
		if notes != "" {
			t.fill("%s\\infer[no rule]{%s}{%s}\n", indent, strconv.Itoa(count), notes)
			count = 1
		}
		t.fill("%s\\infer%s{%s}[{%s}]{%s}\n", indent, ebproofOptions(t.ebproofBar(s.Bar, now), t.nameOf(s)), strconv.Itoa(count), rule, conclusion)
		return
	}
	if notes != "" {
		t.fill("%s\\noLine\\%sInfC{\\strut %s}\n", indent, bussInferences[count-1], notes)
		count = 1
	}
	if name := t.nameOf(s); name != "" {
		t.fill("%s\\LeftLabel{%s}\n", indent, name)
	}
	t.fill("%s%s\\RightLabel{%s}\\%sInfC{\\strut %s}\n", indent, bussproofsBar(s.Bar, now), rule, bussInferences[max(count, 1)-1], conclusion)
}

func ebproofOptions(options, name string) string {
	if name != "" {
		options = strings.TrimPrefix(options+", left label={"+name+"}", ", ")
	}
	if options == "" {
		return ""
	}
	return "[" + options + "]"
}

// ebproofBar draws a broken bar itself on slides, so that it is as high when it is hidden.
func (t treeWriter) ebproofBar(bar layout.Bar, now phase) string {
	switch {
	case bar == layout.Broken && t.moment != nil:
		return "rule code={\\hbox to\\hsize{" + phase{isHidden: now.isHidden}.show("\\makebox[\\hsize]{\\dotfill}") + "}}"
	case bar == layout.Broken:
		return "rule style=dashed"
	case now.isHidden:
		return "rule code={\\hbox{\\phantom{\\rule{\\hsize}{0.4pt}}}}"
	}
	return ""
}

func bussproofsBar(bar layout.Bar, now phase) string {
	style := map[layout.Bar]string{layout.Broken: "\\dashedLine"}[bar]
	if now.isHidden {
		// An empty filler of a bar's height hides the bar, where \noLine would shift the tree.
		return style + "\\gdef\\theScoreFiller{\\hbox to 1em{\\vrule width 0pt height 0.4pt\\hss}}"
	}
	return style
}

// nested returns a step with its premises inside it, as mathpartir takes it.
func (t treeWriter) nested(s *layout.Step, indent, options string, owner *derive.Node) string {
	if s.Bar == layout.NoBar {
		return "\\mbox{\\strut " + t.hypothesis(s, indent, owner) + "}"
	}
	now, owner := t.moment.phaseOf(s, s, owner), cmp.Or(s.Applied, owner)
	inner := indent + "  "
	premises := []string{" "}
	if isTree(s) {
		premises = nil
		for _, above := range s.Rows[0] {
			premises = append(premises, "{"+t.nested(above, inner+" ", "", owner)+"}")
		}
	} else if len(s.Rows) > 0 {
		premises = []string{"\\mbox{" + t.stack(s, inner, owner) + "}"}
	}
	if notes := t.notesBeneath(s, inner, owner); notes != "" {
		premises[len(premises)-1] += " \\\\\\\\\n" + inner + " " + notes // two line ends force a new row
	}
	if name := t.nameOf(s); name != "" {
		options += "left={" + name + "}, "
	}
	if s.Bar == layout.Broken {
		gap := map[bool]string{false: "\\derivoGap", true: "\\derivoHiddenGap"}[now.isHidden]
		options, premises[0] = options+"myfraction="+gap+", ", "{\\mprset{defaultfraction}"+premises[0]+"}"
	}
	label, conclusion := t.atBar(s, inner, now)
	rule := fmt.Sprintf("\\inferrule*[%sright={%s}]\n%s{%s}\n%s{\\mbox{\\strut %s}}", options, label,
		inner, strings.Join(premises, " \\\\\n"+inner+" "), inner, conclusion)
	if now.isHidden && s.Bar == layout.Solid {
		return "\\mbox{" + now.show("$"+rule+"$") + "}"
	}
	return rule
}
