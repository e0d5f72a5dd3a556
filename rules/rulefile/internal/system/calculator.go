package system

// This file defines the operations and the side conditions, on phrases with nothing open in them. These
// definitions are all that search and the verifier share.

import (
	"math/big"
	"slices"

	"derivo/derive"
	"derivo/rules/rulefile/internal/grammar"
)

// A Calculator works operations out.
type Calculator struct {
	*grammar.Grammar
	// Spend, if set, is told of the work that is done, in parts of phrases. It may panic to end it.
	Spend func(work int)
}

func (c Calculator) spend(work int) {
	if c.Spend != nil {
		c.Spend(work)
	}
}

// Compute returns the value of an operation, or nil where it has none.
func (c Calculator) Compute(operation grammar.Operation, operands []*derive.Term) *derive.Term {
	first := operands[0]
	switch operation {
	case grammar.Substitute:
		return c.Substitute(first, operands[1], operands[2])
	case grammar.Lookup:
		if entries := c.Candidates(first, operands[1]); len(entries) == 1 && len(entries[0].Args()) == 2 {
			return entries[0].Arg(1)
		}
		return nil
	case grammar.Update:
		return c.update(first.Context(), operands[1], operands[2])
	case grammar.Equal, grammar.Unequal:
		return c.Truth(derive.Fits(first, operands[1]) == (operation == grammar.Equal))
	case grammar.Not:
		return c.Truth(!c.isTrue(first))
	case grammar.And:
		return c.Truth(c.isTrue(first) && c.isTrue(operands[1]))
	case grammar.Or:
		return c.Truth(c.isTrue(first) || c.isTrue(operands[1]))
	case grammar.Domain, grammar.FreeNames, grammar.Listed, grammar.Union:
		return c.CommaList().New(c.names(operation, operands)...)
	case grammar.Distinct:
		return c.Truth(len(setOf(first.Args())) == len(first.Args()))
	case grammar.Subset:
		larger := setOf(operands[1].Args())
		return c.Truth(!slices.ContainsFunc(first.Args(), func(name *derive.Term) bool { return !larger[atomOf(name)] }))
	default:
		return c.arithmetic(operation, c.ValueOf(first), c.ValueOf(operands[1]))
	}
}

func (c Calculator) isTrue(t *derive.Term) bool { return t.Is(c.Truth(true).Form()) }

// arithmetic divides towards zero. There is no bound on a number but the work that it takes.
func (c Calculator) arithmetic(operation grammar.Operation, a, b *big.Int) *derive.Term {
	if a == nil || b == nil || b.Sign() == 0 && (operation == grammar.Quotient || operation == grammar.Remainder) {
		return nil
	}
	const bitsPerWork, wordsSquaredPerWork = 16, 16
	words := len(a.Bits()) + len(b.Bits())
	c.spend((a.BitLen()+b.BitLen())/bitsPerWork + words*words/wordsSquaredPerWork)
	switch order := a.Cmp(b); operation {
	case grammar.Plus:
		a.Add(a, b)
	case grammar.Minus:
		a.Sub(a, b)
	case grammar.Times:
		a.Mul(a, b)
	case grammar.Quotient:
		a.Quo(a, b)
	case grammar.Remainder:
		a.Rem(a, b)
	case grammar.Less, grammar.AtLeast:
		return c.Truth(order < 0 == (operation == grammar.Less))
	default:
		return c.Truth(order > 0 == (operation == grammar.Greater))
	}
	return c.Number(a)
}

func (c Calculator) names(operation grammar.Operation, operands []*derive.Term) (names []*derive.Term) {
	switch operation {
	case grammar.Domain:
		for _, entry := range c.Candidates(operands[0], nil) {
			if name := c.NameOf(entry); name != nil {
				names = append(names, name)
			}
		}
	case grammar.FreeNames:
		names = c.FreeNames(operands[0])
	default:
		for _, operand := range operands {
			names = append(names, operand.Args()...)
		}
	}
	return names
}

// NameOf returns the name that an entry is looked up by, or nil.
func (c Calculator) NameOf(entry *derive.Term) *derive.Term {
	switch _, hasKey := c.KeyOf(entry); {
	case !hasKey:
		return nil
	case len(entry.Args()) > 0:
		return entry.Arg(0)
	}
	return entry
}

