package derive

import (
	"slices"
)

// A Key is what a context is searched by. A language numbers its own name spaces.
type Key struct {
	Space NameSpace
	Name  string
}

// A NameSpace keeps apart the kinds of thing that may share a name.
type NameSpace uint8

// A Context is a list of entries, in which a later one hides an earlier one of the same
// key. Extending it leaves it as it was, so nodes share contexts and recording stays linear.
type Context struct {
	term   Term
	form   Form
	kind   *contextKind
	parent *Context
	entry  *Term
	size   int32
	depth  int32      // how many scopes are open
	keys   []Key      // of the entry
	index  *indexNode // of the nearest ancestor that is indexed
}

type contextKind struct {
	letter     string
	keys       func(entry *Term) []Key
	discipline Discipline
}

var contextForm = NewForm("")

// NewContext returns an empty [Map]. Views name it and its extensions after letter. The
// function keys says what an entry declares; the first key is the entry's own.
func NewContext(letter string, keys func(entry *Term) []Key) *Context {
	return NewContextOf(Map, letter, keys)
}

func (c *Context) withTerm() *Context {
	c.form, c.term = Form{description: contextForm.description, context: c}, Term{form: &c.form}
	return c
}

// Term returns the context as an argument for a judgment.
func (c *Context) Term() *Term { return &c.term }

// Letter returns the letter that the language's rules use for such a context.
func (c *Context) Letter() string { return c.kind.letter }

// Parent returns the context without its newest entry, or nil if it is empty.
func (c *Context) Parent() *Context { return c.parent }

// Newest returns the entry that was added last, or nil if the context is empty.
func (c *Context) Newest() *Term { return c.entry }

// NewScope is the entry that opens a scope. It declares nothing.
var NewScope = NewForm("•").New()

// Keys returns what an entry of this context declares.
func (c *Context) Keys(entry *Term) []Key {
	if entry.form == NewScope.form {
		return nil
	}
	return c.kind.keys(entry)
}

// Extend returns the context with the entries added. An entry's span is its declaration.
func (c *Context) Extend(entries ...*Term) *Context {
	for _, entry := range entries {
		if c.kind.discipline == Set && c.has(entry) && !entry.IsVague() {
			continue
		}
		c = (&Context{kind: c.kind, parent: c, entry: entry, size: c.size + 1, depth: c.depth, index: c.index}).withTerm()
		if entry.form == NewScope.form {
			c.depth++
		}
		c.keys = c.Keys(entry)
		if c.isIndexed() {
			c.indexNewest()
		}
	}
	return c
}

// Declare is like [Context.Extend] for entries that come in together: where two of them
// have one key, the first stands.
func (c *Context) Declare(entries ...*Term) *Context {
	before := c.size
	for _, entry := range entries {
		isTaken := func(key Key) bool { link := c.find(key); return link != nil && link.size > before }
		if c.size == before || !slices.ContainsFunc(c.Keys(entry), isTaken) {
			c = c.Extend(entry)
		}
	}
	return c
}

// Lookup returns the newest entry with the key, or nil. A nil context has no entries.
func (c *Context) Lookup(key Key) *Term {
	if link := c.find(key); link != nil {
		return link.entry
	}
	return nil
}

// LookupInScope is like [Context.Lookup], but searches only the innermost scope.
func (c *Context) LookupInScope(key Key) *Term {
	if link := c.find(key); link != nil && link.depth == c.depth {
		return link.entry
	}
	return nil
}

// EntriesSince returns the entries that were added to ancestor, oldest first. It leaves out
// those of a map that are hidden, unless that is from an inner scope. With a nil ancestor it starts at the first.
func (c *Context) EntriesSince(ancestor *Context) []*Term {
	var entries []*Term
	for link, scope := c, c; link != ancestor && link.entry != nil; link = link.parent {
		if link.depth < scope.depth {
			scope = link
		}
		if c.kind.discipline != Map || len(link.keys) == 0 || scope.find(link.keys[0]) == link {
			entries = append(entries, link.entry)
		}
	}
	slices.Reverse(entries)
	return entries
}

// fits reports whether two contexts are the same, by their [Discipline].
func (c *Context) fits(other *Context) bool {
	if c.kind != other.kind || c.depth != other.depth {
		return false
	}
	if c.kind.discipline != Map {
		return c.hasSameEntries(other)
	}
	mine, theirs := c.difference(other)
	return mine == nil && theirs == nil
}

// difference returns the ancestors that answer some lookup differently, of which one may be nil,
// or nil twice. Only the entries that the contexts do not share need a look.
func (c *Context) difference(other *Context) (mine, theirs *Context) {
	var alike [2]*Context // an enumeration is compared once, and not for each of its constants
	for a, b := c, other; a != b && a.size+b.size > 0; a = a.parent {
		if a.size < b.size {
			a, b = b, a
		}
		for _, key := range a.keys {
			mine, theirs := c.find(key), other.find(key)
			pair := [2]*Context{mine, theirs}
			if mine == nil || theirs == nil || mine.depth != theirs.depth || pair != alike && !Fits(mine.entry, theirs.entry) {
				return mine, theirs
			}
			if len(mine.keys) > 1 {
				alike = pair
			}
		}
	}
	return nil, nil
}
