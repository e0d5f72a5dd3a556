// Package syntax reads cpp and cmm into terms. The grammar is in docs/cpp.md.
//
// The parser takes any expression as the target of an assignment, and void as any type, since
// a rule explains what is wrong with those better than a syntax error does.
package syntax

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// A Grammar has the points on which the two languages are written differently.
type Grammar struct {
	HasStrings        bool
	HasEmptyReturn    bool
	ChainsComparisons bool // and binds == and != more loosely than the others
	BracketsTargets   bool // whether (x) = 1 assigns x
	SkipsUsing        bool
	HasPrototypes     bool // only a given file does
}

// A File is a parsed program.
type File struct {
	Definitions []*derive.Term
	// Gaps has the errors that cost text. A function with a broken header is a gap whose
	// arguments are its name and its body, as far as it has them.
	Gaps []parse.Slip
	// Faults has the other errors, by the function or the statement that they lie in.
	Faults map[*derive.Term][]*derive.Failure
	// Prototypes has the name of each header that ends in a semicolon. Its body is empty.
	Prototypes map[*derive.Term]bool
}

type parser struct {
	parse.Parser
	Grammar
	file      File
	operators parse.Operators
	braces    parse.Braces
	firstUses map[string]*derive.Failure // of each word that the language lacks
}

func newParser(tokens []scan.Token, grammar Grammar) *parser {
	p := &parser{Parser: parse.New(&lexicon, tokens), Grammar: grammar, firstUses: map[string]*derive.Failure{}}
	p.file.Faults, p.file.Prototypes = map[*derive.Term][]*derive.Failure{}, map[*derive.Term]bool{}
	p.operators = parse.Operators{Infix: p.infix, Operand: p.step, Combine: p.combine}
	p.braces = parse.Braces{Statement: p.statement, AtStatement: p.atStatement, AtOutside: p.atNextFunction}
	return p
}

// Parse reads a file, recovering from syntax errors.
func (g Grammar) Parse(file *source.File) File {
	if pieces := g.parseInPieces(file); pieces != nil {
		return File{Definitions: slices.Concat(pieces...)}
	}
	p := newParser(g.tokenize(file), g)
	if strings.TrimSpace(file.Text()) == "" {
		p.file.Definitions = append(p.file.Definitions, p.own(0, p.Gap(0, parse.Empty(file))))
	}
	for !p.At(scan.End) {
		p.file.Definitions = append(p.file.Definitions, p.own(0, p.definition()))
	}
	return p.file
}

// own files the slips from an index on under a phrase. To search the tree for the place of
// each one afterwards would take quadratic time.
func (p *parser) own(from int, phrase *derive.Term) *derive.Term {
	for _, slip := range p.Slips[from:] {
		if slip.Gap != nil {
			p.file.Gaps = append(p.file.Gaps, slip)
		} else {
			p.file.Faults[phrase] = append(p.file.Faults[phrase], slip.Failure)
		}
	}
	p.Slips = p.Slips[:from]
	return phrase
}

// once lets only the first use of a word that the language lacks be reported.
func (p *parser) once(word string, failure *derive.Failure) *derive.Failure {
	if first := p.firstUses[word]; first != nil && first.Found.Span != failure.Found.Span {
		return blame.Because(failure, first)
	}
	p.firstUses[word] = failure
	return failure
}

func (p *parser) name() *derive.Term {
	name := p.Name(Name)
	if name.Text()[0] == '_' {
		p.Report(p.once(name.Text(), parse.Error(name.Span(), derive.Say("a name must start with a letter", "un nombre tiene que empezar con una letra"))))
	}
	return name
}

// afterParentheses returns the token after the parentheses that open at a distance from the
// current token, or else the brace or the semicolon that cuts them short. If they run on
// past the horizon, it returns the current token.
func (p *parser) afterParentheses(distance int) *scan.Token {
	for depth := 0; distance < parse.Horizon; distance++ {
		token := p.Peek(distance)
		if depth += parse.Opens(token, openParen, closeParen); depth == 0 {
			return p.Peek(distance + 1)
		}
		switch token.Kind {
		case parse.OpenBrace, parse.CloseBrace, parse.Semicolon, scan.End:
			return token
		}
	}
	return p.Token()
}
