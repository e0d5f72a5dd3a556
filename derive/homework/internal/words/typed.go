package words

// This file spells terms as one would type them at a keyboard.

import (
	"strings"
	"unicode"

	"derivo/derive"
)

// Typed returns tokens as one would type them: symbols in ASCII, and the program's own text as it is.
func Typed(tokens []derive.Token) string {
	var text strings.Builder
	for _, token := range tokens {
		if token.Kind == derive.Name || token.Kind == derive.Literal {
			text.WriteString(strings.Map(Printable, token.Text))
		} else {
			text.WriteString(InASCII(token.String()))
		}
	}
	return strings.TrimSpace(text.String())
}

// Printable turns a character that could end or disturb a line into a space.
func Printable(r rune) rune {
	if unicode.IsControl(r) || unicode.IsSpace(r) {
		return ' '
	}
	return r
}

var unknownAsWord = derive.NewForm(UnknownType).New()

// TypedTerm returns a type or an entry of a context as one would type it.
func TypedTerm(t *derive.Term) string {
	return Typed(new(derive.Printer).Print(replacingUnknown(t, unknownAsWord), derive.Unlimited))
}

func replacingUnknown(t, with *derive.Term) *derive.Term {
	if t.IsUnknown() {
		return with
	}
	return t.Map(func(part *derive.Term) *derive.Term { return replacingUnknown(part, with) })
}
