package syntax

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// The keywords and symbols.
const (
	kwStart, kwVar, kwDef, kwOut     scan.Kind = "start:", "var", "def", "out"
	kwInteger, kwFloat, kwString     scan.Kind = "integer", "float", "string"
	kwBoolean, kwChar, kwVoid        scan.Kind = "boolean", "char", "void"
	kwIf, kwThen, kwElse, kwWhile    scan.Kind = "if", "then", "else", "while"
	kwFor, kwTo, kwLoop, kwReturn    scan.Kind = "for", "to", "loop", "return"
	kwTrue, kwFalse                  scan.Kind = "true", "false"
	kwAnd, kwOr, kwNot               scan.Kind = "and", "or", "not"
	openParen, closeParen            scan.Kind = "(", ")"
	comma, colon, bar, becomes       scan.Kind = ",", ":", "|", "<<"
	readArrow, writeArrow, lineArrow scan.Kind = "<--", "-->", "-->!"
	plus, minus, star, slash, caret  scan.Kind = "+", "-", "*", "/", "^"
	ampersand, equals, differs       scan.Kind = "&", "=", "<>"
	less, greater, atMost, atLeast   scan.Kind = "<", ">", "<=", ">="
)

// The symbols of other languages. None can occur in a valid program, however it is cut up.
const (
	doubleEquals, both, bang, colonEquals scan.Kind = "==", "&&", "!", ":="
	slashes, slashStar, starSlash         scan.Kind = "//", "/*", "*/"
)

var lexicon = scan.Lexicon{
	Keyword: scan.Keywords(scan.Spellings(nil,
		kwVar, kwDef, kwOut, kwInteger, kwFloat, kwString, kwBoolean, kwChar, kwVoid, kwIf, kwThen, kwElse, kwWhile,
		kwFor, kwTo, kwLoop, kwReturn, kwTrue, kwFalse, kwAnd, kwOr, kwNot)),
	Symbols: scan.Spellings(map[string]scan.Kind{"!=": differs, "←": readArrow, "→": writeArrow, "→!": lineArrow},
		openParen, closeParen, parse.OpenBrace, parse.CloseBrace, parse.Semicolon, comma, colon, bar, becomes, readArrow,
		writeArrow, lineArrow, plus, minus, star, slash, caret, ampersand, equals, differs, less, greater, atMost, atLeast,
		doubleEquals, both, bang, colonEquals, slashes, slashStar, starSlash),
	Comments:   []scan.Comment{{Open: "||"}, {Open: "|*", Close: "|"}},
	NameStarts: "$",
	NameParts:  "$",
}

// tokenize scans a file, with the tokens that no table can describe.
func tokenize(file *source.File) []scan.Token {
	scanned := lexicon.Scan(file)
	tokens := scanned[:0]
	for _, token := range scanned {
		switch last := len(tokens) - 1; {
		case token.Kind == colon && !token.Spaced && last >= 0 && tokens[last].Text == "start":
			tokens[last].Kind, tokens[last].Text, tokens[last].Span = kwStart, string(kwStart), tokens[last].Span.To(token.Span)
			continue
		case token.Text == `''`, token.Text == `'\'`:
			token.Kind = scan.Character
		}
		tokens = append(tokens, token)
	}
	return tokens
}

// Lexemes returns the tokens of a file, for highlighting.
func Lexemes(file *source.File) []derive.Lexeme { return scan.Lexemes(tokenize(file)) }

// Recognizes reports whether a file has a header, an initialiser or a write statement of NewLang.
func Recognizes(file *source.File) bool {
	for p := parse.New(&lexicon, tokenize(file)); !p.At(scan.End); p.Next() {
		before, after := p.Peek(-1).Kind, p.Peek(1).Kind
		isType := valueTypes[p.Token().Kind] != nil
		switch {
		case p.At(kwStart) && after == kwDef,
			(isType || p.At(kwVoid)) && p.Peek(-2).Kind == closeParen && before == colon && after == parse.OpenBrace,
			(isType || p.At(kwVar)) && after == scan.Name && p.Peek(2).Kind == becomes,
			p.At(writeArrow, lineArrow) && before == closeParen && after == parse.Semicolon:
			return true
		}
	}
	return false
}
