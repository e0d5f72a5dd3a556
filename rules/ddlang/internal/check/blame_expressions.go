package check

// This file words the failures of expressions, except calls.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/suggest"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

func stringLiteral(literal *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.LiteralHasType, literal, derive.Say("the dd rules have no strings", "las reglas dd no tienen cadenas"))
	failure.Hint = syntax.TryAyed
	return failure
}

func powerOperator(operator *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.IsArithmetic, operator, derive.Say("the dd rules have no operator `^`", "las reglas dd no tienen el operador `^`"))
	failure.Hint = syntax.TryAyed
	return failure
}

func (check *checker) notAPointer(found *derive.Node) *derive.Failure {
	return check.wrongType(0, found, syntax.Pointer.New(calculus.AnyType),
		derive.Say("`{0}` is {1}, not a pointer", "`{0}` es {1}, no un puntero", found.Subject(), shown(found)))
}

func (check *checker) notFollowable(found *derive.Node) *derive.Failure {
	failure := check.notAPointer(found)
	if check.tupleOf(found.Type()) != nil {
		failure.Hint = derive.Say("a field of a tuple is reached with a dot alone.", "a un campo de una tupla se accede solo con un punto.")
	}
	return failure
}

// explainGrouping mends the hint where #p.f or #a[i] was meant as C would read it.
func (check *checker) explainGrouping(selection *derive.Term, base *derive.Node) {
	if base.Rule != calculus.TCDeref || base.Status != derive.Fails || base.Span.Start() == base.Premises[0].Span.Start() {
		return
	}
	container := check.shape(base.Premises[0].Type())
	part := blame.Unless(!container.Is(syntax.Array) || !selection.Is(syntax.Index), container.Arg(1))
	if selection.Is(syntax.Field) && container.Is(syntax.Named) {
		part = cmp.Or(calculus.FieldType(check.scope, container, selection.Arg(1)), derive.Unknown)
	}
	if check.shape(part).Is(syntax.Pointer) {
		meant := syntax.Deref.New(replacing(selection, 0, base.Premises[0].Subject()))
		base.Failures[0].Hint = derive.Say("`#` and `*` bind tighter than `.` and `[…]`: write `{0}`.", "`#` y `*` ligan más fuerte que `.` y `[…]`: se escribe `{0}`.", meant)
	}
}

// tupleOf returns the declaration of a type if that is a tuple, and otherwise nil.
func (check *checker) tupleOf(typ *derive.Term) *derive.Term {
	if shape := check.shape(typ); shape.Is(syntax.Named) {
		if declaration := check.lookup(calculus.Types, shape.Arg(0)); declaration != nil && declaration.Is(syntax.Tuple) {
			return declaration
		}
	}
	return nil
}

func (check *checker) notATuple(found *derive.Node, field *derive.Term) *derive.Failure {
	e := found.Subject()
	failure := check.wrongType(0, found, calculus.AnyTuple, derive.Say("`{0}` is {1}, which has no fields", "`{0}` es {1}, que no tiene campos", e, shown(found)))
	if shape := check.shape(found.Type()); shape.Is(syntax.Pointer) && check.tupleOf(shape.Arg(0)) != nil {
		failure.Hint = derive.Say("follow the pointer first: `{0}->{1}`.", "primero hay que seguir el puntero: `{0}->{1}`.", e, field)
	}
	return failure
}

func (check *checker) noSuchField(found *derive.Node, field *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.HasField, field, derive.Say("{0} has no field `{1}`", "{0} no tiene un campo `{1}`", calculus.AsWritten(found.Type()), field))
	failure.Related, failure.Hint = []derive.Mark{check.origin(found)}, check.abstractHint(found.Type())
	if tuple := check.tupleOf(found.Type()); tuple != nil {
		var names []string
		for _, declared := range tuple.Arg(2).Args() {
			names = append(names, declared.Arg(0).Text())
		}
		failure.Needed = derive.Mark{Span: tuple.Arg(0).Span(), Note: derive.Say("its fields are {0}", "sus campos son {0}", derive.Names(names))}
		failure.Hint = suggest.DidYouMean(suggest.Nearest(field.Text(), names))
	}
	return check.unrepresented(check.explainNamesakes(failure, found.Type()), found.Type(), calculus.AnyTuple)
}

