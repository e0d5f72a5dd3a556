package check

// This file words the failures of expressions that have the wrong type.

import (
	"derivo/derive"
	"derivo/rules/cpp/internal/calculus"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/blame"
)

// mismatch returns the failure of a premise whose type is not the one needed.
func (check *checker) mismatch(index int, found *derive.Node, needed derive.Mark, message derive.Message) *derive.Failure {
	return &derive.Failure{
		Demands: []derive.Demand{blame.Needs(index, found, needed.Term)},
		Message: message,
		Found:   describe(found),
		Needed:  needed,
		Related: []derive.Mark{origin(found)},
		Hint:    check.mismatchHint(found, needed.Term),
	}
}

// describe marks an expression with its type.
func describe(node *derive.Node) derive.Mark {
	note := derive.Say("this is {0}", "esto es {0}", node.Type())
	if cause := culprit(node); cause != node {
		note = derive.Say("this is {0}, because `{1}` is", "esto es {0}, porque `{1}` lo es", node.Type(), cause.Subject())
	}
	return derive.Mark{Term: node.Type(), Span: node.Span, Note: note}
}

// culprit returns the operand that makes a sum double where the other is widened, or else
// the expression itself.
func culprit(node *derive.Node) *derive.Node {
	if node.Rule == calculus.ECall || len(node.Premises) != 2 || !node.Type().Is(syntax.Double) {
		return node
	}
	for i, operand := range node.Premises {
		if operand.Rule.Conversion == derive.Widening {
			return culprit(node.Premises[1-i])
		}
	}
	return node
}

// origin marks the declaration that an expression has its type from. The mark has no place
// if there is none.
func origin(node *derive.Node) derive.Mark {
	// An operation passes on the type of its left operand.
	for node = culprit(node); node.Rule != calculus.ECall && len(node.Premises) == 2 && node.Type() == node.Premises[0].Type(); {
		node = culprit(node.Premises[0])
	}
	switch e := node.Subject(); {
	case e.Is(syntax.Call):
		return returns(e.Arg(0), node.Type())
	case e.Is(syntax.Name):
		return declaredAs(e, node.Type())
	default:
		return declaredAs(e.Arg(0), node.Type())
	}
}

func declaredAs(name, typ *derive.Term) derive.Mark {
	return derive.Mark{Term: typ, Span: typ.Span(), Note: derive.Say("`{0}` is declared {1} here", "`{0}` se declara {1} aquí", name, typ)}
}

func returns(name, typ *derive.Term) derive.Mark {
	return derive.Mark{Term: typ, Span: typ.Span(), Note: derive.Say("`{0}` returns {1}", "`{0}` devuelve {1}", name, typ)}
}

// mismatchHint says why one type does not do for another, where that may surprise.
func (check *checker) mismatchHint(node *derive.Node, needed *derive.Term) derive.Message {
	switch e, found := node.Subject(), node.Type(); {
	case found.Is(syntax.Void):
		return derive.Say("a void function has no value, so a call to it can only be a statement.", "una función void no tiene valor, así que llamarla solo sirve como instrucción.")
	case e.Is(syntax.IntLiteral) && needed.Is(syntax.Double):
		return derive.Say("an int is never taken as a double; write `{0}.0`.", "un int nunca se toma como double; escribe `{0}.0`.", e)
	case found.Is(syntax.Int) && needed.Is(syntax.Double):
		return derive.Say("an int is never taken as a double.", "un int nunca se toma como double.")
	case found.Is(syntax.Double) && needed.Is(syntax.Int) && check.Widen != nil:
		return derive.Say("int widens to double (E-Widen), but no rule narrows double to int.", "int se ensancha a double (E-Widen), pero ninguna regla convierte double en int.")
	case e.Is(syntax.Assign) && needed.Is(syntax.Bool):
		return derive.Say("`=` assigns; to compare, write `==`.", "`=` asigna; para comparar se escribe `==`.")
	case calculus.Numbers.Has(found) && needed.Is(syntax.Bool):
		zero := syntax.IntLiteral.Atom("0")
		if found.Is(syntax.Double) {
			zero = syntax.DoubleLiteral.Atom("0.0")
		}
		return derive.Say("a number is not a truth value; a comparison is, such as `{0}`.", "un número no es un valor de verdad; una comparación sí, como `{0}`.", syntax.NotEqual.New(e, zero))
	}
	return derive.Message{}
}

func (check *checker) wrongValue(name, typ *derive.Term, value *derive.Node) *derive.Failure {
	return check.mismatch(0, value, declaredAs(name, typ),
		derive.Say("`{0}` holds {1}, but this value is {2}", "`{0}` guarda {1}, pero este valor es {2}", name, typ, value.Type()))
}

