package rules_test

import (
	"fmt"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

func checked(t *testing.T, set *derive.RuleSet, file *source.File) *derive.Derivation {
	t.Helper()
	d, err := set.Check(file)
	if err == nil {
		err = derive.Verify(d)
	}
	if err != nil {
		t.Fatalf("%s: %v", file.Text(), err)
	}
	return d
}

// resultWith returns the verdict, the types and the places marked, or else why a given file is refused.
func resultWith(t *testing.T, language, program string, given []string) string {
	t.Helper()
	set, err := rules.Lookup(language)
	for i := 0; err == nil && i < len(given); i++ {
		set, err = set.With(source.New(fmt.Sprint("g", i+1), given[i]))
	}
	if err != nil {
		return err.Error()
	}
	d := checked(t, set, source.New("p", program))
	parts := []string{string(d.Verdict())}
	for _, typing := range d.Typings() {
		parts = append(parts, fmt.Sprint(typing.Name, " : ", typing.Type))
	}
	for _, e := range d.Root.Errors() {
		for _, mark := range e.Marks() {
			parts = append(parts, fmt.Sprint(mark.Span.File().Name(), ":", mark.Span.Line()))
		}
	}
	return strings.Join(parts, " ")
}

func TestWith(t *testing.T) {
	const twice, start = "\ndef twice(integer n) : integer { return 2 * n; }", "start: def main() : void { integer n; "
	for _, test := range []struct {
		language, program string
		given             []string
		want              string
	}{
		{"cpp", "int f() { return g(h(1, 2)); }", []string{"int h(int, int);", "int g(int x);\nint g(int x) { return h(x, x); }"}, "accepted"},
		{"cpp", "int f() { return g(); }", []string{"\nint g(int x);"}, "rejected p:1 g1:2"},
		{"cpp", "bool f() { return g(); } bool g() { return true; }", []string{"int g(int x);"}, "accepted"},
		{"cpp", "bool f() { return g(); }", []string{"int g();", "bool g();"}, "accepted"},
		{"cpp", "int g(int x);", []string{"int h();"}, "syntax-error p:1"},
		{"cpp", "", []string{"int g();\nbool g();"}, "g1:2:6: `g` is already declared, on line 1"},
		{"cpp", "", []string{"int g();", "\nint h(void x);"}, "g2:2:7: `x` cannot be void"},
		{"cpp", "", []string{"int g() { return y; }"}, "g1:1:18: `y` is not declared"},
		{"cpp", "", []string{"int g()\nint h();"}, "g1:1:8: expected `{` after `)`"},
		{"cmm", "int main() { printInt(g(1)); }", []string{"int g(double x); void printInt(int);"}, "accepted"},
		{"cmm", "int g() { return 1; }", []string{"int g(); int main() { printInt(g()); }"}, "accepted"},
		{"cmm", "int g() { return 1; }", []string{"\nvoid main();"}, "rejected p:1 g1:2"},
		{"cmm", "int main() {} int readInt() {}", []string{"int readInt();"}, "rejected p:1"},
		{"newlang", start + "n << twice(most); }", []string{"var most << 3;", twice}, "accepted"},
		{"newlang", start + "n << twice(); }", []string{twice}, "rejected p:1 g1:2"},
		{"newlang", "integer twice;" + start + "n << twice; }", []string{twice}, "accepted"},
		{"newlang", "", []string{"integer a;\nfloat a;"}, "g1:2:7: `a` is already declared, on line 1"},
		{"eslai", "(defun f (x : @n) (par (id x) (id true)))", []string{"type @n = number", "(defun id (x) x)"}, "accepted f : (number > (number # boolean))"},
		{"eslai", "(defun f (x) (inc true))", []string{"\n(defun inc (x) (+ x 1))"}, "rejected p:1 g1:2"},
		{"eslai", "type @n = boolean (defun f (x) (inc x)) (defun inc (x : @n) x)", []string{"type @n = number (defun inc (x : @n) x)"}, "accepted f : (boolean > boolean) inc : (boolean > boolean)"},
		{"eslai", "", []string{"(defun f (x)\n(g x))"}, "g1:2:2: `g` is not declared"},
	} {
		if got := resultWith(t, test.language, test.program, test.given); got != test.want {
			t.Errorf("%s, %s with %q: got %s", test.language, test.program, test.given, got)
		}
	}
}

func TestAGivenSignatureHasNothingElse(t *testing.T) {
	base, _ := rules.Lookup("cpp")
	small, _ := base.With(source.New("g", "int g();"))
	large, _ := small.With(source.New("h", "int h();"))
	d := checked(t, large, source.New("p", "int f() { return h(); }"))
	for node := range d.Root.All() {
		node.Rule = small.Rule(node.Rule.Name)
	}
	if d.RuleSet = small; derive.Verify(d) == nil {
		t.Error("the verifier takes a function that is not given")
	}
}
