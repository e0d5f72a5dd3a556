package grade

import (
	"fmt"
	"strings"
	"testing"

	"derivo/cmd/internal/grade/submission"
)

func TestAFaultInAGoroutineReachesTheCaller(t *testing.T) {
	defer func() {
		if fault := fmt.Sprint(recover()); !strings.Contains(fault, "Gather") {
			t.Errorf("got %s", fault)
		}
	}()
	_, _ = Run{Jobs: 2}.markAll(t.Context(), nil, make([]submission.Submission, 3), nil, nil) // with no marker
}
