package derive

import (
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"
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
	if t.Subscript == "" {
		return t.Text
	}
	const leastWord = 3
	if len(t.Subscript) >= leastWord && !strings.ContainsAny(t.Subscript, "0123456789") {
		return t.Text + "_" + t.Subscript
	}
	const plain = "0123456789-aehijklmnoprstuvxρ"
	text := append(make([]byte, 0, usualText), t.Text...)
	for _, r := range t.Subscript {
		i := strings.IndexRune(plain, r)
		if i < 0 {
			return t.Text + t.Subscript
		}
		text = utf8.AppendRune(text, lowered[i])
	}
	return string(text)
}

var lowered = []rune("₀₁₂₃₄₅₆₇₈₉₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵨ")

// usualText is how many bytes of a text are put together on the stack.
const usualText = 128

// JoinTokens returns tokens as one text, in Unicode.
func JoinTokens(tokens []Token) string {
	text := make([]byte, 0, usualText)
	for _, token := range tokens {
		text = append(text, token.String()...)
	}
	return string(text)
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
	open, separator, close, empty, single lazyNotation
	precedence                            int
}

// A lazyNotation is parsed when it is first shown, since most runs show few of the forms.
type lazyNotation struct {
	text   string
	parsed atomic.Pointer[[]piece]
}

func (n *lazyNotation) pieces() []piece {
	if n == nil {
		return nil
	}
	if n.parsed.Load() == nil {
		n.parsed.Store(sharedPieces(n.text))
	}
	return *n.parsed.Load()
}

// parsedNotations serves evidence, each piece of which has a form of its own but one of a few notations.
var parsedNotations = struct {
	sync.Mutex
	byText map[string]*[]piece
}{byText: map[string]*[]piece{}}

func sharedPieces(notation string) *[]piece {
	const mostKept = 4096 // against a rule set that makes up notations without end
	parsedNotations.Lock()
	defer parsedNotations.Unlock()
	pieces, known := parsedNotations.byText[notation]
	if !known {
		if len(parsedNotations.byText) == mostKept {
			clear(parsedNotations.byText)
		}
		pieces = new(parseNotation(notation))
		parsedNotations.byText[notation] = pieces
	}
	return pieces
}

func parseNotation(notation string) []piece {
	if notation == "" {
		return nil
	}
	pieces := make([]piece, 0, (len(notation)+1)/2)
	for rest := notation; rest != ""; {
		next, after, isHole := cutHole(rest)
		if !isHole {
			next, after = cutToken(rest)
		}
		pieces, rest = append(pieces, next), after
	}
	return pieces
}

const (
	decimalDigits = "0123456789"
	lowerLetters  = "abcdefghijklmnopqrstuvwxyz"
	operatorSigns = "-+*/<>=!&|:."
)

// cutRun splits text after the characters of a set that it starts with.
func cutRun(text, set string) (run, rest string) {
	end := 0
	for end < len(text) && strings.IndexByte(set, text[end]) >= 0 {
		end++
	}
	return text[:end], text[end:]
}

// cutHole reads "{" index { "." index } [ ":" precedence ] [ "?" | "!" ] "}".
func cutHole(text string) (hole piece, rest string, isHole bool) {
	var number string
	rest = text
	for separator := "{"; strings.HasPrefix(rest, separator); separator = "." {
		if number, rest = cutRun(rest[1:], decimalDigits); number == "" {
			return hole, text, false
		}
		hole.path = append(hole.path, digits(number))
	}
	if hole.path == nil {
		return hole, text, false
	}
	if after, found := strings.CutPrefix(rest, ":"); found {
		number, rest = cutRun(after, decimalDigits)
		hole.precedence = digits(number)
	}
	if after, found := strings.CutPrefix(rest, "?"); found {
		hole.shortening, rest = wholeOrNothing, after
	} else if after, found := strings.CutPrefix(rest, "!"); found {
		hole.shortening, rest = always, after
	}
	rest, isHole = strings.CutPrefix(rest, "}")
	return hole, rest, isHole
}

// cutToken reads a word, a run of signs or any one character, with its subscript.
func cutToken(text string) (token piece, rest string) {
	_, length := utf8.DecodeRuneInString(text)
	if kindOfText(text) == Keyword {
		for length < len(text) && kindOfText(text[length:]) == Keyword {
			length++
		}
	} else if signs, _ := cutRun(text, operatorSigns); signs != "" {
		length = len(signs)
	}
	token.token, rest = Token{Kind: kindOfText(text), Text: text[:length]}, text[length:]
	lowered, hasSubscript := strings.CutPrefix(rest, "_")
	if !hasSubscript {
		return token, rest
	}
	if hole, after, isHole := cutHole(lowered); isHole {
		token.subscript, rest = hole.path, after
	} else if subscript, after := cutRun(lowered, lowerLetters+decimalDigits); subscript != "" {
		token.token.Subscript, rest = subscript, after
	}
	return token, rest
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