func (check *checker) notIndexable(found *derive.Node, indices int) *derive.Failure {
	e, typ := found.Subject(), found.Type()
	needed := syntax.Array.New(syntax.Commas.New(slices.Repeat([]*derive.Term{calculus.AnyRange}, indices)...), calculus.AnyType)
	failure := check.wrongType(0, found, needed, derive.Say("`{0}` is {1}, not an array", "`{0}` es {1}, no un arreglo", e, shown(found)))
	if !typ.Is(syntax.Array) {
		return failure
	}
	ranges := len(typ.Arg(0).Args())
	failure.Message = blame.WrongCount(e, derive.Count(ranges, derive.Say("index", "índice"), derive.Say("indices", "índices")), indices)
	switch {
	case ranges > indices:
		failure.Hint = derive.Say("all the indices go in one pair of brackets, as in `a[i, j]`.", "todos los índices van en un mismo par de corchetes, como en `a[i, j]`.")
	case check.shape(typ.Arg(1)).Is(syntax.Array):
		failure.Hint = derive.Say("an array of arrays is indexed one at a time, as in `a[i][j]`.", "un arreglo de arreglos se indexa de a uno, como en `a[i][j]`.")
	default:
		failure.Hint = derive.Message{}
	}
	return failure
}

// wrongIndex takes the premises of TC-Index, and the number of an index from 0.
func (check *checker) wrongIndex(premises []*derive.Node, i int) *derive.Failure {
	array, index := premises[0], premises[i+1]
	indexRange := array.Type().Arg(0).Arg(i)
	typ := indexRange.Arg(0)
	needed := derive.Mark{Term: typ, Span: indexRange.Span(), Note: derive.Say("this range is indexed by {0}", "este rango se indexa con {0}", typ)}
	return check.mismatch(blame.Needs(i+1, index, typ), index, needed,
		derive.Say("`{0}` needs an index of type {1}, but this one is {2}", "`{0}` necesita un índice de tipo {1}, pero este es {2}", array.Subject(), typ, shown(index)))
}

// wrongOperands gives one error even if both are wrong, since then the operator is the likelier mistake.
func (check *checker) wrongOperands(e, needed *derive.Term, premises []*derive.Node, operands []demanded) *derive.Failure {
	sign, kind := operatorOf(e), derive.Say("bool", "bool")
	if isNumber(needed) {
		kind = derive.Say("numbers", "números")
	}
	var failure *derive.Failure
	for i, premise := range premises {
		switch {
		case operands[i].met:
		case failure == nil:
			failure = check.wrongType(i, premise, needed,
				derive.Say("`{0}` works on {1}, but this operand is {2}", "`{0}` opera con {1}, pero este operando es {2}", sign, kind, shown(premise)))
		default:
			failure.Demands = append(failure.Demands, blame.Needs(i, premise, needed))
			failure.Related = append(failure.Related, describe(premise))
		}
	}
	return failure
}

func operatorOf(e *derive.Term) derive.Arg {
	switch {
	case e.Is(syntax.Not):
		return derive.Verbatim("!")
	case e.Is(syntax.Negate):
		return derive.Verbatim("-")
	}
	return e.Arg(1)
}

func (check *checker) incomparable(left, right *derive.Node) *derive.Failure {
	failure := check.mismatch(blame.Needs(1, right, left.Type()), right, describe(left),
		derive.Say("{0} cannot be compared with {1}", "no se puede comparar {0} con {1}", shown(left), shown(right)))
	failure.Related = append(failure.Related, check.origin(culprit(left)))
	return failure
}

func (check *checker) unordered(e *derive.Term, left, right *derive.Node) *derive.Failure {
	failure := check.outsideClass(check.system.Ordered, left, right,
		derive.Say("`{0}` needs an ordered type, and {1} is not one", "`{0}` necesita un tipo ordenado, y {1} no lo es", e.Arg(1), shown(left)))
	if left.Type().Is(syntax.TypeVar) {
		failure.Hint = orAyed(failure.Hint)
	}
	return failure
}
