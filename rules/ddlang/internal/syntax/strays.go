package syntax

// This file recognises what stands among the code without being any: prose and dots.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// stray passes over text that is not code, and returns its error. At code it returns nil.
func (p *parser) stray() *derive.Failure {
	first := p.Token()
	var message, hint derive.Message
	switch {
	case p.atDots():
		message = leftOut(first.Span).Message
		hint = derive.Say("write the code, or `skip` for now.", "escribe el código, o `skip` por ahora.")
	case p.atHashComment():
		message = derive.Say("`#` does not start a comment", "`#` no empieza un comentario")
		hint = derive.Say("a comment is written `{- … -}`, or after `//`.", "un comentario se escribe `{- … -}`, o después de `//`.")
	case p.misspeltOpener() != "":
		return nil
	case p.At(scan.String) && (first.First || p.isAfter(kwThen, kwElse, kwDo, arrow, guardArrow)):
		failure := parse.Error(p.Next().Span, derive.Say("this is a step told in words, not code", "este es un paso contado con palabras, no código"))
		failure.Hint = derive.Say("write it as statements, or as a call of a procedure of your own.", "hay que escribirlo como sentencias, o como una llamada a un procedimiento propio.")
		return failure
	case p.atProse(), p.notation == Ayed && p.At(scan.Name) && p.atSentence(1) && !p.lineHas(becomes, kwDo, kwThen, kwFi, kwOd, colon, endFun, endProc):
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

func leftOut(dots source.Span) *derive.Failure {
	return parse.Error(dots, derive.Say("these dots stand for code that is left out", "estos puntos reemplazan código que falta"))
}

func (p *parser) atHashComment() bool {
	return p.At(hash) && p.Token().First && p.Peek(1).Spaced && !p.lineHas(becomes, equals)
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
	if !p.At(scan.Name, both, either, bang, kwIn, kwOf, kwTo) || !p.Token().First || p.atModule() || p.AtWord("return", "const") || p.atTypeBeforeName() || p.Peek(1).Kind == becomes {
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

// extra reports and passes over a token that the grammar does not have here.
func (p *parser) extra(kinds ...scan.Kind) {
	if p.At(kinds...) {
		token := p.Next()
		p.reportMended(surplus(token), token.Span, "")
	}
}

// harmless is like [parser.extra] for a token that a teacher of the course would let pass.
func (p *parser) harmless(kinds ...scan.Kind) {
	if p.notation == Ayed && p.At(kinds...) {
		token := p.Next()
		p.warn(token.Span, notWritten(token))
	} else {
		p.extra(kinds...)
	}
}

func surplus(token *scan.Token) *derive.Failure {
	return parse.Error(token.Span, derive.Say("no {0} is written here; remove it", "aquí no se escribe {0}; hay que quitarlo", token.Describe()))
}
