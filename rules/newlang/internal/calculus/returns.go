package calculus

// This file decides whether every path through a body returns, which the paper does not ask.

import (
	"derivo/derive"
	"derivo/rules/newlang/internal/syntax"
)

// Returning returns the first statement of a block on all of whose paths there is a return.
// If there is none, it returns instead the innermost block whose end a path runs off.
func Returning(block *derive.Term) (statement, escape *derive.Term) {
	escape = block
	for _, s := range block.Arg(1).Args() {
		switch s.Form() {
		case syntax.Return, syntax.ReturnVoid:
			return s, nil
		case syntax.IfElse:
			if _, escape = Returning(s.Arg(1)); escape == nil {
				_, escape = Returning(s.Arg(2))
			}
			if escape == nil {
				return s, nil
			}
		default:
			escape = block
		}
	}
	return nil, escape
}

// Returns is the demand that a function with a result always give one.
var Returns = &derive.Condition{
	Statement: derive.Formula("{0} ≠ void ⇒ returns({1})", tau, body),
	Needs:     derive.Say("a `return` on every path, unless the function is void", "un `return` en cada camino, salvo que la función sea void"),
	Holds: func(b *derive.Bindings) bool {
		statement, _ := Returning(b.Get(body))
		return statement != nil || b.Get(tau).Is(syntax.Void)
	},
	Evidence: func(b *derive.Bindings) *derive.Term {
		switch statement, _ := Returning(b.Get(body)); {
		case b.Get(tau).Is(syntax.Void):
			return nil
		case statement == nil:
			return derive.Formula("returns({…})")
		case statement.Is(syntax.IfElse):
			return derive.Formula("returns({… if {0} then … else …})", statement.Arg(0))
		default:
			return derive.Formula("returns({… {0}})", statement)
		}
	},
}
