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
	// A numeric type is settled by the ends alone. Any other that is still open must stay enumerable.
	solver, open := check.method.solver, check.system.Numbers[0]
	if solver.Could(func() bool { return solver.Unify(ends.typ, calculus.Char) }) && solver.isOpen(ends.typ) {
		open = ends.typ
		solver.require(open, func(typ *derive.Term) bool { return calculus.IsEnumerable(solver.types, typ) })
	}
	check.rehearse(s, open)
	first, last := ends.prove()
	var failures []*derive.Failure
	if !ends.agree || !derive.Fits(first.Type(), last.Type()) {
		failures = append(failures, check.differentEnds(first, last))
	}
	if !ends.inClass {
		failures = append(failures, blame.Because(check.notEnumerable(first, last), failures...))
	}
	return check.loop(rule, s, blame.Unless(failures != nil, check.counterType(open, first.Type())), first, last).Fail(failures...)
}

func (check *checker) forIn(s *derive.Term) *derive.Node {
	iterated := check.infer(s.Arg(1))
	if check.isUndecided(iterated) {
		return check.loop(check.system.ForIn, s, check.laterElement(iterated, nil).typ)
	}
	// A polymorphic call may leave its type open, and then any array will do.
	if solver := check.method.solver; solver.isOpen(iterated.typ) {
		solver.Unify(iterated.typ, syntax.Array.New(syntax.Commas.New(check.shortestRange(calculus.Int)), solver.Fresh()))
	}
	array, rule := check.demandShape(iterated, syntax.Array), check.system.ForIn
	element := blame.Unless(!array.met, array.typ.Arg(1))
	if check.system.ForEach != nil && calculus.IsCollection(check.scope, array.typ) {
		rule, element, array.met = check.system.ForEach, array.typ.Arg(1).Arg(0), true
	}
	check.rehearse(s, element)
	premise := array.prove()
	node := check.loop(rule, s, check.counterType(element, check.settle(element)), premise)
	if !array.met {
		node.Fail(check.notIterable(premise))
	}
	return node
}

// loop checks the variable and the body of a `for`.
func (check *checker) loop(rule *derive.Rule, s, counterType *derive.Term, premises ...*derive.Node) *derive.Node {
	outside, counter, statements := check.scope, s.Arg(0), s.Arg(len(s.Args())-1)
	var clashes []*derive.Failure
	if check.system.NewCounter != nil {
		clashes = check.refuse(check.taken(check.system.NewCounter, calculus.Variables, counter))
	}
	for _, clash := range clashes {
		clash.Hint = check.counterHint(counter)
	}
	// After a clash, a use in the body may mean either variable.
	check.scope = outside.Extend(calculus.LoopVar.New(counter, blame.Unless(clashes != nil, counterType)).At(counter.Span()))
	body := check.sequence(statements)
	assignment := calculus.AssignedBy(check.scope, statements)[counter.Text()]
	check.scope = outside
	check.method.pastCounters[counter.Text()] = counter
	node := check.valid(rule, s, append(premises, body)...).Fail(clashes...)
	if assignment != nil {
		node.Fail(assignedCounter(counter, assignment))
	}
	return node
}
