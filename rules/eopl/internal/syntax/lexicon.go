package syntax

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// The keywords and symbols. All primitives are of one kind.
const (
	kwIf, kwThen, kwElse, kwProc   scan.Kind = "if", "then", "else", "proc"
	kwLet, kwLetrec, kwIn          scan.Kind = "let", "letrec", "in"
	kwTrue, kwFalse, kwInt, kwBool scan.Kind = "true", "false", "int", "bool"
	openParen, closeParen, comma   scan.Kind = "(", ")", ","
	equals, colon, arrow, hole     scan.Kind = "=", ":", "->", "?"
	semicolon, primitive           scan.Kind = ";", "<primitive>"
)

var lexicon = scan.Lexicon{
	Keyword: scan.Keywords(scan.Spellings(map[string]scan.Kind{"add1": primitive, "sub1": primitive, "zero?": primitive, "and": primitive},
		kwIf, kwThen, kwElse, kwProc, kwLet, kwLetrec, kwIn, kwTrue, kwFalse, kwInt, kwBool)),
	Symbols: scan.Spellings(map[string]scan.Kind{
		"+": primitive, "-": primitive, "*": primitive, "/": primitive, "<": primitive, ">": primitive,
		"<=": primitive, ">=": primitive, "==": primitive, "→": arrow,
	}, openParen, closeParen, comma, equals, colon, arrow, hole, semicolon),
	Comments:  []scan.Comment{{Open: "%"}},
	NameParts: "-?$",
	Signed:    true,
}

// Lexemes returns the tokens of a file, for highlighting.
func Lexemes(file *source.File) []derive.Lexeme { return lexicon.Lexemes(file) }

// Recognizes reports whether a file starts as only an expression of this language does.
func Recognizes(file *source.File) bool {
	p := newParser(file)
	for p.At(openParen) {
		p.Next()
	}
	second, third := p.Peek(1).Kind, p.Peek(2).Kind
	switch p.Token().Kind {
	case kwLet:
		return second == scan.Name && third == equals || second == kwIn
	case kwLetrec:
		return true
	case kwProc, primitive:
		return second == openParen
	case kwIf:
		p.Next()
		return p.At(kwTrue, kwFalse, primitive, kwLet, kwIf, openParen, scan.Integer) && p.has(kwThen) && p.has(kwElse) && !p.has(colon)
	case scan.Integer, kwTrue, kwFalse:
		return second == scan.End
	}
	return false
}
