package syntax

// This file reads expressions. The parentheses around them are known to match.

import (
	"strings"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

func (p *parser) name() *derive.Term {
	if p.At(scan.Name) && strings.ContainsAny(p.Token().Text[:1], "$@") {
		p.Abandon(p.Unexpected(derive.Say("a name", "un nombre")))
	}
	return p.Name(Name)
}

// close reads the end of a form, whose shape is the hint if more comes.
func (p *parser) close(opener *scan.Token, shape derive.Message) {
	if !p.Accept(closeParen) {
		failure := parse.WithOpener(p.Unexpected(parse.Quoted(closeParen)), opener)
		failure.Hint = derive.Say("{0}.", "{0}.", shape)
		p.Abandon(failure)
	}
}

// expression reads one, or leaves a gap in its place. If there is none, the form around it is at fault.
func (p *parser) expression() *derive.Term {
	if p.At(closeParen, scan.End) {
		p.Abandon(p.Unexpected(derive.Say("an expression", "una expresión")))
	}
	return p.Recovering(p.form, func(start int) {
		p.Position = start
		for depth := parse.Opens(p.Next(), openParen, closeParen); depth > 0 && !p.At(scan.End); {
			depth += parse.Opens(p.Next(), openParen, closeParen)
		}
	})
}

// form keeps its frame small, since each level of nesting has one.
func (p *parser) form() *derive.Term {
	defer p.AscendTo(p.Descend())
	first := p.Token()
	if !p.Accept(openParen) {
		return p.leaf()
	}
	switch p.Token().Kind {
	case kwIf:
		return p.conditional(first)
	case kwLet:
		return p.let(first)
	case kwLambda:
		return p.lambda(first)
	case primitive:
		return p.Node(first, PrimApp, p.primitive(), p.operands())
	}
	return p.application(first)
}

func (p *parser) leaf() *derive.Term {
	first := p.Token()
	switch {
	case p.At(scan.Integer, scan.Real):
		return p.Atom(Numeral)
	case p.At(scan.Character):
		return p.Atom(Character)
	case p.Accept(kwTrue, kwFalse):
		return Truth.AtomAt(first.Span, string(first.Kind))
	case p.Accept(kwNil):
		return p.Node(first, Nil)
	case !p.At(scan.Name):
		p.Abandon(p.notAnExpression())
	}
	return p.name()
}

func (p *parser) primitive() *derive.Term {
	token := p.Next()
	return Primitive.AtomAt(token.Span, strings.ToLower(token.Text))
}

func (p *parser) conditional(first *scan.Token) *derive.Term {
	p.Next()
	parts := p.operands().Args()
	if len(parts) != 3 {
		p.Abandon(parse.Error(p.Since(first), derive.Say("an `if` has a condition and two branches, but this one has {0}",
			"un `if` tiene una condición y dos ramas, pero este tiene {0}", derive.Count(len(parts), derive.Say("part", "parte"), derive.Say("parts", "partes")))))
	}
	return p.Node(first, If, parts...)
}

func (p *parser) lambda(first *scan.Token) *derive.Term {
	p.Next()
	parameters, body := p.parameters(), p.expression()
	p.close(first, derive.Say("a `lambda` has parameters and one expression", "un `lambda` tiene parámetros y una sola expresión"))
	return p.Node(first, Lambda, parameters, body)
}

func (p *parser) application(first *scan.Token) *derive.Term {
	if p.At(closeParen) {
		failure := parse.Error(first.Span.To(p.Token().Span), derive.Say("`()` is not an expression", "`()` no es una expresión"))
		failure.Hint = derive.Say("the empty list is `nil`.", "la lista vacía es `nil`.")
		p.Abandon(failure)
	}
	operator := p.form()
	if p.At(primitive) && len(operator.Args()) == 0 && p.Peek(1).Kind != closeParen && strings.ContainsAny(p.Token().Text, "+-*/") {
		failure := p.notAnExpression()
		failure.Hint = derive.Say("a primitive goes before its operands: `({0} {1} …)`.", "una primitiva va delante de sus operandos: `({0} {1} …)`.", derive.Verbatim(p.Token().Text), operator)
		p.Abandon(failure)
	}
	return p.Node(first, App, operator, p.operands())
}

// operands reads { expr } ")".
func (p *parser) operands() *derive.Term {
	var operands []*derive.Term
	for !p.Accept(closeParen) {
		operands = append(operands, p.expression())
	}
	return Operands.New(operands...)
}

var comparisons = map[string]derive.Verbatim{"<": "less", ">": "greater", "=": "eqnum"}

func (p *parser) notAnExpression() *derive.Failure {
	token := p.Token()
	failure := p.Unexpected(derive.Say("an expression", "una expresión"))
	if word := comparisons[token.Text]; word != "" {
		failure.Hint = derive.Say("numbers are compared with `{0}`.", "los números se comparan con `{0}`.", word)
	}
	if p.At(primitive) {
		failure.Message = derive.Say("the primitive {0} is not a value", "la primitiva {0} no es un valor", token.Describe())
		failure.Hint = derive.Say("it can only be applied. To pass it, wrap it in a `lambda`.", "solo se puede aplicar. Para pasarla hay que envolverla en un `lambda`.")
	}
	return failure
}

// "(" "let" "(" { "(" name [ ":" type ] expr ")" } ")" expr ")"
func (p *parser) let(first *scan.Token) *derive.Term {
	shape := derive.Say("a `let` is written `(let ((name value) …) body)`", "un `let` se escribe `(let ((nombre valor) …) cuerpo)`")
	if keyword := p.Next(); p.Token().Text == "*" && !p.Token().Spaced {
		failure := parse.Error(keyword.Span.To(p.Token().Span), derive.Say("the language has no `let*`", "el lenguaje no tiene `let*`"))
		failure.Hint = derive.Say("nest a `let` for each name that uses an earlier one.", "hay que anidar un `let` por cada nombre que use uno anterior.")
		p.Abandon(failure)
	}
	opener := p.Expect(openParen)
	var bindings []*derive.Term
	for p.At(openParen) {
		start, name := p.Next(), p.name()
		if p.Accept(colon) {
			typ, value := p.typeExpression(), p.expression()
			p.close(start, shape)
			bindings = append(bindings, p.Node(start, annotatedBinding, name, Annotated.NewAt(value.Span(), value, typ)))
			continue
		}
		value := p.expression()
		p.close(start, shape)
		bindings = append(bindings, p.Node(start, Binding, name, value))
	}
	p.close(opener, shape)
	body := p.expression()
	p.close(first, shape)
	return p.Node(first, Let, Spaced.New(bindings...), body)
}

// params = "(" { name [ ":" type ] } ")"
func (p *parser) parameters() *derive.Term {
	p.Expect(openParen)
	var parameters []*derive.Term
	for !p.Accept(closeParen) {
		first, name := p.Token(), p.name()
		if p.Accept(colon) {
			parameters = append(parameters, p.Node(first, Param, name, p.typeExpression()))
		} else {
			parameters = append(parameters, p.Node(first, bareParam, name, Hole.New()))
		}
		if p.At(comma) {
			p.Report(parse.Error(p.Next().Span, derive.Say("parameters have no commas between them", "los parámetros no se separan con comas")))
		}
	}
	return Spaced.New(parameters...)
}
