package syntax

// This file words the errors that come of writing C or C++, and says what to write instead.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

var (
	removeIt   = derive.Say("remove it.", "hay que quitarlo.")
	useWhile   = derive.Say("the only loop is `while`.", "el único ciclo es `while`.")
	useIf      = derive.Say("choose with `if` and `else`.", "se elige con `if` y `else`.")
	useCalls   = derive.Say("input and output are calls, such as `printInt(x)`.", "la entrada y la salida son llamadas, como `printInt(x)`.")
	useDouble  = derive.Say("numbers with a fraction are `double`.", "los números con decimales son `double`.")
	useInt     = derive.Say("whole numbers are `int`.", "los números enteros son `int`.")
	spellItOut = derive.Say("write it out, as in `x = x + 1`.", "hay que escribirlo completo, como en `x = x + 1`.")

	foreignSymbols = map[string]derive.Message{
		"+=": spellItOut, "-=": spellItOut, "*=": spellItOut, "/=": spellItOut, "<<": useCalls, ">>": useCalls, "?": useIf,
		"!":  derive.Say("write `b == false` for `!b`.", "en vez de `!b` se escribe `b == false`."),
		"%":  derive.Say("for ints, `a % b` is `a - a / b * b`.", "con enteros, `a % b` es `a - a / b * b`."),
		"[":  derive.Say("there are no arrays.", "no hay arreglos."),
		"&":  derive.Say("there are no references, and `&&` joins two conditions.", "no hay referencias, y dos condiciones se unen con `&&`."),
		"|":  derive.Say("`||` joins two conditions.", "dos condiciones se unen con `||`."),
		"::": derive.Say("there are no namespaces, so a name stands alone.", "no hay espacios de nombres, así que un nombre va solo."),
		".":  derive.Say("there are no members, and a double has digits on both sides of its point.", "no hay miembros, y un double lleva dígitos a ambos lados del punto."),
	}
	foreignStatements = map[string]derive.Message{"for": useWhile, "do": useWhile, "switch": useIf}
	foreignTypes      = map[string]derive.Message{
		"float": useDouble, "long": useInt, "short": useInt, "unsigned": useInt, "const": removeIt, "static": removeIt,
		"boolean": suggest.DidYouMean(string(kwBool)),
	}
)

func hinted(at source.Span, message, hint derive.Message) *derive.Failure {
	failure := parse.Error(at, message)
	failure.Hint = hint
	return failure
}

func lacks(token *scan.Token) derive.Message {
	return derive.Say("the language has no {0}", "el lenguaje no tiene {0}", token.Describe())
}

// refuseForeignSymbol abandons the phrase if the current token is a symbol that only C++ has.
func (p *parser) refuseForeignSymbol() {
	if p.At(parse.Semicolon, closeParen, comma) {
		return
	}
	if hint, isForeign := foreignSymbols[p.Token().Text]; isForeign {
		p.Abandon(hinted(p.Token().Span, lacks(p.Token()), hint))
	}
}

// expected is [parse.Parser.Expected], unless the token in the way has an explanation of its own.
func (p *parser) expected(what derive.Message) *derive.Failure {
	if failure := p.Attempt(p.refuseForeignSymbol); failure != nil {
		return failure
	}
	if p.Position == 0 || p.Peek(-1).Kind == parse.CloseBrace {
		return p.Unexpected(what)
	}
	return p.Expected(what)
}

func (p *parser) notAnExpression() *derive.Failure {
	switch token := p.Token(); token.Kind {
	case minus:
		return hinted(token.Span, derive.Say("the language has no unary `-`", "el lenguaje no tiene `-` unario"),
			derive.Say("subtract from zero: `0 - x`, or `0.0 - x` for a double.", "se resta de cero: `0 - x`, o `0.0 - x` si es un double."))
	case scan.Character:
		return parse.Error(token.Span, derive.Say("the language has no characters", "el lenguaje no tiene caracteres"))
	}
	return p.expected(derive.Say("an expression", "una expresión"))
}

