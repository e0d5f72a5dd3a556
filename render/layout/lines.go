package layout

// This file words what a view says of one node, as lines that are not yet wrapped.

import (
	"slices"

	"derivo/derive"
)

// longestFormula is how many lines of the page a formula may wrap over before it is abbreviated.
const longestFormula = 6

// stubs returns what stands before and after a node's premises for those that are not shown there.
// A family that is hidden leaves nothing behind.
func (b *builder) stubs(view *derive.View) (before, after []Line) {
	if view.Omitted > view.Hidden {
		after = []Line{{[]derive.Token{symbol("⋯")}, Citation}}
	}
	rest := changedRest(view.Node)
	if rest == nil || len(view.Premises) > 0 && view.Premises[0].Node == rest {
		return nil, after
	}
	// It is derived beside this step, so here it only shows which context the rest gets.
	judgment := b.contexts.inJudgment(rest.Conclusion.Replace(rest.Subject(), derive.Elided))
	stub := Line{b.print(judgment, b.Width), Citation}
	if view.Node.RestComesFirst() {
		return []Line{stub}, after
	}
	return nil, append(after, stub)
}

// changedRest returns a node's premise about the rest of its list, if that says more than the
// conclusion's "…" does, as when a declaration gives the rest a larger context.
func changedRest(node *derive.Node) *derive.Node {
	rest := node.Continuation()
	if rest == nil {
		return nil
	}
	for i, arg := range rest.Conclusion.Args() {
		if arg != rest.Subject() && arg != node.Conclusion.Arg(i) {
			return rest
		}
	}
	return nil
}

func (b *builder) evidence(node *derive.Node) (lines []Line) {
	for _, evidence := range node.TellingEvidence() {
		isUnmet := evidence.Outcome == derive.Unmet
		if !isUnmet && b.style == oneStep {
			continue
		}
		line := Line{b.print(evidence.Term, longestFormula*b.Width), Evidence}
		if isUnmet {
			line = failed(line)
		}
		lines = append(lines, line)
	}
	for _, failure := range node.Failures {
		if fault := textFault(failure); !fault.IsZero() && node.Rule != derive.Unread {
			lines = append(lines, failed(Line{Tokens: words(fault.In(b.Locale))}))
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

// Label returns what stands beside the bar of a node.
func (p Page) Label(node *derive.Node) Line { return plainBuilder(p, oneStep).label(node) }

func (b *builder) foldedLabel(node *derive.Node) Line {
	line := b.label(node)
	return Line{append([]derive.Token{symbol("⋮"), space}, line.Tokens...), line.Tone}
}

func (b *builder) noRule() Line {
	return Line{[]derive.Token{prose(derive.Say("no rule", "sin regla").In(b.Locale))}, Failed}
}

func failed(line Line) Line {
	return Line{slices.Concat([]derive.Token{symbol(Mark(derive.Fails)), space}, line.Tokens), Failed}
}

// bulleted keeps a side condition from being read as a part of a premise. An unmet one has its mark.
func bulleted(condition Line) Line {
	if condition.Tone == Failed {
		return condition
	}
	return Line{slices.Concat([]derive.Token{symbol("·"), space}, condition.Tokens), condition.Tone}
}
