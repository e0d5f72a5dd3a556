package render

// This file writes steps as markup.
//
// A tree is a flat list of its steps, each with its depth, since browsers nest only some hundreds of
// elements. As it stands that is an indented outline, and page/tree.js sets it as inference bars.

import (
	"html/template"
	"iter"
	"strconv"

	"derivo/derive"
	"derivo/render/layout"
)

var (
	tokenClasses = map[derive.TokenKind]string{derive.Keyword: "keyword", derive.Name: "code", derive.Literal: "literal", derive.Metavariable: "meta"}
	toneClasses  = map[layout.Tone]string{
		layout.Evidence: "evidence", layout.Citation: "citation", layout.Held: "held", layout.Impeded: "impeded", layout.Failed: "failed",
	}
	barClasses = map[layout.Bar]string{layout.NoBar: "bare", layout.Solid: "solid", layout.Broken: "broken"}
)

func htmlTokenOf(token derive.Token) htmlToken {
	return htmlToken{Text: layout.Terminal{}.Clean(token.Text), Subscript: token.Subscript, Class: tokenClasses[token.Kind]}
}

func htmlTokens(tokens []derive.Token) []htmlToken {
	list := make([]htmlToken, len(tokens))
	for i, token := range tokens {
		list[i] = htmlTokenOf(token)
	}
	return list
}

// A stepWriter writes the markup of one step at a time.
type stepWriter struct {
	*htmlWriter
	markup
}

// tree gives the markup of a tree in pieces, so that a large one is never held whole.
func (w *htmlWriter) tree(root *layout.Step) iter.Seq[template.HTML] {
	return func(yield func(template.HTML) bool) {
		tree := &stepWriter{htmlWriter: w}
		flush := func() bool {
			piece := tree.html()
			tree.markup.written = tree.markup.written[:0]
			return yield(piece)
		}
		if tree.steps(root, 0, func() bool { return len(tree.markup.written) < bufferSize || flush() }) {
			flush()
		}
	}
}

// steps writes a step and all above it, for as long as goOn says so.
func (w *stepWriter) steps(s *layout.Step, depth int, goOn func() bool) bool {
	switch {
	case s.Stacked:
		w.notes(s, depth)
		return goOn()
	case s.Bar == layout.NoBar && s.Rows != nil:
		w.step("closed", depth, s, s.Label, s.Applied)
		return goOn()
	}
	w.step(barClasses[s.Bar], depth, s, s.Label, s.Applied)
	if len(s.Rows) == 0 {
		return goOn()
	}
	for _, premise := range s.Rows[0] {
		if !w.steps(premise, depth+1, goOn) {
			return false
		}
	}
	if len(s.Rows) > 1 {
		w.notes(s.Rows[1][0], depth+1)
	}
	return true
}

// notes writes what stands beneath a rule's premises, a step to a line.
func (w *stepWriter) notes(notes *layout.Step, depth int) {
	if !notes.Stacked {
		w.step("beneath", depth, notes, layout.Line{}, nil)
		return
	}
	var source *layout.Step // of the listed axiom whose text comes next
	for _, row := range notes.Rows {
		for _, s := range row {
			switch {
			case s.Applied != nil:
				source = s
			case source != nil:
				w.step("beneath", depth, s, source.Lines[0], source.Applied)
				source = nil
			default:
				w.step("beneath", depth, s, layout.Line{}, nil)
			}
		}
	}
}

// step writes the lines of s with a label, which names the rule of the node that is applied, if any is.
func (w *stepWriter) step(kind string, depth int, s *layout.Step, label layout.Line, applied *derive.Node) {
	const deepestIndented = 12 // as page/tree.css has it
	if w.raw(`<div class="step `, kind); len(label.Tokens) > 0 {
		w.raw(" ", toneClasses[label.Tone])
	}
	if depth > deepestIndented {
		w.raw(" deep")
	}
	w.raw(`" style="--depth:`, strconv.Itoa(depth), `">`)
	w.judgment(s, applied != nil)
	if len(label.Tokens) > 0 {
		w.raw(`<div class="side">`)
		w.label(label, s.Node)
		w.raw("</div>")
	}
	w.raw("</div>\n")
}

// judgment makes a step the target of its node's links if the node is derived there.
func (w *stepWriter) judgment(s *layout.Step, isDerivedHere bool) {
	if s.Node == nil {
		w.raw(`<div class="judgment">`)
		w.lines(s.Lines)
		w.raw("</div>")
		return
	}
	id, from, to := w.nodeID(s.Node), 0, 0
	if s.Node.Span.File() == w.file {
		from, to = s.Node.Span.Start(), s.Node.Span.End()
	}
	if w.raw(`<a class="judgment"`); isDerivedHere {
		w.attribute("id", id)
	}
	w.attribute("href", "#"+id)
	w.attribute("data-from", strconv.Itoa(from))
	w.attribute("data-to", strconv.Itoa(to))
	w.raw(">")
	w.lines(s.Lines)
	w.raw("</a>")
}

func (w *stepWriter) lines(lines []layout.Line) {
	for _, line := range lines {
		w.raw(`<span class="line `, toneClasses[line.Tone], `">`)
		for _, token := range line.Tokens {
			w.token(htmlTokenOf(token))
		}
		w.raw("</span>")
	}
}

// label links the name of a node's rule to that rule. The node may be nil.
func (w *stepWriter) label(line layout.Line, node *derive.Node) {
	w.raw(`<span class="label">`)
	for _, token := range line.Tokens {
		spelt := htmlTokenOf(token)
		if node != nil && token.Text == node.Rule.Name && !node.Rule.IsStandIn() {
			spelt.Link, spelt.Class, w.rules[node.Rule] = ruleID(node.Rule), "rule", true
		}
		w.token(spelt)
	}
	w.raw("</span>")
}

// inference writes a step of one bar, which needs no script. Its premises wrap where they lack room.
func (w *htmlWriter) inference(s *layout.Step) template.HTML {
	one := &stepWriter{htmlWriter: w}
	one.raw(`<div class="inference `, toneClasses[s.Label.Tone], `"><div class="premises">`)
	for _, row := range s.Rows {
		for _, premise := range row {
			one.raw("<div>")
			one.lines(premise.Lines)
			one.raw("</div>")
		}
	}
	one.raw(`</div><div class="conclusion">`)
	one.lines(s.Lines)
	one.raw("</div>")
	one.label(s.Label, s.Applied)
	one.raw("</div>")
	return one.html()
}
