package derive

import (
	"cmp"
	"iter"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// Unlimited is the width at which a [Printer] shows terms whole.
const Unlimited = 1 << 30

// A Printer turns terms into tokens, abbreviating with "…" to fit a width. It remembers the
// widths of large terms, so that printing every node of a deep tree takes linear time.
// The zero Printer measures in characters and spells contexts out.
type Printer struct {
	Measure      func(Token) int      // the width of a token in the view's own unit
	NameContext  func(*Context) Token // stands for a context; must be steady for each context
	SubjectWidth int                  // if set, the most that the subject of a judgment may take
	MaxWidth     int                  // if set, Print is never asked for more, so measuring can stop there
	// IsOpen, if set, says which variables to show in place of their values. It must be steady.
	IsOpen func(variable *Term) bool
	// StandIn, if set, returns what to show in place of a term, which may be that term. It must be steady.
	StandIn  func(*Term) *Term
	Brief    bool      // use the spellings of [Form.Briefly]
	Textbook *Textbook // if set, it writes the types

	widths map[*Term]int
	effort int     // the parts that measuring has gone through, outside the terms that it remembers
	tokens []Token // reused, so that each result is allocated once
	stack  []part  // of the terms that are being printed or measured
}

// plainPrinters lends zero Printers for the sake of their buffers. They must not measure, since a
// width that they remembered would keep its term alive.
var plainPrinters = sync.Pool{New: func() any { return new(Printer) }}

// String returns the whole term in Unicode.
func (t *Term) String() string {
	printer := plainPrinters.Get().(*Printer)
	defer plainPrinters.Put(printer)
	printer.tokens = printer.appendTerm(printer.tokens[:0], part{term: t}, Unlimited)
	return JoinTokens(printer.tokens)
}

// Print returns the tokens of a term, no wider than width unless even "…" is.
func (p *Printer) Print(t *Term, width int) []Token {
	p.tokens = p.appendTerm(p.tokens[:0], p.hole(t, 0), width)
	return slices.Clone(p.tokens)
}

// Width returns the width of the whole term, or some width past MaxWidth if it is wider.
func (p *Printer) Width(t *Term) int { return p.partWidth(p.hole(t, 0)) }

// Parts gives one level of a term's notation: each of its own tokens with a nil term, and
// each term within it. A context has no parts.
func (t *Term) Parts() iter.Seq2[Token, *Term] {
	return func(yield func(Token, *Term) bool) {
		if t.Context() != nil {
			return
		}
		printer := plainPrinters.Get().(*Printer)
		defer plainPrinters.Put(printer)
		defer printer.release(0)
		for _, each := range printer.parts(t) {
			pieces := []part{each}
			if each.isBracketed {
				pieces = []part{symbolPart("("), each, symbolPart(")")}
			}
			for _, piece := range pieces {
				if !yield(piece.token, piece.term) {
					return
				}
			}
		}
	}
}

// A part is a piece of a notation, with the term that fills it if it is a hole.
type part struct {
	token       Token
	term        *Term
	isBracketed bool
	shortening  shortening
	isSubject   bool
}

func (p *Printer) appendTerm(out []Token, hole part, room int) []Token {
	if hole.isSubject && p.SubjectWidth > 0 {
		room = min(room, p.SubjectWidth)
	}
	tooWide := room < Unlimited && p.partWidth(hole) > room
	if p.isLeftOut(hole) || tooWide && hole.shortening == wholeOrNothing {
		return append(out, ellipsis)
	}
	if token, isOne := p.onlyToken(hole.term); isOne && !tooWide {
		return append(out, token)
	}
	defer p.release(len(p.stack))
	var parts []part
	switch {
	case tooWide && hole.term.form.list != nil:
		parts = p.firstElements(hole.term, room)
	case tooWide && hole.term.form.isChain:
		parts = p.parts(p.elementFirst(hole.term, room))
	case hole.isBracketed:
		parts = slices.Concat([]part{symbolPart("(")}, p.parts(hole.term), []part{symbolPart(")")})
	default:
		parts = p.parts(hole.term)
	}
	if tooWide && len(parts) == 1 && parts[0].term == nil {
		return append(out, p.truncate(parts[0].token, room)...)
	}
	var shares []int
	if tooWide {
		var fits bool
		if shares, fits = p.share(parts, room); !fits {
			return appendElided(out, hole.term)
		}
	}
	for i, part := range parts {
		switch {
		case part.term != nil && tooWide:
			out = p.appendTerm(out, part, shares[i])
		case part.term != nil:
			out = p.appendTerm(out, part, Unlimited) // it is a part of what fits
		case part.token.Kind != Space || len(out) > 0 && out[len(out)-1].Kind != Space:
			out = append(out, part.token)
		}
	}
	return out
}

// appendElided keeps a list that ends in a space apart from what follows it.
func appendElided(out []Token, t *Term) []Token {
	out = append(out, ellipsis)
	if list := t.form.list; list != nil && strings.HasSuffix(list.close.text, " ") {
		return append(out, Token{Kind: Space, Text: " "})
	}
	return out
}

// share divides room among the holes. The narrowest are served first, so that as many as
// possible stay whole.
func (p *Printer) share(parts []part, room int) (shares []int, fits bool) {
	type hole struct{ index, least, whole int }
	const usualHoles = 8 // these need no allocation
	holes := make([]hole, 0, usualHoles)
	for i, part := range parts {
		whole := p.partWidth(part)
		least := whole
		if part.term != nil {
			least = min(whole, p.elidedWidth(part.term))
			holes = append(holes, hole{i, least, whole})
		}
		room -= least
	}
	slices.SortStableFunc(holes, func(a, b hole) int { return cmp.Compare(a.whole, b.whole) })
	shares, fits = make([]int, len(parts)), room >= 0
	for served, h := range holes {
		extra := h.whole - h.least
		if extra > room {
			extra = room / (len(holes) - served)
		}
		shares[h.index] = h.least + extra
		room -= extra
	}
	return shares, fits
}

func (p *Printer) elidedWidth(t *Term) (width int) {
	for _, token := range appendElided(make([]Token, 0, 2), t) {
		width += p.measure(token)
	}
	return width
}

// firstElements returns the parts of a list cut to the elements that fit, and at least one.
func (p *Printer) firstElements(list *Term, room int) []part {
	if len(list.args) < 2 {
		return p.parts(list)
	}
	notation := p.spelling(list.form).list
	separator := p.widthOf(p.fill(notation.separator.pieces(), list))
	room -= p.widthOf(p.listParts(notation, []*Term{Elided, Elided})) - p.measure(ellipsis) - separator
	kept := 0
	for ; kept < len(list.args)-1; kept++ {
		if room -= p.partWidth(p.hole(list.args[kept], notation.precedence)) + separator; room < 0 {
			break
		}
	}
	return p.listParts(notation, append(slices.Clone(list.args[:max(kept, 1)]), Elided))
}

// elementFirst drops the rest of a chain, where that would get room at the cost of the element.
func (p *Printer) elementFirst(chain *Term, room int) *Term {
	rest, width := chain.Rest(), p.termWidth(chain.element())
	if rest.form.isChain && (width > p.termWidth(rest) || width+2*p.measure(ellipsis) > room) {
		return chain.Replace(rest, Elided)
	}
	return chain
}

// truncate cuts a long name or literal, unless too little of it would be left to recognise.
func (p *Printer) truncate(token Token, room int) []Token {
	const leastRecognisable = 6
	whole, kept := token.Text, 0
	token.Text = ""
	for end := range whole {
		if p.measure(Token{Kind: token.Kind, Text: whole[:end]})+p.measure(ellipsis) > room {
			break
		}
		token.Text = whole[:end]
		kept++
	}
	if kept <= leastRecognisable {
		return []Token{ellipsis}
	}
	return []Token{token, ellipsis}
}

func (p *Printer) isLeftOut(hole part) bool {
	return hole.shortening == always && p.SubjectWidth > 0 && !hole.term.isWild()
}

func (p *Printer) measure(token Token) int {
	if p.Measure != nil {
		return p.Measure(token)
	}
	return utf8.RuneCountInString(token.String())
}

func (p *Printer) partWidth(part part) int {
	switch {
	case part.term == nil:
		return p.measure(part.token)
	case p.isLeftOut(part):
		return p.measure(ellipsis)
	case part.isBracketed:
		return p.termWidth(part.term) + 2*p.measure(symbolPart("(").token)
	}
	return p.termWidth(part.term)
}

func (p *Printer) widthOf(parts []part) int {
	width := 0
	for _, part := range parts {
		// Shared terms can double at each level, so the sum saturates.
		if width = min(width+p.partWidth(part), Unlimited/2); p.MaxWidth > 0 && width > p.MaxWidth {
			break
		}
	}
	return width
}

func (p *Printer) termWidth(t *Term) int {
	const worthRemembering = 24 // parts; fewer are cheaper to measure again
	if token, isOne := p.onlyToken(t); isOne {
		return p.measure(token)
	}
	if width, known := p.widths[t]; known {
		return width
	}
	defer p.release(len(p.stack))
	before, parts := p.effort, p.parts(t)
	width := p.widthOf(parts)
	if p.effort += len(parts); p.effort-before >= worthRemembering {
		if p.widths == nil {
			p.widths = map[*Term]int{}
		}
		p.widths[t], p.effort = width, before
	}
	return width
}
