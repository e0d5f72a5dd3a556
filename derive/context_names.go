package derive

// This file is how a tree's contexts are shown, in any medium: each as the nearest shown one that it
// extends and the entries that it adds, and by a name made of its letter and a number.

import (
	"iter"
	"slices"
	"strconv"
)

// ShownContexts gathers the contexts that some judgments show. The zero value has none.
type ShownContexts struct {
	shown map[*Context]*ShownContext
	order []*ShownContext
}

// A ShownContext is a context that is not empty, and that some judgment shows.
type ShownContext struct {
	*Context
	Uses int
	// IsStart says that a task starts from it. It then has no base, and its name has no number.
	IsStart bool

	Base  *ShownContext // the nearest one that it extends, if any
	Added []*Term       // the entries that it adds to its base
	Name  Token
}

// Add notes one use of a context. It returns nil for one that is nil or empty.
func (s *ShownContexts) Add(context *Context) *ShownContext {
	if context == nil || context.Parent() == nil {
		return nil
	}
	shown := s.shown[context]
	if shown == nil {
		if s.shown == nil {
			s.shown = map[*Context]*ShownContext{}
		}
		shown = &ShownContext{Context: context}
		s.shown[context], s.order = shown, append(s.order, shown)
	}
	shown.Uses++
	return shown
}

// Find returns nil for a context that was never added.
func (s *ShownContexts) Find(context *Context) *ShownContext { return s.shown[context] }

// Settle gives each context its base and its entries, once all are added. It returns them in the order
// in which they were added, except that a base comes before what extends it.
func (s *ShownContexts) Settle() []*ShownContext {
	ordered := make([]*ShownContext, 0, len(s.order))
	isSettled := make(map[*ShownContext]bool, len(s.order))
	var settle func(*ShownContext)
	settle = func(c *ShownContext) {
		if isSettled[c] {
			return
		}
		isSettled[c] = true
		var base *Context
		for link := c.Parent(); link != nil && base == nil && !c.IsStart; link = link.Parent() {
			if c.Base = s.shown[link]; c.Base != nil {
				base = link
				settle(c.Base)
			}
		}
		c.Added, ordered = c.EntriesSince(base), append(ordered, c)
	}
	for _, context := range s.order {
		settle(context)
	}
	return ordered
}

// NameContexts numbers the contexts of each letter in order. A context that is alone with its letter
// needs no number if the reader cannot take it for the one that a task starts from.
func NameContexts(contexts []*ShownContext, isTask bool) {
	total, numbered := map[string]int{}, map[string]int{}
	for _, context := range contexts {
		total[context.Letter()]++
	}
	for _, context := range contexts {
		letter := context.Letter()
		context.Name = Token{Kind: Metavariable, Text: letter}
		if !context.IsStart && (isTask || total[letter] > 1) {
			numbered[letter]++
			context.Name.Subscript = strconv.Itoa(numbered[letter])
		}
	}
}

// Mentions has the names that some nodes mention. Deep in a long program, most of a context has nothing
// to do with the part that is shown, and the names tell which entries do.
type Mentions struct {
	Nodes iter.Seq[*Node]
	// FollowsEntries also counts the names in the entries that are kept, such as those of their types. A
	// task needs them, since its blanks mention nothing.
	FollowsEntries bool

	names map[string]bool // once a context has been long enough to ask for them
	seen  map[*Term]bool
}

// Shorten drops from a long context with no base the entries that nothing mentions, and puts [Elided]
// in their place. Scopes stay.
func (m *Mentions) Shorten(context *ShownContext) {
	const fewEntries = 8
	if context.Base != nil || len(context.Added) <= fewEntries {
		return
	}
	if m.names == nil {
		m.names, m.seen = map[string]bool{}, map[*Term]bool{}
		for node := range m.Nodes {
			m.add(node.Abridged())
		}
	}
	isRelevant := func(entry *Term) bool {
		return entry.Is(NewScope.Form()) || slices.ContainsFunc(context.Keys(entry), func(key Key) bool { return m.names[key.Name] })
	}
	for _, entry := range slices.Backward(context.Added) { // since what an entry mentions comes before it
		if isRelevant(entry) && m.FollowsEntries {
			for _, token := range new(Printer).Print(entry, Unlimited) {
				m.names[token.Text] = token.Text != ""
			}
		}
	}
	kept := slices.DeleteFunc(slices.Clone(context.Added), func(entry *Term) bool { return !isRelevant(entry) })
	if len(kept) < len(context.Added) {
		context.Added = append([]*Term{Elided}, kept...)
	}
}

// add goes through each compound part only once, since the phrases of a tree are parts of each other.
func (m *Mentions) add(term *Term) {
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
