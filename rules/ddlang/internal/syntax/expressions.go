package syntax

// This file reads expressions.

import (
	"strings"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

var operators = map[scan.Kind]parse.Operator{
	either: {Form: Or, Level: orLevel}, both: {Form: And, Level: andLevel},
	equals: comparison(Equal), doubleEquals: comparison(Equal), differs: comparison(NotEqual),
	less: comparison(Less), atMost: comparison(LessEqual), greater: comparison(Greater), atLeast: comparison(GreaterEqual),
	plus: {Form: Plus, Level: sumLevel}, minus: {Form: Minus, Level: sumLevel},
	star: {Form: Times, Level: productLevel}, slash: {Form: Divide, Level: productLevel}, percent: {Form: Modulo, Level: productLevel},
	caret: {Form: Power, Level: powerLevel, Grouping: parse.Right},
}

func comparison(form *derive.Form) parse.Operator {
	return parse.Operator{Form: form, Level: comparisonLevel, Grouping: parse.Unchained}
}

// infix takes a star at the start of a line to begin the next statement.
func (p *parser) infix(sign *scan.Token) parse.Operator {
	switch {
	case sign.Kind == star && sign.First:
		return parse.Operator{}
	case sign.Kind == scan.Name && p.notation == Ayed:
		return operators[p.wordOperator()]
	case p.atCaretBetweenTests():
		return parse.Operator{Form: caretAnd, Level: andLevel}
	}
	return operators[sign.Kind]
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
	caretAnd   = And.Respell(0, "^")
	arrowField = Field.Respell(selectorLevel, "{0.0:9}->{1}")
)

func spelt(token *scan.Token, form *derive.Form) *derive.Form {
	if spelling := spellings[strings.Trim(token.Text, "`'\"‘’")]; spelling != nil {
		return spelling
	}
	return form
}

func (p *parser) expression() *derive.Term {
	first := p.Token()
	return p.infixCalls(first, p.operation(orLevel))
}

func (p *parser) operation(level int) *derive.Term { return p.Operation(&p.operators, level) }

func (p *parser) combine(first, sign *scan.Token, op parse.Operator, left, right *derive.Term) *derive.Term {
	if op.Form == caretAnd || sign.Kind == scan.Name {
		p.warn(sign.Span, AyedWrites(map[int]string{andLevel: "∧", orLevel: "∨"}[op.Level], sign.Text))
	}
	return p.Node(first, binaryAt[op.Level], left, spelt(sign, op.Form).NewAt(sign.Span), right)
}

func (p *parser) prefixed() *derive.Term {
	first := p.Token()
	switch {
	case p.Accept(bang):
		return p.Node(first, spelt(first, Not), p.operation(notLevel))
	case p.Accept(minus):
		return p.Node(first, Negate, p.operation(signLevel))
	case p.Accept(plus):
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
	first := p.Token()
	if p.notation == Ayed {
		p.refuseForeignOperand()
	}
	switch {
	case p.atGetenv():
		return p.getenv()
	case literals[first.Kind] != nil:
		return p.Atom(literals[first.Kind])
	case p.Accept(kwTrue, kwFalse):
		return BoolLiteral.Atom(string(first.Kind)).At(first.Span)
	case p.Accept(kwNull):
		return p.Node(first, Null)
	case p.Accept(kwInf):
		return p.Node(first, spelt(first, Infinity))
	case p.atSpeltInfinity():
		p.warn(p.Next().Span, AyedWrites("∞", first.Text))
		return p.Node(first, Infinity)
	case p.atCall():
		return p.selectedValue(first, p.call(FunCall))
	case p.Accept(openParen):
		inner := p.expression()
		p.closeExpressions(first, closeParen)
		if inner.Is(FunCall) {
			return p.selectedValue(first, inner)
		}
		if PlaceRoot(inner) == nil {
			return inner
		}
		return p.selectors(first, inner)
	case !p.At(scan.Name, hash, star), first.First && p.Peek(1).Kind == becomes:
		p.Abandon(p.Expected(derive.Say("an expression", "una expresión")))
	}
	return p.place()
}

func (p *parser) selectedValue(first *scan.Token, call *derive.Term) *derive.Term {
	selector := p.Token()
	selected := p.selectors(first, call)
	if selected != call {
		p.habit(selector.Span, derive.Say("the dd rules select only from a variable; store the result of the call first",
			"las reglas dd solo acceden a partes de una variable; primero hay que guardar el resultado de la llamada"),
			derive.Say("the course selects only from a variable; store the result of the call first",
				"en la materia solo se accede a partes de una variable; primero se guarda el resultado de la llamada"))
	}
	return selected
}

func (p *parser) atCall() bool {
	return p.At(scan.Name) && p.Peek(1).Kind == openParen && !p.Peek(1).First
}

// name "(" [ exprs ] ")"
func (p *parser) call(form *derive.Form) *derive.Term {
	first := p.Token()
	name, opener := p.Atom(Name), p.Next()
	var arguments []*derive.Term
	if !p.At(closeParen) {
		arguments = p.List(p.expression)
	}
	p.CloseBracket(opener, closeParen)
	return p.Node(first, form, name, Commas.New(arguments...))
}

// place = base { selector }
func (p *parser) place() *derive.Term {
	first := p.Token()
	return p.selectors(first, p.base())
}

// base = name | ( "*" | "#" ) base | "(" place ")"
func (p *parser) base() *derive.Term {
	defer p.AscendTo(p.Descend())
	first := p.Token()
	switch {
	case p.Accept(hash):
		return p.Node(first, Deref, p.base())
	case p.Accept(star):
		return p.Node(first, starDeref, p.base())
	case p.Accept(openParen):
		inner := p.place()
		p.CloseBracket(first, closeParen)
		return inner
	case !p.At(scan.Name):
		p.Abandon(p.Expected(derive.Say("a variable", "una variable")))
	}
	return p.Atom(Name)
}

// selector = "[" exprs "]" | "." name | "->" name
func (p *parser) selectors(first *scan.Token, place *derive.Term) *derive.Term {
	defer p.AscendTo(p.Depth())
	for ; ; p.Descend() {
		switch sign := p.Token(); {
		case p.ContinuesWith(openBracket):
			p.Next()
			indices := p.List(p.expression)
			p.closeExpressions(sign, closeBracket)
			place = p.Node(first, Index, place, Commas.New(indices...))
		case p.Accept(dot):
			place = p.Node(first, Field, place, p.name())
			p.refuseDottedCall(place)
		case p.atFieldArrow():
			p.Next()
			target := p.Node(first, Deref, place)
			place = p.Node(first, arrowField, target, p.name())
		default:
			return place
		}
	}
}

// atFieldArrow tells p->f from the arrow that ends a guard, which has a space beside it and
// a statement after it.
func (p *parser) atFieldArrow() bool {
	switch field := p.Peek(1); {
	case !p.At(arrow), field.First && p.Token().Spaced && p.notation == Ayed && (field.Kind != scan.Name || field.Indent > p.Token().Indent && p.atArrowBeforeStatement()):
		return false
	case !p.inGuard:
		return true
	case field.Kind != scan.Name || field.First:
		return false
	}
	return !p.Token().Spaced && !p.Peek(1).Spaced || !p.atArrowBeforeStatement()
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
