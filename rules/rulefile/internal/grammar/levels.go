package grammar

// This file settles precedence, and gives each production its form. Reading and printing take their
// levels from the same place, which is why what is printed reads as the same term.

import (
	"math"
	"slices"

	"derivo/derive"
	"derivo/rules/rulefile/internal/outline"
)

// A level says how tightly a phrase holds together: the higher, the tighter.
type level int16

const (
	// unbounded is that of a phrase which ends, by way of another sort, in one of its own. It goes on
	// as far as it can. Views bracket nothing above it in a list of entries.
	unbounded level = 2
	loosest   level = 3
	tightest  level = closed - 1
	closed    level = math.MaxInt16
)

// A side is the way in which the operators of one line group.
type side uint8

const (
	neither side = iota
	left
	right
)

var sides = map[string]side{"left": left, "right": right}

// A line is the productions that share a level.
type line struct {
	productions []*Production
	side        side
}

func (l *line) hasOperator() bool {
	return slices.ContainsFunc(l.productions, (*Production).isOperator)
}

// placeLine puts a line among those of its sort, which go from the tightest to the loosest.
func (b *builder) placeLine(sort *Sort, written outline.Line, own *line) {
	lines := b.lines[sort]
	at := len(lines)
	option, isPlaced := written.Find("like", "before", "after")
	if isPlaced {
		model := b.items(option.Rest, false)
		isModel := func(p *Production) bool { return slices.EqualFunc(p.items, model, isAlike) }
		at = slices.IndexFunc(lines, func(earlier *line) bool { return slices.ContainsFunc(earlier.productions, isModel) })
	}
	switch word := option.Word.Text(); {
	case at < 0:
		b.Error(option.Whole(), derive.Say("`{0}` is followed by an earlier alternative of `{1}`", "tras `{0}` va una alternativa anterior de `{1}`", derive.Verbatim(word), derive.Verbatim(sort.Name)))
		return
	case word == "like":
		b.joinLine(lines[at], own, option)
		return
	case word == "after":
		at++
	case !isPlaced && written.IsAdded && own.hasOperator():
		// Forms such as `lambda` are meant to go on to the right over every operator, and so over this one.
		for at > 1 && !lines[at-1].hasOperator() && slices.ContainsFunc(lines[at-1].productions, (*Production).isPrefix) {
			at--
		}
	}
	b.lines[sort] = slices.Insert(lines, at, own)
}

func (b *builder) joinLine(earlier, own *line, like outline.Option) {
	if !earlier.hasOperator() && earlier.side == neither {
		earlier.side = own.side
	}
	if earlier.productions = append(earlier.productions, own.productions...); own.side != neither && own.side != earlier.side {
		b.Error(like.Whole(), derive.Say("operators of one precedence group in one way, and that one groups in another", "los operadores de una precedencia se agrupan de una sola manera, y ese se agrupa de otra")).Hint =
			derive.Say("`before` or `after` in place of `like` gives these a precedence of their own", "con `before` o `after` en lugar de `like`, estas tienen su propia precedencia")
	}
}

// complete works out all that follows from the productions.
func (b *builder) complete() {
	b.findInclusions()
	for _, sort := range b.Sorts {
		at, previous := loosest, &line{}
		for i, l := range slices.Backward(b.lines[sort]) {
			// Forms such as `if` and `lambda` on lines of their own need no brackets around each other.
			if i < len(b.lines[sort])-1 && (l.hasOperator() || previous.hasOperator()) {
				at++
			}
			for _, p := range l.productions {
				p.rank(at, l)
			}
			previous = l
		}
	}
	b.computeTables()
	b.argumentLevel = closed
	for _, sort := range b.all {
		b.guardHoles(sort)
	}
	b.formAtoms()
	for _, sort := range b.all {
		b.formSort(sort)
	}
	b.addOperations()
}

func (b *builder) findInclusions() {
	for _, sort := range b.Sorts {
		isOwn := func(p *Production) bool { return p.build == nil }
		if sort.Kind != Subsort && (sort.Kind != Plain || slices.ContainsFunc(sort.Productions, isOwn)) {
			sort.includes = sort.bit
		}
		for _, other := range b.Sorts {
			if isSameValues := sort.Kind == Boolean || sort.Kind == Integer && (sort.isSigned || !other.isSigned); other.Kind == sort.Kind && isSameValues {
				sort.includes |= other.bit
			}
		}
	}
	for isGrowing := true; isGrowing; {
		isGrowing = false
		for _, sort := range b.all {
			for _, p := range sort.Productions {
				if inner := p.included(); inner != nil && inner.includes&^sort.includes != 0 {
					sort.includes, isGrowing = sort.includes|inner.includes, true
				}
			}
		}
	}
}

