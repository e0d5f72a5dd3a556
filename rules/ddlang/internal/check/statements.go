package check

// This file applies the rules for statements, except calls and `for`.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

func (check *checker) sequence(statements *derive.Term) *derive.Node {
	return calculus.BSeq.Apply(calculus.SequenceOK.New(check.pi(), statements), each(statements, check.statement)...)
}

func (check *checker) statement(s *derive.Term) *derive.Node {
	check.work.At = s.Span()
	switch s.Form() {
	case syntax.Skip:
		return check.valid(calculus.BSkip, s)
	case syntax.Assign:
		return check.assign(s)
	case syntax.ProcCall:
		return check.procedureCall(s)
	case syntax.Alloc:
		return check.memory(calculus.BAlloc, s)
	case syntax.Free:
		return check.memory(calculus.BFree, s)
	case syntax.While:
		return check.conditional(calculus.BWhile, s)
	case syntax.If:
		return check.conditional(calculus.BIf, s)
	case syntax.ForTo:
		return check.countingLoop(check.system.ForTo, s)
	case syntax.ForDownto:
		return check.countingLoop(check.system.ForDownto, s)
	case syntax.Guarded:
		return check.guards(s)
	case syntax.ForIn:
		return check.forIn(s)
	}
	return check.unread(calculus.StmtOK.New(check.pi(), s))
}

// valid concludes that a statement is valid.
func (check *checker) valid(rule *derive.Rule, s *derive.Term, premises ...*derive.Node) *derive.Node {
	return rule.Apply(calculus.StmtOK.New(check.pi(), s), premises...)
}

func (check *checker) assign(s *derive.Term) *derive.Node {
	place := check.infer(s.Arg(0))
	value := check.demand(check.infer(s.Arg(1)), place.typ)
	left := place.prove()
	right := value.prove()
	rule := calculus.BAssign
	if value.met && !derive.Fits(left.Type(), right.Type()) {
		rule = calculus.BAssignArray
	}
	node := check.valid(rule, s, left, right)
	if !calculus.IsVariable(check.scope, s.Arg(0)) {
		node.Fail(assignedConstant(left))
	}
	if !value.met {
		node.Fail(blame.Because(check.wrongValue(left, right), node.Failures...))
	}
	return node
}

// memory applies B-Alloc or B-Free.
func (check *checker) memory(rule *derive.Rule, s *derive.Term) *derive.Node {
	pointer := check.demandShape(check.infer(s.Arg(0)), syntax.Pointer)
	premise := pointer.prove()
	node := check.valid(rule, s, premise)
	if !calculus.IsVariable(check.scope, s.Arg(0)) {
		node.Fail(notAPlace(s.Arg(0)))
		check.doubt(s.Arg(0), node.Failures[0])
	}
	if !pointer.met {
		node.Fail(blame.Because(check.notAllocatable(premise), node.Failures...))
	}
	return node
}

// conditional applies B-While or B-If.
func (check *checker) conditional(rule *derive.Rule, s *derive.Term) *derive.Node {
	condition := check.demand(check.infer(s.Arg(0)), calculus.Bool)
	premises := []*derive.Node{condition.prove()}
	for _, branch := range s.Args()[1:] {
		premises = append(premises, check.sequence(branch))
	}
	node := check.valid(rule, s, premises...)
	if !condition.met {
		node.Fail(check.notACondition(0, premises[0]))
	}
	return node
}
