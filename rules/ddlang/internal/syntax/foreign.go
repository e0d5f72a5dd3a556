package syntax

// This file names the forms of other languages that ΔΔLang lacks, and says what it has instead.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// lacking returns the error for a form that the language does not have.
func lacking(at source.Span, form, instead derive.Message) *derive.Failure {
	failure := parse.Error(at, derive.Say("the language has no {0}", "el lenguaje no tiene {0}", form))
	failure.Hint = instead
	return failure
}

var (
	useIf            = derive.Say("write `if … then … else if … then … fi`.", "se escribe `if … then … else if … then … fi`.")
	useWhile         = derive.Say("write `while … do … od`.", "se escribe `while … do … od`.")
	assignInBranches = derive.Say("assign in each branch: `if … then r := … else r := … fi`.", "hay que asignar en cada rama: `if … then r := … else r := … fi`.")
	bracesAreNoBody  = derive.Say("braces enclose a comment, not a body", "las llaves encierran un comentario, no un cuerpo")
	wordsForReturn   = []string{"return", "devolver", "devuelve", "retornar", "retorna"}
	// foreignBlocks are the statements of other languages that have others inside.
	foreignBlocks = map[string]derive.Message{
		"switch": useIf, "case": useIf, "match": useIf, "repeat": useWhile, "loop": useWhile,
		"foreach": derive.Say("write `for x in … do … od`.", "se escribe `for x in … do … od`."),
		"try":     derive.Say("test for the case with an `if`, or rule it out in the precondition.", "el caso se detecta con un `if`, o se excluye en la precondición."),
	}
	wordsOfForeignBlocks = []string{"case", "default", "otherwise", "until", "catch", "except", "finally", "esac", "endswitch", "endcase"}
)

// foreignBlock passes over such a statement, with all that is indented under it, and returns its error. At any other it returns nil.
func (p *parser) foreignBlock() *derive.Failure {
	opener, next := p.Token(), p.Peek(1)
	if p.atDoWhile() {
		for p.Next(); p.Token().Indent > opener.Indent; {
			p.skipLine()
		}
		p.skipLine()
		return lacking(opener.Span, parse.Quoted("do … while"), useWhile)
	}
	instead, isForeign := foreignBlocks[opener.Text]
	if !isForeign || !p.At(scan.Name) || p.variableType(opener.Text) != nil || p.declaredBy(opener.Text) != "" ||
		slices.Contains([]scan.Kind{becomes, equals, openBracket, dot, arrow}, next.Kind) {
		return nil
	}
	start, isCall := p.Position, p.atCall()
	p.skipLine()
	if isCall && p.Token().Indent <= opener.Indent && !p.AtWord(wordsOfForeignBlocks...) && opener.Text != "switch" {
		p.Position = start // it may be a procedure that is given
		return nil
	}
	for !p.atNextDeclaration() && !p.At(endFun, endProc) && (p.Token().Indent > opener.Indent || p.AtWord(wordsOfForeignBlocks...)) {
		p.skipLine()
	}
	if p.Token().Indent == opener.Indent && (p.At(kwEnd) || opener.Text == "foreach" && p.At(kwOd)) {
		p.skipLine()
	}
	return lacking(opener.Span, opener.Describe(), instead)
}

// atDoWhile reports whether a `do` has no condition, and a `while` with no `do` comes under it.
func (p *parser) atDoWhile() bool {
	opener, distance := p.Token(), 1
	if !p.At(kwDo) || !p.Peek(1).First {
		return false
	}
	for distance < parse.Horizon && p.Peek(distance).Indent > opener.Indent && p.Peek(distance).Kind != scan.End {
		distance++
	}
	return distance > 1 && p.Peek(distance).Kind == kwWhile && p.lookAhead(func() bool { p.Position += distance; return !p.lineHas(kwDo) })
}

