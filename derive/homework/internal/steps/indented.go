package steps

// This file reads the layout with one step on each line. The depth of a step is its indentation.

import (
	"strings"
	"unicode/utf8"

	"derivo/derive/internal/lazy"
)

var (
	// A margin may have the lines of a drawn tree, or the signs of a quotation in Markdown.
	margin     = lazy.Regexp(`^(?:[ │├└─]|> )*`)
	listMarker = lazy.Regexp(`^(?:[-*+•◦▪–]|(?i:step |paso )?\d+(?:\.\d+)*[.):]?|[a-z][.)]|\((?:\d+|[a-z])\)|\[\d+\]) `)
)

func (r reader) readIndented(rows []passage) {
	for _, row := range rows {
		indent := margin().FindString(row.bare)
		p := row.from(len(indent))
		if p.text == "" || p.isComment() && !r.isStepAsItStands(p) {
			continue
		}
		depth := utf8.RuneCountInString(indent)
		if marker := listMarker().FindString(p.bare); marker != "" && !r.isStepAsItStands(p) {
			// Steps may be indented after their numbers. The width of the number says nothing.
			p = p.from(len(marker))
			depth, p = depth+p.indent(), p.trimmed()
		}
		line, last := r.step(p), len(r.Lines)-1
		line.Span, line.depth = row.trimmed().span(), depth
		switch isStep := r.isStep(p, line); {
		case isStep && len(line.Judgment) == 0 && last >= 0 && r.Lines[last].isBare: // the rule is on a line of its own
			step := &r.Lines[last]
			step.Span, step.Rule, step.Fails, step.isBare = step.Span.To(line.Span), line.Rule, line.Fails, false
		case isStep:
			r.Lines = append(r.Lines, line)
		case strings.Trim(p.text, "-=_* ") != "":
			r.Prose = append(r.Prose, p.span())
		}
	}
}

// isStepAsItStands reports whether what looks like a bullet, a number or a comment sign is the start of a
// phrase, as in `--x : int` or `1 + 2 : int`. Before a turnstile, it can only be a number in the context.
func (r reader) isStepAsItStands(p passage) bool {
	mayBeInContext := '0' <= p.text[0] && p.text[0] <= '9' && r.HasNumbersInContexts()
	if p.hasTurnstile() && !mayBeInContext {
		return false
	}
	line := r.step(p)
	return (r.isKnown(line.Rule) || !p.isComment()) && r.IsJudgment(line.Text)
}
