package derive

// This file searches contexts. The newest few entries are looked at in turn, and the others are
// in a tree that contexts share. So a small scope costs no tree, and a large one little of it.

import (
	"hash/maphash"
	"slices"
)

const (
	indexStride = 16 // how many entries go into the tree at a time
	indexBits   = 2  // of a hash, for each level
)

// An indexNode is a node of a persistent search tree that branches on the bits of a key's
// hash, which keeps it shallow with no rebalancing.
type indexNode struct {
	key      *Key
	link     *Context
	children [1 << indexBits]*indexNode
}

var hashSeed = maphash.MakeSeed()

func hashOf(key Key) uint64 { return maphash.String(hashSeed, key.Name) + uint64(key.Space) }

func branchOf(hash uint64) uint64 { return hash & (1<<indexBits - 1) }

// isIndexed reports whether all of the entries are in the tree.
func (c *Context) isIndexed() bool { return c.size%indexStride == 0 || len(c.keys) > indexStride }

// find returns the ancestor whose newest entry is the one for a key, or nil.
func (c *Context) find(key Key) *Context {
	if c == nil {
		return nil
	}
	for ; !c.isIndexed(); c = c.parent {
		if slices.Contains(c.keys, key) {
			return c
		}
	}
	hash := hashOf(key)
	for node := c.index; node != nil; node, hash = node.children[branchOf(hash)], hash>>indexBits {
		if *node.key == key {
			return node.link
		}
	}
	return nil
}

// indexNewest brings the tree of a context that is being made up to date.
func (c *Context) indexNewest() {
	links := append(make([]*Context, 0, indexStride), c)
	for link := c.parent; !link.isIndexed(); link = link.parent {
		links = append(links, link)
	}
	before := c.index
	for _, link := range slices.Backward(links) {
		for i, key := range link.keys {
			c.index = c.index.with(before, &link.keys[i], hashOf(key), link)
		}
	}
}

// with returns the tree with a key added. It copies a node only if that is still the shared one.
func (n *indexNode) with(shared *indexNode, key *Key, hash uint64, link *Context) *indexNode {
	switch n {
	case nil:
		return &indexNode{key: key, link: link}
	case shared:
		copied := *n
		n = &copied
	}
	if *n.key == *key {
		n.link = link
		return n
	}
	branch := branchOf(hash)
	if shared != nil {
		shared = shared.children[branch]
	}
	n.children[branch] = n.children[branch].with(shared, key, hash>>indexBits, link)
	return n
}
