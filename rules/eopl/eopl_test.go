package eopl

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules/eopl/internal/calculus"
	"derivo/rules/eopl/internal/syntax"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/ruletest"
)

func TestMain(m *testing.M) { ruletest.Main(m) }

func TestEOPL(t *testing.T) {
	ruletest.Suite{
		Set: EOPL(), Cases: "../../testdata/cases/eopl/*.cases", Generate: generate,
		Infallible: "T-Num T-Bool T-Proc T-Let T-Letrec U-Same U-Left U-Right U-Proc",
		Mutations: ruletest.Mutations{
			Types:      []*derive.Term{calculus.Bool, calculus.Int, calculus.ProcType(nil, calculus.Int)},
			Entries:    []*derive.Term{calculus.Variable.New(syntax.Name.Atom("stranger"), calculus.Int)},
			StillValid: ruletest.SameEquation,
		},
	}.Run(t)
}

func TestTypes(t *testing.T) {
	for program, want := range map[string]string{
		"proc (int a, bool b) a":                     "(int * bool -> int)",
		"proc () proc () 1":                          "(-> (-> int))",
		"proc (? f, ? x) (f x)":                      "((tvar1 -> tvar2) * tvar1 -> tvar2)",
		"letrec ? f(? x) = (f x) in f":               "(tvar1 -> tvar2)",
		"let f = proc (? x) x in let a = (f 1) in f": "(int -> int)",
	} {
		if typings := ruletest.Check(t, EOPL(), program).Typings(); len(typings) != 1 || typings[0].Type.String() != want {
			t.Errorf("%s has %v, and should have %s", program, typings, want)
		}
	}
}

func TestAClashShowsBothDemands(t *testing.T) {
	e := ruletest.Check(t, EOPL(), "proc (? x) +(\nif x then 1 else 0,\nadd1(x))").Root.Errors()[0]
	var marks []string
	for _, mark := range e.Marks() {
		marks = append(marks, fmt.Sprint(mark.Span.Position(), " ", mark.Note))
	}
	if want := []string{"3:6 this is bool", "3:1 `add1` asks for int", "2:4 this is a condition, which asks for bool"}; !slices.Equal(marks, want) {
		t.Errorf("the marks are %q", marks)
	}
}

func TestLimits(t *testing.T) {
	ruletest.Nests(t, EOPL(), func(depth int) string { return strings.Repeat("let a = 1 in ", depth) + "a" })
	doubling := "proc (? a0"
	for i := 1; i <= 60; i++ {
		doubling += fmt.Sprintf(", ? a%d", i)
	}
	doubling += ") let"
	for i := 60; i >= 1; i-- {
		doubling += fmt.Sprintf(" b = (a%d a%d a%d)", i, i-1, i-1)
	}
	ruletest.Refuses(t, EOPL(), doubling+" in 0", fmt.Sprint(limit.TypeSize, " symbols"))
}

// A type is written as in a program. The generated procedure has a parameter of each.
var types = []string{"int", "bool", "(int -> bool)", "(bool * int -> int)"}

func generate(g *ruletest.Generator) string {
	return "proc (int v0, bool v1, (int -> bool) v2, (bool * int -> int) v3) " + value(g, g.Below(len(types)), 4)
}

// operand is a site where a value of another type is blamed on the rule.
func operand(g *ruletest.Generator, typ, depth int, rule string) string {
	return g.Choose(
		func() string { return value(g, typ, depth) },
		func() string { return g.Site(fmt.Sprint("v", typ), fmt.Sprint("v", (typ+1)%len(types)), rule) })
}

func value(g *ruletest.Generator, typ, depth int) string {
	options := []func() string{func() string { return g.Site(fmt.Sprint("v", typ), "nowhere", "T-Var") }}
	if depth == 0 {
		return g.Choose(options...)
	}
	depth--
	other := g.Below(len(types))
	options = append(options,
		func() string {
			return "if " + operand(g, 1, depth, "T-If") + " then " + value(g, typ, depth) + " else " + value(g, typ, depth)
		},
		func() string {
			return fmt.Sprintf("let v%d = %s in %s", other, value(g, other, depth), value(g, typ, depth))
		},
		func() string {
			return fmt.Sprintf("(proc (%s v%d) %s %s)", types[other], other, value(g, typ, depth), operand(g, other, depth, "T-App"))
		},
		func() string {
			return fmt.Sprintf("(proc (? a, ? b) b %s %s)", value(g, other, depth), value(g, typ, depth))
		},
		func() string {
			return fmt.Sprintf("letrec %s f(? n) = %s in (f %s)", types[typ], operand(g, typ, depth, "T-RecProc"), value(g, other, depth))
		},
		[]func() string{
			func() string { return "(" + value(g, 3, depth) + " " + operand(g, 1, depth, "T-App") + " 7)" },
			func() string {
				return "<(" + operand(g, 0, depth, "T-PrimApp") + ", " + operand(g, 0, depth, "T-PrimApp") + ")"
			},
			func() string { return "proc (? n) and(zero?(n), " + operand(g, 1, depth, "T-PrimApp") + ")" },
			func() string { return "proc (? b, ? n) if b then add1(n) else " + operand(g, 0, depth, "T-If") },
		}[typ])
	return g.Choose(options...)
}

func FuzzEOPL(f *testing.F) { ruletest.Fuzz(f, EOPL(), "../../testdata/cases/eopl/*.cases") }
