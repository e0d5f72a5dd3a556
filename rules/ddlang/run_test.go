package ddlang

// This file tests what programs mean, as docs/running.md states it.

import (
	"fmt"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
)

func runOf(t *testing.T, set *derive.RuleSet, text string, call derive.Call) *derive.Run {
	t.Helper()
	d, err := set.Check(source.New("p", text))
	if err != nil {
		t.Fatal(err)
	}
	run, err := set.Run(d, call)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return run
}

// summary gives the values of a run and the rules of its warnings, or the kind and line of its fault.
func summary(run *derive.Run) string {
	switch {
	case run.Fault != nil:
		return fmt.Sprintf("%s at %d", run.Fault.Kind, run.Fault.Found.Span.Line())
	case run.Errors != nil:
		return "rejected: " + run.Errors[0].Message.In(derive.English)
	}
	var parts []string
	for _, value := range run.Values {
		parts = append(parts, value.Name+" = "+value.Text)
	}
	for _, warning := range run.Warnings {
		parts = append(parts, "warning "+warning.Blamed().Name)
	}
	return strings.Join(parts, "; ")
}

func function(formals, result, body string) string {
	return "fun f(" + formals + ") ret r: " + result + "\n" + body + "\nend fun\n"
}

const (
	chain = `type node = tuple
  value: int
  next: pointer to node
end tuple
`
	ownCounter = `spec Tally where
constructors
  fun start() ret c: Tally
  proc bump(in/out c: Tally)
operations
  fun total(c: Tally) ret k: nat
end spec
implement Tally where
type Tally = pointer to nat
fun start() ret c: Tally
  alloc(c)
  *c := 0
end fun
proc bump(in/out c: Tally)
  *c := *c + 1
end proc
fun total(c: Tally) ret k: nat
  k := *c
end fun
end implement
`
)

