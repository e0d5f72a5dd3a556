package grammar

// This file divides a text into tokens.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/limit"
)

// A Mode says what kind of text is read.
type Mode uint8

// The modes.
const (
	InProgram Mode = iota // "?" is a hole
	InAnswer              // a context may go by a name too, and [Grammar.UnknownWord] is what a failure left unknown
	InGoal                // as in a rule, but with holes, and with names as they are
	InRule                // every name is a metavariable
)

const hole = "?"

func (m Mode) hasMetavariables() bool { return m >= InGoal }

type token struct {
	class      class
	start, end int32
}

// UnknownWord returns how an answer writes what a failure left unknown.
func (g *Grammar) UnknownWord() string {
	if g.spellings["error"] != nil {
		return "unknown"
	}
	return "error"
}

// tokens ends with one of the class endOfText.
func (g *Grammar) tokens(text source.Span, mode Mode) []token {
	whole := text.File().Text()[:text.End()]
	tokens, at, end := make([]token, 0, text.Len()/3+1), text.Start(), text.Start()
	for {
		at += g.gapLength(whole[at:], mode)
		rest := whole[at:]
		if after, isCut := strings.CutPrefix(rest, g.terminator); rest == "" || isCut && mode == InProgram && g.gapLength(after, mode) == len(after) {
			return append(tokens, token{endOfText, int32(end), int32(end)})
		}
		class, length := g.next(rest, mode)
		if tokens, end = append(tokens, token{class, int32(at), int32(at + length)}), at+length; len(tokens) > limit.Tokens {
			limit.TooManyTokens(text.File().Span(at, end))
		}
		at = end
	}
}

// gapLength returns that of the space and the comments that a text starts with.
func (g *Grammar) gapLength(text string, mode Mode) int {
	rest := text
	for rest != "" {
		r, size := utf8.DecodeRuneInString(rest)
		if mode.hasMetavariables() && (strings.HasPrefix(rest, "  # ") || strings.HasPrefix(rest, "\n#")) {
			_, rest, _ = strings.Cut(rest[1:], "\n")
		} else if unicode.IsSpace(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r) {
			rest = rest[size:]
		} else if length := g.commentLength(rest); length > 0 && !mode.hasMetavariables() {
			rest = rest[length:]
		} else {
			break
		}
	}
	return len(text) - len(rest)
}

// commentLength returns 0 for a comment that is never closed, whose start is then a stray token.
func (g *Grammar) commentLength(text string) int {
	for _, comment := range g.comments {
		inside, isOpened := strings.CutPrefix(text, comment.Open)
		if !isOpened || g.signLength(text, InProgram) > len(comment.Open) {
			continue
		}
		if comment.Close == "" {
			_, rest, _ := strings.Cut(inside, "\n")
			return len(text) - len(rest)
		}
		if _, rest, isClosed := strings.Cut(inside, comment.Close); isClosed {
			return len(text) - len(rest)
		}
	}
	return 0
}

// signLength returns that of the longest sign which a text starts with, or 0.
func (g *Grammar) signLength(text string, mode Mode) int {
	for _, sign := range g.signs[text[0]] {
		after, isThere := strings.CutPrefix(text, sign.text)
		if !isThere || sign.isForRules && !mode.hasMetavariables() {
			continue
		}
		if last, _ := utf8.DecodeLastRuneInString(sign.text); !unicode.IsLetter(last) || isSubscript(last) || wordLength(after) == 0 {
			return len(sign.text)
		}
	}
	return 0
}

func (g *Grammar) next(text string, mode Mode) (class, int) {
	if !mode.hasMetavariables() && g.opensComment(text) {
		return stray, len(text)
	}
	if length := g.signLength(text, mode); length > 0 {
		return g.spellings[text[:length]].class, length
	}
	if length := wordLength(text); length > 0 {
		return g.word(text[:length], mode)
	}
	switch {
	case '0' <= text[0] && text[0] <= '9':
		return number, len(text) - len(strings.TrimLeft(text, "0123456789"))
	case text[0] == '\'' && wordLength(text[1:]) > 0:
		return quotedName, 1 + wordLength(text[1:])
	case strings.HasPrefix(text, hole) && mode != InRule:
		return wild, len(hole)
	}
	_, size := utf8.DecodeRuneInString(text)
	return stray, size
}

func (g *Grammar) opensComment(text string) bool {
	for _, comment := range g.comments {
		if strings.HasPrefix(text, comment.Open) && g.signLength(text, InProgram) <= len(comment.Open) {
			return true
		}
	}
	return false
}

func (g *Grammar) keyword(word string, mode Mode) *spelling {
	if s := g.spellings[word]; s != nil && (!s.isForRules || mode.hasMetavariables()) {
		return s
	}
	return nil
}

func (g *Grammar) word(word string, mode Mode) (class, int) {
	if s := g.keyword(word, mode); s != nil {
		return s.class, len(word)
	}
	if mode.hasMetavariables() {
		if _, isMetavariable := g.metavariable(word); isMetavariable {
			return wild, len(word)
		}
	}
	if s := g.keyword(greekStart(word), mode); s != nil {
		return s.class, len(s.text)
	}
	switch first, _ := utf8.DecodeRuneInString(word); {
	case mode == InAnswer && word == g.UnknownWord():
		return wild, len(word)
	case unicode.IsUpper(first):
		return upperName, len(word)
	}
	return lowerName, len(word)
}

// runTogether reports whether two tokens would be read as others, with no space between them.
func (g *Grammar) runTogether(first, second string) bool {
	_, length := g.next(first+second, InProgram)
	return length != len(first)
}

// Lexemes returns the tokens of a program, for views to highlight.
func (g *Grammar) Lexemes(file *source.File) (lexemes []derive.Lexeme) {
	_ = limit.Catch(func() { // a check of the file names the limit
		for _, t := range g.tokens(file.Span(0, len(file.Text())), InProgram) {
			lexeme := derive.Lexeme{Span: file.Span(int(t.start), int(t.end))}
			switch {
			case t.class == endOfText:
				return
			case t.class == number:
				lexeme.Kind = derive.Literal
			case t.class < number:
				lexeme.Kind = derive.Name
			case t.class >= firstSpelling && isWord(lexeme.Span.Text()):
				lexeme.Kind = derive.Keyword
			}
			lexemes = append(lexemes, lexeme)
		}
	})
	return lexemes
}
