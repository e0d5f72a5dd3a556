package syntax

// This file reads expressions.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

func (p *parser) atExpression() bool {
	return p.At(scan.Integer, scan.Real, kwTrue, kwFalse, scan.Name, primitive, kwIf, kwLet, kwLetrec, kwProc, openParen)
}

func (p *parser) atBinding() bool { return p.At(scan.Name) && p.Peek(1).Kind == equals }

// expression keeps its frame small, since each level of nesting has one.
func (p *parser) expression() *derive.Term {
	defer p.AscendTo(p.Descend())
	switch p.Token().Kind {
	case primitive:
		return p.primitiveApplication()
	case kwIf:
		return p.conditional(p.Next())
	case kwLet:
		return p.let(p.Next())
	case kwLetrec:
		return p.letrec(p.Next())
	case kwProc:
		return p.proc(p.Next())
	case openParen:
		return p.application(p.Next())
	}
	return p.leaf()
}

func (p *parser) leaf() *derive.Term {
	switch {
	case p.At(scan.Integer, scan.Real):
		return p.Atom(Number)
	case p.At(kwTrue, kwFalse):
		return p.Atom(Boolean)
	case p.atLeftOut():
		p.leftOut()
	case !p.At(scan.Name) || p.atBinding():
		p.Abandon(p.Expected(derive.Say("an expression", "una expresión")))
	}
	return p.Atom(Name)
}

// primitive "(" [ expr { "," expr } ] ")"
func (p *parser) primitiveApplication() *derive.Term {
	first := p.Token()
	if p.Peek(1).Kind != openParen {
		p.Abandon(p.barePrimitive())
	}
	operator, opener := p.Atom(Primitive), p.Next()
	var operands []*derive.Term
	if !p.At(closeParen) {
		operands = p.List(p.part)
	}
	p.close(opener)
	return p.Node(first, PrimApp, operator, Commas.New(operands...))
}

// "(" expr { expr } ")"
func (p *parser) application(opener *scan.Token) *derive.Term {
	parts := []*derive.Term{p.expression()}
	for p.atExpression() && !p.atBinding() || p.At(comma) && p.LaterOnLine(closeParen) {
		if p.At(comma) {
			failure := parse.Error(p.Token().Span, derive.Say("the operands of a procedure have no commas between them",
				"los operandos de un procedimiento no se separan con comas"))
			failure.Hint = derive.Say("a call is `(f a b)`; only a primitive is written `+(a, b)`.", "una llamada es `(f a b)`; solo una primitiva se escribe `+(a, b)`.")
			p.Abandon(failure)
		}
		parts = append(parts, p.expression())
	}
	p.close(opener)
	return p.Node(opener, App, parts[0], Spaced.New(parts[1:]...))
}

// "if" expr "then" expr "else" expr
func (p *parser) conditional(first *scan.Token) *derive.Term {
	condition := p.part()
	p.keyword(kwThen)
	then := p.part()
	p.keyword(kwElse)
	return p.Node(first, If, condition, then, p.part())
}

// "proc" "(" params ")" expr
func (p *parser) proc(first *scan.Token) *derive.Term {
	return p.Node(first, Proc, p.parameters(), p.part())
}

// "let" { name "=" expr } "in" expr
func (p *parser) let(first *scan.Token) *derive.Term {
	return p.Node(first, Let, p.bindings(), p.part())
}

func (p *parser) bindings() *derive.Term {
	var bindings []*derive.Term
	for p.atBinding() || p.Peek(1).Kind == equals {
		start, name := p.Token(), p.Name(Name)
		p.Next()
		bindings = append(bindings, p.Node(start, Binding, name, p.part()))
		if p.At(comma, semicolon) && p.Peek(2).Kind == equals {
			p.Report(parse.Error(p.Next().Span, derive.Say("the bindings of a `let` have nothing between them", "las ligaduras de un `let` no llevan separador")))
		}
	}
	if p.At(kwInt, kwBool, hole) && p.Peek(2).Kind == equals {
		failure := parse.Error(p.Token().Span, derive.Say("a `let` takes no type: each name has that of its value", "un `let` no lleva tipos: cada nombre tiene el de su valor"))
		for !p.Accept(equals) {
			p.Next()
		}
		p.Abandon(failure)
	}
	p.keyword(kwIn)
	return Bindings.New(bindings...)
}

// "letrec" { annotation name "(" params ")" "=" expr } "in" expr
func (p *parser) letrec(first *scan.Token) *derive.Term {
	var procedures []*derive.Term
	for p.atRecursiveProcedure() {
		start := p.Token()
		result := p.annotationBefore()
		name, parameters := p.Name(Name), p.parameters()
		p.keyword(equals)
		procedures = append(procedures, p.Node(start, RecProc, name, parameters, result, p.part()))
	}
	p.keyword(kwIn)
	return p.Node(first, Letrec, Bindings.New(procedures...), p.part())
}

// atRecursiveProcedure tells one from a body whose `in` is missing.
func (p *parser) atRecursiveProcedure() bool {
	return p.At(kwInt, kwBool, hole) || p.At(scan.Name) && p.Peek(1).Kind == openParen ||
		p.At(openParen) && p.LookAhead(func() bool { p.typeExpression(); return true })
}
