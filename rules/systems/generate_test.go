package systems

// This file generates programs that each system accepts, with places for a mistake.

import (
	"fmt"

	"derivo/rules/internal/ruletest"
)

// A typed generator writes numbers and truth values. In the context are `n`, a number, and `b`, a truth value.
type typed struct {
	*ruletest.Generator
	number, truth func(depth int) []func() string
}

func (g typed) numberOf(depth int) string { return g.choose(depth, g.number(depth-1)) }
func (g typed) truthOf(depth int) string  { return g.choose(depth, g.truth(depth-1)) }

// choose takes the first option at the leaves.
func (g typed) choose(depth int, options []func() string) string {
	if depth <= 0 {
		return options[0]()
	}
	return g.Choose(options...)
}

const depth = 3

// lambdaTerms takes the family of the rules for calls and conditionals, and a further way to write a number.
func lambdaTerms(family string, more func(number string) string) func(*ruletest.Generator) string {
	return func(generator *ruletest.Generator) string {
		g := &typed{Generator: generator}
		g.number = func(d int) []func() string {
			return []func() string{
				func() string { return g.OneOf("0", "n", "1") },
				func() string { return "succ (" + g.numberOf(d) + ")" },
				func() string { return "pred " + g.Site("n", "b", "T-Pred") },
				func() string { return fmt.Sprintf("if %s then %s else %s", g.truthOf(d), g.numberOf(d), g.numberOf(d)) },
				func() string {
					return fmt.Sprintf("(lambda n:Nat. %s) %s", g.numberOf(d), g.Site("0", "unit", family+"-App"))
				},
				func() string { return fmt.Sprintf("let b = %s in %s", g.truthOf(d), g.numberOf(d)) },
				func() string {
					return fmt.Sprintf("{x=%s, y=%s}.%s", g.numberOf(d), g.truthOf(d), g.Site("x", "z", "T-Proj"))
				},
				func() string { return more(g.numberOf(d)) },
			}
		}
		g.truth = func(d int) []func() string {
			return []func() string{
				func() string { return g.OneOf("true", "false", g.Site("b", "nobody", "T-Var")) },
				func() string { return "iszero (" + g.numberOf(d) + ")" },
				func() string { return "if " + g.Site("b", "n", family+"-If") + " then false else " + g.truthOf(d) },
			}
		}
		return "lambda n:Nat. lambda b:Bool. " + g.numberOf(depth)
	}
}

func miniML(generator *ruletest.Generator) string {
	g := &typed{Generator: generator}
	g.number = func(d int) []func() string {
		return []func() string{
			func() string { return g.OneOf("1", "n") },
			func() string { return "(" + g.numberOf(d) + ") + " + g.Site("2", "true", "T-Plus") },
			func() string { return fmt.Sprintf("if %s then %s else %s", g.truthOf(d), g.numberOf(d), g.numberOf(d)) },
			func() string { return fmt.Sprintf("fst (same (%s), same (%s))", g.numberOf(d), g.truthOf(d)) },
			func() string {
				return fmt.Sprintf("match 1 :: %s with [] -> 0 | n :: rest -> %s", g.Site("[]", "2", "T-Cons"), g.numberOf(d))
			},
		}
	}
	g.truth = func(d int) []func() string {
		return []func() string{
			func() string { return g.OneOf("true", g.Site("false", "nobody", "T-Var")) },
			func() string { return "(" + g.numberOf(d) + ") < " + g.Site("3", "[]", "T-Less") },
		}
	}
	return "let same = fun x -> x in let n = 0 in " + g.numberOf(depth)
}

// commands runs each one that it writes, since a mistake in a branch that is not taken is none.
func commands(g *ruletest.Generator) string {
	program := "n := 1"
	for range 1 + g.Below(3) {
		operand := g.Site("n", "unset", "A-Var")
		program += ";\n" + g.OneOf("m := 2 * "+operand, "if not n < 0 then m := "+operand+" - 1 else skip", "k := 1; while 0 < k do k := k - "+operand)
	}
	return program
}

// sequents assumes a formula, and asks for one that it gives.
func sequents(g *ruletest.Generator) string {
	atom := func() string { return g.OneOf("p", "q", "r") }
	formula := g.OneOf("p", "p /\\ q", "~q", "q -> r")
	return fmt.Sprintf("%s |- ("+g.OneOf("%[1]s \\/ "+atom(), atom()+" -> %[1]s", "~~%[1]s", "%[1]s /\\ true")+") /\\ "+g.Site("true", "s", "no-rule"), "("+formula+")")
}
