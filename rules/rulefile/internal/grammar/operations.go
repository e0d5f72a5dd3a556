package grammar

// This file adds what only a rule can say: side conditions, and operations such as substitution.

import (
	"fmt"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
)

// An Operation is something that derivo works out or tests. Its operands are named in order.
type Operation uint8

// The operations.
const (
	NoOperation Operation = iota

	Extend     // context, entry
	Join       // context, context
	Substitute // phrase, name, replacement
	Lookup     // context, name
	Update     // context, name, value

	Plus
	Minus
	Times
	Quotient
	Remainder
	Less
	AtMost
	Greater
	AtLeast
	Equal
	Unequal
	Not
	And
	Or

	Domain    // context
	FreeNames // sequence of phrases
	Listed    // sequence of names
	Union     // names, names

	In         // entry or name, and a context, a sequence or names
	NotIn      // likewise
	Fresh      // name, sequence of phrases
	Distinct   // sequence of names
	Subset     // names, names
	Generalise // scheme, context, type
	Instance   // scheme, type
)

var extensionForm = derive.NewForm("{0}, {1}")

// An operator is a template with a digit for each operand, in the spelling that is shown and then in any others.
type operator struct {
	operation Operation
	level     level
	templates []string
}

func op(operation Operation, at level, templates ...string) operator {
	return operator{operation, at, templates}
}

// offer adds an operator to a sort. All sorts share its form, so that a text which is such a phrase of two has one reading.
func (b *builder) offer(sort *Sort, o operator, operands ...item) {
	var form *derive.Form
	for _, template := range o.templates {
		var items []item
		order := make([]int, len(operands))
		for _, word := range strings.Fields(strings.ReplaceAll(template, "_", " _")) {
			text, isTight := strings.CutPrefix(word, "_")
			it := item{}
			if isNumber(text) {
				it = operands[text[0]-'0']
				order[text[0]-'0'] = len(slices.DeleteFunc(slices.Clone(items), func(it item) bool { return it.sort == nil }))
			} else {
				it.terminal = b.ruleTerminal(text)
			}
			it.isSpaced = !isTight
			items = append(items, it)
		}
		p := b.add(sort, items, source.Span{})
		if o.level != closed {
			p.rank(o.level, &line{side: map[bool]side{true: left, false: right}[p.isOperator()]})
		}
		if form == nil {
			form = b.sharedForm(p, o, order)
		}
		p.Form = form
	}
}

func (b *builder) sharedForm(p *Production, o operator, order []int) *derive.Form {
	name := fmt.Sprint(o.templates[0], o.operation, o.level)
	if b.shared[name] == nil {
		var pieces []derive.Piece
		for i, it := range p.items {
			if i > 0 && it.isSpaced {
				pieces = append(pieces, space)
			}
			if it.terminal != nil {
				pieces = append(pieces, derive.Piece{Token: it.terminal.token()})
			} else {
				pieces = append(pieces, derive.Piece{Precedence: int(it.leastShown)})
			}
		}
		shown := int(o.level)
		if o.level == closed {
			shown = 0
		}
		b.shared[name] = derive.NewMixfix(shown, pieces)
		b.forms[b.shared[name]] = &Production{Form: b.shared[name], Operation: o.operation, Order: order, items: p.items, Sort: p.Sort}
	}
	return b.shared[name]
}

func phraseOf(sort *Sort) item       { return item{sort: sort} }
func metavariableOf(sort *Sort) item { return item{sort: sort, isMetavariable: true} }

func (b *builder) addOperations() {
	b.ruleTerminal("...")
	b.forms[extensionForm] = &Production{Form: extensionForm, Operation: Extend, Order: []int{0, 1}}
	b.Arithmetic, b.Condition = b.newSort("arithmetic", Plain), b.newSort("condition", Plain)
	b.Arithmetic.title, b.Condition.title = b.Judgment.title, b.Judgment.title
	declared := slices.DeleteFunc(slices.Clone(b.Sorts), func(sort *Sort) bool { return sort.Kind == Subsort })
	anything := b.newSort("phrase", Plain)
	anything.includes, anything.title = ^uint64(0), derive.Say("a metavariable", "una metavariable")
	phrases, numbers := b.commaList(anything), b.addArithmetic()
	for _, sort := range declared {
		b.offer(b.Condition, op(Equal, closed, "0 = 1"), phraseOf(sort), phraseOf(sort))
		b.offer(b.Condition, op(Unequal, closed, "0 != 1"), phraseOf(sort), phraseOf(sort))
		switch sort.Kind {
		case Name:
			b.addNameOperations(sort, phrases)
		case Context:
			b.addContextOperations(sort, numbers)
		case Plain:
			b.addSubstitution(sort)
			b.addSequenceOperations(sort)
		}
	}
}

