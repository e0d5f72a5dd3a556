package derive

// This file has the contexts that are not maps, and the ways to take a context apart.

import "slices"

// A Discipline says when two contexts are the same.
type Discipline uint8

// The disciplines.
const (
	Map      Discipline = iota // they answer every lookup alike
	List                       // they have the same entries in the same order
	Set                        // they have the same entries
	Multiset                   // they have the same entries, each as often
)

// NewContextOf is [NewContext] for any discipline. The entries of a map must each have a key.
func NewContextOf(discipline Discipline, letter string, keys func(entry *Term) []Key) *Context {
	return (&Context{kind: &contextKind{letter, keys, discipline}}).withTerm()
}

// Discipline returns that of the empty context which this one extends.
func (c *Context) Discipline() Discipline { return c.kind.discipline }

// has reports whether an entry is in the context, and no other hides it from a lookup.
func (c *Context) has(entry *Term) bool {
	if keys := c.Keys(entry); len(keys) > 0 && c.kind.discipline <= List && !entry.isWild() && !entry.Arg(0).IsMetavariable() {
		found := c.Lookup(keys[0])
		return found != nil && Fits(found, entry)
	}
	for link := c; link.entry != nil; link = link.parent {
		if Fits(link.entry, entry) {
			return true
		}
	}
	return false
}

// Visible returns the entries that no other hides from a lookup, the newest first.
func (c *Context) Visible() []*Term {
	var entries []*Term
	for link := c; link.entry != nil; link = link.parent {
		if c.kind.discipline > List || len(link.keys) == 0 || c.find(link.keys[0]) == link {
			entries = append(entries, link.entry)
		}
	}
	return entries
}

// Split takes a context that is not empty apart, so that the rest with the entry added is the same as
// the context. Where there are several ways, pick chooses among that many; the first takes the newest
// entry. The entry is nil if the choice falls on one that is hidden.
func (c *Context) Split(pick func(options int) int) (rest *Context, entry *Term) {
	if c.kind.discipline == List {
		return c.parent, c.entry
	}
	var newer []*Term
	link := c
	for range pick(int(c.size)) {
		newer, link = append(newer, link.entry), link.parent
	}
	switch {
	case c.kind.discipline == Map && (len(link.keys) == 0 || c.find(link.keys[0]) != link):
		return nil, nil
	case c.kind.discipline == Set && pick(2) == 1: // a set that has the entry already is no larger with it
		return c, link.entry
	}
	slices.Reverse(newer)
	return link.parent.Extend(newer...), link.entry
}

// Halves is like [Context.Split], for two contexts that together are the same as this one.
func (c *Context) Halves(pick func(options int) int) (first, second *Context) {
	entries, empty := c.EntriesSince(nil), c
	for empty.parent != nil {
		empty = empty.parent
	}
	if c.kind.discipline <= List {
		at := len(entries) - pick(len(entries)+1)
		return empty.Extend(entries[:at]...), empty.Extend(entries[at:]...)
	}
	const toFirst, toSecond, toBoth = 0, 1, 2
	sides := toBoth
	if c.kind.discipline == Set {
		sides++
	}
	first, second = empty, empty
	for _, entry := range entries {
		side := pick(sides)
		if side != toSecond {
			first = first.Extend(entry)
		}
		if side != toFirst {
			second = second.Extend(entry)
		}
	}
	return first, second
}

// hasSameEntries compares two contexts of a kind that is no map.
func (c *Context) hasSameEntries(other *Context) bool {
	var mine, theirs []*Term
	a, b := c, other
	for a != b && a.size+b.size > 0 {
		if a.size >= b.size {
			mine, a = append(mine, a.entry), a.parent
		} else {
			theirs, b = append(theirs, b.entry), b.parent
		}
	}
	switch c.kind.discipline {
	case List:
		return slices.EqualFunc(mine, theirs, Fits)
	case Multiset:
		return len(mine) == len(theirs) && pairOff(mine, theirs, Fits)
	}
	lacks := func(context *Context) func(*Term) bool { return func(entry *Term) bool { return !context.has(entry) } }
	return !slices.ContainsFunc(mine, lacks(other)) && !slices.ContainsFunc(theirs, lacks(c))
}
