package check

// This file applies the rules for statements.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/cpp/internal/calculus"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/internal/blame"
)

// statements derives a list, and leaves the scope as it found it. The rules recur on the
// rest of the list, but a loop does here, since a list may be longer than a stack is deep.
func (check *checker) statements(list *derive.Term) *derive.Node {
	outer := check.scope
	var steps []*derive.Node
	for ; list != syntax.Empty; list = list.Rest() {
		steps = append(steps, check.withFaults(list.Arg(0), check.statement(list.Arg(0), check.listOK(list))))
	}
	rest := calculus.SEmpty.Apply(check.listOK(list))
	for _, step := range slices.Backward(steps) {
		rest = step.ContinueWith(rest)
	}
	check.scope = outer
	return rest
}

func (check *checker) listOK(list *derive.Term) *derive.Term {
	return calculus.StatementsOK.New(check.signature.Term(), check.scope.Term(), check.result, list)
}

// statement returns the step for the first statement of a list, with every premise but that
// about the rest. It leaves the scope as the rest is to have it.
func (check *checker) statement(s, conclusion *derive.Term) *derive.Node {
	switch s.Form() {
	case syntax.Evaluate:
		return calculus.SExp.Apply(conclusion, check.expression(s.Arg(0)))
	case syntax.Declare:
		return check.declaration(s, conclusion)
	case syntax.Initialize:
		return check.initialization(s, conclusion)
	case syntax.ReturnVoid:
		return check.returnVoid(s, conclusion)
	case syntax.Return:
		return check.returnValue(s, conclusion)
	case syntax.Block:
		return calculus.SBlock.Apply(conclusion, check.inNewScope(s.Arg(0), s))
	case syntax.While:
		return check.conditional(check.While, s, conclusion)
	case syntax.If:
		return check.conditional(check.If, s, conclusion)
	}
	return check.slips.Unread(s, conclusion)
}

// inNewScope derives a list in a scope of its own, which a statement opens.
func (check *checker) inNewScope(list, opener *derive.Term) *derive.Node {
	outer := check.scope
	check.scope = outer.Extend(derive.NewScope.At(opener.Span()))
	node := check.statements(list)
	check.scope = outer
	return node
}

// variable returns the entry for a declaration, and a failure if the scope has the name already.
func (check *checker) variable(isNew *derive.Condition, typ, name *derive.Term) (*derive.Term, *derive.Failure) {
	var failure *derive.Failure
	stored := storable(typ)
	if earlier := calculus.InScope(check.scope, name); earlier != nil {
		failure, stored = check.redeclared(isNew, name, earlier), agreed(stored, earlier.Arg(1))
	}
	return calculus.Variable.NewAt(typ.Span().To(name.Span()), name, stored), failure
}

func (check *checker) declaration(s, conclusion *derive.Term) *derive.Node {
	typ, names := s.Arg(0), s.Arg(1).Args()
	node := calculus.SDecl.Apply(conclusion).Fail(blame.Repeated(calculus.DistinctVariables, names)...)
	if typ.Is(syntax.Void) {
		node.Fail(voidVariable(calculus.ValueType, names[0], typ))
	}
	entries := make([]*derive.Term, len(names))
	for i, name := range names {
		entry, failure := check.variable(calculus.NewVariables, typ, name)
		entries[i] = entry
		node.Fail(failure)
	}
	check.scope = check.scope.Declare(entries...)
	return node
}

func (check *checker) initialization(s, conclusion *derive.Term) *derive.Node {
	typ, name := s.Arg(0), s.Arg(1)
	entry, redeclared := check.variable(calculus.NewVariable, typ, name)
	after := check.scope.Extend(entry)
	if check.Init.SeesItself {
		check.scope = after
	}
	value, fits := check.demand(s.Arg(2), typ)
	check.scope = after
	node := check.Init.Apply(conclusion, value).Fail(redeclared)
	var void *derive.Failure
	if typ.Is(syntax.Void) {
		void = voidVariable(calculus.ValueType, name, typ)
	} else if typ.IsUnknown() && value.Type().Is(syntax.Void) { // wrong whichever type was meant
		void = blame.Unmet(calculus.ValueType, s.Arg(2), derive.Say("this is void, so it gives `{0}` no value", "esto es void, así que no le da ningún valor a `{0}`", name))
	}
	if node.Fail(void); !fits {
		node.Fail(blame.Because(check.wrongValue(name, typ, value), void))
	}
	return node
}

func (check *checker) returnVoid(s, conclusion *derive.Term) *derive.Node {
	node := check.ReturnVoid.Apply(conclusion)
	if !derive.Fits(check.result, calculus.Void) {
		node.Fail(check.noResult(s))
	}
	return node
}

func (check *checker) returnValue(s, conclusion *derive.Term) *derive.Node {
	value, fits := check.demand(s.Arg(0), check.result)
	node := calculus.SReturn.Apply(conclusion, value)
	if !fits {
		node.Fail(check.wrongResult(value))
	}
	return node
}

// conditional applies S-While or S-If.
func (check *checker) conditional(rule calculus.BranchRule, s, conclusion *derive.Term) *derive.Node {
	condition, fits := check.demand(s.Arg(0), calculus.Bool)
	premises := append(make([]*derive.Node, 0, len(rule.Premises)), condition)
	for _, branch := range s.Args()[1:] {
		if rule.OpensScope {
			premises = append(premises, check.inNewScope(branch, s))
		} else {
			premises = append(premises, check.statements(branch))
		}
	}
	node := rule.Apply(conclusion, premises...)
	if !fits {
		node.Fail(check.notACondition(condition))
	}
	return node
}
