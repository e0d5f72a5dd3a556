package check

// This file applies the rules for declarations of types.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

func (check *checker) enum(declaration *derive.Term) *derive.Node {
	constants := declaration.Arg(1).Args()
	failures := slices.Concat(
		blame.Repeated(calculus.DistinctConstants, constants),
		check.taken(calculus.NewConstants, calculus.Constants, constants...))
	// A refused declaration takes its constants with it.
	refusals := check.taken(calculus.NewTypeName, calculus.Types, declaration.Arg(0))
	for _, refusal := range refusals {
		for _, failure := range failures {
			blame.Because(failure, refusal)
		}
		for _, constant := range constants {
			check.lose(refusal, constant.Text())
		}
	}
	return check.typeDeclaration(calculus.DTEnum, declaration, declaration).Fail(refusals...).Fail(failures...)
}

func (check *checker) synonym(declaration *derive.Term) *derive.Node {
	definition := check.writtenType(calculus.InDeclarations, declaration.Arg(2))
	entry := syntax.Synonym.New(declaration.Arg(0), declaration.Arg(1), definition.Type()).At(declaration.Span())
	failures := append(check.taken(calculus.NewTypeName, calculus.Types, declaration.Arg(0)), check.parameterFailures(declaration, calculus.SynonymUsesParams, definition)...)
	return check.typeDeclaration(calculus.DTSyn, declaration, entry, definition).Fail(failures...)
}

// tuple applies DT-Tuple, or DT-Rec if a field points back to the tuple.
func (check *checker) tuple(declaration *derive.Term) *derive.Node {
	rule := calculus.DTTuple
	var premises []*derive.Node
	var names []*derive.Term
	for _, field := range declaration.Arg(2).Args() {
		if names = append(names, field.Arg(0)); calculus.IsRecursiveField(declaration, field) {
			rule = calculus.DTRec
		} else {
			premises = append(premises, check.writtenType(calculus.InDeclarations, field.Arg(1)))
		}
	}
	failures := slices.Concat(check.taken(calculus.NewTypeName, calculus.Types, declaration.Arg(0)),
		check.parameterFailures(declaration, calculus.TupleUsesParams, premises...), blame.Repeated(calculus.DistinctFields, names))
	return check.typeDeclaration(rule, declaration, calculus.TupleEntry(declaration, blame.Types(premises)), premises...).Fail(failures...)
}

func (check *checker) typeDeclaration(rule *derive.Rule, declaration, entry *derive.Term, premises ...*derive.Node) *derive.Node {
	before := check.pi()
	check.scope = calculus.DeclareType(check.scope, entry)
	return rule.Apply(calculus.TypeDeclOK.New(before, declaration, check.pi()), premises...)
}

// parameterFailures returns what is wrong with the parameters of a synonym or a tuple.
func (check *checker) parameterFailures(declaration *derive.Term, usesAll *derive.Condition, premises ...*derive.Node) []*derive.Failure {
	name, parameters := declaration.Arg(0), declaration.Arg(1).Args()
	failures := blame.Repeated(calculus.DistinctTypeParams, parameters)
	used := calculus.FreeTypeVars(declaration.Arg(2))
	// A misspelt parameter shows as a stray variable or an unknown type, and as an unused parameter too.
	misspelling := firstError(premises)
	for _, variable := range without(used, parameters) {
		misspelling = strayTypeVariable(usesAll, declaration, variable)
		failures = append(failures, misspelling)
		check.unlisted[name.Text()] = misspelling
	}
	for _, parameter := range without(calculus.FreeTypeVars(parameters...), used) {
		failures = append(failures, blame.Because(check.unusedTypeParameter(usesAll, name, parameter), misspelling))
	}
	return failures
}

func without(names, others []*derive.Term) []*derive.Term {
	return slices.DeleteFunc(slices.Clone(names), func(name *derive.Term) bool {
		return slices.ContainsFunc(others, func(other *derive.Term) bool { return other.Text() == name.Text() })
	})
}

func firstError(nodes []*derive.Node) *derive.Failure {
	for _, node := range nodes {
		for above := range node.All() {
			if i := slices.IndexFunc(above.Failures, func(f *derive.Failure) bool { return f.Kind != derive.Warning }); i >= 0 {
				return above.Failures[i]
			}
		}
	}
	return nil
}
