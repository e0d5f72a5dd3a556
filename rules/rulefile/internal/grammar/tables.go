package grammar

// This file works out which tokens can start and follow each sort. With that the parser tries few
// productions, and drops the readings that nothing could use.

import (
	"slices"

	"derivo/derive"
)

// A classSet has an element for each class that a program can have.
type classSet []bool

func (s classSet) has(c class) bool { return int(c) < len(s) && s[c] }

// add reports whether the set grew.
func (s classSet) add(other classSet) (grew bool) {
	for c, isIn := range other {
		grew = grew || isIn && !s[c]
		s[c] = s[c] || isIn
	}
	return grew
}

func (s classSet) meets(other classSet) bool {
	for c, isIn := range other {
		if isIn && class(c) != wild && s.has(class(c)) {
			return true
		}
	}
	return false
}

type tables struct {
	canBeEmpty bool
	first      classSet
	operators  classSet // what goes on after a phrase to make a longer one of the sort
	goesOn     classSet // likewise, for any sort that a phrase can end in
	follow     classSet // what else can come after a phrase
	// endings has the sorts that a phrase can end in, and hosts those that it is also a phrase of.
	endings, hosts uint64
	// prefixAndInfix has the signs that start a phrase, and also go between two.
	prefixAndInfix classSet

	starts, continues [][]*Production // by the class of the next token
	// loosestAt is the level of the loosest operator that starts with a token, less one if that groups to neither side.
	loosestAt []level
}

func (g *Grammar) classCount() int { return int(firstSpelling) + len(g.spellings) }

func canBeEmpty(items []item) bool {
	return !slices.ContainsFunc(items, func(it item) bool { return it.sort == nil || !it.sort.Root().canBeEmpty })
}

func firstOf(items []item, classes int) classSet {
	first := make(classSet, classes)
	for _, it := range items {
		if it.terminal != nil {
			first[number] = first[number] || isNumber(it.terminal.typed)
			for _, c := range it.terminal.classes {
				first[c] = true
			}
			break
		}
		if first.add(it.sort.Root().first); !it.sort.Root().canBeEmpty {
			break
		}
	}
	return first
}

// untilSteady runs a pass over the productions until it changes nothing.
func (b *builder) untilSteady(pass func(*Production) bool) {
	for hasChanged := true; hasChanged; {
		hasChanged = false
		for _, sort := range b.all {
			for _, p := range sort.productionsForTables() {
				hasChanged = pass(p) || hasChanged
			}
		}
	}
}

// productionsForTables has a sequence as if it were written out with one element and with two.
func (s *Sort) productionsForTables() []*Production {
	if s.Kind != Sequence {
		return s.Productions
	}
	element := item{sort: s.Element}
	two := []item{element, element}
	if s.separator != nil {
		two = slices.Insert(two, 1, item{terminal: s.separator})
	}
	return []*Production{{Sort: s}, {Sort: s, items: two}}
}

// refuseHiddenRecursion finds a sort that can start with itself other than in its own operators.
func (b *builder) refuseHiddenRecursion() {
	b.untilSteady(func(p *Production) bool {
		isNew := !p.Sort.canBeEmpty && canBeEmpty(p.items)
		p.Sort.canBeEmpty = p.Sort.canBeEmpty || isNew
		return isNew
	})
	for _, sort := range b.Sorts {
		for _, p := range sort.Productions {
			if p.startsWith(sort, map[*Sort]bool{}) || p.isOperator() && canBeEmpty(p.items[1:]) {
				b.Error(p.At, derive.Say("this lets a phrase of `{0}` start with one of `{0}` by way of another sort or a sequence, which cannot be read",
					"esto hace que una frase de `{0}` empiece con otra de `{0}` a través de otra categoría o de una secuencia, y eso no se puede leer", derive.Verbatim(sort.Name))).Hint =
					derive.Say("give `{0}` all the alternatives, and declare the other sort `within {0}`", "dale a `{0}` todas las alternativas, y declara la otra categoría `within {0}`", derive.Verbatim(sort.Name))
				return
			}
		}
	}
}

