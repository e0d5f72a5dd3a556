// Package mathjax spells tokens as formulas that MathJax 3 and 4 read alike, and says how wide they are.
//
// A formula must also come through a Markdown processor that knows nothing of formulas. So it has no
// backslash before a sign, no character that opens emphasis, a link or a tag, and no two signs that could
// become a dash or an ellipsis. An underscore has a space on each side, where it cannot open emphasis.
//
// The argument of \text and its like has only letters, digits and harmless signs, since MathJax 3 takes
// no escapes there and MathJax 4 does. Any other character is given by its number.
package mathjax

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"derivo/derive"
	"derivo/render/internal/tex"
)

// Token returns a token as a part of a formula. Each sign is a group, so that MathJax adds no spacing.
func Token(token derive.Token) string {
	var formula string
	switch token.Kind {
	case derive.Space:
		return `\ `
	case derive.Name, derive.Literal:
		formula = text(token.Text, "tt")
	case derive.Keyword:
		formula = text(token.Text, "sf")
	case derive.Prose:
		formula = `{\scriptstyle` + text(token.Text, "sf") + `}`
	case derive.Metavariable:
		formula = metavariable(token.Text)
	default:
		formula = text(ligatures.Replace(token.Text), "rm")
	}
	if token.Subscript != "" {
		formula += ` _ {` + text(token.Subscript, "rm") + `}`
	}
	return formula
}

// Join puts parts of a formula together. MathJax gives up at a command such as \texttt that has more than 5 kB
// after it, but it reads an argument by itself. So if the whole is long, each part is made an argument.
func Join(separator string, parts ...string) string {
	const safeLength = 4000
	if joined := strings.Join(parts, separator); len(joined) <= safeLength {
		return joined
	}
	return `\mathord{` + strings.Join(parts, "}"+separator+`\mathord{`) + "}"
}

// Word returns a word of prose, in the size of the formula around it.
func Word(word string) string { return text(word, "rm") }

// Width returns the most that a token takes, in type of 10 pt.
func Width(token derive.Token) tex.Length {
	const space, aroundLabel = 34, 120
	switch _, width := tex.Token(token); token.Kind {
	case derive.Space:
		return space
	case derive.Prose:
		return width + aroundLabel // MathJax pads each rule, and a rule has one name
	default:
		return width
	}
}

var ligatures = strings.NewReplacer("->", "→", "<=", "≤", ">=", "≥", "!=", "≠")

func metavariable(name string) string {
	if letter, isList := strings.CutSuffix(name, "\u0304"); isList && len(letter) == 1 {
		return `\bar` + metavariable(letter)
	}
	if letters := []rune(name); len(letters) == 1 && symbol(letters[0]) != "" {
		return character(letters[0], "rm")
	}
	var formula strings.Builder
	for _, r := range name {
		switch {
		case r <= unicode.MaxASCII && unicode.IsLetter(r):
			formula.WriteRune(r)
		case r == '*':
			formula.WriteString(`{}^{\ast}`)
		default:
			formula.WriteString(text(string(r), "rm"))
		}
	}
	return "{" + formula.String() + "}" // without the braces, (c) could become a copyright sign
}

// piece matches a word, with any hyphens or decimal points inside it, or else one character.
var piece = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`[\p{Latin}0-9]+(?:-[\p{Latin}0-9]+|\.[0-9]+)*|(?s:.)`)
})

// text sets some characters in a family of type: rm, sf or tt.
func text(characters, family string) string {
	parts := piece().FindAllString(characters, -1)
	for i, part := range parts {
		first := []rune(part)[0]
		if isWord := unicode.Is(unicode.Latin, first) || '0' <= first && first <= '9'; isWord {
			parts[i] = `\text` + family + "{" + part + "}"
		} else {
			parts[i] = character(first, family)
		}
	}
	return Join("", parts...)
}

func character(r rune, family string) string {
	isASCII := r <= unicode.MaxASCII
	switch command := symbol(r); {
	case unicode.Is(unicode.Cf, r):
		return ""
	case unicode.IsSpace(r):
		return `\ `
	case unicode.IsControl(r):
		r = unicode.ReplacementChar
	case command != "" && (family == "rm" || !isASCII):
		return "{" + command + "}"
	case family == "rm" && strings.ContainsRune("(),./", r):
		return "{" + string(r) + "}"
	case strings.ContainsRune(harmless, r):
		return `\text` + family + "{" + string(r) + "}"
	}
	return fmt.Sprintf(`\math%s{\unicode{x%X}}`, family, r)
}

// harmless has the signs that mean nothing, one at a time, to Markdown or to TeX's text.
const harmless = "(),./+-=:;!?"

// symbol returns the command for a character, or "" if it has none that Markdown would leave alone.
func symbol(r rune) string {
	if command, isOwn := ownSymbols[r]; isOwn {
		return command
	}
	command := derive.SpellingOf(r).TeX
	if plainCommand().MatchString(command) {
		return command
	}
	return ""
}

var plainCommand = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?:\\[A-Za-z]+(?:\{[A-Z]\})?|-)$`) })

// ownSymbols has those whose usual spelling is one that Markdown would change.
var ownSymbols = map[rune]string{
	'{': `\lbrace`, '}': `\rbrace`, '[': `\lbrack`, ']': `\rbrack`, '<': `\lt`, '>': `\gt`, '|': `\vert`, '∥': `\Vert`, '*': `\ast`, '∗': `\ast`,
	'′': `{}^{\prime}`, '″': `{}^{\prime\prime}`, '⋮': `\smash{\vdots}`, '≔': `\textrm{:=}`, '∷': `\textrm{::}`, '✗': `\times`, '+': "+", '=': "=",
	'⟦': `\lbrack\mkern-3mu\lbrack`, '⟧': `\rbrack\mkern-3mu\rbrack`,
}
