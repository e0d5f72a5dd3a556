package render

// This file prepares the program's text for the HTML page.

import (
	"cmp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render/layout"
)

type htmlSourceLine struct {
	ID       string // if anything links to the line
	Number   int
	Link     string // to the largest phrase that starts on the line
	Pieces   []htmlPiece
	AfterGap bool // whether lines before it are left out
}

// An htmlPiece is a lexeme, or what lies between two.
type htmlPiece struct {
	Text, Class, Link string
	At                int
}

// An htmlMark is a line of the source in three parts, the middle one marked.
type htmlMark struct {
	File                  string // if it is not the program's
	Number                int
	Before, Marked, After string
	Class                 string
	Note                  []htmlToken
}

func sourceText(text string) string {
	return layout.Terminal{}.Clean(strings.ReplaceAll(text, "\t", "    "))
}

func (w *htmlWriter) marks(marks []derive.Mark) []htmlMark {
	const context = 120 // bytes to quote on each side
	primary := marks[0].Span
	var list []htmlMark
	for _, mark := range inSourceOrder(marks) {
		span, file := mark.Span, mark.Span.File()
		line := file.Line(span.Line())
		end := min(span.End(), line.End(), span.Start()+context)
		quote := func(from, to int) string { return sourceText(strings.ToValidUTF8(file.Span(from, to).Text(), "")) }
		list = append(list, htmlMark{
			File: layout.Terminal{}.Clean(otherName(span, primary.File())), Number: span.Line(), Note: w.prose(mark.Note), Class: map[bool]string{true: "found", false: "related"}[span == primary],
			Before: quote(max(line.Start(), span.Start()-context), span.Start()), Marked: cmp.Or(quote(span.Start(), end), " "),
			After: quote(end, min(line.End(), end+context)),
		})
	}
	return list
}

func (w *htmlWriter) source(d *derive.Derivation, view *derive.View) []htmlSourceLine {
	var lexemes []derive.Lexeme
	if d.RuleSet.Lexemes != nil {
		lexemes = slices.DeleteFunc(d.RuleSet.Lexemes(d.File), func(l derive.Lexeme) bool { return l.Span.Len() == 0 })
	}
	links := map[int]string{}
	var phrases []*derive.Node
	for each := range view.All() {
		if n := each.Node; n.Span.Len() > 0 && n.Span.File() == d.File && n.Conclusion.Level() != derive.Auxiliary && n.Conclusion.Level() != derive.Program {
			phrases, links[n.Span.Line()] = append(phrases, n), cmp.Or(links[n.Span.Line()], w.nodeID(n))
		}
	}
	var faults []source.Span
	for _, e := range d.Root.Errors() {
		faults = append(faults, e.Found.Span)
	}
	owners, next := smallestAround(lexemes, phrases), 0
	numbers := listedLines(d, d.Root)
	lines := make([]htmlSourceLine, len(numbers))
	for i, number := range numbers {
		lines[i] = htmlSourceLine{Number: number, Link: links[number], AfterGap: i > 0 && numbers[i-1] != number-1}
		line := d.File.Line(number)
		at := line.Start()
		add := func(end int, class, link string) {
			if end > at {
				lines[i].Pieces, at = append(lines[i].Pieces, htmlPiece{sourceText(cmp.Or(w.written, d.File).Span(at, end).Text()), class, link, at}), end
			}
		}
		for ; next < len(lexemes) && lexemes[next].Span.Start() < line.End(); next++ {
			span, class, link := lexemes[next].Span, tokenClasses[lexemes[next].Kind], ""
			for len(faults) > 0 && faults[0].End() <= span.Start() {
				faults = faults[1:]
			}
			if len(faults) > 0 && faults[0].Contains(span) {
				class += " fault"
			}
			if owners[next] != nil {
				link = w.nodeID(owners[next])
			}
			add(span.Start(), "comment", "")
			add(min(span.End(), line.End()), class, link)
		}
		add(line.End(), "comment", "")
	}
	return lines
}

// smallestAround returns the smallest phrase around each lexeme, given the phrases in pre-order.
// Later ones claim their lexemes first, and the others leap over what is claimed.
func smallestAround(lexemes []derive.Lexeme, phrases []*derive.Node) []*derive.Node {
	owners, leap := make([]*derive.Node, len(lexemes)), make([]int, len(lexemes))
	index := func(offset int) int {
		i, _ := slices.BinarySearchFunc(lexemes, offset, func(l derive.Lexeme, offset int) int { return cmp.Compare(l.Span.Start(), offset) })
		return i
	}
	for _, phrase := range slices.Backward(phrases) {
		from, to := index(phrase.Span.Start()), index(phrase.Span.End())
		for i := from; i < to; i = max(i+1, leap[i]) {
			owners[i] = cmp.Or(owners[i], phrase)
		}
		if from < to {
			leap[from] = max(leap[from], to)
		}
	}
	return owners
}
