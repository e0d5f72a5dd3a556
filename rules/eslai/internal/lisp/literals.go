package lisp

// This file translates numerals and characters.

import (
	"strconv"
	"strings"
	"unicode"
)

// number writes a decimal as a ratio, so that all arithmetic is exact.
func number(numeral string) form {
	whole, fraction, isDecimal := strings.Cut(numeral, ".")
	if fraction = strings.TrimRight(fraction, "0"); !isDecimal || fraction == "" {
		return atom(whole)
	}
	digits, isNegative := strings.CutPrefix(whole+fraction, "-")
	ratio := strings.TrimLeft(digits, "0") + "/1" + strings.Repeat("0", len(fraction))
	if isNegative {
		ratio = "-" + ratio
	}
	return atom(ratio)
}

var (
	escapes        = map[rune]rune{'n': '\n', 't': '\t', 'r': '\r', '0': 0}
	characterNames = map[rune]string{' ': "Space", '\n': "Newline", '\t': "Tab", '\r': "Return"}
)

// codePoints returns what a character literal stands for. A letter with combining marks may be several.
func codePoints(literal string) []rune {
	points := []rune(literal[1 : len(literal)-1])
	if points[0] != '\\' {
		return points
	}
	if meant, isEscape := escapes[points[1]]; isEscape {
		return []rune{meant}
	}
	return points[1:]
}

// character gives a string for one of several code points, which no Lisp character can hold.
func (t *translator) character(literal string) form {
	points := codePoints(literal)
	switch first := points[0]; {
	case len(points) > 1:
		return quoted(string(points))
	case characterNames[first] != "":
		return atom(`#\` + characterNames[first])
	case unicode.IsPrint(first) && !unicode.IsMark(first):
		return atom(`#\` + string(first))
	default:
		return call(t.standard("code-char"), atom(strconv.Itoa(int(first))))
	}
}

var withinQuotes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func quoted(text string) form { return atom(`"` + withinQuotes.Replace(text) + `"`) }
