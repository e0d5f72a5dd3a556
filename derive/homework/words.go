package homework

// This file reduces text to words, so that spacing and the spelling of symbols do not matter.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/internal/lazy"
)

// words are names, numbers and single marks, in ASCII but for [ellipsis].
type words []string

const (
	ellipsis    = "…"
	hole        = "?"
	unknownType = "error" // what a failure left undetermined
)

var (
	// An underscore cannot start a word, since it may start a subscript.
	wordPattern = lazy.Regexp(`\.\.\.|[A-Za-z0-9$@][A-Za-z0-9_$@]*|\S`)
	arrows      = strings.NewReplacer("|->", "->")
)

func wordsOf(text string) words {
	found := words(wordPattern().FindAllString(inASCII(text), -1))
	for i, word := range found {
		if word == "..." {
			found[i] = ellipsis
		}
	}
	return found
}

func inASCII(text string) string {
	var plain strings.Builder
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf:
			plain.WriteRune(r)
		case unicode.Is(unicode.Cf, r):
		case unicode.IsSpace(r):
			plain.WriteByte(' ')
		case unicode.Is(unicode.Lm, r): // a lowered letter, as in ⊢ₑ
			plain.WriteString(" " + derive.InASCII(r) + " ")
		default:
			plain.WriteString(derive.InASCII(r))
		}
	}
	return arrows.Replace(plain.String())
}

// typed returns tokens as one would type them: symbols in ASCII, and the program's own text as it is.
func typed(tokens []derive.Token) string {
	var text strings.Builder
	for _, token := range tokens {
		if token.Kind == derive.Name || token.Kind == derive.Literal {
			text.WriteString(strings.Map(printable, token.Text))
		} else {
			text.WriteString(inASCII(token.String()))
		}
	}
	return strings.TrimSpace(text.String())
}

func printable(r rune) rune {
	if unicode.IsControl(r) || unicode.IsSpace(r) {
		return ' '
	}
	return r
}

var unknownAsWord = derive.NewForm(unknownType).New()

// typedWhole returns a type or an entry of a context as one would type it.
func typedWhole(t *derive.Term) string {
	return typed(new(derive.Printer).Print(replacingUnknown(t, unknownAsWord), derive.Unlimited))
}

func replacingUnknown(t, with *derive.Term) *derive.Term {
	if t.IsUnknown() {
		return with
	}
	return t.Map(func(part *derive.Term) *derive.Term { return replacingUnknown(part, with) })
}

func hasUnknown(t *derive.Term) bool {
	return t.IsUnknown() || slices.ContainsFunc(t.Args(), hasUnknown)
}

func (w words) are(others ...string) bool { return slices.Equal(w, others) }

func (w words) hasAt(at int, part ...string) bool {
	return at+len(part) <= len(w) && w[at:at+len(part)].are(part...)
}

var tightMarks = strings.NewReplacer("( ", "(", " )", ")", "[ ", "[", " ]", "]", " ,", ",", "- >", "->", " . . ", "..", "{ }", "{}")

// shown returns the words for a message.
func (w words) shown() derive.Verbatim {
	const most = 40
	if len(w) > most {
		w = append(w[:most:most], ellipsis)
	}
	return derive.Verbatim(tightMarks.Replace(strings.Join(w, " ")))
}

// nesting returns by how much the word at an index changes the depth of brackets.
func (w words) nesting(at int) int {
	if at > 0 && w.hasAt(at-1, "'", w[at], "'") {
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

func (w words) areBalanced() bool {
	depth := 0
	for at := range w {
		if depth += w.nesting(at); depth < 0 {
			return false
		}
	}
	return depth == 0
}

// unwrapped returns the words inside a pair of parentheses around all of them, or nil.
func (w words) unwrapped() words {
	if last := len(w) - 1; last > 1 && w[0] == "(" && w[last] == ")" && w[1:last].areBalanced() {
		return w[1:last]
	}
	return nil
}

// items splits the words at the commas that are outside brackets.
func (w words) items() []words {
	var items []words
	start, depth := 0, 0
	for at, word := range w {
		if depth += w.nesting(at); depth == 0 && word == "," && (at == 0 || !w.hasAt(at-1, "'", ",", "'")) {
			items, start = append(items, w[start:at]), at+1
		}
	}
	return append(items, w[start:])
}

var namePattern = lazy.Regexp(`^'?[A-Za-z$][A-Za-z0-9_$]*'*$`)

// name returns the name of a context or of a type variable, or "" if the words are not one.
func (w words) name() string {
	isWord := func(word string) bool { return word != "'" }
	const most = 5 // a word and its primes
	if first := slices.IndexFunc(w, isWord); first < 0 || len(w) > most || slices.ContainsFunc(w[first+1:], isWord) {
		return ""
	}
	return strings.ReplaceAll(namePattern().FindString(strings.Join(w, "")), "_", "")
}
