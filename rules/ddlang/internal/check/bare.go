package check

// This file checks an expression or some statements in a context that is written out.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/bare"
	"derivo/rules/internal/given"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/side"
)

// InPublishedContext returns the reader of contexts for the published rules, with some entries given.
func InPublishedContext(earlier given.Entries) bare.Reader {
	return func(text *source.File) (*derive.Node, bare.Checker) {
		return setting{calculus.Published, published{}, syntax.Published, assumePublished}.read(calculus.Empty.Extend(earlier...), text)
	}
}

// InAyedContext is like [InPublishedContext], for the course's rules.
func InAyedContext(earlier given.Entries) bare.Reader {
	return func(text *source.File) (*derive.Node, bare.Checker) {
		return setting{calculus.Ayed(), ayed{}, syntax.Ayed, assumeAyed}.read(calculus.Standard().Extend(earlier...), text)
	}
}

// A setting is one of the two rule sets.
type setting struct {
	system   *calculus.System
	dialect  dialect
	notation syntax.Notation
	assume   func(*derive.Context, *syntax.File, *limit.Work) (*derive.Node, *derive.Context)
}

func (s setting) read(outer *derive.Context, text *source.File) (*derive.Node, bare.Checker) {
	context, failure := syntax.ParseContext(text, s.notation, typesOf(outer))
	if failure != nil {
		return given.Failing(failure), nil
	}
	var methods, types []*derive.Term
	for _, declaration := range context.Declarations {
		if declaration.IsMethod {
			methods = append(methods, declaration.Term.Arg(0))
		} else {
			types = append(types, declaration.Term.Arg(0))
		}
	}
	if s.notation == syntax.Published { // the course's rules let a declaration hide a given one by themselves
		outer = calculus.WithoutNamesakes(outer, syntax.Terms(context.Declarations))
	}
	work := limit.NewWork(text)
	declared, scope := s.assume(outer, &syntax.File{Declarations: context.Declarations}, work)
	check := newChecker(s.system, s.dialect, &syntax.File{}, work)
	check.scope = calculus.Declare(scope, context.TypeVars...)
	mistakes := given.Failing(bare.Repeated(methods), bare.Repeated(types), bare.Repeated(side.Column(context.Variables, 0)))
	mistakes.Premises = append(check.assumeVariables(context.Variables), declared)
	return mistakes, func(file *source.File) *derive.Node { return s.derive(file, check.scope) }
}

// assumeVariables adds them to the scope, and returns the derivations of their types. Those are read as
// in a header, so they may bring in type variables and bounds.
func (check *checker) assumeVariables(variables []*derive.Term) (types []*derive.Node) {
	check.startDeclaration(nil)
	check.method = check.newMethod(derive.Unknown)
	outer, isInBound := check.scope, map[string]bool{}
	for _, variable := range variables {
		calculus.VisitNames(variable.Arg(1), func(name *derive.Term) { isInBound[name.Text()] = true })
	}
	// A variable that a bound names comes first, or that bound would declare it.
	isLater := func(variable *derive.Term) bool { return !isInBound[variable.Arg(0).Text()] }
	first := slices.DeleteFunc(slices.Clone(variables), isLater)
	later := slices.DeleteFunc(slices.Clone(variables), func(variable *derive.Term) bool { return !isLater(variable) })
	for _, variable := range slices.Concat(first, later) {
		typ := check.writtenType(check.system.InHeaders, variable.Arg(1))
		types, check.scope = append(types, typ), check.scope.Extend(entryFor(variable, typ.Type()))
	}
	read := check.scope
	check.scope = outer
	for _, entry := range read.EntriesSince(outer) {
		check.scope = check.scope.Extend(calculus.Retype(read, entry))
	}
	return types
}

func entryFor(variable, typ *derive.Term) *derive.Term {
	switch name := variable.Arg(0); variable.Form() {
	case syntax.Argument:
		return calculus.Assumed.NewAt(variable.Span(), name, typ)
	case syntax.VarDecl:
		return calculus.Local.NewAt(variable.Span(), name, typ)
	case syntax.Bound:
		return calculus.BoundVar.NewAt(variable.Span(), name, typ)
	}
	return replacing(variable, 1, typ)
}

func (s setting) derive(file *source.File, scope *derive.Context) *derive.Node {
	isProcedure := func(word string) bool {
		headers := calculus.Headers(scope, syntax.Name.Atom(word))
		return headers != nil && headers[0].Is(syntax.ProcHeader)
	}
	phrase := syntax.ParsePhrase(file, s.notation, typesOf(scope), isProcedure)
	check := newChecker(s.system, s.dialect, &syntax.File{Declarations: []syntax.Declaration{phrase}}, limit.NewWork(file))
	check.scope = calculus.Resume(scope, phrase.Term)
	return check.within(phrase, func() *derive.Node { return check.barePhrase(phrase.Term) })
}

// barePhrase uses the smallest judgment that is about all of the phrase. The conditions φ are about the
// variables that a block declares, so those of the context count as assigned, and need not be used.
func (check *checker) barePhrase(phrase *derive.Term) *derive.Node {
	check.method = check.newMethod(syntax.Script.New())
	switch variables, statements := phrase.Arg(0).Args(), phrase.Arg(1).Args(); {
	case !phrase.Is(syntax.Block):
		return check.infer(phrase).prove()
	case len(variables) == 0 && len(statements) == 1:
		return check.statement(statements[0])
	case len(variables) == 0:
		return check.sequence(phrase.Arg(1))
	case len(statements) == 0:
		return check.variables(variables[0])
	}
	check.scope = calculus.OpenBlock(check.scope)
	return check.block(phrase)
}
