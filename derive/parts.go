package derive

// This file unfolds one level of a term into the tokens and holes of its notation.

import "slices"

var (
	ellipsisForm   = NewForm("…")
	outputNotation = parseNotation(" ⊣ ")
	entryList      = NewListForm(ListNotation{Separator: ", ", Empty: "∅"})
)

func symbolPart(text string) part { return part{token: Token{Kind: Symbol, Text: text}} }

// hole returns the part for a term at a place that asks for at least a precedence.
func (p *Printer) hole(t *Term, least int) part {
	if p.openVariable(t) != nil {
		return part{term: t}
	}
	if p.StandIn != nil {
		t = p.StandIn(t)
	}
	precedence := p.spelling(t.form).precedence
	return part{term: t, isBracketed: precedence != 0 && precedence < least}
}

// onlyToken returns a name, a literal or a named context as it is. Most terms are such, and need no parts.
func (p *Printer) onlyToken(t *Term) (token Token, isOne bool) {
	switch form := t.form; {
	case form.solution != nil || form.isLettered:
	case form.context != nil && p.NameContext != nil:
		return p.NameContext(form.context), true
	case form.atom == Name || form.atom == Literal:
		return Token{Kind: form.atom, Text: t.Text()}, true
	}
	return Token{}, false
}

// parts, like the functions that it calls, returns parts that last until their release.
func (p *Printer) parts(t *Term) []part {
	if variable := p.openVariable(t); variable != nil {
		t = variable
	}
	form := p.spelling(t.form)
	switch {
	case t.Context() != nil && p.NameContext != nil:
		return p.push(part{token: p.NameContext(t.Context())})
	case t.Context() != nil:
		return p.listParts(entryList.list, t.Context().EntriesSince(nil))
	case form.variable != nil:
		return p.push(part{token: form.variable.token})
	case form.each != nil:
		return p.listParts(p.spelling(t.args[0].form).list, form.each.series(t))
	case form.isSpliced:
		return p.listParts(t.args[0].form.list, splicedSeries(t))
	case form.isChain && !t.Rest().form.isChain && !t.Rest().isWild() && t.Rest() != Elided:
		return p.push(p.hole(t.args[0], 0))
	case form.list != nil:
		return p.listParts(form.list, t.args)
	case form.isLettered && p.Textbook != nil:
		return p.push(part{token: p.Textbook.letter(t)})
	case form.atom == Metavariable:
		return p.push(part{token: metavariableToken(t.Text())})
	case form.notation.pieces() == nil:
		return p.push(part{token: Token{Kind: form.atom, Text: t.Text()}})
	}
	// A spelling that reaches inside an argument cannot serve once that is abbreviated.
	pieces := form.notation.pieces()
	if t.form != t.Form() && slices.ContainsFunc(pieces, func(p piece) bool { return len(p.path) > 1 && len(t.Arg(p.path[0]).args) == 0 }) {
		pieces = t.Form().notation.pieces()
	}
	start := len(p.stack)
	p.fill(pieces, t)
	if output := t.Part(Output); !output.IsUnknown() && output != t.Part(Given) {
		p.fill(outputNotation, t)
		p.push(p.hole(output, 0))
	}
	return p.since(start)
}

func (p *Printer) push(one part) []part {
	p.stack = append(p.stack, one)
	return p.since(len(p.stack) - 1)
}

func (p *Printer) since(start int) []part { return slices.Clip(p.stack[start:]) }

func (p *Printer) release(start int) { p.stack = p.stack[:start] }

func (p *Printer) fill(pieces []piece, t *Term) []part {
	start, subject := len(p.stack), slices.Index(t.form.roles, Subject)
	for i := range pieces {
		piece := &pieces[i]
		if piece.path == nil && piece.subscript == nil {
			p.stack = append(p.stack, part{token: piece.token})
			continue
		}
		filled := part{token: piece.token}
		if piece.subscript != nil {
			filled.token.Subscript = t.Arg(piece.subscript[0]).String()
		}
		if piece.path != nil {
			// Storing t itself would put the term that listParts makes on the heap.
			arg := t.Arg(piece.path[0])
			for _, index := range piece.path[1:] {
				arg = arg.Arg(index)
			}
			filled = p.hole(arg, piece.precedence)
			filled.shortening, filled.isSubject = piece.shortening, piece.path[0] == subject && t.Level() < Declaration
		}
		p.stack = append(p.stack, filled)
	}
	return p.since(start)
}

func (p *Printer) listParts(notation *listPieces, elements []*Term) []part {
	start, list := len(p.stack), &Term{form: entryList, args: elements}
	switch {
	case len(elements) == 0:
		return p.fill(notation.empty.pieces(), list)
	case len(elements) == 1 && notation.single.text != "":
		return p.fill(notation.single.pieces(), list)
	}
	p.fill(notation.open.pieces(), list)
	for i, element := range elements {
		if i > 0 {
			p.fill(notation.separator.pieces(), list)
		}
		p.push(p.hole(element, notation.precedence))
	}
	p.fill(notation.close.pieces(), list)
	return p.since(start)
}
