package check

// This file checks an expression or some statements in a context that is written out.

import (
	"cmp"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/cpp/internal/calculus"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/given"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/side"
)

// InContext returns the reader of a system's contexts. Functions go to Σ, and variables to Γ.
func InContext(system *calculus.System) bare.Reader {
	return func(text *source.File) (*derive.Node, bare.Checker) {
		context, failure := system.Grammar.ParseContext(text)
		names := side.Column(context.Functions, 1)
		mistakes := given.Failing(failure, bare.Repeated(names))
		signature := system.SigEmpty.Builtins.Extend(given.Entries(system.SigEmpty.Given).Except(names)...)
		for _, function := range context.Functions {
			result, name, parameters := function.Arg(0), function.Arg(1), function.Arg(2)
			for _, parameter := range parameters.Args() {
				if parameter.Is(syntax.Void) {
					mistakes.Fail(parse.Error(parameter.Span(), derive.Say("a parameter cannot be void", "un parámetro no puede ser void")))
				}
			}
			signature = signature.Extend(calculus.Function.NewAt(function.Span(), name, calculus.FunctionType.New(parameters, result)))
		}
		scope := calculus.NoVariables
		for _, entry := range context.Variables {
			if name, typ := entry.Arg(0), entry.Arg(1); entry.Is(syntax.Parameter) {
				if earlier := calculus.InScope(scope, name); earlier != nil {
					mistakes.Fail(bare.Repeated([]*derive.Term{earlier.Arg(0), name}))
				} else if typ.Is(syntax.Void) {
					mistakes.Fail(voidVariable(calculus.ValueType, name, typ))
				}
				entry = calculus.Variable.NewAt(entry.Span(), name, typ)
			}
			scope = scope.Extend(entry)
		}
		return mistakes, func(file *source.File) *derive.Node {
			return barePhrase(system, file, signature, scope, context.Result)
		}
	}
}

// barePhrase takes nil for a result that is not stated. The first `return` with a value then decides.
func barePhrase(system *calculus.System, file *source.File, signature, scope *derive.Context, result *derive.Term) *derive.Node {
	phrase, parsed := system.Grammar.ParsePhrase(file)
	returning := func(result *derive.Term) *derive.Node {
		check := newChecker(system, parsed)
		check.signature, check.scope, check.result = signature, scope, result
		check.function = syntax.Function.New(result, derive.Unknown, side.Commas.New(), phrase)
		if phrase.Is(syntax.Statements) {
			return check.slips.Attach(asOneTree(check.statements(phrase)))
		}
		return check.slips.Attach(check.expression(phrase))
	}
	root := returning(cmp.Or(result, calculus.Void))
	if found := bare.ResultOf(root, calculus.SReturn); result == nil && found != nil {
		return returning(found)
	}
	return root
}

// asOneTree makes the first step of a list stand for all of it. Views draw a step's continuation beside
// it, in the rule below, and here there is none. A premise about a copy of the rest is no continuation.
func asOneTree(first *derive.Node) *derive.Node {
	list := first.Subject()
	if first.Continuation() == nil {
		return first
	}
	for step := first.Continuation(); step != nil; step = step.Continuation() {
		first.Span = first.Span.To(step.Span)
	}
	rest := list.Rest()
	first.Conclusion = first.Conclusion.Replace(list, syntax.Statements.New(list.Arg(0), syntax.Statements.New(rest.Args()...)))
	return first
}
