package derive

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
)

// A Locale is a natural language that messages exist in.
type Locale uint8

// The locales.
const (
	English Locale = iota
	Spanish
)

// A Message is a sentence in every locale, with the terms that it mentions.
// The zero Message says nothing.
type Message struct {
	english, spanish string
	args             []Arg
}

// An Arg fills a place in a message. It is a [*Term], a [Message], a [Number] or [Verbatim].
type Arg interface {
	tokens(Locale, *Textbook) []Token
}

// A Number is a count or a line number in a message.
type Number int

// Verbatim is text that is the same in every locale, such as a name.
type Verbatim string

// Say returns a message. In both wordings, {0} to {9} stand for the arguments.
func Say(english, spanish string, args ...Arg) Message {
	return Message{english, spanish, args}
}

// Wording returns a message that a user wrote. If one of the wordings is "", the other serves for both.
func Wording(english, spanish string) Message {
	return Message{english: cmp.Or(english, spanish), spanish: cmp.Or(spanish, english)}
}

// MapTerms returns the message with change applied to each term that it shows.
func (m Message) MapTerms(change func(*Term) *Term) Message {
	m.args = slices.Clone(m.args)
	for i, arg := range m.args {
		switch arg := arg.(type) {
		case *Term:
			m.args[i] = change(arg)
		case Message:
			m.args[i] = arg.MapTerms(change)
		}
	}
	return m
}

// IsZero reports whether the message says nothing.
func (m Message) IsZero() bool { return m.english == "" }

// In returns the message as plain text.
func (m Message) In(locale Locale) string { return JoinTokens(m.tokens(locale, nil)) }

// Error returns the message in English. Errors that users may see are of this type, so
// that a caller can show them in another locale.
func (m Message) Error() string { return m.In(English) }

// MessageOf returns an error as a message, which is translated if the error is one already.
func MessageOf(err error) Message {
	if message, isMessage := errors.AsType[Message](err); isMessage {
		return message
	}
	return Say("{0}", "{0}", Verbatim(err.Error()))
}

func (m Message) tokens(locale Locale, book *Textbook) []Token {
	text := m.english
	if locale == Spanish {
		text = m.spanish
	}
	var tokens []Token
	start := 0
	for i := 0; i+2 < len(text); i++ {
		if arg := int(text[i+1] - '0'); text[i] == '{' && text[i+2] == '}' && arg < len(m.args) {
			tokens = append(tokens, Token{Kind: Prose, Text: text[start:i]})
			tokens = append(tokens, m.args[arg].tokens(locale, book)...)
			start = i + len("{0}")
		}
	}
	return append(tokens, Token{Kind: Prose, Text: text[start:]})
}

func (n Number) tokens(Locale, *Textbook) []Token {
	return []Token{{Kind: Prose, Text: strconv.Itoa(int(n))}}
}

func (v Verbatim) tokens(Locale, *Textbook) []Token { return []Token{{Kind: Name, Text: string(v)}} }

func (t *Term) tokens(_ Locale, book *Textbook) []Token {
	const widthInSentence = 64
	printer := Printer{Textbook: book}
	return printer.Print(t, widthInSentence)
}

// Count returns "1 error" or "3 errors", given the noun in the singular and the plural.
func Count(n int, one, many Message) Message {
	if n == 1 {
		many = one
	}
	return Say("{0} {1}", "{0} {1}", Number(n), many)
}

// Names joins names for a message, and stops after as many as anyone would read.
func Names(names []string) Verbatim {
	const most = 20
	if len(names) > most {
		names = append(names[:most:most], "…")
	}
	return Verbatim(strings.Join(names, ", "))
}
