package syntax

import (
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/scan"
)

// The keywords and symbols.
const (
	kwAlloc, kwArray, kwDo, kwDownto  scan.Kind = "alloc", "array", "do", "downto"
	kwElif, kwElse, kwEnd, kwEnum     scan.Kind = "elif", "else", "end", "enum"
	kwFi, kwFor, kwFree, kwFun        scan.Kind = "fi", "for", "free", "fun"
	kwIf, kwIn, kwInf, kwOd           scan.Kind = "if", "in", "inf", "od"
	kwOf, kwOut, kwPointer, kwProc    scan.Kind = "of", "out", "pointer", "proc"
	kwRet, kwSkip, kwSyn, kwThen      scan.Kind = "ret", "skip", "syn", "then"
	kwTo, kwTuple, kwType, kwVar      scan.Kind = "to", "tuple", "type", "var"
	kwWhile, kwTrue, kwFalse, kwNull  scan.Kind = "while", "true", "false", "null"
	endFun, endProc, endTuple         scan.Kind = "end fun", "end proc", "end tuple"
	endEnumerate, endModule           scan.Kind = "end enumerate", "end spec"
	openParen, closeParen             scan.Kind = "(", ")"
	openBracket, closeBracket         scan.Kind = "[", "]"
	comma, semicolon, colon, becomes  scan.Kind = ",", ";", ":", ":="
	dot, dots, arrow, guardArrow, box scan.Kind = ".", "..", "->", "-->", "[]"
	plus, minus, star, slash, percent scan.Kind = "+", "-", "*", "/", "%"
	caret, hash, bang, both, either   scan.Kind = "^", "#", "!", "&&", "||"
	equals, doubleEquals, differs     scan.Kind = "=", "==", "!="
	less, greater, atMost, atLeast    scan.Kind = "<", ">", "<=", ">="
)

var keywords = scan.Spellings(map[string]scan.Kind{
	"div": slash, "mod": percent, "and": both, "or": either, "not": bang,
	"endfun": endFun, "endproc": endProc, "endtuple": endTuple, "endenumerate": endEnumerate,
},
	kwAlloc, kwArray, kwDo, kwDownto, kwElif, kwElse, kwEnd, kwEnum, kwFi, kwFor, kwFree, kwFun, kwIf, kwIn, kwInf,
	kwOd, kwOf, kwOut, kwPointer, kwProc, kwRet, kwSkip, kwSyn, kwThen, kwTo, kwTuple, kwType, kwVar, kwWhile)

var lexicon = scan.Lexicon{
	Keyword: keyword,
	Symbols: scan.Spellings(map[string]scan.Kind{
		"≔": becomes, "→": arrow, "□": box, "∈": kwIn, "∞": kwInf,
		"÷": slash,
		"¬": bang, "∧": both, "∨": either, "≠": differs, "≤": atMost, "≥": atLeast,
		"`div`": slash, "'div'": slash, `"div"`: slash, "‘div‘": slash, "‘div’": slash,
		"`mod`": percent, "'mod'": percent, `"mod"`: percent, "‘mod‘": percent, "‘mod’": percent,
	},
		openParen, closeParen, openBracket, closeBracket, comma, semicolon, colon, becomes, dot, dots, arrow, guardArrow,
		box, plus, minus, star, slash, percent, caret, hash, bang, both, either, equals, doubleEquals, differs, less,
		greater, atMost, atLeast),
	Comments: []scan.Comment{
		{Open: "{-", Close: "-}", Nests: true},
		{Open: "{", Close: "}", Nests: true},
		{Open: "/*", Close: "*/"},
		{Open: "//"},
	},
	Primes:   true,
	Exponent: scan.Exponent{Letters: "eE", Signs: "-+"},
}

func keyword(word string) (scan.Kind, bool) {
	for _, constant := range []scan.Kind{kwTrue, kwFalse, kwNull} {
		if strings.EqualFold(word, string(constant)) {
			return constant, true
		}
	}
	kind, found := keywords[word]
	return kind, found
}

// terminators gives the kind of "end" followed by a word.
var terminators = map[string]scan.Kind{
	"fun": endFun, "proc": endProc, "tuple": endTuple, "tupla": endTuple, "record": endTuple, "enumerate": endEnumerate,
	"spec": endModule, "implement": endModule, "if": kwFi, "for": kwOd, "while": kwOd,
}

// Tokenize scans a file.
func Tokenize(file *source.File) []scan.Token { return TokenizeBlock(file.WithFormulas()) }

// TokenizeBlock scans a program inside notes.
func TokenizeBlock(block source.Block) []scan.Token { return joinTerminators(scanAroundProse(block)) }

// joinTerminators makes one token of each two-word terminator.
func joinTerminators(scanned []scan.Token) []scan.Token {
	tokens := scanned[:0]
	for _, token := range scanned {
		kind, terminates := terminators[strings.ToLower(token.Text)]
		if last := len(tokens) - 1; terminates && !token.First && tokens[last].Kind == kwEnd {
			tokens[last].Kind, tokens[last].Text = kind, "end "+token.Text
			tokens[last].Span = tokens[last].Span.To(token.Span)
			continue
		}
		tokens = append(tokens, token)
	}
	return tokens
}

// Lexemes returns the tokens of a file, for highlighting.
func Lexemes(file *source.File) []derive.Lexeme {
	if !file.IsNotes() {
		return scan.Lexemes(Tokenize(file))
	}
	var lexemes []derive.Lexeme
	for _, block := range Excerpts(file, func(string) bool { return false }) {
		lexemes = append(lexemes, scan.Lexemes(TokenizeBlock(block.Block))...)
	}
	return lexemes
}
