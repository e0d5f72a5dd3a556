package check

// This file words the failures of calls.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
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
	return failure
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
	mark := derive.Mark{Term: needed, Span: declared.Span(), Note: derive.Say("`{0}` is declared {1} here", "`{0}` se declara {1} aquí", name, asWritten(declared))}
	// Unless an earlier argument has settled part of it, the type as declared says the most.
	earlier := c.sharingVariables(check.scope, i)
	asked := declared
	if earlier >= 0 && c.swap == nil {
		asked = needed
	}
	failure := check.mismatch(derive.Demand{Condition: c.rule.Matches}, argument, mark,
		derive.Say("`{0}` needs {1} for `{2}`, but this argument is {3}", "`{0}` necesita {1} para `{2}`, pero este argumento es {3}",
			c.term.Arg(0), asWritten(asked), name, shown(argument)))
	if earlier >= 0 {
		settling := describe(premises[earlier])
		settling.Note = derive.Say("this is {0}, and `{1}` has to agree", "esto es {0}, y `{1}` tiene que concordar", shown(premises[earlier]), name)
		failure.Related = append([]derive.Mark{settling}, failure.Related...)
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
