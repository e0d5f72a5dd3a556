// Package scan cuts a text into tokens, by a table that each language supplies.
package scan

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/source"
)

// A Kind is a class of token. For a keyword or a symbol it is the usual spelling.
type Kind string

// The kinds that every language has.
const (
	End       Kind = "<end>"
	Invalid   Kind = "<invalid>"
	Name      Kind = "<name>"
	Integer   Kind = "<integer>"
	Real      Kind = "<real>"
	Character Kind = "<character>"
	String    Kind = "<string>"
)

// A Token is a word of the program, with what a parser may ask about its layout.
type Token struct {
	Kind   Kind
	Text   string // with accents composed, quotes straightened and invisible characters dropped
	Span   source.Span
	Indent int32 // that of the token's line
	First  bool  // on its line
	Spaced bool  // from the token before
}

// A Lexicon describes a language's tokens.
type Lexicon struct {
	Keyword  func(word string) (Kind, bool)
	Symbols  map[string]Kind // by spelling; the longest match wins
	Comments []Comment       // the first match wins
	Primes   bool            // whether a name may end in primes, as T' does
	// A name is letters, digits and underscores, and may also start with any of NameStarts and
	// go on with any of NameParts. It ends before "->".
	NameStarts, NameParts string
	Signed                bool // whether a minus directly before a number belongs to it
	Exponent              Exponent
}

// An Exponent is what may follow a fraction: one of the letters, perhaps one of the signs, and digits.
type Exponent struct{ Letters, Signs string }

// lengthIn returns the length of the exponent that text starts with, or 0.
func (e Exponent) lengthIn(text string) int {
	if text == "" || strings.IndexByte(e.Letters, text[0]) < 0 {
		return 0
	}
	start := 1
	if len(text) > start && strings.IndexByte(e.Signs, text[start]) >= 0 {
		start++
	}
	if count := digits(text[start:]); count > 0 {
		return start + count
	}
	return 0
}

// Spellings returns a table for a lexicon, with each kind under its own spelling added to others.
func Spellings(others map[string]Kind, kinds ...Kind) map[string]Kind {
	if others == nil {
		others = map[string]Kind{}
	}
	for _, kind := range kinds {
		others[string(kind)] = kind
	}
	return others
}

// Keywords returns the test for keywords that are spelt exactly as in a table.
func Keywords(table map[string]Kind) func(word string) (Kind, bool) {
	return func(word string) (Kind, bool) {
		kind, found := table[word]
		return kind, found
	}
}

// Lexemes returns the tokens of a file, for highlighting.
func (l *Lexicon) Lexemes(file *source.File) []derive.Lexeme { return Lexemes(l.Scan(file)) }

// A Comment is a way to write one. With no Close it runs to the end of the line.
type Comment struct {
	Open, Close string
	Nests       bool
}

// Describe names the token for a message: "`od`", or "the end of the file".
func (t Token) Describe() derive.Message {
	if t.Kind == End && !t.Span.IsZero() && t.Span.File().IsNotes() {
		return derive.Say("the end of the block", "el final del bloque")
	}
	if t.Kind == End {
		return derive.Say("the end of the file", "el final del archivo")
	}
	return derive.Say("`{0}`", "`{0}`", quotation.Atom(t.Text))
}

// quotation makes a term of a token, so that a long one is abbreviated.
var quotation = derive.NewAtomForm(derive.Literal)

// Lexemes classifies tokens for highlighting.
func Lexemes(tokens []Token) []derive.Lexeme {
	lexemes := make([]derive.Lexeme, len(tokens))
	for i, token := range tokens {
		lexemes[i].Span = token.Span
		switch first, _ := utf8.DecodeRuneInString(token.Text); {
		case token.Kind == Name:
			lexemes[i].Kind = derive.Name
		case token.Kind == Integer, token.Kind == Real, token.Kind == Character, token.Kind == String:
			lexemes[i].Kind = derive.Literal
		case unicode.IsLetter(first):
			lexemes[i].Kind = derive.Keyword
		}
	}
	return lexemes
}

// Fault says what is wrong with a token of kind [Invalid].
func (l *Lexicon) Fault(t *Token) derive.Message {
	for _, comment := range l.Comments {
		if t.Text == comment.Open {
			return derive.Say("this comment has no closing `{0}`", "a este comentario le falta el cierre `{0}`",
				derive.Verbatim(comment.Close))
		}
	}
	switch t.Text[0] {
	case '"':
		return derive.Say("this string has no closing quote", "a esta cadena le falta la comilla de cierre")
	case '\'':
		return derive.Say("a character is written as one letter between quotes, like `'a'`",
			"un carácter se escribe como una sola letra entre comillas, como `'a'`")
	}
	return derive.Say("{0} is not a symbol of the language", "{0} no es un símbolo del lenguaje", t.Describe())
}
