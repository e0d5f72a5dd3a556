package rules_test

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
	"derivo/rules/internal/ruletest"
)

// Each expression and statement of the examples can be selected by its text, with its place to choose by.
func TestEveryPhraseIsSelectedByItsText(t *testing.T) {
	for _, set := range rules.BuiltIn() {
		for _, example := range set.Whole().Examples {
			d, err := set.Whole().Check(source.New(example.Name, example.Text))
			if err != nil {
				continue // search gives up on some
			}
			seen := map[source.Span]bool{}
			for node := range d.Root.All() {
				level := node.Conclusion.Level()
				if level != derive.Expression && level != derive.Statement || node.Span.Len() == 0 || seen[node.Span] {
					continue
				}
				seen[node.Span] = true
				view, err := d.Select(derive.Selection{Phrase: node.Span.Text(), At: node.Span.Position(), Depth: 1})
				if err != nil || view.Node.Span != node.Span {
					t.Errorf("%s:%s: %q is not selected: %v", example.Name, node.Span.Position(), node.Span.Text(), err)
				}
			}
		}
	}
}

func TestSelectingByText(t *testing.T) {
	const dd = `fun f(x: int, max: int) ret r: real
  r := (x + max) / 2.0
  if x + max > 0 then
    r := x
  fi
end fun
fun g(x: bool) ret r: bool
  r := !x
end fun`
	line := func(number int) source.Position { return source.Position{Line: number} }
	for _, c := range []struct {
		language, program string
		selection         derive.Selection
		want              string // the rule and the place, or a part of the error
	}{
		{"dd", dd, derive.Selection{Phrase: "(x+max)/2.0"}, "TC-Arith 2:8"},
		{"dd", dd, derive.Selection{Phrase: "r:=x"}, "B-Assign 4:5"},
		{"dd", dd, derive.Selection{Phrase: "if x+max>0 then r:=x fi"}, "B-If 3:3"},
		{"dd", dd, derive.Selection{Phrase: "not x"}, "does not have the text `not x`"},
		{"dd", dd, derive.Selection{Phrase: "x", In: "g"}, "TC-FunVar 8:9"},
		{"dd", dd, derive.Selection{Phrase: "x", At: line(4)}, "TC-Sub 4:10"},
		{"dd", dd, derive.Selection{Phrase: "r := x", At: line(3)}, "B-Assign 4:5"},
		{"dd", dd, derive.Selection{Phrase: "r", In: "f"}, "TC-FunVar 2:3"},
		{"dd", dd, derive.Selection{Phrase: "x"}, "4 times, with different judgments: at 2:9, 3:6, 4:10, 8:9"},
		{"dd", dd, derive.Selection{Phrase: "ax"}, "does not have the text `ax`"},
		{"dd", dd, derive.Selection{Phrase: "max > 0"}, "at 3:10, is not a whole phrase; the smallest one around it is `x + max > 0`"},
		{"dd", dd, derive.Selection{Phrase: "2.0", In: "g"}, "not in what was selected, but at 2:20"},
		{"dd", dd, derive.Selection{Phrase: "2.0", At: line(4)}, "not in what was selected, but at 2:20"},
		{"dd", dd, derive.Selection{Phrase: " "}, "no word or sign"},
		{"cpp", `string f() { int a; return "a  b"; }`, derive.Selection{Phrase: `return "a  b"`}, "S-Return 1:21"},
		{"cpp", `string f() { return "a  b"; }`, derive.Selection{Phrase: `"a b"`}, "does not have the text"},
		{"newlang", "start: def f() : void { integer x; x << 1; }", derive.Selection{Phrase: "x<<1;"}, "S-Assign 1:36"},
		{"eopl", "let f = proc (int n) n in add1((f 2))", derive.Selection{Phrase: "f 2"}, "T-App 1:32"},
		{"eslai", "(defun f (x) (+ x 1))", derive.Selection{Phrase: "( + x 1 )", In: "f"}, "T-Prim 1:14"},
		{"stlc", "(lambda n:Nat. succ n) 0", derive.Selection{Phrase: "λn : Nat. succ n"}, "T-Abs 1:"},
	} {
		set, err := rules.BuiltIn().Lookup(c.language)
		if err != nil {
			t.Fatal(err)
		}
		var got string
		if view, err := ruletest.Check(t, set, c.program).Select(c.selection); err != nil {
			got = err.Error()
		} else {
			got = view.Node.Rule.Name + " " + view.Node.Span.Position().String()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s: %+v gives %q, want %q", c.language, c.selection, got, c.want)
		}
	}
}
