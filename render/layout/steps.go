package layout

// This file turns the nodes of a view into steps.

import (
	"slices"

	"derivo/derive"
)

// longestFormula is how many lines of the page a formula may wrap over before it is abbreviated.
const longestFormula = 6

// step returns the step for a view that lies depth levels inside its figure.
func (b *builder) step(view *derive.View, depth int) *Step {
	const outlineIndent = 8 // spaces of the page's width for each level
	if b.outline && !b.whole && len(view.Premises) > 0 && depth*outlineIndent*b.em() >= b.Width {
		return b.cite(b.step(view, 0))
	}
	if view.Needed == nil {
		return b.derivation(view, depth)
	}
	needed := b.failed(b.judgment(view.Needed, view.Node))
	if b.brief {
		return b.text(needed)
	}
	label := Line{[]derive.Token{prose(derive.Say("no rule", "sin regla").In(b.Locale))}, Failed}
	return b.fit(&Step{judgment: needed, Bar: Broken, Label: label}, []*Step{b.derivation(view, depth+1)})
}

func (b *builder) derivation(view *derive.View, depth int) *Step {
	node := view.Node
	switch {
	case view.Folded && b.brief:
		return b.text(b.judgment(node.Abridged(), node))
	case view.Folded:
		label := label(node)
		label.Tokens = append([]derive.Token{symbol("⋮"), space}, label.Tokens...)
		folded := b.folded(node, b.judgment(node.Abridged(), node), label)
		folded.Applied = node
		return folded
	}
	premises := make([]*Step, len(view.Premises))
	for i, premise := range view.Premises {
		premises[i] = b.step(premise, depth+1)
	}
	return b.inference(view, premises)
}

func (b *builder) inference(view *derive.View, premises []*Step) *Step {
	node := view.Node
	if view.Omitted > 0 {
		premises = append(premises, b.text(Line{[]derive.Token{symbol("⋯")}, Citation}))
	}
	if rest := node.Continuation(); rest != nil {
		// It is derived beside this step, so here it only shows which context the rest gets.
		stub := b.text(Line{b.printer.Print(rest.Conclusion.Replace(rest.Conclusion.Part(derive.Subject), derive.Elided), b.Width), Citation})
		if node.RestComesFirst() {
			premises = slices.Insert(premises, 0, stub)
		} else {
			premises = append(premises, stub)
		}
	}
	step := &Step{Node: node, Applied: node, judgment: b.judgment(node.Abridged(), node), Bar: Solid, Label: label(node)}
	for _, evidence := range node.Evidence() {
		line := Line{b.printer.Print(evidence.Term, longestFormula*b.Width), Evidence}
		if evidence.Outcome == derive.Unmet {
			step.evidence = append(step.evidence, b.failed(line))
		} else if !evidence.Routine && !b.brief {
			step.evidence = append(step.evidence, line)
		}
	}
	for _, failure := range node.Failures {
		if fault := textFault(failure); !fault.IsZero() && node.Rule != derive.Unread {
			step.evidence = append(step.evidence, b.failed(Line{Tokens: words(fault.In(b.Locale))}))
		}
	}
	return b.fit(step, premises)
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

func label(node *derive.Node) Line {
	tokens, status := words(node.Rule.Label()), node.OwnStatus()
	if status != derive.Holds {
		tokens = append(tokens, space, symbol(Mark(status)))
	}
	return Line{tokens, ToneOf(status)}
}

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

func (b *builder) wrap(line Line, width int) []Line {
	if b.outline {
		return []Line{line}
	}
	const hang = 2
	return b.Wrap(line, width, hang)
}

// text returns a step with nothing above it.
func (b *builder) text(line Line) *Step {
	return b.arrange(&Step{judgment: line, Lines: b.wrap(line, b.Width)})
}

// folded returns a judgment with a label above it in place of its derivation.
func (b *builder) folded(node *derive.Node, judgment, label Line) *Step {
	step := b.text(judgment)
	step.Node, step.Label, step.Rows = node, label, [][]*Step{{b.text(label)}}
	return b.arrange(step)
}

// cite splits a step off as a figure, and returns what stands for it.
func (b *builder) cite(step *Step) *Step {
	citation := b.citation(step, figureName("000"))
	citation.Rows[0][0].Cites = &Figure{Root: step}
	return citation
}

// citation marks a figure that does not hold, so that the way to a failure can be followed.
func (b *builder) citation(root *Step, name derive.Token) *Step {
	tokens := []derive.Token{name}
	if root.Node != nil && root.Node.OwnStatus() != derive.Holds {
		tokens = append(tokens, space, symbol(Mark(derive.Blocked)))
	}
	return b.folded(root.Node, root.judgment, Line{tokens, Citation})
}