// refuseForeignStatement abandons a statement whose start shows that it is none of the language's.
func (p *parser) refuseForeignStatement() {
	switch first := p.Token(); {
	case p.At(parse.Semicolon):
		p.Abandon(hinted(first.Span, derive.Say("a `;` alone is not a statement", "un `;` solo no es una instrucción"),
			derive.Say("remove it, or write `{}` to do nothing.", "quítalo, o escribe `{}` para no hacer nada.")))
	case p.At(kwElse):
		p.Abandon(hinted(first.Span, derive.Say("this `else` has no `if`", "este `else` no tiene `if`"),
			derive.Say("a branch of several statements goes in braces.", "una rama de varias instrucciones va entre llaves.")))
	case p.At(closeParen, comma, parse.CloseBrace, scan.End):
		p.Abandon(p.Unexpected(derive.Say("a statement", "una instrucción")))
	case p.atType() && p.atHeader() && p.afterParentheses(2).Kind == parse.OpenBrace:
		p.Abandon(parse.Error(p.Peek(1).Span, derive.Say("a function cannot be defined inside another", "no se puede definir una función dentro de otra")))
	case p.At(scan.Name):
		p.refuseForeignWord()
	}
}

// refuseForeignWord looks at a statement that starts with a name. None of C's other keywords
// is reserved, so it is taken for one only where it cannot start an expression.
func (p *parser) refuseForeignWord() {
	first, next := p.Token(), p.Peek(1)
	if hint, isForeign := foreignStatements[first.Text]; isForeign && !p.LookAhead(p.isExpressionStatement) {
		if p.Next(); first.Text == "do" && p.At(parse.OpenBrace) {
			p.block()
			p.Accept(kwWhile)
		}
		p.Abandon(hinted(first.Span, lacks(first), hint))
	}
	isKeywordLike := next.Kind == openParen && p.afterParentheses(1).Kind == parse.OpenBrace ||
		!next.First && (next.Kind == scan.Name || next.Kind == scan.Integer || next.Kind == scan.Real || next.Kind == kwTrue || next.Kind == kwFalse)
	if !isKeywordLike {
		return
	}
	if keyword := suggest.Nearest(first.Text, []string{string(kwIf), string(kwWhile), string(kwReturn)}); keyword != "" {
		p.Abandon(hinted(first.Span, derive.Say("expected a statement, but found {0}", "se esperaba una instrucción, pero aparece {0}", first.Describe()),
			suggest.DidYouMean(keyword)))
	}
}

func (p *parser) isExpressionStatement() bool {
	p.expression()
	return p.At(parse.Semicolon)
}

// refuseMixedDeclaration abandons a declaration that goes on with the sign of the other kind.
func (p *parser) refuseMixedDeclaration(sign scan.Kind) {
	if p.At(sign) {
		p.Abandon(hinted(p.Token().Span, derive.Say("a declaration has several names or an initial value, not both", "una declaración tiene varios nombres o un valor inicial, no las dos cosas"),
			derive.Say("give each variable with a value a declaration of its own.", "cada variable con valor lleva su propia declaración.")))
	}
}

func (p *parser) noSuchType(word *scan.Token) *derive.Failure {
	hint, isForeign := foreignTypes[word.Text]
	if isForeign {
		return hinted(word.Span, lacks(word), hint)
	}
	known := []string{string(kwBool), string(kwInt), string(kwDouble), string(kwVoid)}
	if p.HasStrings {
		known = append(known, string(kwString))
	}
	if hint = suggest.DidYouMean(suggest.Nearest(word.Text, known)); hint.IsZero() {
		hint = derive.Say("the types are {0}.", "los tipos son {0}.", derive.Names(known))
	}
	return hinted(word.Span, derive.Say("there is no type {0}", "no existe el tipo {0}", word.Describe()), hint)
}

func (p *parser) noStrings(token *scan.Token) *derive.Failure {
	return p.once(string(kwString), hinted(token.Span, derive.Say("cmm has no strings", "cmm no tiene cadenas"),
		derive.Say("cpp has them: try `--lang cpp`.", "cpp sí las tiene: prueba con `--lang cpp`.")))
}
