package derive

// This file lets a tree show how inference found its types.
//
// A rule such as that for `lambda` only guesses a type, and holds however the guess was
// made. So a tree has the final types, and after a node's premises may come the equations
// that were solved there. They are verified like any node, but a proof needs none of them.

import (
	"iter"
	"slices"
)

// NewEquation returns the form of the judgment that the types {0} and {1} can be made equal.
func NewEquation(notation string) *Form {
	return newForm(description{notation: &lazyNotation{text: notation}, roles: []Role{Given, Result}, isEquation: true})
}

// IsEquation reports whether the term has a form from [NewEquation].
func (t *Term) IsEquation() bool { return t.form.isEquation }

// A solution says that a term was once a variable.
type solution struct {
	variable, value *Term
	isShownOpen     bool
}

// SolvedFor returns the same term, with a record that it is the value found for a variable.
func (t *Term) SolvedFor(variable *Term) *Term { return t.withSolution(solution{variable, t, false}) }

// ShownAs is like [Term.SolvedFor], but the term is shown as the variable. An equation
// uses it for what was not yet known when it was solved.
func (t *Term) ShownAs(variable *Term) *Term { return t.withSolution(solution{variable, t, true}) }

func (t *Term) withSolution(s solution) *Term {
	if t.IsUnknown() {
		return t
	}
	return withOwnForm(*t, Form{description: t.form.description, text: t.Text(), context: t.Context(), solution: &s})
}

// Variable returns the variable that the term is the value of, or nil, and whether the term
// is shown as that variable.
func (t *Term) Variable() (variable *Term, isShown bool) {
	if s := t.form.solution; s != nil {
		return s.variable, s.isShownOpen
	}
	return nil, false
}

// Variables visits the variables that the parts of a term are the values of, in contexts too. It passes
// over the terms that are seen already, and adds the others to them.
func (t *Term) Variables(seen map[*Term]bool) iter.Seq[*Term] {
	return func(yield func(*Term) bool) {
		for pending := []*Term{t}; len(pending) > 0; {
			part := pending[len(pending)-1]
			if pending = pending[:len(pending)-1]; seen[part] {
				continue
			}
			seen[part], pending = true, append(pending, part.args...)
			if context := part.Context(); context != nil && context.Parent() != nil {
				pending = append(pending, context.Parent().Term(), context.Newest())
			}
			if s := part.form.solution; s != nil {
				if pending = append(pending, s.value); !yield(s.variable) {
					return
				}
			}
		}
	}
}

// NewSolvable returns a type variable for a search, whose trees have no equations to say where it gets its
// value. The function says so instead, once the tree is made.
func NewSolvable(name Token) (variable *Term, solvedBy func(*Node)) {
	variable = NewMixfix(0, []Piece{{Token: name}}).New()
	return variable, func(n *Node) { variable.form.solver = n }
}

// Solver returns the first node to be finished with a value for a variable from [NewSolvable], or nil for any other term.
func (t *Term) Solver() *Node { return t.form.solver }

// Solved returns the variable that the node gives a value to, or nil.
func (n *Node) Solved() *Term {
	if n.Rule.Solves == nil || n.Status != Holds {
		return nil
	}
	variable, _ := n.instance().Get(n.Rule.Solves).Variable()
	return variable
}

// ownPremises returns the premises without the equations that follow them.
func (n *Node) ownPremises() []*Node {
	first := slices.IndexFunc(n.Premises, func(p *Node) bool { return p.Conclusion.IsEquation() })
	if first < 0 || len(n.Rule.Equates) == 0 {
		return n.Premises
	}
	return n.Premises[:first]
}

// equates reports whether a judgment is an equation about one of the types that the rule names.
func (in *instance) equates(rule *Rule, judgment *Term) bool {
	return judgment.IsEquation() && slices.ContainsFunc(rule.Equates, func(pattern *Term) bool {
		types := []*Term{in.Get(pattern)}
		if pattern.form.each != nil && pattern.form.nesting == flat {
			types = types[0].args
		}
		return slices.ContainsFunc(types, func(t *Term) bool { return Fits(t, judgment.Part(Result)) })
	})
}

// openVariable returns the variable to show in place of a term, or nil.
func (p *Printer) openVariable(t *Term) *Term {
	for s := t.form.solution; s != nil; s = s.value.form.solution {
		if s.isShownOpen || p.IsOpen != nil && p.IsOpen(s.variable) {
			return s.variable
		}
	}
	return nil
}
