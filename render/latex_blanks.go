package render

// This file sets the blanks of a worksheet, empty or filled in.
//
// All those of a kind are as wide as the longest answer needs, so none tells its own. If that is too wide
// for a tree, each is a number there, and has its line under the figure. A blank that comes again is only
// its number.

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"derivo/derive"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

const worksheetMacros = `\providecommand{\derivoRuleBlank}{\rule[-0.5em]{0pt}{1.7em}\raisebox{-0.3em}{\makebox[\derivoRuleWidth]{\dotfill}}}
\providecommand{\derivoTypeBlank}{{\setlength{\fboxsep}{0pt}\raisebox{-0.35em}[1.25em][0.55em]{\framebox[\derivoTypeWidth]{\rule{0pt}{1.35em}}}}}
\providecommand{\derivoAnswerLine}{\rule[-0.5em]{0pt}{2em}\rule[-0.3em]{\derivoTypeWidth}{0.4pt}}
\providecommand{\derivoBlankNumber}[1]{{\setlength{\fboxsep}{1.5pt}\fbox{\derivoRule{#1}}}}
\providecommand{\derivoAnswer}[1]{{\ifdefined\textcolor\textcolor[rgb]{0,0.2,0.7}{#1}\else#1\fi}}
\providecommand{\derivoFilled}[2]{\rlap{\smash{\kern0.4em\derivoAnswer{#2}}}#1}
\providecommand{\derivoStudent}[1]{\noindent\rule{0pt}{2em}#1:\enspace\hrulefill\null\par\bigskip}
\providecommand{\derivoRoom}{20em}
`

// In lengths of 10 pt type.
const (
	narrowestBlank = 60 * tex.Point
	widestBox      = 150 * tex.Point
	// numberWidth is the room for the number of a blank.
	numberWidth = 20 * tex.Point
)

// handwritten returns the room that some characters take in handwriting, in steps that are too coarse to count by.
func handwritten(characters int) tex.Length {
	const perCharacter, margin, step = 8 * tex.Point, 10 * tex.Point, 15 * tex.Point
	return max(narrowestBlank, (characters*perCharacter+margin+step-1)/step*step)
}

// The blanks of one task.
type blanks struct {
	*layout.Blanks
	isKey                bool
	ruleWidth, typeWidth tex.Length
	lines                int // that each answer gets under its figure; none if the answers go in the tree
	uses                 map[*layout.Blank]int
	numbers              map[*layout.Blank]int
	unlisted             []*layout.Blank // have a number in the last figure, and no line yet
}

func (b *blanks) of(token derive.Token) *layout.Blank {
	if b == nil {
		return nil
	}
	return b.Of(token)
}

func (b *blanks) widthOf(blank *layout.Blank) tex.Length {
	switch {
	case blank.Step != nil:
		return b.ruleWidth
	case b.lines > 0:
		return numberWidth
	}
	return b.typeWidth + numberWidth/2
}

// count notes how often each blank comes in some sections.
func (b *blanks) count(sections []layout.Section) {
	b.uses, b.numbers = map[*layout.Blank]int{}, map[*layout.Blank]int{}
	note := func(lines ...layout.Line) {
		for _, line := range lines {
			for _, token := range line.Tokens {
				if blank := b.Of(token); blank != nil {
					b.uses[blank]++
				}
			}
		}
	}
	for _, section := range sections {
		note(section.Definitions...)
		for _, figure := range section.Figures {
			for s := range figure.Root.All() {
				if note(s.Lines...); s.Bar != layout.NoBar {
					note(s.Label)
				}
			}
		}
	}
}

