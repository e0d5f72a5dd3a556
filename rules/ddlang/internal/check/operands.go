package check

// An expression is checked in two passes, because its type may depend on what surrounds it.
// The first gathers constraints and decides which demands are met. It leaves a function
// for the second, which builds the nodes once the whole statement has settled the types.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
)

// An operand is an expression after the first pass.
type operand struct {
	typ   *derive.Term // may hold the solver's variables
	prove func() *derive.Node
}

// A demanded operand is one of which a rule needs some type. If the demand is met, prove
// derives that very type, and otherwise the operand's own.
type demanded struct {
	operand
	met bool
}

func (check *checker) settle(typ *derive.Term) *derive.Term { return check.method.solver.settle(typ) }

func (check *checker) shape(typ *derive.Term) *derive.Term { return check.method.solver.Shape(typ) }

// typed concludes that an expression has a type.
func (check *checker) typed(rule *derive.Rule, e, typ *derive.Term, premises ...*derive.Node) *derive.Node {
	return rule.Apply(calculus.HasType.New(check.pi(), e, check.settle(typ)), premises...)
}

// axiom returns the operand for a rule with no premises.
func (check *checker) axiom(rule *derive.Rule, e, typ *derive.Term, failures ...*derive.Failure) operand {
	return operand{typ, func() *derive.Node { return check.typed(rule, e, typ).Fail(failures...) }}
}

// demand asks for a value of a type, which an int provides for a real.
func (check *checker) demand(x operand, needed *derive.Term) demanded {
	return check.converted(x, needed, check.method.solver.admit(x.typ, needed))
}

// demandExactly asks for a place of a type.
func (check *checker) demandExactly(x operand, needed *derive.Term) demanded {
	return check.converted(x, needed, check.method.solver.Unify(x.typ, needed))
}

// demandShape asks for a pointer, an array or a named type, and unfolds a synonym either way.
func (check *checker) demandShape(x operand, form *derive.Form) demanded {
	unfolded := check.unfolded(x)
	unfolded.met = unfolded.typ.Is(form) || unfolded.typ.IsUnknown()
	return unfolded
}

func (check *checker) unfolded(x operand) demanded {
	shape := check.shape(x.typ)
	if check.method.solver.isOpen(shape) {
		shape = check.shape(check.settle(shape))
	}
	return check.converted(x, shape, true)
}

func (check *checker) converted(x operand, needed *derive.Term, met bool) demanded {
	if !met || isNumber(needed) && x.typ.Is(needed.Form()) {
		return demanded{x, met}
	}
	return demanded{operand{needed, func() *derive.Node { return check.convert(x.prove(), check.settle(needed)) }}, true}
}

// A pair is two operands that must have one type, of some class.
type pair struct {
	typ            *derive.Term
	agree, inClass bool
	prove          func() (left, right *derive.Node)
}

// alike demands one type of two operands. A class is decided on the unfolded type, so that
// the unfolding shows in the tree. With no class, any type will do.
func (check *checker) alike(left, right operand, class func(*derive.Context, *derive.Term) bool) pair {
	solver := check.method.solver
	common := solver.Fresh()
	solver.admit(left.typ, common)
	agree, shape := solver.admit(right.typ, common), check.shape(common)
	inClass := class == nil || solver.isOpen(shape) || shape.IsUnknown() || class(check.scope, shape)
	return pair{common, agree, inClass, func() (first, second *derive.Node) {
		first, second = left.prove(), right.prove()
		typ := check.settle(common)
		if check.shape(typ).IsUnknown() {
			typ = second.Type()
		}
		if class != nil {
			typ = check.shape(typ)
		}
		if first = check.convert(first, typ); agree {
			second = check.convert(second, typ)
		}
		return first, second
	}}
}
