package run

// This file compiles statements.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/side"
)

func (c *compiler) statement(node *derive.Node) action {
	defer c.enter()()
	switch node.Subject().Form() {
	case syntax.Sequence:
		return c.sequence(node)
	case syntax.Skip:
		return func(m *machine, _ *frame) { m.step(1, node) }
	case syntax.Assign:
		return c.counted(node, c.assignment)
	case syntax.ProcCall:
		return c.counted(node, c.procedureCall)
	case syntax.Alloc:
		return c.counted(node, c.alloc)
	case syntax.Free:
		return c.counted(node, c.free)
	case syntax.If:
		return c.conditional(node)
	case syntax.Guarded:
		return c.guards(node)
	case syntax.While:
		return c.whileLoop(node)
	case syntax.ForTo, syntax.ForDownto:
		return c.countingLoop(node)
	case syntax.ForIn:
		return c.forIn(node)
	}
	return func(m *machine, _ *frame) { m.meaningless(node) }
}

// costSince returns the steps that the nodes compiled since a count take. A long phrase takes more than one.
func (c *compiler) costSince(nodes int) int {
	const nodesPerStep = 16
	return 1 + (c.nodes-nodes)/nodesPerStep
}

// counted compiles a statement with no others in it, and adds its steps and its row of the trace.
func (c *compiler) counted(node *derive.Node, compile func(*derive.Node) action) action {
	before := c.nodes
	run := compile(node)
	cost, changed := c.costSince(before), c.slotsAssignedBy(node)
	return func(m *machine, f *frame) {
		m.step(cost, node)
		if run(m, f); m.trace != nil {
			m.trace.assigned(f, node.Span, changed...)
		}
	}
}

func (c *compiler) slotsAssignedBy(node *derive.Node) (slots []int) {
	for _, name := range calculus.UsageOf(scopeOf(node), node.Subject()).Assigned {
		slot, _ := c.slotOf(name)
		slots = append(slots, slot)
	}
	slices.Sort(slots)
	return slots
}

func (c *compiler) sequence(node *derive.Node) action {
	statements := make([]action, len(node.Premises))
	for i, premise := range node.Premises {
		statements[i] = c.statement(premise)
	}
	return func(m *machine, f *frame) {
		for _, statement := range statements {
			statement(m, f)
		}
	}
}

func (c *compiler) assignment(node *derive.Node) action {
	left, right := node.Premises[0], node.Premises[1]
	target, source := c.place(left), c.owned(right)
	isNat, isDoubtful := shapeOf(c.scope, left.Type()).Is(syntax.Nat), node.Status != derive.Holds
	return func(m *machine, f *frame) {
		v := source(m, f)
		cell := target(m, f)
		switch {
		case isDoubtful && !m.fits(c.scope, v, left.Type()):
			m.getStuck(node, right, v, valueOfType(left.Type()))
		case isNat && v.n < 0:
			m.checkNat(node, left.Subject(), v)
		case v.kind == array && cell.kind == array && !slices.EqualFunc(cell.ref.ranges, v.ref.ranges, indexRange.hasSameBounds):
			m.fail(otherBounds, node, &derive.Failure{Message: derive.Say("`{0}` has the bounds {1}, and this array has {2}",
				"`{0}` tiene los límites {1}, y este arreglo tiene {2}", left.Subject(), boundsOf(*cell), boundsOf(v)), Found: valued(right, v)})
		}
		*cell = v
	}
}

func (c *compiler) alloc(node *derive.Node) action {
	operand := node.Premises[0]
	target, typ := c.place(operand), shapeOf(c.scope, operand.Type())
	if !typ.Is(syntax.Pointer) {
		return func(m *machine, _ *frame) { m.meaningless(node) }
	}
	blank := c.blank(typ.Arg(0), node)
	return func(m *machine, f *frame) {
		var content value
		if blank != nil {
			content = blank(m, f)
		}
		*target(m, f) = m.allocate(content, node)
	}
}

func (c *compiler) free(node *derive.Node) action {
	operand := c.expression(node.Premises[0])
	return func(m *machine, f *frame) { m.release(m.follow(node, operand(m, f)), node) }
}

// condition compiles the premise of a node that must be a bool, with its step.
func (c *compiler) condition(node, premise *derive.Node) func(*machine, *frame) bool {
	before := c.nodes
	test := c.expression(premise)
	cost := c.costSince(before)
	return func(m *machine, f *frame) bool {
		m.step(cost, node)
		return m.truthOf(node, premise, test(m, f))
	}
}

func (c *compiler) conditional(node *derive.Node) action {
	holds, then, otherwise := c.condition(node, node.Premises[0]), c.statement(node.Premises[1]), c.statement(node.Premises[2])
	return func(m *machine, f *frame) {
		if holds(m, f) {
			then(m, f)
		} else {
			otherwise(m, f)
		}
	}
}

// guards takes the first that holds. A lone one need not hold, since that is how the course writes an `if` with no `else`.
func (c *compiler) guards(node *derive.Node) action {
	count := len(node.Premises) / 2
	conditions, branches := make([]func(*machine, *frame) bool, count), make([]action, count)
	for i := range count {
		conditions[i], branches[i] = c.condition(node, node.Premises[i]), c.statement(node.Premises[count+i])
	}
	return func(m *machine, f *frame) {
		for i, holds := range conditions {
			if holds(m, f) {
				branches[i](m, f)
				return
			}
		}
		if count == 1 {
			return
		}
		m.fail(noGuard, node, &derive.Failure{
			Message: derive.Say("no guard of this `if` holds", "no vale ninguna guarda de este `if`"),
			Related: m.variablesIn(side.Column(node.Subject().Arg(0).Args(), 0)),
		})
	}
}
