// Package words reduces text to words, so that spacing and the spelling of symbols do not matter.
package words

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/internal/lazy"
)

// A List is a text as names, numbers and single signs. All are in ASCII, except [Ellipsis].
type List []string

// The words that have a meaning of their own in an answer.
const (
	Ellipsis    = "…"     // stands for any part of a phrase
	Hole        = "?"     // stands for what is not filled in
	UnknownType = "error" // stands for a type that a failure left undetermined
)

var (
	// An underscore cannot start a word, since it may start a subscript.
	wordPattern = lazy.Regexp(`\.\.\.|[A-Za-z0-9$@][A-Za-z0-9_$@]*|\S`)
	arrows      = strings.NewReplacer("|->", "->")
)

// Of divides a text into words.
func Of(text string) List {
	found := List(wordPattern().FindAllString(InASCII(text), -1))
	for i, word := range found {
		if word == "..." {
			found[i] = Ellipsis
		}
	}
	return found
}

// InASCII spells the symbols of a text as they can be typed.
func InASCII(text string) string {
	var plain strings.Builder
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf:
			plain.WriteRune(r)
		case unicode.Is(unicode.Cf, r):
		case unicode.IsSpace(r):
			plain.WriteByte(' ')
		case unicode.Is(unicode.Pd, r) && r != '—': // a word processor makes that one of two hyphens
			plain.WriteByte('-')
		case unicode.Is(unicode.Lm, r): // a lowered letter, as in ⊢ₑ
			plain.WriteString(" " + derive.InASCII(r) + " ")
		default:
			plain.WriteString(derive.InASCII(r))
		}
	}
	return arrows.Replace(plain.String())
}

// Are reports whether the words are exactly these.
func (w List) Are(others ...string) bool { return slices.Equal(w, others) }

// HasAt reports whether some words stand at an index.
func (w List) HasAt(at int, part ...string) bool {
	return at+len(part) <= len(w) && w[at:at+len(part)].Are(part...)
}

// HasHole reports whether a hole is among the words. The character '?' is none.
func (w List) HasHole() bool {
	for at, word := range w {
		if word == Hole && !w.isQuoted(at) {
			return true
		}
	}
	return false
}

// HasTurnstile reports whether the words have `|-`, other than in `a || -b`.
func (w List) HasTurnstile() bool {
	for at := range w {
		if w.HasAt(at, "|", "-") && (at == 0 || w[at-1] != "|") {
			return true
		}
	}
	return false
}

func (w List) isQuoted(at int) bool { return at > 0 && w.HasAt(at-1, "'", w[at], "'") }

var tightMarks = strings.NewReplacer("( ", "(", " )", ")", "[ ", "[", " ]", "]", " ,", ",", "- >", "->", " . . ", "..", "{ }", "{}")

// Shown returns the words for a message.
func (w List) Shown() derive.Verbatim {
	const most = 40
	if len(w) > most {
		w = append(w[:most:most], Ellipsis)
	}
	return derive.Verbatim(tightMarks.Replace(strings.Join(w, " ")))
}

// nesting returns by how much the word at an index changes the depth of brackets.
func (w List) nesting(at int) int {
	if w.isQuoted(at) {
		return 0
	}
	switch w[at] {
	case "(", "[", "{":
		return 1
	case ")", "]", "}":
		return -1
	}
	return 0
}

// AreBalanced reports whether each bracket that is opened is closed, and no other.
func (w List) AreBalanced() bool {
	depth := 0
	for at := range w {
		if depth += w.nesting(at); depth < 0 {
			return false
		}
	}
	return depth == 0
}

// Unwrapped returns the words inside a pair of parentheses around all of them, or nil.
func (w List) Unwrapped() List {
	if last := len(w) - 1; last > 1 && w[0] == "(" && w[last] == ")" && w[1:last].AreBalanced() {
		return w[1:last]
	}
	return nil
}

// Items splits the words at the commas that are outside brackets.
func (w List) Items() []List {
	var items []List
	start, depth := 0, 0
	for at, word := range w {
		if depth += w.nesting(at); depth == 0 && word == "," && !w.isQuoted(at) {
			items, start = append(items, w[start:at]), at+1
		}
	}
	return append(items, w[start:])
}

var namePattern = lazy.Regexp(`^'?[A-Za-z$][A-Za-z0-9_$]*'*$`)

// Name returns the name of a context or of a type variable, or "" if the words are not one.
func (w List) Name() string {
	isWord := func(word string) bool { return word != "'" }
	const most = 5 // a word and its primes
	if first := slices.IndexFunc(w, isWord); first < 0 || len(w) > most || slices.ContainsFunc(w[first+1:], isWord) {
		return ""
	}
	return strings.ReplaceAll(namePattern().FindString(strings.Join(w, "")), "_", "")
}
