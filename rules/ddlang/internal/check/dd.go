package check

// This file is what only the published rules do with a program.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/parse"
)

// published is the dialect of the rule set dd.
type published struct{}

// Published applies the paper's M-Program to a file, in a context of what it may take as given.
func Published(given *derive.Context, file *source.File) *derive.Node {
	parsed := syntax.Parse(syntax.Tokenize(file), syntax.Published, typesOf(given))
	check := newChecker(calculus.Published, published{}, parsed, limit.NewWork(file))
	check.written = firstOfEachName(parsed.Declarations)
	given = calculus.WithoutNamesakes(given, syntax.Terms(parsed.Declarations))
	check.scope = given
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
	root := calculus.MProgram.Apply(calculus.ProgramOK.New(given.Term(), program.At(file.Span(0, len(file.Text())))), premises...)
	for _, slip := range parsed.Slips {
		root.Fail(slip.Failure)
	}
	if len(methods) == 0 {
		return root.Fail(noMethod(file, root))
	}
	return root.Fail(lateTypes(parsed.Declarations, methods[0])...)
}

func firstOfEachName(declarations []syntax.Declaration) map[derive.Key]*derive.Term {
	first := map[derive.Key]*derive.Term{}
	for _, declaration := range slices.Backward(declarations) {
		term, space := declaration.Term, calculus.Types
		if term.Is(syntax.Method) {
			term, space = term.Arg(0), calculus.Methods
		}
		first[derive.Key{Space: space, Name: term.Arg(0).Text()}] = term
	}
	return first
}

// declaration leaves what it declares in the scope, for those that follow.
func (published) declaration(check *checker, declaration syntax.Declaration) *derive.Node {
	term := declaration.Term
	switch {
	case term.Is(parse.Gap) && declaration.IsMethod:
		return check.unread(calculus.MethodOK.New(check.pi(), term, check.pi()))
	case term.Is(parse.Gap):
		return check.unread(calculus.TypeDeclOK.New(check.pi(), term, check.pi()))
	case term.Is(syntax.Enum):
		return check.enum(term)
	case term.Is(syntax.Synonym):
		return check.synonym(term)
	case term.Is(syntax.Tuple):
		return check.tuple(term)
	default:
		return check.methodDeclaration(term)
	}
}

func (published) remarks(*checker, *calculus.Usage, *derive.Term) func(*calculus.Phi, *derive.Term) *derive.Failure {
	return func(*calculus.Phi, *derive.Term) *derive.Failure { return nil }
}

func (published) indexRemark(*checker, *derive.Term, *derive.Term) *derive.Failure { return nil }
