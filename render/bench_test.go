package render_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"derivo/derive"
	"derivo/render"
)

func BenchmarkTree(b *testing.B) {
	var text strings.Builder
	for i := range 300 {
		fmt.Fprintf(&text, "fun f%d(a: array[1..n] of int) ret r: int\n for i := 1 to n do r := r + a[i] * f%[1]d(a) od\nend fun\n", i)
	}
	d := check(b, "many.dd", text.String())
	view, err := d.Select(derive.Selection{})
	for b.Loop() {
		if err == nil {
			err = render.Text{}.Tree(io.Discard, d, view)
		}
	}
	if err != nil {
		b.Fatal(err)
	}
}
