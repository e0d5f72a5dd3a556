package render

// This file writes a derivation as a Graphviz graph.

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"derivo/derive"
	"derivo/render/layout"
)

const (
	dotColumns  = 48 // of a box
	dotFontSize = 11
	failColour  = "#c00000"
)

// familyColours are pale enough for black text, and none is the red of a failure.
var familyColours = []string{"#fff2c2", "#dfe8fb", "#dff3dc", "#ece0f7", "#d7f1f1", "#ffe6cc", "#ececec"}

type dotWriter struct {
	out      *bufio.Writer
	page     layout.Page
	colours  map[derive.Family]string
	used     map[derive.Family]bool
	count    int
	failures []derive.Diagnostic // of the nodes that have been written
}

// Graph renders for Graphviz.
type Graph struct {
	Locale   derive.Locale
	Notation derive.Notation
}

// DOT is [Graph.Derivation] in the language's own notation.
func DOT(to io.Writer, d *derive.Derivation, view *derive.View, locale derive.Locale) error {
	return Graph{Locale: locale}.Derivation(to, d, view)
}

// Derivation writes a view as DOT, with the conclusion at the bottom and the premises in order.
func (g Graph) Derivation(to io.Writer, d *derive.Derivation, view *derive.View) error {
	w := &dotWriter{out: bufio.NewWriterSize(to, bufferSize), page: layout.Terminal{}.Page(2*dotColumns, g.Locale), colours: map[derive.Family]string{}, used: map[derive.Family]bool{}}
	for i, family := range d.RuleSet.Families {
		w.colours[family.Family] = familyColours[i%len(familyColours)]
	}
	w.page.Textbook = g.Notation.For(view.Node)
	root, definitions := w.page.Graph(view)
	font := fmt.Sprintf(`fontname="DejaVu Sans Mono,Courier,monospace", fontsize=%d`, dotFontSize)
	w.printf("digraph derivation {\n  graph [rankdir=BT, ordering=out, nodesep=0.2, ranksep=0.35, pad=0.2, %s];\n", font)
	w.printf("  node [shape=box, style=filled, fillcolor=white, color=\"#555555\", %s];\n", font)
	w.printf("  edge [dir=back, arrowsize=0.6, color=\"#555555\"];\n\n")
	w.vertex(root)
	w.legend(d, view.Node.OwnStatus() != derive.Holds, w.caption(d, definitions))
	w.printf("}\n")
	return w.out.Flush()
}

func (w *dotWriter) printf(format string, args ...any) {
	_, _ = fmt.Fprintf(w.out, format, args...) // Flush reports the error
}

// dotEscapes keep text from being read as an escape, a quote or an entity.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

// box returns the label and the size for some lines, each ended by a Graphviz line end. The
// size is given since a Graphviz without fonts can only guess it.
func box(lines []string, lineEnd string) string {
	const cell, lineHeight, padding, inch = 0.61 * dotFontSize, 1.25 * dotFontSize, 14, 72
	var label strings.Builder
	terminal, widest := layout.Terminal{}, 0
	for _, line := range lines {
		label.WriteString(dotEscapes.Replace(terminal.Clean(line)) + lineEnd)
		widest = max(widest, terminal.Width(line))
	}
	return fmt.Sprintf(`label="%s", width=%.2f, height=%.2f`, label.String(),
		(float64(widest)*cell+padding)/inch, (float64(len(lines))*lineHeight+padding/2)/inch)
}

func (w *dotWriter) wrapped(line layout.Line) []string {
	var lines []string
	for _, part := range w.page.Wrap(line, dotColumns, 0) {
		lines = append(lines, part.String())
	}
	return lines
}

var (
	failingStyle = `, color="` + failColour + `", penwidth=3`
	blockedStyle = `, color="` + failColour + `", penwidth=1.5`
	neededStyle  = `, color="` + failColour + `", fontcolor="` + failColour + `", penwidth=3, style=dashed`
)

// vertex writes a box and those above it, and returns its name.
func (w *dotWriter) vertex(v layout.Vertex) string {
	name := fmt.Sprint("n", w.count)
	w.count++
	var lines []string
	for _, condition := range v.Conditions {
		lines = append(lines, w.wrapped(condition)...)
	}
	lines = append(lines, w.wrapped(v.Judgment)...)
	if len(v.Label.Tokens) > 0 {
		lines = append(lines, "("+v.Label.String()+")")
	}
	w.printf("  %s [%s%s];\n", name, box(lines, `\n`), w.style(v))
	for premise := range v.Premises() {
		above := w.vertex(premise)
		w.printf("  %s -> %s%s;\n", name, above, edgeStyle(v, premise))
	}
	if v.Node != nil {
		for _, failure := range v.Node.Failures {
			w.failures = append(w.failures, derive.Diagnostic{Failure: failure, Node: v.Node})
		}
	}
	return name
}

func edgeStyle(conclusion, premise layout.Vertex) string {
	const failing = ` [color="` + failColour + `", penwidth=2`
	switch {
	case conclusion.Bar == layout.Broken:
		return failing + ", style=dashed]"
	case premise.Bar == layout.Broken, premise.Node != nil && premise.Node.OwnStatus() != derive.Holds:
		return failing + "]"
	}
	return ""
}

func (w *dotWriter) style(v layout.Vertex) string {
	switch {
	case v.Bar == layout.Broken:
		return neededStyle
	case v.Node == nil:
		return ", shape=plaintext"
	}
	style := [...]string{derive.Fails: failingStyle, derive.Blocked: blockedStyle}[v.Node.OwnStatus()]
	if family := v.Node.Rule.Family(); w.colours[family] != "" {
		w.used[family] = true
		return `, fillcolor="` + w.colours[family] + `"` + style
	}
	return style
}

// caption has the verdict, what fails, and the definitions.
func (w *dotWriter) caption(d *derive.Derivation, definitions []layout.Line) []string {
	const columns, hang = 90, 4
	prose := func(message derive.Message) []string {
		return layout.Terminal{}.WrapProse(w.page.Textbook.Tell(message, w.page.Locale), columns)
	}
	lines := prose(derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(d.File.BaseName()), Verdict(d)))
	for _, failure := range w.failures {
		lines = append(lines, prose(footnote(failure))...)
	}
	for _, line := range w.page.Flow(definitions, columns, hang) {
		lines = append(lines, line.String())
	}
	return lines
}

// legend writes a row of samples below the conclusion, and the caption below that.
func (w *dotWriter) legend(d *derive.Derivation, hasFailures bool, caption []string) {
	var samples []string
	sample := func(text derive.Message, style string) {
		samples = append(samples, fmt.Sprint("legend", len(samples)))
		w.printf("    %s [%s%s];\n", samples[len(samples)-1], box(layout.Terminal{}.WrapProse(text.In(w.page.Locale), dotColumns/2), `\n`), style)
	}
	w.printf("\n  subgraph legend {\n    rank=same;\n")
	for _, family := range d.RuleSet.Families {
		if w.used[family.Family] {
			sample(derive.Say("{0}: {1}", "{0}: {1}", derive.Verbatim(family.Family), family.Title), `, fillcolor="`+w.colours[family.Family]+`"`)
		}
	}
	if hasFailures {
		sample(derive.Say("✗ a demand is unmet", "✗ falla un requisito"), failingStyle)
		sample(derive.Say("! rests on what fails", "! depende de lo que falla"), blockedStyle)
	}
	w.printf("  }\n  caption [%s, shape=plaintext];\n", box(caption, `\l`))
	for _, sample := range samples {
		w.printf("  caption -> %s -> n0 [style=invis];\n", sample)
	}
}