// rank gives a production the level of its line, and the holes at its edges what they need. On a line with
// no side, a prefix such as `-e` takes the shortest operand, and only two infix operators are in doubt.
func (p *Production) rank(at level, l *line) {
	p.level, p.side, p.leftLeast = at, l.side, at
	if first := &p.items[0]; p.isOperator() {
		if first.leastShown = at; l.side != left {
			first.leastShown++
		}
		if l.side == right {
			p.leftLeast++
		}
	}
	if p.last() != p.Sort {
		return
	}
	for i := range p.items {
		if it := &p.items[i]; it.sort != nil && it.sort.Root() == p.Sort && !p.isOperator() {
			it.leastShown = at // `if b then (c; c) else c` reads better with brackets, though it needs none
		}
	}
	last := &p.items[len(p.items)-1]
	last.least, last.leastShown = at, at
	if l.side == left || l.side == neither && l.hasOperator() {
		last.leastShown++
	}
	if l.side == left || l.side == neither && l.hasOperator() && !p.isOperator() {
		last.least++
	}
}

// shownLevel returns 0 for a production whose phrases never need brackets.
func (b *builder) shownLevel(p *Production) level {
	last := p.last()
	isOpen := last != nil && last.Kind != Name && last.Kind != Integer && last.Kind != Boolean
	switch {
	case p.Sort.bit == 0 || !p.isOperator() && !isOpen:
		return 0
	case isOpen && last != p.Sort && (last.endings&p.Sort.hosts != 0 || last.goesOn.meets(p.Sort.operators)):
		return unbounded // the phrase at its end would take what follows for its own
	case p.isPrefix() && p.Sort.prefixAndInfix.meets(firstOf(p.items, b.classCount())):
		return min(p.level, b.argumentLevel-1)
	}
	return p.level
}

// guard keeps a phrase in the middle of a notation from taking the next item for an operator of its own.
func guard(it *item, next classSet, isBeforeHole bool) {
	for _, p := range it.sort.Root().Productions {
		if p.isOperator() && p.Sort.Kind == Plain && firstOf(p.items[1:], len(next)).meets(next) {
			if it.leastShown = max(it.leastShown, p.level+1); isBeforeHole {
				it.least = it.leastShown
			}
		}
	}
}

// guardHoles looks at what stands next to each hole. An argument, which follows another phrase with nothing
// between them, cannot start with a sign that would be taken for an operator, as in `f -1`.
func (b *builder) guardHoles(sort *Sort) {
	asArgument := func(it *item) {
		if it.sort.Kind != Name {
			it.isArgument, it.leastShown = true, max(it.leastShown, loosest)
			b.argumentLevel = min(b.argumentLevel, it.leastShown)
		}
	}
	if sort.element = (item{sort: sort.Element}); sort.Kind == Sequence && sort.separator == nil {
		guard(&sort.element, sort.Element.Root().first, true)
		asArgument(&sort.element)
	} else if sort.Kind == Sequence {
		guard(&sort.element, firstOf([]item{{terminal: sort.separator}}, b.classCount()), true)
	}
	for _, p := range sort.Productions {
		for i := range p.items[:max(0, len(p.items)-1)] {
			it, next := &p.items[i], &p.items[i+1]
			if it.sort != nil && (i > 0 || !p.isOperator()) {
				guard(it, firstOf(p.items[i+1:], b.classCount()), next.sort != nil)
			}
			if it.sort != nil && next.sort != nil {
				asArgument(next)
			}
		}
	}
}

func (b *builder) formSort(sort *Sort) {
	if separator, isSequence := b.sequences[sort]; isSequence {
		if sort.Form = derive.NewSequenceForm(separator, int(sort.element.leastShown)); sort.isUnordered {
			sort.Form.Unordered()
		}
		b.forms[sort.Form] = &Production{Sort: sort, Form: sort.Form}
	}
	for _, p := range sort.Productions {
		if p.negates = len(p.items) > 1 && p.items[0].terminal != nil && p.items[0].terminal.typed == "-" && b.AdmitsForm(sort, b.negative); p.negates {
			p.items[1].isSpaced = true
		}
		if p.build != nil {
			continue
		}
		if i := slices.IndexFunc(b.Judgments, func(j *Judgment) bool { return j.Production == p }); i >= 0 {
			p.Form = b.formJudgment(b.Judgments[i], b.pieces(p.items))
		} else {
			p.Form = derive.NewMixfix(int(b.shownLevel(p)), b.pieces(p.items)).Binding(b.scopes[p]...)
		}
		b.forms[p.Form] = p
	}
}

func (b *builder) pieces(items []item) []derive.Piece {
	var pieces []derive.Piece
	for i, it := range items {
		if i > 0 && b.isSpacedWhenShown(items[i-1], it, i == 1) {
			pieces = append(pieces, space)
		}
		if it.terminal != nil {
			pieces = append(pieces, derive.Piece{Token: it.terminal.token()})
		} else {
			pieces = append(pieces, derive.Piece{Precedence: int(it.leastShown)})
		}
	}
	return pieces
}

func (b *builder) isSpacedWhenShown(before, it item, isSecond bool) bool {
	t := before.terminal
	switch {
	case t == nil:
		return it.isSpaced || it.sort != nil
	case isSecond && isWord(t.typed) && t.token().Kind == derive.Symbol && it.sort != nil:
		return false // `lambda x` is shown as λx
	case it.isSpaced || it.sort == nil:
		return it.isSpaced
	}
	// A sign must not run into the phrase after it, as two minus signs would in a language that has `--`.
	for _, next := range b.terminals {
		if len(next.classes) > 0 && it.sort.Root().first.has(next.classes[0]) && b.runTogether(t.shown, next.shown) {
			return true
		}
	}
	return false
}