func (p *Production) startsWith(target *Sort, seen map[*Sort]bool) bool {
	for i, it := range p.items {
		if it.sort == nil {
			break
		}
		sort := it.sort.Root()
		if i == 0 && p.isOperator() {
			break
		}
		if sort == target {
			return true
		}
		if !seen[sort] {
			seen[sort] = true
			if slices.ContainsFunc(sort.productionsForTables(), func(inner *Production) bool { return inner.startsWith(target, seen) }) {
				return true
			}
		}
		if !sort.canBeEmpty {
			break
		}
	}
	return false
}

func (b *builder) computeTables() {
	classes := b.classCount()
	for _, sort := range b.all {
		sort.first, sort.operators, sort.goesOn, sort.follow = make(classSet, classes), make(classSet, classes), make(classSet, classes), make(classSet, classes)
		sort.endings, sort.follow[endOfText], sort.follow[wild], sort.first[wild] = sort.bit, true, true, true
		b.addAtomStarts(sort)
		for _, host := range b.Sorts {
			if host.Overlaps(sort) {
				sort.hosts |= host.bit
			}
		}
	}
	b.untilSteady(func(p *Production) bool { return p.Sort.first.add(firstOf(p.items, classes)) })
	b.untilSteady(func(p *Production) bool {
		return p.isOperator() && p.Sort.operators.add(firstOf(p.items[1:], classes)) || p.Sort.goesOn.add(p.Sort.operators)
	})
	b.untilSteady(func(p *Production) bool { return p.spreadEndings() || p.spreadFollowers(classes) })
	for _, sort := range b.all {
		sort.index(classes)
	}
}

func (b *builder) addAtomStarts(sort *Sort) {
	switch sort.Kind {
	case Name:
		isUpperTaken := slices.ContainsFunc(b.Sorts, func(other *Sort) bool { return other.Kind == Name && other.spelling == upperName })
		sort.first[upperName] = sort.spelling == lowerName && !isUpperTaken
		sort.first[sort.spelling] = true
	case Integer:
		if sort.first[number] = true; sort.isSigned {
			sort.first.add(firstOf([]item{{terminal: b.terminal("-")}}, len(sort.first)))
		}
	case Context: // an answer may name it
		sort.first[lowerName], sort.first[upperName] = true, true
	}
}

func (p *Production) spreadEndings() (grew bool) {
	last := p.last()
	if last == nil {
		return false
	}
	grew = last.endings&^p.Sort.endings != 0
	p.Sort.endings |= last.endings
	return p.Sort.goesOn.add(last.goesOn) || grew
}

func (p *Production) spreadFollowers(classes int) (grew bool) {
	for i, it := range p.items {
		if it.sort == nil || i == 0 && p.isOperator() {
			continue
		}
		inner := it.sort.Root()
		grew = inner.follow.add(firstOf(p.items[i+1:], classes)) || grew
		if inner != p.Sort && canBeEmpty(p.items[i+1:]) {
			grew = inner.follow.add(p.Sort.follow) || grew
			grew = inner.follow.add(p.Sort.operators) || grew
		}
	}
	return grew
}

func (s *Sort) index(classes int) {
	s.starts, s.continues, s.loosestAt = make([][]*Production, classes), make([][]*Production, classes), slices.Repeat([]level{closed}, classes)
	prefixes, infixes := make(classSet, classes), make(classSet, classes)
	for _, p := range s.Productions {
		if p.isPrefix() {
			prefixes.add(firstOf(p.items, classes))
		} else if p.isOperator() && p.items[1].terminal != nil {
			infixes.add(firstOf(p.items[1:], classes))
		}
	}
	s.prefixAndInfix = make(classSet, classes)
	for c := range classes {
		s.prefixAndInfix[c] = prefixes[c] && infixes[c]
	}
	for _, p := range s.Productions {
		items, table, at := p.items, s.starts, p.level
		if p.isOperator() {
			items, table = items[1:], s.continues
		}
		if p.side == neither {
			at--
		}
		for c, isFirst := range firstOf(items, classes) {
			if !isFirst && !canBeEmpty(items) {
				continue
			}
			if table[c] = append(table[c], p); p.isOperator() {
				s.loosestAt[c] = min(s.loosestAt[c], at)
			}
		}
	}
}
