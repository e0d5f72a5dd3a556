//go:build js && wasm

// Derivo-playground is derivo for the browser. It gives its worker one function, derivoAnswer, which takes a
// request and returns a reply, both in JSON. See docs/playground.md.
package main

import (
	"runtime/debug"
	"syscall/js"

	"derivo/cmd/derivo-playground/internal/service"
	"derivo/rules"
)

func main() {
	// The collector shares the one thread with the checks, and what lives on between them is small.
	debug.SetGCPercent(400)
	s := service.New(rules.BuiltIn())
	js.Global().Set("derivoAnswer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		return string(s.Answer([]byte(args[0].String())))
	}))
	select {} // the function lives only as long as main does
}
