package source

import "fmt"

// A Position is a line and a column. Both count from 1, and columns count characters.
type Position struct {
	Line, Column int
}

// String returns "LINE:COLUMN".
func (p Position) String() string { return fmt.Sprintf("%d:%d", p.Line, p.Column) }

// A Span is a stretch of a file. The zero Span is nowhere.
type Span struct {
	file       *File
	start, end int32
}

// IsZero reports whether the span is nowhere.
func (s Span) IsZero() bool { return s.file == nil }

// File returns the file that the span lies in.
func (s Span) File() *File { return s.file }

// Start returns the offset of the first byte.
func (s Span) Start() int { return int(s.start) }

// End returns the offset after the last byte.
func (s Span) End() int { return int(s.end) }

// Len returns the length in bytes.
func (s Span) Len() int { return int(s.end - s.start) }

// Text returns the text that the span covers.
func (s Span) Text() string {
	if s.IsZero() {
		return ""
	}
	return s.file.text[s.start:s.end]
}

// Line returns the line on which the span starts.
func (s Span) Line() int {
	if s.IsZero() {
		return 0
	}
	return s.file.lineOf(s.Start())
}

// Position returns where the span starts.
func (s Span) Position() Position {
	if s.IsZero() {
		return Position{}
	}
	return s.file.position(s.Start())
}

// EndPosition returns the position just after the span.
func (s Span) EndPosition() Position {
	if s.IsZero() {
		return Position{}
	}
	return s.file.position(s.End())
}

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span {
	s.end = max(s.start, last.end)
	return s
}

// Before returns the empty span at the start of s.
func (s Span) Before() Span {
	s.end = s.start
	return s
}

// After returns the empty span at the end of s.
func (s Span) After() Span {
	s.start = s.end
	return s
}

// Contains reports whether inner lies within s.
func (s Span) Contains(inner Span) bool {
	return !s.IsZero() && s.file == inner.file && s.start <= inner.start && inner.end <= s.end
}
