package rules_test

import (
	"fmt"
	"log"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules"
)

func Example() {
	file := source.New("round.dd", "fun round(x: real) ret r: int\n  r := x\nend fun\n")
	set, err := rules.Detect(file)
	if err != nil {
		log.Fatal(err)
	}
	derivation, err := set.Check(file)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(derivation.Verdict(), derive.Verify(derivation))
	for _, e := range derivation.Root.Errors() {
		fmt.Println(e.Found.Span.Position(), e.Blamed().Name, e.Message.In(derive.Spanish))
	}
	// Output:
	// rejected <nil>
	// 2:8 B-Assign `r` guarda int, pero este valor es real
}
