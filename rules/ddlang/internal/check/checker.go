// Package check builds the derivation of a ΔΔLang program.
//
// There is a function for each rule of package calculus, named after it. The files named
// blame_* word the failures. Checking never stops at one: what a failing rule would have
// concluded becomes [derive.Unknown], which fits everything.
package check

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/parse"
)

type checker struct {
	scope  *derive.Context // π
	method *method         // nil in a type declaration
	// declaration is the one being checked, and written has the first of each name in the file.
	declaration *derive.Term
	written     map[derive.Key]*derive.Term
	gaps        map[*derive.Term]*derive.Failure
	causes
}

// Program applies M-Program to a file.
func Program(file *source.File) *derive.Node {
	parsed := syntax.Parse(file)
	check := newChecker(parsed)
	var types, methods []*derive.Term
	var premises []*derive.Node
	// A type that comes too late is an error, but the methods before it still get to see it.
	for _, declaration := range parsed.Declarations {
		if !declaration.IsMethod {
			types, premises = append(types, declaration.Term), append(premises, check.declare(declaration))
		}
	}
	for _, declaration := range parsed.Declarations {
		if declaration.IsMethod {
			methods, premises = append(methods, declaration.Term), append(premises, check.declare(declaration))
		}
	}
	program := syntax.Program.New(syntax.Declarations.New(types...), syntax.Sequence.New(methods...))
	root := calculus.MProgram.Apply(calculus.ProgramOK.New(calculus.Empty.Term(), program.At(file.Span(0, len(file.Text())))), premises...)
	for _, slip := range parsed.Slips {
		root.Fail(slip.Failure)
	}
	if len(methods) == 0 {
		return root.Fail(noMethod(file, root))
	}
	return root.Fail(lateTypes(parsed.Declarations, methods[0])...)
}

func newChecker(parsed *syntax.File) *checker {
	check := &checker{
		scope:   calculus.Empty,
		written: map[derive.Key]*derive.Term{},
		gaps:    map[*derive.Term]*derive.Failure{},
		causes:  newCauses(),
	}
	for _, slip := range parsed.Slips {
		check.lose(slip.Failure, slip.Names...)
	}
	for _, declaration := range slices.Backward(parsed.Declarations) {
		term, space := declaration.Term, calculus.Types
		if term.Is(syntax.Method) {
			term, space = term.Arg(0), calculus.Methods
		}
		check.written[derive.Key{Space: space, Name: term.Arg(0).Text()}] = term
		for _, slip := range declaration.Slips {
			check.gaps[slip.Gap] = slip.Failure
			switch {
			case slip.Gap != declaration.Term:
			case declaration.IsMethod:
				check.lose(slip.Failure, term.Arg(0).Text())
			default:
				check.lose(slip.Failure, slip.Names...) // its constants too
			}
		}
	}
	return check
}

// declare checks one declaration, and leaves it in the scope for those that follow.
func (check *checker) declare(declaration syntax.Declaration) *derive.Node {
	term := declaration.Term
	check.declaration, check.method = term, nil
	check.startDeclaration(declaration.Slips)
	var node *derive.Node
	switch {
	case term.Is(parse.Gap) && declaration.IsMethod:
		node = check.unread(calculus.MethodOK.New(check.pi(), term, check.pi()))
	case term.Is(parse.Gap):
		node = check.unread(calculus.TypeDeclOK.New(check.pi(), term, check.pi()))
	case term.Is(syntax.Enum):
		node = check.enum(term)
	case term.Is(syntax.Synonym):
		node = check.synonym(term)
	case term.Is(syntax.Tuple):
		node = check.tuple(term)
	default:
		node = check.methodDeclaration(term)
	}
	for _, slip := range declaration.Slips {
		if !check.isRecorded(slip.Failure) {
			node.FailWithin(slip.Failure)
		}
	}
	return node
}

func (check *checker) pi() *derive.Term { return check.scope.Term() }

func (check *checker) lookup(space derive.NameSpace, name *derive.Term) *derive.Term {
	return calculus.Lookup(check.scope, space, name)
}

// unread stands for the derivation of a phrase that a syntax error left as a gap.
func (check *checker) unread(judgment *derive.Term) *derive.Node {
	failure := check.gaps[judgment.Part(derive.Subject)]
	check.record(failure)
	return derive.Unread.Apply(judgment).Fail(failure)
}
