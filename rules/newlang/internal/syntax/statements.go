package syntax

// This file reads statements.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

func (p *parser) atStatement() bool {
	return p.At(scan.Name, openParen, kwIf, kwWhile, kwFor, kwReturn) || p.atVariables()
}

// statement reads one element of a block, which may be a group of declarations.
func (p *parser) statement() *derive.Term {
	switch {
	case p.atVariables():
		return p.variables()
	case p.atForeignStatement():
		p.refuseForeignStatement()
	case !p.atStatement():
		p.Abandon(p.notAStatement())
	case p.At(kwIf):
		return p.conditional()
	case p.At(kwWhile):
		return p.Node(p.Next(), While, p.condition(kwLoop), p.block())
	case p.At(kwFor):
		return p.forLoop()
	}
	statement := p.simpleStatement()
	p.Semicolon()
	return statement
}

func (p *parser) notAStatement() *derive.Failure {
	failure := p.Unexpected(derive.Say("a statement", "una sentencia"))
	switch p.Token().Kind {
	case parse.Semicolon:
		failure.Hint = derive.Say("there is no empty statement; remove this `;`", "no existe la sentencia vacía; quita este `;`")
	case parse.OpenBrace:
		failure.Hint = derive.Say("a block can only follow `then`, `else` or `loop`", "un bloque solo puede ir después de `then`, `else` o `loop`")
	case kwDef:
		failure.Hint = derive.Say("a function cannot be declared inside another", "no se puede declarar una función dentro de otra")
	}
	return failure
}

// simple = "return" [ expr ] | "(" exprs ")" ( "-->" | "-->!" ) | call | names "<--" [ string ] | names "<<" exprs
func (p *parser) simpleStatement() *derive.Term {
	first := p.Token()
	switch {
	case p.Accept(kwReturn):
		if p.At(parse.Semicolon, parse.CloseBrace, scan.End) {
			return p.Node(first, ReturnVoid)
		}
		return p.Node(first, Return, p.expression())
	case p.At(openParen):
		return p.write()
	case p.Peek(1).Kind == openParen:
		return p.callStatement()
	}
	names := p.commas(p.name)
	switch {
	case p.Accept(readArrow):
		var prompt []*derive.Term
		if p.At(scan.String) {
			prompt = append(prompt, p.Atom(StringLiteral))
		}
		return p.Node(first, Read, names, Commas.New(prompt...))
	case !p.acceptAssignment():
		p.Abandon(p.notAnAssignment(first))
	}
	return p.Node(first, Assign, names, p.commas(p.expression))
}

func (p *parser) callStatement() *derive.Term {
	first, call := p.Token(), p.call()
	if keyword := intendedKeyword(first); keyword != "" && p.At(kwThen, kwLoop, parse.OpenBrace) {
		p.Abandon(misspeltKeyword(first, keyword))
	}
	return call
}

func (p *parser) write() *derive.Term {
	opener := p.Next()
	values := p.commas(p.expression)
	p.CloseBracket(opener, closeParen)
	if p.Accept(lineArrow) {
		return p.Node(opener, writeLine, values)
	}
	if !p.Accept(writeArrow) {
		p.Abandon(p.Expected(derive.Say("`-->` or `-->!`", "`-->` o `-->!`")))
	}
	return p.Node(opener, Write, values)
}

// "if" expr "then" block [ "else" block ]
func (p *parser) conditional() *derive.Term {
	first, condition, branch := p.Next(), p.condition(kwThen), p.block()
	if p.Accept(kwElse) {
		return p.Node(first, IfElse, condition, branch, p.block())
	}
	return p.Node(first, If, condition, branch)
}

// condition reads an expression and the keyword after it.
func (p *parser) condition(keyword scan.Kind) (condition *derive.Term) {
	gap := p.head(func() {
		condition = p.expression()
		p.headEnd(keyword)
	})
	if gap != nil {
		return gap
	}
	return condition
}

// "for" name "<<" integer "to" integer "loop" block
func (p *parser) forLoop() *derive.Term {
	first := p.Token()
	var counter, from, to *derive.Term
	gap := p.head(func() {
		if p.Next(); p.At(openParen) {
			p.Abandon(withHint(p.Expected(derive.Say("a name", "un nombre")),
				derive.Say("NewLang counts with `for i << 1 to 10 loop { … }`", "en NewLang se cuenta con `for i << 1 to 10 loop { … }`")))
		}
		if counter = p.name(); !p.acceptAssignment() {
			p.Abandon(p.Expected(parse.Quoted(becomes)))
		}
		from = p.bound()
		p.Expect(kwTo)
		to = p.bound()
		p.headEnd(kwLoop)
	})
	if gap != nil {
		return p.Node(first, Headless, gap, p.block())
	}
	return p.Node(first, For, counter, from, to, p.block())
}

func (p *parser) bound() *derive.Term {
	if p.At(kwTo, kwLoop, parse.OpenBrace) {
		p.Abandon(p.Expected(derive.Say("an integer", "un entero")))
	}
	first, bound := p.Token(), p.expression()
	if first.Kind != scan.Integer || !bound.Is(IntLiteral) {
		p.Abandon(withHint(
			parse.Error(p.Since(first), derive.Say("a bound of a `for` must be an integer literal with no sign", "un límite de un `for` tiene que ser un literal entero sin signo")),
			derive.Say("for other bounds, use `while`", "para otros límites, usa `while`")))
	}
	return bound
}
