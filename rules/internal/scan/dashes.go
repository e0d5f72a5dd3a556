package scan

// This file reads a long dash, which a word processor or TeX makes of both "-" and "--".

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// symbolWithDash returns the symbol ahead if a long dash in it stands for two hyphens, or else "".
// It takes up one byte less of the text than it has.
func (s *scanner) symbolWithDash() (Kind, string) {
	if len(s.text.longDashes) == 0 {
		return Invalid, ""
	}
	at := len(s.text.text) - len(s.rest)
	for i := range min(s.longestSymbol-1, len(s.rest)) {
		if !s.text.longDashes[at+i] {
			continue
		}
		_, single := s.symbolIn(s.rest)
		kind, double := s.symbolIn(s.rest[:i] + "-" + s.rest[i:min(len(s.rest), s.longestSymbol)])
		if len(double) > max(i+1, len(single)) && s.meansDouble(single, double) {
			return kind, double
		}
	}
	return Invalid, ""
}

// meansDouble decides by the neighbours, and takes the single hyphen wherever that makes sense.
func (s *scanner) meansDouble(single, double string) bool {
	after := s.rest[len(double)-1:]
	adjacent, _ := utf8.DecodeRuneInString(after)
	next, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(after, unicode.IsSpace))
	switch {
	case double != "--" && len(single) == len(double)-1: // p–>next, but b –> skip
		return s.next.Spaced || !startsOperand(adjacent)
	case double != "--": // a<–1, but a <– "text"
		return !strings.HasSuffix(double, "-") || !unicode.IsLetter(adjacent) && !unicode.IsDigit(adjacent) && adjacent != '('
	case s.previous == ")" && s.next.Spaced && unicode.IsLetter(adjacent): // if (b) –i
		return true
	case s.previous == Name && !s.next.Spaced: // i–; but i–1
		return !startsOperand(next)
	case s.previous == Name, s.previous == Integer, s.previous == Real, s.previous == ")", s.previous == "++", s.previous == "--":
		return strings.ContainsRune(";),", next)
	}
	return !unicode.IsDigit(next)
}

func startsOperand(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(`_("“`, r)
}