func (b *builder) commaList(element *Sort) *Sort {
	list := b.newSort(element.Name+",…", Sequence)
	list.Element, list.separator, list.title = element, b.ruleTerminal(","), element.Described()
	list.element = item{sort: element}
	if b.shared[","] == nil {
		b.shared[","] = derive.NewListForm(derive.ListNotation{Separator: ", "})
		b.forms[b.shared[","]] = &Production{Sort: list, Form: b.shared[","]}
	}
	list.Form = b.shared[","]
	return list
}

// CommaList returns the form of the sequences that side conditions have.
func (g *Grammar) CommaList() *derive.Form { return g.shared[","] }

func (b *builder) offerMembership(element, collection item) {
	b.offer(b.Condition, op(In, closed, "0 ∈ 1", "0 in 1"), element, collection)
	b.offer(b.Condition, op(NotIn, closed, "0 ∉ 1", "0 not in 1", "0 notin 1"), element, collection)
}

// addArithmetic returns the sort of sums.
func (b *builder) addArithmetic() *Sort {
	numbers, truths := b.newSort("number", Plain), b.newSort("truth", Plain)
	numbers.title, truths.title = derive.Say("a number", "un número"), derive.Say("a comparison", "una comparación")
	literal := b.newSort("literal", Integer)
	literal.isSigned = true
	b.add(numbers, []item{{sort: literal}}, source.Span{}).build = passOn
	for _, sort := range b.Sorts {
		switch sort.Kind {
		case Integer:
			numbers.includes |= sort.bit
		case Boolean:
			truths.includes |= sort.bit
			b.add(truths, []item{{sort: sort}}, source.Span{}).build = passOn
			b.offer(b.Arithmetic, op(Equal, loosest, "0 = 1"), phraseOf(sort), item{sort: truths, leastShown: tightest})
		}
	}
	for _, sort := range []*Sort{numbers, truths} {
		b.add(sort, []item{{terminal: b.ruleTerminal("(")}, {sort: sort}, {terminal: b.ruleTerminal(")")}}, source.Span{}).build = passOn
	}
	const or, and, not, comparison, sum, product = loosest, loosest + 1, loosest + 2, loosest + 3, loosest + 4, loosest + 5
	for _, o := range []operator{op(Plus, sum, "0 + 1"), op(Minus, sum, "0 - 1", "0 − 1"), op(Times, product, "0 * 1", "0 × 1"), op(Quotient, product, "0 / 1"), op(Remainder, product, "0 mod 1")} {
		b.offer(numbers, o, phraseOf(numbers), phraseOf(numbers))
	}
	for operation, sign := range []string{Less: "<", AtMost: "<=", Greater: ">", AtLeast: ">=", Equal: "=", Unequal: "!="} {
		if sign != "" {
			b.offer(truths, op(Operation(operation), comparison, "0 "+sign+" 1"), phraseOf(numbers), phraseOf(numbers))
		}
	}
	b.offer(truths, op(Not, not, "not 0", "¬_0"), phraseOf(truths))
	b.offer(truths, op(And, and, "0 and 1", "0 ∧ 1"), phraseOf(truths), phraseOf(truths))
	b.offer(truths, op(Or, or, "0 or 1", "0 ∨ 1"), phraseOf(truths), phraseOf(truths))
	b.add(b.Arithmetic, []item{{sort: truths}}, source.Span{}).build = passOn
	return numbers
}

