package notation

// This file learns how a language writes its types, from the terms that its rules and its
// checker make. So a rule set needs no second parser, which could disagree with its notations.
//
// It walks the types in the derivation, in the rule set's examples and in the rules, and notes which form
// it saw in which place. Places that were seen to hold the same form are taken to admit the same things:
// if `int` was seen both as an array's element and as a variable's type, then whatever was seen in one of
// those places may stand in the other.

import (
	"slices"
	"strings"
	"sync"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
	"derivo/derive/source"
)

// A slot is a place for a term: an argument of a form, or an element of the list that is there.
type slot struct {
	form      *derive.Form
	arg       int
	isElement bool
}

// A production is a way to fill a slot.
type production struct {
	form  *derive.Form
	count int // of arguments
	kind  productionKind
}

// The kinds are in the order in which they are tried.
type productionKind uint8

const (
	compound productionKind = iota
	list
	atom
	typeVariable
)

// A sort is what some slots admit. Slots that were seen to hold one form are of one sort.
type sort struct {
	productions []production
	mergedInto  *sort
}

type atomKey struct {
	form *derive.Form
	text string
}

// A Grammar says which forms may stand in each place of a type.
type Grammar struct {
	sorts   map[slot]*sort
	sortOf  map[*derive.Form]*sort
	binders map[slot]*derive.Term // kept from the sorts, since a scheme may not stand for any type
	series  []*derive.Term        // the names of bound variables
	atoms   map[atomKey]*derive.Term
	// reserved has the words that cannot name a type variable.
	reserved  map[string]bool
	seen      map[sighting]bool
	templates templates
	isOwn     bool // whether the terms being learned are about the program itself
}

type sighting struct {
	term *derive.Term
	at   slot
}

// GrammarOf learns the grammar at most once, and on demand, since most answers never need it.
func GrammarOf(d *derive.Derivation) func() *Grammar {
	return sync.OnceValue(func() *Grammar { return learnGrammar(d) })
}

func learnGrammar(d *derive.Derivation) *Grammar {
	g := &Grammar{
		sorts: map[slot]*sort{}, sortOf: map[*derive.Form]*sort{}, binders: map[slot]*derive.Term{},
		atoms: map[atomKey]*derive.Term{}, reserved: map[string]bool{words.UnknownType: true}, seen: map[sighting]bool{}, templates: templates{}, isOwn: true,
	}
	g.learnTree(d.Root)
	g.isOwn = false
	for _, example := range d.RuleSet.Examples {
		if root, err := d.RuleSet.Derive(source.New(example.Name, example.Text)); err == nil {
			g.learnTree(root)
		}
	}
	for _, rule := range d.RuleSet.Rules {
		g.learnJudgment(rule.Conclusion)
	}
	for _, s := range g.sorts {
		slices.SortStableFunc(s.productions, func(a, b production) int { return int(a.kind) - int(b.kind) })
	}
	return g
}

func (g *Grammar) learnTree(root *derive.Node) {
	for node := range root.All() {
		g.learnJudgment(node.Conclusion)
	}
}

func (g *Grammar) learnJudgment(judgment *derive.Term) {
	for i, arg := range judgment.Args() {
		if arg != judgment.Part(derive.Subject) && !judgment.IsEquation() {
			g.learn(arg, slot{form: judgment.Form(), arg: i})
		}
	}
}

var nothing = markerForm.Atom("")

func (g *Grammar) learn(t *derive.Term, at slot) {
	for link := t.Context(); link != nil && link.Parent() != nil && !g.seen[sighting{term: link.Term()}]; link = link.Parent() {
		g.seen[sighting{term: link.Term()}] = true
		g.learnParts(link.Newest(), productionOf(link.Newest()), slot{})
	}
	if isPattern := derive.Fits(t, nothing); isPattern || t.Context() != nil || g.seen[sighting{t, at}] {
		return
	}
	g.seen[sighting{t, at}] = true
	p := productionOf(t)
	switch {
	case t.Form().IsBinder():
		if g.binders[at] = t; len(t.Arg(0).Args()) > len(g.series) {
			g.series = t.Arg(0).Args()
		}
		g.learn(t.Arg(1), slot{form: t.Form(), arg: 1})
		return
	case p.kind != typeVariable || g.isOwn:
		g.admit(at, p)
	}
	g.learnParts(t, p, at)
}

func (g *Grammar) learnParts(t *derive.Term, p production, at slot) {
	switch {
	case p.kind == atom && g.isOwn:
		g.atoms[atomKey{p.form, strings.Join(words.Of(words.TypedTerm(t)), " ")}] = t
	case p.kind == list:
		at.isElement = true
		for _, element := range t.Args() {
			g.learn(element, at)
		}
	case p.kind == compound:
		for _, piece := range g.templates.of(p.form, p.count) {
			if piece.word == "" {
				g.learn(t.Arg(piece.arg), slot{form: p.form, arg: piece.arg})
			}
		}
	}
}

func productionOf(t *derive.Term) production {
	switch form := t.Form(); {
	case form.IsTypeVariable():
		return production{form: form, kind: typeVariable}
	case t.Text() != "":
		return production{form: form, kind: atom}
	case form.IsList():
		return production{form: form, kind: list}
	default:
		return production{form: form, count: len(t.Args())}
	}
}

func (g *Grammar) admit(at slot, p production) {
	if g.sorts[at] == nil {
		g.sorts[at] = &sort{}
	}
	s := g.sorts[at].current()
	if other := g.sortOf[p.form].current(); other != nil && other != s {
		s.mergedInto = other
		for _, mine := range s.productions {
			other.add(mine)
		}
		return
	}
	s.add(p)
	if p.kind == compound || p.kind == typeVariable {
		g.sortOf[p.form] = s
	}
	if p.kind == compound && p.count == 0 {
		g.reserved[words.TypedTerm(p.form.New())] = true
	}
}

func (s *sort) add(p production) {
	if !slices.Contains(s.productions, p) {
		s.productions = append(s.productions, p)
	}
}

func (s *sort) current() *sort {
	for s != nil && s.mergedInto != nil {
		s = s.mergedInto
	}
	return s
}

func (g *Grammar) productions(at slot) []production {
	if s := g.sorts[at].current(); s != nil {
		return s.productions
	}
	return nil
}
