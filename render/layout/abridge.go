package layout

// This file shortens the phrase in a conclusion by leaving out what its premises show.

import (
	"math"
	"slices"

	"derivo/derive"
)

const (
	// shortPhrase is the width, in ellipses, up to which a phrase is as easy to read as one.
	shortPhrase = 4
	// fewParts is how many parts a phrase may have for the short ones to be worth keeping.
	fewParts = 4
)

var (
	declaredName = derive.NewAtomForm(derive.Name)
	declared     = derive.NewForm("⟨{0}⟩")
)

// A gist is a phrase that a premise shows, with the barest way in which it could do so.
type gist struct {
	phrase, short *derive.Term
}

// gistOf returns what a node's step shows, given its barest subject. A declaration goes by its name.
func gistOf(node *derive.Node, barest *derive.Term) gist {
	switch name := node.Name(); {
	case node.Conclusion.Level() == derive.Auxiliary && len(node.Premises) == 0:
		return gist{} // it only tests its phrase, and need not show it
	case name == "":
		return gist{node.Subject(), barest}
	case barest.Rest() != nil:
		return gist{node.Subject(), barest.Form().New(declared.New(declaredName.Atom(name)), barest.Rest())}
	default:
		return gist{node.Subject(), declared.New(declaredName.Atom(name))}
	}
}

// abridgements returns a subject, and then ever shorter ways to write it: with each part that a
// premise shows as short as it is there, then without the widest, then with only the first, and then with none.
// The barest may say too little for a conclusion, as "{ … }" does, and still serve as a part of one.
func (b *builder) abridgements(subject *derive.Term, gists []gist) (subjects []*derive.Term, barest *derive.Term) {
	subjects, barest = []*derive.Term{subject}, subject
	width, ellipsis := b.printer.Width(subject), b.printer.Width(derive.Elided)
	short := max(shortPhrase*ellipsis, 2*shortPhrase*b.unit)
	if width <= short || len(gists) == 0 {
		return subjects, barest
	}
	a := abridger{printer: b.printer, short: short, shown: make(map[*derive.Term]*derive.Term, len(gists))}
	widest := 0
	for _, gist := range gists {
		a.shown[gist.phrase], widest = gist.short, max(widest, b.printer.Width(gist.short))
	}
	const all = math.MaxInt
	for _, a.kept = range [...]keeping{{all, all}, {all, widest - 1}, {1, all}, {0, 0}} {
		const deepestPart = 6 // a premise's phrase is near the top of its conclusion's
		abridged := a.abridge(subject, deepestPart)
		narrower := b.printer.Width(abridged)
		isShorter := narrower < width || width > b.printer.MaxWidth && abridged != subject // measuring stops there
		if !isShorter || narrower <= ellipsis {
			continue
		}
		if narrower > short || slices.ContainsFunc(b.printer.Print(abridged, derive.Unlimited), isWord) {
			subjects = append(subjects, abridged)
		}
		barest, width = abridged, narrower
	}
	return subjects, barest
}

func isWord(token derive.Token) bool {
	return token.Kind != derive.Symbol && token.Kind != derive.Space
}

type abridger struct {
	printer *derive.Printer
	short   int
	shown   map[*derive.Term]*derive.Term // the gists
	kept    keeping
}

// A keeping says which long parts stay, in their short form.
type keeping struct {
	count, width int // the first so many that are no wider
}

func (a *abridger) abridge(phrase *derive.Term, depth int) *derive.Term {
	if gist, isShown := a.shown[phrase]; isShown {
		return a.part(phrase, gist)
	}
	if depth == 0 {
		return phrase
	}
	abridged := phrase.Map(func(part *derive.Term) *derive.Term { return a.abridge(part, depth-1) })
	if abridged == phrase || !phrase.Form().IsList() {
		return abridged
	}
	areElided := func(a, b *derive.Term) bool { return a == derive.Elided && b == derive.Elided }
	return phrase.Form().New(slices.CompactFunc(slices.Clone(abridged.Args()), areElided)...)
}

func (a *abridger) part(phrase, gist *derive.Term) *derive.Term {
	if a.printer.Width(phrase) <= a.short {
		gist = phrase
	}
	switch {
	case len(a.shown) <= fewParts && a.printer.Width(gist) <= a.short:
		return gist
	case a.kept.count > 0 && a.printer.Width(gist) <= a.kept.width:
		a.kept.count--
		return gist
	}
	return derive.Elided
}
