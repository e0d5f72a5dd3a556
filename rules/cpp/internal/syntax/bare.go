package syntax

// This file reads a bare phrase, and its context.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
	"derivo/rules/internal/side"
)

// A Context is what the entries of one declare.
type Context struct {
	Functions []*derive.Term // each a [Function] with no body, and the types for its parameters
	Variables []*derive.Term // each a [Parameter], or [derive.NewScope]
	Result    *derive.Term   // what a `return` must give, or nil
}

// ParsePhrase reads an expression or a list of [Statements], recovering from syntax errors.
func (g Grammar) ParsePhrase(file *source.File) (*derive.Term, File) {
	p := newParser(g.tokenize(file), g)
	var phrase *derive.Term
	switch {
	case p.atHeader():
		phrase = bare.Refuse(&p.Parser, bare.Declaration(&p.Parser))
	case p.atType() || bare.Has(&p.Parser, parse.Semicolon, parse.OpenBrace, kwIf, kwWhile, kwReturn):
		phrase = listOf(p.Statements(&p.braces))
	default:
		phrase = bare.Expression(&p.Parser, p.expression)
	}
	// The faults that no statement has taken are an expression's, and go to the smallest part around each.
	p.file.Gaps = append(p.file.Gaps, p.Slips...)
	return phrase, p.file
}

// ParseContext reads the entries of a context.
//
// entry = name ":" ( type | "(" "[" types "]" "," type ")" ) | type name [ "(" params ")" ] | "return" ":" type | "•"
func (g Grammar) ParseContext(file *source.File) (context Context, failure *derive.Failure) {
	g.HasPrototypes = true
	p := newParser(lexicon.Scan(file), g)
	failure = bare.Entries(&p.Parser, func() {
		switch first := p.Token(); {
		case bare.AcceptSign(&p.Parser, '•'):
			context.Variables = append(context.Variables, derive.NewScope.At(first.Span))
		case context.Result == nil && p.Accept(kwReturn):
			bare.Colon(&p.Parser)
			context.Result = p.entryType()
		default:
			if entry := p.entry(); entry.Is(Function) {
				context.Functions = append(context.Functions, entry)
			} else {
				context.Variables = append(context.Variables, entry)
			}
		}
	})
	return context, failure
}

func (p *parser) entry() *derive.Term {
	first := p.Token()
	if p.atType() || p.atForeignType() {
		typ, name := p.typ(), p.name()
		if !p.At(openParen) {
			return p.Node(first, Parameter, name, typ)
		}
		return p.Node(first, Function, typ, name, side.Commas.New(side.Column(p.parameters().Args(), 1)...), Empty)
	}
	name := p.name()
	bare.Colon(&p.Parser)
	opener := p.Token()
	if !p.Accept(openParen) {
		return p.Node(first, Parameter, name, p.entryType())
	}
	var parameters []*derive.Term
	p.expectSign('[')
	if !bare.AcceptSign(&p.Parser, ']') {
		parameters = p.List(p.entryType)
		p.expectSign(']')
	}
	p.Expect(comma)
	result := p.entryType()
	p.CloseBracket(opener, closeParen)
	return p.Node(first, Function, result, name, side.Commas.New(parameters...), Empty)
}

// entryType reads a type that no name follows.
func (p *parser) entryType() *derive.Term {
	if p.At(scan.Name) {
		p.Abandon(p.noSuchType(p.Token()))
	}
	return p.typ()
}

func (p *parser) expectSign(sign rune) {
	if !bare.AcceptSign(&p.Parser, sign) {
		p.Abandon(p.Expected(parse.Quoted(scan.Kind(sign))))
	}
}
