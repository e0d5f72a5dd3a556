package grammar

// This file has the sorts that need no alternatives: names, numbers, truth values and contexts.

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/outline"
)

// declareAtoms gives all the sorts of numbers the same terms, and likewise those of truth values.
func (b *builder) declareAtoms(sort *Sort) {
	switch sort.Kind {
	case Name:
		b.forms[sort.Form] = &Production{Sort: sort, Form: sort.Form, owners: sort.bit}
	case Integer:
		if sort.isSigned {
			b.terminal("-")
		}
	case Boolean:
		for i, word := range []string{"false", "true"} {
			b.add(sort, []item{{terminal: b.terminal(word)}}, sort.At).build = func(p *parser, at source.Span, _ []*derive.Term) *derive.Term {
				return p.truths[i].At(at)
			}
		}
	}
}

// formAtoms comes after the levels, since a negative number needs brackets where it is an argument.
func (b *builder) formAtoms() {
	b.natural = derive.NewAtomForm(derive.Literal)
	b.negative = derive.NewMixfix(int(b.argumentLevel-1), []derive.Piece{{Token: derive.Token{Text: "-"}}, {}})
	for i, word := range []string{"false", "true"} {
		b.truths[i] = derive.NewForm(word).New()
	}
	own := func(form *derive.Form, isOwner func(*Sort) bool) {
		b.forms[form] = &Production{Form: form}
		for _, sort := range b.Sorts {
			if isOwner(sort) {
				b.forms[form].Sort, b.forms[form].owners = sort, b.forms[form].owners|sort.bit
			}
		}
	}
	own(b.natural, func(s *Sort) bool { return s.Kind == Integer })
	own(b.negative, func(s *Sort) bool { return s.isSigned })
	b.forms[b.negative].Holes = []*Sort{b.forms[b.natural].Sort}
	for _, truth := range b.truths {
		own(truth.Form(), func(s *Sort) bool { return s.Kind == Boolean })
	}
}

// refuseRivalNames finds two sorts of names that are spelt alike and can stand in the same place.
func (b *builder) refuseRivalNames() {
	for i, later := range b.Sorts {
		for _, earlier := range b.Sorts[:i] {
			hasBoth := func(sort *Sort) bool { return sort.Kind == Plain && sort.Includes(earlier) && sort.Includes(later) }
			areAlike := earlier.Kind == Name && later.Kind == Name && earlier.spelling == later.spelling
			if host := slices.IndexFunc(b.Sorts, hasBoth); areAlike && host >= 0 {
				var at source.Span
				for _, p := range b.Sorts[host].Productions {
					if inner := p.included(); inner != nil && (inner.Includes(earlier) || inner.Includes(later)) && !p.At.IsZero() {
						at = p.At
					}
				}
				b.Error(at, derive.Say("nothing tells a name of `{0}` from one of `{1}`, and both are phrases of `{2}`", "nada distingue un nombre de `{0}` de uno de `{1}`, y ambos son frases de `{2}`",
					derive.Verbatim(later.Name), derive.Verbatim(earlier.Name), derive.Verbatim(b.Sorts[host].Name))).Hint =
					derive.Say("give them different spellings: `name`, `Name` or `'name`", "dales escrituras distintas: `name`, `Name` o `'name`")
			}
		}
	}
}

// Number returns the term for an integer.
func (g *Grammar) Number(value *big.Int) *derive.Term {
	digits, isNegative := strings.CutPrefix(value.String(), "-")
	if isNegative {
		return g.negative.New(g.natural.Atom(digits))
	}
	return g.natural.Atom(digits)
}

// ValueOf returns nil for a term that is no integer.
func (g *Grammar) ValueOf(t *derive.Term) *big.Int {
	const decimal = 10
	var value *big.Int
	switch {
	case t.Is(g.natural):
		value, _ = new(big.Int).SetString(t.Text(), decimal)
	case t.Is(g.negative):
		value, _ = new(big.Int).SetString("-"+t.Arg(0).Text(), decimal)
	}
	return value
}

// Truth returns the term for a truth value.
func (g *Grammar) Truth(value bool) *derive.Term {
	if value {
		return g.truths[1]
	}
	return g.truths[0]
}

