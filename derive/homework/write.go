package homework

// This file writes derivations in the steps format.

import (
	"bufio"
	"io"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/guided"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
)

// WriteSteps writes what a view shows in the steps format. That is a full answer to the exercise
// with the same selection.
func WriteSteps(w io.Writer, d *derive.Derivation, view *derive.View) error {
	return (&Exercise{goal: guided.NewGoal(d, view)}).write(w, NoBlank, nil)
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
	isRest bool // it is about the rest of the list of the row before
}

func (e *Exercise) write(w io.Writer, blank Blank, preface []string) error {
	s := &writer{Exercise: e, blank: blank}
	s.collect(row{node: e.goal.Node})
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
	for ; r.node != nil && s.goal.Needed[r.node]; r = (row{r.node.Continuation(), r.indent, true}) {
		s.rows = append(s.rows, r)
		if s.blank == BlankSteps {
			return
		}
		for _, premise := range guided.PremisesOf(r.node) {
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
	case s.goal.Stated[n] && !slices.ContainsFunc(n.Premises, func(p *derive.Node) bool { return s.goal.Needed[p] }):
		rule = steps.GivenWord
	case s.goal.Asked[n] && (s.blank == BlankRules || s.blank == BlankSteps):
		rule = words.Hole
	case n.Status == derive.Fails && (s.blank == NoBlank || !s.goal.Asked[n]):
		rule += " fails"
	}
	return start + s.judgment(n) + "  by " + rule
}

func (s *writer) judgment(n *derive.Node) string {
	judgment := n.Conclusion
	hidesTypes := s.blank == BlankTypes && s.hidesType(n)
	textOf := func(index int) string {
		switch arg := judgment.Arg(index); {
		case arg.Context() != nil:
			return s.names.of(arg.Context())
		case index == notation.IndexOf(judgment, derive.Subject):
			return notation.Abbreviated(n)
		case hidesTypes:
			return words.Hole
		case s.blank != NoBlank && s.goal.Asked[n] && arg.IsUnknown():
			return words.Hole // or it would show where the proof breaks
		default:
			return words.TypedTerm(arg)
		}
	}
	return notation.Spell(judgment, textOf)
}

// entry spells an entry of a context. Where types are inferred, those of new entries are part of the task.
func (s *writer) entry(entry *derive.Term, isOfGoal bool) string {
	infers := slices.ContainsFunc(s.goal.Derivation.RuleSet.Rules, func(rule *derive.Rule) bool { return rule.Equates != nil })
	if s.blank == BlankTypes && infers && !isOfGoal && len(entry.Args()) > 1 {
		entry = notation.WithArg(entry, 1, notation.Hole)
	}
	text := words.TypedTerm(entry)
	if len(words.Of(text).Items()) > 1 {
		return "(" + text + ")"
	}
	return text
}
