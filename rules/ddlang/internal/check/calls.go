package check

// This file applies TC-Call and B-Call.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/blame"
)

// A call is one after the first pass.
type call struct {
	rule      *calculus.CallRule
	term      *derive.Term
	header    *derive.Term   // nil if the call cannot be paired with one
	types     []*derive.Term // of the parameters and the result, with variables for δ
	arguments []demanded
	refusal   *derive.Failure // why there is no header
	swap      []int           // two arguments that would fit in each other's place
}

func (check *checker) functionCall(e *derive.Term) operand {
	c := check.inferCall(check.system.FunctionCall, e)
	typ := derive.Unknown
	if c.header != nil && allMet(c.arguments) && check.ambiguity(c) == nil {
		typ = c.types[len(c.arguments)]
	}
	return operand{typ, func() *derive.Node {
		premises := proveAll(c.arguments)
		return check.typed(c.rule.Rule, e, typ, premises...).Fail(check.callFailures(c, premises)...)
	}}
}

func (check *checker) procedureCall(s *derive.Term) *derive.Node {
	c := check.inferCall(check.system.ProcedureCall, s)
	premises := proveAll(c.arguments)
	return check.valid(c.rule.Rule, s, premises...).Fail(check.callFailures(c, premises)...)
}

func (check *checker) inferCall(rule *calculus.CallRule, term *derive.Term) *call {
	name, arguments := term.Arg(0), term.Arg(1).Args()
	c, operands := &call{rule: rule, term: term}, check.inferAll(arguments)
	header, headers := calculus.Callee(check.scope, name, rule.Header, len(arguments)), calculus.Headers(check.scope, name)
	switch {
	case headers == nil:
		c.refusal = check.undeclared(calculus.Methods, name, check.unknownMethod(rule, term, operands))
	case header == nil:
		c.refusal = wrongKindOfMethod(rule, name, headers[0])
	case len(header.Arg(1).Args()) != len(arguments):
		c.refusal = wrongArity(rule, term, header)
	}
	if c.refusal != nil {
		for _, x := range operands {
			c.arguments = append(c.arguments, demanded{x, true})
		}
		return c
	}
	check.chooseHeader(c, headers, operands)
	c.swap = check.fittingSwap(c, operands)
	for i, x := range operands {
		if check.method.solver.isInDoubt(x.typ) {
			defer check.method.solver.doubt(c.types[i]) // once the other arguments have had their say
		}
		c.arguments = append(c.arguments, check.pass(c, i, x))
	}
	return c
}

// chooseHeader takes the first overload that fits with no narrowing, or else the first that
// fits at all, or else the one that takes the most of the arguments.
func (check *checker) chooseHeader(c *call, headers []*derive.Term, operands []operand) {
	solver, best := check.method.solver, -1
	for _, header := range headers {
		if !header.Is(c.rule.Header) || len(header.Arg(1).Args()) != len(operands) {
			continue
		}
		trial, score := call{header: header, types: solver.instantiate(header)}, 0
		if len(headers) > 1 {
			fits := func() bool { return solver.Could(func() bool { return trial.takes(solver, operands) }) }
			for i, x := range operands {
				if solver.Could(func() bool { return solver.subtype(x.typ, trial.types[i]) }) {
					score++
				}
			}
			for _, isGood := range []bool{fits(), solver.withoutNarrowing(fits)} {
				if isGood {
					score += len(operands) + 1
				}
			}
		}
		if score > best {
			c.header, c.types, best = header, trial.types, score
		}
	}
}

// takes adds the constraints of all the arguments, and reports whether they hold.
func (c *call) takes(solver *solver, operands []operand) bool {
	for i, x := range operands {
		if calculus.IsWritten(c.parameter(i)) && !solver.Unify(x.typ, c.types[i]) || !solver.subtype(x.typ, c.types[i]) {
			return false
		}
	}
	return true
}

// ambiguity returns the redeclaration that leaves it open which method a call means, if any does.
func (check *checker) ambiguity(c *call) *derive.Failure {
	if derive.Fits(c.term.Arg(0), check.method.header.Arg(0)) {
		return check.method.refusal
	}
	return nil
}

func (c *call) parameter(i int) *derive.Term { return c.header.Arg(1).Arg(i) }

// pass gives an operand to the parameter at index i.
func (check *checker) pass(c *call, i int, x operand) demanded {
	if calculus.IsWritten(c.parameter(i)) {
		return check.demandExactly(x, c.types[i])
	}
	return check.demand(x, c.types[i])
}

// fittingSwap returns the only two arguments whose exchange would mend a call, if there are such.
func (check *checker) fittingSwap(c *call, operands []operand) []int {
	const mostArguments = 8
	solver := check.method.solver
	fitsWith := func(a, b int) bool {
		order := slices.Clone(operands)
		order[a], order[b] = order[b], order[a]
		return solver.Could(func() bool { return c.takes(solver, order) })
	}
	if len(operands) < 2 || len(operands) > mostArguments || fitsWith(0, 0) {
		return nil
	}
	canTake := func(parameter, argument int) bool {
		return !calculus.IsWritten(c.parameter(parameter)) || calculus.IsVariable(check.scope, c.term.Arg(1).Arg(argument))
	}
	var swap []int
	for b := range operands {
		for a := range b {
			if canTake(a, b) && canTake(b, a) && fitsWith(a, b) {
				swap = append(swap, a, b)
			}
		}
	}
	if len(swap) != 2 {
		return nil
	}
	return swap
}

func (check *checker) callFailures(c *call, premises []*derive.Node) []*derive.Failure {
	failures := check.unmetByCall(c, premises)
	if failures == nil && c.header != nil && isLongExtreme(c.term, c.header) {
		return []*derive.Failure{warning(c.term, derive.Say("the course's `{0}` takes two numbers: `{1}`", "en la materia `{0}` toma dos números: `{1}`", c.term.Arg(0), nestedInPairs(c.term)))}
	}
	if redeclaration := check.ambiguity(c); redeclaration != nil {
		check.doubt(c.term.Arg(1), redeclaration)
		for _, failure := range failures {
			blame.Because(failure, redeclaration)
		}
	}
	return failures
}

func (check *checker) unmetByCall(c *call, premises []*derive.Node) []*derive.Failure {
	if c.refusal != nil {
		// With no modes to go by, φ cannot tell what happens to the arguments.
		if c.rule.Header == syntax.ProcHeader || check.lookup(calculus.Methods, c.term.Arg(0)) != nil && c.refusal.Demands[0].Condition == c.rule.Declared {
			check.doubt(c.term.Arg(1), c.refusal)
		}
		return []*derive.Failure{c.refusal}
	}
	var failures []*derive.Failure
	var swapped *derive.Failure
	if c.swap != nil {
		swapped = check.swappedArguments(c, premises)
		check.doubt(c.term.Arg(1), swapped)
		failures = append(failures, swapped)
	}
	for i, argument := range c.term.Arg(1).Args() {
		var notVariable *derive.Failure
		if calculus.IsWritten(c.parameter(i)) && !calculus.IsVariable(check.scope, argument) {
			notVariable = blame.Because(notAVariable(argument, c.parameter(i)), swapped)
			check.doubt(argument, notVariable)
			failures = append(failures, notVariable)
		}
		if !c.arguments[i].met && swapped == nil {
			failures = append(failures, blame.Because(check.wrongArgument(c, premises, i), notVariable))
		}
	}
	return failures
}
