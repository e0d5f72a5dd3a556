package layout

// This file defines each name under the first figure that uses it.

import (
	"cmp"
	"slices"

	"derivo/derive"
)

// A glossary has the names of types, contexts and phrases that are still to be defined.
type glossary struct {
	pending map[derive.Token]gloss
	count   int
}

type gloss struct {
	rank       int
	definition *derive.Term
	printed    Line
}

var (
	nameForm   = derive.NewAtomForm(derive.Metavariable)
	definition = derive.NewForm("{0} = {1}")
)

// add returns the name as a term. A name must come after those that its meaning uses.
func (g *glossary) add(name derive.Token, meaning *derive.Term) *derive.Term {
	if g.pending == nil {
		g.pending = map[derive.Token]gloss{}
	}
	term := nameForm.Atom(name.Text + "_" + name.Subscript)
	g.pending[name] = gloss{rank: g.count, definition: definition.New(term, meaning)}
	g.count++
	return term
}

// definitionsFor returns the definitions that a step needs and that have not been given.
func (b *builder) definitionsFor(root *Step) []Line {
	var taken []gloss
	var search func(*Step)
	search = func(s *Step) {
		for _, line := range s.Lines {
			taken = b.takeGlosses(taken, line.Tokens)
		}
		for _, row := range s.Rows {
			for _, above := range row {
				search(above)
			}
		}
	}
	search(root)
	return inOrder(taken)
}

// allDefinitions returns those that have not been given, whether or not anything uses them.
func (b *builder) allDefinitions() []Line {
	var taken []gloss
	for name := range b.glossary.pending {
		taken = b.takeGlosses(taken, []derive.Token{name})
	}
	return inOrder(taken)
}

// takeGlosses appends the pending glosses of the names among some tokens, and of those that they use.
func (b *builder) takeGlosses(taken []gloss, tokens []derive.Token) []gloss {
	for _, token := range tokens {
		if token.Kind != derive.Metavariable {
			continue
		}
		gloss, isPending := b.glossary.pending[token]
		if !isPending {
			continue
		}
		delete(b.glossary.pending, token)
		width := longestFormula * b.Width
		if b.phrases != nil {
			width = derive.Unlimited
		}
		gloss.printed = Line{Tokens: b.print(gloss.definition, width)}
		taken = b.takeGlosses(append(taken, gloss), gloss.printed.Tokens)
	}
	return taken
}

func inOrder(glosses []gloss) (lines []Line) {
	slices.SortFunc(glosses, func(a, b gloss) int { return cmp.Compare(a.rank, b.rank) })
	for _, gloss := range glosses {
		lines = append(lines, gloss.printed)
	}
	return lines
}
