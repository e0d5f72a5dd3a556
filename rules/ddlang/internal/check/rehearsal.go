package check

// This file lets the body of a loop have its say on a variable whose type a polymorphic call has
// left open, as in `for p in copies(null)`. The body is checked once for its constraints alone.
//
// A field or an index does not say which tuple or array it selects from, and a later statement may.
// So a selection from an open type waits, and a type is guessed only if the whole body has given none.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

// A guess has the types to try for one that is still open after a rehearsal.
type guess struct {
	open       *derive.Term
	candidates []*derive.Term
}

func (check *checker) rehearse(s, counterType *derive.Term) {
	solver := check.method.solver
	if solver.isRehearsing || !solver.hasOpenPart(counterType) {
		return
	}
	trial, method := *check, *check.method
	solver.isRehearsing, method.pastCounters = true, map[string]*derive.Term{}
	trial.method, trial.causes = &method, check.clone()
	trial.scope = check.scope.Extend(calculus.LoopVar.New(s.Arg(0), counterType))
	trial.sequence(s.Arg(len(s.Args()) - 1))
	for _, guess := range solver.guesses {
		for _, candidate := range guess.candidates {
			if solver.isOpen(guess.open) {
				solver.Unify(guess.open, candidate)
			}
		}
	}
	solver.isRehearsing, solver.guesses = false, nil
	clear(solver.settled)
}

// counterType keeps the type of an inner loop's variable open during a rehearsal, which
// so needs none of its own.
func (check *checker) counterType(open, settled *derive.Term) *derive.Term {
	if check.method.solver.isRehearsing && check.method.solver.hasOpenPart(open) {
		return open
	}
	return settled
}

// isUndecided reports whether a rehearsal has yet to find the type of an operand.
func (check *checker) isUndecided(x operand) bool {
	return check.method.solver.isRehearsing && check.method.solver.isOpen(x.typ)
}

// laterPart returns the operand for a part of an undecided one. The function gives the type of
// that part once the whole is known, or nil if it has no such part.
func (check *checker) laterPart(whole operand, candidates []*derive.Term, part func(shape *derive.Term) *derive.Term) operand {
	solver := check.method.solver
	typ := solver.Fresh()
	solver.require(whole.typ, func(shape *derive.Term) bool {
		known := part(shape)
		return known != nil && solver.Unify(typ, known)
	})
	solver.guesses = append(solver.guesses, guess{whole.typ, candidates})
	return operand{typ, whole.prove} // a rehearsal's nodes are thrown away
}

func (check *checker) laterTarget(pointer operand) operand {
	target := check.method.solver.Fresh()
	check.method.solver.Unify(pointer.typ, syntax.Pointer.New(target))
	return operand{target, pointer.prove}
}

func (check *checker) laterField(tuple operand, field *derive.Term) operand {
	scope := check.scope
	var candidates []*derive.Term
	for _, entry := range scope.EntriesSince(nil) {
		if check.work.Steps(1); entry.Is(syntax.Tuple) {
			candidates = append(candidates, syntax.Named.New(entry.Arg(0), entry.Arg(1).Map(func(*derive.Term) *derive.Term { return check.method.solver.Fresh() })))
		}
	}
	return check.laterPart(tuple, candidates, func(shape *derive.Term) *derive.Term { return calculus.FieldType(scope, shape, field) })
}

// laterElement takes no indices for the element that a loop goes through.
func (check *checker) laterElement(array operand, indices []operand) operand {
	solver := check.method.solver
	ranges := []*derive.Term{check.shortestRange(calculus.Int)}
	for i, index := range indices {
		ranges = append(ranges[:i], check.shortestRange(check.shape(index.typ)))
	}
	candidate := syntax.Array.New(syntax.Commas.New(ranges...), solver.Fresh())
	return check.laterPart(array, []*derive.Term{candidate}, func(shape *derive.Term) *derive.Term {
		if !shape.Is(syntax.Array) || indices != nil && len(shape.Arg(0).Args()) != len(indices) {
			return nil
		}
		for i, index := range indices {
			if !solver.subtype(index.typ, shape.Arg(0).Arg(i).Arg(0)) {
				return nil
			}
		}
		return shape.Arg(1)
	})
}

// shortestRange returns a range with one value, for indices of a type.
func (check *checker) shortestRange(index *derive.Term) *derive.Term {
	bound := syntax.IntLiteral.Atom("1")
	switch declaration := check.lookup(calculus.Types, index.Arg(0)); {
	case index.Is(syntax.Char):
		bound = syntax.CharLiteral.Atom("'a'")
	case declaration != nil && declaration.Is(syntax.Enum):
		bound = declaration.Arg(1).Arg(0)
	default:
		index = calculus.Int
	}
	return calculus.TypedRange.New(index, bound, bound)
}
