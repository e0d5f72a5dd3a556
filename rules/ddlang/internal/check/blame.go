package check

// This file has what the wordings of all failures share.

import (
	"cmp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

// mismatch returns the failure of an expression whose type is not the one needed.
func (check *checker) mismatch(demand derive.Demand, found *derive.Node, needed derive.Mark, message derive.Message) *derive.Failure {
	failure := &derive.Failure{
		Demands: []derive.Demand{demand},
		Message: message,
		Found:   describe(found),
		Needed:  needed,
		Related: []derive.Mark{check.origin(culprit(found))},
		Hint:    check.mismatchHint(found, needed.Term),
	}
	if isSentence(found.Subject()) {
		failure.Message = derive.Say("this is a step told in words, not code", "este es un paso contado con palabras, no código")
		failure.Hint = derive.Say("write it as an expression, or as a call of a function of your own.", "hay que escribirlo como una expresión, o como una llamada a una función propia.")
		return failure
	}
	check.explainNamesakes(failure, found.Type(), cmp.Or(needed.Term, derive.Unknown))
	return check.unrepresented(failure, check.shape(found.Type()), check.shape(needed.Term))
}

// isSentence reports whether an expression is a string of several words. Schemes of algorithms put their steps in quotes.
func isSentence(e *derive.Term) bool {
	const fewestWords = 3
	return e.Is(syntax.StringLiteral) && len(strings.Fields(e.Text())) >= fewestWords
}

// wrongType is a mismatch at a premise, where no place in the source asks for the type.
func (check *checker) wrongType(index int, found *derive.Node, needed *derive.Term, message derive.Message) *derive.Failure {
	return check.mismatch(blame.Needs(index, found, needed), found, derive.Mark{Term: needed}, message)
}

// describe marks an expression with its type.
func describe(node *derive.Node) derive.Mark {
	node = unconverted(node)
	note := derive.Say("this is {0}", "esto es {0}", shown(node))
	if cause := culprit(node); cause != node {
		note = derive.Say("this is {0}, because `{1}` is {2}", "esto es {0}, porque `{1}` es {2}", shown(node), cause.Subject(), shown(cause))
	}
	return derive.Mark{Term: node.Type(), Span: node.Span, Note: note}
}

func unconverted(node *derive.Node) *derive.Node {
	for node.Rule.Conversion != derive.NoConversion {
		node = node.Premises[0]
	}
	return node
}

func isArithmetic(node *derive.Node) bool {
	if e := node.Subject(); e.Is(syntax.FunCall) && isNumber(node.Type()) {
		// These are overloaded, so the type is that of an argument, and not of a declaration.
		headers := calculus.Headers(node.Conclusion.Part(derive.Given).Context(), e.Arg(0))
		return slices.Contains([]string{"min", "max", "abs"}, e.Arg(0).Text()) && calculus.IsStandard(headers[0])
	}
	return node.Rule.Name == calculus.TCArith.Name || node.Rule.Name == calculus.TCNeg.Name
}

// culprit returns the operand that gives a sum its wider type, or else the expression itself.
func culprit(node *derive.Node) *derive.Node {
	node = unconverted(node)
	hasWidened := slices.ContainsFunc(node.Premises, func(premise *derive.Node) bool { return premise.Rule.Conversion == derive.Widening })
	if isArithmetic(node) && (node.Type().Is(syntax.Real) || hasWidened) {
		for _, premise := range node.Premises {
			if premise.Rule.Conversion != derive.Widening {
				return culprit(premise)
			}
		}
	}
	return node
}

// origin marks the declaration that an expression has its type from. The mark has no place
// if there is none.
func (check *checker) origin(node *derive.Node) derive.Mark {
	node = unconverted(node)
	e, mark := node.Subject(), derive.Mark{Term: node.Type(), Span: node.Type().Span()}
	entry := calculus.Lookup(node.Conclusion.Part(derive.Given).Context(), calculus.Variables, e)
	switch {
	case node.Rule == calculus.TCEnum:
		mark.Span = node.Type().Arg(0).Span()
		mark.Note = derive.Say("`{0}` is a constant of this type", "`{0}` es una constante de este tipo", e)
	case isArithmetic(node):
		mark.Span = source.Span{}
	case entry == nil:
		mark.Note = derive.Say("`{0}` has its type from here", "`{0}` toma su tipo de aquí", e)
	case entry.Is(calculus.BoundVar):
		mark.Span = entry.Span()
		mark.Note = derive.Say("the bound `{0}` is inferred to be {1}", "se infiere que el límite `{0}` es {1}", e, shown(node))
	case entry.Is(calculus.LoopVar):
		mark.Span = entry.Span()
		mark.Note = derive.Say("this loop makes `{0}` {1}", "este ciclo hace que `{0}` sea {1}", e, shown(node))
	default:
		mark.Note = derive.Say("`{0}` is declared {1} here", "`{0}` se declara {1} aquí", e, shown(node))
	}
	return mark
}

// shown returns the type of an expression as a program would write it.
func shown(node *derive.Node) *derive.Term {
	if node = unconverted(node); node.Rule == calculus.TCNull {
		return syntax.Pointer.New(calculus.AnyType) // its target is only the checker's choice
	}
	return calculus.AsWritten(node.Type())
}

// mismatchHint says why one type does not do for another, where that may surprise.
func (check *checker) mismatchHint(node *derive.Node, neededType *derive.Term) derive.Message {
	e, found, needed := node.Subject(), check.shape(node.Type()), check.shape(neededType)
	same := func(a, b *derive.Term) bool { return check.method.solver.Unify(a, b) }
	sameForm := found.Form() == needed.Form()
	switch {
	case found.Is(syntax.Real) && isNumber(needed):
		return derive.Say("{0} widens to real (TC-Sub), but no rule narrows real to {0}.",
			"{0} se ensancha a real (TC-Sub), pero ninguna regla convierte real en {0}.", needed)
	case !sameForm && !needed.Is(syntax.Bool) && !isNumber(needed) && !check.abstractHint(found).IsZero():
		return check.abstractHint(found)
	case !sameForm && (found.Is(syntax.Pointer) || found.Is(syntax.Array)) && !check.abstractHint(needed).IsZero():
		return check.abstractHint(needed)
	case isNumber(found) && needed.Is(syntax.Bool):
		return derive.Say("a number is not a truth value; a comparison is, such as `{0} != 0`.",
			"un número no es un valor de verdad; una comparación sí, como `{0} != 0`.", e)
	case found.Is(syntax.Pointer) && syntax.PlaceRoot(e) != nil && same(found.Arg(0), needed):
		return derive.Say("what `{0}` points to is `{1}`.", "aquello a lo que apunta `{0}` es `{1}`.", e, syntax.Deref.New(e))
	case found.Is(syntax.Pointer) && needed.Is(syntax.Bool):
		return derive.Say("a pointer is not a truth value; a comparison is, such as `{0} != null`.",
			"un puntero no es un valor de verdad; una comparación sí, como `{0} != null`.", e)
	case sameForm && found.Is(syntax.Array) && !derive.Fits(found.Arg(0), needed.Arg(0)):
		return derive.Say("two arrays have the same type only if their ranges are the same.",
			"dos arreglos son del mismo tipo solo si sus rangos son iguales.")
	case sameForm && (found.Is(syntax.Pointer) || found.Is(syntax.Array)) && check.holdsNumbers(found) && check.holdsNumbers(needed):
		return derive.Say("a number widens only on its own, not inside a pointer or an array.",
			"un número se ensancha, pero no dentro de un puntero o un arreglo.")
	case sameForm && found.Is(syntax.Named) && !derive.Fits(found.Arg(0), needed.Arg(0)) && check.abstractHint(found).IsZero() && check.abstractHint(needed).IsZero():
		return derive.Say("tuples and enumerations go by name: two declarations are two types, however alike.",
			"las tuplas y los enumerados se distinguen por su nombre: dos declaraciones son dos tipos, por más que se parezcan.")
	}
	return rigidHint(found, needed)
}

func (check *checker) holdsNumbers(container *derive.Term) bool {
	return isNumber(check.shape(container.Arg(len(container.Args()) - 1)))
}

// rigidHint explains the first of the types that is a variable, if any is.
func rigidHint(types ...*derive.Term) derive.Message {
	for _, typ := range types {
		switch {
		case typ.Is(syntax.TypeVar):
			return derive.Say("each caller chooses what {0} is, so the body has to work for any type.",
				"quien llama elige qué es {0}, así que el cuerpo tiene que servir para cualquier tipo.", typ)
		case typ.Is(calculus.IndexVar):
			return derive.Say("{0} is the index type of a range whose bounds are both variables, so it may be char or an enumeration. A range such as `1..n` makes it int.",
				"{0} es el tipo de índice de un rango con los dos límites variables, así que puede ser char o un enumerado. Con un rango como `1..n` es int.", typ)
		}
	}
	return derive.Message{}
}
