package check

// This file words the course's warnings about what types miss. None of them changes a verdict.

import (
	"regexp"
	"slices"
	"sync"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/flow"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/parse"
)

func (check *checker) flowWarning(entry *derive.Term, finding flow.Finding) *derive.Failure {
	place, abstract := finding.At, calculus.AbstractOf(check.scope, finding.Type)
	remark := warning(place, derive.Say("`{0}` is read before it is assigned", "se lee `{0}` antes de asignarle un valor", place))
	remark.Needed = derive.Mark{Span: entry.Arg(0).Span(), Note: derive.Say("`{0}` starts with no value", "`{0}` empieza sin valor", entry.Arg(0))}
	remark.Hint = derive.Say("give it a value first.", "hay que darle un valor antes.")
	switch {
	case finding.Fault == flow.Freed:
		remark.Message = derive.Say("`{0}` is used after its memory is freed", "se usa `{0}` después de liberar su memoria", place)
		remark.Needed = derive.Mark{Span: finding.Since.Span(), Note: derive.Say("it is freed here", "se libera aquí")}
		remark.Hint = derive.Say("take what is needed from it before the `free`.", "lo que haga falta de ahí hay que tomarlo antes del `free`.")
		if finding.Use == flow.Release {
			remark.Message, remark.Hint = derive.Say("the memory of `{0}` is freed twice", "la memoria de `{0}` se libera dos veces", place), derive.Message{}
		}
	case finding.Fault == flow.Null:
		remark.Message = derive.Say("`{0}` is followed while it is null", "se sigue `{0}` cuando vale null", place)
		remark.Needed = derive.Mark{Span: finding.Since.Span(), Note: derive.Say("it is null from here", "vale null desde aquí")}
		remark.Hint = derive.Say("`alloc({0})` gives it something to point to.", "`alloc({0})` le da algo a qué apuntar.", place)
	case finding.Use == flow.GiveBack:
		remark.Message = derive.Say("{0} is assigned on only some paths", "solo en algunos caminos se asigna {0}", role(entry))
		remark.Needed, remark.Hint = derive.Mark{}, derive.Say("assign it on that path too, or give it a value at the start.", "hay que asignarlo también en ese camino, o darle un valor al principio.")
	case finding.Use == flow.Follow, finding.Use == flow.Release:
		remark.Message = derive.Say("`{0}` is used before it points to anything", "se usa `{0}` antes de que apunte a algo", place)
		remark.Hint = derive.Say("write `alloc({0})` first, or assign it a pointer.", "antes hay que escribir `alloc({0})`, o asignarle un puntero.", place)
	case abstract != nil && calculus.CreatorOf(abstract) != nil:
		remark.Message = derive.Say("`{0}` is used before it is created", "se usa `{0}` antes de crearlo", place)
		remark.Hint = derive.Say("a value of an abstract type starts from a constructor, as in `{0}`.", "un valor de un tipo abstracto empieza por un constructor, como en `{0}`.",
			creation(place, calculus.CreatorOf(abstract)))
	case entry.Is(syntax.Parameter):
		remark.Hint = derive.Say("give it a value first, or declare it `in/out`.", "hay que darle un valor antes, o declararlo `in/out`.")
	}
	if finding.Path != nil {
		remark.Related = []derive.Mark{pathMark(finding)}
		if finding.Use != flow.GiveBack {
			remark.Message = derive.Say("on some paths, {0}", "en algunos caminos, {0}", remark.Message)
		}
	}
	return remark
}

func pathMark(finding flow.Finding) derive.Mark {
	outcome := derive.Say("`{0}` gets no value", "`{0}` no recibe valor", finding.At)
	if finding.Fault == flow.Freed {
		outcome = derive.Say("its memory is freed", "se libera su memoria")
	}
	if finding.Path.Holds {
		return derive.Mark{Span: finding.Path.Condition.Span(), Note: derive.Say("when this is true, {0}", "cuando esto es verdadero, {0}", outcome)}
	}
	return derive.Mark{Span: finding.Path.Condition.Span(), Note: derive.Say("when this is false, {0}", "cuando esto es falso, {0}", outcome)}
}

// creation returns the statement by which a constructor gives a place its first value.
func creation(place, creator *derive.Term) *derive.Term {
	arguments := creator.Arg(1).Map(func(formal *derive.Term) *derive.Term {
		if calculus.IsWritten(formal) {
			return place
		}
		return derive.Formula("…")
	})
	if creator.Is(syntax.ProcHeader) {
		return syntax.ProcCall.New(creator.Arg(0), arguments)
	}
	return syntax.Assign.New(place, syntax.FunCall.New(creator.Arg(0), arguments))
}

func (ayed) indexRemark(check *checker, index, indexRange *derive.Term) *derive.Failure {
	if calculus.OutsideOf(check.scope, index, indexRange) == nil {
		return nil
	}
	remark := warning(index, derive.Say("the index `{0}` is outside the range `{1}`", "el índice `{0}` está fuera del rango `{1}`", index, calculus.AsWritten(indexRange)))
	remark.Needed = derive.Mark{Span: indexRange.Span(), Note: derive.Say("the array has no other positions", "el arreglo no tiene otras posiciones")}
	return remark
}

// definedMethods adds to a set the names of the methods that have a body, readable or not.
func definedMethods(declarations []syntax.Declaration, names map[string]bool) map[string]bool {
	for _, declaration := range declarations {
		definedMethods(declaration.Members, names)
		if term := declaration.Term; term.Is(syntax.Method) {
			names[term.Arg(0).Arg(0).Text()] = true
		} else if term.Is(parse.Gap) {
			names[term.Arg(0).Text()] = true
		}
	}
	return names
}

// unimplemented returns the warning for an `implement` that leaves out operations of its `spec`, or nil.
// The standard types are no such `spec`: they have several names for most operations.
func (check *checker) unimplemented(name, entry *derive.Term) *derive.Failure {
	spec := calculus.SpecOf(entry)
	if spec == nil || calculus.IsStandard(spec) {
		return nil
	}
	var names []string
	var marks []derive.Mark
	for _, header := range spec.Arg(2).Args() {
		if operation := header.Arg(0); !header.Is(parse.Gap) && !check.defined[operation.Text()] && !slices.Contains(names, operation.Text()) {
			names, marks = append(names, operation.Text()), append(marks, derive.Mark{Span: operation.Span(), Note: derive.Say("specified here", "se especifica aquí")})
		}
	}
	if names == nil {
		return nil
	}
	const mostMarks = 5
	remark := warning(name, derive.Say("this `implement` lacks what the `spec` of `{0}` promises: {1}", "a este `implement` le falta lo que promete el `spec` de `{0}`: {1}", name, derive.Names(names)))
	remark.Related = marks[:min(len(marks), mostMarks)]
	return remark
}

// precondition matches a comment that states one.
var precondition = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)(?:\{-?|//|/\*)\s*(?:pre|requier)`) })

// mayBeMeant reports whether a method may leave an output unset on purpose: its precondition may rule that
// path out, or another output, a bool, may tell the caller.
func (check *checker) mayBeMeant(finding flow.Finding) bool {
	if finding.Use != flow.GiveBack {
		return false
	}
	const linesBefore = 2
	method := check.declaration.Span()
	text := method.File().Line(max(1, method.Line()-linesBefore)).To(method).Text()
	return precondition().MatchString(text) || slices.ContainsFunc(check.method.header.Arg(1).Args(), func(parameter *derive.Term) bool {
		return calculus.IsWritten(parameter) && parameter.Arg(1).Is(syntax.Bool) && !derive.Fits(parameter.Arg(0), finding.At)
	})
}
