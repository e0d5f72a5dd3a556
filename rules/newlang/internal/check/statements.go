package check

// This file applies the rules for statements.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

// body applies S-Body, in the scope extended with what the block's head declares.
func (check *checker) body(block *derive.Term, entries ...*derive.Term) *derive.Node {
	outer := check.scope
	given := outer.Declare(entries...)
	check.scope = calculus.Enter(given, block.Arg(0).Args())
	local := func(d *derive.Term) *derive.Node { return check.variable(calculus.Locals, d) }
	statement := func(s *derive.Term) *derive.Node { return check.slips.Within(check.statement(s)) }
	premises := append(each(block.Arg(0), local), each(block.Arg(1), statement)...)
	for _, entry := range check.scope.EntriesSince(outer) {
		check.ended[entry.Arg(0).Text()] = entry.Arg(0)
	}
	check.scope = outer
	return calculus.SBody.Apply(calculus.BodyOK.New(given.Term(), block), premises...)
}

func (check *checker) statement(s *derive.Term) *derive.Node {
	switch s.Form() {
	case syntax.Assign:
		return check.assign(s)
	case syntax.Call:
		return check.valid(calculus.SCall, s, check.call(s))
	case syntax.Read:
		return check.transfer(calculus.SRead, s, notAVariable)
	case syntax.Write:
		return check.transfer(calculus.SWrite, s, notWritable)
	case syntax.If:
		return check.conditional(calculus.SIf, s)
	case syntax.IfElse:
		return check.conditional(calculus.SIfElse, s)
	case syntax.While:
		return check.conditional(calculus.SWhile, s)
	case syntax.For:
		return check.forLoop(s)
	case syntax.Return:
		return check.returnValue(s)
	case syntax.ReturnVoid:
		return check.returnVoid(s)
	}
	return check.unread(calculus.StmtOK.New(check.gamma(), s))
}

// valid concludes that a statement is valid.
func (check *checker) valid(rule *derive.Rule, s *derive.Term, premises ...*derive.Node) *derive.Node {
	return rule.Apply(calculus.StmtOK.New(check.gamma(), s), premises...)
}

func (check *checker) assign(s *derive.Term) *derive.Node {
	targets, values := each(s.Arg(0), check.id), each(s.Arg(1), check.expression)
	node := check.valid(calculus.SAssign, s, slices.Concat(targets, values)...)
	if len(targets) != len(values) {
		return node.Fail(differentCounts(s.Arg(0), s.Arg(1)))
	}
	for i, target := range targets {
		switch {
		case isNoValue(target):
			node.Fail(assignedFunction(calculus.ValuesFit, target))
		case calculus.Conflict(target.Type(), values[i].Type()):
			node.Fail(wrongValue(calculus.ValuesFit, target.Subject(), target.Type(), declarationOf(target), values[i]))
		}
	}
	return node
}

// transfer applies S-Read or S-Write.
func (check *checker) transfer(rule *derive.Rule, s *derive.Term, refuse func(*derive.Node) *derive.Failure) *derive.Node {
	node := check.valid(rule, s, each(s.Arg(0), check.expression)...)
	for _, item := range node.Premises {
		if isNoValue(item) {
			node.Fail(refuse(item))
		}
	}
	return node
}

// conditional applies S-If, S-IfElse or S-While.
func (check *checker) conditional(rule *derive.Rule, s *derive.Term) *derive.Node {
	premises := []*derive.Node{check.expression(s.Arg(0))}
	for _, block := range s.Args()[1:] {
		premises = append(premises, check.body(block))
	}
	node := check.valid(rule, s, premises...)
	if !derive.Fits(premises[0].Type(), calculus.Boolean) {
		node.Fail(notACondition(premises[0]))
	}
	return node
}

func (check *checker) forLoop(s *derive.Term) *derive.Node {
	counter, block := s.Arg(0), s.Arg(3)
	body := check.body(block, calculus.Binding.NewAt(counter.Span(), counter, calculus.Integer))
	return check.valid(calculus.SFor, s, check.expression(s.Arg(1)), check.expression(s.Arg(2)), body).
		Fail(redeclaredIn(block, calculus.CounterKept, counter)...)
}

func (check *checker) returnValue(s *derive.Term) *derive.Node {
	result, value := calculus.FunReturnType(check.scope), check.expression(s.Arg(0))
	node := check.valid(calculus.SReturn, s, value)
	if calculus.Conflict(result, value.Type()) {
		node.Fail(wrongResult(result, value))
	}
	return node
}

func (check *checker) returnVoid(s *derive.Term) *derive.Node {
	node := check.valid(calculus.SReturnVoid, s)
	if result := calculus.FunReturnType(check.scope); calculus.IsValue(result) {
		node.Fail(missingResult(s, result))
	}
	return node
}
