package tui

// This file explains the selected node: its rule in general, and how that applies here.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/render"
	"derivo/render/layout"
)

type rulePane struct {
	*explorer
	reader
	cached    []line
	cachedFor ruleQuery
}

// A ruleQuery is all that the pane's text depends on.
type ruleQuery struct {
	node    *derive.Node
	failure *derive.Failure
	locale  derive.Locale
	width   int
	step    nodeID
}

func (p *rulePane) title() line {
	rule := p.at(p.selected).Rule
	if failure, node := p.failure(); failure != nil && node == p.at(p.selected).Node {
		rule = derive.Diagnostic{Failure: failure, Node: node}.Blamed()
	}
	spans := line{{rule.Label(), strong}}
	if !rule.Title.IsZero() {
		spans = append(spans, span{text: " · " + p.say(rule.Title)})
	}
	if p.diagnostic >= 0 && len(p.diagnostics) > 1 {
		count := derive.Say(" · {0} of {1}", " · {0} de {1}", derive.Number(p.diagnostic+1), derive.Number(len(p.diagnostics)))
		spans = append(spans, span{p.say(count), bad})
	}
	return spans
}

func (p *rulePane) lines(width, height int) []line {
	failure, _ := p.failure()
	if query := (ruleQuery{p.at(p.selected).Node, failure, p.locale, width, p.step}); query != p.cachedFor {
		p.cached, p.cachedFor = p.text(width-2), query
	}
	return p.beside(nil, 1, p.window(p.cached, height))
}

// text puts what went wrong first and across the whole width, since a short pane shows little else.
func (p *rulePane) text(width int) []line {
	const gap, leastColumn = 3, 34
	n := p.at(p.selected)
	failure, owner := p.failure()
	if failure == nil && p.isVeiled(p.selected) {
		return p.veiledText(n, width)
	}
	lines := p.verdictOn(n, failure, owner, width)
	if n.Rule == derive.Unread || failure != nil && failure.Kind == derive.SyntaxError {
		return lines
	}
	if n.Rule.IsStandIn() {
		return append(lines, p.paragraph(span{text: p.say(n.Rule.Explanation)}, width)...)
	}
	figure := p.figure(n.Rule, width)
	column := 0
	for _, spans := range figure {
		column = max(column, p.widthOf(spans)+gap)
	}
	explanation := span{text: p.say(n.Rule.Explanation)}
	if column = max(column, min(width/2, 2*leastColumn)); width-column < leastColumn {
		return slices.Concat(lines, figure, p.substitution(n.Node, width), p.conditions(n.Node, width), p.paragraph(explanation, width))
	}
	left := slices.Concat(figure, p.substitution(n.Node, column-gap))
	right := append(p.conditions(n.Node, width-column), p.paragraph(explanation, width-column)...)
	return append(lines, p.beside(left, column, right)...)
}

// veiledText has the judgment and, once the student has named it, the rule in general.
func (p *rulePane) veiledText(n *entry, width int) []line {
	lines := []line{{{"○ ", accent}, {p.print(withoutOutput(n.Abridged()), width-2), strong}}}
	if n.Rule.Name == layout.RuleBlank.Text || n.Rule.IsStandIn() {
		return lines
	}
	lines = append(lines, p.figure(n.Rule, width)...)
	for _, condition := range p.originalOf(n.Node).Rule.Conditions {
		lines = append(lines, p.paragraph(span{text: condition.Statement.String()}, width, span{"· ", faint})...)
	}
	return append(lines, p.paragraph(span{text: p.say(n.Rule.Explanation)}, width)...)
}

func (p *rulePane) figure(rule *derive.Rule, width int) []line {
	var lines []line
	for _, runs := range p.Draw(p.page(width).FitRule(rule)) {
		// The title has the rule's name already.
		lines = append(lines, drawing(slices.DeleteFunc(runs, func(run layout.Run) bool { return run.Tone == layout.Held }), byTone))
	}
	return lines
}

