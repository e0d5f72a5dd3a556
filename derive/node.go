package derive

import (
	"iter"
	"slices"

	"derivo/derive/source"
)

// A Status says whether a node is proved.
type Status uint8

// The statuses.
const (
	Holds   Status = iota
	Blocked        // its own demands are met, but a node above it fails
	Fails          // one of its own demands is unmet
)

// A Node is one use of a rule.
type Node struct {
	Rule       *Rule
	Conclusion *Term
	Premises   []*Node // in the rule's order
	Span       source.Span
	Failures   []*Failure // warnings included
	Status     Status
}

// Apply records a use of the rule. The node's span is that of the conclusion's subject or,
// if that is a chain, of its element.
func (r *Rule) Apply(conclusion *Term, premises ...*Node) *Node {
	node := &Node{Rule: r, Conclusion: conclusion, Premises: premises, Span: conclusion.Part(Subject).element().span}
	node.Status = node.dueStatus()
	return node
}

// Fail adds failures to a node that is not yet a premise of another, and returns the node.
// It passes over nil ones.
func (n *Node) Fail(failures ...*Failure) *Node {
	for _, failure := range failures {
		if failure == nil {
			continue
		}
		n.Failures = append(n.Failures, failure)
		if failure.Kind != Warning {
			n.Status = Fails
		}
	}
	return n
}

// FailWithin adds a failure to the smallest phrase of the tree that contains its place.
// It suits what a parser finds, since a parser knows nothing of rules.
func (n *Node) FailWithin(failure *Failure) {
	path := n.pathTo(failure.Found.Span)
	if path == nil {
		path = []*Node{n}
	}
	path[0].Fail(failure)
	for _, below := range path[1:] {
		if path[0].Status != Holds {
			below.Status = max(below.Status, Blocked)
		}
	}
}

// pathTo returns the nodes from the smallest phrase that contains span down to n, or nil.
// Of the nodes that share that phrase, it starts at the one that is not a conversion.
func (n *Node) pathTo(span source.Span) []*Node {
	rest := n.Continuation()
	if !n.Span.Contains(span) {
		if rest == nil {
			return nil
		}
		if path := rest.pathTo(span); path != nil {
			return append(path, n)
		}
		return nil
	}
	var best []*Node
	for _, premise := range n.Premises {
		if premise == rest {
			continue
		}
		if path := premise.pathTo(span); path != nil && (best == nil || path[0].Span.Len() < best[0].Span.Len()) {
			best = path
		}
	}
	if best == nil && n.Conclusion.Level() == Auxiliary {
		return nil
	}
	return append(best, n)
}

func (n *Node) dueStatus() Status {
	switch {
	case slices.ContainsFunc(n.Failures, func(f *Failure) bool { return f.Kind != Warning }):
		return Fails
	case slices.ContainsFunc(n.Premises, func(p *Node) bool { return p.Status != Holds }):
		return Blocked
	}
	return Holds
}

// All visits the node and every node above it, each before its premises.
func (n *Node) All() iter.Seq[*Node] { return n.visit }

// visit keeps its own stack, since a tree is as deep as its longest list.
func (n *Node) visit(yield func(*Node) bool) {
	for pending := []*Node{n}; len(pending) > 0; {
		next := pending[len(pending)-1]
		if !yield(next) {
			return
		}
		pending = pending[:len(pending)-1]
		for _, premise := range slices.Backward(next.Premises) {
			pending = append(pending, premise)
		}
	}
}

// Subject returns the phrase that the node is about, or [Unknown].
func (n *Node) Subject() *Term { return n.Conclusion.Part(Subject) }

// Type returns the result of the node's conclusion, or [Unknown].
func (n *Node) Type() *Term { return n.Conclusion.Part(Result) }

// Name returns the name that a declaration introduces, or "" for any other node.
func (n *Node) Name() string {
	name := ""
	if n.Conclusion.Level() == Declaration {
		n.Subject().element().Walk(func(t *Term) bool {
			if name == "" && t.form.atom == Name {
				name = t.Text()
			}
			return name == ""
		})
	}
	return name
}

// needed returns the judgment that the rule needs in place of each unmet premise, by its index.
func (n *Node) needed() map[int]*Term {
	var needed map[int]*Term
	for demand := range n.demands() {
		if needed == nil {
			needed = map[int]*Term{}
		}
		if demand.Condition == nil && needed[demand.Premise] == nil {
			needed[demand.Premise] = demand.Judgment
		}
	}
	return needed
}

func (n *Node) blames(condition *Condition) bool {
	for demand := range n.demands() {
		if demand.Condition == condition {
			return true
		}
	}
	return false
}

func (n *Node) demands() iter.Seq[Demand] {
	return func(yield func(Demand) bool) {
		for _, failure := range n.Failures {
			for _, demand := range failure.Demands {
				if !yield(demand) {
					return
				}
			}
		}
	}
}

// Needs completes "the rule needs …" for an unmet demand of the node.
func (n *Node) Needs(demand Demand) Message {
	if demand.Condition != nil {
		return demand.Condition.needs()
	}
	uses := n.instance().premises
	if demand.Premise >= len(uses) {
		return Message{}
	}
	if use := uses[demand.Premise]; !use.Needs.IsZero() || !n.Conclusion.IsRelation() {
		return use.Needs
	}
	return Say("the premise `{0}`", "la premisa `{0}`", uses[demand.Premise].Judgment)
}

func (c *Condition) needs() Message {
	if c.Needs.IsZero() {
		return Say("the side condition `{0}`", "la condición `{0}`", c.Statement)
	}
	return c.Needs
}
