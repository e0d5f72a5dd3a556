package bare

// This file has what the parsers share in reading a context and a bare phrase.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// Entries reads the whole of a context, and returns its first syntax error, or nil.
//
// context = { "∅" | entry }, with "," or ";" between them, and perhaps ";" after the last
func Entries(p *parse.Parser, entry func()) *derive.Failure {
	failure := p.Attempt(func() {
		for more := !p.At(scan.End); more; more = p.Accept(",") || p.Accept(";") && !p.At(scan.End) {
			if p.At(scan.End) {
				p.Abandon(p.Expected(derive.Say("an entry", "una entrada")))
			}
			if !AcceptSign(p, '∅') {
				entry()
			}
		}
		if !p.At(scan.End) {
			p.Abandon(p.Unexpected(derive.Say("`,` or the end of the context", "`,` o el final del contexto")))
		}
	})
	if i := slices.IndexFunc(p.Slips, func(slip parse.Slip) bool { return slip.Failure.Kind != derive.Warning }); i >= 0 {
		return p.Slips[i].Failure
	}
	return failure
}

// AcceptSign reads a sign that trees print, or its spelling in ASCII. It goes by the text, since a
// language that lacks the sign cuts it into tokens in its own way.
func AcceptSign(p *parse.Parser, sign rune) bool {
	start := p.Token().Span
	for _, spelling := range []string{string(sign), strings.TrimSpace(derive.InASCII(sign))} {
		if p.At(scan.End) || !strings.HasPrefix(start.File().Text()[start.Start():], spelling) {
			continue
		}
		for count := 1; count <= len(spelling); count++ {
			if p.Peek(count-1).Span.End() == start.Start()+len(spelling) {
				p.Position += count
				return true
			}
		}
	}
	return false
}

// Colon reads what stands between the name of an entry and its type.
func Colon(p *parse.Parser) {
	if !AcceptSign(p, ':') && !AcceptSign(p, '↦') {
		p.Abandon(p.Expected(derive.Say("`:` and a type", "`:` y un tipo")))
	}
}

// Repeated returns the error of the first name that an earlier one spells too, or nil.
func Repeated(names []*derive.Term) *derive.Failure {
	seen := map[string]bool{}
	for _, name := range names {
		if seen[name.Text()] {
			return parse.Error(name.Span(), derive.Say("`{0}` has two entries", "`{0}` tiene dos entradas", name))
		}
		seen[name.Text()] = true
	}
	return nil
}

// Has reports whether any token is of one of the kinds.
func Has(p *parse.Parser, kinds ...scan.Kind) bool {
	return slices.ContainsFunc(p.Tokens, func(token scan.Token) bool { return slices.Contains(kinds, token.Kind) })
}

// Expression reads all of the text as one, or leaves a gap in its place.
func Expression(p *parse.Parser, read func() *derive.Term) *derive.Term {
	if p.At(scan.End) {
		return Refuse(p, Empty(p))
	}
	return p.Recovering(func() *derive.Term {
		expression := read()
		if !p.At(scan.End) {
			p.Abandon(p.Unexpected(derive.Say("the end of the expression", "el final de la expresión")))
		}
		return expression
	}, func(int) { p.Position = len(p.Tokens) - 1 })
}

// Refuse returns a gap for all of the text.
func Refuse(p *parse.Parser, failure *derive.Failure) *derive.Term {
	p.Position, p.Slips = len(p.Tokens)-1, nil
	return p.Gap(0, failure)
}

// Empty returns the error for a text with no phrase in it.
func Empty(p *parse.Parser) *derive.Failure {
	return parse.Error(p.Tokens[0].Span, derive.Say("there is no phrase to check", "no hay ninguna frase que verificar"))
}

// Declaration returns the error for a part of a program that starts at the current token.
func Declaration(p *parse.Parser) *derive.Failure {
	failure := parse.Error(p.Token().Span, derive.Say("this starts a declaration, but with a context the input is a bare phrase",
		"aquí empieza una declaración, pero con un contexto la entrada es una frase suelta"))
	failure.Hint = derive.Say("a whole program takes no context; to show a part of it, select that with `--phrase`.",
		"un programa completo no lleva contexto; para mostrar una parte, selecciónala con `--phrase`.")
	return failure
}
