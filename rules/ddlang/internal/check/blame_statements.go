package check

// This file words the failures of statements, except calls.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

func (check *checker) wrongValue(place, value *derive.Node) *derive.Failure {
	return check.mismatch(blame.Needs(1, value, place.Type()), value, check.origin(place),
		derive.Say("`{0}` holds {1}, but this value is {2}", "`{0}` guarda {1}, pero este valor es {2}", place.Subject(), shown(place), shown(value)))
}

func assignedConstant(place *derive.Node) *derive.Failure {
	constant := place.Subject()
	return blame.Unmet(calculus.IsPlace, constant, derive.Say("`{0}` is a constant of {1}, and cannot be assigned",
		"`{0}` es una constante de {1} y no se puede asignar", constant, shown(place)))
}

func notAPlace(e *derive.Term) *derive.Failure {
	return blame.Unmet(calculus.IsPlace, e, derive.Say("this changes its operand, and `{0}` is not a variable", "esto modifica su operando, y `{0}` no es una variable", e))
}

func (check *checker) notACondition(index int, condition *derive.Node) *derive.Failure {
	return check.wrongType(index, condition, calculus.Bool,
		derive.Say("a condition must be bool, but this one is {0}", "una condición tiene que ser bool, pero esta es {0}", shown(condition)))
}

func (check *checker) differentEnds(first, last *derive.Node) *derive.Failure {
	return check.mismatch(blame.Needs(1, last, first.Type()), last, describe(first),
		derive.Say("this loop starts at {0}, but ends at {1}", "este ciclo empieza en {0}, pero termina en {1}", shown(first), shown(last)))
}

// outsideClass returns the failure of two operands whose common type lacks a property. It
// points at the one that brought the type, which is not one that was widened.
func (check *checker) outsideClass(class *derive.Condition, left, right *derive.Node, message derive.Message) *derive.Failure {
	found := left
	if left.Rule.Conversion == derive.Widening {
		found = right
	}
	failure := blame.Unmet(class, found.Subject(), message)
	failure.Found, failure.Related = describe(found), []derive.Mark{check.origin(culprit(found))}
	failure.Hint = rigidHint(found.Type())
	return failure
}

func (check *checker) notEnumerable(first, last *derive.Node) *derive.Failure {
	failure := check.outsideClass(calculus.Enumerable, first, last,
		derive.Say("a `for` cannot count through {0}", "un `for` no puede recorrer valores de tipo {0}", calculus.AsWritten(first.Type())))
	if first.Type().Is(syntax.Real) {
		failure.Hint = derive.Say("there is no next real; count with an int, or use `while`.", "no hay un real siguiente; se puede contar con un int o usar `while`.")
	}
	return failure
}

func (check *checker) notIterable(iterated *derive.Node) *derive.Failure {
	return check.wrongType(0, iterated, syntax.Array.New(calculus.AnyRange, calculus.AnyType),
		derive.Say("`for … in` goes through an array, but this is {0}", "`for … in` recorre un arreglo, pero esto es {0}", shown(iterated)))
}

func assignedCounter(counter, assignment *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.CounterKept, assignment, derive.Say("the loop variable `{0}` is modified", "se modifica la variable del ciclo, `{0}`", counter))
	failure.Found.Note = derive.Say("assigned here", "se asigna aquí")
	failure.Needed = derive.Mark{Span: counter.Span(), Note: derive.Say("only this loop may change `{0}`", "solo este ciclo puede cambiar `{0}`", counter)}
	return failure
}

func (check *checker) notAllocatable(found *derive.Node) *derive.Failure {
	failure := check.notAPointer(found)
	if failure.Hint.IsZero() {
		failure.Hint = derive.Say("`{0}` has its memory already, and needs no `alloc` or `free`. To manage that memory yourself, declare it `pointer to {1}`.",
			"`{0}` ya tiene su memoria, y no necesita `alloc` ni `free`. Para manejar esa memoria a mano, se declara `pointer to {1}`.", found.Subject(), shown(found))
	}
	return failure
}
