package ddlang

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules/internal/ruletest"
)

const caseFiles = "../../testdata/cases/dd/*.cases"

func TestCases(t *testing.T) {
	for _, c := range ruletest.Load(t, caseFiles) {
		t.Run(c.Name, func(t *testing.T) { c.Run(t, DD()) })
	}
}

func TestEveryRuleIsSeen(t *testing.T) {
	// These have no demand of their own, or are only chosen when theirs are met.
	infallible := strings.Fields(`
		DT-Basic DT-Pointer DT-Array DT-TypeVar DT-BoundChar
		M-Basic M-Pointer M-Array M-TypeVar M-BoundChar M-BoundConst M-BoundKnown M-BoundFresh M-RangeOne M-RangeFresh
		B-Basic B-Pointer B-Array B-BoundChar B-BoundConst B-Seq B-Skip
		TC-Enum TC-Inf TC-Null TC-FunVar TC-ProcVar TC-Sub
		U-Refl U-Sym U-Trans U-Conv U-Pointer U-Array U-Named U-Syn`)
	ruletest.Coverage(t, DD(), ruletest.Load(t, caseFiles), infallible...)
}

func TestTheRulesAreThoseOfThePaper(t *testing.T) {
	want := map[derive.Family]int{"DT": 13, "M": 16 + 1, "B": 24 + 8, "TC": 18, "U": 8}
	names := map[string]bool{}
	for _, rule := range DD().Rules {
		want[rule.Family()]--
		if names[rule.Name] {
			t.Errorf("two rules are named %s", rule.Name)
		}
		names[rule.Name] = true
	}
	for family, lacking := range want {
		if lacking != 0 {
			t.Errorf("%s has %d rules too few", family, lacking)
		}
	}
}

func TestExamplesAreWhatTheirSummariesSay(t *testing.T) {
	for _, example := range DD().Examples {
		errors := ruletest.Check(t, DD(), example.Text).Root.Errors()
		rest, isRejected := strings.CutPrefix(example.Summary.In(derive.English), "Rejected by ")
		blamed, _, _ := strings.Cut(rest, ":")
		if isRejected != (len(errors) == 1) || len(errors) > 1 || isRejected && errors[0].Blamed().Name != blamed {
			t.Errorf("%s (%s) has the errors %v", example.Name, example.Summary, errors)
		}
	}
}
