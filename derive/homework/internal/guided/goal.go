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
)

// A Goal is a judgment to derive, with the parts of the checker's derivation that a selection asks for.
// It is safe for concurrent use.
type Goal struct {
	Derivation *derive.Derivation
	Node       *derive.Node
	Asked      map[*derive.Node]bool // the steps that the student must write
	Stated     map[*derive.Node]bool // the premises that are shown without their derivations
	Needed     map[*derive.Node]bool // those two, and the steps that lead to them

	Root *Phrase

	phrases []*Phrase // each before its parts
	rules   RuleNames
	grammar func() *notation.Grammar
}

// NewGoal returns the goal of deriving what a view shows.
func NewGoal(d *derive.Derivation, view *derive.View) *Goal {
	g := &Goal{Derivation: d, Node: view.Node, Asked: map[*derive.Node]bool{}, Stated: map[*derive.Node]bool{}, Needed: map[*derive.Node]bool{}}
	for shown := range view.All() {
		// At the limit of a depth, a step is asked for and its premises are not.
		isAsked := !shown.Folded || shown == view || shown.Node.OwnStatus() == derive.Fails
		g.Asked[shown.Node], g.Stated[shown.Node] = isAsked, !isAsked
	}
	g.markNeeded(g.Node)
	g.rules = RuleNamesOf(d.RuleSet)
	g.Root, g.grammar = g.phraseOf(g.Node), notation.GrammarOf(d)
	return g
}

func (g *Goal) markNeeded(n *derive.Node) bool {
	isNeeded := g.Asked[n] || g.Stated[n]
	for _, premise := range PremisesOf(n) {
		isNeeded = g.markNeeded(premise) || isNeeded
	}
	g.Needed[n] = isNeeded
	return isNeeded
}

// IsRejected reports whether the proof breaks anywhere in what is asked.
func (g *Goal) IsRejected() bool { return g.Node.OwnStatus() != derive.Holds }

// PremisesOf leaves out equations, which a proof does not need.
func PremisesOf(n *derive.Node) []*derive.Node {
	if first := slices.IndexFunc(n.Premises, func(p *derive.Node) bool { return p.Conclusion.IsEquation() }); first >= 0 {
		return n.Premises[:first]
	}
	return n.Premises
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
		for _, premise := range PremisesOf(n) {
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