// refuseForeignOperand abandons an expression at what another language would take for an operand.
func (p *parser) refuseForeignOperand() {
	token := p.Token()
	switch braces := p.bracesBefore(); {
	case !braces.IsZero() && (!startsOperand(token) || token.First && p.At(scan.Name) && p.Peek(1).Kind != plus):
		failure := parse.Error(braces, derive.Say("braces enclose a comment, not a set", "las llaves encierran un comentario, no un conjunto"))
		failure.Hint = derive.Say("a set starts as `empty_set()`, and `add` puts each element in.", "un conjunto empieza como `empty_set()`, y `add` le agrega cada elemento.")
		p.Abandon(failure)
	case p.atDots():
		p.Abandon(leftOut(token.Span))
	case token.Text == "|":
		p.Abandon(lacking(token.Span, parse.Quoted("|…|"), derive.Say("an absolute value is `abs(…)`, and the size of a list is `length(…)`.", "el valor absoluto es `abs(…)`, y el largo de una lista es `length(…)`.")))
	case token.Text == "⌊", token.Text == "⌈":
		p.Abandon(lacking(token.Span, derive.Say("signs for rounding", "signos de redondeo"), derive.Say("`div` on whole numbers rounds down.", "`div` entre enteros redondea hacia abajo.")))
	case token.Text == "∅":
		p.Abandon(lacking(token.Span, token.Describe(), derive.Say("the empty set is `empty_set()`.", "el conjunto vacío es `empty_set()`.")))
	case p.At(box, openBracket) && !token.First:
		p.Abandon(lacking(token.Span, derive.Say("literals for arrays or lists", "literales de arreglos ni de listas"),
			derive.Say("an array is filled one element at a time, and a list starts as `empty()`.", "un arreglo se llena de a un elemento, y una lista empieza como `empty()`.")))
	case p.At(kwIf) && !token.First:
		failure := lacking(token.Span, derive.Say("`if` inside an expression", "`if` dentro de una expresión"), assignInBranches)
		p.skipLine()
		p.Abandon(failure)
	}
}

// closeExpressions reads the bracket after one or more expressions, and names the form if another language's goes on instead.
func (p *parser) closeExpressions(opener *scan.Token, closer scan.Kind) {
	switch token := p.Token(); {
	case p.At(dots) && closer == closeBracket:
		p.Abandon(lacking(token.Span, derive.Say("slices of arrays", "porciones de arreglos"),
			derive.Say("pass the whole array, with the first and the last index of the part.", "se pasa el arreglo entero, con el primer y el último índice de la parte.")))
	case p.At(comma, colon) && closer == closeParen && p.LaterOnLine(closeParen):
		p.Abandon(lacking(opener.Span, derive.Say("literals for tuples", "literales de tuplas"),
			derive.Say("assign the fields one at a time, as in `t.field := …`.", "hay que asignar los campos de a uno, como en `t.campo := …`.")))
	}
	p.CloseBracket(opener, closer)
}

// refuseDottedCall abandons an expression at the parenthesis of `l.head()`.
func (p *parser) refuseDottedCall(selection *derive.Term) {
	if p.notation == Ayed && p.At(openParen) && !p.Token().Spaced {
		rest := map[bool]derive.Verbatim{true: "", false: ", …"}[p.Peek(1).Kind == closeParen]
		p.Abandon(lacking(selection.Arg(1).Span(), derive.Say("calls with a dot", "llamadas con punto"),
			derive.Say("write `{0}({1}{2})`.", "se escribe `{0}({1}{2})`.", selection.Arg(1), selection.Arg(0), rest)))
	}
}

// bracesBefore returns the brace that opens a comment right after the last token, unless it is `{-`.
func (p *parser) bracesBefore() source.Span {
	if p.Position == 0 || !p.Token().Spaced {
		return source.Span{}
	}
	between := p.Peek(-1).Span.After().To(p.Token().Span.Before())
	text := strings.TrimLeft(between.Text(), " \t")
	if !strings.HasPrefix(text, "{") || strings.HasPrefix(text, "{-") {
		return source.Span{}
	}
	start := between.End() - len(text)
	return between.File().Span(start, start+1)
}

