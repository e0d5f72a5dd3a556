package check

// This file words the failures of calls and operators.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/internal/blame"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

// wrongCallee returns the failure of a name that is not a function of that many parameters.
func wrongCallee(callee *derive.Node, arguments int, needed derive.Mark, message derive.Message) *derive.Failure {
	return &derive.Failure{
		Demands: []derive.Demand{blame.Needs(0, callee, calculus.AnySignature(arguments))},
		Message: message,
		Found:   derive.Mark{Term: callee.Type(), Span: callee.Span, Note: derive.Say("this is {0}", "esto es {0}", callee.Type())},
		Needed:  needed,
	}
}

func notAFunction(callee *derive.Node, arguments int) *derive.Failure {
	return wrongCallee(callee, arguments, origin(callee),
		derive.Say("`{0}` is a variable, and cannot be called", "`{0}` es una variable y no se puede llamar", callee.Subject()))
}

func wrongArity(callee *derive.Node, arguments int) *derive.Failure {
	parameters := callee.Type().Arg(0)
	return wrongCallee(callee, arguments, blame.DeclaredHere(parameters), blame.WrongCount(callee.Subject(), blame.Arguments(len(parameters.Args())), arguments))
}

func parameterMark(parameter *derive.Term) derive.Mark {
	return derive.Mark{Term: calculus.WithoutOut(parameter), Span: parameter.Span(),
		Note: derive.Say("the parameter is declared {0} here", "el parámetro se declara {0} aquí", parameter)}
}

func wrongArgument(callee *derive.Node, index int, argument *derive.Node) *derive.Failure {
	parameter := callee.Type().Arg(0).Arg(index)
	failure := mismatch(calculus.ArgumentsFit, argument, parameterMark(parameter),
		derive.Say("argument {0} of `{1}` must be {2}, but this is {3}", "el argumento {0} de `{1}` tiene que ser {2}, pero esto es {3}",
			derive.Number(index+1), callee.Subject(), calculus.WithoutOut(parameter), shown(argument)))
	if parameter.Is(syntax.Out) {
		failure.Hint = derive.Message{} // each would make the variable an expression
	}
	return failure
}

func notAnOutVariable(callee *derive.Node, parameter *derive.Term, argument *derive.Node) *derive.Failure {
	failure := blame.Unmet(calculus.OutVariables, argument.Subject(),
		derive.Say("`{0}` writes to this argument, so it must be a variable", "`{0}` escribe en este argumento, así que tiene que ser una variable", callee.Subject()))
	failure.Found.Note, failure.Needed = derive.Say("this is not a variable", "esto no es una variable"), parameterMark(parameter)
	failure.Hint = derive.Say("store the value in a variable, and pass that.", "guarda el valor en una variable, y pasa esa variable.")
	return failure
}

func wrongOperand(e *derive.Term, operand *derive.Node) *derive.Failure {
	failure := mismatch(calculus.UnaryRow, operand, derive.Mark{},
		derive.Say("`{0}` does not apply to {1}", "`{0}` no se aplica a {1}", e.Arg(0), shown(operand)))
	if e.Arg(0).Is(syntax.Not) && !isNoValue(operand) {
		failure.Hint = derive.Say("`not` binds tighter than every other operator, so a comparison needs parentheses: `not (a = b)`.",
			"`not` liga más fuerte que cualquier otro operador, así que una comparación lleva paréntesis: `not (a = b)`.")
	}
	return failure
}

// wrongOperands points at the operand that no row has or, if each has one, at the second.
func wrongOperands(e *derive.Term, left, right *derive.Node) *derive.Failure {
	operator, found, other := e.Arg(1), right, left
	if calculus.Op2.Results(operator, left.Type(), derive.Unknown) == nil {
		found, other = left, right
	}
	if other.Type().IsUnknown() {
		return mismatch(calculus.BinaryRow, found, derive.Mark{}, derive.Say("`{0}` does not apply to {1}", "`{0}` no se aplica a {1}", operator, shown(found)))
	}
	failure := mismatch(calculus.BinaryRow, found, derive.Mark{},
		derive.Say("`{0}` does not apply to {1} and {2}", "`{0}` no se aplica a {1} y {2}", operator, shown(left), shown(right)))
	failure.Needed = describe(other)
	if mark := origin(other); mark.Span != failure.Related[0].Span {
		failure.Related = append(failure.Related, mark)
	}
	if failure.Hint.IsZero() {
		failure.Hint = operatorHint(operator, left, right)
	}
	return failure
}

func operatorHint(operator *derive.Term, left, right *derive.Node) derive.Message {
	isOrder := func(sign *derive.Term) bool {
		return slices.ContainsFunc([]*derive.Form{syntax.Less, syntax.LessEqual, syntax.Greater, syntax.GreaterEqual}, sign.Is)
	}
	either := func(typ *derive.Form) bool { return left.Type().Is(typ) || right.Type().Is(typ) }
	switch inner := left.Subject().Arg(1); {
	case inner.Is(syntax.Concat) && isNumber(right.Type()) && (operator.Is(syntax.Plus) || operator.Is(syntax.Minus)):
		return derive.Say("`&` binds as tightly as `{0}`, so the arithmetic needs parentheses.", "`&` liga tan fuerte como `{0}`, así que la cuenta lleva paréntesis.", operator)
	case operator.Is(syntax.Plus) && either(syntax.String):
		return derive.Say("strings are joined with `&`.", "las cadenas se unen con `&`.")
	case isOrder(operator) && isOrder(inner):
		return derive.Say("comparisons do not chain; write two, joined by `and`.", "las comparaciones no se encadenan; escribe dos, unidas por `and`.")
	case isOrder(operator) && derive.Fits(left.Type(), right.Type()):
		return derive.Say("only numbers are ordered; other values have just `=` and `<>`.", "solo los números tienen orden; los demás valores solo tienen `=` y `<>`.")
	case either(syntax.Char) && either(syntax.String) && (operator.Is(syntax.Equal) || operator.Is(syntax.NotEqual)):
		return derive.Say("a char goes between single quotes, and a string between double ones.", "un char va entre comillas simples, y un string, entre dobles.")
	}
	return derive.Message{}
}
