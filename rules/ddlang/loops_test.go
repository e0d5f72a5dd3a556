package ddlang

import (
	"fmt"
	"strings"
	"testing"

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
