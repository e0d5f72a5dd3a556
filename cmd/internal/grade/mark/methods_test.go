package mark

import (
	"fmt"
	"strings"
	"testing"

	"derivo/cmd/internal/grade/assignment"
	"derivo/derive"
	"derivo/rules"
	"derivo/rules/ddlang"
)

func requiring(language string, signatures ...string) *assignment.Assignment {
	a := &assignment.Assignment{Language: language}
	for _, signature := range signatures {
		a.Methods = append(a.Methods, assignment.Method{Signature: signature, Points: 1})
	}
	return a
}

func marked(t testing.TB, registry rules.Registry, a *assignment.Assignment, program string) Result {
	t.Helper()
	marker, err := New(registry, a, derive.English)
	if err != nil {
		t.Fatal(err)
	}
	result, _ := marker.Mark(Work{Result: marker.Blank(), Program: Text{"lab.txt", program}})
	return result
}

func TestABodyThatIgnoresItsParametersIsListedAndKeepsItsPoints(t *testing.T) {
	for _, c := range []struct {
		language, signature, program string
		isListed                     bool
	}{
		{"ayed", "fun f(k: nat) ret r: nat", "fun f(k: nat) ret r: nat  r := 0 {- k -} end fun", true},
		{"ayed", "proc f(in k: nat, out r: nat)", "proc f(in k: nat, out r: nat)  r := 0  end proc", true},
		{"ayed", "proc f(out r: nat)", "proc f(out r: nat)  r := 0  end proc", false},
		{"ayed", "fun f() ret r: nat", "fun f() ret r: nat  r := 0  end fun", false},
		{"ayed", "fun f(a: array[1..n] of T) ret r: nat", "fun f(a: array[1..n] of T) ret r: nat  r := n  end fun", false},
		{"cpp", "int f(int, int)", "int f(int a, int b) { return 0; }", true},
		{"cmm", "int f(int, int)", "int f(int a, int b) { return b; }", false},
		{"newlang", "def f(float x) : float", "def f(float x) : float { return 1; }", true},
		{"newlang", "def f(float x) : float", "def f(float x) : float { return x; }", false},
		{"eslai", "f : (number > number)", "(defun f (x) 0)", true},
		{"eslai", "f : (number > number)", "(defun f (x) x)", false},
	} {
		result := marked(t, rules.All(), requiring(c.language, c.signature), c.program)
		if result.Earned() != 1 || result.Status != Marked || (result.Doubts != nil) != c.isListed {
			t.Errorf("%s: %+v", c.program, result)
		}
	}
}

func TestACallerOfAHelperWithNoTypeIsListed(t *testing.T) {
	result := marked(t, rules.All(), requiring("eslai", "f : (number > number)"), "(defun h (x) (+ x true)) (defun f (x) (h x))")
	if result.Earned() != 0 || result.Status != Marked || len(result.Doubts) != 1 {
		t.Errorf("got %+v", result)
	}
}

func TestARuleSetWithoutWhatGradingNeedsIsNamed(t *testing.T) {
	const header = "fun one() ret r: int"
	const program = header + " r := 1 end fun"
	bare, unsigned, plain := *ddlang.DD(), *ddlang.DD(), *ddlang.DD()
	bare.Definitions, unsigned.Require, plain.Assume, plain.Outline = nil, nil, nil, nil
	for set, want := range map[*derive.RuleSet]string{&bare: "does not list what a program defines", &unsigned: "cannot read a signature"} {
		if _, err := New(rules.Registry{set}, requiring("dd", header), derive.English); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if result := marked(t, rules.Registry{&bare}, assignment.Default("", nil), program); result.Status != Unreadable || !strings.Contains(result.Problems[0], "cannot be graded") {
		t.Errorf("with no language named: %+v", result)
	}
	if result := marked(t, rules.Registry{&plain}, requiring("dd", "fun two() ret r: int", header), header+" r := two() end fun"); result.Earned() != 1 {
		t.Errorf("without Assume and Outline: %+v", result)
	}
}

// A chain is methods that each call the one before. Every other one has a header that the assignment
// does not ask for, so its caller needs the second check.
type chain struct{ language, signature, right, wrong string }

var chains = []chain{
	{"ayed", "fun f%d(x: int) ret r: int", "fun f%d(x: int) ret r: int  r := f%d(x)  end fun", "fun f%d(x: bool) ret r: int  r := f%d(1)  end fun"},
	{"dd", "fun f%d(x: int) ret r: int", "fun f%d(x: int) ret r: int  r := f%d(x)  end fun", "fun f%d(x: bool) ret r: int  r := f%d(1)  end fun"},
	{"cpp", "int f%d(int)", "int f%d(int x) { return f%d(x); }", "int f%d(bool x) { return f%d(1); }"},
	{"newlang", "def f%d(float x) : float", "def f%d(float x) : float { return f%d(x); }", "def f%d(boolean x) : float { return f%d(1); }"},
	{"eslai", "f%d : (number > number)", "(defun f%d (x) (+ x (f%d x)))", "(defun f%d (x) (if x (f%d 1) 0))"},
}

func (c chain) of(length int) (*assignment.Assignment, string) {
	signatures, program := make([]string, length), make([]string, length)
	for i := range length {
		signatures[i], program[i] = fmt.Sprintf(c.signature, i), fmt.Sprintf([]string{c.right, c.wrong}[i%2], i, max(0, i-1))
	}
	return requiring(c.language, signatures...), strings.Join(program, "\n")
}

func TestEachMethodOfAChainIsMarkedByItself(t *testing.T) {
	for _, c := range chains {
		a, program := c.of(9)
		for i, part := range marked(t, rules.All(), a, program).Parts {
			if want := float64(1 - i%2); part.Earned != want {
				t.Errorf("in %s, %s should earn %v: %+v", c.language, part.Name, want, part)
			}
		}
	}
}

// BenchmarkRequiredMethods reads an assignment and marks one submission. The time per method should not grow with their number.
func BenchmarkRequiredMethods(b *testing.B) {
	for _, c := range chains {
		for _, length := range []int{2000, 8000} {
			b.Run(fmt.Sprint(c.language, "/", length), func(b *testing.B) {
				a, program := c.of(length)
				for b.Loop() {
					if earned := marked(b, rules.All(), a, program).Earned(); earned != float64(length/2) {
						b.Fatalf("it earns %v", earned)
					}
				}
				b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*length), "µs/method")
			})
		}
	}
}
