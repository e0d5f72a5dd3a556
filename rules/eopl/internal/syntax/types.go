package syntax

// This file reads parameters and types.

import (
	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// "(" [ param { "," param } ] ")"
func (p *parser) parameters() *derive.Term {
	opener := p.Expect(openParen)
	var parameters []*derive.Term
	if !p.At(closeParen) {
		parameters = p.List(p.parameter)
	}
	p.close(opener)
	return Commas.New(parameters...)
}

// param = annotation name | name ":" annotation
func (p *parser) parameter() *derive.Term {
	first := p.Token()
	if p.Peek(1).Kind == colon {
		name := p.Name(Name)
		p.Next()
		return p.Node(first, thirdEditionParam, name, p.annotation())
	}
	annotation := p.annotationBefore()
	return p.Node(first, Param, p.Name(Name), annotation)
}

// annotationBefore reads the one before a name. If it is missing, the type is left to inference.
func (p *parser) annotationBefore() *derive.Term {
	if !p.At(scan.Name) || p.Peek(1).Kind == scan.Name {
		return p.annotation()
	}
	name := p.Token()
	failure := parse.Error(name.Span, derive.Say("{0} needs a type before it", "a {0} le falta un tipo delante", name.Describe()))
	failure.Hint = derive.Say("write one, as in `int {0}`, or `? {0}` to have it inferred.",
		"escribe uno, como en `int {0}`, o `? {0}` para que se infiera.", derive.Verbatim(name.Text))
	p.Report(failure)
	return Hole.NewAt(name.Span.Before())
}

// annotation = type | "?"
func (p *parser) annotation() *derive.Term {
	if p.At(hole) {
		return Hole.NewAt(p.Next().Span)
	}
	return p.typeExpression()
}

// type = "int" | "bool" | "(" [ type { "*" type } ] "->" type ")"
func (p *parser) typeExpression() *derive.Term {
	defer p.AscendTo(p.Descend())
	first := p.Token()
	switch {
	case p.Accept(kwInt):
		return p.Node(first, Int)
	case p.Accept(kwBool):
		return p.Node(first, Bool)
	case p.variable != nil && p.variable(first) != nil:
		return p.variable(p.Next())
	case !p.Accept(openParen):
		p.Abandon(p.notAType())
	}
	var domain []*derive.Term
	for more := !p.At(arrow); more; more = p.Token().Text == "*" && p.Accept(primitive) {
		domain = append(domain, p.typeExpression())
	}
	p.Expect(arrow)
	result := p.typeExpression()
	p.close(first)
	return p.Node(first, ProcType, Domain.New(domain...), result)
}

func (p *parser) notAType() *derive.Failure {
	failure := p.Expected(derive.Say("a type", "un tipo"))
	switch text := p.Token().Text; {
	case p.At(hole):
		failure.Hint = derive.Say("`?` stands for a whole annotation, never for a part of one.", "`?` reemplaza una anotación completa, nunca una parte de ella.")
	case text == "boolean":
		failure.Hint = suggest.DidYouMean(string(kwBool))
	case text == "integer" || text == "number":
		failure.Hint = suggest.DidYouMean(string(kwInt))
	default:
		failure.Hint = suggest.DidYouMean(suggest.Nearest(text, []string{string(kwInt), string(kwBool)}))
	}
	return failure
}
