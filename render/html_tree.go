package render

// This file writes steps as markup.

import (
	"html/template"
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

func figureID(name derive.Token) string { return "d" + name.Subscript }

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

// A stepWriter writes one tree. Only in the derivation proper do nodes get links, since each has one place.
type stepWriter struct {
	*htmlWriter
	markup
	isLinked bool
}

func (w *htmlWriter) step(s *layout.Step, isLinked bool) template.HTML {
	tree := stepWriter{htmlWriter: w, markup: markup{w.scratch[:0]}, isLinked: isLinked}
	tree.write(s, s.Applied != nil)
	w.scratch = tree.markup.written
	return tree.html()
}

// write makes the step the target of its node's links if the node is derived there.
func (w *stepWriter) write(s *layout.Step, isDerivedHere bool) {
	w.raw(`<div class="step `, barClasses[s.Bar])
	if s.Stacked {
		w.raw(" stacked")
	}
	if s.Bar != layout.NoBar {
		w.raw(" ", toneClasses[s.Label.Tone])
	}
	w.raw(`">`)
	w.judgment(s, isDerivedHere)
	if s.Bar != layout.NoBar {
		w.raw(`<div class="label`)
		if s.Node != nil && w.isLinked && len(s.Node.Premises) > 0 {
			w.raw(" folds")
		}
		w.raw(`">`)
		w.reference(s.Label, s.Applied)
		w.raw("</div>")
	}
	if len(s.Rows) > 0 {
		w.above(s.Rows)
	}
	w.raw("</div>\n")
}

func (w *stepWriter) above(rows [][]*layout.Step) {
	w.raw(`<div class="above">`)
	var source *derive.Node // of the stacked premise whose text comes next
	for _, row := range rows {
		w.raw(`<div class="row">`)
		for _, s := range row {
			w.write(s, s.Applied != nil || s.Node == source)
			source = s.Applied
		}
		w.raw("</div>")
	}
	w.raw("</div>")
}

func (w *stepWriter) judgment(s *layout.Step, isDerivedHere bool) {
	if s.Node == nil || !w.isLinked {
		w.raw(`<div class="judgment">`)
		w.lines(s)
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
	w.lines(s)
	w.raw("</a>")
}

func (w *stepWriter) lines(s *layout.Step) {
	for _, line := range s.Lines {
		if len(line.Tokens) == 0 {
			continue
		}
		w.raw(`<span class="line `, toneClasses[line.Tone], `">`)
		if s.Node == nil && (s.Applied != nil || line.Tone == layout.Citation) {
			w.reference(line, s.Applied)
		} else {
			for _, token := range line.Tokens {
				w.token(htmlTokenOf(token))
			}
		}
		w.raw("</span>")
	}
}

// reference writes a line that names a figure or a rule, with a link to it.
func (w *stepWriter) reference(line layout.Line, node *derive.Node) {
	for _, token := range line.Tokens {
		spelt := htmlTokenOf(token)
		switch {
		case layout.IsFigureName(token):
			spelt.Link = figureID(token)
		case node != nil && token.Text == node.Rule.Name && node.Rule != derive.Unread:
			spelt.Link, spelt.Class, w.rules[node.Rule] = token.Text, "rule", true
		}
		w.token(spelt)
	}
}