func (b *builder) addNameOperations(name, phrases *Sort) {
	names, list := b.newSort("names", Plain), b.commaList(name)
	names.title = derive.Say("a set of names", "un conjunto de nombres")
	b.offer(names, op(FreeNames, closed, "FV_(_0_)", "fv_(_0_)"), phraseOf(phrases))
	b.offer(names, op(FreeNames, closed, "FTV_(_0_)"), phraseOf(phrases))
	b.offer(names, op(Listed, closed, "{_0_}"), phraseOf(list))
	b.offer(names, op(Union, loosest, "0 ∪ 1", "0 union 1"), phraseOf(names), phraseOf(names))
	for _, sort := range b.Sorts {
		if sort.Kind == Context {
			b.offer(names, op(Domain, closed, "dom_(_0_)"), phraseOf(sort))
		}
	}
	b.offerMembership(phraseOf(name), phraseOf(names))
	b.offer(b.Condition, op(Subset, closed, "0 ⊆ 1", "0 subset 1"), phraseOf(names), phraseOf(names))
	b.offer(b.Condition, op(Fresh, closed, "0 fresh for 1"), metavariableOf(name), phraseOf(phrases))
	b.offer(b.Condition, op(Distinct, closed, "0 distinct"), phraseOf(list))
}

// Pair returns the production of those entries of a context that have a name and one value, or nil.
func (s *Sort) Pair() *Production {
	for _, p := range s.Element.Productions {
		if entry := p.Holes[0]; entry.bit == 0 && entry.Key() != nil && len(entry.Productions[0].Holes) == 2 {
			return entry.Productions[0]
		}
	}
	return nil
}

func (b *builder) addContextOperations(context, numbers *Sort) {
	b.offerMembership(phraseOf(context.Element), phraseOf(context))
	b.offer(context, op(Join, loosest, "0_, 1"), phraseOf(context), metavariableOf(context))
	more := b.add(context, []item{{sort: context}, {terminal: b.terminal(",")}, {terminal: b.byText["..."]}}, source.Span{})
	more.level, more.build = loosest, func(_ *parser, at source.Span, args []*derive.Term) *derive.Term {
		return extensionForm.NewAt(at, args[0], Dots)
	}
	pair := context.Pair()
	if pair == nil {
		return
	}
	name, value := phraseOf(pair.Holes[0]), phraseOf(pair.Holes[1])
	lookup := op(Lookup, closed, "0_(_1_)")
	if b.offer(value.sort.Root(), lookup, metavariableOf(context), name); value.sort.Kind == Integer {
		b.offer(numbers, lookup, metavariableOf(context), name)
	}
	for _, template := range []string{"0_[_1 |-> 2_]", "0_[_1 := 2_]", "0_[_2_/_1_]"} {
		b.offer(context, op(Update, tightest, template), phraseOf(context), name, value)
	}
	b.offer(context, op(Update, closed, "[_1 |-> 2_]_0"), metavariableOf(context), name, value)
}

func (b *builder) addSubstitution(sort *Sort) {
	for _, host := range b.Sorts {
		for _, p := range host.Productions {
			name := p.included()
			if name == nil || name.Kind != Name {
				continue
			}
			for _, template := range []string{"[_1 |-> 2_]_0", "[_1 := 2_]_0", "[_2_/_1_]_0", "0_[_1 |-> 2_]", "0_[_1 := 2_]", "0_[_2_/_1_]"} {
				b.offer(sort, op(Substitute, tightest, template), phraseOf(sort), phraseOf(name), phraseOf(host))
			}
		}
	}
}

// Scheme returns the production of a sort that binds a sequence of names in one phrase, or nil.
func (s *Sort) Scheme() *Production {
	for _, p := range s.Productions {
		isBinder := p.Form != nil && slices.Equal(p.Form.Scopes(), []derive.Scope{{Binder: 0, Body: 1}})
		if isBinder && len(p.Holes) == 2 && p.Holes[0].Kind == Sequence && p.Holes[0].Element.Kind == Name && s.Includes(p.Holes[1]) {
			return p
		}
	}
	return nil
}

func (b *builder) addSequenceOperations(sort *Sort) {
	for _, p := range slices.Clone(sort.Productions) {
		if len(p.Holes) == 1 && p.Holes[0].Kind == Sequence {
			b.offerMembership(phraseOf(p.Holes[0].Element), phraseOf(sort))
		}
	}
	scheme := sort.Scheme()
	if scheme == nil {
		return
	}
	body := phraseOf(scheme.Holes[1])
	b.offer(b.Condition, op(Instance, closed, "0 ⊒ 1", "0 >= 1", "0 instantiates to 1"), phraseOf(sort), body)
	for _, context := range b.Sorts {
		if context.Kind == Context {
			b.offer(b.Condition, op(Generalise, closed, "0 = gen_(_1_, 2_)"), metavariableOf(sort), metavariableOf(context), body)
		}
	}
}
