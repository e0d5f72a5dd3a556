package render

// This file writes slides that build a derivation step by step.

import (
	"cmp"
	"io"
	"slices"
	"strconv"

	"derivo/derive"
	"derivo/render/layout"
)

// The room on a 16:9 slide at 10 pt.
const (
	slideWidth = 398 // points
	// narrowSlideWidth is what beamer's usual slide, of 4:3 at 11 pt, holds of 10 pt type.
	narrowSlideWidth = 280
	slideTreeHeight  = 20 // half lines
	// slideHeight is the points that the tree and the notes under it share, below the program and the rule.
	slideHeight = 125
)

// heightAt returns the points that a tree takes at most, at a size.
func heightAt(size TreeSize, root *layout.Step) int {
	return root.Height * [...]int{NormalSize: 52, SmallSize: 49, FootnoteSize: 46}[size] / 10
}

const slideMacros = `\providecommand{\derivoNew}[1]{{\setlength{\fboxsep}{0pt}\rlap{\smash{\colorbox[rgb]{1,0.92,0.55}{\phantom{\strut#1}}}}#1}}
\providecommand{\derivoPanel}[3]{\parbox[t][#2][t]{#1}{\kern0pt\sbox0{#3}\ifdim\wd0>\hsize\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0\relax>#2\sbox0{\resizebox*{!}{#2}{\usebox0}}\fi\box0}}
\providecommand{\derivoHiddenGap}[2]{\hbox{\raisebox{-2.4ex}{\derivoLines[c]{#1\\[-1.6ex]\null\\#2}}}}
`

// A deck writes the slides of one view.
type deck struct {
	*latexWriter
	*timeline
	d    *derive.Derivation
	view *derive.View
	// solvings has the times at which the types in the view change, in order.
	solvings []int
	laidOut  laidOut
	program  programPanel
}

// A laidOut is a section as it stands between two solvings.
type laidOut struct {
	index, stage int
	section      layout.Section
	definitions  map[derive.Token]layout.Line // of it and of the sections before it
}

// Slides writes a beamer presentation. Each frame shows a step as it begins or ends, under the program and
// the rule. What is still to come keeps its room.
func (l LaTeX) Slides(to io.Writer, d *derive.Derivation, view *derive.View) error {
	if l.PageWidth > slideWidth {
		l.PageWidth = 0
	}
	if l.Whole = false; l.Fragment && l.PageWidth == 0 {
		l.PageWidth = narrowSlideWidth
	}
	w := l.writer(to, view.Node, paper{slideWidth, slideTreeHeight, FootnoteSize})
	w.macros, w.page.Unfinished = w.macros+slideMacros, true
	w.begin("\\documentclass[10pt,aspectratio=169]{beamer}\n\\usefonttheme{serif}\n\\setbeamertemplate{navigation symbols}{}")
	k := &deck{latexWriter: w, timeline: newTimeline(d.Root), d: d, view: view, program: newProgramPanel(d, view.Node, w.textWidth)}
	k.findSolvings()
	definitions, index := map[derive.Token]layout.Line{}, 0
	for section := range k.pageAt(&moment{timeline: k.timeline}).Fit(view) {
		k.laidOut = laidOut{index, 0, section, addDefinitions(definitions, section)}
		for _, m := range k.momentsOf(section) {
			k.frame(m)
		}
		index++
	}
	return w.end(asFrames)
}

// findSolvings finds none if there are so many that to lay the view out after each would take too long.
func (k *deck) findSolvings() {
	const mostWork = 500_000 // steps that are laid out
	seen, steps := map[*derive.Term]bool{}, 0
	for shown := range k.view.All() {
		steps++
		for variable := range shown.Node.Conclusion.Variables(seen) {
			k.solvings = append(k.solvings, k.solvedAt(variable))
		}
	}
	slices.Sort(k.solvings)
	if k.solvings = slices.Compact(k.solvings); len(k.solvings)*steps > mostWork {
		k.solvings = nil
	}
}

func (k *deck) pageAt(m *moment) layout.Page {
	page := k.page
	if k.solvings != nil {
		page.Stage = &layout.Stage{IsOpen: m.isOpen, IsWaiting: func(*derive.Node) bool { return false }}
	}
	return page
}

func addDefinitions(definitions map[derive.Token]layout.Line, section layout.Section) map[derive.Token]layout.Line {
	for _, definition := range section.Definitions {
		definitions[definition.Tokens[0]] = definition
	}
	return definitions
}

// layOutAt lays the current section out again if a type has changed since it last was.
func (k *deck) layOutAt(m *moment) {
	stage, _ := slices.BinarySearch(k.solvings, m.time+1)
	if stage == k.laidOut.stage {
		return
	}
	definitions, index := map[derive.Token]layout.Line{}, 0
	for section := range k.pageAt(m).Fit(k.view) {
		if addDefinitions(definitions, section); index == k.laidOut.index {
			k.laidOut = laidOut{index, stage, section, definitions}
			return
		}
		index++
	}
}

