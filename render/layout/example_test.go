package layout_test

import (
	"fmt"
	"strings"

	"derivo/derive"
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
