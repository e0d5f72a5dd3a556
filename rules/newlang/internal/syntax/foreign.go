package syntax

// This file recognises what a student brings from other languages. Each is a syntax error,
// but is read as what it means, so that the rest can be checked.

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/derive/suggest"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

var (
	foreignInfixes = map[scan.Kind]scan.Kind{doubleEquals: equals, both: kwAnd}
	foreignTypes   = map[string]scan.Kind{"int": kwInteger, "long": kwInteger, "real": kwFloat, "double": kwFloat, "bool": kwBoolean, "str": kwString}
)

// respelt reports a token that NewLang spells otherwise.
func (p *parser) respelt(token *scan.Token, own scan.Kind) {
	p.Report(parse.Error(token.Span, derive.Say("NewLang writes {0} here, not {1}", "en NewLang aquí se escribe {0}, no {1}", parse.Quoted(own), token.Describe())))
}

func (p *parser) acceptAssignment() bool {
	if p.At(equals, colonEquals) {
		p.respelt(p.Token(), becomes)
	}
	return p.Accept(becomes, equals, colonEquals)
}

// intendedType returns the type that the current name stands for or misspells, or "".
func (p *parser) intendedType() scan.Kind {
	if !p.At(scan.Name) {
		return ""
	}
	if own := foreignTypes[p.Token().Text]; own != "" {
		return own
	}
	return nearest(p.Token(), kwInteger, kwFloat, kwString, kwBoolean, kwChar)
}

func intendedKeyword(word *scan.Token) scan.Kind {
	return nearest(word, kwIf, kwElse, kwWhile, kwFor, kwReturn, kwVar)
}

func nearest(word *scan.Token, kinds ...scan.Kind) scan.Kind {
	spellings := make([]string, len(kinds))
	for i, kind := range kinds {
		spellings[i] = string(kind)
	}
	return scan.Kind(suggest.Nearest(word.Text, spellings))
}

func misspeltKeyword(word *scan.Token, keyword scan.Kind) *derive.Failure {
	failure := parse.Error(word.Span, derive.Say("expected a statement, but found {0}", "se esperaba una sentencia, pero aparece {0}", word.Describe()))
	return withHint(failure, suggest.DidYouMean(string(keyword)))
}

// notAnAssignment guesses what a statement that starts with a name was meant to be.
func (p *parser) notAnAssignment(first *scan.Token) *derive.Failure {
	failure := p.Expected(derive.Say("`<<` or `<--`", "`<<` o `<--`"))
	switch next, keyword := p.Peek(1).Kind, intendedKeyword(first); {
	case p.At(plus, minus, star, slash) && (next == equals || next == p.Token().Kind):
		failure.Hint = derive.Say("write it out: `{0} << {0} {1} …`", "hay que escribirlo completo: `{0} << {0} {1} …`",
			derive.Verbatim(first.Text), derive.Verbatim(p.Token().Text))
	case p.At(writeArrow, lineArrow):
		failure.Hint = derive.Say("what is written goes in parentheses", "lo que se escribe va entre paréntesis")
	case first.Text == "break" || first.Text == "continue":
		failure = parse.Error(first.Span, derive.Say("the language has no {0}", "el lenguaje no tiene {0}", first.Describe()))
	case keyword != "":
		failure = misspeltKeyword(first, keyword)
	}
	return failure
}

// atForeignHeader tests for a function that starts with its result type, or some other word than `def`.
func (p *parser) atForeignHeader() bool {
	return (p.atType() || p.At(kwVoid, scan.Name)) && p.Peek(1).Kind == scan.Name && p.Peek(2).Kind == openParen
}

// dropForeignComments takes out the comments of C, and reports the first.
func (p *parser) dropForeignComments() {
	kept := p.Tokens[:0]
	for !p.At(scan.End) {
		token := p.Next()
		switch token.Kind {
		case slashes:
			for !p.At(scan.End) && !p.Token().First {
				p.Next()
			}
		case slashStar:
			for !p.At(scan.End) && !p.Accept(starSlash) {
				p.Next()
			}
		default:
			kept = append(kept, *token)
			continue
		}
		if len(p.Slips) == 0 {
			p.Report(withHint(parse.Error(token.Span, derive.Say("{0} does not start a comment in NewLang", "en NewLang {0} no abre un comentario", token.Describe())),
				derive.Say("a comment runs from `||` to the end of the line, or from `|*` to the next `|`",
					"un comentario va desde `||` hasta el final de la línea, o desde `|*` hasta el siguiente `|`")))
		}
	}
	kept = append(kept, *p.Token())
	p.Tokens, p.Position = kept, 0
}

// refuseForeignCharacters reports, once each, the names with accents, which the scanner takes
// and NewLang does not.
func (p *parser) refuseForeignCharacters() {
	seen := map[string]bool{}
	for _, token := range p.Tokens {
		text := token.Text
		if at := strings.IndexFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }); at >= 0 && token.Kind == scan.Name && !seen[text] {
			seen[text] = true
			character, _ := utf8.DecodeRuneInString(text[at:])
			p.Report(parse.Error(token.Span, derive.Say("`{0}` is not an ASCII character, so it may only be in a string, a char or a comment",
				"`{0}` no es un carácter ASCII, así que solo puede estar en una cadena, un char o un comentario", derive.Verbatim(character))))
		}
	}
}

// restOfCode matches a comment that ends as a line of code does.
var restOfCode = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[ \t]*\|\|.*(;|\{|\bthen|\bloop)[ \t]*(\n|$)`) })

// explainBars adds a hint to the error of a line that stops short because `||` was meant as `or`.
func explainBars(failure *derive.Failure) {
	stopsAtBars := func(at source.Span) bool {
		return !at.IsZero() && at.Len() == 0 && restOfCode().MatchString(at.File().Text()[at.End():])
	}
	if slices.ContainsFunc([]source.Span{failure.Found.Span, failure.Needed.Span}, stopsAtBars) {
		failure.Hint = derive.Say("`||` starts a comment; the operator is `or`", "`||` abre un comentario; el operador es `or`")
	}
}
