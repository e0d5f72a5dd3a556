package eslai

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules/eslai/internal/calculus"
	"derivo/rules/eslai/internal/syntax"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/ruletest"
)

func TestMain(m *testing.M) { ruletest.Main(m) }

func TestESLAI(t *testing.T) {
	ruletest.Suite{
		Set: ESLAI(), Cases: "../../testdata/cases/eslai/*.cases", Generate: generate,
		Infallible: "D-Program D-Vars T-Const T-Nil I-Inst I-Prim I-Gen U-Same U-Left U-Right U-Fun U-Pair U-List",
		Mutations: ruletest.Mutations{
			Types:      []*derive.Term{calculus.Boolean, calculus.Number, syntax.List.New(calculus.Char)},
			Entries:    []*derive.Term{calculus.Parameter.New(syntax.Name.Atom("stranger"), calculus.Number)},
			StillValid: ruletest.SameEquation,
		},
	}.Run(t)
}

func TestMostGeneralTypes(t *testing.T) {
	d := ruletest.Check(t, ESLAI(), `
		type @text = (list char)
		(defun initial (s : @text) (head s))
		(defun head (xs) (car xs))
		(defun flip (f) (lambda (a b) (f b a)))
		(defun third (a b c) c)
		(defun rest () (third 1))
		(defun next (n : $t) (+ n 1)) : $t
		(defun ping (x) (pong x))
		(defun pong (y) (if true y (ping y)))`)
	var got []string
	for _, typing := range d.Typings() {
		got = append(got, typing.Name+" "+typing.Type.String())
	}
	want := []string{
		"initial ((list char) > char)", "head ((list $a) > $a)", "flip ((($a # $b) > $c) > (($b # $a) > $c))",
		"third (($a # ($b # $c)) > $c)", "rest (() > (($a # $b) > $b))", "next (number > number)", "ping ($a > $a)", "pong ($a > $a)",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestTheVerifierRefusesToGeneralizeAParameter(t *testing.T) {
	d := ruletest.Check(t, ESLAI(), "(defun f (x) (let ((y x)) 0))")
	for node := range d.Root.All() {
		if node.Rule != calculus.IGen || node.Subject().Text() != "y" {
			continue
		}
		generic := calculus.Generic(0)
		scheme := calculus.Scheme([]*derive.Term{generic}, generic)
		d.Root = calculus.IGen.Apply(node.Conclusion.WithResult(scheme))
		if err := derive.Verify(d); err == nil || !strings.Contains(err.Error(), "does not mention") {
			t.Errorf("got %v", err)
		}
		// The same step is right for a variable that is not the parameter's.
		d.Root = calculus.IGen.Apply(d.Root.Conclusion.Replace(node.Type(), equation.Variable.Atom("$99")))
		if err := derive.Verify(d); err != nil {
			t.Error(err)
		}
		return
	}
	t.Fatal("y is not generalised")
}

func TestLimits(t *testing.T) {
	ruletest.Nests(t, ESLAI(), func(depth int) string {
		return "(defun f (a) " + strings.Repeat("(let ((a a)) ", depth) + "a" + strings.Repeat(")", depth+1)
	})
	aliases, defuns := "type @t0 = number", "(defun f0 (x) (par x x))"
	for i := 1; i <= 60; i++ {
		aliases += fmt.Sprintf(", @t%d = (@t%d # @t%[2]d)", i, i-1)
		defuns += fmt.Sprintf("(defun f%d (x) (f%d (f%[2]d x)))", i, i-1)
	}
	for _, program := range []string{aliases + " (defun f () 1)", defuns} {
		ruletest.Refuses(t, ESLAI(), program, fmt.Sprint(limit.TypeSize, " symbols"))
	}
}

// The generated function has a parameter of each of these types.
var types = []string{"number", "boolean", "(list char)", "(number # boolean)", "(number > boolean)"}

func generate(g *ruletest.Generator) string {
	var parameters []string
	for i, typ := range types {
		parameters = append(parameters, fmt.Sprintf("v%d : %s", i, typ))
	}
	return "(defun main (" + strings.Join(parameters, " ") + ") " + value(g, g.Below(len(types)), 4) + ")\n" +
		"(defun second (a b) b)\n(defun choose (test a b) (if test a (choose true b a)))\n"
}

// operand is a site where a value of another type is blamed on the rule.
func operand(g *ruletest.Generator, typ, depth int, rule string) string {
	return g.Choose(
		func() string { return value(g, typ, depth) },
		func() string { return g.Site(fmt.Sprint("v", typ), "'x'", rule) })
}

func value(g *ruletest.Generator, typ, depth int) string {
	options := []func() string{func() string { return g.Site(fmt.Sprint("v", typ), "nowhere", "T-Var") }}
	if depth == 0 {
		return g.Choose(options...)
	}
	depth--
	other := g.Below(len(types))
	form := func(parts ...string) string { return "(" + strings.Join(parts, " ") + ")" }
	options = append(options,
		func() string {
			return form("if", operand(g, 1, depth, "T-If"), value(g, typ, depth), value(g, typ, depth))
		},
		func() string {
			return form("let", form(form(fmt.Sprint("v", other), ":", types[other], operand(g, other, depth, "T-Annot"))), value(g, typ, depth))
		},
		func() string {
			return form("let ((same (lambda (x) x)))", form("second", form("same", value(g, other, depth)), form("same", value(g, typ, depth))))
		},
		func() string {
			return form(form("choose", operand(g, 1, depth, "T-Partial")), value(g, typ, depth), value(g, typ, depth))
		},
		func() string { return form("seg", form("par", value(g, other, depth), value(g, typ, depth))) },
		[]func() string{
			func() string {
				return form("+", operand(g, 0, depth, "T-Prim"), form("prim", operand(g, 3, depth, "T-Prim")))
			},
			func() string { return form(value(g, 4, depth), operand(g, 0, depth, "T-App")) },
			func() string { return form("cons 'c'", operand(g, 2, depth, "T-Prim")) },
			func() string { return form("par", value(g, 0, depth), value(g, 1, depth)) },
			func() string { return form("lambda (n)", form("less n", operand(g, 0, depth, "T-Prim"))) },
		}[typ])
	return g.Choose(options...)
}

func FuzzESLAI(f *testing.F) { ruletest.Fuzz(f, ESLAI(), "../../testdata/cases/eslai/*.cases") }