// update gives a name's latest entry another value, in its place, or adds one if there is none.
func (c Calculator) update(context *derive.Context, name, value *derive.Term) *derive.Term {
	key, hasKey := c.KeyOf(name)
	if context == nil || !hasKey {
		return nil
	}
	sort := c.Sorts[slices.IndexFunc(c.Sorts, func(sort *grammar.Sort) bool { return sort.Name == context.Letter() })]
	if sort.Pair() == nil {
		return nil
	}
	entries := []*derive.Term{sort.Pair().Form.New(name, value)}
	if context.Lookup(key) != nil {
		var later []*derive.Term
		for ; !slices.Contains(context.Keys(context.Newest()), key); context = context.Parent() {
			later = append(later, context.Newest())
		}
		slices.Reverse(later)
		context, entries = context.Parent(), append(entries, later...)
	}
	const workPerEntry = 20 // an entry takes memory, and not only time
	c.spend(workPerEntry * len(entries))
	return context.Extend(entries...).Term()
}

// Candidates returns the elements of a collection that an entry with a name could be, or all of them for a
// nil name. Of namesakes, only the latest counts in a map or a list, and only the first in a sequence.
func (c Calculator) Candidates(collection, name *derive.Term) []*derive.Term {
	context, elements := collection.Context(), collection.Args()
	key, hasKey := derive.Key{}, false
	if name != nil {
		key, hasKey = c.KeyOf(name)
	}
	switch {
	case context != nil && hasKey && context.Discipline() <= derive.List:
		if entry := context.Lookup(key); entry != nil {
			return []*derive.Term{entry}
		}
		return nil
	case context != nil:
		elements, hasKey = context.Visible(), false
	case !collection.Form().IsList():
		if elements = nil; len(collection.Args()) == 1 && collection.Arg(0).Form().IsList() {
			elements = collection.Arg(0).Args()
		}
	}
	if c.spend(len(elements)); !hasKey {
		return elements
	}
	for i, element := range elements {
		if own, isKeyed := c.KeyOf(element); !isKeyed {
			return elements
		} else if own == key {
			return elements[i : i+1]
		}
	}
	return nil
}

// Holds decides a side condition, as a [Step] has it.
func (c Calculator) Holds(operation grammar.Operation, operands []*derive.Term) bool {
	first := operands[0]
	switch operation {
	case grammar.Equal:
		return derive.Fits(first, operands[1])
	case grammar.In, grammar.NotIn:
		isIn := slices.ContainsFunc(c.Candidates(operands[1], c.NameOf(first)), func(element *derive.Term) bool { return derive.Fits(element, first) })
		return isIn == (operation == grammar.In)
	case grammar.Generalise:
		return c.generalises(first, operands[1], operands[2])
	case grammar.Instance:
		return c.instanceOf(first, operands[1]) != nil
	default:
		return c.isTrue(first)
	}
}

// Quantified returns the variables and the body of a type scheme. Any other type is its own body.
func (c Calculator) Quantified(scheme *derive.Term) (variables []*derive.Term, body *derive.Term) {
	if p := c.ProductionOf(scheme); p != nil && p.Sort != nil && p.Sort.Scheme() == p {
		return scheme.Arg(0).Args(), scheme.Arg(1)
	}
	return nil, scheme
}

// instanceOf returns what each variable of a scheme stands for in a type, or nil if the type is no instance.
func (c Calculator) instanceOf(scheme, typ *derive.Term) map[atom]*derive.Term {
	variables, body := c.Quantified(scheme)
	isBound, values := setOf(variables), map[atom]*derive.Term{}
	var matches func(general, special *derive.Term) bool
	matches = func(general, special *derive.Term) bool {
		if name := atomOf(general); isBound[name] && values[name] == nil {
			values[name] = special
			return true
		} else if isBound[name] {
			return derive.Fits(values[name], special)
		}
		return general.Is(special.Form()) && general.Text() == special.Text() && slices.EqualFunc(general.Args(), special.Args(), matches)
	}
	if !matches(body, typ) {
		return nil
	}
	return values
}

// generalises reports whether a scheme is a type with some of the variables bound that a context does not have.
func (c Calculator) generalises(scheme, context, typ *derive.Term) bool {
	values := c.instanceOf(scheme, typ)
	if len(values) == 0 {
		return values != nil
	}
	taken := setOf(c.FreeNames(c.CommaList().New(context, scheme)))
	for _, value := range values {
		if !c.IsName(value) || taken[atomOf(value)] {
			return false
		}
		taken[atomOf(value)] = true
	}
	return true
}