// sizeBlanks makes room for the answers to the blanks that were counted.
func (w *latexWriter) sizeBlanks() {
	const mostLines = 4
	b, longestRule, longestType := w.blanks, 0, 0
	for blank := range b.uses {
		if blank.Step != nil {
			longestRule = max(longestRule, utf8.RuneCountInString(blank.Step.Rule.Name))
		} else {
			longestType = max(longestType, (&derive.Printer{Brief: true, Textbook: w.page.Textbook, MaxWidth: mostLines * 100}).Width(blank.Answer))
		}
	}
	widestInTree, line := min(widestBox, w.page.Width/3), w.page.Width-2*numberWidth
	b.ruleWidth, b.typeWidth = min(handwritten(longestRule), widestInTree), handwritten(longestType)
	if longestRule > 0 {
		widestInTree -= b.ruleWidth / 2 // the two kinds then share a row
	}
	if b.typeWidth > widestInTree {
		b.lines, b.typeWidth = min(mostLines, (b.typeWidth+line-1)/line), min(b.typeWidth, line)
	}
}

// hasNumbers reports whether any blank goes by a number.
func (b *blanks) hasNumbers() bool {
	for blank, uses := range b.uses {
		if blank.Answer != nil && (b.lines > 0 || uses > 1) {
			return true
		}
	}
	return false
}

func (w *latexWriter) blank(blank *layout.Blank) string {
	b := w.blanks
	if blank.Step != nil {
		return w.filled(`\derivoRuleBlank{}`, w.label(w.page.Label(blank.Step)))
	}
	_, isRepeated := b.numbers[blank]
	if !isRepeated && (b.lines > 0 || b.uses[blank] > 1) {
		b.numbers[blank] = len(b.numbers) + 1
	}
	number := `\derivoBlankNumber{` + strconv.Itoa(b.numbers[blank]) + `}`
	switch {
	case isRepeated:
		return number
	case b.lines > 0:
		b.unlisted = append(b.unlisted, blank)
		return number
	case b.uses[blank] > 1:
		return number + w.filled(`\derivoTypeBlank{}`, w.answer(blank)[0])
	}
	return w.filled(`\derivoTypeBlank{}`, w.answer(blank)[0])
}

func (w *latexWriter) filled(blank, answer string) string {
	if !w.blanks.isKey || answer == "" {
		return blank
	}
	return `\derivoFilled{` + blank + `}{` + answer + `}`
}

// answer returns a text for each line of a blank.
func (w *latexWriter) answer(blank *layout.Blank) []string {
	texts := make([]string, max(1, w.blanks.lines))
	room := w.blanks.typeWidth - quad/2
	printer := derive.Printer{Brief: true, Textbook: w.page.Textbook, Measure: w.page.Measure, MaxWidth: room * len(texts)}
	lines := w.page.Wrap(layout.Line{Tokens: printer.Print(blank.Answer, room*len(texts))}, room, 0)
	if len(lines) > len(texts) { // breaks waste room, so a little less of it is shown
		lines = w.page.Wrap(layout.Line{Tokens: printer.Print(blank.Answer, room*len(texts)/2)}, room, 0)
	}
	for i, line := range lines[:min(len(lines), len(texts))] {
		texts[i] = w.line(line)
	}
	return texts
}

// answerLines writes the lines for the numbers that the last figure brought.
func (w *latexWriter) answerLines() {
	b := w.blanks
	if b == nil || len(b.unlisted) == 0 {
		return
	}
	perRow := max(1, w.page.Width/(b.typeWidth+2*numberWidth))
	w.fill("{%s\n", w.style())
	for ; len(b.unlisted) > 0; b.unlisted = b.unlisted[min(perRow, len(b.unlisted)):] {
		rows := make([]strings.Builder, b.lines)
		for _, blank := range b.unlisted[:min(perRow, len(b.unlisted))] {
			number := `\derivoBlankNumber{` + strconv.Itoa(b.numbers[blank]) + `}\ `
			for i, text := range w.answer(blank) {
				rows[i].WriteString(`\derivoFrom{3em}{` + number + `}` + w.filled(`\derivoAnswerLine{}`, text))
				number = ""
			}
		}
		for i := range rows {
			w.fill("  \\derivoLine{%s}\n", rows[i].String())
		}
		w.fragment.addLines(b.lines)
	}
	w.write("}\\addvspace{\\medskipamount}\n")
}