func TestWhatProgramsMean(t *testing.T) {
	cases := []struct{ name, program, call, want string }{
		{"an array is copied", function("a: array[1..n] of int", "int", "var b: array[1..n] of int\nb := a\nb[1] := 9\nr := a[1]"), "f([4, 5])", "r = 4"},
		{"a matrix", function("a: array[1..n, 1..m] of int", "int", "r := a[n, m - 1] * 100 + n * 10 + m"), "f([[1, 2, 3], [4, 5, 6]])", "r = 523"},
		{"an enumeration", "type day = enumerate\n Mon\n Tue\n Wed\nend enumerate\n" + function("d: day", "nat", "r := 0\nfor e := Mon to d do r := r + 1 od"), "f(Tue)", "r = 2"},
		{"a tuple", "type pair = tuple\n a: int\n b: char\nend tuple\n" + function("p: pair", "pair", "r := p\nr.a := p.a + 1"), "f((a: 1, b: 'x'))", "r = (a: 2, b: 'x')"},
		{"a chain of pointers", chain + function("p: pointer to node", "int", "r := p->value + p->next->value"), "f([3, 4])", "r = 7"},
		{"the first true guard", function("x: int", "int", "if x > 0 -> r := 1\n[] x > 1 -> r := 2\nfi"), "f(5)", "r = 1"},
		{"no true guard", function("x: int", "int", "if x > 0 -> r := 1\n[] x < 0 -> r := 2\nfi"), "f(0)", "guard at 2"},
		{"a lone guard", function("x: int", "int", "r := 0\nif x > 0 -> r := 1 fi"), "f(0)", "r = 0"},
		{"infinity absorbs", function("x: nat", "nat", "r := min(x, ∞ + x)"), "f(5)", "r = 5"},
		{"a difference may be negative", function("x, y: nat", "bool", "r := x - y < 0"), "f(1, 2)", "r = true"},
		{"but a nat may not", function("x, y: nat", "nat", "r := x - y"), "f(1, 2)", "negative at 2"},
		{"unless it is minus infinity", function("x: nat", "nat", "r := -∞\nr := max(r, x)"), "f(0)", "r = 0"},
		{"a remainder is never negative", function("x: int", "int", "r := x / 2 * 10 + x % 2"), "f(-7)", "r = -39"},
		{"overflow", function("x: int", "int", "r := x * x"), "f(4000000000)", "overflow at 2"},
		{"division by zero", function("x: int", "int", "r := 1 / x"), "f(0)", "division at 2"},
		{"a conjunction stops early", function("a: array[1..n] of int", "bool", "r := n > 1 && a[2] > 0"), "f([1])", "r = false"},
		{"an index", function("a: array[1..n] of int", "int", "r := a[0]"), "f([1])", "index at 2"},
		{"an element with no value", function("x: int", "int", "var a: array[1..2] of int\na[1] := x\nr := a[2]"), "f(1)", "unset at 4"},
		{"null", function("p: pointer to int", "int", "r := *p"), "f(null)", "null at 2"},
		{"freed memory", function("x: int", "int", "var p, q: pointer to int\nalloc(p)\n*p := x\nq := p\nfree(p)\nr := *q"), "f(1)", "freed at 7"},
		{"a leak", function("x: int", "int", "var p: pointer to int\nalloc(p)\n*p := x\nr := *p"), "f(1)", "r = 1; warning B-Alloc"},
		{"what is returned is no leak", function("x: int", "pointer to int", "alloc(r)\n*r := x"), "f(1)", "r = &1"},
		{"a list", function("l: List of int", "List of int", "r := copy_list(l)\ntail(r)\naddr(r, index(l, 0))"), "f([1, 2, 3])", "r = [2, 3, 1]"},
		{"get takes the least", function("s: Set of int", "int", "r := get(s)"), "f({3, 1, 2})", "r = 1"},
		{"a stack has its top first", function("s: Stack of int", "int", "r := top(s)"), "f([3, 1])", "r = 3"},
		{"parts of a list", function("l: List of int", "List of int", "r := copy_list(l)\ndrop(r, 1)\ntake(r, 2)\naddl(9, r)\nconcat(r, l)"), "f([1, 2, 3, 4])", "r = [9, 2, 3, 1, 2, 3, 4]"},
		{"a set has each element once", function("s: Set of int", "Set of int", "r := copy_set(s)\nadd(r, 2)\nadd(r, 0)\nelim(r, 3)"), "f({3, 2, 2})", "r = {0, 2}"},
		{"a queue", function("q: Queue of int", "Queue of int", "r := copy_queue(q)\nenqueue(r, first(r))\ndequeue(r)"), "f([1, 2])", "r = [2, 1]"},
		{"a counter", function("", "bool", "var c: Counter\nc := init()\nincr(c)\ndecr(c)\nr := is_init(c)\ndecr(c)"), "f()", "precondition at 7"},
		{"a tree", function("t: Tree of int", "int", "r := 10 * height(t) + root(left(t))"), "f(node(node(empty_tree(), 4, empty_tree()), 7, empty_tree()))", "r = 24"},
		{"the root of no tree", function("t: Tree of int", "int", "r := root(t)"), "f(empty_tree())", "precondition at 2"},
		{"a loop over elements", function("a: array[1..n] of int", "int", "r := n\nfor x in a do r := r * 10 + x od"), "f([4, 5])", "r = 245"},
		{"a power", function("x: nat", "nat", "r := x ^ 62"), "f(2)", "r = 4611686018427387904"},
		{"a string for characters", function("a: array[1..n] of char", "char", "r := a[n]"), `f("abc")`, "r = 'c'"},
		{"a bound that is an expression", function("a: array[0..n-1] of int", "int", "r := a[0] * 10 + n"), "f([7, 8, 9])", "r = 73"},
		{"bounds that disagree", function("a, b: array[1..n] of int", "int", "r := a[n] + b[n]"), "f([1], [1, 2])", "bounds at 1"},
		{"no result", function("x: int", "int", "if x > 0 then r := 1 fi"), "f(0)", "unset at 1"},
		{"a precondition", function("l: List of int", "int", "r := head(l)"), "f([])", "precondition at 2"},
		{"an implementation", ownCounter, "total(bump(bump(start())))", "k = 2"},
		{"a specification alone", "spec S where\nconstructors\nfun g() ret s: S\nend spec\n" + function("", "S", "r := g()"), "f()", "unimplemented at 6"},
		{"statements outside", "var x: int\nx := 6 * 7\n", "", "x = 42"},
		{"an endless loop", function("x: int", "int", "r := x\nwhile true do skip od"), "f(1)", "steps at 3"},
		{"an endless recursion", function("x: int", "int", "r := f(x)"), "f(1)", "depth at 2"},
		{"a huge array", function("k: nat", "int", "var a: array[1..k, 1..k] of int\na[1, 1] := 1\nr := a[1, 1]"), "f(5000000000)", "memory at 2"},
		{"endless allocation", function("x: int", "int", "var p: pointer to int\nr := x\nwhile true do alloc(p) od"), "f(1)", "memory at 4"},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := summary(runOf(t, Ayed(), c.program, derive.Call{Text: c.call})); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestARejectedProgramRunsUntilItIsStuck(t *testing.T) {
	program := function("x: int", "int", "r := 0\nif x > 0 then\nr := x + true\nfi")
	if run := runOf(t, Ayed(), program, derive.Call{Text: "f(0)"}); run.Ending != derive.Refused {
		t.Errorf("it was run: %s", summary(run))
	}
	if got := summary(runOf(t, Ayed(), program, derive.Call{Text: "f(0)", Anyway: true})); got != "r = 0" {
		t.Errorf("off the wrong path: %s", got)
	}
	run := runOf(t, Ayed(), program, derive.Call{Text: "f(1)", Anyway: true})
	if summary(run) != "stuck at 4" || run.Fault.Unmet == nil || run.Fault.Unmet.Blamed().Name != "TC-Arith" {
		t.Errorf("on the wrong path: %s, %+v", summary(run), run.Fault)
	}
}

func TestAnExpectedArrayGivesTheBoundsOfABlank(t *testing.T) {
	const program = "proc fill(out a: array[1..n] of T, in x: T)\nfor i := 1 to n do a[i] := x od\nend proc"
	for expected, want := range map[string]bool{"[7, 7, 7]": true, "[7, _]": true, "[7, 8]": false} {
		run := runOf(t, Ayed(), program, derive.Call{Text: "fill(_, 7)", Expected: []string{expected}})
		if run.Ending != derive.Returned || run.Values[0].IsExpected != want {
			t.Errorf("for %s: %s", expected, summary(run))
		}
	}
}

func TestAConstantOfTheExerciseComesFromTheSettings(t *testing.T) {
	program := "type row = array[1..N] of int\n" + function("", "int", "var a: row\nr := 0\nfor i := 1 to N do\na[i] := i\nr := r + a[i]\nod")
	if got := summary(runOf(t, Ayed(), program, derive.Call{Text: "f()", Settings: map[string]string{"N": "3"}})); got != "r = 6" {
		t.Errorf("with a setting: %s", got)
	}
	if got := summary(runOf(t, Ayed(), program, derive.Call{Text: "f()"})); !strings.HasPrefix(got, "r = 5050; warning") {
		t.Errorf("with none: %s", got)
	}
}

func TestTheLimitsAllowSortingTwoThousand(t *testing.T) {
	const count = 2000
	var descending, ascending []string
	for i := range count {
		descending, ascending = append(descending, fmt.Sprint(count-i)), append(ascending, fmt.Sprint(i+1))
	}
	program := "proc sort(in/out a: array[1..n] of T)\nvar j: nat\nfor i := 2 to n do\nj := i\n" +
		"while j > 1 && a[j] < a[j-1] do\nswap(a, j-1, j)\nj := j - 1\nod\nod\nend proc"
	got := summary(runOf(t, Ayed(), program, derive.Call{Text: "sort([" + strings.Join(descending, ", ") + "])"}))
	if got != "a = ["+strings.Join(ascending, ", ")+"]" {
		t.Errorf("got %.80s", got)
	}
}
