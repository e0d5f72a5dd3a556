package derive

import (
	"iter"
	"slices"

	"derivo/derive/source"
)

// A Selection picks the part of a derivation to show. The zero Selection picks all of it.
type Selection struct {
	In       string          // the declaration of this name
	At       source.Position // the statement on a line or, with a column, the smallest phrase there
	Depth    int             // if positive, this many levels of rules
	Failures bool            // only the paths to what fails
	Hide     []Family        // leave out these rules, except where they fail
}

// A View is a node with those of its premises that a selection shows, as by [Node.Shown].
type View struct {
	Node     *Node
	Premises []*View
	Needed   *Term // if set, the rule below needs this judgment, and Node derives another
	Folded   bool  // only the conclusion is shown, and not how it is derived
	Omitted  int   // how many premises are left out
	Hidden   int   // how many of those are left out for their family
}

// Select returns the part of the derivation that s picks. The error says what is not there.
func (d *Derivation) Select(s Selection) (*View, error) {
	s.Hide = slices.Clone(s.Hide)
	var err error
	for i, name := range s.Hide {
		if s.Hide[i], err = d.RuleSet.Family(string(name)); err != nil {
			return nil, err
		}
	}
	root := d.Root
	if s.In != "" {
		if root, err = declarationNamed(root, s.In, d.File.Line(s.At.Line)); err != nil {
			return nil, err
		}
	}
	if s.At.Line != 0 {
		if root, err = phraseAt(root, d.File, s.At); err != nil {
			return nil, err
		}
	}
	return s.Of(failingPass(d.Root, root)), nil
}

// Of applies Depth, Failures and Hide to the tree of a node.
func (s Selection) Of(n *Node) *View { return s.view(n, 1) }

// All visits the view and every view above it, each before its premises.
func (v *View) All() iter.Seq[*View] {
	return func(yield func(*View) bool) {
		for pending := []*View{v}; len(pending) > 0 && yield(pending[len(pending)-1]); {
			last := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			for _, premise := range slices.Backward(last.Premises) {
				pending = append(pending, premise)
			}
		}
	}
}

func (s Selection) view(n *Node, level int) *View {
	view := &View{Node: n}
	if s.Failures && n.OwnStatus() == Holds || level == s.Depth {
		view.Folded = len(n.Premises) > 0
		return view
	}
	s.addPremises(view, n, level+1)
	return view
}

// addPremises gives view the premises of n. Those of a hidden node take that node's place.
func (s Selection) addPremises(view *View, n *Node, level int) {
	count := 0
	for range n.Shown() {
		count++
	}
	for premise, needed := range n.Shown() {
		switch {
		case s.Failures && premise.OwnStatus() == Holds && (n.Status != Fails || count > fewPremises && needed == nil):
			view.Omitted++
		case slices.Contains(s.Hide, premise.Rule.Family()) && premise.Status != Fails && needed == nil:
			shown, omitted, hidden := len(view.Premises), view.Omitted, view.Hidden
			s.addPremises(view, premise, level)
			view.Omitted, view.Hidden = omitted, hidden
			if len(view.Premises) == shown {
				view.Omitted++
				view.Hidden++
			}
		default:
			shown := s.view(premise, level)
			shown.Needed = needed
			view.Premises = append(view.Premises, shown)
		}
	}
}

// fewPremises is how many premises a failing node may have for those that hold to be worth
// showing beside what is unmet.
const fewPremises = 4

// Step returns the view of the one failing step that a diagnostic is about.
func (d Diagnostic) Step() *View {
	view := &View{Node: d.Node}
	premises, unmet := d.Node.ownPremises(), d.Node.needed()
	for i, premise := range premises {
		switch needed := unmet[i]; {
		case premise == d.Node.Continuation():
		case needed != nil || len(premises) <= fewPremises:
			view.Premises = append(view.Premises, &View{Node: premise, Needed: needed, Folded: true})
		default:
			view.Omitted++
		}
	}
	return view
}
