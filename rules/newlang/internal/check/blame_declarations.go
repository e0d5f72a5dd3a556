package check

// This file words the failures of the program and its functions.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/parse"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

// wrongStarts returns the failures of a program with no `start:`, or with several. They
// break the grammar as well as D-Program.
func wrongStarts(root *derive.Node) []*derive.Failure {
	starts := calculus.Starts(root.Subject().Args())
	var failures []*derive.Failure
	switch len(starts) {
	case 0:
		failures = append(failures, noStart(root))
	case 1:
		return nil
	default:
		for _, start := range starts[1:] {
			failure := parse.Error(startMark(start), derive.Say("the program already has a `start:`, on line {0}", "el programa ya tiene un `start:`, en la línea {0}", blame.Line(starts[0])))
			failure.Needed = derive.Mark{Span: startMark(starts[0]), Note: derive.Say("the first is here", "el primero está aquí")}
			failures = append(failures, failure)
		}
	}
	failures[0].Demands = []derive.Demand{{Condition: calculus.OneStart}}
	return failures
}

func noStart(root *derive.Node) *derive.Failure {
	failure := parse.Error(root.Premises[0].Span.Before(), derive.Say("the program has no `start:`", "el programa no tiene `start:`"))
	failure.Hint = derive.Say("write `start:` before the `def` of the function where it begins.", "escribe `start:` antes del `def` de la función donde empieza.")
	for _, declaration := range root.Premises {
		if declaration.Rule == derive.Unread && declaration.Name() == "" {
			blame.Because(failure, declaration.Failures...)
		}
	}
	return failure
}

// startMark returns the place of the word before a start function.
func startMark(start *derive.Term) source.Span {
	at := start.Span()
	return at.File().Span(at.Start(), min(at.Start()+len("start:"), at.End()))
}

func outParameterOfStart(start, parameter *derive.Term) *derive.Failure {
	failure := blame.Unmet(calculus.NoOutParameter, parameter, derive.Say("the start function cannot have an `out` parameter, and `{0}` is one",
		"la función inicial no puede tener un parámetro `out`, y `{0}` lo es", parameter.Arg(0)))
	failure.Needed = derive.Mark{Span: startMark(start), Note: derive.Say("the program begins here", "el programa empieza aquí")}
	return failure
}

// missingReturn returns the failure of a function in which a path runs off the end of a block.
func missingReturn(function, escape *derive.Term) *derive.Failure {
	name, result, statements := function.Arg(0), function.Arg(2), escape.Arg(1).Args()
	failure := blame.Unmet(calculus.Returns, name, derive.Say("`{0}` can end without returning a value", "`{0}` puede terminar sin devolver un valor", name))
	failure.Needed = resultMark(result)
	failure.Related = []derive.Mark{{Span: escape.Span().After(), Note: derive.Say("a path gets here with no `return`", "un camino llega aquí sin `return`")}}
	switch last := escape.Arg(1).Arg(len(statements) - 1); {
	case last.Is(syntax.If) && returns(last.Arg(1)):
		failure.Hint = derive.Say("the `if` on line {0} has no `else`, so it returns only when its condition is true.",
			"el `if` de la línea {0} no tiene `else`, así que solo retorna cuando su condición es verdadera.", blame.Line(last))
	case last.Is(syntax.While) && returns(last.Arg(1)), last.Is(syntax.For) && returns(last.Arg(3)):
		failure.Hint = derive.Say("a `return` inside a loop does not count; add one after the loop.", "un `return` dentro de un ciclo no cuenta; agrega uno después del ciclo.")
	}
	return failure
}

func returns(block *derive.Term) bool {
	statement, _ := calculus.Returning(block)
	return statement != nil
}

func resultMark(result *derive.Term) derive.Mark {
	return derive.Mark{Term: result, Span: result.Span(), Note: derive.Say("the result is declared {0} here", "el resultado se declara {0} aquí", result)}
}
