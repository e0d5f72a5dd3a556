package syntax

// This file recognises what stands among the code without being any: prose, dots, and the
// statements of other languages.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// stray passes over text that is not code, and returns its error. At code it returns nil.
func (p *parser) stray() *derive.Failure {
	first := p.Token()
	var message, hint derive.Message
	switch {
	case p.atDots():
		message = derive.Say("these dots stand for code that is left out", "estos puntos reemplazan código que falta")
		hint = derive.Say("write the code, or `skip` for now.", "escribe el código, o `skip` por ahora.")
	case p.atHashComment():
		message = derive.Say("`#` does not start a comment", "`#` no empieza un comentario")
		hint = derive.Say("a comment is written `{- … -}`, or after `//`.", "un comentario se escribe `{- … -}`, o después de `//`.")
	case p.atProse():
		message = derive.Say("this is prose, not code", "esto es texto, no código")
		hint = derive.Say("put it in a comment, `{- … -}`, or write it as statements.", "ponlo en un comentario, `{- … -}`, o escríbelo como sentencias.")
	default:
		return nil
	}
	if p.atDots() && !first.First {
		for p.Next(); p.ContinuesWith(dot) || p.ContinuesWith(dots); {
			p.Next()
		}
	} else {
		p.skipLine()
	}
	failure := parse.Error(p.Since(first), message)
	failure.Hint = hint
	for p.atProse() || p.atDots() && p.Token().First {
		p.skipLine()
	}
	return failure
}

func (p *parser) atHashComment() bool {
	return p.At(hash) && p.Token().First && p.Peek(1).Spaced && !p.lineHas(becomes, equals)
}

// hashComments passes over lines that start with `#`, as comments do elsewhere, if there are any.
func (p *parser) hashComments() bool {
	if p.notation != Ayed || !p.atHashComment() {
		return false
	}
	p.warn(p.Token().Span, AyedWrites("//", "#"))
	for p.atHashComment() {
		p.skipLine()
	}
	return true
}

func (p *parser) atDots() bool {
	return p.At(dots) || p.Token().Text == "…" || p.Token().Text == "⋮"
}

func (p *parser) skipLine() {
	for p.Next(); !p.Token().First && !p.At(scan.End); {
		p.Next()
	}
}

// line returns the tokens from the current one to the end of its line.
func (p *parser) line() []scan.Token {
	const longest = 200
	end := p.Position + 1
	for end < min(len(p.Tokens)-1, p.Position+longest) && !p.Tokens[end].First {
		end++
	}
	return p.Tokens[p.Position:end]
}

func (p *parser) lineHas(kinds ...scan.Kind) bool {
	return slices.ContainsFunc(p.line(), func(token scan.Token) bool { return slices.Contains(kinds, token.Kind) })
}

// atProse reports whether a line starts with words side by side, as no statement does. A
// misspelt keyword starts that way too, and so does a `return`.
func (p *parser) atProse() bool {
	if !p.At(scan.Name, both, either, bang, kwIn, kwOf, kwTo) || !p.Token().First || p.atModule() || p.AtWord("return") || p.Peek(1).Kind == becomes {
		return false
	}
	words := 0
	for line := p.line(); words < len(line) && (isWord(&line[words]) || line[words].Kind == comma); {
		words++
	}
	isMisspelt := intendedKeyword(p.Token().Text, kwWhile, kwFor, kwIf, kwVar, kwAlloc, kwFree, kwElse, kwFun, kwProc, kwType) != ""
	const sentence = 4
	isCode := isMisspelt && p.lineHas(kwDo, kwThen, colon, becomes)
	return words >= sentence && !isCode || words >= 2 && words == len(p.line()) && !isMisspelt
}

// refuseBraces abandons a statement whose body, which the scanner took for a comment, is in braces.
func (p *parser) refuseBraces(keyword scan.Kind) {
	between := p.Peek(-1).Span.After().To(p.Token().Span.Before())
	text := strings.TrimLeft(between.Text(), " \t")
	if p.At(keyword) || !strings.HasPrefix(text, "{") || strings.HasPrefix(text, "{-") {
		return
	}
	start := between.End() - len(text)
	failure := parse.Error(between.File().Span(start, start+1), derive.Say("braces enclose a comment, not a body", "las llaves encierran un comentario, no un cuerpo"))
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
	case p.ContinuesWith(comma) && p.lineHas(becomes):
		failure = parse.Error(sign.Span, derive.Say("the language has no multiple assignment", "el lenguaje no tiene asignación múltiple"))
		failure.Hint = derive.Say("assign one variable at a time.", "hay que asignar una variable por vez.")
	case !place.Is(Name):
	case first.Text == "return":
		failure = p.noReturn(first)
	case first.Text == "break" || first.Text == "continue" || first.Text == "exit":
		failure = parse.Error(first.Span, derive.Say("the language has no {0}", "el lenguaje no tiene {0}", first.Describe()))
		failure.Hint = derive.Say("to leave a loop early, use a `while` whose condition says when to stop",
			"para salir antes de un ciclo se usa un `while` cuya condición diga cuándo parar")
	case keyword != "":
		failure = parse.Error(first.Span, derive.Say("expected a statement, but found {0}",
			"se esperaba una sentencia, pero aparece {0}", first.Describe()))
		failure.Hint = suggest.DidYouMean(keyword)
	case p.ContinuesWith(colon):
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

// extra reports and passes over a token that the grammar does not have here.
func (p *parser) extra(kinds ...scan.Kind) {
	if p.At(kinds...) {
		token := p.Next()
		p.Report(parse.Error(token.Span, derive.Say("no {0} is written here; remove it", "aquí no se escribe {0}; hay que quitarlo", token.Describe())))
	}
}
