// Package check builds the derivation of a cpp or cmm program.
//
// There is a function for each rule of package calculus, named after it. The files named
// blame_* word the failures. Checking never stops at one: what a failing rule would have
// concluded becomes [derive.Unknown], which fits everything.
package check

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/cpp/internal/calculus"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/given"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/side"
)

type checker struct {
	*calculus.System
	operations map[*derive.Form]*calculus.Operation
	slips      *blame.Slips
	faults     map[*derive.Term][]*derive.Failure
	prototypes map[*derive.Term]bool

	signature        *derive.Context // Σ
	missingFunctions blame.Missing
	searches         int // for a misspelt name

	// The rest holds for one function.
	function         *derive.Term
	result           *derive.Term    // ρ
	scope            *derive.Context // Γ
	missingVariables blame.Missing
	locals           map[string][]*derive.Term // gathered only for a failure
}

func newChecker(system *calculus.System, parsed syntax.File) *checker {
	check := &checker{
		System: system, operations: map[*derive.Form]*calculus.Operation{}, slips: blame.NewSlips(parsed.Gaps), faults: parsed.Faults,
		prototypes: parsed.Prototypes, missingFunctions: blame.Missing{}, missingVariables: blame.Missing{},
	}
	for _, operation := range system.Operations() {
		check.operations[operation.Form] = operation
	}
	return check
}

// Program applies P-Valid to a file.
func Program(system *calculus.System, file *source.File) *derive.Node {
	parsed := system.Grammar.Parse(file)
	check := newChecker(system, parsed)
	// Each of these lists has one definition more than the one before.
	prefixes, names, list := make([]*derive.Term, len(parsed.Definitions)), make([]*derive.Term, len(parsed.Definitions)), syntax.Empty
	for i, definition := range parsed.Definitions {
		list = syntax.Definitions.New(definition, list)
		prefixes[i], names[i] = list, definition.Arg(1)
	}

	check.signature = system.SigEmpty.Builtins.Extend(given.Entries(system.SigEmpty.Given).Except(names)...)
	headers := system.SigEmpty.Apply(calculus.Generates.New(syntax.Empty, check.signature.Term()))
	for _, list := range prefixes {
		headers = check.header(list, headers)
	}
	bodies := calculus.PEmpty.Apply(calculus.DefinitionsOK.New(check.signature.Term(), syntax.Empty))
	for _, list := range prefixes {
		bodies = check.body(list, bodies)
	}
	program := syntax.Program.NewAt(file.Span(0, len(file.Text())), list)
	return system.Valid.Apply(calculus.Valid.New(program), headers, bodies).Fail(inProgram(check.wrongMain(program), program))
}

// Given returns the reader of the files that a system takes as given.
func Given(system *calculus.System) given.Reader {
	return func(file *source.File, earlier given.Entries) (*derive.Node, given.Entries) {
		root := Program(system.With(earlier).ForGiven(), file)
		return root, root.Premises[0].Type().Context().EntriesSince(system.SigEmpty.Builtins)
	}
}

// header applies Sig-Fun to the last definition of a list.
func (check *checker) header(list *derive.Term, before *derive.Node) *derive.Node {
	function := list.Arg(0)
	if function.Is(parse.Gap) {
		return check.slips.Unread(function, calculus.Generates.New(list, check.signature.Term()), before)
	}
	name, parameters := function.Arg(1), function.Arg(2).Args()
	failures := blame.Repeated(calculus.DistinctParameters, side.Column(parameters, 0))
	types := side.Column(parameters, 1)
	for i, parameter := range parameters {
		if types[i].Is(syntax.Void) {
			failures, types[i] = append(failures, voidVariable(calculus.ValueParameters, parameter.Arg(0), types[i])), derive.Unknown
		}
	}
	typ := calculus.FunctionType.New(side.Commas.New(types...), function.Arg(0))
	if earlier := calculus.Lookup(check.signature, name); earlier != nil && !check.repeatsPrototype(name, typ, earlier) {
		failures, typ = append(failures, redefined(name, typ, earlier)), agreed(typ, earlier.Arg(1))
	}
	check.signature = check.signature.Extend(calculus.Function.NewAt(name.Span().To(function.Arg(2).Span()), name, typ))
	return calculus.SigFun.Apply(calculus.Generates.New(list, check.signature.Term()), before).Fail(failures...)
}

// repeatsPrototype reports whether two declarations agree, and one of them has no body.
func (check *checker) repeatsPrototype(name, typ, earlier *derive.Term) bool {
	return (check.prototypes[name] || check.prototypes[earlier.Arg(0)]) && derive.Fits(typ, earlier.Arg(1))
}

// body applies P-Fun to the last definition of a list.
func (check *checker) body(list *derive.Term, before *derive.Node) *derive.Node {
	function, judgment := list.Arg(0), calculus.DefinitionsOK.New(check.signature.Term(), list)
	check.function, check.result, check.scope, check.locals = function, derive.Unknown, calculus.NoVariables, nil
	if len(check.missingVariables) > 0 {
		check.missingVariables = blame.Missing{}
	}
	if function.Is(parse.Gap) {
		premises := []*derive.Node{before}
		if body := function.Arg(1); !body.IsUnknown() {
			premises = append(premises, check.statements(body))
		}
		return check.withFaults(function, check.slips.Unread(function, judgment, premises...))
	}
	check.result, check.scope = function.Arg(0), parameterScope(function.Arg(2).Args())
	return check.withFaults(function, calculus.PFun.Apply(judgment, before, check.statements(function.Arg(3))))
}

func parameterScope(parameters []*derive.Term) *derive.Context {
	entries := make([]*derive.Term, len(parameters))
	for i, parameter := range parameters {
		entries[i] = calculus.Variable.NewAt(parameter.Span(), parameter.Arg(0), storable(parameter.Arg(1)))
	}
	scope := calculus.NoVariables.Declare(entries...)
	for _, entry := range entries {
		if first := calculus.Lookup(scope, entry.Arg(0)); !derive.Fits(first, entry) {
			scope = scope.Extend(first.Replace(first.Arg(1), derive.Unknown))
		}
	}
	return scope
}

// agreed returns the type of a name that is declared twice. If the declarations differ, a
// use may mean either, so it is unknown.
func agreed(typ, earlier *derive.Term) *derive.Term {
	return blame.Unless(earlier.IsUnknown() || !derive.Fits(typ, earlier), typ)
}

// storable returns the type of a variable, which is unknown if it is declared void.
func storable(typ *derive.Term) *derive.Term { return blame.Unless(typ.Is(syntax.Void), typ) }

// withFaults adds to the node of a function or a statement the syntax errors that cost no text.
func (check *checker) withFaults(phrase *derive.Term, node *derive.Node) *derive.Node {
	return node.Fail(check.faults[phrase]...)
}
