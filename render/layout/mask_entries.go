package layout

// This file keeps the contexts of a tree with blanks from giving its types away.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
)

// An EntryMask blanks the types in contexts that the derivation worked out, such as that of a
// name bound by `let`. Those that a declaration spells out stay. The zero EntryMask hides nothing.
type EntryMask struct {
	file      *source.File
	typeForms map[*derive.Form]bool
	disclosed map[*derive.Term]bool
}

// NewEntryMask returns the mask for a derivation whose types are hidden.
func NewEntryMask(d *derive.Derivation) *EntryMask {
	m := &EntryMask{d.File, map[*derive.Form]bool{derive.Unknown.Form(): true}, map[*derive.Term]bool{}}
	seen := map[*derive.Term]bool{}
	for n := range d.Root.All() {
		if ShowsType(n) {
			walkOnce(n.Type(), seen, func(t *derive.Term) { m.typeForms[t.Form()] = true })
		}
	}
	return m
}

// Disclose lets an entry be shown whole.
func (m *EntryMask) Disclose(entry *derive.Term) { m.disclosed[entry] = true }

// Show returns an entry as it may be seen. A nil mask hides nothing.
func (m *EntryMask) Show(entry *derive.Term) *derive.Term {
	declaration := entry.Span()
	if m == nil || m.disclosed[entry] || !declaration.IsZero() && declaration.File() != m.file {
		return entry
	}
	isForeign := func(t *derive.Term) bool { return !m.typeForms[t.Form()] }
	var mask func(*derive.Term) *derive.Term
	mask = func(t *derive.Term) *derive.Term {
		switch {
		// A list of parameters may have the form of a list of types.
		case isForeign(t) || slices.ContainsFunc(t.Args(), isForeign) || len(t.Args()) == 0 && t.String() == "":
			return t.Map(mask)
		case isPartOf(t.Span(), declaration) && isSpeltOut(t):
			return t
		}
		return blankType
	}
	return entry.Map(mask)
}

// isPartOf includes a type that comes just before the name that it declares. An entry with no
// declaration, such as the type that a function returns, has its type written elsewhere.
func isPartOf(place, declaration source.Span) bool {
	switch {
	case place.IsZero() || declaration.IsZero():
		return !place.IsZero()
	case place.File() == declaration.File() && place.End() <= declaration.Start():
		return strings.TrimSpace(place.File().Text()[place.End():declaration.Start()]) == ""
	}
	return declaration.Contains(place)
}

// isSpeltOut reports whether the program has every token of a type at its place. An inferred
// type has a place too, but that is the phrase which it came from.
func isSpeltOut(t *derive.Term) bool {
	const mostSpacing = 4 // a type that is shown this much wider than its text has more in it
	text := t.Span().Text()
	for _, token := range new(derive.Printer).Print(t, mostSpacing*len(text)+1) {
		if token.Kind == derive.Space || token.Text == "(" || token.Text == ")" {
			continue
		}
		var isThere bool
		if _, text, isThere = strings.Cut(text, token.Text); !isThere {
			return false
		}
	}
	return true
}
