package render

// This file decides which lines of the source a view quotes, and in what order.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
)

// listedLines returns the numbers of the lines that a node spans, without the prose of notes.
func listedLines(d *derive.Derivation, node *derive.Node) []int {
	parts := node.Blocks()
	if parts == nil && (node != d.Root || !d.File.IsNotes() || len(node.Premises) > 0) {
		parts = []*derive.Node{node}
	}
	var numbers []int
	for _, part := range parts {
		if part.Span.File() != d.File {
			continue
		}
		for number := part.Span.Line(); number <= min(part.Span.After().Line(), d.File.LineCount()); number++ {
			numbers = append(numbers, number)
		}
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// errorsFirst puts the warnings last, for a page that is read from the top.
func errorsFirst(diagnostics []derive.Diagnostic) []derive.Diagnostic {
	isWarning := func(d derive.Diagnostic) bool { return d.Kind == derive.Warning }
	errors := slices.DeleteFunc(slices.Clone(diagnostics), isWarning)
	return append(errors, slices.DeleteFunc(slices.Clone(diagnostics), func(d derive.Diagnostic) bool { return !isWarning(d) })...)
}

// inSourceOrder sorts marks, with those in the file of the first before those in others.
func inSourceOrder(marks []derive.Mark) []derive.Mark {
	own := marks[0].Span.File()
	slices.SortStableFunc(marks, func(a, b derive.Mark) int {
		return cmp.Or(cmp.Compare(otherName(a.Span, own), otherName(b.Span, own)),
			cmp.Compare(a.Span.Start(), b.Span.Start()), cmp.Compare(a.Span.End(), b.Span.End()))
	})
	return slices.CompactFunc(marks, func(a, b derive.Mark) bool { return a.Span == b.Span })
}

// otherName returns the name of a span's file, or "" if that is the program's own.
func otherName(span source.Span, own *source.File) string {
	if span.IsZero() || span.File() == own {
		return ""
	}
	return span.File().Name()
}

// Place names the line of a span, and its file too if that is not the program's own.
func Place(span source.Span, own *source.File) derive.Message {
	if otherName(span, own) == "" {
		return lineTitle(span.Line())
	}
	return derive.Say("{0}, {1}", "{0}, {1}", derive.Verbatim(span.File().BaseName()), lineTitle(span.Line()))
}
