package check

// This file applies the course's rules for programs and their declarations.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/parse"
	"derivo/rules/internal/side"
)

// ayed is the dialect of the rule set ayed.
type ayed struct{}

// Ayed applies the course's M-Program to a file, in a context of what it may take as given.
func Ayed(given *derive.Context, file *source.File) *derive.Node {
	parsed := syntax.ParseAfterScript(syntax.Tokenize(file), typesOf(given), calculus.ScriptVariablesOf(given))
	members := syntax.Members.NewAt(file.Span(0, len(file.Text())), syntax.Terms(parsed.Declarations)...)
	root := newChecker(calculus.Ayed(), ayed{}, parsed, limit.NewWork(file)).ayedProgram(given, parsed, members)
	if len(parsed.Declarations) == 0 {
		root.Fail(parse.Empty(file))
	}
	return root
}

func typesOf(context *derive.Context) func(name string) bool {
	return func(name string) bool { return context.Lookup(derive.Key{Space: calculus.Types, Name: name}) != nil }
}

func (check *checker) ayedProgram(given *derive.Context, parsed *syntax.File, members *derive.Term) *derive.Node {
	check.implemented = implementedTypes(given, members.Args())
	if check.defined == nil {
		check.defined = definedMethods(parsed.Declarations, map[string]bool{})
	}
	premises := check.members(calculus.Collect(given, members.Args()), parsed.Declarations)
	root := calculus.AyedProgram.Apply(calculus.ProgramOK.New(given.Term(), members), premises...)
	for _, slip := range parsed.Slips {
		root.Fail(slip.Failure)
	}
	return root
}

// members checks declarations in a context that has them all.
func (check *checker) members(context *derive.Context, declarations []syntax.Declaration) []*derive.Node {
	nodes := make([]*derive.Node, len(declarations))
	for i, declaration := range declarations {
		check.scope = context
		nodes[i] = check.declare(declaration)
	}
	return nodes
}

func (ayed) declaration(check *checker, declaration syntax.Declaration) *derive.Node {
	term, outer := declaration.Term, check.scope
	judgment := calculus.DeclarationOK.New(outer.Term(), term)
	check.method = check.newMethod(derive.Unknown) // bounds are expressions, even outside a method
	switch term.Form() {
	case parse.Gap:
		if body := term.Arg(1); body.Is(syntax.Block) && len(body.Arg(1).Args()) > 0 {
			check.scope, check.method = calculus.Open(outer, syntax.Script.New()), check.newMethod(syntax.Script.New())
			return check.unread(judgment, check.block(body))
		}
		return check.unread(judgment)
	case syntax.Constant:
		return calculus.MConstant.Apply(judgment)
	case syntax.Enum:
		return calculus.AyedEnum.Apply(judgment).Fail(check.enumFailures(term)...)
	case syntax.Synonym:
		return check.ayedSynonym(judgment, term)
	case syntax.Tuple:
		return check.ayedTuple(judgment, term)
	case syntax.Spec:
		return calculus.MSpec.Apply(judgment, check.members(outer, declaration.Members)...).Fail(blame.Repeated(calculus.DistinctTypeParams, term.Arg(1).Args())...)
	case syntax.Implement:
		return check.implement(judgment, declaration)
	case syntax.Script:
		check.scope, check.method = calculus.Open(outer, term), check.newMethod(term)
		return calculus.MScript.Apply(judgment, check.block(term.Arg(0)))
	case syntax.Method:
		return check.ayedMethod(judgment, term)
	}
	premises, failures := check.header(term)
	return map[*derive.Form]*derive.Rule{syntax.FunHeader: calculus.MFunHeader, syntax.ProcHeader: calculus.MProcHeader}[term.Form()].Apply(judgment, premises...).Fail(failures...)
}

// secondType returns the failure of a type whose name an earlier one has, or nil.
func (check *checker) secondType(name *derive.Term) *derive.Failure {
	if first := check.lookup(calculus.Types, name).Arg(0); first.Span() != name.Span() {
		return blame.Redeclared(calculus.IsFirstType, name, first)
	}
	return nil
}

func (check *checker) enumFailures(declaration *derive.Term) []*derive.Failure {
	name, constants := declaration.Arg(0), declaration.Arg(1).Args()
	refusal := check.secondType(name)
	failures := append(blame.Repeated(calculus.DistinctConstants, constants), refusal)
	for _, constant := range constants {
		owner := check.lookup(calculus.Constants, constant)
		switch {
		case owner == nil:
			check.lose(refusal, constant.Text())
			failures = append(failures, blame.Because(blame.Redeclared(calculus.OwnsConstants, constant, name), refusal))
		case owner.Arg(0).Span() != name.Span():
			failures = append(failures, blame.Because(check.taken(calculus.OwnsConstants, calculus.Constants, constant)[0], refusal))
		}
	}
	return failures
}

func (check *checker) ayedSynonym(judgment, declaration *derive.Term) *derive.Node {
	name, definition := declaration.Arg(0), check.writtenType(check.system.InDeclarations, declaration.Arg(2))
	refusal := check.secondType(name)
	node := calculus.AyedSyn.Apply(judgment, definition).Fail(refusal).Fail(check.parameterFailures(declaration, calculus.SynonymUsesParams, definition)...)
	if refusal == nil && !definition.Type().IsUnknown() && check.lookup(calculus.Types, name).Arg(2).IsUnknown() {
		node.Fail(circularSynonym(declaration))
	}
	return node
}

