package render

// This file spells the lines of a step, which is the same for every proof package.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/render/layout"
)

// spellLine keeps the spaces that indent a line.
func spellLine(line layout.Line) string {
	var text strings.Builder
	for i, token := range line.Tokens {
		spelt, _ := spellToken(token)
		if token.Kind == derive.Space && (i == 0 || line.Tokens[i-1].Kind == derive.Space) {
			spelt = "~"
		}
		text.WriteString(spelt)
	}
	return text.String()
}

// framed boxes what is unmet, which stands out in black and white too.
func framed(lines []layout.Line, indent string) string {
	var runs []string
	for len(lines) > 0 {
		isUnmet := lines[0].Tone == layout.Failed
		count := slices.IndexFunc(lines, func(l layout.Line) bool { return (l.Tone == layout.Failed) != isUnmet })
		if count < 0 {
			count = len(lines)
		}
		var spelt []string
		for _, line := range lines[:count] {
			spelt = append(spelt, spellLine(line))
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

func label(line layout.Line) string {
	if line.Tone == layout.Failed {
		return "\\derivoAlert{" + spellLine(line) + "}"
	}
	return spellLine(line)
}
