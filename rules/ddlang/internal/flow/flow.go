// Package flow follows the variables of a body along its paths, to find the mistakes that types
// miss: a read of what has no value, and the use of a pointer that points to nothing.
//
// It walks the statements once, and keeps for each place what is wrong with it, if anything. A
// place is a variable, or a field of one that is reached by dots alone. Where branches join, a fault
// that only some of them have becomes uncertain.
//
// A false alarm is worse than a miss, and what makes a program right is often a fact that no such
// walk can see. So wherever it cannot tell, it takes the program to be right:
//   - A loop is taken to run, and to assign all that any path through it may.
//   - An uncertain fault is not reported under a later condition, which may rule it out.
//   - One element that is assigned stands for its whole array.
//   - What a pointer points to is not followed.
package flow

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

// A Fault is what is wrong with a place.
type Fault uint8

// The faults.
const (
	none  Fault = iota
	Unset       // it has no value yet
	Null
	Freed
)

// A Use is what a program does with a place.
type Use uint8

// The uses.
const (
	Read     Use = iota
	Follow       // as a pointer
	Release      // by `free`
	Operate      // as the `in/out` argument of an operation of its abstract type
	GiveBack     // as a result or an `out` parameter, when the method ends
)

// A Finding is a use of a place that has a fault.
type Finding struct {
	Use   Use
	At    *derive.Term // the place, where it is used
	Type  *derive.Term // of the place
	Fault Fault
	Since *derive.Term // the statement that made it null or freed it
	// Path is the branch on which the fault arises. It is nil if all paths have the fault.
	Path *Branch
}

// A Branch is a way through a conditional.
type Branch struct {
	Condition *derive.Term
	Holds     bool
}

type walker struct {
	scope *derive.Context
	// stepsLeft keeps the walk linear. A body that would take more gets no findings.
	stepsLeft int
	findings  map[string]Finding
	// depth counts the conditions that the statement at hand is under.
	depth int
	// counters counts, for each name, the loops being walked whose variable hides it.
	counters map[string]int
	loops    loops
}

// Findings returns the first finding for each variable that the current method or script declares, by name.
func Findings(scope *derive.Context, statements *derive.Term) map[string]Finding {
	const fewestSteps, stepsPerByte = 10_000, 50
	w := &walker{scope: scope, stepsLeft: fewestSteps + stepsPerByte*statements.Span().Len(), findings: map[string]Finding{}, counters: map[string]int{}}
	variables, s := calculus.NameSpace(scope), newState(nil)
	for _, entry := range variables {
		if entry.Is(calculus.Local) || isOutput(entry) {
			s.set(entry.Arg(0).Text(), status{fault: Unset})
		}
	}
	if w.statement(s, statements); w.stepsLeft < 0 {
		return nil
	}
	for _, entry := range variables {
		if name := entry.Arg(0); isOutput(entry) && s.get(name.Text()).fault == Unset && s.get(name.Text()).path != nil {
			w.report(s, name, GiveBack)
		}
	}
	return w.findings
}

func isOutput(entry *derive.Term) bool {
	return entry.Is(syntax.Result) || entry.Is(syntax.Parameter) && entry.Arg(2).Is(syntax.Out)
}

func (w *walker) spend(steps int) { w.stepsLeft -= steps }

func (w *walker) statement(s *state, statement *derive.Term) {
	if w.spend(s.level); w.stepsLeft < 0 {
		return
	}
	switch args := statement.Args(); statement.Form() {
	case syntax.Sequence:
		for _, each := range args {
			w.statement(s, each)
		}
	case syntax.Assign:
		w.read(s, args[1])
		w.assign(s, args[0], w.valueOf(s, args[1], statement))
	case syntax.Alloc:
		w.assign(s, args[0], status{cell: statement})
	case syntax.Free:
		w.free(s, statement)
	case syntax.ProcCall:
		w.call(s, statement)
	case syntax.If:
		w.conditional(s, statement)
	case syntax.Guarded:
		w.guards(s, args[0].Args())
	case syntax.While, syntax.ForTo, syntax.ForDownto, syntax.ForIn:
		w.repeat(s, statement)
	}
}

func (w *walker) call(s *state, call *derive.Term) {
	arguments := call.Arg(1).Args()
	header := calculus.Callee(w.scope, call.Arg(0), syntax.ProcHeader, len(arguments))
	var written []*derive.Term
	for i, argument := range arguments {
		switch {
		case header == nil || len(header.Arg(1).Args()) != len(arguments):
			written = append(written, argument) // the call is an error, and may have been meant to set it
		case !calculus.IsWritten(header.Arg(1).Arg(i)):
			w.read(s, argument)
		default:
			if written = append(written, argument); w.operatesOn(header, i, argument) {
				w.use(s, argument, Operate)
			}
		}
	}
	for _, argument := range written {
		w.assign(s, argument, status{})
	}
}

// operatesOn reports whether a procedure changes its argument number i as an operation of its abstract
// type, whose values another one creates. Other procedures often take as `in/out` what they only fill.
func (w *walker) operatesOn(header *derive.Term, i int, argument *derive.Term) bool {
	abstract := calculus.AbstractOf(w.scope, w.typeOf(argument))
	return abstract != nil && header.Arg(1).Arg(i).Arg(2).Is(syntax.InOut) && calculus.Specifies(abstract, header.Arg(0)) && calculus.CreatorOf(abstract) != nil
}
