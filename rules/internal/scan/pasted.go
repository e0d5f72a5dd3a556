package scan

// This file undoes what word processors, PDFs and the markup of notes do to a program.

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive/source"
)

var lookalikes = map[rune]rune{
	'−': '-', '–': '-', '—': '-', '‐': '-', '‑': '-', '∗': '*', '⋆': '*', '⁄': '/', '∕': '/', '∣': '|', 'ˆ': '^', '∶': ':',
	'\uF0E0': '→', '\uF0DF': '←', // Word makes these Wingdings of --> and <--
}

// A plainText is a block with its markup undone, its lookalikes replaced and its invisible
// characters dropped.
type plainText struct {
	whole      source.Span
	text       string
	origins    []origin     // of each byte of text; nil if the text is as it was written
	longDashes map[int]bool // the offsets in text of the hyphens that were written as one
}

// An origin is the stretch of the file that a character was read from.
type origin struct{ start, end int32 }

func plain(block source.Block) plainText {
	written, markup := block.Span.Text(), block.Markup
	if markup == nil && !strings.ContainsFunc(written, func(r rune) bool { return r >= utf8.RuneSelf && (lookalikes[r] != 0 || isInvisible(r)) }) {
		return plainText{whole: block.Span, text: written}
	}
	var text strings.Builder
	origins, longDashes := make([]origin, 0, len(written)), map[int]bool{}
	for start := block.Span.Start(); start < block.Span.End(); {
		rest := written[start-block.Span.Start():]
		_, length := utf8.DecodeRuneInString(rest)
		meant := rest[:length]
		if len(markup) > 0 && markup[0].Span.Start() == start {
			meant, length, markup = markup[0].Text, markup[0].Span.Len(), markup[1:]
		}
		for _, r := range meant {
			if r == '–' || r == '—' {
				longDashes[text.Len()] = true
			}
			if !isInvisible(r) {
				text.WriteRune(cmp.Or(lookalikes[r], r))
			}
		}
		for len(origins) < text.Len() {
			origins = append(origins, origin{int32(start), int32(start + length)})
		}
		start += length
	}
	return plainText{block.Span, text.String(), origins, longDashes}
}

// span returns the place in the file of a stretch of the plain text, which is empty only at its end.
func (p plainText) span(start, end int) source.Span {
	switch {
	case start == end:
		return p.whole.After()
	case p.origins == nil:
		return p.whole.File().Span(p.whole.Start()+start, p.whole.Start()+end)
	}
	return p.whole.File().Span(int(p.origins[start].start), int(p.origins[end-1].end))
}

func isInvisible(r rune) bool { return r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r) }
