package newlang

import (
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/ddlang"
	"derivo/rules/internal/limit"
	"derivo/rules/internal/ruletest"
	"derivo/rules/newlang/internal/calculus"
	"derivo/rules/newlang/internal/syntax"
)

func TestMain(m *testing.M) { ruletest.Main(m) }

func TestNewLang(t *testing.T) {
	ruletest.Suite{
		Set: NewLang(), Cases: "../../testdata/cases/newlang/*.cases", Generate: generate,
		Mutations: ruletest.Mutations{
			Types:   []*derive.Term{calculus.Integer, calculus.Float, calculus.Boolean, calculus.String, syntax.Void.New()},
			Entries: []*derive.Term{calculus.Binding.New(syntax.Name.Atom("stranger"), calculus.Integer), calculus.ResultType.New(calculus.String)},
		},
		Infallible: "D-Program S-Body S-Call E-Integer E-Float E-String E-True E-False E-Char",
	}.Run(t)
}

func TestRulesHaveThePapersNumbers(t *testing.T) {
	var labels []string
	for _, rule := range NewLang().Rules {
		labels = append(labels, rule.Name+rule.Number)
	}
	want := strings.Fields(`D-Program19 D-Start D-Fun22 D-Var13 D-Init D-Infer D-GlobalVar13 D-GlobalInit D-GlobalInfer
		S-Body20 S-Assign12 S-Call10 S-Read21 S-Write S-If S-IfElse16 S-While14 S-For15 S-Return17 S-ReturnVoid18
		E-Id1 E-Integer2 E-Float3 E-String4 E-True5 E-False6 E-Char7 E-Call11 E-Unary23 E-Binary24`)
	if !slices.Equal(labels, want) {
		t.Errorf("got %v", labels)
	}
}

func inMain(statements string) string {
	return "start: def main(integer a, b, c) : void {\n" + statements + "\n}"
}

func firstUse(d *derive.Derivation, rule *derive.Rule) *derive.Node {
	for node := range d.Root.All() {
		if node.Rule == rule {
			return node
		}
	}
	return nil
}

// grouped writes an expression with every operation in brackets.
func grouped(e *derive.Term) string {
	if !e.Is(syntax.Unary) && !e.Is(syntax.Binary) {
		return e.String()
	}
	var parts []string
	for _, arg := range e.Args() {
		parts = append(parts, grouped(arg))
	}
	return "[" + strings.Join(parts, " ") + "]"
}

func TestPrecedence(t *testing.T) {
	read := func(text string) *derive.Term {
		return firstUse(ruletest.Check(t, NewLang(), inMain("return "+text+";")), calculus.SReturn).Subject().Arg(0)
	}
	for text, want := range map[string]string{
		"a or b and c = a < b": "[a or [b and [c = [a < b]]]]",
		"a = b != c <> a":      "[[[a = b] != c] <> a]",
		"a & b + c - a & b":    "[[[[a & b] + c] - a] & b]",
		"a / b * c ^ a ^ b":    "[[a / b] * [c ^ [a ^ b]]]",
		"-a * b + c":           "[[- [a * b]] + c]",
		"a ^ -b * c":           "[a ^ [- [b * c]]]",
		"not a ^ b":            "[[not a] ^ b]",
		"not not -a":           "[not [not [- a]]]",
		"(-a) * (b - (c - a))": "[[- a] * [b - [c - a]]]",
	} {
		if e := read(text); grouped(e) != want || grouped(read(e.String())) != want {
			t.Errorf("%s is read as %s, and shown as %s", text, grouped(e), e)
		}
	}
}

func TestRecognizes(t *testing.T) {
	texts := map[string]bool{
		"def f() : void {":                    true,
		"start: def":                          true,
		"integer n << 1":                      true,
		"(1) -->!;":                           true,
		"int main() { cout << 1; return 0; }": false,
		"(define (f x) (if x 1 2))":           false,
		"let f = proc (x : int) x in (f 1)":   false,
		"def f(x):\n  return x << 1":          false,
		"Where to start: with a string.":      false,
	}
	for _, example := range NewLang().Examples {
		texts[example.Text] = true
	}
	for _, example := range ddlang.DD().Examples {
		texts[example.Text] = false
	}
	for text, want := range texts {
		if NewLang().Recognizes(source.New("text", text)) != want {
			t.Errorf("should be %t for %s", want, text)
		}
	}
}

func TestNestingHasALimit(t *testing.T) {
	for name, statement := range map[string]func(depth int) string{
		"parentheses": func(depth int) string {
			return "a << " + strings.Repeat("(", depth) + "1" + strings.Repeat(")", depth) + ";"
		},
		"a sum":     func(depth int) string { return "a << 1" + strings.Repeat(" + 1", depth) + ";" },
		"negations": func(depth int) string { return "(" + strings.Repeat("not ", depth) + "true) -->;" },
		"blocks":    func(depth int) string { return strings.Repeat("while true loop {", depth) + strings.Repeat("}", depth) },
		"no braces": func(depth int) string { return strings.Repeat("if true then ", depth) + "return;" },
	} {
		if d := ruletest.Check(t, NewLang(), inMain(statement(limit.Nesting/2))); (d.Verdict() == derive.Accepted) == (name == "no braces") {
			t.Errorf("%s within the limit: %s", name, d.Verdict())
		}
		if _, err := NewLang().Check(source.New("deep", inMain(statement(limit.Nesting)))); err == nil || !strings.Contains(err.Error(), "line 2 passes the limit on nesting") {
			t.Errorf("%s past the limit: %v", name, err)
		}
	}
}

// Recovery must move on from wherever it stops, whatever the tokens and however they are laid out.
func TestEveryShortTextGetsATree(t *testing.T) {
	phrases := []string{"", "start:", "def", "def f() : void", "integer", "int f(", "f", "{", "}", ";", "if true then", "else", "for"}
	for _, separator := range []string{" ", "\n"} {
		texts := []string{""}
		for range 4 {
			var longer []string
			for _, text := range texts {
				for _, phrase := range phrases {
					longer = append(longer, text+phrase+separator)
				}
			}
			texts = longer
		}
		for _, text := range texts {
			ruletest.Check(t, NewLang(), text)
		}
	}
}

func FuzzNewLang(f *testing.F) { ruletest.Fuzz(f, NewLang(), "../../testdata/cases/newlang/*.cases") }
