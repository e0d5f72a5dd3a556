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
	// Blanks, if set, keeps the answers.
	Blanks *Blanks

	file          *source.File
	typeForms     map[*derive.Form]bool
	disclosed     map[*derive.Term]bool
	masked        map[*derive.Term]*derive.Term // so that an entry has the same blanks wherever it is shown
	isOfRelations bool
}

// NewEntryMask returns the mask for a derivation whose types are hidden.
func NewEntryMask(d *derive.Derivation) *EntryMask {
	m := &EntryMask{
		file: d.File, typeForms: map[*derive.Form]bool{derive.Unknown.Form(): true}, disclosed: map[*derive.Term]bool{},
		masked: map[*derive.Term]*derive.Term{}, isOfRelations: d.Root.Conclusion.IsRelation(),
	}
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
	if m == nil || m.file == nil || m.disclosed[entry] || !declaration.IsZero() && declaration.File() != m.file {
		return entry
	}
	if m.masked[entry] == nil {
		m.masked[entry] = m.withBlanks(entry)
	}
	return m.masked[entry]
}

func (m *EntryMask) withBlanks(entry *derive.Term) *derive.Term {
	declaration := entry.Span()
	if m.isOfRelations {
		// Such an entry has no place of its own. One with two parts is a name and what was found for it.
		parts := entry.Args()
		if len(parts) != 2 || len(parts[0].Args()) > 0 || len(m.typeForms) == 1 || isAnnotation(parts[0].Span(), parts[1].Span()) {
			return entry
		}
		return entry.Form().New(parts[0], m.Blanks.term(parts[1]))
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
		return m.Blanks.term(t)
	}
	return entry.Map(mask)
}

// isAnnotation reports whether the program has a phrase straight after a name and a colon.
func isAnnotation(name, phrase source.Span) bool {
	if name.IsZero() || name.File() != phrase.File() || phrase.Start() < name.End() {
		return false
	}
	return strings.Trim(name.File().Text()[name.End():phrase.Start()], " \t\n(") == ":"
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
