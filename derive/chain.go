package derive

// This file is about lists that rules take apart one element at a time. Their derivations
// are as deep as they are long, so views draw the steps side by side instead.

import (
	"iter"
	"slices"
)

// NewChainForm returns a form for a list of one element {0} and the rest {1}, in either
// order. Any term of another form ends the list, and is not shown after an element.
func NewChainForm(notation string) *Form {
	return newForm(description{notation: &lazyNotation{text: notation}, isChain: true})
}

// Rest returns the rest of a list made by [NewChainForm], or nil for any other term.
func (t *Term) Rest() *Term {
	if !t.form.isChain {
		return nil
	}
	return t.args[1]
}

// element returns the one element that a chain has besides its rest. Any other term is its own.
func (t *Term) element() *Term {
	if !t.form.isChain {
		return t
	}
	return t.args[0]
}

// Continuation returns the premise about the rest of the node's list, or nil if there is
// none or the rest is empty. It must be the rule's first or last premise.
func (n *Node) Continuation() *Node {
	rest := n.Conclusion.Part(Subject).Rest()
	if rest == nil || !rest.form.isChain || len(n.Premises) == 0 {
		return nil
	}
	for _, premise := range [...]*Node{n.Premises[len(n.Premises)-1], n.Premises[0]} {
		if premise.Conclusion.Part(Subject) == rest {
			return premise
		}
	}
	return nil
}

// ContinueWith gives a node that is not yet a premise of another its last premise, and returns
// the node. It lets a checker go through a list in a loop, and join the steps afterwards.
func (n *Node) ContinueWith(rest *Node) *Node {
	n.Premises = append(n.Premises, rest)
	n.Status = n.dueStatus()
	return n
}

// RestComesFirst reports whether the node is about the last element of a list, not the first.
func (n *Node) RestComesFirst() bool {
	form := n.Conclusion.Part(Subject).form
	return form.isChain && slices.Equal(form.notation.pieces()[0].path, []int{1})
}

// Shown gives the premises as views draw them, each with the judgment that is needed in its
// place, if another is. The node's own continuation is left out, and a premise about a list
// comes with all of its continuations, in the order of the text.
func (n *Node) Shown() iter.Seq2[*Node, *Term] {
	return func(yield func(*Node, *Term) bool) {
		own, needed := n.Continuation(), n.needed()
		for i, premise := range n.Premises {
			if premise == own {
				continue
			}
			if premise.Continuation() == nil {
				if !yield(premise, needed[i]) {
					return
				}
				continue
			}
			for _, link := range premise.links() {
				if !yield(link, nil) {
					return
				}
			}
		}
	}
}

func (n *Node) links() []*Node {
	var links []*Node
	for link := n; link != nil; link = link.Continuation() {
		links = append(links, link)
	}
	if n.RestComesFirst() {
		slices.Reverse(links)
	}
	return links
}

// OwnStatus returns the status that the node would have if its continuation held. Views
// show this one, so that a statement is not marked for a mistake in a later one.
func (n *Node) OwnStatus() Status {
	if n.Status != Blocked {
		return n.Status
	}
	rest := n.Continuation()
	if slices.ContainsFunc(n.Premises, func(p *Node) bool { return p != rest && p.Status != Holds }) {
		return Blocked
	}
	return Holds
}

// Abridged returns the conclusion, with "…" for the part of a list that its continuation is about.
func (n *Node) Abridged() *Term {
	subject := n.Conclusion.Part(Subject)
	if n.Continuation() == nil {
		return n.Conclusion
	}
	return n.Conclusion.Replace(subject, subject.Replace(subject.Rest(), Elided))
}

// Elided is shown as "…", in place of what a view leaves out.
var Elided = ellipsisForm.New()

// inShownOrder is like [Node.All] for the tree that views draw.
func (n *Node) inShownOrder() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.visitShown(yield) }
}

func (n *Node) visitShown(yield func(*Node) bool) bool {
	if !yield(n) {
		return false
	}
	for premise := range n.Shown() {
		if !premise.visitShown(yield) {
			return false
		}
	}
	return true
}
