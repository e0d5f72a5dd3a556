package syntax

// This file reads functions and types, and whatever else stands at the top level.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
	"derivo/rules/internal/side"
)

var types = map[scan.Kind]*derive.Form{kwBool: Bool, kwInt: Int, kwDouble: Double, kwString: String, kwVoid: Void}

func (p *parser) atType() bool { return p.At(kwInt, kwDouble, kwBool, kwString, kwVoid) }

// atForeignType reports whether a name is followed on its line by what only a type can be.
func (p *parser) atForeignType() bool {
	next := p.Peek(1)
	return p.At(scan.Name) && !next.First && (next.Kind == scan.Name || types[next.Kind] != nil)
}

// typ reads a type. One that the language lacks is reported, and is then unknown.
func (p *parser) typ() *derive.Term {
	first := p.Token()
	switch {
	case p.At(kwString) && !p.HasStrings:
		p.Report(p.noStrings(p.Next()))
	case p.atType():
		return types[p.Next().Kind].NewAt(first.Span)
	case p.atForeignType():
		p.Report(p.once(first.Text, p.noSuchType(p.Next())))
		for p.atType() || p.atForeignType() {
			p.Next()
		}
	default:
		p.Abandon(p.expected(derive.Say("a type", "un tipo")))
	}
	return derive.Unknown.At(p.Since(first))
}

func (p *parser) atHeader() bool {
	return (p.atType() || p.atForeignType()) && p.Peek(1).Kind == scan.Name && p.Peek(2).Kind == openParen
}

// atNextFunction tells a function that follows an unclosed one from a function inside another.
func (p *parser) atNextFunction() bool {
	return p.atType() && p.Token().Indent <= p.Tokens[0].Indent && p.atHeader() && p.afterParentheses(2).Kind == parse.OpenBrace
}

// function = type name "(" [ param { "," param } ] ")" block
func (p *parser) definition() *derive.Term {
	start, first := p.Position, p.Token()
	if failure := p.notAFunction(); failure != nil {
		return p.Gap(start, failure)
	}
	var result, parameters *derive.Term
	name := derive.Unknown
	failure := p.Attempt(func() {
		result = p.typ()
		name = p.name()
		parameters = p.parameters()
		if !p.At(parse.OpenBrace) && (!p.HasPrototypes || !p.At(parse.Semicolon)) {
			p.Abandon(p.expected(parse.Quoted(parse.OpenBrace)))
		}
	})
	if failure != nil {
		return p.brokenFunction(start, name, failure)
	}
	if p.Accept(parse.Semicolon) {
		p.file.Prototypes[name] = true
		return p.Node(first, Function, result, name, parameters, Empty)
	}
	body := p.block()
	return p.Node(first, Function, result, name, parameters, body)
}

func (p *parser) parameters() *derive.Term {
	opener := p.Expect(openParen)
	var parameters []*derive.Term
	switch {
	case p.At(kwVoid) && p.Peek(1).Kind == closeParen:
		p.Report(hinted(p.Next().Span, derive.Say("`void` cannot stand for the parameters", "`void` no puede ocupar el lugar de los parámetros"),
			derive.Say("a function with none is written with `()`.", "una función que no tiene ninguno se escribe con `()`.")))
	case !p.At(closeParen, parse.OpenBrace):
		parameters = p.List(p.parameter)
	}
	p.closeParenthesis(opener)
	return p.Node(opener, side.Commas, parameters...)
}

// param = type name
func (p *parser) parameter() *derive.Term {
	first := p.Token()
	typ := p.typ()
	p.refuseForeignSymbol()
	if p.HasPrototypes && p.At(comma, closeParen) {
		// It needs no name, and its place makes one that no other has.
		return p.Node(first, Parameter, Name.AtomAt(first.Span, first.Span.Position().String()), typ)
	}
	name := p.name()
	return p.Node(first, Parameter, name, typ)
}

// brokenFunction skips the rest of a header. The body is still read, if it can be found.
func (p *parser) brokenFunction(start int, name *derive.Term, failure *derive.Failure) *derive.Term {
	p.Slips = nil
	for !p.At(parse.OpenBrace, kwIf, kwWhile, kwReturn, scan.End) && (p.Position == start || !p.atHeader()) {
		p.Next()
	}
	lost, parts := p.NamesSince(start), []*derive.Term{name}
	if p.At(parse.OpenBrace) {
		parts = append(parts, p.block())
	}
	p.skipToHeader(start)
	gap := p.Gap(start, failure, parts...)
	p.Slips[len(p.Slips)-1].Names = lost
	return gap
}

func (p *parser) skipToHeader(start int) {
	for !p.At(scan.End) && (p.Position == start || !p.atHeader() && !p.atUntypedHeader()) {
		p.Next()
	}
}

// atUntypedHeader reports whether a function with no result type starts here.
func (p *parser) atUntypedHeader() bool {
	return p.At(scan.Name) && p.Token().Indent <= p.Tokens[0].Indent && p.Peek(1).Kind == openParen && p.afterParentheses(1).Kind == parse.OpenBrace
}

// notAFunction passes over what cannot be meant as a definition, and says what it is. If
// there is no such thing, it returns nil.
func (p *parser) notAFunction() *derive.Failure {
	start, first, third := p.Position, p.Token(), p.Peek(2).Kind
	var failure *derive.Failure
	switch {
	case !p.HasPrototypes && p.atHeader() && p.isPrototype():
		failure = hinted(p.Peek(1).Span, derive.Say("{0} has no body", "{0} no tiene cuerpo", p.Peek(1).Describe()),
			derive.Say("there are no prototypes: a function can be called before its definition.", "no hay prototipos: una función se puede llamar antes de su definición."))
	case p.AtWord("using") && p.atForeignType():
		failure = hinted(first.Span, lacks(first), removeIt)
	case p.atType() && p.Peek(1).Kind == scan.Name && (third == parse.Semicolon || third == becomes || third == comma):
		failure = hinted(p.Peek(1).Span, derive.Say("a variable cannot be declared outside a function", "no se puede declarar una variable fuera de una función"),
			derive.Say("declare it in a function, and pass it to the others as an argument.", "declárala en una función y pásala a las demás como argumento."))
	case p.atType(), p.atForeignType(), p.atUntypedHeader():
		return nil
	default:
		failure = p.Unexpected(derive.Say("a function", "una función"))
		p.skipToHeader(start)
		return failure
	}
	for p.Next(); !p.At(scan.End) && !p.atHeader() && !p.Accept(parse.Semicolon); {
		p.Next()
	}
	return failure
}

func (p *parser) isPrototype() bool {
	return p.LookAhead(func() bool {
		for i := 0; i < parse.Horizon && !p.At(closeParen, parse.Semicolon, parse.OpenBrace, scan.End); i++ {
			p.Next()
		}
		return p.Accept(closeParen) && p.Accept(parse.Semicolon) && !p.At(parse.OpenBrace)
	})
}
