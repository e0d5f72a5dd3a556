package flow

// This file walks loops.

import (
	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"slices"
)

// loops describes those that are being walked.
type loops struct {
	started   map[string]bool // the variables that the outermost may give a first value
	innermost calculus.Uses   // what that one may assign
	depth     int             // of a statement that is under no condition but theirs, since the outermost began
}

// repeat walks the first turn of a loop.
func (w *walker) repeat(s *state, loop *derive.Term) {
	heads, body := loop.Args()[:len(loop.Args())-1], loop.Arg(len(loop.Args())-1)
	counter := ""
	if !loop.Is(syntax.While) {
		counter, heads = heads[0].Text(), heads[1:]
	}
	for _, head := range heads {
		w.read(s, head)
	}
	outer, assigned := w.loops, calculus.AssignedBy(w.scope, body)
	if w.loops = (loops{outer.started, assigned, outer.depth + 1}); outer.started == nil {
		w.loops = loops{w.startedBy(body), assigned, w.depth + 1}
	}
	turn := w.under(s, heads...)
	w.depth++
	w.counters[counter]++
	w.statement(turn, body)
	w.counters[counter]--
	w.depth--
	w.loops = outer
	for key, after := range turn.changes {
		switch w.spend(1); {
		case after.fault == Unset && after.path != nil && w.isOnlyRaised(key, body):
			after.depth = w.depth
			s.set(key, after)
		case after.fault != Unset || after.path != nil:
			s.set(key, status{isPartial: after.isPartial})
		}
	}
}

// isOnlyRaised reports whether all that a loop assigns to a variable is one truth value. Such a flag
// tells nothing unless it starts as the other.
func (w *walker) isOnlyRaised(variable string, body *derive.Term) bool {
	values := map[string]bool{}
	body.Walk(func(s *derive.Term) bool {
		switch w.spend(1); {
		case s.Is(syntax.Assign) && s.Arg(0).Text() == variable && s.Arg(1).Is(syntax.BoolLiteral):
			values[s.Arg(1).Text()] = true
		case s.Is(syntax.Assign) && s.Arg(0).Text() == variable, s.Is(syntax.ProcCall) && slices.ContainsFunc(s.Arg(1).Args(), func(e *derive.Term) bool { return e.Text() == variable }):
			values[""] = true
		}
		return w.stepsLeft >= 0
	})
	return len(values) == 1 && !values[""]
}

// startedBy returns the variables to which some statements may give a first value. One that only
// builds on the value before, as `n := n + 1` does, gives none.
func (w *walker) startedBy(statements *derive.Term) map[string]bool {
	started := map[string]bool{}
	start := func(place *derive.Term) {
		if root := syntax.PlaceRoot(place); root != nil {
			started[root.Text()] = true
		}
	}
	statements.Walk(func(s *derive.Term) bool {
		switch s.Form() {
		case syntax.Assign:
			if !buildsOn(s.Arg(1), s.Arg(0)) {
				start(s.Arg(0))
			}
		case syntax.Alloc:
			start(s.Arg(0))
		case syntax.ProcCall:
			header := calculus.Callee(w.scope, s.Arg(0), syntax.ProcHeader, len(s.Arg(1).Args()))
			for i, argument := range s.Arg(1).Args() {
				if header == nil || calculus.IsWritten(header.Arg(1).Arg(i)) && !w.operatesOn(header, i, argument) {
					start(argument)
				}
			}
		}
		return true
	})
	return started
}

// buildsOn reports whether an assignment needs its place to have a value already.
func buildsOn(value, place *derive.Term) (found bool) {
	for place.Is(syntax.Index) {
		place = place.Arg(0)
	}
	if place.Is(syntax.Deref) || place.Arg(0).Is(syntax.Deref) {
		return true
	}
	value.Walk(func(t *derive.Term) bool {
		found = found || derive.Fits(t, place)
		return !found && (!t.Is(syntax.Field) || !place.Is(syntax.Name))
	})
	return found
}
