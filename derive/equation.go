package derive

// This file lets a tree show how inference found its types.
//
// A rule such as that for `lambda` only guesses a type, and holds however the guess was
// made. So a tree has the final types, and after a node's premises may come the equations
// that were solved there. They are verified like any node, but a proof needs none of them.

import "slices"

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
