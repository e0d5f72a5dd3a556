package syntax

// This file reads types.

import (
	"cmp"
	"strings"

	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/internal/scan"
)

var (
	basicTypes = map[string]*derive.Form{"number": Number, "boolean": Boolean, "char": Char}
	elsewhere  = map[string]string{"int": "number", "integer": "number", "real": "number", "float": "number", "bool": "boolean", "string": "(list char)"}
)

// type = "number" | "boolean" | "char" | "$" name | "@" name | "(" [ compound ] ")"
func (p *parser) typeExpression() *derive.Term {
	defer p.AscendTo(p.Descend())
	first := p.Token()
	switch word := strings.ToLower(first.Text); {
	case p.At(scan.Name) && basicTypes[word] != nil:
		return basicTypes[word].NewAt(p.Next().Span)
	case p.atPrefixed("$"):
		return p.Atom(TypeVar)
	case p.atPrefixed("@"):
		return p.Atom(AliasUse)
	case !p.Accept(openParen):
		failure := p.Expected(derive.Say("a type", "un tipo"))
		meant := cmp.Or(elsewhere[word], suggest.Nearest(word, []string{"number", "boolean", "char"}))
		if failure.Hint = suggest.DidYouMean(meant); meant == "" && p.At(scan.Name) {
			failure.Hint = derive.Say("a type variable starts with `$`, an alias with `@`, and a list is `(list …)`.",
				"una variable de tipo empieza con `$`, una abreviatura con `@`, y una lista es `(list …)`.")
		}
		p.Abandon(failure)
	}
	typ := p.compound()
	p.CloseBracket(first, closeParen)
	return typ.At(p.Since(first))
}

// compound = "list" type | type [ ">" type | "#" type { "#" type } ]
func (p *parser) compound() *derive.Term {
	switch {
	case p.At(closeParen):
		return Unit.New()
	case p.atWord("list"):
		p.Next()
		return List.New(p.typeExpression())
	}
	first := p.typeExpression()
	if p.Accept(arrow) {
		return Function.New(first, p.typeExpression())
	}
	return p.product(first)
}

func (p *parser) product(first *derive.Term) *derive.Term {
	if !p.Accept(hash) {
		return first
	}
	defer p.AscendTo(p.Descend())
	rest := p.product(p.typeExpression())
	return Pair.NewAt(first.Span().To(rest.Span()), first, rest)
}
