package cpp

import (
	"fmt"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/rules/internal/ruletest"
)

// A large file is read in pieces, which are cut where a function only seems to end.
func TestALargeFileIsReadAsIfWhole(t *testing.T) {
	const count = 2500
	for name, function := range map[string]string{
		"plain":       "int f%d(int x) {\n  return x;\n}\n",
		"unindented":  "int f%d(int x) {\n{\nx++;\n}\nreturn x;\n}\n",
		"in comments": "int f%d(int x) { return x; } /*\nint g() {\n}\nint h() { return 1; } // */\n",
	} {
		var text strings.Builder
		for i := range count {
			fmt.Fprintf(&text, function, i)
		}
		d := ruletest.Check(t, CPP(), text.String())
		functions := 0
		for node := range d.Root.All() {
			if node.Rule.Name == "P-Fun" {
				if want := fmt.Sprint("f", count-1-functions); node.Name() != want {
					t.Fatalf("%s: %s stands in place of %s", name, node.Name(), want)
				}
				functions++
			}
		}
		if d.Verdict() != derive.Accepted || functions != count {
			t.Errorf("%s: %s, with %d functions", name, d.Verdict(), functions)
		}
		errors := ruletest.Check(t, CPP(), text.String()+"int last() { return 1 }\n").Root.Errors()
		if len(errors) != 1 || errors[0].Found.Span.Line() != strings.Count(text.String(), "\n")+1 {
			t.Errorf("%s: a slip in the last line gives %v", name, errors)
		}
	}
}
