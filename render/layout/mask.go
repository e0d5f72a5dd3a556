package layout

// This file makes copies of trees with blanks in them. What a copy lacks, no view can give away.

import "derivo/derive"

// The tokens that stand for what is hidden. Each is the same whatever it hides.
var (
	RuleBlank = prose("______")
	TypeBlank = symbol("___")
)

var (
	blankRule = &derive.Rule{Name: RuleBlank.Text, Conclusion: derive.Var("J")}
	blankType = derive.NewAtomForm(TypeBlank.Kind).Atom(TypeBlank.Text)
)

// A Veil says what is hidden of a node.
type Veil struct {
	Rule bool
	Type bool
	// Inputs are the types that a judgment starts from, such as the left side of χ ∼ χ′.
	Inputs bool
	// Outcome is whether it holds, what fails, and the evidence for its side conditions.
	Outcome bool
	// Blanks, if set, keeps the answers.
	Blanks *Blanks
}

// Mask returns a copy of each node of a tree, without what is veiled. It leaves out the
// equations of inference, except those that show why an unveiled node fails.
func Mask(root *derive.Node, veilOf func(*derive.Node) Veil) map[*derive.Node]*derive.Node {
	copies := map[*derive.Node]*derive.Node{}
	bareRules := map[*derive.Rule]*derive.Rule{derive.Unread: derive.Unread}
	var mask func(n *derive.Node) *derive.Node
	mask = func(n *derive.Node) *derive.Node {
		veil, masked := veilOf(n), *n
		copies[n], masked.Conclusion, masked.Premises = &masked, veil.judgment(n), nil
		for _, premise := range n.Premises {
			if !premise.Conclusion.IsEquation() || !veil.Outcome && (premise.Status != derive.Holds || n.Conclusion.IsEquation()) {
				masked.Premises = append(masked.Premises, mask(premise))
			}
		}
		if veil.Outcome {
			if bareRules[n.Rule] == nil {
				bare := *n.Rule
				bare.Conditions, bare.Solves, bareRules[n.Rule] = nil, nil, &bare
			}
			masked.Rule, masked.Failures, masked.Status = bareRules[n.Rule], nil, derive.Holds
		}
		// That no rule applies is as much the answer as which one does.
		if veil.Rule || veil.Outcome && n.Rule.IsStandIn() && n.Rule != derive.Unread {
			masked.Rule = veil.Blanks.rule(n)
		}
		return &masked
	}
	mask(root)
	return copies
}

// ShowsType reports whether a node's judgment has a place for a type, even if a failure left that unknown.
func ShowsType(n *derive.Node) bool {
	if n.Conclusion.IsRelation() {
		return n.Conclusion.Results() != nil
	}
	return n.Type().Context() == nil && (!n.Type().IsUnknown() || !n.Rule.Conclusion.Part(derive.Result).IsUnknown())
}

// LacksType reports whether a failure left any part of a node's type unknown.
func LacksType(n *derive.Node) bool {
	isLacking := false
	for _, result := range n.Conclusion.Results() {
		walkOnce(result, map[*derive.Term]bool{}, func(t *derive.Term) { isLacking = isLacking || t.IsUnknown() })
	}
	return isLacking && ShowsType(n)
}

// walkOnce visits each part of a term that is not yet seen. Shared parts can double at each level.
func walkOnce(term *derive.Term, seen map[*derive.Term]bool, visit func(*derive.Term)) {
	term.Walk(func(t *derive.Term) bool {
		if seen[t] {
			return false
		}
		seen[t] = true
		visit(t)
		return true
	})
}

func (v Veil) judgment(n *derive.Node) *derive.Term {
	judgment := n.Conclusion
	if judgment.IsRelation() && v.Type {
		return v.Blanks.relation(judgment, v.Inputs)
	}
	if !v.Type && !v.Inputs || !ShowsType(n) {
		return judgment
	}
	if subject := n.Subject(); v.Inputs && !judgment.IsRelation() {
		judgment = judgment.Map(func(arg *derive.Term) *derive.Term {
			if arg.Context() != nil || arg == subject && !subject.IsUnknown() {
				return arg
			}
			return v.Blanks.term(arg)
		})
	}
	if v.Type {
		return judgment.WithResult(v.Blanks.term(n.Type()))
	}
	return judgment.WithResult(n.Type())
}
