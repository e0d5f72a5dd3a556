package run

// This file compiles calls, and makes those that come from outside the program's statements.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

func (c *compiler) procedureCall(node *derive.Node) action {
	call := c.call(node)
	return func(m *machine, f *frame) { call(m, f) }
}

// An argument has a place if its parameter is `out` or `in/out`, and otherwise a value.
type argument struct {
	place place
	value expression
}

func (c *compiler) call(node *derive.Node) expression {
	form, types := syntax.ProcHeader, blame.Types(node.Premises)
	if node.Subject().Is(syntax.FunCall) {
		form, types = syntax.FunHeader, append(types, node.Type())
	}
	header := calculus.Chosen(c.scope, node.Subject().Arg(0), form, len(node.Premises), types)
	if header == nil || len(header.Arg(1).Args()) != len(node.Premises) {
		return func(m *machine, _ *frame) value { m.meaningless(node); return value{} }
	}
	target := c.program.resolve(c.scope, header)
	arguments := make([]argument, len(node.Premises))
	for i, parameter := range header.Arg(1).Args() {
		arguments[i] = c.argument(node, header, i, target.routine != nil)
		if node.Status != derive.Holds {
			arguments[i] = c.doubted(arguments[i], node, node.Premises[i], parameter.Arg(1))
		}
	}
	switch {
	case target.routine != nil:
		c.callees = append(c.callees, target.routine)
		return routineCall(node, target.routine, arguments)
	case target.operation != nil:
		return operationCall(node, target.operation, arguments)
	}
	return func(m *machine, _ *frame) value { m.noBody(node, header); return value{} }
}

// argument passes an array or a tuple without copying it, unless the call could change it in another way.
func (c *compiler) argument(node *derive.Node, header *derive.Term, index int, isKept bool) argument {
	premise := node.Premises[index]
	if calculus.IsWritten(header.Arg(1).Arg(index)) {
		return argument{place: c.shapedPlace(premise)}
	}
	mayChange := c.isElsewhereToo(premise.Subject()) && isBehindPointer(premise.Subject())
	for i, other := range node.Premises {
		isSame := derive.Fits(rootOf(other.Subject()), rootOf(premise.Subject())) || c.isElsewhereToo(other.Subject()) && c.isElsewhereToo(premise.Subject())
		mayChange = mayChange || calculus.IsWritten(header.Arg(1).Arg(i)) && isSame
	}
	if mayChange && isKept {
		return argument{value: c.owned(premise)}
	}
	return argument{value: c.expression(premise)}
}

func rootOf(e *derive.Term) *derive.Term { return cmp.Or(syntax.PlaceRoot(e), e) }

func isBehindPointer(e *derive.Term) bool {
	for e.Is(syntax.Index) || e.Is(syntax.Field) {
		e = e.Arg(0)
	}
	return e.Is(syntax.Deref)
}

// isElsewhereToo reports whether a place may also go by a name that the routine does not see.
func (c *compiler) isElsewhereToo(e *derive.Term) bool {
	variable := calculus.Lookup(c.scope, calculus.Variables, rootOf(e))
	return isBehindPointer(e) || variable != nil && calculus.IsWritten(variable)
}

// doubted adds to an argument of a call that is not proved the check that it suits its parameter.
func (c *compiler) doubted(a argument, node, premise *derive.Node, typ *derive.Term) argument {
	check := func(m *machine, v value) {
		if !m.fits(c.scope, v, typ) {
			m.getStuck(node, premise, v, valueOfType(typ))
		}
	}
	if a.place != nil {
		return argument{place: func(m *machine, f *frame) *value { cell := a.place(m, f); check(m, *cell); return cell }}
	}
	return argument{value: func(m *machine, f *frame) value { v := a.value(m, f); check(m, v); return v }}
}

func (r *routine) parameterSlots() []int {
	slots := make([]int, len(r.header.Arg(1).Args()))
	for i, parameter := range r.header.Arg(1).Args() {
		slots[i] = r.slots[parameter.Arg(0).Text()]
	}
	return slots
}

func routineCall(node *derive.Node, r *routine, arguments []argument) expression {
	slots := r.parameterSlots()
	return func(m *machine, f *frame) value {
		inner := newFrame(r, node)
		for i, a := range arguments {
			if a.place != nil {
				inner.variables[slots[i]] = a.place(m, f)
			} else {
				inner.cells[slots[i]] = a.value(m, f)
			}
		}
		m.execute(inner)
		result := inner.result()
		if m.trace == nil { // a trace tells calls apart by their frames
			inner.retire()
		}
		return result
	}
}

func (f *frame) result() value {
	if f.routine.result < 0 {
		return value{}
	}
	return *f.variables[f.routine.result]
}

func operationCall(node *derive.Node, op *operation, arguments []argument) expression {
	return func(m *machine, f *frame) value {
		use := operands{machine: m, node: node, count: len(arguments)}
		for i, a := range arguments {
			if a.place != nil {
				use.changed = a.place(m, f)
				use.values[i] = *use.changed
			} else {
				use.values[i] = a.value(m, f)
			}
		}
		return op.apply(use)
	}
}

// invoke calls a method with some values, of which it changes those for `out` and `in/out` parameters.
func (m *machine) invoke(target callee, arguments []value, site *derive.Node) value {
	switch {
	case target.routine != nil:
		f := newFrame(target.routine, site)
		for i, slot := range target.routine.parameterSlots() {
			f.variables[slot] = &arguments[i]
		}
		m.execute(f)
		return f.result()
	case target.operation == nil:
		m.noBody(site, target.header)
	}
	use := operands{machine: m, node: site, count: len(arguments)}
	copy(use.values[:], arguments)
	if i := slices.IndexFunc(target.header.Arg(1).Args(), calculus.IsWritten); i >= 0 {
		use.changed = &arguments[i]
	}
	return target.operation.apply(use)
}

func (m *machine) noBody(node *derive.Node, header *derive.Term) {
	failure := &derive.Failure{Message: derive.Say("`{0}` has a header, and no body to run", "`{0}` tiene prototipo, pero no un cuerpo que ejecutar", header.Arg(0))}
	switch {
	case calculus.IsStandard(header):
		failure.Message = derive.Say("the program represents this type itself, and has no `{0}` for it", "el programa representa este tipo por su cuenta, y no tiene un `{0}` para él", header.Arg(0))
	case node == nil:
		failure.Found.Span = header.Arg(0).Span()
	default:
		failure.Needed = blame.DeclaredHere(header.Arg(0))
	}
	m.fail(unimplemented, node, failure)
}
