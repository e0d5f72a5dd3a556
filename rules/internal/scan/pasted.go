package scan

// This file undoes what word processors and PDFs do to a program.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive/source"
)

var lookalikes = map[rune]rune{
	'−': '-', '–': '-', '—': '-', '‐': '-', '‑': '-', '∗': '*', '⋆': '*', '⁄': '/', '∕': '/', '∣': '|', 'ˆ': '^', '∶': ':',
}

// A plainText is a file with its lookalikes replaced and its invisible characters dropped.
type plainText struct {
	file    *source.File
	text    string
	origins []int32 // the offset in the file of each byte of text, and of its end; nil if they are the same
}

func plain(file *source.File) plainText {
	if !strings.ContainsFunc(file.Text(), func(r rune) bool { return r >= utf8.RuneSelf && (lookalikes[r] != 0 || isInvisible(r)) }) {
		return plainText{file: file, text: file.Text()}
	}
	var text strings.Builder
	var origins []int32
	for offset, r := range file.Text() {
		if isInvisible(r) {
			continue
		}
		if lookalike := lookalikes[r]; lookalike != 0 {
			r = lookalike
		}
		for text.WriteRune(r); len(origins) < text.Len(); {
			origins = append(origins, int32(offset))
		}
	}
	return plainText{file, text.String(), append(origins, int32(len(file.Text())))}
}

// span returns the place in the file of a stretch of the plain text.
func (p plainText) span(start, end int) source.Span {
	if p.origins == nil {
		return p.file.Span(start, end)
	}
	from := int(p.origins[start])
	if end == start {
		return p.file.Span(from, from)
	}
	last := int(p.origins[end-1])
	_, size := utf8.DecodeRuneInString(p.file.Text()[last:])
	return p.file.Span(from, last+size)
}

func isInvisible(r rune) bool { return r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r) }
