package render_test

import (
	"io"
	"testing"

	"derivo/render"
)

func BenchmarkTree(b *testing.B) {
	d, view := manyFunctions(b, 300)
	for b.Loop() {
		if err := (render.Text{}).Tree(io.Discard, d, view); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkOutline(b *testing.B) {
	d, view := manyFunctions(b, 300)
	for b.Loop() {
		if err := (render.Text{}).Outline(io.Discard, d, view); err != nil {
			b.Fatal(err)
		}
	}
}
