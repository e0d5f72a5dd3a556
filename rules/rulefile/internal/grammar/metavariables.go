package grammar

// This file tells metavariables from other words.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
)

var (
	metavariableForm = derive.NewAtomForm(derive.Name)
	// Dots stands in a rule for the "..." of a sequence.
	Dots = derive.NewForm("…").New()
)

// A Metavariable is a word that stands for a phrase: a declared root, with primes and a subscript.
type Metavariable struct {
	Sort      *Sort
	Stem      string // the root and its primes
	Subscript string
	IsIgnored bool // it starts with an underscore, to say that it is meant to be used once
}

// indexLetters may follow a root with no underscore, as in tn.
const indexLetters = "ijkmn"

// Token returns the metavariable as it is shown.
func (m Metavariable) Token() derive.Token {
	return derive.Token{Kind: derive.Metavariable, Text: m.Stem, Subscript: m.Subscript}
}

// HasLetter reports whether the subscript is one letter.
func (m Metavariable) HasLetter() bool {
	return len(m.Subscript) == 1 && unicode.IsLetter(rune(m.Subscript[0]))
}

// MetavariableOf returns what a term of a rule stands for, and whether it is a metavariable.
func (g *Grammar) MetavariableOf(t *derive.Term) (Metavariable, bool) {
	if !t.Is(metavariableForm) {
		return Metavariable{}, false
	}
	return g.metavariable(t.Text())
}

// metavariable takes the longest root that leaves a proper ending.
func (g *Grammar) metavariable(word string) (Metavariable, bool) {
	word, isIgnored := strings.CutPrefix(word, "_")
	for end := len(word); end > 0; end-- {
		sort := g.byRoot[word[:end]]
		if sort == nil {
			continue
		}
		if primes, subscript, isProper := splitEnding(word[end:]); isProper {
			return Metavariable{sort, word[:end] + strings.Repeat("′", primes), subscript, isIgnored}, true
		}
	}
	return Metavariable{}, false
}

func splitEnding(ending string) (primes int, subscript string, isProper bool) {
	isLowered := false
	for _, r := range ending {
		switch plain := derive.InASCII(r); {
		case plain == "'" || plain == "''":
			primes += len(plain)
		case r == '_' && subscript == "":
			isLowered = true
		case r < utf8.RuneSelf || isSubscript(r):
			subscript += plain
		default:
			return 0, "", false
		}
	}
	isNumber := strings.Trim(subscript, "0123456789") == ""
	isPlain := !strings.ContainsFunc(subscript, func(r rune) bool { return r >= utf8.RuneSelf || !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return primes, subscript, isPlain && (isNumber || isLowered || len(subscript) == 1 && strings.Contains(indexLetters, subscript))
}

func isSubscript(r rune) bool { return '₀' <= r && r <= '₉' || unicode.Is(unicode.Lm, r) }

func startsWord(r rune) bool { return r == '_' || unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r) }

// wordLength returns that of the word which a text starts with, or 0.
func wordLength(text string) int {
	for at, r := range text {
		goesOn := at > 0 && (r == '\'' || '0' <= r && r <= '9' || r >= utf8.RuneSelf && (r == '′' || r == '″' || isSubscript(r) || unicode.IsMark(r)))
		if !goesOn && !startsWord(r) {
			return at
		}
	}
	return len(text)
}

// greekStart returns the Greek letter that a word starts with, or "". In λx, that is a word of its own.
func greekStart(word string) string {
	if r, size := utf8.DecodeRuneInString(word); r >= utf8.RuneSelf && unicode.Is(unicode.Greek, r) {
		return word[:size]
	}
	return ""
}

// SortNamed returns the sort that a word is a metavariable of, or nil.
func (g *Grammar) SortNamed(word string) *Sort {
	m, _ := g.metavariable(word)
	return m.Sort
}
