package render

// This file writes what a LaTeX document has before its trees: the listing and the errors.

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

// listing writes some lines, numbered, and marks those with an error.
func (w *latexWriter) listing(numbers []int, text func(number int) string, errors []derive.Diagnostic) {
	const gutter = 35 * tex.Point
	faulty := map[int]bool{}
	for _, e := range errors {
		faulty[e.Found.Span.Line()] = true
	}
	for i, number := range numbers {
		if i > 0 && numbers[i-1] != number-1 {
			w.fill("\\medskip\n")
		}
		label := fmt.Sprintf("\\derivoRule{%d}", number)
		if faulty[number] {
			label = "\\derivoAlert{\\derivoFailMark{}} " + label
		}
		for _, part := range codeLines(text(number), w.textWidth-gutter) {
			w.fill("\\noindent\\derivoFrom{2.5em}{%s}\\quad\\mbox{\\derivoCode{%s}}\\par\n", label, part)
			label = ""
		}
	}
}

func lineText(file *source.File) func(number int) string {
	return func(number int) string { return file.Line(number).Text() }
}

// codeLines spells a line of source in parts no wider than width. Further parts are indented past the first.
func codeLines(line string, width tex.Length) []string {
	const tab = "    "
	line = strings.ReplaceAll(strings.TrimRight(line, " \t"), "\t", tab)
	_, spaceWidth := tex.Code(" ")
	indent := len(line) - len(strings.TrimLeft(line, " "))
	hang := strings.Repeat(" ", min(indent+len(tab), width/spaceWidth/3))
	var lines []string
	for lead := ""; ; lead = hang {
		end := codeBreak(line, width-len(lead)*spaceWidth)
		spelt, _ := tex.Code(lead + strings.TrimRight(line[:end], " "))
		if lines, line = append(lines, spelt), strings.TrimLeft(line[end:], " "); line == "" {
			return lines
		}
	}
}

// codeBreak returns where to end a part of a line: at a space, or else beside a sign, and inside a word
// only if that word alone is wider than the room.
func codeBreak(line string, room tex.Length) int {
	isInWord := func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) }
	atSpace, atSign, previous := 0, 0, ' '
	for i, r := range line {
		if r == ' ' && previous != ' ' {
			atSpace = i
		}
		if !isInWord(r) || !isInWord(previous) {
			atSign = i
		}
		_, width := tex.Code(string(r))
		if room -= width; room < 0 && i > 0 {
			return cmp.Or(atSpace, atSign, i)
		}
		previous = r
	}
	return len(line)
}

func (w *latexWriter) diagnostics(diagnostics []derive.Diagnostic) {
	if len(diagnostics) > 0 {
		w.fill("\n\\subsection*{%s}\n", w.prose(findingsTitle))
	}
	for _, d := range diagnostics {
		w.fill("\n\\par\\medskip\\noindent\\textbf{%s, %s, %s:} %s.\\par\\nopagebreak\n",
			w.prose(severity(d)), tex.Prose(d.Blamed().Name), w.prose(lineTitle(d.Found.Span.Line())), w.prose(d.Message))
		for _, mark := range d.Marks() {
			if !mark.Note.IsZero() {
				w.fill("\\hangindent=2em\\noindent\\quad %s%s: %s.\\par\n", w.prose(Place(mark.Span, d.Found.Span.File())), quotation(mark.Span), w.prose(mark.Note))
			}
		}
		if needs := d.Needs(); !needs.IsZero() {
			w.fill("\\smallskip\\noindent %s:\\par\\nopagebreak\n", w.prose(needs))
			figure := &layout.Figure{Root: w.page.FitStep(d)}
			w.setAt = w.largestSize(figure)
			w.inParts(figure)
		}
		if !d.Hint.IsZero() {
			w.fill("\\noindent\\emph{%s:} %s\\par\n", w.prose(helpWord), w.prose(d.Hint))
		}
		w.mayBreakPage()
	}
}

// quotation returns the text of a span after a comma, if it is short enough to quote.
func quotation(span source.Span) string {
	const longest = 40
	if text := span.Text(); text != "" && len(text) <= longest && !strings.ContainsAny(text, "\n`") {
		return ", " + tex.Prose("`"+text+"`")
	}
	return ""
}
