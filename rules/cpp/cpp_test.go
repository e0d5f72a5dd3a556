package cpp

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/cpp/internal/calculus"
	"derivo/rules/cpp/internal/syntax"
	"derivo/rules/ddlang"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/ruletest"
)

const infallible = "P-Empty P-Fun Sig-Empty S-Empty S-Exp S-Block E-True E-False E-Int E-Double E-String E-Widen"

func TestMain(m *testing.M) { ruletest.Main(m) }

func mutations() ruletest.Mutations {
	return ruletest.Mutations{
		Types:   []*derive.Term{calculus.Int, calculus.Double, calculus.Bool, calculus.String, calculus.Void},
		Entries: []*derive.Term{calculus.Variable.New(syntax.Name.Atom("stranger"), calculus.Int), derive.NewScope},
	}
}

func TestCPP(t *testing.T) {
	ruletest.Suite{
		Set: CPP(), Cases: "../../testdata/cases/cpp/*.cases", Mutations: mutations(), Generate: generate(false), Infallible: infallible + " P-Valid",
	}.Run(t)
}

func TestCMM(t *testing.T) {
	ruletest.Suite{
		Set: CMM(), Cases: "../../testdata/cases/cmm/*.cases", Mutations: mutations(), Generate: generate(true), Infallible: infallible,
	}.Run(t)
}

func TestEveryOtherRuleIsShared(t *testing.T) {
	own := func(set, other *derive.RuleSet) string {
		var names []string
		for _, rule := range set.Rules {
			if !slices.Contains(other.Rules, rule) {
				names = append(names, rule.Name)
			}
		}
		return strings.Join(names, " ")
	}
	if got := own(CPP(), CMM()); got != "P-Valid Sig-Empty S-Init S-ReturnVoid S-While S-If E-String E-Add" {
		t.Errorf("only cpp has %s", got)
	}
	if got := own(CMM(), CPP()); got != "P-Valid Sig-Empty S-Init S-While S-If E-Add E-Widen" {
		t.Errorf("only cmm has %s", got)
	}
}

func TestAnEmptyFileIsOneError(t *testing.T) {
	for _, set := range []*derive.RuleSet{CPP(), CMM()} {
		if errors := ruletest.Check(t, set, " \n").Root.Errors(); len(errors) != 1 || errors[0].Message.Error() != "the file has no program in it" {
			t.Errorf("%s: %v", set.Name, errors)
		}
	}
}

func TestBothSourcesOfAMismatchAreMarked(t *testing.T) {
	d := ruletest.Check(t, CMM(), "double half() {}\nint main() {\n  int n;\n  n = 1 + half() * 2;\n}")
	var marks []string
	for _, mark := range d.Root.Errors()[0].Marks() {
		marks = append(marks, fmt.Sprint(mark.Span.Position(), " ", mark.Note))
	}
	if want := []string{"4:7 this is double, because `half()` is", "3:3 `n` is declared int here", "1:1 `half` returns double"}; !slices.Equal(marks, want) {
		t.Errorf("got %q", marks)
	}
}

// The forgery takes the variable at the type of the value, which would store a double in an int.
func TestTheVerifierRefusesAWidenedVariable(t *testing.T) {
	d := ruletest.Check(t, CMM(), "int main() { int n; n = 2.5; }")
	forged := d.Root.Errors()[0].Node
	forged.Conclusion = forged.Conclusion.WithResult(calculus.Double)
	for node := range d.Root.All() {
		node.Failures, node.Status = nil, derive.Holds
	}
	if err := derive.Verify(d); err == nil || !strings.Contains(err.Error(), "E-Assign at 1:21: E-Assign needs the type that the variable is declared with") {
		t.Errorf("got %v", err)
	}
}

