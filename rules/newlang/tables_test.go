package newlang

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules/internal/ruletest"
	"derivo/rules/newlang/internal/calculus"
)

var valueTypes = []string{"integer", "float", "string", "boolean", "char"}

func isNumber(typ string) bool { return typ == "integer" || typ == "float" }

// fits and resultOf say in other words what the tables do. No result is "".
func fits(a, b string) bool { return a == b || isNumber(a) && isNumber(b) }

func resultOf(left, op, right string) string {
	is := func(operators string) bool { return slices.Contains(strings.Fields(operators), op) }
	numbers := isNumber(left) && isNumber(right)
	switch {
	case op == "&":
		return "string"
	case is("+ - * / ^") && numbers && left == right:
		return left
	case is("+ - * / ^") && numbers:
		return "float"
	case is("< <= > >=") && numbers, is("= <> !=") && fits(left, right), is("and or") && left == "boolean" && right == left:
		return "boolean"
	}
	return ""
}

var binaryOperators = strings.Fields("+ - * / ^ & < <= > >= = <> != and or")

func TestEveryCellOfTheTables(t *testing.T) {
	for _, left := range valueTypes {
		for _, right := range valueTypes {
			check := func(body string) *derive.Derivation {
				return ruletest.Check(t, NewLang(), fmt.Sprintf(
					"def put(%[1]s x) : void { } def get(out %[1]s x) : void { } start: def f(%[1]s a | %[2]s b) : %[1]s { %[3]s return a; }", left, right, body))
			}
			for _, body := range []string{"a << b;", left + " c << b;", "put(b);", "get(b);", "return b;"} {
				if verdict := check(body).Verdict(); (verdict == derive.Accepted) != fits(left, right) {
					t.Errorf("%s with %s a and %s b is %s", body, left, right, verdict)
				}
			}
			typeIs := func(e string, rule *derive.Rule, want string) {
				node := firstUse(check("("+e+") -->;"), rule)
				if got := strings.Trim(node.Type().String(), "?"); got != want || (node.Status == derive.Holds) != (want != "") {
					t.Errorf("%s with %s a and %s b is %q, and should be %q", e, left, right, got, want)
				}
			}
			for _, op := range binaryOperators {
				typeIs("a "+op+" b", calculus.EBinary, resultOf(left, op, right))
			}
			typeIs("-a", calculus.EUnary, resultOf(left, "-", left))
			typeIs("not a", calculus.EUnary, resultOf(left, "or", left))
		}
	}
}

func TestTheRuleSheetHasWholeTables(t *testing.T) {
	for name, want := range map[string]int{"E-Unary": 3, "E-Binary": 17, "D-Init": 3, "S-Assign": 3, "S-Return": 3, "E-Call": 3} {
		rows := 0
		for _, condition := range NewLang().Rule(name).Conditions {
			rows += len(condition.Table)
		}
		if rows != want {
			t.Errorf("%s shows %d rows, and should show %d", name, rows, want)
		}
	}
}

func TestEvidence(t *testing.T) {
	d := ruletest.Check(t, NewLang(), `
		def f(float x | out string s) : integer { x, s, x << 1, "s", 2; return -x * 2; }
		start: def main() : void { string t; f(1, t); }`)
	for rule, want := range map[*derive.Rule][]string{
		calculus.SAssign: {"compatibility(float, integer), compatibility(string, string)"},
		calculus.SReturn: {"compatibility(integer, float)"},
		calculus.EUnary:  {"Op₁(-, float) = float"},
		calculus.EBinary: {"Op₂(*, float, integer) = float"},
		calculus.ECall:   {"compatibility(float, integer), compatibility(string, string)", "t ∈ ⟨id⟩ [out string]"},
		calculus.DFun:    {"returns({… return -x * 2})"},
	} {
		var shown []string
		for _, evidence := range firstUse(d, rule).Evidence() {
			if !evidence.Routine {
				shown = append(shown, evidence.Term.String())
			}
		}
		if !slices.Equal(shown, want) {
			t.Errorf("%s shows %q, and not %q", rule.Name, shown, want)
		}
	}
}
