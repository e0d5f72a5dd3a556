package notation

// This file recognises the phrase of the program that a step is about.
//
// A phrase is not parsed. The words are compared with the ways to write a phrase that is already known:
// as derivo prints it and as the source has it, with "..." for any stretch. Failing that, the phrase's own
// structure is followed through the words. That allows any spelling of each operator, and any number of
// parentheses around each part.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
)

const (
	subjectWidth = 60
	emptyPhrase  = "eps" // the end of a list
)

// Abbreviated returns a node's subject as a step gives it.
func Abbreviated(n *derive.Node) string {
	printer := derive.Printer{SubjectWidth: subjectWidth, MaxWidth: subjectWidth}
	subject := n.Subject()
	isConstant := len(subject.Args()) == 0 && subject.Text() == "" && !subject.IsUnknown()
	if endsAList := isConstant && n.Span.Len() == 0; endsAList {
		return emptyPhrase
	}
	return words.Typed(printer.Print(n.Abridged().Part(derive.Subject), subjectWidth))
}

// A subjectReader remembers how subjects are spelt.
type subjectReader struct {
	short map[*derive.Node]words.List
	whole map[*derive.Node][]words.List
}

// spells reports whether words are the subject of a node, as views or the source show it, with
// any further parentheses, or with "..." for any part.
func (r subjectReader) spells(text words.List, n *derive.Node, effort *budget) bool {
	if _, known := r.short[n]; !known {
		r.short[n] = words.Of(Abbreviated(n))
	}
	if text.Are(r.short[n]...) {
		return true
	}
	// The rest of a list is another step's business, so it may go unsaid.
	subject := n.Subject()
	if n.Continuation() != nil {
		subject = n.Abridged().Part(derive.Subject)
	}
	if r.whole[n] == nil {
		r.whole[n] = []words.List{words.Of(words.TypedTerm(subject)), words.Of(n.Span.Text())}
		if n.Continuation() != nil {
			r.whole[n] = append(r.whole[n], words.Of(words.TypedTerm(n.Subject().Arg(0))))
		}
	}
	if len(text) == 0 || text.Are(".") {
		return n.Span.Len() == 0
	}
	// The source may end a statement with a sign that the rules leave out.
	if last := len(text) - 1; last > 0 && text[last] == ";" && text[last-1] != ";" && r.spells(text[:last], n, effort) {
		return true
	}
	if slices.ContainsFunc(r.whole[n], func(whole words.List) bool { return effort.spend(len(whole)) && matches(text, whole, effort) }) {
		return true
	}
	ends := phraseEnds{text, effort, map[phraseStart][]int{}}
	if n.Continuation() != nil && slices.Contains(ends.of(n.Subject().Arg(0), 0), len(text)) {
		return true
	}
	return slices.Contains(ends.of(n.Subject(), 0), len(text))
}

// isElided reports whether words that spell a subject say nothing of it, although a hand-out would.
func (r subjectReader) isElided(text words.List, n *derive.Node) bool {
	saysSomething := slices.ContainsFunc(text, func(word string) bool { return !slices.Contains([]string{words.Ellipsis, "(", ")", ";"}, word) })
	return slices.Contains(text, words.Ellipsis) && !saysSomething && !text.Are(r.short[n]...)
}

// matches reports whether a pattern is the words, with an ellipsis for any run of them.
func matches(pattern, text words.List, effort *budget) bool {
	resume, skipped := -1, 0
	next, at := 0, 0
	for at < len(text) && effort.spend(1) {
		switch {
		case pattern.HasAt(next, words.Ellipsis):
			next++
			resume, skipped = next, at
		case pattern.HasAt(next, text[at]):
			next, at = next+1, at+1
		case resume < 0:
			return false
		default:
			skipped++
			next, at = resume, skipped
		}
	}
	return at == len(text) && !slices.ContainsFunc(pattern[next:], func(word string) bool { return word != words.Ellipsis })
}

// phraseEnds follows the structure of a term through words that may have parentheses to spare.
type phraseEnds struct {
	text   words.List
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
	ends := p.ofSpelling(t, at)
	if readings := t.Form().Readings(); len(readings) > 1 {
		for _, reading := range readings {
			ends = append(ends, p.ofSpelling(reading.New(t.Args()...), at)...)
		}
	}
	if p.text.HasAt(at, words.Ellipsis) {
		ends = append(ends, at+1)
	}
	if p.text.HasAt(at, "(") {
		for _, end := range p.of(t, at+1) {
			if p.text.HasAt(end, ")") {
				ends = append(ends, end+1)
			}
		}
	}
	p.known[phraseStart{t, at}] = ends
	return ends
}

// ofSpelling is like [phraseEnds.of], for the one spelling that the term itself has.
func (p phraseEnds) ofSpelling(t *derive.Term, at int) []int {
	ends := []int{at}
	for token, part := range t.Parts() {
		var next []int
		for _, end := range ends {
			if part != nil {
				next = append(next, p.of(part, end)...)
			} else if literal := words.Of(token.String()); p.text.HasAt(end, literal...) {
				next = append(next, end+len(literal))
			}
		}
		if ends = slices.Compact(slices.Sorted(slices.Values(next))); len(ends) == 0 {
			break
		}
	}
	return ends
}