func (check *checker) wrongResult(value *derive.Node) *derive.Failure {
	name := check.function.Arg(1)
	if name.IsUnknown() {
		return check.mismatch(0, value, check.bareResult(),
			derive.Say("these statements return {0}, but this value is {1}", "estas instrucciones devuelven {0}, pero este valor es {1}", check.result, value.Type()))
	}
	failure := check.mismatch(0, value, returns(name, check.result),
		derive.Say("`{0}` returns {1}, but this value is {2}", "`{0}` devuelve {1}, pero este valor es {2}", name, check.result, value.Type()))
	if check.result.Is(syntax.Void) {
		failure.Hint = derive.Say("to return this value, declare `{0}` as {1}.", "para devolver este valor, declara `{0}` como {1}.", name, value.Type())
	}
	return failure
}

func (check *checker) noResult(statement *derive.Term) *derive.Failure {
	name := check.function.Arg(1)
	failure := blame.Unmet(calculus.ReturnsVoid, statement,
		derive.Say("`{0}` returns {1}, but this `return` has no value", "`{0}` devuelve {1}, pero este `return` no tiene valor", name, check.result))
	failure.Found.Term, failure.Needed = calculus.Void, returns(name, check.result)
	if name.IsUnknown() {
		failure.Needed = check.bareResult()
		failure.Message = derive.Say("these statements return {0}, but this `return` has no value", "estas instrucciones devuelven {0}, pero este `return` no tiene valor", check.result)
	}
	return failure
}

// bareResult marks where statements with no function around them get their result type.
func (check *checker) bareResult() derive.Mark {
	return derive.Mark{Term: check.result, Span: check.result.Span(), Note: derive.Say("this makes the result {0}", "esto hace que el resultado sea {0}", check.result)}
}

func (check *checker) notACondition(condition *derive.Node) *derive.Failure {
	return check.mismatch(0, condition, derive.Mark{Term: calculus.Bool},
		derive.Say("a condition must be bool, but this one is {0}", "una condición tiene que ser bool, pero esta es {0}", condition.Type()))
}

func (check *checker) wrongArgument(name *derive.Term, index int, typ *derive.Term, argument *derive.Node) *derive.Failure {
	needed := derive.Mark{Term: typ, Span: typ.Span(), Note: derive.Say("the parameter is declared {0} here", "el parámetro se declara {0} aquí", typ)}
	return check.mismatch(index, argument, needed, derive.Say("`{0}` needs {1} as argument {2}, but this is {3}",
		"`{0}` necesita {1} como argumento {2}, pero esto es {3}", name, typ, derive.Number(index+1), argument.Type()))
}

func (check *checker) notATruthValue(op *calculus.Operation, index int, operand *derive.Node) *derive.Failure {
	return check.mismatch(index, operand, derive.Mark{Term: calculus.Bool},
		derive.Say("`{0}` takes bool, but this operand is {1}", "`{0}` toma bool, pero este operando es {1}", op.Sign, operand.Type()))
}

func notSteppable(name, typ *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.Numbers.Condition, name,
		derive.Say("`++` and `--` take int or double, but `{0}` is {1}", "`++` y `--` toman int o double, pero `{0}` es {1}", name, typ))
	failure.Found.Note, failure.Related = derive.Say("this is {0}", "esto es {0}", typ), []derive.Mark{declaredAs(name, typ)}
	return failure
}

// wrongOperands blames an operand that the operator cannot take at all, if there is one.
// Otherwise the two differ, and it blames an int beside a double, or else the second.
func (check *checker) wrongOperands(op *calculus.Operation, left, right *derive.Node) *derive.Failure {
	index, found, other := 1, right, left
	if !takes(op, left) || takes(op, right) && left.Type().Is(syntax.Int) && right.Type().Is(syntax.Double) {
		index, found, other = 0, left, right
	}
	failure := check.mismatch(index, found, describe(other), derive.Say("`{0}` needs one type on both sides, but has {1} and {2}",
		"`{0}` necesita un mismo tipo a ambos lados, pero tiene {1} y {2}", op.Sign, left.Type(), right.Type()))
	if takes(op, found) {
		failure.Related = append(failure.Related, origin(other))
		return failure
	}
	failure.Message = derive.Say("`{0}` takes {1}, but this operand is {2}", "`{0}` toma {1}, pero este operando es {2}", op.Sign, op.Class.Types, found.Type())
	if !op.Class.Has(other.Type()) { // so no α would do for either operand
		failure.Demands, failure.Needed = []derive.Demand{{Condition: op.Class.Condition}}, derive.Mark{}
		if !derive.Fits(left.Type(), right.Type()) {
			failure.Demands = append(failure.Demands, blame.Needs(1, right, left.Type()))
		}
	}
	if e := found.Subject(); index == 0 && isOrder(op.Form) && isOrder(e.Form()) {
		failure.Hint = derive.Say("a comparison gives a bool; to chain two, join them with `&&`.", "una comparación da un bool; para encadenar dos, únelas con `&&`.")
	}
	return failure
}

func isOrder(form *derive.Form) bool {
	return form == syntax.Less || form == syntax.LessEqual || form == syntax.Greater || form == syntax.GreaterEqual
}
