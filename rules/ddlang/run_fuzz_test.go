package ddlang

// This file runs programs of any kind, right or not, to see that each run ends in an orderly way.

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/derive/source"
)

func FuzzRun(f *testing.F) {
	for _, example := range Ayed().Examples {
		f.Add(example.Text, "order([3, 1, 2])")
	}
	f.Add(ownCounter, "total(bump(start()))")
	f.Add(chain+function("p: pointer to node", "int", "r := p->next->value\nfree(p)"), "f([1, 2])")
	f.Add(function("a: array[0..n-1, 'a'..'b'] of T, l: List of T", "Set of T", "r := empty_set()\nadd(r, a[0, 'b'])\nadd(r, head(l))"), "f([[1, 2]], [2.5])")
	f.Add(function("x: nat", "real", "var a: array[1..x] of real\nfor i := x downto 1 do a[i] := i / 2 od\nif x > 1 -> r := a[1] + ∞ fi"), "f(3)")
	f.Fuzz(func(t *testing.T, text, call string) {
		for _, set := range []*derive.RuleSet{DD(), Ayed()} {
			d, err := set.Check(source.New("p", strings.ToValidUTF8(text, "")))
			if err != nil {
				continue
			}
			run, err := set.Run(d, derive.Call{Text: strings.ToValidUTF8(call, ""), Anyway: true, Trace: true, MaxSteps: 5000})
			if err == nil && (run.Ending == derive.Returned) != (run.Fault == nil) {
				t.Errorf("%s: the ending is %s, and the fault %v", set.Name, run.Ending, run.Fault)
			}
		}
	})
}
