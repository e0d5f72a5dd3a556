package syntax

// This file reads the declarations of variables and functions.

import (
	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

var valueTypes = map[scan.Kind]*derive.Form{kwInteger: Integer, kwFloat: Float, kwString: String, kwBoolean: Boolean, kwChar: Char}

// group holds the declarations of one list, until their block or program takes them.
var group = derive.NewListForm(derive.ListNotation{Separator: "; "})

func ungrouped(declaration *derive.Term) []*derive.Term {
	if declaration.Is(group) {
		return declaration.Args()
	}
	return []*derive.Term{declaration}
}

func (p *parser) atType() bool { return valueTypes[p.Token().Kind] != nil }

func (p *parser) atVariables() bool {
	return p.At(kwVar) || p.atType() || p.Peek(1).Kind == scan.Name && !p.Peek(1).First && p.intendedType() != ""
}

// type = "integer" | "float" | "string" | "boolean" | "char"
func (p *parser) valueType() *derive.Term {
	token, kind := p.Token(), p.Token().Kind
	if !p.atType() {
		if kind = p.intendedType(); kind == "" {
			p.Abandon(p.Expected(derive.Say("a type", "un tipo")))
		}
		if token.Text != "real" { // as some years of the course call it
			p.respelt(token, kind)
		}
	}
	return valueTypes[kind].NewAt(p.Next().Span)
}

// variables = type item { "," item } ";" | "var" inferred { "," inferred } ";"
func (p *parser) variables() *derive.Term {
	first, item := p.Token(), p.inferred
	if !p.Accept(kwVar) {
		typ := p.valueType()
		item = func() *derive.Term { return p.item(typ) }
	}
	items := p.List(item)
	items[0] = items[0].At(first.Span.To(items[0].Span()))
	p.Semicolon()
	return p.Node(first, group, items...)
}

// item = name [ "<<" expr ]
func (p *parser) item(typ *derive.Term) *derive.Term {
	first, name := p.Token(), p.name()
	if p.acceptAssignment() {
		return p.Node(first, Initialised, name, typ, p.expression())
	}
	return p.Node(first, Variable, name, typ)
}

// inferred = name "<<" ( literal | "-" integer | "-" float )
func (p *parser) inferred() *derive.Term {
	first, name := p.Token(), p.name()
	hint := derive.Say("`var` takes its type from a literal; otherwise write the type in place of `var`",
		"`var` toma su tipo de un literal; si no, escribe el tipo en lugar de `var`")
	if !p.acceptAssignment() {
		p.Abandon(withHint(p.Expected(parse.Quoted(becomes)), hint))
	}
	start, length := p.Position, 1
	if next := p.Peek(1).Kind; p.At(minus) && (next == scan.Integer || next == scan.Real) {
		length = 2
	}
	value := p.expression()
	if p.Position != start+length || value.Is(Name) {
		failure := parse.Error(p.Since(&p.Tokens[start]), derive.Say("`var` needs a literal, and this is not one", "`var` necesita un literal, y esto no lo es"))
		value = p.Gap(start, withHint(failure, hint))
	}
	return p.Node(first, Inferred, name, value)
}

// function = header block
func (p *parser) function() *derive.Term {
	first, start, slips := p.Token(), p.Position, len(p.Slips)
	p.spareClosers = p.countSpareClosers()
	var header []*derive.Term
	if failure := p.Attempt(func() { header = p.header() }); failure != nil {
		return p.headlessFunction(start, failure)
	}
	p.lastFunction = p.Node(first, Function, append(header, p.block())...)
	if len(p.Slips) > slips {
		p.flaws[p.lastFunction] = p.Slips[slips].Failure
	}
	return p.lastFunction
}

func (p *parser) headlessFunction(start int, failure *derive.Failure) *derive.Term {
	var name []*derive.Term
	if token := p.Peek(start + 1 - p.Position); token.Kind == scan.Name {
		name = append(name, Name.AtomAt(token.Span, token.Text))
	}
	if !p.skipToBlock(start) {
		if p.Position == start && !p.atFunction() {
			p.Next() // a header that starts with a type would pass for the next declaration
		}
		p.skipToDeclaration()
		return p.Gap(start, failure, name...)
	}
	gap := p.Gap(start, failure, name...)
	return p.Node(&p.Tokens[start], Headless, gap, p.block())
}

// header = "def" name "(" [ group { "|" group } ] ")" ":" ( type | "void" )
func (p *parser) signature() []*derive.Term {
	if !p.Accept(kwDef) {
		p.Abandon(withHint(p.Unexpected(parse.Quoted(kwDef)), headerShape))
	}
	name, opener := p.name(), p.expectInHeader(openParen)
	var parameters []*derive.Term
	for more := !p.At(closeParen); more; more = p.acceptGroupSeparator() {
		parameters = append(parameters, p.parameterGroup()...)
	}
	p.CloseBracket(opener, closeParen)
	list := p.Node(opener, Parameters, parameters...)
	p.expectInHeader(colon)
	return []*derive.Term{name, list, p.resultType()}
}

// header reads a signature that a block must follow.
func (p *parser) header() []*derive.Term {
	signature := p.signature()
	if !p.At(parse.OpenBrace) && p.spareClosers <= 0 {
		p.expectInHeader(parse.OpenBrace)
	}
	return signature
}

var headerShape = derive.Say("a function starts like `def f(integer a, b | out float c) : void {`",
	"una función empieza como `def f(integer a, b | out float c) : void {`")

func (p *parser) expectInHeader(kind scan.Kind) *scan.Token {
	if !p.At(kind) {
		p.Abandon(withHint(p.Expected(parse.Quoted(kind)), headerShape))
	}
	return p.Next()
}

func (p *parser) resultType() *derive.Term {
	if p.At(kwVoid) {
		return Void.NewAt(p.Next().Span)
	}
	return p.valueType()
}

func (p *parser) parameterType() *derive.Term {
	first := p.Token()
	if p.Accept(kwOut) {
		return p.Node(first, Out, p.valueType())
	}
	return p.valueType()
}

// group = [ "out" ] type name { "," name }
func (p *parser) parameterGroup() []*derive.Term {
	first, typ := p.Token(), p.parameterType()
	var parameters []*derive.Term
	for {
		parameters = append(parameters, p.Node(first, Parameter, p.name(), typ))
		if next := p.Peek(1).Kind; next == kwOut || valueTypes[next] != nil || !p.Accept(comma) {
			return parameters
		}
		first = p.Token()
	}
}

func (p *parser) acceptGroupSeparator() bool {
	if p.At(comma, parse.Semicolon) {
		p.respelt(p.Token(), bar)
	}
	return p.Accept(bar, comma, parse.Semicolon)
}
