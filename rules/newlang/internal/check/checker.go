// Package check builds the derivation of a NewLang program.
//
// There is a function for each rule of package calculus, named after it. The files named
// blame_* word the failures. Checking never stops at one: what a failing rule would have
// concluded becomes [derive.Unknown], which fits everything.
package check

import (
	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/given"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/side"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

type checker struct {
	scope *derive.Context // Γ
	slips *blame.Slips
	flaws map[*derive.Term]*derive.Failure
	// clashes has the failure of the first declaration of a name, until the second explains it.
	clashes map[*derive.Term]*derive.Failure

	// The rest holds for one declaration of the program.
	missing blame.Missing
	ended   map[string]*derive.Term // the names whose scopes have ended
}

func newChecker(scope *derive.Context, slips []parse.Slip) *checker {
	return &checker{
		scope: scope, slips: blame.NewSlips(slips), clashes: map[*derive.Term]*derive.Failure{},
		missing: blame.Missing{}, ended: map[string]*derive.Term{},
	}
}

// Program applies D-Program to a file.
func Program(file *source.File, entries given.Entries) *derive.Node {
	root, _ := program(file, entries, wrongStarts)
	return root
}

// Given reads a given file, which needs no `start:`.
func Given(file *source.File, earlier given.Entries) (*derive.Node, given.Entries) {
	root, scope := program(file, earlier, func(*derive.Node) []*derive.Failure { return nil })
	return root, scope.EntriesSince(nil)
}

func program(file *source.File, entries given.Entries, checkStarts func(*derive.Node) []*derive.Failure) (root *derive.Node, scope *derive.Context) {
	parsed := syntax.Parse(file)
	declarations := parsed.Program.Args()
	first := calculus.Empty.Extend(entries.Except(side.Column(calculus.Bindings(declarations), 0))...)
	scope = calculus.Enter(first, declarations)
	check := newChecker(scope, parsed.Slips)
	check.flaws = parsed.Flaws
	judgment := calculus.ProgramOK.New(first.Term(), parsed.Program)
	if len(declarations) == 0 {
		return check.slips.Attach(derive.Unread.Apply(judgment).Fail(parse.Empty(file))), scope
	}
	root = calculus.DProgram.Apply(judgment, each(parsed.Program, check.declaration)...)
	return check.slips.Attach(root.Fail(checkStarts(root)...)), scope
}

func (check *checker) gamma() *derive.Term { return check.scope.Term() }

// unread stands for the derivation of a gap, or of a body whose head is one.
func (check *checker) unread(judgment *derive.Term, entries ...*derive.Term) *derive.Node {
	phrase := judgment.Part(derive.Subject)
	if phrase.Is(syntax.Headless) {
		return check.slips.Unread(phrase.Arg(0), judgment, check.body(phrase.Arg(1), entries...))
	}
	return check.slips.Unread(phrase, judgment)
}

func each(list *derive.Term, check func(*derive.Term) *derive.Node) []*derive.Node {
	nodes := make([]*derive.Node, len(list.Args()))
	for i, element := range list.Args() {
		nodes[i] = check(element)
	}
	return nodes
}
