// Package source holds program texts and places in them.
package source

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A File is a named text, in UTF-8 with "\n" for line ends. It never changes.
type File struct {
	name       string
	text       string
	lineStarts []int
	wideLines  map[int]bool // those on which bytes are not characters
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// New returns a file that holds text. For bytes of unknown encoding, use [Decode].
func New(name, text string) *File {
	if text = strings.TrimPrefix(text, "\uFEFF"); strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	file := &File{name: name, text: text, lineStarts: make([]int, 1, 1+strings.Count(text, "\n")), wideLines: map[int]bool{}}
	for i := range len(text) {
		if text[i] == '\n' {
			file.lineStarts = append(file.lineStarts, i+1)
		} else if text[i] >= utf8.RuneSelf {
			file.wideLines[len(file.lineStarts)] = true
		}
	}
	return file
}

// Name returns the name under which the file is reported.
func (f *File) Name() string { return f.name }

// BaseName returns the name without its folders, whichever system's slashes it has.
func (f *File) BaseName() string { return f.name[strings.LastIndexAny(f.name, `/\`)+1:] }

// Text returns the whole text.
func (f *File) Text() string { return f.text }

// LineCount returns the number of lines. A final line end opens no further line.
func (f *File) LineCount() int {
	if strings.HasSuffix(f.text, "\n") {
		return len(f.lineStarts) - 1
	}
	return len(f.lineStarts)
}

// Line returns the span of a line, counted from 1, without its line end.
// For a line that the file lacks, it returns the zero Span.
func (f *File) Line(number int) Span {
	switch {
	case number < 1 || number > len(f.lineStarts):
		return Span{}
	case number == len(f.lineStarts):
		return f.Span(f.lineStarts[number-1], len(f.text))
	}
	return f.Span(f.lineStarts[number-1], f.lineStarts[number]-1)
}

// Span returns the span between two byte offsets.
func (f *File) Span(start, end int) Span {
	return Span{file: f, start: int32(start), end: int32(end)}
}

// Character returns the span of the character at a position, and whether there is one.
func (f *File) Character(at Position) (Span, bool) {
	line, column := f.Line(at.Line), 0
	for offset, r := range line.Text() {
		if column++; column == at.Column {
			start := line.Start() + offset
			return f.Span(start, min(start+utf8.RuneLen(r), line.End())), true
		}
	}
	return Span{}, false
}

func (f *File) lineOf(offset int) int {
	line, _ := slices.BinarySearch(f.lineStarts, offset+1)
	return line
}

func (f *File) position(offset int) Position {
	line := f.lineOf(offset)
	if !f.wideLines[line] {
		return Position{Line: line, Column: 1 + offset - f.lineStarts[line-1]}
	}
	return Position{Line: line, Column: 1 + utf8.RuneCountInString(f.text[f.lineStarts[line-1]:offset])}
}
