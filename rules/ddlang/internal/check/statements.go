package check

// This file applies the rules for statements, except calls.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

func (check *checker) sequence(statements *derive.Term) *derive.Node {
	return calculus.BSeq.Apply(calculus.SequenceOK.New(check.pi(), statements), each(statements, check.statement)...)
}

func (check *checker) statement(s *derive.Term) *derive.Node {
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
		return check.countingLoop(calculus.BForTo, s)
	case syntax.ForDownto:
		return check.countingLoop(calculus.BForDownto, s)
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
	node := check.valid(calculus.BAssign, s, left, right)
	if left.Rule == calculus.TCEnum {
		node.Fail(assignedConstant(left))
	}
	if !value.met {
		node.Fail(because(check.wrongValue(left, right), node.Failures...))
	}
	return node
}

// memory applies B-Alloc or B-Free.
func (check *checker) memory(rule *derive.Rule, s *derive.Term) *derive.Node {
	pointer := check.demandShape(check.infer(s.Arg(0)), syntax.Pointer)
	premise := pointer.prove()
	node := check.valid(rule, s, premise)
	if !pointer.met {
		node.Fail(check.notAPointer(premise))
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
		node.Fail(check.notACondition(premises[0]))
	}
	return node
}

// countingLoop applies B-ForTo or B-ForDownto.
func (check *checker) countingLoop(rule *derive.Rule, s *derive.Term) *derive.Node {
	ends := check.alike(check.infer(s.Arg(1)), check.infer(s.Arg(2)), calculus.IsEnumerable)
	first, last := ends.prove()
	var failures []*derive.Failure
	if !ends.agree {
		failures = append(failures, check.differentEnds(first, last))
	}
	if !ends.inClass {
		failures = append(failures, because(check.notEnumerable(first, last), failures...))
	}
	return check.loop(rule, s, unless(failures != nil, typeOf(first)), first, last).Fail(failures...)
}

func (check *checker) forIn(s *derive.Term) *derive.Node {
	iterated := check.infer(s.Arg(1))
	// A polymorphic call may leave its type open, and then any array will do.
	if solver := check.method.solver; solver.isOpen(iterated.typ) {
		one := syntax.IntLiteral.Atom("1")
		solver.Unify(iterated.typ, syntax.Array.New(syntax.Commas.New(calculus.TypedRange.New(calculus.Int, one, one)), solver.Fresh()))
	}
	array := check.demandShape(iterated, syntax.Array)
	premise := array.prove()
	node := check.loop(calculus.BForIn, s, unless(!array.met, typeOf(premise).Arg(1)), premise)
	if !array.met {
		node.Fail(check.notIterable(premise))
	}
	return node
}

// loop checks the variable and the body of a `for`.
func (check *checker) loop(rule *derive.Rule, s, counterType *derive.Term, premises ...*derive.Node) *derive.Node {
	outside, counter, statements := check.scope, s.Arg(0), s.Arg(len(s.Args())-1)
	clashes := check.refuse(check.taken(calculus.NewCounter, calculus.Variables, counter))
	for _, clash := range clashes {
		clash.Hint = check.counterHint(counter)
	}
	// After a clash, a use in the body may mean either variable.
	check.scope = outside.Extend(calculus.LoopVar.New(counter, unless(clashes != nil, counterType)).At(counter.Span()))
	body := check.sequence(statements)
	assignment := calculus.UsageOf(check.scope, statements).Assigned[counter.Text()]
	check.scope = outside
	check.method.pastCounters[counter.Text()] = counter
	node := check.valid(rule, s, append(premises, body)...).Fail(clashes...)
	if assignment != nil {
		node.Fail(assignedCounter(counter, assignment))
	}
	return node
}
