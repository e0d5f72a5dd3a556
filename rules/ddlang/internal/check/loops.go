package check

// This file applies the rules for `for`.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

// countingLoop applies B-ForTo or B-ForDownto.
func (check *checker) countingLoop(rule *derive.Rule, s *derive.Term) *derive.Node {
	ends := check.alike(check.infer(s.Arg(1)), check.infer(s.Arg(2)), calculus.IsEnumerable)
	// A numeric type can only be int. Any other that is still open must stay enumerable.
	solver, open := check.method.solver, calculus.Int
	if solver.Could(func() bool { return solver.Unify(ends.typ, calculus.Char) }) && solver.isOpen(ends.typ) {
		open = ends.typ
		solver.require(open, func(typ *derive.Term) bool { return calculus.IsEnumerable(solver.types, typ) })
	}
	check.rehearse(s, open)
	first, last := ends.prove()
	var failures []*derive.Failure
	if !ends.agree {
		failures = append(failures, check.differentEnds(first, last))
	}
	if !ends.inClass {
		failures = append(failures, blame.Because(check.notEnumerable(first, last), failures...))
	}
	return check.loop(rule, s, blame.Unless(failures != nil, check.counterType(open, first.Type())), first, last).Fail(failures...)
}

func (check *checker) forIn(s *derive.Term) *derive.Node {
	iterated := check.infer(s.Arg(1))
	// A polymorphic call may leave its type open, and then any array will do.
	if solver := check.method.solver; solver.isOpen(iterated.typ) {
		one := syntax.IntLiteral.Atom("1")
		solver.Unify(iterated.typ, syntax.Array.New(syntax.Commas.New(calculus.TypedRange.New(calculus.Int, one, one)), solver.Fresh()))
	}
	array := check.demandShape(iterated, syntax.Array)
	element := blame.Unless(!array.met, array.typ.Arg(1))
	check.rehearse(s, element)
	premise := array.prove()
	node := check.loop(calculus.BForIn, s, check.counterType(element, check.settle(element)), premise)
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
	check.scope = outside.Extend(calculus.LoopVar.New(counter, blame.Unless(clashes != nil, counterType)).At(counter.Span()))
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

// rehearse lets the body have its say on a loop variable whose type a polymorphic call has
// left open, as in `for p in copies(null)`. It checks the body, and keeps only the constraints.
func (check *checker) rehearse(s, counterType *derive.Term) {
	if check.method.isRehearsal || !check.method.solver.hasOpenPart(counterType) {
		return
	}
	trial, method := *check, *check.method
	method.isRehearsal, method.pastCounters = true, map[string]*derive.Term{}
	trial.method, trial.causes = &method, check.clone()
	trial.scope = check.scope.Extend(calculus.LoopVar.New(s.Arg(0), counterType))
	trial.sequence(s.Arg(len(s.Args()) - 1))
	clear(method.solver.settled)
}

// counterType keeps the type of an inner loop's variable open during a rehearsal, which
// so needs none of its own.
func (check *checker) counterType(open, settled *derive.Term) *derive.Term {
	if check.method.isRehearsal && check.method.solver.hasOpenPart(open) {
		return open
	}
	return settled
}
