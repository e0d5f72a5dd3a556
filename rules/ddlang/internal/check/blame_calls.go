package check

// This file words the failures of calls.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
	"slices"
)

func wrongKindOfMethod(rule *calculus.CallRule, name, header *derive.Term) *derive.Failure {
	failure := blame.Unmet(rule.Declared, name, derive.Say("`{0}` is a procedure, so it has no value", "`{0}` es un procedimiento, así que no tiene valor", name))
	failure.Hint = derive.Say("call it as a statement of its own.", "se llama como una sentencia aparte.")
	if header.Is(syntax.FunHeader) {
		failure.Message = derive.Say("`{0}` is a function, so a call to it is not a statement", "`{0}` es una función, así que llamarla no es una sentencia", name)
		failure.Hint = derive.Say("assign its result to a variable.", "hay que asignar su resultado a una variable.")
	}
	failure.Needed = blame.DeclaredHere(header)
	return failure
}

func wrongArity(rule *calculus.CallRule, call, header *derive.Term) *derive.Failure {
	needed := blame.Arguments(len(header.Arg(1).Args()))
	failure := blame.Unmet(rule.Arity, call, blame.WrongCount(call.Arg(0), needed, len(call.Arg(1).Args())))
	failure.Needed = blame.DeclaredHere(header)
	if isLongExtreme(call, header) {
		failure.Hint = derive.Say("nest the calls: `{0}`.", "hay que anidar las llamadas: `{0}`.", nestedInPairs(call))
	}
	return failure
}

// isLongExtreme reports whether a call asks the standard `min` or `max` about more than two numbers.
func isLongExtreme(call, header *derive.Term) bool {
	name := call.Arg(0).Text()
	return (name == "min" || name == "max") && calculus.IsStandard(header) && len(call.Arg(1).Args()) > 2
}

func nestedInPairs(call *derive.Term) *derive.Term {
	arguments := call.Arg(1).Args()
	nested := arguments[len(arguments)-1]
	for _, argument := range slices.Backward(arguments[:len(arguments)-1]) {
		nested = syntax.FunCall.New(call.Arg(0), syntax.Commas.New(argument, nested))
	}
	return nested
}

func notAVariable(argument, parameter *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.WritesVariables, argument, derive.Say("an `{0}` argument must be a variable, and `{1}` is not one",
		"un argumento `{0}` tiene que ser una variable, y `{1}` no lo es", parameter.Arg(2), argument))
	failure.Found.Note = derive.Say("nothing can be stored in this", "en esto no se puede guardar nada")
	failure.Needed = declaredAs(parameter)
	return failure
}

func (check *checker) wrongArgument(c *call, premises []*derive.Node, i int) *derive.Failure {
	parameter, argument, needed := c.parameter(i), premises[i], check.settle(c.types[i])
	name, declared := parameter.Arg(0), parameter.Arg(1)
	mark := derive.Mark{Term: needed, Span: declared.Span(), Note: derive.Say("`{0}` is declared {1} here", "`{0}` se declara {1} aquí", name, calculus.AsWritten(declared))}
	// Unless an earlier argument has settled part of it, the type as declared says the most.
	earlier := c.sharingVariables(check.scope, i)
	asked := declared
	if earlier >= 0 && c.swap == nil {
		asked = needed
	}
	failure := check.mismatch(derive.Demand{Condition: c.rule.Matches}, argument, mark,
		derive.Say("`{0}` needs {1} for `{2}`, but this argument is {3}", "`{0}` necesita {1} para `{2}`, pero este argumento es {3}",
			c.term.Arg(0), calculus.AsWritten(asked), name, shown(argument)))
	if earlier >= 0 {
		settling := describe(premises[earlier])
		settling.Note = derive.Say("this is {0}, and `{1}` has to agree", "esto es {0}, y `{1}` tiene que concordar", shown(premises[earlier]), name)
		failure.Related = append([]derive.Mark{settling}, failure.Related...)
	}
	if array := check.shape(argument.Type()); c.term.Arg(0).Text() == "length" && array.Is(syntax.Array) {
		failure.Hint = lengthHint(argument.Subject(), array)
	}
	if calculus.IsWritten(parameter) && isNumber(check.shape(argument.Type())) && isNumber(check.shape(needed)) {
		failure.Hint = derive.Say("an `{0}` argument gets written to, so it must have exactly the parameter's type: a number is not widened there.",
			"en un argumento `{0}` se escribe, así que tiene que ser exactamente del tipo del parámetro: ahí un número no se ensancha.", parameter.Arg(2))
	}
	return failure
}

// sharingVariables returns the first earlier parameter whose argument fitted, and whose type
// has a type variable or a bound variable in common with that of parameter i; or else -1.
func (c *call) sharingVariables(scope *derive.Context, i int) int {
	visit := func(parameter int, visitor func(name string)) {
		calculus.MapVariables(scope, c.parameter(parameter).Arg(1), func(variable *derive.Term) *derive.Term {
			visitor(variable.Text())
			return variable
		})
	}
	own := map[string]bool{}
	visit(i, func(name string) { own[name] = true })
	for earlier := range i {
		shares := false
		visit(earlier, func(name string) { shares = shares || own[name] })
		if shares && c.arguments[earlier].met {
			return earlier
		}
	}
	return -1
}

func (check *checker) swappedArguments(c *call, premises []*derive.Node) *derive.Failure {
	first := 0
	for c.arguments[first].met {
		first++
	}
	failure := check.wrongArgument(c, premises, first)
	failure.Hint = derive.Say("the call would fit with `{0}` and `{1}` the other way round.", "la llamada sería correcta intercambiando `{0}` y `{1}`.",
		premises[c.swap[0]].Subject(), premises[c.swap[1]].Subject())
	return failure
}

func lengthHint(array, typ *derive.Term) derive.Message {
	return derive.Say("no function gives the size of an array; its type has its bounds, which for `{0}` are `{1}`.",
		"ninguna función da el tamaño de un arreglo; sus límites están en su tipo, y los de `{0}` son `{1}`.", array, calculus.AsWritten(typ.Arg(0)))
}

// wouldTake reports whether a call would be right with another name, so that this can be suggested.
func (check *checker) wouldTake(rule *calculus.CallRule, name string, operands []operand) bool {
	solver := check.method.solver
	return slices.ContainsFunc(calculus.Headers(check.scope, syntax.Name.Atom(name)), func(header *derive.Term) bool {
		if !header.Is(rule.Header) || len(header.Arg(1).Args()) != len(operands) {
			return false
		}
		trial := call{header: header, types: solver.instantiate(header)}
		return solver.Could(func() bool { return trial.takes(solver, operands) })
	})
}
