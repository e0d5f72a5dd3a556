package layout

// This file names contexts, and defines the names.

import (
	"slices"
	"strconv"

	"derivo/derive"
)

type contextNames struct {
	names   map[*derive.Context]derive.Token
	order   []*derive.Context
	defined int // how many of them, in order
}

// nameContexts numbers the contexts of a view in the order in which they arise, so that each
// is defined by an earlier one. A lone context needs no number.
func nameContexts(view *derive.View) *contextNames {
	c := &contextNames{names: map[*derive.Context]derive.Token{}}
	c.collect(view)
	uses, numbered := map[string]int{}, map[string]int{}
	for _, context := range c.order {
		uses[context.Letter()]++
	}
	for _, context := range c.order {
		name := derive.Token{Kind: derive.Metavariable, Text: context.Letter()}
		if numbered[name.Text]++; uses[name.Text] > 1 {
			name.Subscript = strconv.Itoa(numbered[name.Text])
		}
		c.names[context] = name
	}
	return c
}

func (c *contextNames) collect(view *derive.View) {
	judgment := view.Node.Conclusion
	rest := view.Node.Continuation()
	if rest != nil && view.Node.RestComesFirst() {
		c.addOutputs(rest.Conclusion)
	}
	c.addGiven(judgment)
	for _, premise := range view.Premises {
		c.collect(premise)
	}
	if rest != nil {
		c.addGiven(rest.Conclusion)
	}
	c.addOutputs(judgment)
}

func (c *contextNames) addGiven(judgment *derive.Term) {
	for _, context := range judgment.Contexts() {
		c.add(context)
	}
}

func (c *contextNames) addOutputs(judgment *derive.Term) {
	c.add(judgment.Part(derive.Result).Context())
	c.add(judgment.Part(derive.Output).Context())
}

func (c *contextNames) add(context *derive.Context) {
	if _, known := c.names[context]; context != nil && context.Parent() != nil && !known {
		c.names[context], c.order = derive.Token{}, append(c.order, context)
	}
}

func (c *contextNames) name(context *derive.Context) derive.Token {
	if name, known := c.names[context]; known {
		return name
	}
	return Letter(context)
}

// Letter names a context where contexts need not be told apart.
func Letter(context *derive.Context) derive.Token {
	if context.Parent() == nil {
		return symbol("∅")
	}
	return derive.Token{Kind: derive.Metavariable, Text: context.Letter()}
}

var (
	entryList  = derive.NewListForm(derive.ListNotation{Separator: ", "})
	definition = derive.NewForm("{0} = {1}")
	bracketed  = derive.NewForm("{0:2}") // if the entry has the lowest precedence
)

// define returns the definitions that a part of the view needs and that have not been given.
func (c *contextNames) define(view *derive.View, mask *EntryMask) []*derive.Term {
	needed := &contextNames{names: map[*derive.Context]derive.Token{}}
	needed.collect(view)
	var definitions []*derive.Term
	for ; c.defined < len(c.order); c.defined++ {
		context := c.order[c.defined]
		if _, isNeeded := needed.names[context]; !isNeeded {
			break
		}
		entries := entryList.New(c.entries(context, view, mask != nil)...).Map(func(entry *derive.Term) *derive.Term { return bracketed.New(mask.Show(entry)) })
		definitions = append(definitions, definition.New(context.Term(), entries))
	}
	return definitions
}

// entries spells a context as the nearest named one that it extends, and what it adds.
func (c *contextNames) entries(context *derive.Context, view *derive.View, isMasked bool) []*derive.Term {
	const fewEntries = 8
	for base := context.Parent(); base != nil; base = base.Parent() {
		if _, named := c.names[base]; named {
			return append([]*derive.Term{base.Term()}, context.EntriesSince(base)...)
		}
	}
	entries := context.EntriesSince(nil)
	if len(entries) <= fewEntries {
		return entries
	}
	// Deep in a long program, most of a context has nothing to do with the part shown.
	if relevant := relevantEntries(context, entries, view, isMasked); len(relevant) < len(entries) {
		return append([]*derive.Term{derive.Elided}, relevant...)
	}
	return entries
}

// relevantEntries keeps the scopes, and the entries whose names the view mentions.
func relevantEntries(context *derive.Context, entries []*derive.Term, view *derive.View, isMasked bool) []*derive.Term {
	unmentioned, seen := map[string]bool{}, map[*derive.Term]bool{}
	for _, entry := range entries {
		for _, key := range context.Keys(entry) {
			unmentioned[key.Name] = true
		}
	}
	delete(unmentioned, "")
	mention := func(t *derive.Term) { delete(unmentioned, t.Text()) }
	for part := range view.All() {
		if len(unmentioned) == 0 {
			break
		}
		walkOnce(part.Node.Abridged(), seen, mention)
	}
	isMentioned := func(key derive.Key) bool { return key.Name != "" && !unmentioned[key.Name] }
	relevant := func() []*derive.Term {
		return slices.DeleteFunc(slices.Clone(entries), func(entry *derive.Term) bool {
			return !entry.Is(derive.NewScope.Form()) && !slices.ContainsFunc(context.Keys(entry), isMentioned)
		})
	}
	// A blank mentions nothing, so the declarations that it needs are reached through the other entries.
	for count := -1; isMasked && count != len(unmentioned); {
		count = len(unmentioned)
		for _, entry := range relevant() {
			walkOnce(entry, seen, mention)
		}
	}
	return relevant()
}
