package render

// This file turns steps into what the HTML template draws.

import (
	"derivo/derive"
	"derivo/render/layout"
)

type htmlStep struct {
	Class string
	Lines []htmlLine
	// Link is the node whose conclusion the lines are, and ID is set where that node is derived.
	ID, Link string
	From, To int // the node's span, in bytes
	Label    *htmlLine
	Rows     [][]*htmlStep
	Folds    bool
}

type htmlLine struct {
	Class  string
	Tokens []htmlToken
}

var (
	tokenClasses = map[derive.TokenKind]string{derive.Keyword: "keyword", derive.Name: "code", derive.Literal: "literal", derive.Metavariable: "meta"}
	toneClasses  = map[layout.Tone]string{
		layout.Evidence: "evidence", layout.Citation: "citation", layout.Held: "held", layout.Impeded: "impeded", layout.Failed: "failed",
	}
	barClasses = map[layout.Bar]string{layout.NoBar: "bare", layout.Solid: "solid", layout.Broken: "broken"}
)

func figureID(name derive.Token) string { return "d" + name.Subscript }

func htmlTokens(tokens []derive.Token) []htmlToken {
	var list []htmlToken
	for _, token := range tokens {
		next := htmlToken{Text: layout.Terminal{}.Clean(token.Text), Subscript: token.Subscript, Class: tokenClasses[token.Kind]}
		if last := len(list) - 1; last >= 0 && next.Class == "" && list[last].Class == "" && list[last].Subscript == "" {
			list[last].Text, list[last].Subscript = list[last].Text+next.Text, next.Subscript
		} else {
			list = append(list, next)
		}
	}
	return list
}

// reference returns a line that names a figure or a rule, with a link to it.
func (w *htmlWriter) reference(line layout.Line, node *derive.Node) htmlLine {
	var tokens []htmlToken
	for _, token := range line.Tokens {
		spelt := htmlTokens([]derive.Token{token})[0]
		switch {
		case layout.IsFigureName(token):
			spelt.Link = figureID(token)
		case node != nil && token.Text == node.Rule.Name && node.Rule != derive.Unread:
			spelt.Link, spelt.Class, w.rules[node.Rule] = token.Text, "rule", true
		}
		tokens = append(tokens, spelt)
	}
	return htmlLine{toneClasses[line.Tone], tokens}
}

// step converts a step. Only in the derivation proper do nodes get links, since each has one place.
func (w *htmlWriter) step(s *layout.Step, isLinked bool) *htmlStep {
	step := &htmlStep{Class: barClasses[s.Bar]}
	if s.Stacked {
		step.Class += " stacked"
	}
	for _, line := range s.Lines {
		switch {
		case len(line.Tokens) == 0:
		case s.Node == nil && (s.Applied != nil || line.Tone == layout.Citation):
			step.Lines = append(step.Lines, w.reference(line, s.Applied))
		default:
			step.Lines = append(step.Lines, htmlLine{toneClasses[line.Tone], htmlTokens(line.Tokens)})
		}
	}
	if s.Bar != layout.NoBar {
		step.Label = new(w.reference(s.Label, s.Applied))
	}
	if s.Node != nil && isLinked {
		if step.Link = w.nodeID(s.Node); s.Node.Span.File() == w.file {
			step.From, step.To = s.Node.Span.Start(), s.Node.Span.End()
		}
		step.Folds = s.Bar != layout.NoBar && len(s.Node.Premises) > 0
		if s.Applied != nil {
			step.ID = step.Link
		}
	}
	var source *derive.Node // of the stacked premise whose text comes next
	for _, row := range s.Rows {
		var steps []*htmlStep
		for _, above := range row {
			converted := w.step(above, isLinked)
			if above.Node != nil && above.Node == source {
				converted.ID = converted.Link
			}
			steps, source = append(steps, converted), above.Applied
		}
		step.Rows = append(step.Rows, steps)
	}
	return step
}
