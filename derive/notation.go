package derive

import (
	"regexp"
	"strconv"
	"strings"
)

// A TokenKind tells a view how to set a token.
type TokenKind uint8

// The kinds of token.
const (
	Symbol       TokenKind = iota // punctuation or mathematics, in its Unicode spelling
	Keyword                       // a word of the language
	Name                          // a name from the program
	Literal                       // a number, character or string from the program
	Metavariable                  // a variable of a rule, or the name of a context or a tree
	Space                         // where a line may break
	Prose                         // natural language
)

// A Token is the smallest unit of a term or a message as shown.
type Token struct {
	Kind      TokenKind
	Text      string
	Subscript string
}

var ellipsis = Token{Kind: Symbol, Text: "…"}

// String returns the token in Unicode. A subscript that Unicode lacks stays on the line. One
// that is a word follows an underscore, since Unicode could lower some words and not others.
func (t Token) String() string {
	const leastWord = 3
	if len(t.Subscript) >= leastWord && !strings.ContainsAny(t.Subscript, "0123456789") {
		return t.Text + "_" + t.Subscript
	}
	const plain, lowered = "0123456789-aehijklmnoprstuvxρ", "₀₁₂₃₄₅₆₇₈₉₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵨ"
	text := t.Text
	for _, r := range t.Subscript {
		i := strings.IndexRune(plain, r)
		if i < 0 {
			return t.Text + t.Subscript
		}
		text += string([]rune(lowered)[i])
	}
	return text
}

// JoinTokens returns tokens as one text, in Unicode.
func JoinTokens(tokens []Token) string {
	var text strings.Builder
	for _, token := range tokens {
		text.WriteString(token.String())
	}
	return text.String()
}

// A piece of a notation is a token or, if it has a path, a hole.
type piece struct {
	token      Token
	path       []int
	precedence int
	shortening shortening
	subscript  []int // the argument that is the token's subscript, if one is
}

type shortening uint8

const (
	byParts shortening = iota
	wholeOrNothing
	always
)

type listPieces struct {
	open, separator, close, empty, single []piece
}

// The groups are a hole's path, precedence and shortening; then a token, and its subscript or that one's hole.
var piecePattern = regexp.MustCompile(
	`\{(\d+(?:\.\d+)*)(?::(\d+))?([?!])?\}|([A-Za-z]+|[-+*/<>=!&|:.]+|.)(?:_([a-z0-9]+)|_\{(\d)\})?`)

func parseNotation(notation string) []piece {
	var pieces []piece
	for _, match := range piecePattern.FindAllStringSubmatch(notation, -1) {
		if match[1] == "" {
			token := piece{token: Token{kindOfText(match[4]), match[4], match[5]}}
			if match[6] != "" {
				token.subscript = []int{digits(match[6])}
			}
			pieces = append(pieces, token)
			continue
		}
		hole := piece{precedence: digits(match[2])}
		for index := range strings.SplitSeq(match[1], ".") {
			hole.path = append(hole.path, digits(index))
		}
		switch match[3] {
		case "?":
			hole.shortening = wholeOrNothing
		case "!":
			hole.shortening = always
		}
		pieces = append(pieces, hole)
	}
	return pieces
}

func kindOfText(text string) TokenKind {
	switch first := text[0]; {
	case first == ' ':
		return Space
	case 'a' <= first && first <= 'z', 'A' <= first && first <= 'Z':
		return Keyword
	}
	return Symbol
}

// digits returns the value of a run of digits, which is 0 for none.
func digits(text string) int {
	value, _ := strconv.Atoi(text)
	return value
}
