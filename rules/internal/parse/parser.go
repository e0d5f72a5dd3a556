// Package parse is what the recursive-descent parsers share: a place among the tokens,
// operators, and syntax errors with recovery from them.
//
// A parser never stops at an error. One that costs no text is reported and read past.
// Any other abandons the phrase, whose tokens are skipped and leave a [Gap].
package parse

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/scan"
)

// A Parser is a place in a file. To go back to an earlier place, assign a copy made there.
type Parser struct {
	Tokens   []scan.Token
	Position int
	Slips    []Slip
	// DropsSlips says that new slips will be thrown away, so gaps within gaps need not list their names.
	DropsSlips bool
	// MayOmitLastSemicolon lets the end of the text end a statement.
	MayOmitLastSemicolon bool

	lexicon    *scan.Lexicon
	depth      int
	recoveries int // how many are open
	abandoning *derive.Failure
}

// New returns a parser at the first of the tokens, which a lexicon has scanned.
func New(lexicon *scan.Lexicon, tokens []scan.Token) Parser {
	return Parser{Tokens: tokens, lexicon: lexicon}
}

// Descend counts a level of nesting, and returns the depth to restore afterwards:
//
//	defer p.AscendTo(p.Descend())
func (p *Parser) Descend() int {
	if p.depth++; p.depth > limit.Nesting {
		limit.TooDeep(p.Token().Span)
	}
	return p.depth - 1
}

// Depth returns how many levels of nesting are counted.
func (p *Parser) Depth() int { return p.depth }

// AscendTo restores a depth.
func (p *Parser) AscendTo(depth int) { p.depth = depth }

// Token returns the current token.
func (p *Parser) Token() *scan.Token { return &p.Tokens[p.Position] }

// Peek returns the token at a distance from the current one, stopping at the file's ends.
func (p *Parser) Peek(distance int) *scan.Token {
	return &p.Tokens[max(0, min(p.Position+distance, len(p.Tokens)-1))]
}

// At reports whether the current token is of one of the kinds.
func (p *Parser) At(kinds ...scan.Kind) bool {
	return slices.Contains(kinds, p.Tokens[p.Position].Kind)
}

// AtWord tests for a word that is special only in some places.
func (p *Parser) AtWord(words ...string) bool {
	return p.At(scan.Name) && slices.Contains(words, p.Token().Text)
}

// ContinuesWith tests for a token that would start something new at the start of a line.
func (p *Parser) ContinuesWith(kind scan.Kind) bool { return p.At(kind) && !p.Token().First }

// Horizon is how many tokens are searched to choose the wording of an error, or the way past it.
// Without it, each error of a long run would cost a pass over the others.
const Horizon = 1000

// LaterOnLine reports whether a token of the kind comes before the current line ends.
func (p *Parser) LaterOnLine(kind scan.Kind) bool {
	for i := 0; i < Horizon && !p.Peek(i).First && p.Peek(i).Kind != scan.End; i++ {
		if p.Peek(i).Kind == kind {
			return true
		}
	}
	return false
}

// Next reads the current token.
func (p *Parser) Next() *scan.Token {
	token := p.Token()
	if token.Kind != scan.End {
		p.Position++
	}
	return token
}

// Accept reads the current token if it is of one of the kinds.
func (p *Parser) Accept(kinds ...scan.Kind) bool {
	found := p.At(kinds...)
	if found {
		p.Next()
	}
	return found
}

// Expect reads a token of the kind, or abandons the phrase.
func (p *Parser) Expect(kind scan.Kind) *scan.Token {
	if !p.At(kind) {
		p.Abandon(p.Expected(Quoted(kind)))
	}
	return p.Next()
}

// Since returns the span from a token to the last one read.
func (p *Parser) Since(first *scan.Token) source.Span { return first.Span.To(p.Peek(-1).Span) }

// Node returns a term that runs from a token to the last one read. Inlined, it would swell the
// frames of the functions that recur.
//
//go:noinline
func (p *Parser) Node(first *scan.Token, form *derive.Form, args ...*derive.Term) *derive.Term {
	return form.NewAt(p.Since(first), args...)
}

// Atom reads the current token as a term.
func (p *Parser) Atom(form *derive.Form) *derive.Term {
	token := p.Next()
	return form.AtomAt(token.Span, token.Text)
}

// Name reads a name as a term, or abandons the phrase.
func (p *Parser) Name(form *derive.Form) *derive.Term {
	if !p.At(scan.Name) {
		failure := p.Expected(derive.Say("a name", "un nombre"))
		if _, reserved := p.lexicon.Keyword(p.Token().Text); reserved && !p.Token().First {
			failure.Hint = derive.Say("{0} is a reserved word", "{0} es una palabra reservada", p.Token().Describe())
		}
		p.Abandon(failure)
	}
	return p.Atom(form)
}

// List reads item { "," item }.
func (p *Parser) List(item func() *derive.Term) []*derive.Term {
	items := []*derive.Term{item()}
	for p.Accept(",") && !p.AfterStraySeparator() {
		items = append(items, item())
	}
	return items
}
