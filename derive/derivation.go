package derive

import (
	"cmp"
	"slices"

	"derivo/derive/source"
)

// A Derivation is the result of checking a file. Everything else is read off its tree.
type Derivation struct {
	RuleSet *RuleSet
	File    *source.File
	Root    *Node
}

// A Verdict is the judgment on a whole program.
type Verdict string

// The verdicts, as JSON reports spell them.
const (
	Accepted  Verdict = "accepted"
	Rejected  Verdict = "rejected"
	Malformed Verdict = "syntax-error"
)

// Verdict returns whether the program is accepted. A syntax error outweighs other errors.
func (d *Derivation) Verdict() Verdict {
	if d.Root.Status == Holds {
		return Accepted
	}
	if slices.ContainsFunc(d.Root.Errors(), func(e Diagnostic) bool { return e.Kind == SyntaxError }) {
		return Malformed
	}
	return Rejected
}

// A Typing is a type that a program's author wants to be told.
type Typing struct {
	Name string // of a declaration, or "" for the program itself
	Type *Term
}

// Typings returns the types that were found for an accepted program, in source order.
func (d *Derivation) Typings() []Typing {
	if d.RuleSet.Typings == nil || d.Root.Status != Holds {
		return nil
	}
	return d.RuleSet.Typings(d.Root)
}

// A Diagnostic is a failure to report, with the node that it belongs to.
type Diagnostic struct {
	*Failure
	Node *Node

	isOneOfMany bool // of its node
}

// Blamed returns the rule to blame, which for a syntax error is [Unread].
func (d Diagnostic) Blamed() *Rule {
	if d.Kind == SyntaxError {
		return Unread
	}
	return d.Node.Rule
}

// Needs returns what the rule asks for, such as "B-If needs a condition of type bool". It is
// zero if the failure is not that of a demand, or if the node has had a score of others. Views
// then leave out the step, which would be the same each time and may be as large as a method.
func (d Diagnostic) Needs() Message {
	if d.Node.Rule == Unconfirmed || len(d.Demands) == 0 || d.isOneOfMany {
		return Message{}
	}
	return Say("{0} needs {1}", "{0} necesita {1}", Verbatim(d.Node.Rule.Name), d.Node.Needs(d.Demands[0]))
}

// Diagnostics returns the errors and warnings of the tree in source order, leaving out the
// failures that follow from others, and those of the node's own continuation.
func (n *Node) Diagnostics() []Diagnostic {
	var found []Diagnostic
	collect := func(node *Node) bool {
		const many = 20
		before := len(found)
		for _, failure := range node.Failures {
			if failure.Cause == nil {
				found = append(found, Diagnostic{failure, node, len(found)-before >= many})
			}
		}
		return true
	}
	collect(n)
	rest := n.Continuation()
	for _, premise := range n.Premises {
		if premise != rest {
			premise.visit(collect)
		}
	}
	slices.SortStableFunc(found, func(a, b Diagnostic) int {
		return cmp.Compare(a.Found.Span.Start(), b.Found.Span.Start())
	})
	return found
}

// Errors returns those of the diagnostics that reject the program.
func (n *Node) Errors() []Diagnostic {
	return slices.DeleteFunc(n.Diagnostics(), func(d Diagnostic) bool { return d.Kind == Warning })
}

// Warnings returns those of the diagnostics that do not reject the program.
func (n *Node) Warnings() []Diagnostic {
	return slices.DeleteFunc(n.Diagnostics(), func(d Diagnostic) bool { return d.Kind != Warning })
}
