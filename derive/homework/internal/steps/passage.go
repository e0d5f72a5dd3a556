package steps

// This file cleans the text of an answer, and keeps track of where each part of it came from.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive/internal/lazy"
	"derivo/derive/source"
)

// A passage is a stretch of an answer. It has plain spaces only, and no invisible characters.
type passage struct {
	text string
	// bare is the text with each literal blanked out, so that no keyword or comment is found inside one.
	bare    string
	file    *source.File
	origins []int32 // for each byte of the text, the offset in the file of the character that it is from
}

var (
	quotation    = lazy.Regexp(`"(?:[^"\\]|\\.)*"|'\\?.'`)
	fence        = lazy.Regexp("^\\s*(?:```|~~~)[\\w ]*$")
	commentStart = lazy.Regexp(`^ *(?:#|//|%|--)`)
)

func unquoted(text string) string {
	if !strings.ContainsAny(text, `"'`) {
		return text
	}
	return quotation().ReplaceAllStringFunc(text, func(quoted string) string { return strings.Repeat("'", len(quoted)) })
}

// rowsOf returns a passage for each line of a file. That of a Markdown fence is empty.
func rowsOf(file *source.File) []passage {
	rows := make([]passage, file.LineCount())
	for i := range rows {
		if line := file.Line(i + 1); !fence().MatchString(line.Text()) {
			rows[i] = cleaned(line)
		}
	}
	return rows
}

// cleaned also turns tabs into spaces, and drops the backticks with which Markdown marks code.
func cleaned(line source.Span) passage {
	const tabWidth = 4
	var text []byte
	row, bare, column := passage{file: line.File()}, unquoted(line.Text()), 0
	for at, r := range line.Text() {
		count := 1
		switch {
		case unicode.Is(unicode.Cf, r), bare[at] == '`':
			continue
		case r == '\t':
			r, count = ' ', tabWidth-column%tabWidth
		case unicode.IsSpace(r):
			r = ' '
		}
		for column += count; count > 0; count-- {
			text = utf8.AppendRune(text, r)
		}
		for len(row.origins) < len(text) {
			row.origins = append(row.origins, int32(line.Start()+at))
		}
	}
	row.text = string(text)
	row.bare = unquoted(row.text)
	return row.slice(0, len(strings.TrimRight(row.text, " ")))
}

func (p passage) slice(from, to int) passage {
	return passage{p.text[from:to], p.bare[from:to], p.file, p.origins[from:to]}
}

func (p passage) from(start int) passage { return p.slice(start, len(p.text)) }

const blanks = " \n"

// indent returns how many bytes of space the passage starts with.
func (p passage) indent() int { return len(p.text) - len(strings.TrimLeft(p.text, blanks)) }

func (p passage) trimmed() passage {
	p = p.from(p.indent())
	return p.slice(0, len(strings.TrimRight(p.text, blanks)))
}

// withoutComment cuts off a comment that starts with the one sign that no language has for an operator.
func (p passage) withoutComment() passage {
	before, _, _ := strings.Cut(p.bare, "//")
	return p.slice(0, len(before))
}

// IsComment reports whether a text starts as a comment does.
func IsComment(text string) bool { return commentStart().MatchString(text) }

func (p passage) isComment() bool { return IsComment(p.bare) }

func (p passage) hasTurnstile() bool {
	return strings.ContainsAny(p.bare, "⊢⊦") || strings.Contains(notTurnstiles.Replace(p.bare), "|-")
}

var notTurnstiles = strings.NewReplacer("||", "", "|->", "")

// span returns the place of a passage that is not empty.
func (p passage) span() source.Span {
	last := int(p.origins[len(p.origins)-1])
	_, size := utf8.DecodeRuneInString(p.file.Text()[last:])
	return p.file.Span(int(p.origins[0]), last+size)
}

// joined makes one passage of rows, with a line break after each that is not empty.
func joined(rows []passage) passage {
	var text, bare strings.Builder
	var whole passage
	for _, row := range rows {
		if row.text != "" {
			text.WriteString(row.text + "\n")
			bare.WriteString(row.bare + "\n")
			whole.file, whole.origins = row.file, append(append(whole.origins, row.origins...), row.origins[len(row.origins)-1])
		}
	}
	whole.text, whole.bare = text.String(), bare.String()
	return whole
}
