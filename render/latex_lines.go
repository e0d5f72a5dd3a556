package render

// This file spells the lines of a step, which is the same for every proof package.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/render/internal/tex"
	"derivo/render/layout"
)

func (w *latexWriter) token(token derive.Token) string {
	if blank := w.blanks.of(token); blank != nil {
		return w.blank(blank)
	}
	spelt, _ := tex.Token(w.fragment.renumbered(token))
	return spelt
}

// measure returns the width of a token at normal size.
func (w *latexWriter) measure(token derive.Token) tex.Length {
	if token == layout.Hair {
		return 1
	}
	if w.Fragment {
		token = withRoomToRenumber(token)
	}
	_, width := tex.Token(token)
	if !w.Fragment && tex.IsTypewritten(token) {
		width = (width*w.fittedAt.codePercent() + 99) / 100
	}
	return width
}

// line keeps the spaces that indent a line.
func (w *latexWriter) line(line layout.Line) string {
	var text strings.Builder
	for i, token := range line.Tokens {
		if token.Kind == derive.Space && (i == 0 || line.Tokens[i-1].Kind == derive.Space) {
			text.WriteString(`\ `)
		} else {
			text.WriteString(w.token(token))
		}
	}
	return text.String()
}

// framed boxes what is unmet, which stands out in black and white too.
func (w *latexWriter) framed(lines []layout.Line, indent string) string {
	var runs []string
	for len(lines) > 0 {
		isUnmet := lines[0].Tone == layout.Failed
		count := slices.IndexFunc(lines, func(l layout.Line) bool { return (l.Tone == layout.Failed) != isUnmet })
		if count < 0 {
			count = len(lines)
		}
		var spelt []string
		for _, line := range lines[:count] {
			spelt = append(spelt, w.line(line))
		}
		if lines = lines[count:]; isUnmet {
			spelt = []string{"\\derivoUnmet{" + stacked("", spelt, indent) + "}"}
		}
		runs = append(runs, spelt...)
	}
	return stacked("", runs, indent)
}

func stacked(alignment string, lines []string, indent string) string {
	if len(lines) == 1 {
		return lines[0]
	}
	// The braces keep a line that starts with a bracket or a star from being an argument of \\.
	return "\\derivoLines" + alignment + "{%\n" + indent + "  " + strings.Join(lines, " \\\\{}%\n"+indent+"  ") + "}"
}

func (w *latexWriter) label(line layout.Line) string {
	if line.Tone == layout.Failed {
		return "\\derivoAlert{" + w.line(line) + "}"
	}
	return w.line(line)
}
