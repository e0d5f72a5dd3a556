package check

// This file checks an expression or some statements in a context that is written out.

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/given"
	"derivo/rules/internal/side"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

// InContext returns the reader of contexts for the rule set that has some entries given.
func InContext(earlier given.Entries) bare.Reader {
	return func(text *source.File) (*derive.Node, bare.Checker) {
		context, failure := syntax.ParseContext(text)
		names := side.Column(context.Declarations, 0)
		scope := calculus.Empty.Extend(earlier.Except(names)...).Extend(calculus.Bindings(context.Declarations)...)
		return given.Failing(failure, bare.Repeated(names)), func(file *source.File) *derive.Node {
			result := context.Result
			if result == nil {
				root := barePhrase(file, scope)
				if result = returnedIn(root); result == nil {
					return root
				}
			}
			return barePhrase(file, scope.Extend(calculus.ResultType.New(result)))
		}
	}
}

// returnedIn returns the result type that the statements of a tree imply, or nil if none is a `return`.
func returnedIn(root *derive.Node) *derive.Term {
	if result := bare.ResultOf(root, calculus.SReturn); result != nil {
		return blame.Unless(!calculus.IsValue(result), result)
	}
	for node := range root.All() {
		if node.Rule == calculus.SReturnVoid {
			return syntax.Void.New()
		}
	}
	return nil
}

func barePhrase(file *source.File, scope *derive.Context) *derive.Node {
	phrase, isBraced, slips := syntax.ParsePhrase(file)
	check := newChecker(scope, slips)
	locals, statements := phrase.Arg(0).Args(), phrase.Arg(1).Args()
	switch {
	case !phrase.Is(syntax.Body):
		return check.slips.Attach(check.expression(phrase))
	case !isBraced && len(locals) == 0 && len(statements) == 1:
		return check.slips.Attach(check.statement(statements[0]))
	}
	return check.slips.Attach(check.body(phrase))
}
