package ddlang

import (
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules/internal/ruletest"
)

const caseFiles = "../../testdata/cases/dd/*.cases"

func TestMain(m *testing.M) { ruletest.Main(m) }

func TestDD(t *testing.T) {
	ruletest.Suite{
		Set: DD(), Cases: caseFiles, Mutations: mutations(), Generate: generate,
		Infallible: `
			DT-Basic DT-Pointer DT-Array DT-TypeVar DT-BoundChar
			M-Basic M-Pointer M-Array M-TypeVar M-BoundChar M-BoundConst M-BoundKnown M-BoundFresh M-RangeOne M-RangeFresh
			B-Basic B-Pointer B-Array B-BoundChar B-BoundConst B-Seq B-Skip
			TC-Enum TC-Inf TC-Null TC-FunVar TC-ProcVar TC-Sub
			U-Refl U-Sym U-Trans U-Conv U-Pointer U-Array U-Named U-Syn`,
	}.Run(t)
}

func TestTheRulesAreThoseOfThePaper(t *testing.T) {
	want := map[derive.Family]int{"DT": 13, "M": 16 + 1, "B": 24 + 8, "TC": 18, "U": 8}
	for _, rule := range DD().Rules {
		want[rule.Family()]--
	}
	for family, lacking := range want {
		if lacking != 0 {
			t.Errorf("%s has %d rules too few", family, lacking)
		}
	}
}

func TestNestingHasALimit(t *testing.T) {
	for name, value := range map[string]func(depth int) string{
		"parentheses": func(depth int) string { return strings.Repeat("(", depth) + "1" + strings.Repeat(")", depth) },
		"a sum":       func(depth int) string { return "1" + strings.Repeat(" + 1", depth) },
		"signs":       func(depth int) string { return strings.Repeat("- ", depth) + "1" },
	} {
		t.Run(name, func(t *testing.T) {
			ruletest.Nests(t, DD(), func(depth int) string { return "fun f() ret r: int\n r := " + value(depth) + "\nend fun" })
		})
	}
}

func FuzzDD(f *testing.F) { ruletest.Fuzz(f, DD(), caseFiles) }
