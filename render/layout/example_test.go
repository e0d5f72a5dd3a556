package layout_test

import (
	"fmt"
	"strings"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render/layout"
	"derivo/rules/eopl"
)

func ExamplePage_FitRule() {
	terminal := layout.Terminal{}
	for _, runs := range terminal.Draw(terminal.Page(60, derive.English).FitRule(eopl.EOPL().Rule("T-If"))) {
		for _, run := range runs {
			fmt.Print(strings.Repeat(" ", run.Gap), run.Text)
		}
		fmt.Println()
	}
	// Output:
	// Γ ⊢ e₁ : bool   Γ ⊢ e₂ : t   Γ ⊢ e₃ : t
	// ─────────────────────────────────────── T-If
	//      Γ ⊢ if e₁ then e₂ else e₃ : t
}

func ExamplePage_Graph() {
	d, _ := eopl.EOPL().Check(source.New("test.eopl", "zero?(1)"))
	root, _ := layout.Terminal{}.Page(60, derive.English).Graph(derive.Selection{}.Of(d.Root))
	fmt.Println(root.Judgment, "by", root.Label)
	for premise := range root.Premises() {
		fmt.Println("from", premise.Judgment)
	}
	// Output:
	// ∅ ⊢ zero?(1) : bool by T-PrimApp
	// from ∅ ⊢ 1 : int
}