func (b *builder) declareContext(sort *Sort) {
	words := outline.Fields(b.declared[sort].Kind)
	discipline, entries := disciplines[words[0].Text()], b.newSort(sort.Name+"'s entries", Plain)
	entries.title, sort.Element = derive.Say("an entry", "una entrada"), entries
	for rest := words[2:]; len(rest) > 0; {
		count := slices.IndexFunc(append(rest[1:len(rest):len(rest)], source.Span{}), func(word source.Span) bool { return word.IsZero() || word.Text() == "|" }) + 1
		notation := rest[0].To(rest[count-1])
		rest = rest[min(count+1, len(rest)):]
		items := b.items(notation, false)
		if items == nil {
			continue
		}
		entry := b.elementOf(items)
		if b.add(entries, []item{{sort: entry}}, notation).build = passOn; discipline == derive.Map && entry.Key() == nil {
			b.Error(notation, derive.Say("an entry of a map starts with a name, to look it up by", "una entrada de un map empieza con un nombre, por el que se la busca")).Hint =
				derive.Say("a list, a set or a multiset takes any entries", "list, set y multiset admiten cualquier entrada")
		}
	}
	sort.Empty = derive.NewContextOf(discipline, sort.Name, b.keysOf)
	constant := func(*parser, source.Span, []*derive.Term) *derive.Term { return sort.Empty.Term() }
	b.add(sort, nil, sort.At).build = constant
	for _, sign := range []string{"∅", "·"} {
		b.add(sort, []item{{terminal: b.terminal(sign)}}, sort.At).build = constant
	}
	for _, pair := range []string{"()", "{}", "[]"} {
		b.add(sort, b.bracketed(pair[:1], sort, pair[1:]), sort.At).build = passOn
	}
	b.add(sort, []item{{sort: entries}}, sort.At).build = func(p *parser, at source.Span, args []*derive.Term) *derive.Term {
		if args[0].IsUnknown() || p.contextNamed(sort, at.Text()) != nil {
			return nil // it stands for the whole context
		}
		return p.extended(at, sort.Empty.Term(), args[0])
	}
	longer := b.add(sort, []item{{sort: sort}, {terminal: b.terminal(",")}, {sort: entries}}, sort.At)
	longer.level, longer.build = loosest, func(p *parser, at source.Span, args []*derive.Term) *derive.Term {
		return p.extended(at, args[0], args[1])
	}
}

// keysOf gives an entry that is or starts with a name that name for its key.
func (g *Grammar) keysOf(entry *derive.Term) []derive.Key {
	p := g.forms[entry.Form()]
	if p != nil && p.Sort != nil && p.Sort.bit == 0 && len(entry.Args()) > 0 {
		entry = entry.Arg(0)
		p = g.forms[entry.Form()]
	}
	if p == nil || p.Sort == nil || p.Sort.Kind != Name {
		return nil
	}
	return []derive.Key{{Space: derive.NameSpace(slices.Index(g.Sorts, p.Sort)), Name: entry.Text()}}
}

// KeyOf returns what an entry, or a name, is looked up by, and whether it has such a key.
func (g *Grammar) KeyOf(entry *derive.Term) (derive.Key, bool) {
	if keys := g.keysOf(entry); keys != nil {
		return keys[0], true
	}
	return derive.Key{}, false
}

// FreshName returns one of an endless series of names of a sort. Those of type variables are 'a, 'b and so on.
func (s *Sort) FreshName(index int) *derive.Term {
	const letters = 26
	if s.spelling == quotedName {
		name := "'" + string(rune('a'+index%letters))
		if index >= letters {
			name += strconv.Itoa(index / letters)
		}
		return s.Form.Atom(name)
	}
	stem := strings.ToLower(s.Name)
	if s.spelling == upperName {
		stem = strings.ToUpper(s.Name)
	}
	if first, _ := utf8.DecodeRuneInString(stem); unicode.IsUpper(first) != (s.spelling == upperName) { // a letter such as ℓ has one case
		stem = map[class]string{lowerName: "n", upperName: "L"}[s.spelling]
	}
	return s.Form.Atom(stem + strconv.Itoa(index+1))
}

// Variables returns the sort of names that a sort includes, such as its type variables, or nil.
func (g *Grammar) Variables(sort *Sort) *Sort {
	if i := slices.IndexFunc(g.Sorts, func(other *Sort) bool { return other.Kind == Name && sort.Includes(other) }); i >= 0 {
		return g.Sorts[i]
	}
	return nil
}

// Simplest returns a phrase of a sort that has no parts, or nil if there is none.
func (g *Grammar) Simplest(sort *Sort) *derive.Term {
	candidates := []*derive.Term{g.natural.Atom("0"), g.Truth(true)}
	for _, other := range g.Sorts {
		if other.Kind == Context {
			candidates = append(candidates, other.Empty.Term())
		}
	}
	for _, form := range g.Forms() {
		if len(g.forms[form].items) > 0 && len(g.forms[form].Holes) == 0 {
			candidates = append(candidates, form.New())
		}
	}
	if i := slices.IndexFunc(candidates, func(t *derive.Term) bool { return g.Admits(sort, t, nil) }); i >= 0 {
		return candidates[i]
	}
	return nil
}

// Forms returns those of the declared sorts, in the order of the file.
func (g *Grammar) Forms() []*derive.Form {
	forms := []*derive.Form{g.natural, g.negative, g.truths[0].Form(), g.truths[1].Form()}
	for _, sort := range g.Sorts {
		if sort.Kind == Name {
			forms = append(forms, sort.Form)
		}
		for _, p := range sort.Productions {
			if p.Form != nil && g.forms[p.Form].Operation == NoOperation {
				forms = append(forms, p.Form)
			}
		}
	}
	return forms
}
