package derive

import (
	"hash/maphash"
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
	kind   *contextKind
	parent *Context
	entry  *Term
	size   int
	index  *indexNode
}

type contextKind struct {
	letter string
	keys   func(entry *Term) []Key
}

var contextForm = NewForm("")

// NewContext returns an empty context. Views name it and its extensions after letter. The
// function keys says what an entry declares; the first key is the entry's own.
func NewContext(letter string, keys func(entry *Term) []Key) *Context {
	return (&Context{kind: &contextKind{letter, keys}}).withTerm()
}

func (c *Context) withTerm() *Context {
	c.term = Term{form: contextForm, context: c}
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

// Keys returns what an entry of this context declares.
func (c *Context) Keys(entry *Term) []Key { return c.kind.keys(entry) }

// Extend returns the context with the entries added. An entry's span is its declaration.
func (c *Context) Extend(entries ...*Term) *Context {
	for _, entry := range entries {
		index := c.index
		for _, key := range c.Keys(entry) {
			index = index.with(key, hashOf(key), entry)
		}
		c = (&Context{kind: c.kind, parent: c, entry: entry, size: c.size + 1, index: index}).withTerm()
	}
	return c
}

// Lookup returns the newest entry with the key, or nil. A nil context has no entries.
func (c *Context) Lookup(key Key) *Term {
	if c == nil {
		return nil
	}
	hash := hashOf(key)
	for node := c.index; node != nil; node, hash = node.children[hash&1], hash>>1 {
		if node.key == key {
			return node.entry
		}
	}
	return nil
}

// EntriesSince returns the entries that were added to ancestor and are not hidden, oldest
// first. With a nil ancestor it returns all such entries.
func (c *Context) EntriesSince(ancestor *Context) []*Term {
	var entries []*Term
	for link := c; link != ancestor && link.entry != nil; link = link.parent {
		if keys := c.Keys(link.entry); len(keys) == 0 || c.Lookup(keys[0]) == link.entry {
			entries = append(entries, link.entry)
		}
	}
	slices.Reverse(entries)
	return entries
}

// fits reports whether two contexts answer every lookup alike. Only the entries that they
// do not share need a look.
func (c *Context) fits(other *Context) bool {
	if c.kind != other.kind {
		return false
	}
	for a, b := c, other; a != b && a.size+b.size > 0; a = a.parent {
		if a.size < b.size {
			a, b = b, a
		}
		for _, key := range c.Keys(a.entry) {
			mine, theirs := c.Lookup(key), other.Lookup(key)
			if mine == nil || theirs == nil || !Fits(mine, theirs) {
				return false
			}
		}
	}
	return true
}

// An indexNode is a node of a persistent search tree that branches on the bits of a key's
// hash, which keeps it shallow with no rebalancing.
type indexNode struct {
	key      Key
	entry    *Term
	children [2]*indexNode
}

var hashSeed = maphash.MakeSeed()

func hashOf(key Key) uint64 { return maphash.Comparable(hashSeed, key) }

func (n *indexNode) with(key Key, hash uint64, entry *Term) *indexNode {
	if n == nil {
		return &indexNode{key: key, entry: entry}
	}
	changed := *n
	if n.key == key {
		changed.entry = entry
	} else {
		changed.children[hash&1] = n.children[hash&1].with(key, hash>>1, entry)
	}
	return &changed
}
