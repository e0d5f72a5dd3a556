package check

// This file checks an expression in a context that is written out.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/parse"
)

// InContext returns the reader of contexts for the rule set that has some entries given.
func InContext(earlier given.Entries) bare.Reader {
	return func(text *source.File) (*derive.Node, bare.Checker) {
		entries, failure := syntax.ParseContext(text)
		var names []*derive.Term
		for _, entry := range entries {
			names = append(names, entry.Name)
		}
		outer := calculus.Empty.Extend(earlier.Except(names)...)
		mistakes := given.Failing(failure, bare.Repeated(names))
		var variables []syntax.Entry
		for _, entry := range entries {
			typ, missing := calculus.Expand(outer, entry.Type, false)
			holdToLimit(typ, text)
			if missing != nil {
				mistakes.Fail(parse.Error(missing.Span(), derive.Say("no earlier entry or given file declares `{0}`", "ninguna entrada anterior ni archivo dado declara `{0}`", missing)))
			}
			if entry.Name.Is(syntax.AliasUse) {
				outer = calculus.WithAlias(outer, entry.Name, entry.Type)
			} else {
				variables = append(variables, syntax.Entry{Name: entry.Name, Type: typ, Generic: entry.Generic})
			}
		}
		generalizeSignatures(variables)
		return mistakes, func(file *source.File) *derive.Node { return bareExpression(file, outer, variables) }
	}
}

// holdToLimit is needed since each alias can double the size of the last.
func holdToLimit(typ *derive.Term, text *source.File) {
	work := limit.NewWork(text)
	typ.Walk(func(*derive.Term) bool { work.Symbol(); return true })
}

// generalizeSignatures makes a function polymorphic though it has no ∀, since that is how `derivo check`
// prints one. It leaves one that shares a variable with a value, as f does in `f : $a > $b, x : $a`.
func generalizeSignatures(entries []syntax.Entry) {
	ofValues := map[string]bool{}
	for _, entry := range entries {
		if !entry.Type.Is(syntax.Function) && entry.Generic == nil {
			for _, variable := range calculus.AnnotationVariables(calculus.Empty, entry.Type) {
				ofValues[variable.Text()] = true
			}
		}
	}
	for i, entry := range entries {
		variables := calculus.AnnotationVariables(calculus.Empty, entry.Type)
		if entry.Generic == nil && !slices.ContainsFunc(variables, func(variable *derive.Term) bool { return ofValues[variable.Text()] }) {
			entries[i].Generic = variables
		}
	}
}

func bareExpression(file *source.File, context *derive.Context, entries []syntax.Entry) *derive.Node {
	e, slips := syntax.ParseExpression(file)
	check := newChecker(file, &syntax.File{Slips: slips})
	for _, entry := range entries {
		free := map[string]*derive.Term{}
		for _, variable := range calculus.AnnotationVariables(calculus.Empty, entry.Type) {
			free[variable.Text()] = equation.Variable.Atom(variable.Text())
		}
		for _, variable := range entry.Generic {
			delete(free, variable.Text())
		}
		typ := check.Written(equation.Substitute(entry.Type, syntax.TypeVar, free), equation.Variable)
		context = context.Extend(calculus.Parameter.NewAt(entry.Name.Span(), entry.Name, calculus.Scheme(entry.Generic, typ)))
	}
	// In a program, D-Vars says what the variables of the annotations stand for.
	for _, variable := range calculus.AnnotationVariables(context, e) {
		context = context.Extend(calculus.Means.NewAt(variable.Span(), variable, check.meaning(variable)))
	}
	return check.slips.Attach(check.Settle(check.expression(context, e)))
}

// meaning returns the context's variable of that name, or else a new one.
func (check *checker) meaning(variable *derive.Term) *derive.Term {
	if check.IsWritten(variable.Text()) {
		return check.Written(variable, syntax.TypeVar)
	}
	return check.Fresh()
}

// generic is [calculus.Generic] without the names that a written context uses, which a ∀ would seem to capture.
func (check *checker) generic(index int) *derive.Term {
	for ; len(check.generics) <= index; check.triedGenerics++ {
		if variable := calculus.Generic(check.triedGenerics); !check.IsWritten(variable.Text()) {
			check.generics = append(check.generics, variable)
		}
	}
	return check.generics[index]
}
