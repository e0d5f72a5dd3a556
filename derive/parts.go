package derive

// This file unfolds one level of a term into the tokens and holes of its notation.

import "slices"

var (
	ellipsisForm   = NewForm("…")
	outputNotation = parseNotation(" ⊣ ")
	entryList      = NewListForm(ListNotation{Separator: ", ", Empty: "∅"})
)

func symbolPart(text string) part {
	return part{piece: piece{token: Token{Kind: Symbol, Text: text}}}
}

func tokenParts(token Token) []part { return []part{{piece: piece{token: token}}} }

func (hole part) needsParentheses() bool {
	precedence := hole.term.form.precedence
	return precedence != 0 && precedence < hole.precedence
}

func (p *Printer) parts(t *Term) []part {
	if variable := p.openVariable(t); variable != nil {
		t = variable
	}
	switch form := t.form; {
	case t.context != nil && p.NameContext != nil:
		return tokenParts(p.NameContext(t.context))
	case t.context != nil:
		return listParts(entryList.list, t.context.EntriesSince(nil))
	case form.variable != nil:
		return tokenParts(form.variable.token)
	case form.each != nil:
		return listParts(t.args[0].form.list, form.each.series(t))
	case form.isChain && !t.Rest().form.isChain && !t.Rest().isWild() && t.Rest() != Elided:
		return []part{{term: t.args[0]}}
	case form.list != nil:
		return listParts(form.list, t.args)
	case form.atom == Metavariable:
		return tokenParts(metavariableToken(t.text))
	case form.notation.pieces() == nil:
		return tokenParts(Token{Kind: form.atom, Text: t.text})
	}
	// A spelling that reaches inside an argument cannot serve once that is abbreviated.
	pieces := t.form.notation.pieces()
	if slices.ContainsFunc(pieces, func(p piece) bool { return len(p.path) > 1 && len(t.Arg(p.path[0]).args) == 0 }) {
		pieces = t.Form().notation.pieces()
	}
	parts := fill(pieces, t)
	if output := t.Part(Output); !output.IsUnknown() && output != t.Part(Given) {
		parts = append(append(parts, fill(outputNotation, t)...), part{term: output})
	}
	return parts
}

func fill(pieces []piece, t *Term) []part {
	parts := make([]part, len(pieces))
	subject := slices.Index(t.form.roles, Subject)
	for i, piece := range pieces {
		parts[i].piece = piece
		if piece.subscript != nil {
			parts[i].token.Subscript = t.Arg(piece.subscript[0]).String()
		}
		if piece.path == nil {
			continue
		}
		parts[i].term = t
		for _, index := range piece.path {
			parts[i].term = parts[i].term.Arg(index)
		}
		parts[i].isSubject = piece.path[0] == subject && t.Level() < Declaration
	}
	return parts
}

func listParts(notation *listPieces, elements []*Term) []part {
	list := entryList.New(elements...)
	switch {
	case len(elements) == 0:
		return fill(notation.empty.pieces(), list)
	case len(elements) == 1 && notation.single.text != "":
		return fill(notation.single.pieces(), list)
	}
	parts, separator := fill(notation.open.pieces(), list), fill(notation.separator.pieces(), list)
	for i, element := range elements {
		if i > 0 {
			parts = append(parts, separator...)
		}
		parts = append(parts, part{term: element})
	}
	return append(parts, fill(notation.close.pieces(), list)...)
}
