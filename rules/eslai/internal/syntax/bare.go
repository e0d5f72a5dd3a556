package syntax

// This file reads a bare expression, and its context.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// An Entry gives a name its type, or says what an alias stands for.
type Entry struct {
	Name, Type *derive.Term
	Generic    []*derive.Term // the variables after a ∀
}

// ParseExpression reads a file that has one, recovering from syntax errors.
func ParseExpression(file *source.File) (*derive.Term, []parse.Slip) {
	p := newParser(file)
	failure := p.imbalance(derive.Say("the expression has more `)` than `(`.", "la expresión tiene más `)` que `(`."))
	if p.atDefun() || p.atWord("type") && p.Peek(1).Kind == scan.Name {
		failure = bare.Declaration(&p.Parser)
	}
	if failure != nil {
		return bare.Refuse(&p.Parser, failure), p.Slips
	}
	return bare.Expression(&p.Parser, p.expression), p.Slips
}

// ParseContext reads the entries of a context.
//
// entry = name ":" [ "∀" variable { variable } "." ] brief | alias ( "=" | "↦" ) brief
func ParseContext(file *source.File) (entries []Entry, failure *derive.Failure) {
	p := newParser(file)
	failure = bare.Entries(&p.Parser, func() {
		var entry Entry
		if p.atPrefixed("@") {
			if entry.Name = p.Atom(AliasUse); !p.Accept(equals) {
				bare.Colon(&p.Parser)
			}
		} else {
			entry.Name = p.name()
			bare.Colon(&p.Parser)
			entry.Generic = p.generic()
		}
		entry.Type = p.briefType()
		entries = append(entries, entry)
	})
	return entries, failure
}

func (p *parser) generic() (variables []*derive.Term) {
	if !bare.AcceptSign(&p.Parser, '∀') {
		return nil
	}
	for p.atPrefixed("$") {
		variables = append(variables, p.Atom(TypeVar))
	}
	if variables == nil || !bare.AcceptSign(&p.Parser, '.') {
		p.Abandon(p.Expected(derive.Say("type variables and a dot, as in `∀$a $b.`", "variables de tipo y un punto, como en `∀$a $b.`")))
	}
	return variables
}

// briefType reads a type as trees print it, with only the parentheses that precedence needs.
//
// brief = briefProduct [ ">" brief ]
func (p *parser) briefType() *derive.Term {
	defer p.AscendTo(p.Descend())
	first, typ := p.Token(), p.briefProduct()
	if p.Accept(arrow) {
		return p.Node(first, Function, typ, p.briefType())
	}
	return typ
}

// briefProduct = factor [ "#" briefProduct ]
func (p *parser) briefProduct() *derive.Term {
	defer p.AscendTo(p.Descend())
	first, typ := p.Token(), p.factor()
	if p.Accept(hash) || bare.AcceptSign(&p.Parser, '×') {
		return p.Node(first, Pair, typ, p.briefProduct())
	}
	return typ
}

// factor = "list" factor | "(" brief ")" | type
func (p *parser) factor() *derive.Term {
	defer p.AscendTo(p.Descend())
	switch first := p.Token(); {
	case p.atWord("list"):
		return p.Node(p.Next(), List, p.factor())
	case p.Peek(1).Kind != closeParen && p.Accept(openParen):
		inner := p.briefType()
		p.CloseBracket(first, closeParen)
		return inner
	}
	return p.typeExpression()
}
