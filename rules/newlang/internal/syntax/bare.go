package syntax

// This file reads a bare phrase, and its context.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// A Context is what the entries of one declare.
type Context struct {
	Declarations []*derive.Term // each a [Parameter], or a [Function] with no body
	Result       *derive.Term   // what a `return` must give, or nil
}

// ParsePhrase reads an expression or a [Body], whose braces may be left out. It recovers from syntax errors.
func ParsePhrase(file *source.File) (phrase *derive.Term, isBraced bool, slips []parse.Slip) {
	p := newParser(file)
	p.MayOmitLastSemicolon = true
	switch isBraced = p.At(parse.OpenBrace); {
	case p.At(kwDef, kwStart):
		phrase = bare.Refuse(&p.Parser, bare.Declaration(&p.Parser))
	case isBraced:
		if phrase = p.block(); !p.At(scan.End) {
			p.Report(p.Unexpected(derive.Say("the end of the phrase", "el final de la frase")))
		}
	case p.atVariables() || bare.Has(&p.Parser, parse.Semicolon, becomes, colonEquals, readArrow, writeArrow, lineArrow, kwIf, kwWhile, kwFor, kwReturn):
		phrase = p.body(func() []*derive.Term { return p.Statements(&p.braces) })
	default:
		phrase = bare.Expression(&p.Parser, p.expression)
	}
	return phrase, isBraced, p.explainedSlips()
}

// ParseContext reads the entries of a context.
//
// entry = header | type name | name ":" ( param | ( "()" | param { "×" param } ) "→" result ) | "return" ":" result
func ParseContext(file *source.File) (context Context, failure *derive.Failure) {
	p := parserOf(tokenize(file))
	failure = bare.Entries(&p.Parser, func() {
		if context.Result == nil && (p.At(kwReturn) || p.AtWord("funReturnType")) {
			p.Next()
			bare.Colon(&p.Parser)
			context.Result = p.resultType()
		} else {
			context.Declarations = append(context.Declarations, p.entry())
		}
	})
	return context, failure
}

func (p *parser) entry() *derive.Term {
	first := p.Token()
	switch {
	case p.At(kwDef):
		return p.Node(first, Function, append(p.signature(), derive.Unknown)...)
	case p.At(kwOut) || p.atType():
		typ := p.parameterType()
		return p.Node(first, Parameter, p.name(), typ)
	}
	name := p.name()
	bare.Colon(&p.Parser)
	var parameters []*derive.Term
	opener := p.Token()
	isBracketed := p.Accept(openParen)
	for more := !isBracketed || !p.At(closeParen); more; more = bare.AcceptSign(&p.Parser, '×') {
		parameters = append(parameters, p.Node(p.Token(), Parameter, derive.Unknown, p.parameterType()))
	}
	isBracketed = isBracketed && !p.Accept(closeParen)
	var entry *derive.Term
	switch list := p.Node(opener, Parameters, parameters...); {
	case bare.AcceptSign(&p.Parser, '→'):
		entry = p.Node(first, Function, name, list, p.resultType(), derive.Unknown)
	case len(parameters) == 1:
		entry = p.Node(first, Parameter, name, parameters[0].Arg(1))
	default:
		p.Abandon(p.Expected(parse.Quoted("->")))
	}
	if isBracketed {
		p.CloseBracket(opener, closeParen)
	}
	return entry
}
