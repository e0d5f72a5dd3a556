package flow

// This file walks the branches of conditionals, and joins what they leave.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
)

// An arm is a branch with the state at its end.
type arm struct {
	Branch
	end *state
}

// under returns the state for what runs only under some conditions. A pointer that they test is
// taken to be tested rightly.
func (w *walker) under(s *state, conditions ...*derive.Term) *state {
	inner := newState(s)
	for _, condition := range conditions {
		calculus.VisitNames(condition, func(name *derive.Term) {
			if w.spend(s.level); w.stepsLeft < 0 {
				return
			}
			for _, key := range append([]string{name.Text()}, s.fields[name.Text()]...) {
				if s.get(key).fault == Null {
					inner.set(key, status{})
				}
			}
		})
	}
	return inner
}

func (w *walker) arm(s *state, branch Branch, body *derive.Term) arm {
	end, test := w.under(s, branch.Condition), branch.Condition
	saysNull := test.Is(syntax.Binary) && test.Arg(2).Is(syntax.Null) && test.Arg(1).Is(map[bool]*derive.Form{true: syntax.Equal, false: syntax.NotEqual}[branch.Holds])
	if key := w.keyOf(test.Arg(0)); saysNull && key != "" && s.get(key).fault == none {
		end.set(key, status{fault: Null, since: test, turnDepth: w.depth + 1})
	}
	w.depth++
	w.statement(end, body)
	w.depth--
	return arm{branch, end}
}

// conditional takes an `if` with all of its `else if`s.
func (w *walker) conditional(s *state, statement *derive.Term) {
	var arms []arm
	var conditions []*derive.Term
	rest, depth := s, w.depth
	for {
		condition, otherwise := statement.Arg(0), statement.Arg(2)
		w.read(rest, condition)
		conditions, arms = append(conditions, condition), append(arms, w.arm(rest, Branch{condition, true}, statement.Arg(1)))
		if len(otherwise.Args()) == 1 && otherwise.Arg(0).Is(syntax.If) {
			rest, statement, w.depth = w.under(rest, condition), otherwise.Arg(0), depth+1
			continue
		}
		// Students often spell out the last case, and write no `else`.
		if isWritten := otherwise.Span().Len() > 0; isWritten || w.mayAllFail(conditions, depth) {
			arms = append(arms, w.arm(rest, Branch{condition, false}, otherwise))
		}
		break
	}
	w.depth = depth
	w.join(s, arms)
}

// guards has no path on which every guard fails, since that ends the program.
func (w *walker) guards(s *state, guards []*derive.Term) {
	var arms []arm
	for _, guard := range guards {
		w.read(s, guard.Arg(0))
		arms = append(arms, w.arm(s, Branch{guard.Arg(0), true}, guard.Arg(1)))
	}
	w.join(s, arms)
}

// The outcomes of comparing two numbers.
const (
	below = 1 << iota
	equal
	above
)

var outcomes = map[*derive.Form]int{
	syntax.Less: below, syntax.LessEqual: below | equal, syntax.Equal: equal,
	syntax.NotEqual: below | above, syntax.GreaterEqual: equal | above, syntax.Greater: above,
}

// mayAllFail reports whether some conditions surely leave a case out. Of several, that is known only if
// they compare the same two things, and no condition around them could rule the case out.
func (w *walker) mayAllFail(conditions []*derive.Term, depth int) bool {
	first := conditions[0]
	if len(conditions) == 1 {
		return !first.Is(syntax.BoolLiteral)
	}
	covered := 0
	for _, condition := range conditions {
		isAlike := derive.Fits(condition.Arg(0), first.Arg(0)) && derive.Fits(condition.Arg(2), first.Arg(2))
		if depth > 0 || !condition.Is(syntax.Binary) || !isAlike || outcomes[condition.Arg(1).Form()] == 0 {
			return false
		}
		covered |= outcomes[condition.Arg(1).Form()]
	}
	// A nat is never below zero, and preconditions often put a number on one side of a constant.
	return covered&equal == 0 || covered != below|equal|above && !first.Arg(0).Is(syntax.IntLiteral) && !first.Arg(2).Is(syntax.IntLiteral)
}

// join puts into the state before some arms what is known after them.
func (w *walker) join(s *state, arms []arm) {
	var keys []string
	for _, arm := range arms {
		for end := arm.end; end != s && w.stepsLeft >= 0; end = end.before {
			w.spend(1 + len(end.changes))
			for key := range end.changes {
				keys = append(keys, key)
			}
		}
	}
	slices.Sort(keys)
	joined := map[string]status{}
	for _, key := range slices.Compact(keys) {
		if w.spend(len(arms) * arms[len(arms)-1].end.level); w.stepsLeft < 0 {
			return
		}
		joined[key] = w.joined(s.get(key), key, arms)
	}
	for key, value := range joined {
		s.set(key, value)
	}
}

func (w *walker) joined(before status, key string, arms []arm) status {
	first := arms[0].end.get(key)
	if !slices.ContainsFunc(arms, func(a arm) bool { return a.end.get(key) != first }) {
		first.depth, first.turnDepth = min(first.depth, w.depth), min(first.turnDepth, w.depth)
		return first
	}
	// A second conditional that assigns the place may cover just what the first left out.
	if before.path != nil {
		return status{}
	}
	for _, arm := range arms {
		if after := arm.end.get(key); after.fault == Unset || after.fault == Freed {
			if after.path == nil {
				after.path = &arm.Branch
			}
			after.depth, after.turnDepth = w.depth, min(after.turnDepth, w.depth)
			return after
		}
	}
	return status{}
}
