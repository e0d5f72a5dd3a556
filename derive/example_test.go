package derive_test

import (
	"fmt"
	"log"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/eopl"
)

func mustCheck(program string) *derive.Derivation {
	d, err := eopl.EOPL().Check(source.New("example.eopl", program))
	if err != nil {
		log.Fatal(err)
	}
	return d
}

func ExampleNode_All() {
	for node := range mustCheck("zero?(add1(2))").Root.All() {
		fmt.Println(node.Rule.Name, node.Subject(), ":", node.Type())
	}
	// Output:
	// T-PrimApp zero?(add1(2)) : bool
	// T-PrimApp add1(2) : int
	// T-Num 2 : int
}

func ExampleNode_Errors() {
	for _, e := range mustCheck("if 1 then 2 else 3").Root.Errors() {
		fmt.Println(e.Found.Span.Position(), e.Blamed().Name, "found", e.Found.Term, "and needed", e.Needed.Term)
	}
	// Output: 1:4 T-If found int and needed bool
}

func ExampleDerivation_Select() {
	view, err := mustCheck("let x = 1\nin +(x, 2)").Select(derive.Selection{At: source.Position{Line: 2, Column: 6}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(view.Node.Conclusion)
	// Output: x : int ⊢ x : int
}

func ExampleDerivation_Typings() {
	fmt.Println(mustCheck("proc (? f) (f 1)").Typings()[0].Type)
	// Output: ((int -> tvar1) -> tvar1)
}

func ExampleVerify() {
	d := mustCheck("zero?(1)")
	fmt.Println(derive.Verify(d))
	d.Root.Premises = nil
	fmt.Println(derive.Verify(d))
	// Output:
	// <nil>
	// invalid use of T-PrimApp at 1:1: T-PrimApp needs 1 premise here, but has 0
}

func ExampleSay() {
	message := derive.Say("line {0} is empty", "la línea {0} está vacía", derive.Number(3))
	fmt.Println(message.In(derive.Spanish))
	// Output: la línea 3 está vacía
}

func ExamplePrinter() {
	sum := mustCheck("+(*(1000, 2000), 3)").Root.Subject()
	fmt.Println(derive.JoinTokens(new(derive.Printer).Print(sum, 16)))
	// Output: +(*(1000, …), …)
}
