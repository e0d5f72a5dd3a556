package homework

// This file names the contexts of a derivation that is being written, and defines the names.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/notation"
)

type contextNames struct {
	derive.ShownContexts
	order []*derive.ShownContext // each after its base
}

// nameContexts takes the nodes that are written, the goal first.
func nameContexts(nodes []*derive.Node) *contextNames {
	c := &contextNames{}
	for _, n := range nodes {
		for _, arg := range n.Conclusion.Args() {
			c.Add(arg.Context())
		}
	}
	for _, context := range nodes[0].Conclusion.Contexts() {
		if shown := c.Find(context); shown != nil {
			shown.IsStart = true
		}
	}
	c.order = c.Settle()
	derive.NameContexts(c.order, true)
	mentions := derive.Mentions{Nodes: slices.Values(nodes), FollowsEntries: true}
	for _, context := range c.order {
		if context.IsStart { // in an answer, "..." stands for the goal's context and no other
			mentions.Shorten(context)
		}
	}
	return c
}

func (c *contextNames) of(context *derive.Context) string {
	if context.Parent() == nil {
		return "{}"
	}
	return notation.LetterOf(context) + c.Find(context).Name.Subscript
}

func (c *contextNames) definitions(spell func(entry *derive.Term, isOfGoal bool) string) []string {
	definitions := make([]string, len(c.order))
	for i, context := range c.order {
		var items []string
		if context.Base != nil {
			items = []string{c.of(context.Base.Context)}
		}
		for _, entry := range context.Added {
			items = append(items, spell(entry, context.IsStart))
		}
		definitions[i] = folded(c.of(context.Context)+" = ", items)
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
