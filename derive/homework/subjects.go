package homework

// This file recognises the phrase of the program that a step is about.

import (
	"slices"

	"derivo/derive"
)

const (
	subjectWidth = 60
	emptyPhrase  = "eps" // the end of a list
)

// abbreviated returns a node's subject as a step gives it.
func abbreviated(n *derive.Node) string {
	printer := derive.Printer{SubjectWidth: subjectWidth, MaxWidth: subjectWidth}
	if n.Span.Len() == 0 && len(n.Subject().Args()) == 0 && n.Subject().Text() == "" && !n.Subject().IsUnknown() {
		return emptyPhrase
	}
	return typed(printer.Print(n.Abridged().Part(derive.Subject), subjectWidth))
}

// A subjectReader remembers how subjects are spelt.
type subjectReader struct {
	short map[*derive.Node]words
	whole map[*derive.Node][]words
}

// spells reports whether words are the subject of a node, as views or the source show it, with
// any further parentheses, or with "..." for any part.
func (r subjectReader) spells(text words, n *derive.Node, effort *budget) bool {
	if _, known := r.short[n]; !known {
		r.short[n] = wordsOf(abbreviated(n))
	}
	if text.are(r.short[n]...) {
		return true
	}
	// The rest of a list is another step's business, so it may go unsaid.
	subject := n.Subject()
	if n.Continuation() != nil {
		subject = n.Abridged().Part(derive.Subject)
	}
	if r.whole[n] == nil {
		r.whole[n] = []words{wordsOf(typedWhole(subject)), wordsOf(n.Span.Text())}
		if n.Continuation() != nil {
			r.whole[n] = append(r.whole[n], wordsOf(typedWhole(n.Subject().Arg(0))))
		}
	}
	if len(text) == 0 || text.are(".") {
		return n.Span.Len() == 0
	}
	// The source may end a statement with a sign that the rules leave out.
	if last := len(text) - 1; last > 0 && text[last] == ";" && text[last-1] != ";" && r.spells(text[:last], n, effort) {
		return true
	}
	if slices.ContainsFunc(r.whole[n], func(whole words) bool { return effort.spend(len(whole)) && matches(text, whole, effort) }) {
		return true
	}
	return slices.Contains(phraseEnds{text, effort, map[phraseStart][]int{}}.of(n.Subject(), 0), len(text))
}

// matches reports whether a pattern is the words, with an ellipsis for any run of them.
func matches(pattern, text words, effort *budget) bool {
	resume, skipped := -1, 0
	next, at := 0, 0
	for at < len(text) && effort.spend(1) {
		switch {
		case pattern.hasAt(next, ellipsis):
			next++
			resume, skipped = next, at
		case pattern.hasAt(next, text[at]):
			next, at = next+1, at+1
		case resume < 0:
			return false
		default:
			skipped++
			next, at = resume, skipped
		}
	}
	return at == len(text) && !slices.ContainsFunc(pattern[next:], func(word string) bool { return word != ellipsis })
}

// phraseEnds follows the structure of a term through words that may have parentheses to spare.
type phraseEnds struct {
	text   words
	effort *budget
	known  map[phraseStart][]int
}

type phraseStart struct {
	term *derive.Term
	at   int
}

// of returns the places where a spelling of the term that starts at a word can end.
func (p phraseEnds) of(t *derive.Term, at int) []int {
	const effortPerTerm = 20
	if ends, known := p.known[phraseStart{t, at}]; known || !p.effort.spend(effortPerTerm) {
		return ends
	}
	ends := []int{at}
	for token, part := range t.Parts() {
		var next []int
		for _, end := range ends {
			if part != nil {
				next = append(next, p.of(part, end)...)
			} else if literal := wordsOf(token.String()); p.text.hasAt(end, literal...) {
				next = append(next, end+len(literal))
			}
		}
		if ends = slices.Compact(slices.Sorted(slices.Values(next))); len(ends) == 0 {
			break
		}
	}
	if p.text.hasAt(at, "(") {
		for _, end := range p.of(t, at+1) {
			if p.text.hasAt(end, ")") {
				ends = append(ends, end+1)
			}
		}
	}
	p.known[phraseStart{t, at}] = ends
	return ends
}
