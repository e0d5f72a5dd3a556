package syntax

// This file rewrites the tokens of a program before it is parsed, from the spellings that students
// use and a teacher lets pass to those of the course. Each leaves a warning that shows the course's.
// The rules for it are in ayed_spellings.go, ayed_keywords.go and ayed_comments.go.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// A remark is about a spelling. It is reported with the declaration that it turns out to be in.
type remark struct {
	failure *derive.Failure
	// isComment says that it holds outside every declaration too. Other spellings there are only those of prose.
	isComment bool
}

// A respeller goes through the tokens as a parser does, and copies them only once one has to change.
type respeller struct {
	*parser
	written []scan.Token
	copied  int // how many of the parser's tokens are accounted for in written
	// names has the words that the program uses as names, which are then no misspelt keywords.
	names     map[string]bool
	isRefused map[string]bool // of the names that start with a digit
	brackets  int             // how many square ones are open on the line
}

func (p *parser) respell() {
	r := &respeller{parser: p, names: p.wordsUsedAsNames(), isRefused: map[string]bool{}}
	rules := []func() bool{r.comment, r.word, r.ellipsis, r.sign, r.dottedOperator, r.superscript, r.digitFirst, r.surplusSign}
	for p.Position = 0; !p.At(scan.End); {
		if p.Token().First {
			r.brackets = 0
		}
		r.brackets += parse.Opens(p.Token(), openBracket, closeBracket)
		if !slices.ContainsFunc(rules, func(applies func() bool) bool { return applies() }) {
			p.Next()
		}
	}
	if r.copied > 0 {
		p.Tokens = joinTerminators(append(r.written, p.Tokens[r.copied:]...))
	}
	p.Position = 0
}

// replace puts tokens in the place of the next count, and returns the span of those.
func (r *respeller) replace(count int, tokens ...scan.Token) source.Span {
	first := r.Token()
	span := first.Span.To(r.Peek(count - 1).Span)
	r.written = append(r.written, r.Tokens[r.copied:r.Position]...)
	for i, token := range tokens {
		token.Span, token.Indent, token.First, token.Spaced = span, first.Indent, i == 0 && first.First, i > 0 || first.Spaced
		r.written = append(r.written, token)
	}
	r.Position += count
	r.copied = r.Position
	return span
}

func symbol(kind scan.Kind) scan.Token { return scan.Token{Kind: kind, Text: string(kind)} }

// respellAs replaces the next count tokens by one of a kind, with a warning.
func (r *respeller) respellAs(count int, kind scan.Kind) bool {
	written := spelling(r.Tokens[r.Position : r.Position+count])
	r.remark(r.replace(count, symbol(kind)), AyedWrites(string(kind), written))
	return true
}

func (r *respeller) remark(at source.Span, message derive.Message) {
	r.remarks = append(r.remarks, remark{failure: warningAt(at, message)})
}

// placeRemarks gives each remark to the declaration that has its place. A habit that
// recurs in one is reported once. It returns the remarks that are in none.
func placeRemarks(declarations []Declaration, remarks []remark) (outside []remark) {
	for i := range declarations {
		declaration, span := &declarations[i], declarations[i].Term.Span()
		var within []remark
		for ; len(remarks) > 0 && remarks[0].failure.Found.Span.Start() <= span.End(); remarks = remarks[1:] {
			if remarks[0].failure.Found.Span.Start() < span.Start() {
				outside = append(outside, remarks[0])
			} else {
				within = append(within, remarks[0])
			}
		}
		isSaid := map[string]bool{}
		for _, own := range placeRemarks(declaration.Members, within) {
			isInProse := declaration.Term.Is(parse.Gap) && !declaration.IsMethod || !own.isComment && len(declaration.Members) > 0 && own.failure.Found.Span.Line() > span.Line()
			if message := own.failure.Message.In(derive.English); !isSaid[message] && !isInProse {
				declaration.Slips, isSaid[message] = append(declaration.Slips, parse.Slip{Failure: own.failure}), true
			}
		}
	}
	return append(outside, remarks...)
}
