// Package syntax reads the checked language of EOPL into terms. The grammar is in docs/eopl.md.
package syntax

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

type parser struct {
	parse.Parser
	resumed  int                            // where reading went on after the last error; a second error there would be an echo
	bound    map[string]bool                // see [parser.noteBoundWords]
	variable func(*scan.Token) *derive.Term // set only in a signature or a context, since programs have no type variables
}

func newParser(file *source.File) *parser {
	return &parser{Parser: parse.New(&lexicon, lexicon.Scan(file)), resumed: -1, bound: map[string]bool{}}
}

// Parse reads a program, recovering from syntax errors.
func Parse(file *source.File) (*derive.Term, []parse.Slip) {
	p := newParser(file)
	if p.At(scan.End) {
		return p.Gap(0, parse.Empty(file)), p.Slips
	}
	p.noteBoundWords()
	program := p.part()
	if !p.At(scan.End) && len(p.Slips) == 0 {
		p.Report(p.withHint(p.Unexpected(derive.Say("the end of the program", "el final del programa"))))
	}
	return program, p.Slips
}

func (p *parser) has(kind scan.Kind) bool {
	return slices.ContainsFunc(p.Tokens, func(token scan.Token) bool { return token.Kind == kind })
}

// part reads an expression, or leaves a gap in its place.
func (p *parser) part() *derive.Term {
	return p.Recovering(func() *derive.Term {
		expression := p.expression()
		if isInfix := p.At(primitive) && p.Peek(1).Kind != openParen && p.Peek(1).Kind != closeParen; isInfix {
			p.Abandon(p.barePrimitive())
		}
		return expression
	}, p.skipExpression)
}

// skipExpression passes over the rest of a broken expression, up to what may follow one.
func (p *parser) skipExpression(start int) {
	parentheses, keywords := 0, 0
	count := func(token *scan.Token) {
		parentheses += parse.Opens(token, openParen, closeParen)
		keywords += parse.Opens(token, kwIf, kwElse) + parse.Opens(token, kwLet, kwIn) + parse.Opens(token, kwLetrec, "")
	}
	for _, token := range p.Tokens[start:p.Position] {
		count(&token)
	}
	for !p.At(scan.End) {
		endsPart := p.At(kwThen, kwElse, kwIn) || p.atBinding() && p.Position > start
		if parentheses <= 0 && p.At(closeParen, comma) || keywords <= 0 && endsPart {
			break
		}
		count(p.Next())
	}
	p.resumed = p.Position
}

// keyword reads one that continues an expression. If it alone is missing, reading goes on.
func (p *parser) keyword(kind scan.Kind) {
	switch {
	case p.Accept(kind):
	case p.resumed == p.Position:
		p.Abandon(p.Slips[len(p.Slips)-1].Failure)
	case p.atExpression() && !p.atCallInOtherStyle():
		p.Report(p.Expected(parse.Quoted(kind)))
	default:
		p.Abandon(p.withHint(p.Expected(parse.Quoted(kind))))
	}
}

func (p *parser) close(opener *scan.Token) {
	switch {
	case p.At(closeParen):
	case p.resumed == p.Position:
		p.Abandon(p.Slips[len(p.Slips)-1].Failure)
	case p.atCallInOtherStyle():
		p.Abandon(p.withHint(p.Expected(parse.Quoted(closeParen))))
	}
	p.CloseBracket(opener, closeParen)
}

func (p *parser) atCallInOtherStyle() bool {
	return p.At(openParen) && !p.Token().Spaced && p.Peek(-1).Kind == scan.Name
}

func (p *parser) withHint(failure *derive.Failure) *derive.Failure {
	if p.atCallInOtherStyle() {
		failure.Hint = derive.Say("a procedure goes inside the parentheses of its call: `({0} …)`.",
			"un procedimiento va dentro de los paréntesis de su llamada: `({0} …)`.", derive.Verbatim(p.Peek(-1).Text))
	}
	return failure
}

func (p *parser) barePrimitive() *derive.Failure {
	failure := parse.Error(p.Token().Span, derive.Say("the primitive {0} needs its operands after it, in parentheses",
		"la primitiva {0} lleva sus operandos después, entre paréntesis", p.Token().Describe()))
	failure.Hint = derive.Say("write `{0}(…)`. A primitive is not a value; to pass one, wrap it in a `proc`.",
		"se escribe `{0}(…)`. Una primitiva no es un valor; para pasarla hay que envolverla en un `proc`.", derive.Verbatim(p.Token().Text))
	return failure
}
