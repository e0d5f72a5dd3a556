package layout

// This file decides how each context is shown: written out if it is short, and otherwise by a name.

import (
	"cmp"
	"iter"
	"slices"

	"derivo/derive"
)

type contextNames struct {
	derive.ShownContexts
	order     []*derive.ShownContext // each after its base
	hasBlank  map[*derive.ShownContext]bool
	spellings map[*derive.Context]writtenOut // of those that are short
}

// A writtenOut is a context as a list of entries, perhaps after the name of another.
type writtenOut struct {
	bare, bracketed *derive.Term
}

var (
	entryList   = derive.NewListForm(derive.ListNotation{Separator: ", ", Precedence: 2}) // an entry that ends in a list has precedence 1
	parentheses = derive.NewForm("({0})")
)

// surveyContexts finds the contexts of a view, and the entries of each that are worth showing.
func surveyContexts(view *derive.View, mask *EntryMask) *contextNames {
	c := &contextNames{hasBlank: map[*derive.ShownContext]bool{}, spellings: map[*derive.Context]writtenOut{}}
	c.collect(view)
	c.order = c.Settle()
	mentions := derive.Mentions{Nodes: nodesOf(view), FollowsEntries: mask != nil}
	for _, context := range c.order {
		mentions.Shorten(context)
		for i, entry := range context.Added {
			if context.Added[i] = mask.Show(entry); context.Added[i] != entry {
				c.hasBlank[context] = true
			}
		}
	}
	return c
}

func nodesOf(view *derive.View) iter.Seq[*derive.Node] {
	return func(yield func(*derive.Node) bool) {
		for each := range view.All() {
			if !yield(each.Node) {
				return
			}
		}
	}
}

// collect adds the contexts in the order in which they arise.
func (c *contextNames) collect(view *derive.View) {
	judgment := view.Node.Conclusion
	rest := changedRest(view.Node)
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
		c.Add(context)
	}
}

func (c *contextNames) addOutputs(judgment *derive.Term) {
	c.Add(judgment.Part(derive.Result).Context())
	if output := judgment.Part(derive.Output); output != judgment.Part(derive.Given) {
		c.Add(output.Context())
	}
}

// spell writes out the short contexts, and names the others. The printer must measure in characters.
func (c *contextNames) spell(printer *derive.Printer, room spareRoom, glossary *glossary) {
	var named []*derive.ShownContext
	var meanings []*derive.Term
	for _, context := range c.order {
		var start []*derive.Term
		if context.Base != nil {
			start = []*derive.Term{context.Base.Term()}
			if base, isWrittenOut := c.spellings[context.Base.Context]; isWrittenOut {
				start = base.bare.Args()
			}
		}
		list := entryList.New(slices.Concat(start, context.Added)...)
		// A blank that was written out would be asked for in every judgment.
		if c.hasBlank[context] || !isShort(list, printer.Width(list), context.Uses, room) {
			named, meanings = append(named, context), append(meanings, list)
		} else {
			c.spellings[context.Context] = writtenOut{list, parentheses.New(list)}
		}
	}
	derive.NameContexts(named, false)
	for i, context := range named {
		glossary.add(context.Name, meanings[i])
	}
}

// A spareRoom says how much width a tree can spend on writing its contexts out.
type spareRoom uint8

const (
	ampleRoom spareRoom = iota
	usualRoom
	scantRoom
)

// isShort takes a context as it would be written out, with its width in characters.
func isShort(entries *derive.Term, width, uses int, room spareRoom) bool {
	const (
		tiny, shortEntry, shortBase = len("x : bool"), len("sum : int"), len("G, ")
		longest, seldom             = 20, 2 // a name that is seldom used costs the reader more than it saves
		mostInAll                   = 150   // even with room, the same text in every judgment is noise
	)
	hasNamedBase := entries.Arg(0).Context() != nil
	switch {
	case room == scantRoom:
		return width <= tiny
	case width <= shortEntry, hasNamedBase && width <= shortBase+shortEntry:
		return true
	case room == ampleRoom:
		return width <= longest && width*uses <= mostInAll
	}
	return width <= longest && uses <= seldom
}

func (c *contextNames) name(context *derive.Context) derive.Token {
	if shown := c.Find(context); shown != nil {
		return shown.Name
	}
	return Letter(context)
}

// inJudgment returns a judgment with its short contexts written out.
func (c *contextNames) inJudgment(judgment *derive.Term) *derive.Term {
	return judgment.Map(func(arg *derive.Term) *derive.Term {
		if arg.Context() == nil {
			return arg
		}
		return cmp.Or(c.spellings[arg.Context()].bare, arg)
	})
}

// inFormula returns what stands for a context anywhere else, as in x ∉ (Γ, y : int).
func (c *contextNames) inFormula(context *derive.Term) *derive.Term {
	return cmp.Or(c.spellings[context.Context()].bracketed, context)
}

// Letter names a context where contexts need not be told apart.
func Letter(context *derive.Context) derive.Token {
	if context.Parent() == nil {
		return symbol("∅")
	}
	return derive.Token{Kind: derive.Metavariable, Text: context.Letter()}
}
