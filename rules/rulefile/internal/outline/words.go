package outline

// This file reads titles and explanations, in one language or several.

import (
	"cmp"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/mistake"
)

var languageTag = matcher(`^[a-z]{2}$`)

func isQuoted(field source.Span) bool { return strings.HasPrefix(field.Text(), `"`) }

// startsWords reports whether some fields start with a quotation, or with a language and a quotation.
func startsWords(fields []source.Span) bool {
	return len(fields) > 0 && isQuoted(fields[0]) || len(fields) > 1 && languageTag(fields[0].Text()) && isQuoted(fields[1])
}

// words reads { [language] quotation }. Quotations in a row are one text. One with no language is
// English, and the first text stands in for a locale that has none.
func (r reader) words(fields []source.Span) derive.Message {
	texts, language, first := map[string]string{}, "en", ""
	for i, field := range fields {
		switch {
		case QuotedLength(field.Text()) == field.Len():
			texts[language] = strings.TrimSpace(texts[language] + " " + Unquoted(field.Text()))
			first = cmp.Or(first, language)
		case isQuoted(field) && QuotedLength(field.Text()) == 0:
			r.mistakes.Error(field, derive.Say("this quotation is not closed on its line", "estas comillas no se cierran en su línea")).Hint =
				derive.Say("quotations in a row are joined, so give each line its own", "los textos entre comillas seguidos se unen, así que cierra las de cada línea")
			return derive.Message{}
		case !isQuoted(field) && startsWords(fields[i:]):
			language = field.Text()
		default:
			r.mistakes.Error(field, derive.Say("words go in quotes, and `{0}` is outside them", "los textos van entre comillas, y `{0}` queda fuera", mistake.Text(field)))
			return derive.Message{}
		}
	}
	return derive.Wording(cmp.Or(texts["en"], texts[first]), texts["es"])
}
