package syntax

// This file reads the context of a bare phrase.

import (
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/scan"
)

// ParseContext returns a [Param] for each entry. In their types, a name with the prefix is a variable.
//
// entry = name ":" ( brief | "?" ) | type name
func ParseContext(file *source.File, prefix string, variable *derive.Form) (entries []*derive.Term, failure *derive.Failure) {
	p := newParser(file)
	p.readVariables(prefix, variable)
	failure = bare.Entries(&p.Parser, func() {
		if p.At(kwInt, kwBool, openParen, hole) && p.Peek(1).Kind != colon {
			entries = append(entries, p.parameter())
			return
		}
		first, name := p.Token(), p.Name(Name)
		bare.Colon(&p.Parser)
		read := p.briefType
		if p.At(hole) {
			read = p.annotation
		}
		entries = append(entries, p.Node(first, Param, name, read()))
	})
	return entries, failure
}

func (p *parser) readVariables(prefix string, variable *derive.Form) {
	p.variable = func(token *scan.Token) *derive.Term {
		if token.Kind != scan.Name || !strings.HasPrefix(token.Text, prefix) {
			return nil
		}
		return variable.Atom(token.Text)
	}
}

// briefType reads a type as trees print it, which may lack the parentheses around an arrow.
//
// brief = factor | [ "()" | factor { "*" factor } ] "->" brief
func (p *parser) briefType() *derive.Term {
	defer p.AscendTo(p.Descend())
	first := p.Token()
	if p.At(openParen) && p.Peek(1).Kind == closeParen && p.Peek(2).Kind == arrow {
		p.Position += len("()")
	}
	var domain []*derive.Term
	for more := !p.At(arrow); more; more = bare.AcceptSign(&p.Parser, '×') {
		domain = append(domain, p.factor())
	}
	if len(domain) == 1 && !p.At(arrow) {
		return domain[0]
	}
	p.Expect(arrow)
	return p.Node(first, ProcType, Domain.New(domain...), p.briefType())
}

// factor = "int" | "bool" | variable | "(" brief ")"
func (p *parser) factor() *derive.Term {
	opener := p.Token()
	if !p.Accept(openParen) {
		return p.typeExpression()
	}
	inner := p.briefType()
	p.close(opener)
	return inner
}
