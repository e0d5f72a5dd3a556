package run

// This file works out the bounds of arrays, and at a call gives the bound variables the values that the arguments have.

import (
	"cmp"
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"slices"
)

// An evaluator works on the expressions inside a type, which have no nodes of their own.
type evaluator struct {
	*machine
	scope           *derive.Context
	frame           *frame // nil outside every call
	node            *derive.Node
	hasReadVariable bool
	held            int
}

func (e *evaluator) bound(term *derive.Term) value {
	v := e.value(term)
	if v.kind != integer && v.kind != character && v.kind != constant {
		e.meaningless(e.node)
	}
	return v
}

func (e *evaluator) value(term *derive.Term) value {
	e.step(1, e.node)
	switch term.Form() {
	case syntax.Binary:
		return e.calculate(e.node, operatorOf(term.Arg(1)), e.value(term.Arg(0)), e.value(term.Arg(2)))
	case syntax.Negate:
		return e.negate(e.node, e.value(term.Arg(0)))
	case syntax.FunCall:
		return e.call(term)
	case syntax.Field, syntax.Index, syntax.Deref:
		return e.part(term)
	}
	if slot, isVariable := e.slotOf(term); isVariable {
		return e.variable(term, e.frame.variables[slot])
	}
	if v, isLiteral := literalValue(e.scope, term); isLiteral {
		return v
	}
	return e.outsideValue(e.scope, e.node, term)
}

func (e *evaluator) slotOf(name *derive.Term) (slot int, isVariable bool) {
	if e.frame == nil || !name.Is(syntax.Name) {
		return 0, false
	}
	slot, isVariable = e.frame.routine.slots[name.Text()]
	return slot, isVariable
}

// variable lets a bound that no argument settles be a constant of the exercise.
func (e *evaluator) variable(name *derive.Term, v *value) value {
	if e.hasReadVariable = true; v.kind != unset {
		return *v
	}
	failure := &derive.Failure{Found: derive.Mark{Span: name.Span()}, Message: derive.Say("the bound `{0}` has no value", "el límite `{0}` no tiene valor", name)}
	if calculus.Lookup(e.scope, calculus.Variables, name).Is(calculus.BoundVar) {
		if *v, _ = e.constant(e.node, name); v.kind == unset && calculus.Lookup(e.scope, calculus.Givens, name) != nil {
			*v = e.outsideValue(e.scope, e.node, name)
		}
		if v.kind != unset {
			return *v
		}
		failure.Hint = derive.Say("no argument settles it. Give it with --set {0}=…, or write an `out` array as `[_, _, _]`.",
			"ningún argumento lo determina. Indícalo con --set {0}=…, o escribe un arreglo `out` como `[_, _, _]`.", name)
	}
	e.fail(unsetValue, e.node, failure)
	return value{}
}

func (e *evaluator) call(term *derive.Term) value {
	e.hasReadVariable = true
	arguments := make([]value, len(term.Arg(1).Args()))
	for i, argument := range term.Arg(1).Args() {
		arguments[i] = e.value(argument)
	}
	for _, header := range calculus.Headers(e.scope, term.Arg(0)) {
		suits := func(v value, parameter *derive.Term) bool { return e.fits(e.scope, v, parameter.Arg(1)) }
		if header.Is(syntax.FunHeader) && slices.EqualFunc(arguments, header.Arg(1).Args(), suits) {
			return e.invoke(e.resolve(e.scope, header), arguments, e.node)
		}
	}
	e.meaningless(e.node)
	return value{}
}

// part finds the node that the checker made for a selection in a bound, since that is rare and has many ways to fail.
func (e *evaluator) part(term *derive.Term) value {
	if e.hasReadVariable = true; e.frame != nil {
		r := e.frame.routine
		for node := range r.node.All() {
			if e.step(1, e.node); node.Subject() == term && node.Conclusion.Is(calculus.HasType) {
				return (&compiler{routine: r}).expression(node)(e.machine, e.frame)
			}
		}
	}
	e.meaningless(e.node)
	return value{}
}

// A binding gives the bound variables in the type of a parameter their values, from that of the argument.
type binding func(m *machine, f *frame, argument value)

