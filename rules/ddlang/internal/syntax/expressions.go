package syntax

// This file reads expressions.

import (
	"strings"

	"derivo/derive"
	"derivo/rules/internal/scan"
)

type operator struct {
	form  *derive.Form
	level int
}

var operators = map[scan.Kind]operator{
	either: {Or, orLevel}, both: {And, andLevel},
	equals: {Equal, comparisonLevel}, doubleEquals: {Equal, comparisonLevel}, differs: {NotEqual, comparisonLevel},
	less: {Less, comparisonLevel}, atMost: {LessEqual, comparisonLevel},
	greater: {Greater, comparisonLevel}, atLeast: {GreaterEqual, comparisonLevel},
	plus: {Plus, sumLevel}, minus: {Minus, sumLevel},
	star: {Times, productLevel}, slash: {Divide, productLevel}, percent: {Modulo, productLevel},
	caret: {Power, powerLevel},
}

// Terms keep their writer's spelling, so that a judgment can be found in the source by eye.
var (
	binaryAt = map[int]*derive.Form{
		orLevel:         Binary.Respell(orLevel, "{0:1} {1} {2:2}"),
		andLevel:        Binary.Respell(andLevel, "{0:2} {1} {2:3}"),
		comparisonLevel: Binary.Respell(comparisonLevel, "{0:5} {1} {2:5}"),
		sumLevel:        Binary.Respell(sumLevel, "{0:5} {1} {2:6}"),
		productLevel:    Binary.Respell(productLevel, "{0:6} {1} {2:7}"),
		powerLevel:      Binary.Respell(powerLevel, "{0:9} {1} {2:7}"),
	}
	spellings = map[string]*derive.Form{
		"or": Or.Respell(0, "or"), "∨": Or.Respell(0, "∨"), "and": And.Respell(0, "and"), "∧": And.Respell(0, "∧"),
		"=": Equal.Respell(0, "="), "≠": NotEqual.Respell(0, "≠"), "≤": LessEqual.Respell(0, "≤"), "≥": GreaterEqual.Respell(0, "≥"),
		"div": Divide.Respell(0, "div"), "÷": Divide.Respell(0, "÷"), "mod": Modulo.Respell(0, "mod"),
		"not": Not.Respell(notLevel, "not {0:7}"), "¬": Not.Respell(notLevel, "¬{0:7}"), "∞": Infinity.Respell(0, "∞"),
	}
	starDeref  = Deref.Respell(derefLevel, "*{0:10}")
	arrowField = Field.Respell(selectorLevel, "{0.0:9}->{1}")
)

func spelt(token scan.Token, form *derive.Form) *derive.Form {
	if spelling := spellings[strings.Trim(token.Text, "`'\"‘’")]; spelling != nil {
		return spelling
	}
	return form
}

func (p *parser) expression() *derive.Term { return p.operation(orLevel) }

// operation reads an expression whose operators are all of the given level or above.
func (p *parser) operation(level int) *derive.Term {
	defer p.ascendTo(p.descend())
	first := p.token()
	left := p.prefixed()
	for compared := false; ; {
		sign := p.token()
		op, isOperator := operators[sign.Kind]
		if !isOperator || op.level < level || sign.Kind == star && sign.First {
			return left
		}
		if compared && op.level == comparisonLevel {
			failure := syntaxError(sign.Span, derive.Say("comparisons cannot be chained", "las comparaciones no se pueden encadenar"))
			failure.Hint = derive.Say("write two, joined by `&&`", "se escriben dos, unidas por `&&`")
			p.abandon(failure)
		}
		compared = op.level == comparisonLevel
		p.descend() // a chain groups to the left, so each link is a level
		symbol := spelt(p.next(), op.form).New().At(sign.Span)
		left = p.node(first, binaryAt[op.level], left, symbol, p.operation(min(op.level+1, signLevel)))
	}
}

func (p *parser) prefixed() *derive.Term {
	first := p.token()
	switch {
	case p.accept(bang):
		return p.node(first, spelt(first, Not), p.operation(notLevel))
	case p.accept(minus):
		return p.node(first, Negate, p.operation(signLevel))
	case p.accept(plus):
		p.foreign(first.Span, derive.Say("the dd rules have no unary `+`", "las reglas dd no tienen `+` unario"))
		return p.operation(signLevel)
	}
	return p.operand()
}

var literals = map[scan.Kind]*derive.Form{
	scan.Integer: IntLiteral, scan.Real: RealLiteral, scan.Character: CharLiteral, scan.String: StringLiteral,
}

