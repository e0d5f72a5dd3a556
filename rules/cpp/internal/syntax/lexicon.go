package syntax

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/scan"
)

// The keywords and symbols.
const (
	kwBool, kwDouble, kwInt, kwString scan.Kind = "bool", "double", "int", "string"
	kwVoid, kwTrue, kwFalse           scan.Kind = "void", "true", "false"
	kwIf, kwElse, kwReturn, kwWhile   scan.Kind = "if", "else", "return", "while"
	openParen, closeParen, comma      scan.Kind = "(", ")", ","
	becomes, increment, decrement     scan.Kind = "=", "++", "--"
	plus, minus, star, slash          scan.Kind = "+", "-", "*", "/"
	both, either, equals, differs     scan.Kind = "&&", "||", "==", "!="
	less, greater, atMost, atLeast    scan.Kind = "<", ">", "<=", ">="
)

var lexicon = scan.Lexicon{
	Keyword: scan.Keywords(scan.Spellings(nil, kwBool, kwDouble, kwInt, kwString, kwVoid, kwTrue, kwFalse, kwIf, kwElse, kwReturn, kwWhile)),
	Symbols: scan.Spellings(
		// These are C++'s. Each is one token so that a message can name it.
		scan.Spellings(nil, "+=", "-=", "*=", "/=", "<<", ">>", "::"),
		openParen, closeParen, parse.OpenBrace, parse.CloseBrace, comma, parse.Semicolon, becomes, increment, decrement,
		plus, minus, star, slash, both, either, equals, differs, less, greater, atMost, atLeast),
	Comments: []scan.Comment{{Open: "//"}, {Open: "#"}, {Open: "/*", Close: "*/"}},
	Exponent: scan.Exponent{Letters: "e", Signs: "-"},
}

func (g Grammar) tokenize(file *source.File) []scan.Token { return g.adjusted(lexicon.Scan(file)) }

func (g Grammar) adjusted(tokens []scan.Token) []scan.Token {
	if g.SkipsUsing {
		tokens = withoutUsing(tokens)
	}
	for i := 0; !g.HasStrings && i < len(tokens); i++ {
		// Before a name the word can only be meant as the type, and is refused as that.
		if tokens[i].Kind == kwString && tokens[i+1].Kind != scan.Name {
			tokens[i].Kind = scan.Name
		}
	}
	return tokens
}

// withoutUsing drops each `using …;`. No program has two names in a row, so `using` can still be one.
func withoutUsing(tokens []scan.Token) []scan.Token {
	kept := 0
	for i := 0; i < len(tokens); i++ {
		if tokens[i].Text != "using" || tokens[i+1].Kind != scan.Name || tokens[i+1].First {
			tokens[kept] = tokens[i]
			kept++
			continue
		}
		isFirst := tokens[i].First
		for tokens[i].Kind != parse.Semicolon && !tokens[i+1].First && tokens[i+1].Kind != scan.End {
			i++
		}
		tokens[i+1].First = tokens[i+1].First || isFirst
	}
	return tokens[:kept]
}

// Lexemes returns the tokens of a file, for highlighting.
func (g Grammar) Lexemes(file *source.File) []derive.Lexeme { return scan.Lexemes(g.tokenize(file)) }

// Recognizes reports whether a file has the header of a function as C writes it, and if so
// whether it calls any of some functions that it does not define.
func Recognizes(file *source.File, functions []string) (isProgram, callsUndefined bool) {
	lenient := Grammar{HasStrings: true, SkipsUsing: true}
	p := newParser(lenient.tokenize(file), lenient)
	hasHeader, called, defined := false, map[string]bool{}, map[string]bool{}
	for ; !p.At(scan.End); p.Next() {
		switch before := p.Peek(-1).Kind; {
		case p.atType() && p.Peek(1).Kind == scan.Name && p.Peek(2).Kind == openParen:
			hasHeader = hasHeader || p.Position == 0 || before == parse.Semicolon || before == parse.CloseBrace
			defined[p.Peek(1).Text] = true
		case p.At(scan.Name) && p.Peek(1).Kind == openParen:
			// The first function may have no result type, or one that the language lacks.
			isFirst := p.Position == 0 || p.Position == 1 && before == scan.Name
			hasHeader = hasHeader || isFirst && p.afterParentheses(1).Kind == parse.OpenBrace
			called[p.Token().Text] = true
		}
		isProgram = isProgram || hasHeader && p.At(parse.OpenBrace, parse.CloseBrace, parse.Semicolon)
	}
	return isProgram, slices.ContainsFunc(functions, func(name string) bool { return called[name] && !defined[name] })
}
