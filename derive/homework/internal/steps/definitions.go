package steps

// This file takes the definitions of contexts out of an answer.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
	"derivo/derive/internal/lazy"
)

var definitionStart = lazy.Regexp(`^ *(?:[-*+•] +)?(?i:(?:where|donde|let|sea) +)?([^ =:≔][^=:≔]{0,30}?) *(?::?=|≔)`)

// withoutDefinitions empties the rows that define contexts. A definition goes on while its rows end in a comma.
func (r reader) withoutDefinitions(rows []passage) []passage {
	for first := 0; first < len(rows); first++ {
		found := definitionStart().FindStringSubmatchIndex(rows[first].bare)
		if found == nil {
			continue
		}
		name := words.Of(rows[first].text[found[2]:found[3]]).Name()
		if name == "" || !r.IsContextName(name) {
			continue
		}
		var parts []passage
		for _, row := range rows[first:] {
			parts = append(parts, row.withoutComment().trimmed())
			if !strings.HasSuffix(parts[len(parts)-1].text, ",") {
				break
			}
		}
		// A step may start alike: with an environment such as `x = 1`, an assignment, or an equation.
		whole := joined(parts).trimmed()
		isConclusion := first > 0 && len(barsIn(rows[first-1])) > 0 && r.IsJudgment(whole.text)
		if isStep := whole.hasTurnstile() || r.isKnown(r.step(whole).Rule) || isConclusion; !isStep {
			r.define(name, withoutFullStop(whole.text[found[1]-rows[first].indent():]), whole.span().Line())
			clear(rows[first : first+len(parts)])
		}
		first += len(parts) - 1
	}
	return rows
}

// define keeps the first definition of a name, unless that is the hand-out's and has a blank in it.
func (r reader) define(name, text string, line int) {
	entries := words.Of(text)
	switch earlier, isTaken := r.Definitions[name]; {
	case !isTaken || earlier.HasHole():
		r.Definitions[name], r.DefinitionTexts[name] = entries, text
	case !slices.Equal(earlier, entries):
		r.Remarks = append(r.Remarks, derive.Say("line {0} defines `{1}` again; the first definition stands",
			"la línea {0} vuelve a definir `{1}`; vale la primera definición", derive.Number(line), derive.Verbatim(name)))
	}
}