// refuseBraces abandons a statement whose body, which the scanner took for a comment, is in braces.
func (p *parser) refuseBraces(keyword scan.Kind) {
	braces := p.bracesBefore()
	if p.At(keyword) || braces.IsZero() {
		return
	}
	failure := parse.Error(braces, bracesAreNoBody)
	failure.Hint = derive.Say("the course writes `{0}`.", "en la materia se escribe `{0}`.",
		map[scan.Kind]derive.Verbatim{kwDo: "do … od", kwThen: "then … else … fi"}[keyword])
	for keyword == kwThen && p.Accept(kwElse) && p.Accept(kwIf) {
		p.expression()
	}
	p.Abandon(failure)
}

// notAnAssignment guesses what a statement that starts like an assignment was meant to be.
func (p *parser) notAnAssignment(first *scan.Token, place *derive.Term) *derive.Failure {
	failure := p.Expected(parse.Quoted(becomes))
	keyword := intendedKeyword(first.Text, kwWhile, kwFor, kwIf, kwVar, kwSkip, kwAlloc, kwFree, kwElse)
	switch sign := p.Token(); {
	case p.At(plus, minus, star, slash) && (p.Peek(1).Kind == equals || p.Peek(1).Kind == sign.Kind && !p.Peek(1).Spaced):
		failure = parse.Error(sign.Span.To(p.Peek(1).Span), derive.Say("the language has no `{0}`", "el lenguaje no tiene `{0}`", derive.Verbatim(sign.Text+p.Peek(1).Text)))
		failure.Hint = derive.Say("write it out: `{0} := {0} {1} …`", "hay que escribirlo completo: `{0} := {0} {1} …`", place, derive.Verbatim(sign.Text))
		if p.Peek(1).Kind == sign.Kind && p.At(plus, minus) {
			failure.Hint = derive.Say("write it out: `{0} := {0} {1} 1`", "hay que escribirlo completo: `{0} := {0} {1} 1`", place, derive.Verbatim(sign.Text))
		}
	case p.ContinuesWith(comma) && p.lineHas(becomes):
		failure = parse.Error(sign.Span, derive.Say("the language has no multiple assignment", "el lenguaje no tiene asignación múltiple"))
		failure.Hint = derive.Say("assign one variable at a time.", "hay que asignar una variable por vez.")
	case !place.Is(Name):
	case first.Text == "const" && p.At(scan.Name):
		failure = lacking(first.Span, derive.Say("constants", "constantes"), derive.Say("declare a variable with `var`, and assign it once.", "se declara una variable con `var`, y se la asigna una sola vez."))
	case slices.Contains(wordsForReturn, first.Text):
		failure = p.noReturn(first)
	case first.Text == "break" || first.Text == "continue" || first.Text == "exit":
		failure = parse.Error(first.Span, derive.Say("the language has no {0}", "el lenguaje no tiene {0}", first.Describe()))
		failure.Hint = derive.Say("to leave a loop early, use a `while` whose condition says when to stop",
			"para salir antes de un ciclo se usa un `while` cuya condición diga cuándo parar")
	case keyword != "":
		failure = parse.Error(first.Span, derive.Say("expected a statement, but found {0}",
			"se esperaba una sentencia, pero aparece {0}", first.Describe()))
		failure.Hint, p.guessed = suggest.DidYouMean(keyword), failure
	case p.ContinuesWith(colon):
		p.guessed = failure
		failure.Hint = derive.Say("an assignment is `{0} := …`, and a declaration is `var {0}: …`.", "una asignación es `{0} := …`, y una declaración es `var {0}: …`.", place)
	}
	return failure
}

func (p *parser) noReturn(word *scan.Token) *derive.Failure {
	failure := parse.Error(word.Span, derive.Say("the language has no `return`", "el lenguaje no tiene `return`"))
	failure.Hint = derive.Say("a function returns what it assigns to the name after `ret`", "una función devuelve lo que asigna al nombre que sigue a `ret`")
	if i := slices.IndexFunc(p.formals, func(formal *derive.Term) bool { return formal.Is(Result) }); i >= 0 {
		failure.Hint = derive.Say("{0}: write `{1} := …`.", "{0}: se escribe `{1} := …`.", failure.Hint, p.formals[i].Arg(0))
	}
	return failure
}