func (p *rulePane) verdictOn(n *entry, failure *derive.Failure, owner *derive.Node, width int) []line {
	if failure == nil {
		mark := span{layout.Mark(n.Status) + " ", statusStyle(n.Status)}
		judgment := line{mark, {p.print(withoutOutput(n.Abridged()), width-2), strong}}
		if n.Status == derive.Blocked {
			return append([]line{judgment}, p.paragraph(span{p.say(derive.Say("This rule fits, but it rests on a premise that fails.",
				"Esta regla se aplica bien, pero depende de una premisa que falla.")), impeded}, width, blank(2))...)
		}
		return []line{judgment}
	}
	mark := span{"✗ ", bad}
	if failure.Kind == derive.Warning {
		mark = span{"! ", impeded}
	}
	lines := p.paragraph(span{p.say(failure.Explained()), mark.style}, width, mark)
	// The source pane has the marks that lie in the program.
	for _, mark := range failure.Marks() {
		if own := p.derivation.File; mark.Span.File() != own {
			quoted := strings.TrimSpace(mark.Span.File().Line(mark.Span.Line()).Text())
			lines = append(lines, line{blank(2), {p.say(render.Place(mark.Span, own)) + ": ", accent}, {text: quoted}})
			if !mark.Note.IsZero() {
				lines = append(lines, p.paragraph(span{p.say(mark.Note), marked}, width, blank(4))...)
			}
		}
	}
	if needs := (derive.Diagnostic{Failure: failure, Node: owner}).Needs(); !needs.IsZero() {
		lines = append(lines, p.paragraph(span{text: p.say(needs) + "."}, width, blank(2))...)
	}
	if !failure.Hint.IsZero() {
		lines = append(lines, p.paragraph(span{text: p.say(failure.Hint)}, width, blank(2), span{p.say(derive.Say("help: ", "ayuda: ")), accent})...)
	}
	return lines
}

// withoutOutput drops "⊣ π′", which says nothing where contexts have no numbers.
func withoutOutput(judgment *derive.Term) *derive.Term {
	return judgment.Replace(judgment.Part(derive.Output), judgment.Part(derive.Given))
}

// substitution says what each metavariable stands for, as many to a line as fit.
// Contexts have a pane of their own.
func (p *rulePane) substitution(n *derive.Node, width int) []line {
	const most, gap = 24, 3
	var lines []line
	count := 0
	for name, value := range n.Substitution() {
		if value.Context() != nil {
			continue
		}
		pair := line{{name.String(), accent}, {" = ", faint}}
		pair = append(pair, span{text: p.print(value, width-p.widthOf(pair))})
		if count++; count > most {
			return append(lines, line{{"…", faint}})
		}
		if last := len(lines) - 1; last >= 0 && p.widthOf(lines[last])+gap+p.widthOf(pair) <= width {
			lines[last] = slices.Concat(lines[last], line{blank(gap)}, pair)
		} else {
			lines = append(lines, pair)
		}
	}
	return lines
}

// conditions lists the side conditions with their evidence: the unmet first, the routine last.
func (p *rulePane) conditions(n *derive.Node, width int) []line {
	const mostLines = 4
	var unmet, telling, routine []line
	for _, evidence := range p.evidenceOf(n) {
		// Filled in, a condition between contexts would call them all by one letter.
		if contexts := slices.DeleteFunc(slices.Clone(evidence.Term.Args()), func(t *derive.Term) bool { return t.Context() == nil }); len(contexts) > 1 {
			evidence.Term = evidence.Condition.Statement
		}
		text := span{text: p.print(evidence.Term, mostLines*width)}
		switch {
		case evidence.Outcome == derive.Unmet:
			unmet = append(unmet, p.paragraph(span{text.text, bad}, width, span{"✗ ", bad})...)
		case evidence.Outcome == derive.Undecided:
			routine = append(routine, p.paragraph(span{text.text, faint}, width, span{"? ", faint})...)
		case evidence.Routine:
			routine = append(routine, line{{"✓ ", good}, {p.print(evidence.Term, width-2), faint}})
		default:
			telling = append(telling, p.paragraph(text, width, span{"✓ ", good})...)
		}
	}
	return slices.Concat(unmet, telling, routine)
}
