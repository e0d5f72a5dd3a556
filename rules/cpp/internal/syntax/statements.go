package syntax

// This file reads statements.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
	"derivo/rules/internal/side"
)

// block = "{" { statement } "}"
func (p *parser) block() *derive.Term { return listOf(p.Block(&p.braces)) }

func listOf(statements []*derive.Term) *derive.Term {
	list := Empty
	for _, statement := range slices.Backward(statements) {
		list = Statements.New(statement, list)
	}
	return list
}

func (p *parser) atStatement() bool {
	return p.atType() || p.At(scan.Name, kwIf, kwWhile, kwReturn, increment, decrement)
}

func (p *parser) statement() *derive.Term {
	from := len(p.Slips)
	return p.own(from, p.anyStatement())
}

func (p *parser) anyStatement() *derive.Term {
	p.refuseForeignStatement()
	first := p.Token()
	switch {
	case p.At(parse.OpenBrace):
		body := p.block()
		return p.Node(first, Block, body)
	case p.Accept(kwWhile):
		condition := p.condition()
		body := p.branch()
		return p.Node(first, While, condition, body)
	case p.Accept(kwIf):
		return p.conditional(first)
	case p.Accept(kwReturn):
		return p.returnStatement(first)
	case p.atType(), p.atForeignType():
		return p.declaration()
	}
	value := p.expression()
	p.Semicolon()
	return p.Node(first, Evaluate, value)
}

// "if" "(" expr ")" statement "else" statement
func (p *parser) conditional(first *scan.Token) *derive.Term {
	condition := p.condition()
	then, otherwise := p.branch(), Empty
	if p.Accept(kwElse) {
		otherwise = p.branch()
	} else if !then.Arg(0).Is(parse.Gap) { // its `else` may have been skipped with it
		p.Report(hinted(first.Span, derive.Say("this `if` has no `else`", "a este `if` le falta el `else`"),
			derive.Say("every `if` needs one; `else {}` does nothing.", "todo `if` lleva uno; `else {}` no hace nada.")))
	}
	return p.Node(first, If, condition, then, otherwise)
}

// branch reads a statement as a list of one.
func (p *parser) branch() *derive.Term {
	defer p.AscendTo(p.Descend())
	return Statements.New(p.Recovering(p.statement, p.skipBranch), Empty)
}

func (p *parser) skipBranch(start int) {
	if !p.At(parse.CloseBrace) {
		p.SkipStatement(&p.braces, start)
	}
}

// condition reads "(" expr ")". If that is broken, what it governs is still read.
func (p *parser) condition() *derive.Term {
	return p.part(func() *derive.Term {
		opener := p.Expect(openParen)
		condition := p.expression()
		p.closeParenthesis(opener)
		return condition
	}, p.skipCondition)
}

// part reads a part of a statement. A broken one becomes a gap if skip finds its end, and
// otherwise takes the statement with it.
func (p *parser) part(read func() *derive.Term, skip func(start int) bool) (part *derive.Term) {
	start, slips := p.Position, p.Slips
	failure := p.Attempt(func() { part = read() })
	if failure == nil {
		return part
	}
	if p.Slips = slips; !skip(start) {
		p.Abandon(failure)
	}
	return p.Gap(start, failure)
}

func (p *parser) skipCondition(start int) bool {
	depth := 0
	for _, token := range p.Tokens[start:p.Position] {
		depth += parse.Opens(&token, openParen, closeParen)
	}
	for !p.At(parse.OpenBrace, parse.CloseBrace, parse.Semicolon, kwIf, kwWhile, kwReturn, scan.End) && (!p.Token().First || !p.atStatement()) {
		token := p.Next()
		if depth += parse.Opens(token, openParen, closeParen); depth <= 0 && token.Kind == closeParen && !p.atOperator() {
			return true
		}
	}
	return !p.At(parse.Semicolon, parse.CloseBrace, scan.End)
}

// "return" [ expr ] ";"
func (p *parser) returnStatement(first *scan.Token) *derive.Term {
	if !p.At(parse.Semicolon, parse.CloseBrace) {
		value := p.value()
		p.Semicolon()
		return p.Node(first, Return, value)
	}
	if !p.HasEmptyReturn {
		p.Abandon(hinted(first.Span, derive.Say("this `return` has no value", "este `return` no tiene valor"),
			derive.Say("cmm has no `return;`, so a void function just reaches its end. cpp has one: try `--lang cpp`.",
				"cmm no tiene `return;`, así que una función void simplemente llega a su final. cpp sí lo tiene: prueba con `--lang cpp`.")))
	}
	p.Semicolon()
	return p.Node(first, ReturnVoid)
}

// type name { "," name } ";" | type name "=" expr ";"
func (p *parser) declaration() *derive.Term {
	first := p.Token()
	typ := p.typ()
	if p.Peek(1).Kind != becomes {
		names := p.List(p.declaredName)
		p.refuseMixedDeclaration(becomes)
		p.Semicolon()
		return p.Node(first, Declare, typ, side.Commas.New(names...))
	}
	name := p.name()
	p.Next()
	value := p.value()
	p.refuseMixedDeclaration(comma)
	p.Semicolon()
	return p.Node(first, Initialize, typ, name, value)
}

func (p *parser) declaredName() *derive.Term {
	p.refuseForeignSymbol()
	name := p.name()
	p.refuseForeignSymbol()
	return name
}

// value reads the expression that ends a statement. If it is broken, the statement stands.
func (p *parser) value() *derive.Term {
	return p.part(p.expression, func(int) bool {
		for !p.At(parse.Semicolon, parse.OpenBrace, parse.CloseBrace, scan.End) && (!p.Token().First || !p.atStatement()) {
			p.Next()
		}
		return p.At(parse.Semicolon)
	})
}
