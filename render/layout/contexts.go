package layout

// This file decides how each context is shown: written out if it is short, and otherwise by a name.

import (
	"slices"
	"strconv"

	"derivo/derive"
)

type contextNames struct {
	shown map[*derive.Context]*shownContext
	order []*shownContext // in which they arise
}

// A shownContext is one that some judgment of the view has.
type shownContext struct {
	*derive.Context
	uses     int
	base     *shownContext  // the nearest one that it extends, if any
	added    []*derive.Term // the entries that it adds to its base
	hasBlank bool

	spelling   []*derive.Term // a named context or none, and then entries
	writtenOut *derive.Term   // nil if it has a name
	inFormula  *derive.Term   // the same, in brackets
	name       derive.Token
}

var (
	entryList   = derive.NewListForm(derive.ListNotation{Separator: ", ", Precedence: 2}) // an entry that ends in a list has precedence 1
	parentheses = derive.NewForm("({0})")
)

// surveyContexts finds the contexts of a view, and the entries of each that are worth showing.
func surveyContexts(view *derive.View, mask *EntryMask) *contextNames {
	c := &contextNames{shown: map[*derive.Context]*shownContext{}}
	c.collect(view)
	mentions := mentions{view: view, isMasked: mask != nil}
	for _, context := range c.order {
		for link := context.Parent(); link != nil && context.base == nil; link = link.Parent() {
			context.base = c.shown[link]
		}
		if context.base != nil {
			context.added = context.EntriesSince(context.base.Context)
		} else {
			context.added = mentions.relevantEntries(context.Context)
		}
		for i, entry := range context.added {
			context.added[i] = mask.Show(entry)
			context.hasBlank = context.hasBlank || context.added[i] != entry
		}
	}
	return c
}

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
		c.add(context)
	}
}

func (c *contextNames) addOutputs(judgment *derive.Term) {
	c.add(judgment.Part(derive.Result).Context())
	if output := judgment.Part(derive.Output); output != judgment.Part(derive.Given) {
		c.add(output.Context())
	}
}

func (c *contextNames) add(context *derive.Context) {
	if context == nil || context.Parent() == nil {
		return
	}
	shown := c.shown[context]
	if shown == nil {
		shown = &shownContext{Context: context}
		c.shown[context], c.order = shown, append(c.order, shown)
	}
	shown.uses++
}

// settle writes out the short contexts, and numbers the others so that each is defined by an
// earlier one. A lone name needs no number. The printer must measure in characters.
func (c *contextNames) settle(printer *derive.Printer, room spareRoom, glossary *glossary) {
	var named []*shownContext
	for _, context := range c.order {
		named = context.spell(printer, room, named)
	}
	total, numbered := map[string]int{}, map[string]int{}
	for _, context := range named {
		total[context.Letter()]++
	}
	for _, context := range named {
		letter := context.Letter()
		context.name = derive.Token{Kind: derive.Metavariable, Text: letter}
		if numbered[letter]++; total[letter] > 1 {
			context.name.Subscript = strconv.Itoa(numbered[letter])
		}
		glossary.add(context.name, entryList.New(context.spelling...))
	}
}

// spell decides about a context, after its base, and appends those of them that need a name.
func (c *shownContext) spell(printer *derive.Printer, room spareRoom, named []*shownContext) []*shownContext {
	if c.spelling != nil {
		return named
	}
	c.spelling = c.added
	if c.base != nil {
		named = c.base.spell(printer, room, named)
		start := c.base.spelling
		if c.base.writtenOut == nil {
			start = []*derive.Term{c.base.Term()}
		}
		c.spelling = slices.Concat(start, c.added)
	}
	list := entryList.New(c.spelling...)
	// A blank that was written out would be asked for in every judgment.
	if c.hasBlank || !c.isShort(printer.Width(list), room) {
		return append(named, c)
	}
	c.writtenOut, c.inFormula = list, parentheses.New(list)
	return named
}

// A spareRoom says how much width a tree can spend on writing its contexts out.
type spareRoom uint8

const (
	ampleRoom spareRoom = iota
	usualRoom
	scantRoom
)

// isShort takes the width of a context in characters.
func (c *shownContext) isShort(width int, room spareRoom) bool {
	const (
		tiny, shortEntry, shortBase = len("x : bool"), len("sum : int"), len("G, ")
		longest, seldom             = 20, 2 // a name that is seldom used costs the reader more than it saves
		mostInAll                   = 150   // even with room, the same text in every judgment is noise
	)
	hasNamedBase := len(c.spelling) > 0 && c.spelling[0].Context() != nil
	switch {
	case room == scantRoom:
		return width <= tiny
	case width <= shortEntry, hasNamedBase && width <= shortBase+shortEntry:
		return true
	case room == ampleRoom:
		return width <= longest && width*c.uses <= mostInAll
	}
	return width <= longest && c.uses <= seldom
}

func (c *contextNames) name(context *derive.Context) derive.Token {
	if shown := c.shown[context]; shown != nil {
		return shown.name
	}
	return Letter(context)
}

// inJudgment returns a judgment with its short contexts written out.
func (c *contextNames) inJudgment(judgment *derive.Term) *derive.Term {
	return judgment.Map(func(arg *derive.Term) *derive.Term {
		if arg.Context() == nil {
			return arg
		}
		if shown := c.shown[arg.Context()]; shown != nil && shown.writtenOut != nil {
			return shown.writtenOut
		}
		return arg
	})
}

// inFormula returns what stands for a context anywhere else, as in x ∉ (Γ, y : int).
func (c *contextNames) inFormula(context *derive.Term) *derive.Term {
	if shown := c.shown[context.Context()]; shown != nil && shown.inFormula != nil {
		return shown.inFormula
	}
	return context
}

// Letter names a context where contexts need not be told apart.
func Letter(context *derive.Context) derive.Token {
	if context.Parent() == nil {
		return symbol("∅")
	}
	return derive.Token{Kind: derive.Metavariable, Text: context.Letter()}
}
