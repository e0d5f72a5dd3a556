package syntax

import (
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// The keywords and symbols. All primitives are of one kind. The words of types are not reserved.
const (
	kwDefun, kwIf, kwLet, kwLambda scan.Kind = "defun", "if", "let", "lambda"
	kwTrue, kwFalse, kwNil         scan.Kind = "true", "false", "nil"
	openParen, closeParen, comma   scan.Kind = "(", ")", ","
	equals, colon, arrow, hash     scan.Kind = "=", ":", ">", "#"
	primitive                      scan.Kind = "<primitive>"
)

var keywords = scan.Spellings(map[string]scan.Kind{
	"less": primitive, "greater": primitive, "eqnum": primitive, "eqchar": primitive, "and": primitive, "or": primitive, "not": primitive,
	"cons": primitive, "car": primitive, "cdr": primitive, "null": primitive, "atom": primitive,
	"par": primitive, "prim": primitive, "seg": primitive, "seq": primitive,
}, kwDefun, kwIf, kwLet, kwLambda, kwTrue, kwFalse, kwNil)

var lexicon = scan.Lexicon{
	Keyword: func(word string) (scan.Kind, bool) {
		kind, found := keywords[strings.ToLower(word)]
		return kind, found
	},
	Symbols: scan.Spellings(map[string]scan.Kind{"+": primitive, "-": primitive, "*": primitive, "/": primitive, "->": arrow, "→": arrow},
		openParen, closeParen, comma, equals, colon, arrow, hash),
	Comments:   []scan.Comment{{Open: ";"}},
	NameStarts: "$@",
	NameParts:  "-?",
	Signed:     true,
}

// Lexemes returns the tokens of a file, for highlighting.
func Lexemes(file *source.File) []derive.Lexeme { return lexicon.Lexemes(file) }

// Recognizes reports whether a file starts with an alias, or has a `defun`.
func Recognizes(file *source.File) bool {
	p := newParser(file)
	if p.atWord("type") && strings.HasPrefix(p.Peek(1).Text, "@") {
		return true
	}
	for !p.atDefun() && !p.At(scan.End) {
		p.Next()
	}
	return p.atDefun()
}
