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
	Phrase   string          // the phrase with this text, within what In and At select
	Depth    int             // if positive, this many levels of rules
	Failures bool            // only the paths to what fails
	Hide     []Family        // leave out these rules, except where they fail
}

// IsWhole reports whether the selection is the zero one.
func (s Selection) IsWhole() bool {
	return s.In == "" && s.At == source.Position{} && s.Phrase == "" && s.Depth == 0 && !s.Failures && len(s.Hide) == 0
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
	if s.Phrase != "" {
		root, err = d.phraseWritten(root, s.Phrase, s.At)
	} else if s.At.Line != 0 {
		root, err = phraseAt(root, d.File, s.At)
	}
	if err != nil {
		return nil, err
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
	for premise := range s.Premises(n) {
		switch premise.Fate {
		case LeftOut:
			view.Omitted++
		case PassedOver:
			shown, omitted, hidden := len(view.Premises), view.Omitted, view.Hidden
			s.addPremises(view, premise.Node, level)
			view.Omitted, view.Hidden = omitted, hidden
			if len(view.Premises) == shown {
				view.Omitted++
				view.Hidden++
			}
		case Kept:
			shown := s.view(premise.Node, level)
			shown.Needed = premise.Needed
			view.Premises = append(view.Premises, shown)
		}
	}
}

// A Fate is what a selection's Failures and Hide do with a premise.
type Fate uint8

// The fates.
const (
	Kept       Fate = iota
	PassedOver      // it is of a hidden family, and its own premises take its place
	LeftOut         // it holds and has no bearing on a failure, and so does all above it
)

// A SelectedPremise is a premise as [Node.Shown] gives it, with its fate.
type SelectedPremise struct {
	Node   *Node
	Needed *Term
	Fate   Fate
}

// Premises says what Failures and Hide do with each premise of a node. A premise that fails, or that
// does not give what its rule needs, is always kept.
func (s Selection) Premises(n *Node) iter.Seq[SelectedPremise] {
	return func(yield func(SelectedPremise) bool) {
		count := 0
		if s.Failures && n.Status == Fails {
			for range n.Shown() {
				count++
			}
		}
		for premise, needed := range n.Shown() {
			explainsFailure := n.Status == Fails && (count <= fewPremises || needed != nil)
			isAtFault := premise.Status == Fails || needed != nil
			selected := SelectedPremise{Node: premise, Needed: needed}
			switch {
			case s.Failures && premise.OwnStatus() == Holds && !explainsFailure:
				selected.Fate = LeftOut
			case len(s.Hide) > 0 && !isAtFault && slices.Contains(s.Hide, premise.Rule.Family()):
				selected.Fate = PassedOver
			}
			if !yield(selected) {
				return
			}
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
		if _, isBlamed := unmet[i]; isBlamed && unmet[i] == nil {
			unmet[i] = premise.Conclusion // it is what the rule needs, and does not hold
		}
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
