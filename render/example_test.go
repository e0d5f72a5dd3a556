package render_test

import (
	"log"
	"os"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/render"
	"derivo/rules/eopl"
)

func smallDerivation() (*derive.Derivation, *derive.View) {
	d, err := eopl.EOPL().Check(source.New("zero.eopl", "zero?(1)"))
	if err != nil {
		log.Fatal(err)
	}
	return d, derive.Selection{}.Of(d.Root)
}

func ExampleText_Tree() {
	d, view := smallDerivation()
	if err := (render.Text{ASCII: true}).Tree(os.Stdout, d, view); err != nil {
		log.Fatal(err)
	}
	// Output:
	// zero.eopl: accepted by the eopl rules.
	//   type : bool
	//
	//     ------------- T-Num
	//     {} |- 1 : int
	// --------------------- T-PrimApp
	// {} |- zero?(1) : bool
}

func ExampleLaTeX_Derivation() {
	d, view := smallDerivation()
	if err := (render.LaTeX{Fragment: true}).Derivation(os.Stdout, d, view); err != nil {
		log.Fatal(err)
	}
}

func ExampleHTML_Derivation() {
	d, view := smallDerivation()
	if err := (render.HTML{Locale: derive.Spanish}).Derivation(os.Stdout, d, view); err != nil {
		log.Fatal(err)
	}
}

func ExampleJSONReport() {
	d, _ := smallDerivation()
	if err := render.JSONReport(os.Stdout, d, derive.English); err != nil {
		log.Fatal(err)
	}
	// Output: {"file":"zero.eopl","lang":"eopl","verdict":"accepted","nodes":2,"rules":{"T-Num":1,"T-PrimApp":1},"errors":[],"warnings":[],"type":"bool"}
}