// The forgery starts from cmm's signature, which would let a program call what it never defines.
func TestTheVerifierRefusesAnInventedSignature(t *testing.T) {
	d := ruletest.Check(t, CMM(), "int main() { printInt(1); }")
	swapped := map[*derive.Rule]*derive.Rule{calculus.CMM.Valid.Rule: calculus.CPP.Valid.Rule, calculus.CMM.SigEmpty.Rule: calculus.CPP.SigEmpty.Rule}
	for node := range d.Root.All() {
		if rule := swapped[node.Rule]; rule != nil {
			node.Rule = rule
		}
	}
	d.RuleSet = CPP()
	if err := derive.Verify(d); err == nil || !strings.Contains(err.Error(), "invalid use of Sig-Empty") {
		t.Errorf("got %v", err)
	}
}

func TestRecognition(t *testing.T) {
	texts := map[string]string{
		"#include <x>\nusing namespace std;\nint f(int n) {":     "cpp",
		"void printInt(int n) {} int main() { printInt(1); }":    "cpp",
		"int limit; int f(n) { return n }":                       "cpp",
		"float f(float x) { return x; }":                         "cpp",
		"main() { printInt(1); }":                                "cmm",
		"int main() { return readInt() }":                        "cmm",
		"start: def main() : void { string s; f(s); }":           "",
		"letrec int f(x : int) = (f x) in (f 1) % {; }":          "",
		"(define (f x) (int g (x))) ; int f(x)":                  "",
		"An int value (or a bool) is small; a double (one) too.": "",
		"": "",
	}
	for _, set := range []*derive.RuleSet{CPP(), CMM(), ddlang.DD()} {
		for _, example := range set.Examples {
			texts[example.Text] = strings.TrimSuffix(set.Name, "dd")
		}
	}
	for text, want := range texts {
		for _, set := range []*derive.RuleSet{CPP(), CMM()} {
			if got := set.Recognizes(source.New("text", text)); got != (set.Name == want) {
				t.Errorf("%s gives %t for %q", set.Name, got, text)
			}
		}
	}
}

func TestNestingHasALimit(t *testing.T) {
	for name, parts := range map[string][3]string{
		"parentheses": {"(", "a", ")"}, "a sum": {"", "a", " + 1"}, "assignments": {"a = ", "1", ""}, "calls": {"f(", "a", ")"},
		"prefixes": {"++", "a", ""}, "suffixes": {"", "a", "++"}, "blocks": {"{", "a;", "}"}, "loops": {"while (true) ", "a", ""},
	} {
		program := func(depth int) string {
			statement := strings.Repeat(parts[0], depth) + parts[1] + strings.Repeat(parts[2], depth)
			return "int f(int a) {\n" + statement + map[bool]string{false: ";"}[name == "blocks"] + "\n}"
		}
		if d := ruletest.Check(t, CPP(), program(limit.Nesting/4)); d.Verdict() == derive.Malformed {
			t.Errorf("%s within the limit: %s", name, d.Verdict())
		}
		if _, err := CPP().Check(source.New("deep", program(limit.Nesting))); err == nil || !strings.Contains(err.Error(), "line 2 passes the limit on nesting") {
			t.Errorf("%s past the limit: %v", name, err)
		}
	}
}

func TestAListIsNotNesting(t *testing.T) {
	const length = limit.Nesting + 1
	for name, list := range map[string]struct {
		before, each, after string
		errors              int
	}{
		"statements":         {"void f() {\n", "int v%d;\n", "}", 0},
		"functions":          {"", "void f%d() {}\n", "", 0},
		"missing semicolons": {"void f() {\n", "%d\n", "}", length},
		"undeclared names":   {"void f() {\n", "v%d;\n", "}", length},
	} {
		var text strings.Builder
		for i := range length {
			fmt.Fprintf(&text, list.each, i)
		}
		if errors := ruletest.Check(t, CPP(), list.before+text.String()+list.after).Root.Errors(); len(errors) != list.errors {
			t.Errorf("%s: %d errors", name, len(errors))
		}
	}
}

func FuzzCPP(f *testing.F) { ruletest.Fuzz(f, CPP(), "../../testdata/cases/cpp/*.cases") }

func FuzzCMM(f *testing.F) { ruletest.Fuzz(f, CMM(), "../../testdata/cases/cmm/*.cases") }
