package layout

// This file leaves out of a long context the entries that have nothing to do with a view.

import (
	"slices"

	"derivo/derive"
)

// mentions has the names that a view mentions. It looks for them only if a context is long.
type mentions struct {
	view     *derive.View
	isMasked bool
	names    map[string]bool
	seen     map[*derive.Term]bool
}

// relevantEntries returns all the entries of a short context. Of a long one it keeps the scopes,
// and the entries whose names the view mentions.
func (m *mentions) relevantEntries(context *derive.Context) []*derive.Term {
	const fewEntries = 8
	entries := context.EntriesSince(nil)
	if len(entries) <= fewEntries {
		return entries
	}
	if m.names == nil {
		m.names, m.seen = map[string]bool{}, map[*derive.Term]bool{}
		for part := range m.view.All() {
			m.add(part.Node.Abridged())
		}
	}
	isMentioned := func(key derive.Key) bool { return m.names[key.Name] }
	relevant := func() []*derive.Term {
		return slices.DeleteFunc(slices.Clone(entries), func(entry *derive.Term) bool {
			return !entry.Is(derive.NewScope.Form()) && !slices.ContainsFunc(context.Keys(entry), isMentioned)
		})
	}
	// A blank mentions nothing, so the declarations that it needs are reached through the other entries.
	for count := -1; m.isMasked && count != len(m.names); {
		count = len(m.names)
		for _, entry := range relevant() {
			m.add(entry)
		}
	}
	if kept := relevant(); len(kept) < len(entries) {
		return append([]*derive.Term{derive.Elided}, kept...)
	}
	return entries
}

// add goes through each compound part only once, since the phrases of a tree are parts of each other.
func (m *mentions) add(term *derive.Term) {
	for _, part := range term.Args() {
		switch {
		case part.Text() != "":
			m.names[part.Text()] = true
		case len(part.Args()) > 0 && !m.seen[part]:
			m.seen[part] = true
			m.add(part)
		}
	}
}