// binder returns nil for a type with nothing to bind or to check.
func (c *compiler) binder(parameter, typ *derive.Term) binding {
	switch shape := shapeOf(c.scope, typ); {
	case shape.Is(syntax.Array):
		return c.arrayBinder(parameter, shape)
	case shape.Is(syntax.Pointer):
		return ofFirstCell(c.binder(parameter, shape.Arg(0)))
	case calculus.AbstractOf(c.scope, shape) != nil && len(shape.Arg(1).Args()) == 1:
		return ofFirstCell(c.binder(parameter, shape.Arg(1).Arg(0)))
	}
	return nil
}

func ofFirstCell(inner binding) binding {
	if inner == nil {
		return nil
	}
	return func(m *machine, f *frame, v value) {
		if v.ref != nil && len(v.ref.cells) > 0 {
			inner(m, f, v.ref.cells[0])
		}
	}
}

func (c *compiler) arrayBinder(parameter, shape *derive.Term) binding {
	ranges, inner := shape.Arg(0).Args(), ofFirstCell(c.binder(parameter, shape.Arg(1)))
	matches := make([][2]func(*machine, *frame, value) bool, len(ranges))
	for i, r := range ranges {
		matches[i][0], matches[i][1] = c.boundMatcher(r.Arg(1)), c.boundMatcher(r.Arg(2))
	}
	return func(m *machine, f *frame, v value) {
		if v.kind != array || len(v.ref.ranges) != len(ranges) {
			return
		}
		for i, r := range v.ref.ranges {
			if !matches[i][0](m, f, r.lower) || !matches[i][1](m, f, r.upper) {
				m.fail(otherBounds, cmp.Or(f.site, f.routine.node), &derive.Failure{
					Message: derive.Say("`{0}` needs the bounds {1}, and its argument has {2}", "`{0}` necesita los límites {1}, y su argumento tiene {2}", parameter, calculus.AsWritten(shape.Arg(0)), boundsOf(v)),
					Related: m.variablesIn(ranges),
				})
			}
		}
		if inner != nil {
			inner(m, f, v)
		}
	}
}

// boundMatcher returns a function that makes a bound equal to a value, and reports whether it could. A bound
// that names a parameter is not held to that, since such a parameter often says how much of an array is in use.
func (c *compiler) boundMatcher(term *derive.Term) func(*machine, *frame, value) bool {
	var slots []int
	isHeld := !term.IsUnknown()
	calculus.VisitNames(term, func(name *derive.Term) {
		if variable := calculus.Lookup(c.scope, calculus.Variables, name); variable != nil && variable.Is(calculus.BoundVar) {
			slots = append(slots, c.slots[name.Text()])
		} else if calculus.IsBoundVariable(c.scope, name) {
			isHeld = false
		}
	})
	fixed, isLiteral := literalValue(c.scope, term)
	return func(m *machine, f *frame, actual value) bool {
		open := slices.IndexFunc(slots, func(slot int) bool { return f.variables[slot].kind == unset })
		switch {
		case isLiteral && slots == nil:
			return fixed.n == actual.n
		case open >= 0 && term.Is(syntax.Name):
			*f.variables[slots[open]] = actual
			return true
		case !isHeld && open < 0:
			return true
		}
		e := &evaluator{machine: m, scope: c.scope, frame: f, node: cmp.Or(f.site, c.node)}
		if open >= 0 {
			e.solve(f.variables[slots[open]], term, actual.n)
		}
		return e.value(term).n == actual.n
	}
}

// solve looks for the value of a variable that gives a bound, such as n-1 or 2^n, the one that it must have.
func (e *evaluator) solve(variable *value, term *derive.Term, wanted int64) {
	if *variable = whole(0); term.Arg(1).Is(syntax.Plus) || term.Arg(1).Is(syntax.Minus) {
		if variable.n = wanted - e.value(term).n; term.Arg(0).Is(syntax.Name) || term.Arg(2).Is(syntax.Name) {
			return
		}
	}
	for variable.n = 0; e.value(term).n < wanted && variable.n <= maxMemory; {
		variable.n++
	}
}
