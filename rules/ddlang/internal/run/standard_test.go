package run

import "testing"

func TestEveryStandardOperationHasAMeaning(t *testing.T) {
	if len(standardOperations()) == 0 {
		t.Fatal("there are no standard operations")
	}
	for name, operations := range standardOperations() {
		for _, op := range operations {
			if op.run == nil {
				t.Errorf("`%s` of %s cannot be run", name, op.owner)
			}
		}
	}
}
