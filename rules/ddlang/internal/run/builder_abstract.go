package run

// This file makes values of abstract types out of literals.

import (
	"cmp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

// abstract makes a standard collection, or else the representation that the program gives the type.
func (b *builder) abstract(into *value, shape *derive.Term, l *literal) error {
	if inside := b.represented[shape.Arg(0).Text()]; inside != nil {
		inner := *b
		inner.scope = inside
		return inner.build(into, shape, l)
	}
	kind := b.standardKind(shape)
	if kind < list || l.form != sequence {
		return misfit(l, shape)
	}
	cells, err := b.allOf(shape.Arg(1).Arg(0), l.items)
	if err == nil && kind == set {
		err = b.agree()
		order := func(x, y value) int { return b.compare(x, y, nil) }
		slices.SortStableFunc(cells, order)
		cells = slices.CompactFunc(cells, func(x, y value) bool { return order(x, y) == 0 })
	}
	*into = value{kind: kind, ref: &object{cells: cells}}
	return err
}

// adders has the operations that put an element in each standard type, and whether that goes before the others.
var adders = map[string][]struct {
	name        string
	isAtTheHead bool
}{
	"List": {{"addl", true}, {"addr", false}}, "Stack": {{"push", true}}, "Queue": {{"enqueue", false}}, "Set": {{"add", false}},
}

// buildByOperations makes a standard collection that the program represents, with the program's own
// constructors. It reports whether there are such.
func (b *builder) buildByOperations(into *value, typ *derive.Term, l *literal) bool {
	owner := typ.Arg(0).Text()
	if !typ.Is(syntax.Named) || b.represented[owner] == nil {
		return false
	}
	empty := b.ownOperation(owner, "empty")
	for _, adder := range adders[owner] {
		add := b.ownOperation(owner, adder.name)
		if empty == nil || add == nil {
			continue
		}
		elements, err := b.allOf(typ.Arg(1).Arg(0), l.items)
		if cmp.Or(err, b.agree()) != nil {
			return false
		}
		if adder.isAtTheHead {
			slices.Reverse(elements)
		}
		*into = b.invoke(empty.callee(), nil, nil)
		container := slices.IndexFunc(add.header.Arg(1).Args(), calculus.IsWritten)
		for _, element := range elements {
			arguments := []value{element, element}
			arguments[container] = *into
			b.invoke(add.callee(), arguments, nil)
			*into = arguments[container]
		}
		return true
	}
	return false
}

func (b *builder) ownOperation(owner, name string) *routine {
	for _, spelling := range []string{name, name + "_" + strings.ToLower(owner)} {
		for _, op := range standardOperations()[spelling] {
			if op.owner == owner {
				return b.implementation(op, op.headers[0])
			}
		}
	}
	return nil
}
