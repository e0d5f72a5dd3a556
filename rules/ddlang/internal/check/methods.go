package check

// This file applies the rules for methods and their blocks.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

// method is what the checker keeps while it is inside one.
type method struct {
	header       *derive.Term // as written
	indexTypes   int          // how many fresh ones it has made
	solver       *solver
	refusal      *derive.Failure         // if its name is taken
	pastCounters map[string]*derive.Term // the variables of loops that have ended
	inBounds     map[string]bool         // the names in the bounds of its types
}

func (check *checker) newMethod(header *derive.Term) *method {
	return &method{header: header, solver: newSolver(check.system, check.scope, check.work), pastCounters: map[string]*derive.Term{}, inBounds: map[string]bool{}}
}

// methodDeclaration applies M-Fun or M-Proc.
func (check *checker) methodDeclaration(declaration *derive.Term) *derive.Node {
	outside, header := check.scope, declaration.Arg(0)
	check.method = check.newMethod(header)
	rule, distinct := calculus.MFun, calculus.DistinctArguments
	if header.Is(syntax.ProcHeader) {
		rule, distinct = calculus.MProc, calculus.DistinctParameters
	}
	failures := check.taken(calculus.NewMethodName, calculus.Methods, header.Arg(0))
	for _, refusal := range failures {
		check.method.refusal = refusal
	}
	signature, premises := check.signature(header)
	failures = append(failures, check.refuse(blame.Repeated(distinct, check.namesInHeader(header)))...)

	check.scope = calculus.Enter(check.scope, signature)
	body := check.block(declaration.Arg(1))
	check.scope = calculus.Declare(outside, signature)

	node := rule.Apply(calculus.MethodOK.New(outside.Term(), declaration, check.pi()), append(premises, body)...)
	return node.Fail(failures...).Fail(withoutEffect(header))
}

// signature reads the types of a header, and returns the header with each χ for its θ.
func (check *checker) signature(header *derive.Term) (signature *derive.Term, premises []*derive.Node) {
	typed := func(rules *calculus.TypeRules, formal *derive.Term) *derive.Term {
		premise := check.writtenType(rules, formal.Arg(1))
		premises = append(premises, premise)
		return replacing(formal, 1, premise.Type())
	}
	signature = replacing(header, 1, header.Arg(1).Map(func(formal *derive.Term) *derive.Term { return typed(calculus.InHeaders, formal) }))
	if header.Is(syntax.FunHeader) {
		signature = replacing(signature, 2, typed(calculus.InBodies, header.Arg(2)))
	}
	return calculus.Retype(check.scope, signature), premises
}

func replacing(t *derive.Term, index int, arg *derive.Term) *derive.Term {
	args := slices.Clone(t.Args())
	args[index] = arg
	return t.Form().New(args...).At(t.Span())
}

// namesInHeader returns the names that a header declares, in source order.
func (check *checker) namesInHeader(header *derive.Term) []*derive.Term {
	var names []*derive.Term
	for _, entry := range append(calculus.Formals(header), calculus.NameSpace(check.scope)...) {
		names = append(names, entry.Arg(0))
	}
	slices.SortStableFunc(names, func(a, b *derive.Term) int { return cmp.Compare(a.Span().Start(), b.Span().Start()) })
	return names
}

// refuse excuses redeclared variables from φ, since nobody can tell which one a use means.
func (check *checker) refuse(redeclarations []*derive.Failure) []*derive.Failure {
	for _, failure := range redeclarations {
		check.doubt(failure.Found.Term, failure)
	}
	return redeclarations
}

func (check *checker) block(block *derive.Term) *derive.Node {
	before, statements := check.pi(), block.Arg(1)
	premises := each(block.Arg(0), check.variables)
	var empty *derive.Failure
	if len(statements.Args()) == 0 {
		empty = blame.Because(emptyBody(check.method.header), check.flaw)
		check.flaw = empty
	}
	// φ comes first among the premises, but must know what went wrong in the statements.
	body := check.sequence(statements)
	premises = append(premises, check.usage(statements)...)
	return check.system.Block.Apply(calculus.BlockOK.New(before, block), append(premises, body)...).Fail(empty)
}

// variables applies B-Var.
func (check *checker) variables(declaration *derive.Term) *derive.Node {
	before, names := check.pi(), declaration.Arg(0).Args()
	typ := check.writtenType(check.system.InBodies, declaration.Arg(1))
	failures := check.refuse(append(check.taken(calculus.NewLocals, calculus.Variables, names...), blame.Repeated(calculus.DistinctLocals, names)...))
	for _, name := range names {
		check.scope = calculus.Declare(check.scope, calculus.Local.New(name, typ.Type()).At(declaration.Span()))
	}
	return calculus.BVar.Apply(calculus.VarDeclOK.New(before, declaration, check.pi()), typ).Fail(failures...)
}

// usage applies the rules for φ. A name that breaks several of them gives one error.
func (check *checker) usage(statements *derive.Term) []*derive.Node {
	usage, phis := calculus.UsageOf(check.scope, statements), check.system.Phis.For(check.method.header)
	// PhiResult says more about an unmentioned result than PhiUsed does, so it goes first.
	byPriority := slices.Clone(phis)
	if i := slices.Index(phis, calculus.PhiResult); i >= 0 {
		byPriority = slices.Insert(slices.Delete(byPriority, i, i+1), 0, calculus.PhiResult)
	}
	nodes := make([]*derive.Node, len(phis))
	for _, phi := range byPriority {
		node := phi.Rule.Apply(calculus.UsageOK.New(check.pi(), phi.Name, statements))
		for _, entry := range phi.Breaches(check.scope, usage) {
			name := entry.Arg(0).Text()
			failure := blame.Because(check.dialect.misuse(check, phi, entry, usage), check.doubts[name])
			check.doubtName(name, failure)
			node.Fail(failure)
		}
		nodes[slices.Index(phis, phi)] = node
	}
	remark := check.dialect.remarks(check, usage, statements)
	for i, phi := range phis {
		for _, entry := range phi.Variables(check.scope) {
			if check.doubts[entry.Arg(0).Text()] == nil {
				nodes[i].Fail(remark(phi, entry))
			}
		}
	}
	return nodes
}
