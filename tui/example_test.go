package tui_test

import (
	"log"

	"derivo/derive/source"
	"derivo/rules/eopl"
	"derivo/tui"
)

func ExampleExplore() {
	d, err := eopl.EOPL().Check(source.New("twice.eopl", "proc (? f, ? x) (f (f x))"))
	if err == nil {
		err = tui.Explore(tui.Program{Derivation: d}, tui.Options{Color: true})
	}
	if err != nil {
		log.Fatal(err)
	}
}
