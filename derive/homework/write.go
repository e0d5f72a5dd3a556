package homework

// This file writes derivations in the steps format.

import (
	"bufio"
	"io"
	"slices"
	"strings"

	"derivo/derive"
)

// WriteSteps writes what a view shows in the steps format. That is a full answer to the exercise
// with the same selection.
func WriteSteps(w io.Writer, d *derive.Derivation, view *derive.View) error {
	return exerciseOf(d, view).write(w, NoBlank, nil)
}

// Write writes the exercise as a hand-out, which starts with the task, or with [NoBlank] as its solution.
func (e *Exercise) Write(w io.Writer, blank Blank, locale derive.Locale) error {
	return e.write(w, blank, e.preface(blank, locale))
}

type writer struct {
	*Exercise
	blank Blank
	names *contextNames
	rows  []row
}

type row struct {
	node   *derive.Node
	indent int
	isRest bool
}

func (e *Exercise) write(w io.Writer, blank Blank, preface []string) error {
	s := &writer{Exercise: e, blank: blank}
	s.collect(row{node: e.goal})
	nodes := make([]*derive.Node, len(s.rows))
	for i, r := range s.rows {
		nodes[i] = r.node
	}
	s.names = nameContexts(nodes)
	out := bufio.NewWriter(w)
	for _, lines := range [][]string{preface, s.names.definitions(s.entry)} {
		if len(lines) > 0 {
			_, _ = out.WriteString(strings.Join(lines, "\n") + "\n\n") // Flush reports the error
		}
	}
	for _, r := range s.rows {
		_, _ = out.WriteString(s.line(r) + "\n")
	}
	return out.Flush()
}

func (s *writer) collect(r row) {
	for ; r.node != nil && s.needed[r.node]; r = (row{r.node.Continuation(), r.indent, true}) {
		if s.rows = append(s.rows, r); s.blank == BlankSteps {
			return
		}
		for _, premise := range premisesOf(r.node) {
			if premise != r.node.Continuation() {
				s.collect(row{node: premise, indent: r.indent + 1})
			}
		}
	}
}

func (s *writer) line(r row) string {
	n, start := r.node, strings.Repeat("  ", r.indent)
	if r.isRest {
		start += "then "
	}
	rule := n.Rule.Name
	switch {
	case s.stated[n] && !slices.ContainsFunc(n.Premises, func(p *derive.Node) bool { return s.needed[p] }):
		rule = givenWord
	case s.asked[n] && (s.blank == BlankRules || s.blank == BlankSteps):
		rule = hole
	case n.Status == derive.Fails && (s.blank == NoBlank || !s.asked[n]):
		rule += " fails"
	}
	return start + s.judgment(n) + "  by " + rule
}

func (s *writer) judgment(n *derive.Node) string {
	judgment := n.Conclusion
	hidesTypes := s.blank == BlankTypes && s.asked[n] && n != s.goal && indexOf(judgment, derive.Result) >= 0
	textOf := func(index int) string {
		switch arg := judgment.Arg(index); {
		case arg.Context() != nil:
			return s.names.of(arg.Context())
		case index == indexOf(judgment, derive.Subject):
			return abbreviated(n)
		case hidesTypes:
			return hole
		case s.blank != NoBlank && s.asked[n] && arg.IsUnknown():
			return hole // or it would show where the proof breaks
		default:
			return typedWhole(arg)
		}
	}
	markers := marked(judgment.Form(), len(judgment.Args()))
	if output := indexOf(judgment, derive.Output); output >= 0 && judgment.Arg(output) == judgment.Part(derive.Given) {
		markers = withArg(markers, output, markers.Part(derive.Given))
	}
	var text strings.Builder
	for _, token := range (&derive.Printer{SubjectWidth: derive.Unlimited}).Print(markers, derive.Unlimited) {
		if index, isHole := markerIndex(token.Text); isHole {
			text.WriteString(textOf(index))
		} else {
			text.WriteString(inASCII(token.Text))
		}
		if index, isHole := markerIndex(token.Subscript); isHole {
			text.WriteString("_" + textOf(index))
		}
	}
	return text.String()
}

// entry spells an entry of a context. Where types are inferred, those of new entries are part of the task.
func (s *writer) entry(entry *derive.Term, isOfGoal bool) string {
	infers := slices.ContainsFunc(s.derivation.RuleSet.Rules, func(rule *derive.Rule) bool { return rule.Equates != nil })
	if s.blank == BlankTypes && infers && !isOfGoal && len(entry.Args()) > 1 {
		entry = withArg(entry, 1, markerForm.Atom(hole))
	}
	text := typedWhole(entry)
	if len(wordsOf(text).items()) > 1 {
		return "(" + text + ")"
	}
	return text
}
