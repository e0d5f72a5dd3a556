package outline

// This file cuts spans of text into parts.

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"derivo/derive/source"
)

// matcher compiles a pattern when it is first used, so that no command starts more slowly for it.
func matcher(pattern string) func(string) bool {
	compiled := sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
	return func(text string) bool { return compiled().MatchString(text) }
}

func slice(s source.Span, from, to int) source.Span {
	return s.File().Span(s.Start()+from, s.Start()+to)
}

func from(s source.Span, start int) source.Span { return slice(s, start, s.Len()) }

func isBlank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

// Trimmed returns a span without the space at its ends.
func Trimmed(s source.Span) source.Span {
	s = from(s, s.Len()-len(strings.TrimLeftFunc(s.Text(), isBlank)))
	return slice(s, 0, len(strings.TrimRightFunc(s.Text(), isBlank)))
}

// Fields returns the parts of a span between its spaces. A part that starts with a quote runs to the next.
func Fields(s source.Span) []source.Span {
	var fields []source.Span
	for s = Trimmed(s); s.Len() > 0; {
		var field source.Span
		field, s = cutField(s)
		fields = append(fields, field)
	}
	return fields
}

// cutField takes a span that is trimmed.
func cutField(s source.Span) (field, rest source.Span) {
	text := s.Text()
	start := QuotedLength(text)
	end := strings.IndexFunc(text[start:], isBlank)
	if end < 0 {
		return s, s.After()
	}
	return slice(s, 0, start+end), Trimmed(from(s, start+end))
}

// QuotedLength returns the length of the quotation that a text starts with, or 0.
func QuotedLength(text string) int {
	if !strings.HasPrefix(text, `"`) {
		return 0
	}
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		if strings.HasPrefix(text[i:], `\"`) || strings.HasPrefix(text[i:], `\\`) {
			i++
		} else if text[i] == '"' {
			return i + 1
		}
	}
	return 0
}

var escapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`)

// Unquoted returns what a quotation says, and any other text as it is.
func Unquoted(text string) string {
	if text != "" && QuotedLength(text) == len(text) {
		return escapes.Replace(text[1 : len(text)-1])
	}
	return text
}

// gapBefore returns how many spaces stand between two fields. A tab or a new line is a wide gap.
func gapBefore(field, previous source.Span) int {
	gap := field.File().Span(previous.End(), field.Start()).Text()
	if strings.ContainsAny(gap, "\t\n") {
		return premiseGap
	}
	return utf8.RuneCountInString(gap)
}

// premiseGap is the least that parts two premises. Two spaces are too often a slip.
const premiseGap = 3

// cells returns the parts of a span between gaps of at least some spaces.
func cells(s source.Span, gap int) []source.Span {
	var cells []source.Span
	for _, field := range Fields(s) {
		if last := len(cells) - 1; last >= 0 && gapBefore(field, cells[last]) < gap {
			cells[last] = cells[last].To(field)
		} else {
			cells = append(cells, field)
		}
	}
	return cells
}

// Items returns the parts of a span between its commas and spaces.
func Items(s source.Span) []source.Span {
	var items []source.Span
	for _, field := range Fields(s) {
		at := 0
		for item := range strings.SplitSeq(field.Text(), ",") {
			if item != "" {
				items = append(items, slice(field, at, at+len(item)))
			}
			at += len(item) + 1
		}
	}
	return items
}

// withoutComment cuts a line at a "#" that starts it, or that has two spaces before it and one after.
func withoutComment(line source.Span) source.Span {
	fields := Fields(line)
	for i, field := range fields {
		if i == 0 && strings.HasPrefix(field.Text(), "#") || i > 0 && field.Text() == "#" && gapBefore(field, fields[i-1]) >= 2 {
			return slice(line, 0, field.Start()-line.Start())
		}
	}
	return line
}
