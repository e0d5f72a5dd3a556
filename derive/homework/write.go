package homework

// This file writes derivations in the steps format.

import (
	"bufio"
	"io"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
	"derivo/derive/homework/internal/words"
)

// WriteSteps writes what a view shows in the steps format. That is a full answer to the exercise
// with the same selection.
func WriteSteps(w io.Writer, d *derive.Derivation, view *derive.View) error {
	return newExercise(d, view, nil).write(w, NoBlank, nil)
}

// Write writes the exercise as a hand-out, which starts with the task, or with [NoBlank] as its solution.
func (e *Exercise) Write(w io.Writer, blank Blank, locale derive.Locale) error {
	if !e.unsolved.IsZero() && blank != BlankSteps {
		return e.unsolved
	}
	return e.write(w, blank, e.preface(blank, locale))
}

type writer struct {
	*Exercise
	blank    Blank
	judgment func(*derive.Node) string
	rows     []row
}

type row struct {
	node   *derive.Node
	indent int
	isRest bool // it is about the rest of the list of the row before
}

func (e *Exercise) writer(blank Blank) *writer { return &writer{Exercise: e, blank: blank} }

// nodes collects the rows, and returns their nodes.
func (s *writer) nodes() []*derive.Node {
	s.collect(row{node: s.task.Node})
	nodes := make([]*derive.Node, len(s.rows))
	for i, r := range s.rows {
		nodes[i] = r.node
	}
	return nodes
}

func (e *Exercise) write(w io.Writer, blank Blank, preface []string) error {
	s := e.writer(blank)
	var definitions []string
	s.judgment, definitions = e.method.speller(s, s.nodes())
	out := bufio.NewWriter(w)
	for _, lines := range [][]string{preface, definitions} {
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
	for ; r.node != nil && s.task.Needed[r.node]; r = (row{r.node.Continuation(), r.indent, true}) {
		s.rows = append(s.rows, r)
		if s.blank == BlankSteps {
			return
		}
		for _, premise := range task.PremisesOf(r.node) {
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
	case s.task.IsGiven(n):
		rule = steps.GivenWord
	case s.task.Asked[n] && (s.blank == BlankRules || s.blank == BlankSteps):
		rule = words.Hole
	case n.Status == derive.Fails && (s.blank == NoBlank || !s.task.Asked[n]):
		rule += " fails"
	}
	return start + s.judgment(n) + "  by " + rule
}
