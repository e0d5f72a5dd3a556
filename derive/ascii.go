package derive

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plainLetters has the letters and the punctuation of prose that dropping an accent would not spell well.
var plainLetters = map[rune]string{
	'–': "-", '—': "--", '‘': "'", '’': "'", '“': `"`, '”': `"`, '¿': "", '¡': "", 'ñ': "ny", 'Ñ': "Ny", utf8.RuneError: "?",
}

// InASCII spells a symbol out, and drops the accent or the style of a letter.
func InASCII(r rune) string {
	if spelling, known := ownASCII(r); known {
		return spelling
	}
	if r == listBar {
		return "s"
	}
	var plain strings.Builder
	for _, part := range norm.NFKD.String(string(r)) {
		switch spelling, known := ownASCII(part); {
		case unicode.IsMark(part):
		case known:
			plain.WriteString(spelling)
		case part < utf8.RuneSelf:
			plain.WriteRune(part)
		default:
			return fmt.Sprintf(`\u{%x}`, r)
		}
	}
	return plain.String()
}

// listBar is the accent that makes a list of a metavariable, as in s̄.
const listBar = '\u0304'

func ownASCII(r rune) (spelling string, known bool) {
	if spelling = symbols[r].ASCII; spelling != "" {
		return spelling, true
	}
	spelling, known = plainLetters[r]
	return spelling, known
}
