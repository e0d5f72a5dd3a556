package syntax

// This file reads the declarations of local variables.

import (
	"cmp"
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// vardecl = "var" names ":" type [ assign expr ]
//
// The declaration goes to the head of the method. An initialiser is returned as a statement.
func (p *parser) variables() (initialiser []*derive.Term) {
	first := p.Token()
	var names []*derive.Term
	var typ *derive.Term
	if p.Accept(kwVar) {
		names, typ = p.namesAndType()
	} else {
		names, typ = p.typeBeforeNames("var ")
	}
	p.locals = append(p.locals, p.Node(first, VarDecl, Commas.New(names...), typ))
	switch {
	case p.Accept(becomes, equals):
		initialiser = p.initialiser(first, names)
	case p.inBody:
		p.habit(first.Span, derive.Say("the dd rules want every `var` before the first statement", "las reglas dd piden cada `var` antes de la primera sentencia"),
			derive.Say("the course writes every `var` before the first statement", "en la materia cada `var` se escribe antes de la primera sentencia"))
	}
	for p.notation == Ayed && p.At(comma) && p.Peek(1).Kind == scan.Name && (p.Peek(2).Kind == colon || p.Peek(2).Kind == comma) {
		p.warn(p.Next().Span, derive.Say("the course writes a `var` for each type", "en la materia se escribe un `var` por cada tipo"))
		next := p.Token()
		names, typ := p.namesAndType()
		p.locals = append(p.locals, p.Node(next, VarDecl, Commas.New(names...), typ))
	}
	return initialiser
}

func (p *parser) namesAndType() (names []*derive.Term, typ *derive.Term) {
	if p.atTypeBeforeName() {
		return p.typeBeforeNames("")
	}
	names = p.List(p.name)
	if p.At(becomes, equals) {
		failure, value := p.Expected(parse.Quoted(colon)), p.Peek(1)
		if value.Kind == kwArray || value.Kind == kwPointer || p.basicType(value.Text) != nil || p.typeNames[value.Text] || standardType(value.Text) >= 0 {
			p.guessed = failure
		}
		failure.Hint = derive.Say("a variable is declared with its type, as in `var {0}: {1}`, and assigned afterwards.",
			"una variable se declara con su tipo, como en `var {0}: {1}`, y se asigna después.", names[0], p.likelyType(value))
		p.Abandon(failure)
	}
	p.colonBeforeType()
	return names, p.typeExpression()
}

// likelyType returns the type of a value that starts with a token, or dots where that token does not tell.
func (p *parser) likelyType(first *scan.Token) derive.Verbatim {
	types := map[scan.Kind]derive.Verbatim{scan.Integer: "nat", minus: "int", scan.Real: "real", scan.Character: "char", scan.String: "string", kwTrue: "bool", kwFalse: "bool"}
	if p.notation == Published {
		types[scan.Integer] = "int"
	}
	return cmp.Or(types[first.Kind], "…")
}

func (p *parser) initialiser(first *scan.Token, names []*derive.Term) []*derive.Term {
	value := p.expression()
	p.habit(first.Span, derive.Say("a `var` takes no initial value in the dd rules", "en las reglas dd un `var` no lleva valor inicial"),
		derive.Say("the course gives the first value in a statement of its own: `{0}`", "en la materia el primer valor se da en una sentencia aparte: `{0}`", Assign.New(names[0], value)))
	statements := []*derive.Term{Assign.NewAt(names[0].Span().To(value.Span()), names[0], value)}
	for _, name := range names[1:] {
		statements = append(statements, Assign.NewAt(name.Span(), name, names[0]))
	}
	return statements
}

func texts(names []*derive.Term) []string {
	list := make([]string, len(names))
	for i, name := range names {
		list[i] = name.Text()
	}
	return list
}
