// Package notestest gives the tests of views a tree with the shape of notes, in no language of its own.
package notestest

import (
	"derivo/derive"
	"derivo/derive/source"
)

// Text is notes that are also a ΔΔLang program, since their prose is in comments. The blocks
// start on lines 3 and 10, and each declares f.
const Text = `// Opening prose.
// <pre>
fun f(x: int) ret r: int
  r := x + 1
end fun
/* </pre>
Prose between.
More prose.
*/ // <pre>
fun g() ret r: int r := 1 end fun
fun f(x: real) ret r: int
  r := x
end fun
/* </pre>
Closing prose. */
`

// Nest puts the declarations of a program under a node for each of its file's blocks.
func Nest(d *derive.Derivation) {
	judgment, list := derive.NewJudgment(derive.Program, "⊢ {0}", derive.Subject), derive.NewListForm(derive.ListNotation{Separator: " "})
	part, each := derive.Var("d"), derive.NewRange("i", "n")
	rule := &derive.Rule{
		Name: "M-Join", Premises: []derive.Premise{{Judgment: each.At(derive.Var("J")), For: each}},
		Conclusion: judgment.New(each.Each(list, each.At(part))),
	}
	join := func(span source.Span, nodes []*derive.Node) *derive.Node {
		var premises []*derive.Node
		var subjects []*derive.Term
		for _, node := range nodes {
			if span.Contains(node.Span) {
				premises, subjects = append(premises, node), append(subjects, node.Subject())
			}
		}
		return rule.Apply(judgment.New(list.NewAt(span, subjects...)), premises...)
	}
	var blocks []*derive.Node
	for _, block := range d.File.Blocks() {
		blocks = append(blocks, join(block.Span, d.Root.Premises))
	}
	d.Root = join(d.Root.Span.File().Span(0, len(d.File.Text())), blocks)
}
