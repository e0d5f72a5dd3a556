package parse

// This file serves languages whose blocks stand in braces and whose statements end in ";".

import (
	"derivo/derive"
	"derivo/rules/internal/scan"
)

// The tokens of such a language.
const (
	OpenBrace  scan.Kind = "{"
	CloseBrace scan.Kind = "}"
	Semicolon  scan.Kind = ";"
)

// Semicolon reads the one that ends a statement. If it is missing at the end of a line or
// of a block, the statement is whole all the same.
func (p *Parser) Semicolon() {
	switch {
	case p.Accept(Semicolon), p.MayOmitLastSemicolon && p.At(scan.End):
	case p.Token().First && !p.At(scan.Invalid), p.At(CloseBrace, scan.End):
		p.Report(Error(p.Peek(-1).Span.After(), derive.Say("expected `;` after {0}", "se esperaba `;` después de {0}", p.Peek(-1).Describe())))
	default:
		p.Abandon(p.Expected(Quoted(Semicolon)))
	}
}

// Braces describes a language's blocks.
type Braces struct {
	// Statement reads one element of a block.
	Statement func() *derive.Term
	// AtStatement reports whether the current token, the first of its line, surely starts one.
	AtStatement func() bool
	// AtOutside reports whether the current token starts what no block can hold, such as a function.
	AtOutside func() bool

	unmatched map[int]bool // the positions of the openers that have no closer
}

// Block reads "{" { statement } "}". A broken statement becomes a gap.
func (p *Parser) Block(braces *Braces) []*derive.Term {
	p.Expect(OpenBrace)
	return p.RestOfBlock(braces)
}

// RestOfBlock is like [Parser.Block] where the opener has been read, or is known to be missing.
func (p *Parser) RestOfBlock(braces *Braces) []*derive.Term {
	defer p.AscendTo(p.Descend())
	if braces.unmatched == nil {
		braces.unmatched = p.unmatchedOpeners(braces)
	}
	opener, isUnmatched := p.Peek(-1), braces.unmatched[p.Position-1]
	var statements []*derive.Term
	for {
		if p.At(scan.End) || braces.AtOutside() || isUnmatched && p.Token().First && p.Token().Indent <= opener.Indent {
			p.Report(p.Unclosed(opener, CloseBrace))
			return statements
		}
		if p.Accept(CloseBrace) {
			return statements
		}
		statements = append(statements, p.Recovering(braces.Statement, func(start int) { p.SkipStatement(braces, start) }))
	}
}

// Statements reads statements that no braces enclose, up to the end of the text.
func (p *Parser) Statements(braces *Braces) (statements []*derive.Term) {
	for !p.At(scan.End) {
		statements = append(statements, p.Recovering(braces.Statement, func(start int) { p.SkipStatement(braces, start) }))
	}
	return statements
}

// unmatchedOpeners finds the openers to blame where a function has too few closers. Counting
// would always blame the outermost, so it goes by how the closers are indented.
func (p *Parser) unmatchedOpeners(braces *Braces) map[int]bool {
	defer func(position int) { p.Position = position }(p.Position)
	unmatched := map[int]bool{}
	var open []int
	start := 0
	for p.Position = 0; p.Position < len(p.Tokens); p.Position++ {
		switch {
		case p.At(OpenBrace):
			open = append(open, p.Position)
		case p.At(CloseBrace) && len(open) > 0:
			open = open[:len(open)-1]
		case p.At(scan.End) || braces.AtOutside():
			for _, opener := range p.outdentedOpeners(start, len(open)) {
				unmatched[opener] = true
			}
			start, open = p.Position, nil
		}
	}
	return unmatched
}

// outdentedOpeners returns up to count openers, from start to the current token, whose
// closer would be one that is indented less than they are, or comes after their own `else`.
func (p *Parser) outdentedOpeners(start, count int) []int {
	var open, outdented []int
	for i := start; i < p.Position && len(outdented) < count; i++ {
		switch token := p.Tokens[i]; token.Kind {
		case OpenBrace:
			open = append(open, i)
		case "else":
			if last := len(open) - 1; last > 0 && token.First && p.Tokens[i-1].Kind != CloseBrace && p.Tokens[open[last]].Indent >= token.Indent {
				open, outdented = open[:last], append(outdented, open[last])
			}
		case CloseBrace:
			for token.First && len(open) > 1 && len(outdented) < count && p.Tokens[open[len(open)-1]].Indent > token.Indent {
				open, outdented = open[:len(open)-1], append(outdented, open[len(open)-1])
			}
			open = open[:max(len(open)-1, 0)]
		}
	}
	return outdented
}

// SkipStatement passes over the rest of a broken statement that began at start, with any
// blocks that it opens and any `else` after them.
func (p *Parser) SkipStatement(braces *Braces, start int) {
	depth, parentheses := 0, 0
	count := func(token *scan.Token) {
		depth, parentheses = depth+Opens(token, OpenBrace, CloseBrace), parentheses+Opens(token, "(", ")")
	}
	for _, token := range p.Tokens[start:p.Position] {
		count(&token)
	}
	for !p.At(scan.End) {
		isNew := p.Token().First && braces.AtStatement() && p.Token().Indent <= p.Tokens[start].Indent
		if p.Position > start && (braces.AtOutside() || depth <= 0 && (p.At(CloseBrace) || isNew)) {
			return
		}
		token := p.Next()
		count(token)
		// The semicolons in the head of a C-style `for` end nothing.
		ends := token.Kind == CloseBrace || token.Kind == Semicolon && (parentheses <= 0 || !p.LaterOnLine(")"))
		if ends && depth <= 0 && !p.At("else") {
			return
		}
	}
}

// Opens returns 1 if the token is the opener, -1 if it is the closer, and otherwise 0.
func Opens(token *scan.Token, opener, closer scan.Kind) int {
	switch token.Kind {
	case opener:
		return 1
	case closer:
		return -1
	}
	return 0
}
