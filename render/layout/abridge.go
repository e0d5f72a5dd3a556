package layout

// This file shortens the phrase in a conclusion by leaving out what its premises show.

import (
	"math"
	"slices"

	"derivo/derive"
)

// fewParts is how many parts a phrase may have for the short ones to be worth keeping.
const fewParts = 4

var (
	declaredName = derive.NewAtomForm(derive.Name)
	declared     = derive.NewForm("⟨{0}⟩")
)

// A measured is a phrase with its width.
type measured struct {
	*derive.Term
	width int
}

func (b *builder) measured(phrase *derive.Term) measured {
	return measured{phrase, b.printer.Width(phrase)}
}

// A gist is a phrase that a premise shows, with the shortest way in which it could do so.
type gist struct {
	phrase *derive.Term // nil if the premise shows none
	short  measured
}

// gistOf returns what a node's step shows, given its barest subject. A declaration goes by its name.
func (b *builder) gistOf(node *derive.Node, barest measured) gist {
	name := node.Name()
	switch {
	case node.Conclusion.Level() == derive.Auxiliary && len(node.Premises) == 0:
		return gist{} // it only tests its phrase, and need not show it
	case name == "":
		return gist{node.Subject(), barest}
	}
	short := declared.New(declaredName.Atom(name))
	if barest.Rest() != nil {
		short = barest.Form().New(short, barest.Rest())
	}
	return gist{node.Subject(), b.measured(short)}
}

// appendAbridged appends ever shorter ways to write a subject: with each part that a premise shows as
// short as it is there, then without the widest, then with only the first, and then with none.
// The barest may say too little for a conclusion, as "{ … }" does, and still serve as a part of one.
func (b *builder) appendAbridged(subjects []measured, subject measured, gists []gist) (_ []measured, barest measured) {
	a := abridger{short: b.shortPhrase, gists: gists}
	if len(gists) > fewParts {
		a.indices = make(map[*derive.Term]int, len(gists))
		for i, gist := range gists {
			a.indices[gist.phrase] = i
		}
	}
	barest = subject
	for _, a.kept = range keepings(gists, a.short) {
		const deepestPart = 6 // a premise's phrase is near the top of its conclusion's
		phrase := a.abridge(subject.Term, deepestPart)
		if phrase == subject.Term {
			continue
		}
		abridged := b.measured(phrase)
		isShorter := abridged.width < barest.width || barest.width > b.printer.MaxWidth // measuring stops there
		if !isShorter || abridged.width <= b.ellipsis {
			continue
		}
		if barest = abridged; abridged.width > a.short || slices.ContainsFunc(b.printer.Print(phrase, derive.Unlimited), isWord) {
			subjects = append(subjects, abridged)
		}
	}
	return subjects, barest
}

func isWord(token derive.Token) bool {
	return token.Kind != derive.Symbol && token.Kind != derive.Space
}

// A keeping says which long parts stay, in their short form: the first so many that are no wider than so much.
type keeping struct {
	count, width int
}

// keepings leaves out those that could only repeat another.
func keepings(gists []gist, short int) []keeping {
	const all = math.MaxInt
	long, widest := 0, 0
	for _, gist := range gists {
		if widest = max(widest, gist.short.width); gist.short.width > short || len(gists) > fewParts {
			long++
		}
	}
	switch long {
	case 0:
		return []keeping{{all, all}}
	case 1:
		return []keeping{{all, all}, {0, 0}}
	}
	return []keeping{{all, all}, {all, widest - 1}, {1, all}, {0, 0}}
}

type abridger struct {
	short   int
	gists   []gist
	indices map[*derive.Term]int // of the gists' phrases, if they are many
	kept    keeping
}

func (a *abridger) abridge(phrase *derive.Term, depth int) *derive.Term {
	if gist := a.gistOf(phrase); gist != nil {
		return a.part(gist.short)
	}
	if depth == 0 || len(phrase.Args()) == 0 {
		return phrase
	}
	abridged := phrase.Map(func(part *derive.Term) *derive.Term { return a.abridge(part, depth-1) })
	if abridged == phrase || !phrase.Form().IsList() {
		return abridged
	}
	areElided := func(a, b *derive.Term) bool { return a == derive.Elided && b == derive.Elided }
	return phrase.Form().New(slices.CompactFunc(slices.Clone(abridged.Args()), areElided)...)
}

// gistOf takes the last premise that shows a phrase, since an earlier one may only glance at it.
func (a *abridger) gistOf(phrase *derive.Term) *gist {
	if a.indices != nil {
		if i, isShown := a.indices[phrase]; isShown {
			return &a.gists[i]
		}
		return nil
	}
	for i := range slices.Backward(a.gists) {
		if a.gists[i].phrase == phrase {
			return &a.gists[i]
		}
	}
	return nil
}

func (a *abridger) part(short measured) *derive.Term {
	switch {
	case len(a.gists) <= fewParts && short.width <= a.short:
		return short.Term
	case a.kept.count > 0 && short.width <= a.kept.width:
		a.kept.count--
		return short.Term
	}
	return derive.Elided
}
