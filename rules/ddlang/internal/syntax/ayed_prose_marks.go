package syntax

// This file takes out of the tokens what prose and listings put among the code: a sign that would open
// a comment by accident, the numbers of lines, and the bullets of lists.

import (
	"regexp"
	"slices"
	"strconv"
	"sync"

	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// swallowing matches the text between two tokens if a comment opens on the first one's line, and holds the end of a method.
var swallowing = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?sm)\A[ \t]*(\{|/\*).*^\W*end ?(?:fun|proc)`) })

// scanAroundProse scans a block again without each sign in a sentence, as in "the files tp/*.ayed", that has made a comment of a method.
func scanAroundProse(block source.Block) []scan.Token {
	const mostRounds = 10
	for round := 0; ; round++ {
		tokens := lexicon.ScanBlock(block)
		accidents := accidentalOpeners(tokens)
		if accidents == nil || round == mostRounds {
			return tokens
		}
		block.Markup = slices.Concat(block.Markup, accidents)
		slices.SortStableFunc(block.Markup, func(a, b source.Markup) int { return a.Span.Start() - b.Span.Start() })
	}
}

func accidentalOpeners(tokens []scan.Token) (openers []source.Markup) {
	const shortest = len("{\nendfun}")
	hasSentence := false
	for i, token := range tokens[:len(tokens)-1] {
		hasSentence = !token.First && (hasSentence || token.Kind == scan.Name && tokens[i-1].Kind == scan.Name)
		between := token.Span.After().To(tokens[i+1].Span.Before())
		if !hasSentence || between.Len() < shortest {
			continue
		}
		if match := swallowing().FindStringSubmatchIndex(between.Text()); match != nil {
			openers = append(openers, source.Markup{Span: between.File().Span(between.Start()+match[2], between.Start()+match[3]), Text: " "})
		}
	}
	return openers
}

// dropLineMarks takes out a number at the start of a line if the lines beside it count on from it, and in
// a passage of notes also a bullet before code.
func (p *parser) dropLineMarks() {
	var starts []int
	for i, token := range p.Tokens {
		if token.First && token.Kind != scan.End {
			starts = append(starts, i)
		}
	}
	numberAt := func(line int) int {
		if line < 0 || line >= len(starts) || p.Tokens[starts[line]].Kind != scan.Integer {
			return -2
		}
		number, _ := strconv.Atoi(p.Tokens[starts[line]].Text) // one that is too large counts on from nothing
		return number
	}
	var kept []scan.Token
	copied := 0
	for line, start := range starts {
		p.Position = start
		isCounted := p.At(scan.Integer) && (numberAt(line+1) == numberAt(line)+1 || numberAt(line-1) == numberAt(line)-1)
		if length := p.lineMark(isCounted); length > 0 {
			first := *p.Peek(length)
			if !first.First {
				first.First, first.Indent = true, int32(first.Span.Position().Column)
			}
			kept, copied = append(kept, p.Tokens[copied:start]...), start+length
			if !p.Peek(length).First {
				kept, copied = append(kept, first), copied+1
			}
		}
	}
	if p.Position = 0; copied > 0 {
		p.Tokens = append(kept, p.Tokens[copied:]...)
	}
}

// lineMark returns how many tokens at the start of a line are its number or its bullet.
func (p *parser) lineMark(isCounted bool) int {
	length := 1
	if isCounted && !p.Peek(1).Spaced && slices.Contains([]scan.Kind{dot, colon, closeParen}, p.Peek(1).Kind) {
		length++
	}
	next := p.Peek(length)
	isBullet := p.surround == inPassage && (p.At(minus) || p.Token().Text == "•") && next.Spaced && !next.First
	isCode := isWord(next) && (next.Kind != scan.Name || p.lineHas(becomes) || p.Peek(length+1).Kind == openParen && next.Indent > 0)
	if next.Kind != scan.End && (isCounted && (isWord(next) || next.First || next.Kind == star || next.Kind == box) || isBullet && isCode) {
		return length
	}
	return 0
}
