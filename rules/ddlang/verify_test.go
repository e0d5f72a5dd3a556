package ddlang

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/ruletest"
)

func mutations() ruletest.Mutations {
	stranger := syntax.Name.Atom("stranger")
	return ruletest.Mutations{
		Types:   []*derive.Term{calculus.Int, calculus.Real, calculus.Bool, syntax.Pointer.New(calculus.Char)},
		Entries: []*derive.Term{calculus.Local.New(stranger, calculus.Int), syntax.Synonym.New(stranger, syntax.TypeArgs.New(), calculus.Int)},
		StillValid: func(parent, original, changed *derive.Node) bool {
			// DT-Rec covers a tuple with no recursive field, and a null that only δ constrains may point to anything.
			return original.Rule == calculus.DTTuple && changed.Rule == calculus.DTRec ||
				original.Rule == calculus.TCNull && changed.Rule == calculus.TCNull && parent.Rule == calculus.FunctionCall.Rule &&
					changed.Conclusion.Part(derive.Result).Is(syntax.Pointer) && changed.Conclusion.Part(derive.Given) == original.Conclusion.Part(derive.Given)
		},
	}
}

func TestTheVerifierRefusesAnInventedFailure(t *testing.T) {
	d := ruletest.Check(t, DD(), "fun f(x: int) ret r: bool  r := x < 1  r := 0  end fun")
	comparison := firstUse(d, calculus.TCOrd)
	for name, demand := range map[string]derive.Demand{
		"a condition that is met":     {Condition: calculus.Ordered},
		"a condition of another rule": {Condition: calculus.Enumerable},
		"a premise that is met":       {Premise: 1, Judgment: comparison.Premises[1].Conclusion},
		"a premise that is not there": {Premise: 2, Judgment: comparison.Premises[1].Conclusion},
	} {
		comparison.Failures, comparison.Status = []*derive.Failure{{Demands: []derive.Demand{demand}}}, derive.Fails
		firstUse(d, calculus.BAssign).Status = derive.Blocked
		if invalid, _ := errors.AsType[*derive.InvalidStep](derive.Verify(d)); invalid == nil || invalid.Node != comparison {
			t.Errorf("%s: got %v", name, invalid)
		}
	}
}

// Each forgery widens a place, which would prove that a real can be stored in an int.
func TestTheVerifierRefusesAWidenedPlace(t *testing.T) {
	for name, forgery := range map[string]struct {
		program    string
		rule       *derive.Rule
		behindConv bool
	}{
		"left of :=":        {"fun f() ret r: int  r := 2.5  end fun", calculus.BAssign, false},
		"behind a U-Conv":   {"fun f() ret r: int  r := 2.5  end fun", calculus.BAssign, true},
		"as an out operand": {"proc p(out x: real) x := 1.0 end proc  fun f() ret r: int  p(r)  end fun", calculus.ProcedureCall.Rule, false},
	} {
		d := ruletest.Check(t, DD(), forgery.program)
		forged := d.Root.Errors()[0].Node
		place := forged.Premises[0]
		context := place.Conclusion.Arg(0)
		asReal := calculus.HasType.New(context, place.Conclusion.Arg(1), calculus.Real)
		forged.Premises[0] = calculus.TCSub.Apply(asReal, place)
		if forgery.behindConv {
			forged.Premises[0] = calculus.UConv.Apply(asReal, forged.Premises[0], calculus.URefl.Apply(calculus.Equivalent.New(context, calculus.Real, calculus.Real)))
		}
		for node := range d.Root.All() {
			node.Failures, node.Status = nil, derive.Holds
		}
		invalid, _ := errors.AsType[*derive.InvalidStep](derive.Verify(d))
		if invalid == nil || invalid.Node.Rule != forgery.rule || !strings.Contains(invalid.Error(), "not widened") {
			t.Errorf("%s: got %v", name, invalid)
		}
	}
}

// The checker widens a sum, but widening its operands is just as good a proof.
func TestTheVerifierAcceptsAnotherProof(t *testing.T) {
	d := ruletest.Check(t, DD(), "fun f(x: int) ret r: real  r := x + 1  end fun")
	widened, sum := firstUse(d, calculus.TCSub), firstUse(d, calculus.TCArith)
	widen := func(n *derive.Node) *derive.Node {
		return calculus.TCSub.Apply(calculus.HasType.New(n.Conclusion.Arg(0), n.Conclusion.Arg(1), calculus.Real), n)
	}
	*widened = *calculus.TCArith.Apply(widened.Conclusion, widen(sum.Premises[0]), widen(sum.Premises[1]))
	if err := derive.Verify(d); err != nil {
		t.Error(err)
	}
}

func TestEvidence(t *testing.T) {
	d := ruletest.Check(t, DD(), `
		syn row = array[1..10] of int
		fun same(x: T, y: T, a: array[n..m] of T, b: array['a'..m] of T) ret r: bool  r := x == y && a[n] == b[m]  end fun
		fun g(v: array['a'..'c'] of real) ret r: bool  r := same(1, 2.5, v, v)  end fun`)
	for rule, want := range map[*derive.Rule]string{
		calculus.InDeclarations.RangeFixed: "1 ≤ 10",
		calculus.MRangeFresh:               "bound n : Z₃, bound m : Z₃",
		calculus.MRangeOne:                 "bound n : char, bound m : char",
		calculus.MFun:                      "ω = [bound n : char, bound m : char]",
		calculus.PhiResult.Rule:            "{r} ⊆ AV [AV = {r}]",
		calculus.PhiUsed.Rule:              "{n, m, x, y, a, b, r} ⊆ FV [FV = {a, b, m, n, r, x, y}]",
		calculus.PhiLocals.Rule:            "∅ ⊆ RV ∩ AV [RV = {a, b, m, n, x, y}, AV = {r}]",
		calculus.FunctionCall.Rule:         "δ = [T ↦ real, n ↦ 'a', m ↦ 'c']",
	} {
		var shown []string
		for _, evidence := range firstUse(d, rule).Evidence() {
			if !evidence.Routine {
				shown = append(shown, evidence.Term.String())
			}
		}
		if !slices.Contains(shown, want) {
			t.Errorf("%s shows %q, and not %q", rule.Name, shown, want)
		}
	}
}

func firstUse(d *derive.Derivation, rule *derive.Rule) *derive.Node {
	for node := range d.Root.All() {
		if node.Rule == rule {
			return node
		}
	}
	return nil
}
