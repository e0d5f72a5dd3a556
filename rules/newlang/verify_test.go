package newlang

import (
	"errors"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules/internal/ruletest"
	"derivo/rules/newlang/internal/calculus"
)

// Each forgery has no unknown type to give it away, so only the side condition can refuse it.
func TestTheVerifierDecidesEachDemand(t *testing.T) {
	for program, condition := range map[string]*derive.Condition{
		"def f() : void { }": calculus.OneStart,
		"start: def f() : void { } start: def g() : void { }":                        calculus.OneStart,
		"start: def f(boolean b) : char { if b then { return 'c'; } }":               calculus.Returns,
		"start: def f() : void { char c; char c; }":                                  calculus.VariableOnce,
		"def g(out float x) : void { } start: def f() : void { g(1.5); }":            calculus.OutVariables,
		"def g(float x) : void { } start: def f() : void { g('c'); }":                calculus.ArgumentsFit,
		"start: def f(char c) : void { c << 'a', 'b'; }":                             calculus.SameCount,
		"start: def f() : void { return f(); }":                                      calculus.ResultFits,
		"start: def f() : void { for i << 1 to 2 loop { var i << 1; } }":             calculus.CounterKept,
		"def g() : void { } start: def f() : void { if g() = g() then { return; } }": calculus.BinaryRow,
	} {
		d := ruletest.Check(t, NewLang(), program)
		forged := d.Root.Errors()[0].Node
		switch forged.Rule {
		case calculus.EBinary:
			forged.Conclusion = forged.Conclusion.WithResult(calculus.Boolean)
		case calculus.ECall:
			forged.Conclusion = forged.Conclusion.WithResult(forged.Premises[0].Type().Arg(1))
		}
		for node := range d.Root.All() {
			node.Failures, node.Status = nil, derive.Holds
		}
		invalid, _ := errors.AsType[*derive.InvalidStep](derive.Verify(d))
		if invalid == nil || !strings.Contains(invalid.Error(), condition.Needs.In(derive.English)) {
			t.Errorf("%s: got %v", program, invalid)
		}
	}
}
