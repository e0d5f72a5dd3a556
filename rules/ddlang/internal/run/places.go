package run

// This file compiles places: variables, and their elements, fields and targets.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

func (c *compiler) isPlace(e *derive.Term) bool {
	_, isVariable := c.slotOf(e)
	return isVariable || e.Is(syntax.Index) || e.Is(syntax.Field) || e.Is(syntax.Deref)
}

// read compiles the value of a place, which must have one.
func (c *compiler) read(node *derive.Node) expression {
	if slot, isVariable := c.slotOf(node.Subject()); isVariable {
		return func(m *machine, f *frame) value {
			v := *f.variables[slot]
			if v.kind == unset || v.kind == destroyed {
				m.readUnset(node, v)
			}
			return v
		}
	}
	cell := c.part(node, c.expression(node.Premises[0]))
	return func(m *machine, f *frame) value {
		v := *cell(m, f)
		if v.kind == unset || v.kind == destroyed {
			m.readUnset(node, v)
		}
		return v
	}
}

// place compiles one that is to be assigned.
func (c *compiler) place(node *derive.Node) place {
	defer c.enter()()
	slot, isVariable := c.slotOf(node.Subject())
	switch {
	case isVariable:
		return func(_ *machine, f *frame) *value { return f.variables[slot] }
	case isSameValue(node):
		return c.place(node.Premises[0])
	case !c.isPlace(node.Subject()):
		return func(m *machine, _ *frame) *value { m.meaningless(node); return nil }
	case node.Subject().Is(syntax.Deref) || !c.isPlace(node.Premises[0].Subject()):
		return c.part(node, c.expression(node.Premises[0]))
	}
	whole := c.shapedPlace(node.Premises[0])
	return c.part(node, func(m *machine, f *frame) value { return *whole(m, f) })
}

// shapedPlace is [compiler.place] for one whose parts may be assigned. It makes them if that has not been
// done, as for a variable of an abstract type, whose representation was not known where it was declared.
func (c *compiler) shapedPlace(node *derive.Node) place {
	target, blank := c.place(node), c.blank(node.Type(), node)
	if blank == nil {
		return target
	}
	return func(m *machine, f *frame) *value {
		cell := target(m, f)
		if cell.kind == unset {
			*cell = blank(m, f)
		}
		return cell
	}
}

// part compiles a selection from a value.
func (c *compiler) part(node *derive.Node, whole expression) place {
	switch node.Subject().Form() {
	case syntax.Deref:
		return func(m *machine, f *frame) *value { return &m.follow(node, whole(m, f)).cells[0] }
	case syntax.Field:
		return field(node, whole)
	}
	return c.element(node, whole)
}

func field(node *derive.Node, whole expression) place {
	name := node.Subject().Arg(1)
	text := name.Text()
	return func(m *machine, f *frame) *value {
		v := whole(m, f)
		if v.kind == tuple {
			if i := slices.Index(v.ref.names, text); i >= 0 {
				return &v.ref.cells[i]
			}
		}
		m.getStuck(node, node.Premises[0], v, derive.Say("a tuple with a field `{0}`", "una tupla con un campo `{0}`", name))
		return nil
	}
}

func (c *compiler) element(node *derive.Node, whole expression) place {
	indices := make([]expression, len(node.Premises)-1)
	for i, premise := range node.Premises[1:] {
		indices[i] = c.expression(premise)
	}
	return func(m *machine, f *frame) *value {
		v := whole(m, f)
		if v.kind != array || len(v.ref.ranges) != len(indices) {
			m.getStuck(node, node.Premises[0], v, derive.Say("an array with {0}", "un arreglo con {0}", derive.Count(len(indices), derive.Say("range", "rango"), derive.Say("ranges", "rangos"))))
		}
		offset := int64(0)
		for i, index := range indices {
			r := &v.ref.ranges[i]
			offset = offset*r.length() + m.offsetIn(r, index(m, f), node, node.Premises[i+1])
		}
		return &v.ref.cells[offset]
	}
}

func (m *machine) offsetIn(r *indexRange, index value, node, premise *derive.Node) int64 {
	if index.kind != r.lower.kind {
		m.getStuck(node, premise, index, valueLike(r.lower))
	}
	if index.n < r.lower.n || index.n > r.upper.n {
		m.outOfRange(node, premise, index, *r)
	}
	return index.n - r.lower.n
}