// atom = literal | place | "(" expr ")" | name "(" [ exprs ] ")" { selector }
func (p *parser) operand() *derive.Term {
	first := p.token()
	switch {
	case literals[first.Kind] != nil:
		return p.atom(literals[first.Kind])
	case p.accept(kwTrue, kwFalse):
		return BoolLiteral.Atom(string(first.Kind)).At(first.Span)
	case p.accept(kwNull):
		return p.node(first, Null)
	case p.accept(kwInf):
		return p.node(first, spelt(first, Infinity))
	case p.atCall():
		return p.selectedValue(first, p.call(FunCall))
	case p.accept(openParen):
		inner := p.expression()
		p.closeBracket(first, closeParen)
		if inner.Is(FunCall) {
			return p.selectedValue(first, inner)
		}
		if PlaceRoot(inner) == nil {
			return inner
		}
		return p.selectors(first, inner)
	case !p.at(scan.Name, hash, star), first.First && p.peek(1).Kind == becomes:
		p.abandon(p.expected(derive.Say("an expression", "una expresión")))
	}
	return p.place()
}

func (p *parser) selectedValue(first scan.Token, call *derive.Term) *derive.Term {
	selector := p.token()
	selected := p.selectors(first, call)
	if selected != call {
		p.foreign(selector.Span, derive.Say("the dd rules select only from a variable; store the result of the call first",
			"las reglas dd solo acceden a partes de una variable; primero hay que guardar el resultado de la llamada"))
	}
	return selected
}

func (p *parser) atCall() bool {
	return p.at(scan.Name) && p.peek(1).Kind == openParen && !p.peek(1).First
}

// name "(" [ exprs ] ")"
func (p *parser) call(form *derive.Form) *derive.Term {
	first := p.token()
	name, opener := p.atom(Name), p.next()
	var arguments []*derive.Term
	if !p.at(closeParen) {
		arguments = p.list(p.expression)
	}
	p.closeBracket(opener, closeParen)
	return p.node(first, form, name, Commas.New(arguments...))
}

// place = base { selector }
func (p *parser) place() *derive.Term {
	first := p.token()
	return p.selectors(first, p.base())
}

// base = name | ( "*" | "#" ) base | "(" place ")"
func (p *parser) base() *derive.Term {
	defer p.ascendTo(p.descend())
	first := p.token()
	switch {
	case p.accept(hash):
		return p.node(first, Deref, p.base())
	case p.accept(star):
		return p.node(first, starDeref, p.base())
	case p.accept(openParen):
		inner := p.place()
		p.closeBracket(first, closeParen)
		return inner
	case !p.at(scan.Name):
		p.abandon(p.expected(derive.Say("a variable", "una variable")))
	}
	return p.atom(Name)
}

// selector = "[" exprs "]" | "." name | "->" name
func (p *parser) selectors(first scan.Token, place *derive.Term) *derive.Term {
	defer p.ascendTo(p.depth)
	for ; ; p.descend() {
		switch sign := p.token(); {
		case p.continuesWith(openBracket):
			p.next()
			indices := p.list(p.expression)
			p.closeBracket(sign, closeBracket)
			place = p.node(first, Index, place, Commas.New(indices...))
		case p.accept(dot):
			place = p.node(first, Field, place, p.name())
		case p.atFieldArrow():
			p.next()
			target := p.node(first, Deref, place)
			place = p.node(first, arrowField, target, p.name())
		default:
			return place
		}
	}
}

// atFieldArrow tells p->f from the arrow that ends a guard, which has a space beside it and
// a statement after it.
func (p *parser) atFieldArrow() bool {
	switch field := p.peek(1); {
	case !p.at(arrow):
		return false
	case !p.inGuard:
		return true
	case field.Kind != scan.Name || field.First:
		return false
	}
	return !p.token().Spaced && !p.peek(1).Spaced || !p.lookAhead(func() bool {
		p.next()
		if p.inGuard = false; p.atCall() {
			return true
		}
		p.place()
		return p.at(becomes)
	})
}

// PlaceRoot returns the name at the root of a place such as #p.items[i], or nil if the
// expression is not a place.
func PlaceRoot(expression *derive.Term) *derive.Term {
	for expression.Is(Index) || expression.Is(Field) || expression.Is(Deref) {
		expression = expression.Arg(0)
	}
	if !expression.Is(Name) {
		return nil
	}
	return expression
}
