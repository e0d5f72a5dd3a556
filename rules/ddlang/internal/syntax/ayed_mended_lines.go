package syntax

// This file shows a slip's line as it should be. A line with several slips is shown with all of them
// mended, so that a student who copies it gets no further error from it.

import (
	"cmp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// A mend is the text that goes in the place of a span, which may be empty.
type mend struct {
	failure *derive.Failure
	at      source.Span
	text    string
}

// reportMended notes an error after which reading goes on as if a span had another text.
func (p *parser) reportMended(failure *derive.Failure, at source.Span, text string) {
	p.Report(failure)
	if p.notation == Ayed {
		p.mendOf[failure] = mend{failure, at, text}
	}
}

// reportMissing notes that a token is missing before the one at hand.
func (p *parser) reportMissing(kind scan.Kind) *derive.Failure {
	failure := p.Expected(parse.Quoted(kind))
	p.reportMended(failure, edit{position: p.Position, adds: kind}.span(p.Tokens), string(kind))
	return failure
}

// showMendedLines gives a hint to each of the slips that has a mend.
func (p *parser) showMendedLines(slips []parse.Slip) {
	byLine := map[int][]mend{}
	for _, slip := range slips {
		if m, isKnown := p.mendOf[slip.Failure]; isKnown {
			byLine[m.at.Line()] = append(byLine[m.at.Line()], m)
		}
	}
	for number, mends := range byLine {
		const longest = 160 // bytes
		line := mends[0].at.File().Line(number)
		first, _ := slices.BinarySearchFunc(p.Tokens, line.Start(), func(token scan.Token, start int) int { return cmp.Compare(token.Span.Start(), start) })
		end := first
		for end < len(p.Tokens)-1 && p.Tokens[end].Span.Start() < line.End() {
			end++
		}
		if text := mendedLine(p.Tokens[first:end], mends); len(text) <= longest && text != "" && !strings.Contains(text, "`") {
			for _, m := range mends {
				m.failure.Hint = derive.Say("write `{0}`", "se escribe `{0}`", derive.Verbatim(text))
			}
		}
	}
}

func mendedLine(tokens []scan.Token, mends []mend) string {
	slices.SortStableFunc(mends, func(a, b mend) int { return cmp.Compare(a.at.Start(), b.at.Start()) })
	var line []scan.Token
	replaced, isAfterMend := source.Span{}, false
	add := func(token scan.Token, isMend bool) {
		if len(line) > 0 && (isMend || isAfterMend) {
			token.Spaced = isSpacedBetween(line[len(line)-1].Text, token.Text)
		}
		if isAfterMend = isMend; token.Text != "" {
			line = append(line, token)
		}
	}
	for _, token := range append(slices.Clip(tokens), scan.Token{Kind: scan.End}) {
		for ; len(mends) > 0 && (token.Kind == scan.End || mends[0].at.Start() <= token.Span.Start()); mends = mends[1:] {
			add(scan.Token{Text: mends[0].text}, true)
			replaced = mends[0].at
		}
		if !replaced.Contains(token.Span) {
			add(token, false)
		}
	}
	return spelling(line)
}

func isSpacedBetween(before, after string) bool {
	return !slices.Contains([]string{"(", "[", ".."}, before) && !slices.Contains([]string{")", "]", ",", ":", ";", ".."}, after) && !strings.HasPrefix(after, "[") &&
		(after != "(" || !isWord(&scan.Token{Text: before}) || keywords[before] != "")
}