// momentsOf gives a step with premises one slide for its beginning, and one for its end if that shows anything new.
func (k *deck) momentsOf(section layout.Section) (moments []*moment) {
	isApplied := map[*derive.Node]bool{}
	for _, figure := range section.Figures {
		for s := range figure.Root.All() {
			isApplied[s.Applied] = true
		}
	}
	for _, figure := range section.Figures {
		for s := range figure.Root.All() {
			n := s.Applied
			if n == nil {
				continue
			}
			hasPremises := s.Bar == layout.Solid && hasShownPremise(n, isApplied)
			if hasPremises {
				moments = append(moments, &moment{k.timeline, n, k.begins[n]})
			}
			endsWithNews := s.Unfinished != nil || n.OwnStatus() != derive.Holds || n.TellingEvidence() != nil || s == figure.Root
			if !hasPremises || endsWithNews {
				moments = append(moments, &moment{k.timeline, n, k.ends[n]})
			}
		}
	}
	slices.SortFunc(moments, func(a, b *moment) int { return cmp.Compare(a.time, b.time) })
	return moments
}

// hasShownPremise looks through the steps that a selection hides.
func hasShownPremise(n *derive.Node, isShown map[*derive.Node]bool) bool {
	for premise := range n.Shown() {
		if isShown[premise] || hasShownPremise(premise, isShown) {
			return true
		}
	}
	return false
}

func (k *deck) frame(m *moment) {
	k.layOutAt(m)
	k.moment = m
	k.fragment.define(k.laidOut.section.Figures)
	part, step := k.partWith(m.node)
	k.fill("\n\\begin{frame}[t]{%s}\n", k.title(m))
	k.panels(m.node)
	k.notes(m, part.root, step, max(2, k.tree(part)/noteHeight))
	k.write("\\end{frame}\n")
}

// tree writes a figure in the largest type that leaves room for notes. It returns an estimate of that
// room in points, and has TeX keep the true one.
func (k *deck) tree(part figurePart) (room int) {
	const leastRoom, figureSkips = 40, 20
	k.setAt = k.largestSize(&layout.Figure{Root: part.root})
	for k.Size == FittingSize && k.setAt < FootnoteSize && heightAt(k.setAt, part.root) > slideHeight-leastRoom {
		k.setAt++
	}
	k.write("\\setbox2=\\vbox{")
	k.figure(part)
	k.fill("}\\edef\\derivoRoomLeft{\\the\\dimexpr%spt-\\ht2-\\dp2\\relax}\\nointerlineskip\\box2\\nointerlineskip\n", strconv.Itoa(slideHeight+figureSkips))
	room, k.setAt = slideHeight-heightAt(k.setAt, part.root), k.fittedAt
	return room
}

// partWith returns the part of a figure that names a node's rule, and the step that does.
func (k *deck) partWith(n *derive.Node) (figurePart, *layout.Step) {
	for _, figure := range k.laidOut.section.Figures {
		for _, part := range k.parts(figure) {
			for s := range part.root.All() {
				if s.Applied == n {
					return part, s
				}
			}
		}
	}
	panic("a step of the view is in none of its figures")
}

func (k *deck) title(m *moment) string {
	const longest = 44 // characters
	n := m.node
	printer := derive.Printer{Brief: true, Textbook: k.page.Textbook, NameContext: layout.Letter, MaxWidth: longest}
	if k.solvings != nil {
		printer.IsOpen = m.isOpen
	}
	phrase, judgment := n.Abridged().Part(derive.Subject), n.Abridged()
	switch {
	case judgment.IsEquation():
		phrase = judgment
	case phrase.IsUnknown() || judgment.Results() == nil && judgment.IsRelation():
		phrase = judgment.WithResults(derive.Elided)
	}
	say := func(message derive.Message, t *derive.Term) string {
		return k.prose(message) + " " + k.line(layout.Line{Tokens: printer.Print(t, longest)})
	}
	rule := derive.Verbatim(n.Rule.Name)
	switch status := n.OwnStatus(); {
	case !m.isEnd():
		return say(derive.Say("Apply {0} to", "Aplicar {0} a", rule), phrase)
	case n.Rule.IsStandIn():
		return say(derive.Say("{0}:", "{0}:", n.Rule.Title), phrase)
	case status == derive.Fails:
		return say(derive.Say("{0} fails on", "{0} falla en", rule), phrase)
	case status == derive.Blocked:
		return say(derive.Say("{0} rests on a failure in", "{0} depende de una falla en", rule), phrase)
	}
	return say(derive.Say("By {0},", "Por {0},", rule), judgment)
}
