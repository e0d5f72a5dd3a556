package run

// This file compiles loops.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/syntax"
)

func (c *compiler) whileLoop(node *derive.Node) action {
	holds, body := c.condition(node, node.Premises[0]), c.statement(node.Premises[1])
	return func(m *machine, f *frame) {
		for holds(m, f) {
			body(m, f)
		}
	}
}

// turns compiles the body of a `for`. The first function runs it for a value of the variable, and the second ends the loop.
func (c *compiler) turns(node *derive.Node) (turn func(*machine, *frame, value), end action) {
	name := node.Subject().Arg(0)
	slot, isSpare := c.spareCounters[name.Text()]
	if delete(c.spareCounters, name.Text()); !isSpare { // loops of one name share a column of the trace
		slot = c.newSlot(name.Text())
	}
	hidden, hides := c.counters[name.Text()]
	c.counters[name.Text()] = slot
	body := c.statement(lastPremise(node))
	if delete(c.counters, name.Text()); hides {
		c.counters[name.Text()] = hidden
	}
	c.spareCounters[name.Text()] = slot
	turn = func(m *machine, f *frame, v value) {
		m.step(1, node)
		if f.cells[slot] = v; m.trace != nil {
			m.trace.assigned(f, name.Span(), slot)
		}
		body(m, f)
	}
	return turn, func(_ *machine, f *frame) { f.cells[slot] = value{} }
}

// countingLoop works out both of its ends once, before the first turn.
func (c *compiler) countingLoop(node *derive.Node) action {
	before := c.nodes
	from, to := c.expression(node.Premises[0]), c.expression(node.Premises[1])
	cost, direction := c.costSince(before), int64(1)
	if node.Subject().Is(syntax.ForDownto) {
		direction = -1
	}
	turn, end := c.turns(node)
	return func(m *machine, f *frame) {
		m.step(cost, node)
		v, last := from(m, f), to(m, f)
		switch {
		case v.kind != integer && v.kind != character && v.kind != constant:
			m.getStuck(node, node.Premises[0], v, derive.Say("a value to count from", "un valor desde el cual contar"))
		case !areAlike(v, last) || last.kind == fractional:
			m.getStuck(node, node.Premises[1], last, valueLike(v))
		}
		for isOver := v.n*direction > last.n*direction; !isOver; v.n += direction {
			isOver = v.n == last.n
			turn(m, f, v)
		}
		end(m, f)
	}
}

// forIn goes through the elements that there are when it starts.
func (c *compiler) forIn(node *derive.Node) action {
	iterated := c.owned(node.Premises[0])
	turn, end := c.turns(node)
	return func(m *machine, f *frame) {
		m.step(1, node)
		v := iterated(m, f)
		if name := shapeOf(c.scope, node.Premises[0].Type()).Arg(0); node.Status == derive.Holds && m.represented[name.Text()] != nil {
			m.fail(unimplemented, node, &derive.Failure{Message: derive.Say("`for … in` cannot go through the program's own `{0}`", "`for … in` no puede recorrer el `{0}` propio del programa", name)})
		}
		if v.kind != array && v.kind != list && v.kind != set {
			m.getStuck(node, node.Premises[0], v, derive.Say("something to go through", "algo que recorrer"))
		}
		for _, element := range v.ref.cells {
			turn(m, f, element)
		}
		end(m, f)
	}
}
