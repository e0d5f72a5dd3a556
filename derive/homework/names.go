package homework

// This file names the contexts of a derivation that is being written, and defines the names.

import (
	"slices"
	"strconv"
	"strings"

	"derivo/derive"
)

type contextNames struct {
	nodes  []*derive.Node // the goal first
	names  map[*derive.Context]string
	bases  map[*derive.Context]*derive.Context // the nearest ancestor that has a name
	order  []*derive.Context                   // each after its base
	counts map[string]int
}

func nameContexts(nodes []*derive.Node) *contextNames {
	c := &contextNames{nodes: nodes, names: map[*derive.Context]string{}, bases: map[*derive.Context]*derive.Context{}, counts: map[string]int{}}
	var used []*derive.Context
	for _, n := range nodes {
		for _, arg := range n.Conclusion.Args() {
			if context := arg.Context(); context != nil && context.Parent() != nil {
				used, c.names[context] = append(used, context), ""
			}
		}
	}
	for _, context := range used {
		c.name(context)
	}
	return c
}

func (c *contextNames) isGoal(context *derive.Context) bool {
	return slices.Contains(c.nodes[0].Conclusion.Contexts(), context)
}

// name gives the goal's context its bare letter, and numbers the others.
func (c *contextNames) name(context *derive.Context) {
	if c.names[context] != "" {
		return
	}
	name := letterOf(context)
	if !c.isGoal(context) {
		for base := context.Parent(); base != nil && c.bases[context] == nil; base = base.Parent() {
			if _, isUsed := c.names[base]; isUsed {
				c.bases[context] = base
				c.name(base)
			}
		}
		c.counts[name]++
		name += strconv.Itoa(c.counts[name])
	}
	c.names[context], c.order = name, append(c.order, context)
}

func (c *contextNames) of(context *derive.Context) string {
	if context.Parent() == nil {
		return "{}"
	}
	return c.names[context]
}

func (c *contextNames) definitions(spell func(entry *derive.Term, isOfGoal bool) string) []string {
	definitions := make([]string, len(c.order))
	for i, context := range c.order {
		var items []string
		base := c.bases[context]
		entries := context.EntriesSince(base)
		if base != nil {
			items = []string{c.names[base]}
		} else if relevant := c.relevant(context, entries); len(relevant) < len(entries) {
			items, entries = []string{"..."}, relevant
		}
		for _, entry := range entries {
			items = append(items, spell(entry, c.isGoal(context)))
		}
		definitions[i] = folded(c.names[context]+" = ", items)
	}
	return definitions
}

// folded lists items after a lead, and goes on to a new line after a comma where one is full.
func folded(lead string, items []string) string {
	const width = 90
	lines := []string{lead + items[0]}
	for _, item := range items[1:] {
		last := &lines[len(lines)-1]
		if len(*last)+len(item) > width {
			lines = append(lines, strings.Repeat(" ", len(lead))+item)
		} else {
			*last += ", " + item
		}
	}
	return strings.Join(lines, ",\n")
}

// relevant cuts the context of a goal deep in a long program to what the steps mention.
func (c *contextNames) relevant(context *derive.Context, entries []*derive.Term) []*derive.Term {
	const fewEntries = 8
	if len(entries) <= fewEntries || !c.isGoal(context) {
		return entries
	}
	mentioned, seen := map[string]bool{}, map[*derive.Term]bool{}
	mention := func(t *derive.Term) bool {
		isNew := !seen[t]
		seen[t], mentioned[t.Text()] = true, t.Text() != ""
		return isNew
	}
	for _, n := range c.nodes {
		n.Abridged().Walk(mention)
	}
	isMentioned := func(entry *derive.Term) bool {
		return opensScope(entry) || slices.ContainsFunc(context.Keys(entry), func(key derive.Key) bool { return mentioned[key.Name] })
	}
	// An entry brings in the types that it is declared with, which come before it.
	for _, entry := range slices.Backward(entries) {
		if isMentioned(entry) {
			for _, token := range new(derive.Printer).Print(entry, derive.Unlimited) {
				mentioned[token.Text] = token.Text != ""
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(entries), func(entry *derive.Term) bool { return !isMentioned(entry) })
}
