package check

// This file words the failures of statements.

import (
	"derivo/derive"
	"derivo/rules/internal/blame"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

// wrongValue returns the failure of a value that a variable cannot hold.
func wrongValue(condition *derive.Condition, name, typ, declaration *derive.Term, value *derive.Node) *derive.Failure {
	if typ.IsUnknown() {
		return notAValue(condition, value)
	}
	return mismatch(condition, value, declaredAs(declaration, typ),
		derive.Say("`{0}` holds {1}, but this is {2}", "`{0}` guarda {1}, pero esto es {2}", name, typ, shown(value)))
}

func notAValue(condition *derive.Condition, found *derive.Node) *derive.Failure {
	return mismatch(condition, found, derive.Mark{}, derive.Say("a value is needed, but this is {0}", "hace falta un valor, pero esto es {0}", shown(found)))
}

func notWritable(item *derive.Node) *derive.Failure { return notAValue(calculus.WritesValues, item) }

func notAVariable(target *derive.Node) *derive.Failure {
	return assignedFunction(calculus.ReadsValues, target)
}

func assignedFunction(condition *derive.Condition, target *derive.Node) *derive.Failure {
	failure := blame.Unmet(condition, target.Subject(), derive.Say("`{0}` is a function, not a variable", "`{0}` es una función, no una variable", target.Subject()))
	failure.Needed = origin(target)
	return failure
}

func differentCounts(names, values *derive.Term) *derive.Failure {
	nameCount := derive.Count(len(names.Args()), derive.Say("name", "nombre"), derive.Say("names", "nombres"))
	valueCount := derive.Count(len(values.Args()), derive.Say("value", "valor"), derive.Say("values", "valores"))
	failure := blame.Unmet(calculus.SameCount, values, derive.Say("this assignment has {0}, but {1}", "esta asignación tiene {0}, pero {1}", nameCount, valueCount))
	failure.Found.Note, failure.Needed = valueCount, derive.Mark{Span: names.Span(), Note: nameCount}
	return failure
}

func notACondition(condition *derive.Node) *derive.Failure {
	return &derive.Failure{
		Demands: []derive.Demand{blame.Needs(0, condition, calculus.Boolean)},
		Message: derive.Say("a condition must be boolean, but this one is {0}", "una condición tiene que ser boolean, pero esta es {0}", shown(condition)),
		Found:   describe(condition),
		Needed:  derive.Mark{Term: calculus.Boolean},
		Related: []derive.Mark{origin(condition)},
		Hint:    mismatchHint(condition, calculus.Boolean),
	}
}

func wrongResult(result *derive.Term, value *derive.Node) *derive.Failure {
	switch {
	case result.IsUnknown():
		return notAValue(calculus.ResultFits, value)
	case result.Is(syntax.Void):
		failure := blame.Unmet(calculus.ResultFits, value.Subject(),
			derive.Say("this function is void, so its `return` takes no value", "esta función es void, así que su `return` no lleva valor"))
		if failure.Needed = resultMark(result); value.Type().Is(syntax.Void) {
			failure.Hint = derive.Say("make the call a statement, and then write `return;`.", "haz de la llamada una sentencia, y después escribe `return;`.")
		}
		return failure
	}
	return mismatch(calculus.ResultFits, value, resultMark(result),
		derive.Say("this function returns {0}, but this is {1}", "esta función devuelve {0}, pero esto es {1}", result, shown(value)))
}

func missingResult(statement, result *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.NoResult, statement,
		derive.Say("this function returns {0}, but this `return` has no value", "esta función devuelve {0}, pero este `return` no tiene valor", result))
	failure.Needed = resultMark(result)
	return failure
}
