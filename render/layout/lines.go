package layout

// This file words what a view says of one node, as lines that are not yet wrapped.

import (
	"slices"

	"derivo/derive"
)

// longestFormula is how many lines of the page a formula may wrap over before it is abbreviated.
const longestFormula = 6

// stubs returns what stands before and after a node's premises for those that are not shown there.
func (b *builder) stubs(view *derive.View) (before, after []Line) {
	if view.Omitted > 0 {
		after = []Line{{[]derive.Token{symbol("⋯")}, Citation}}
	}
	rest := view.Node.Continuation()
	if rest == nil {
		return nil, after
	}
	// It is derived beside this step, so here it only shows which context the rest gets.
	stub := Line{b.printer.Print(rest.Conclusion.Replace(rest.Conclusion.Part(derive.Subject), derive.Elided), b.Width), Citation}
	if view.Node.RestComesFirst() {
		return []Line{stub}, after
	}
	return nil, append(after, stub)
}

func (b *builder) evidence(node *derive.Node) (lines []Line) {
	for _, evidence := range node.Evidence() {
		isUnmet := evidence.Outcome == derive.Unmet
		if !isUnmet && (evidence.Routine || b.brief) {
			continue
		}
		line := Line{b.printer.Print(evidence.Term, longestFormula*b.Width), Evidence}
		if isUnmet {
			line = b.failed(line)
		}
		lines = append(lines, line)
	}
	for _, failure := range node.Failures {
		if fault := textFault(failure); !fault.IsZero() && node.Rule != derive.Unread {
			lines = append(lines, b.failed(Line{Tokens: words(fault.In(b.Locale))}))
		}
	}
	return lines
}

// textFault says why a node fails whose premises and side conditions are all met.
func textFault(failure *derive.Failure) derive.Message {
	line := derive.Number(failure.Found.Span.Line())
	switch failure.Kind {
	case derive.ForeignNotation:
		return derive.Say("line {0} is not written in this form", "la línea {0} no está escrita de esta forma", line)
	case derive.SyntaxError:
		return derive.Say("line {0} has a syntax error", "la línea {0} tiene un error de sintaxis", line)
	default:
		return derive.Message{}
	}
}

// label shares the tokens of a rule's name among its uses.
func (b *builder) label(node *derive.Node) Line {
	tokens, status := b.labels[node.Rule], node.OwnStatus()
	if tokens == nil {
		tokens = slices.Clip(words(node.Rule.Label()))
		b.labels[node.Rule] = tokens
	}
	if status != derive.Holds {
		tokens = append(tokens, space, symbol(Mark(status)))
	}
	return Line{tokens, ToneOf(status)}
}

func (b *builder) foldedLabel(node *derive.Node) Line {
	line := b.label(node)
	return Line{append([]derive.Token{symbol("⋮"), space}, line.Tokens...), line.Tone}
}

func (b *builder) noRule() Line {
	return Line{[]derive.Token{prose(derive.Say("no rule", "sin regla").In(b.Locale))}, Failed}
}

func (b *builder) needed(view *derive.View) Line { return b.failed(b.judgment(view.Needed, view.Node)) }

func (b *builder) judgment(judgment *derive.Term, node *derive.Node) Line {
	width := longestFormula * b.Width
	if b.phrases != nil {
		judgment = b.phrases.inJudgment(judgment, node)
	} else if judgment.Level() >= derive.Declaration {
		// It has no result to lose, so one line will do.
		const roomBeside = 14 // spaces, for the rule's name
		width = max(b.Width-roomBeside*b.em(), b.printer.SubjectWidth)
	}
	return Line{Tokens: b.printer.Print(judgment, width)}
}

func (b *builder) failed(line Line) Line {
	return Line{slices.Concat([]derive.Token{symbol(Mark(derive.Fails)), space}, line.Tokens), Failed}
}