func (check *checker) ayedTuple(judgment, declaration *derive.Term) *derive.Node {
	name, fields := declaration.Arg(0), declaration.Arg(2)
	premises := each(fields, func(field *derive.Term) *derive.Node {
		return check.writtenType(check.system.InDeclarations, field.Arg(1))
	})
	refusal := check.secondType(name)
	node := calculus.AyedTuple.Apply(judgment, premises...).Fail(refusal).
		Fail(check.parameterFailures(declaration, calculus.TupleUsesParams, premises...)...).
		Fail(blame.Repeated(calculus.DistinctFields, side.Column(fields.Args(), 0))...)
	if i := slices.IndexFunc(premises, func(field *derive.Node) bool { return calculus.Contains(check.scope, field.Type(), name) }); i >= 0 {
		node.Fail(blame.Because(circularTuple(name, fields.Arg(i)), refusal))
	}
	return node
}

func (check *checker) implement(judgment *derive.Term, module syntax.Declaration) *derive.Node {
	name, members, outer := module.Term.Arg(0), module.Term.Arg(2).Args(), check.scope
	inner := calculus.CollectInside(outer, name, members)
	node := calculus.MImplement.Apply(judgment, check.members(inner, module.Members)...).Fail(blame.Repeated(calculus.DistinctTypeParams, module.Term.Arg(1).Args())...)
	node.Fail(check.unimplemented(name, calculus.Lookup(outer, calculus.Types, name)))
	for i, member := range members {
		if specified := calculus.UnmatchedSpec(outer, inner, name, member); specified != nil {
			header := node.Premises[i].Premises
			node.Fail(blame.Because(unlikeItsSpec(member.Arg(0), specified), firstError(header[:len(header)-1])))
		}
	}
	for _, member := range members {
		if typ := calculus.InnerOnlyType(outer, inner, member); typ != nil {
			return node.Fail(otherArityOutside(typ, calculus.Lookup(outer, calculus.Types, typ.Arg(0))))
		}
	}
	return node
}

// header reads the types of one, and leaves the scope as a body would see it.
func (check *checker) header(header *derive.Term) (premises []*derive.Node, failures []*derive.Failure) {
	check.scope, check.method = calculus.Open(check.scope, header), check.newMethod(header)
	formals := calculus.Formals(header)
	for _, formal := range formals {
		premises = append(premises, check.writtenType(check.system.InHeaders, formal.Arg(1)))
	}
	return premises, check.refuse(blame.Repeated(calculus.DistinctFormals[header.Form()], side.Column(formals, 0)))
}

func (check *checker) ayedMethod(judgment, declaration *derive.Term) *derive.Node {
	header, rule := declaration.Arg(0), calculus.AyedFun
	if header.Is(syntax.ProcHeader) {
		rule = calculus.AyedProc
	}
	premises, failures := check.header(header)
	if first := calculus.FirstMethod(check.scope, header.Arg(0)); first.Span() != header.Arg(0).Span() {
		check.method.refusal = blame.Redeclared(calculus.IsFirstMethod, header.Arg(0), first)
	}
	node := rule.Apply(judgment, append(premises, check.block(declaration.Arg(1)))...).Fail(check.method.refusal).Fail(failures...)
	if len(header.Arg(1).Args()) > 0 {
		node.Fail(withoutEffect(header))
	}
	return node
}

// indexRange applies DT-Range, M-Range or B-Range.
func (ayed) indexRange(r typeReader, written *derive.Term) *derive.Node {
	before, lower, upper := r.pi(), written.Arg(0), written.Arg(1)
	if r.rules == r.system.InHeaders {
		r.scope = calculus.WithBounds(r.scope, written)
	}
	index := calculus.IndexType(r.scope, lower, upper)
	var bounds []*derive.Node
	var failure *derive.Failure
	for _, bound := range written.Args() {
		node := r.unfolded(r.infer(bound)).prove()
		if bounds = append(bounds, node); failure == nil && !calculus.Indexes(node.Type(), index) {
			failure = r.once(r.unfitBound(node, index))
		}
	}
	if calculus.IsEmptyRange(r.scope, lower, upper) {
		empty := emptyRange(calculus.NotSurelyEmpty, written)
		return r.rangeNode(before, written, derive.Unknown, bounds).Fail(failure, blame.Because(r.once(empty), failure))
	}
	return r.rangeNode(before, written, calculus.TypedRange.NewAt(written.Span(), index, lower, upper), bounds).Fail(failure)
}

func (r typeReader) rangeNode(before, written, typed *derive.Term, bounds []*derive.Node) *derive.Node {
	return r.rules.RangeFixed.Apply(r.rules.Judge(r.rules.Range, before, written, typed, r.pi()), bounds...)
}

// guards applies B-Guards.
func (check *checker) guards(s *derive.Term) *derive.Node {
	var premises []*derive.Node
	var failures []*derive.Failure
	for i, guard := range s.Arg(0).Args() {
		condition := check.demand(check.infer(guard.Arg(0)), calculus.Bool)
		if premises = append(premises, condition.prove()); !condition.met {
			failures = append(failures, check.notACondition(i, premises[i]))
		}
	}
	branches := each(s.Arg(0), func(guard *derive.Term) *derive.Node { return check.sequence(guard.Arg(1)) })
	return check.valid(calculus.BGuards, s, append(premises, branches...)...).Fail(failures...)
}
