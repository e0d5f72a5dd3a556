// Package check builds the derivation of a ΔΔLang program.
//
// There is a function for each rule of package calculus, named after it. What only the
// published rule set does is in the files named dd*, and what only the course's does in those named
// ayed*. The files named blame_* word the failures. Checking never stops at one: what a failing rule would have
// concluded becomes [derive.Unknown], which fits everything.
package check

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/limit"
)

type checker struct {
	system  *calculus.System
	dialect dialect
	work    *limit.Work
	scope   *derive.Context // π
	method  *method         // nil in a type declaration
	// declaration is the one being checked, and written has the first of each name in the file.
	declaration *derive.Term
	written     map[derive.Key]*derive.Term
	gaps        map[*derive.Term]*derive.Failure
	// implemented has the abstract types whose operations the program defines.
	implemented map[string]bool
	// defined has the names of the methods that have a body anywhere in the file.
	defined map[string]bool
	causes
}

// A dialect is what the two rule sets do in ways too different for a [calculus.System] to describe.
type dialect interface {
	declaration(*checker, syntax.Declaration) *derive.Node
	indexRange(r typeReader, written *derive.Term) *derive.Node
	// misuse words the failure of a variable that breaks a condition φ.
	misuse(check *checker, phi *calculus.Phi, entry *derive.Term, usage *calculus.Usage) *derive.Failure
	// remarks returns the warnings about a block's variables, with the condition φ that each goes with.
	remarks(check *checker, usage *calculus.Usage, statements *derive.Term) func(phi *calculus.Phi, entry *derive.Term) *derive.Failure
	// indexRemark returns the warning for an index of the right type, or nil.
	indexRemark(check *checker, index, indexRange *derive.Term) *derive.Failure
}

func newChecker(system *calculus.System, dialect dialect, parsed *syntax.File, work *limit.Work) *checker {
	check := &checker{system: system, dialect: dialect, work: work, gaps: map[*derive.Term]*derive.Failure{}, causes: newCauses()}
	for _, slip := range parsed.Slips {
		check.lose(slip.Failure, slip.Names...)
	}
	check.noteGaps(parsed.Declarations)
	return check
}

func (check *checker) noteGaps(declarations []syntax.Declaration) {
	for _, declaration := range slices.Backward(declarations) {
		check.noteGaps(declaration.Members)
		for _, slip := range declaration.Slips {
			check.gaps[slip.Gap] = slip.Failure
			switch {
			case slip.Gap != declaration.Term:
			case declaration.IsMethod:
				check.lose(slip.Failure, slip.Gap.Arg(0).Text())
			default:
				check.lose(slip.Failure, slip.Names...) // its constants too
			}
		}
	}
}

// declare checks one declaration.
func (check *checker) declare(declaration syntax.Declaration) *derive.Node {
	return check.within(declaration, func() *derive.Node { return check.dialect.declaration(check, declaration) })
}

// within builds the tree of a declaration or a bare phrase, and adds to it what the parser found there.
func (check *checker) within(declaration syntax.Declaration, build func() *derive.Node) *derive.Node {
	check.declaration, check.method, check.work.At = declaration.Term, nil, declaration.Term.Span()
	check.startDeclaration(declaration.Slips)
	node := build()
	placer := blame.Placer{Node: node}
	for _, slip := range declaration.Slips {
		if !check.isRecorded(slip.Failure) {
			placer.Add(slip.Failure)
		}
	}
	return node
}

func (check *checker) pi() *derive.Term { return check.scope.Term() }

func (check *checker) lookup(space derive.NameSpace, name *derive.Term) *derive.Term {
	return calculus.Lookup(check.scope, space, name)
}

// unread stands for the derivation of a phrase that a syntax error left as a gap.
func (check *checker) unread(judgment *derive.Term, premises ...*derive.Node) *derive.Node {
	failure := check.gaps[judgment.Part(derive.Subject)]
	check.record(failure)
	return derive.Unread.Apply(judgment, premises...).Fail(failure)
}
