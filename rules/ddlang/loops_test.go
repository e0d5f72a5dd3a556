package ddlang

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules/ddlang/internal/calculus"
	"derivo/rules/ddlang/internal/syntax"
	"derivo/rules/internal/ruletest"
)

// What inner loops assign is remembered, once they are large enough for that to pay.
func TestAnAssignedCounterIsFoundAtAnyDepth(t *testing.T) {
	const depth = 100
	var text strings.Builder
	text.WriteString("proc set(in x: int, out y: int) y := x end proc\nproc p(in/out r: int)\n")
	for i := range depth {
		fmt.Fprintf(&text, "for i%d := 1 to 2 do\n", i)
	}
	text.WriteString("i3 := r; set(i4, i50); r := i5\n" + strings.Repeat("od\n", depth) + "end proc\n")
	var lines []int
	for _, problem := range ruletest.Check(t, DD(), text.String()).Root.Errors() {
		lines = append(lines, problem.Node.Span.Line())
	}
	if got := fmt.Sprint(lines); got != "[6 53]" {
		t.Errorf("the loops on lines %s are blamed, and should be those of i3 and i50", got)
	}
}

func TestBothWalksFindTheSameAssignments(t *testing.T) {
	found := 0
	for set, cases := range map[*derive.RuleSet]string{DD(): caseFiles, Ayed(): ayedCaseFiles} {
		for _, program := range ruletest.Programs(t, set, cases) {
			for node := range ruletest.Check(t, set, program).Root.All() {
				contexts, statements := node.Conclusion.Contexts(), node.Subject()
				if len(contexts) == 0 || statements == nil || !statements.Is(syntax.Sequence) {
					continue
				}
				kept, walked := calculus.AssignedBy(contexts[0], statements), calculus.UsageOf(contexts[0], statements).Assigned
				if found += len(walked); !maps.Equal(kept, walked) {
					t.Errorf("%s assigns %v by one walk, and %v by the other", statements, kept, walked)
				}
			}
		}
	}
	if found == 0 {
		t.Error("no case assigns anything")
	}
}
