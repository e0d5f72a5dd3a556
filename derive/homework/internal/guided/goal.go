// Package guided judges an answer with the checker's own derivation as a guide, which suits the rule sets
// that are written in Go.
//
// Valid derivations of one goal are about the same phrases of the program, so the checker's tree says which
// phrase each written line is about (align.go), and what rests on what in a flat list (gather.go). Whether the line then follows from its premises is
// for the verifier to say (judge.go), so any valid derivation is right. Only where an answer says that
// the proof breaks is the checker's word taken (failures.go).
package guided

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/task"
)

// A Goal is a task, with the phrases of its derivation. It is safe for concurrent use.
type Goal struct {
	*task.Task
	Root *Phrase

	phrases []*Phrase // each before its parts
	grammar func() *notation.Grammar
}

// NewGoal returns the goal of a task.
func NewGoal(t *task.Task) *Goal {
	g := &Goal{Task: t}
	g.Root, g.grammar = g.phraseOf(g.Node), notation.GrammarOf(t.Derivation)
	return g
}

// HasSubject is false of a judgment about types alone, such as their equivalence.
func HasSubject(judgment *derive.Term) bool { return !judgment.Part(derive.Subject).IsUnknown() }

// A Phrase is the checker's steps about one subject. Valid derivations have the same phrases, and differ
// only within them: in their conversions, and in the types that they choose.
type Phrase struct {
	Nodes  []*derive.Node // the outermost first
	Core   *derive.Node   // the one that is not a conversion
	Weight int            // how many of the nodes are asked for
	Parts  []*Phrase      // one for each premise of the core that has a subject
	whole  *Phrase        // the one that it is a part of
}

func (g *Goal) phraseOf(top *derive.Node) *Phrase {
	p := &Phrase{Core: top}
	g.phrases = append(g.phrases, p)
	for notation.Converted(p.Core) != nil {
		p.Core = notation.Converted(p.Core)
	}
	var add func(*derive.Node)
	add = func(n *derive.Node) {
		p.Nodes = append(p.Nodes, n)
		if g.Asked[n] {
			p.Weight++
		}
		for _, premise := range task.PremisesOf(n) {
			if n == p.Core && HasSubject(premise.Conclusion) {
				part := g.phraseOf(premise)
				p.Parts, part.whole = append(p.Parts, part), p
			} else {
				add(premise)
			}
		}
	}
	add(top)
	return p
}

func (p *Phrase) top() *derive.Node { return p.Nodes[0] }

// Uses reports whether the checker uses a rule on the phrase.
func (p *Phrase) Uses(rule *derive.Rule) bool {
	return slices.ContainsFunc(p.Nodes, func(n *derive.Node) bool { return n.Rule == rule })
}

// withCoreLast returns the phrase's nodes as [task.NoSuchRule] takes them.
func (p *Phrase) withCoreLast() []*derive.Node {
	return append(slices.DeleteFunc(slices.Clone(p.Nodes), func(n *derive.Node) bool { return n == p.Core }), p.Core)
}
