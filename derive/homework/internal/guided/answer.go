package guided

// This file judges a whole answer, and whether it is about the goal at all.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
)

// A Judged is an answer with a verdict on each of its steps.
type Judged struct {
	Steps        []*Step // each before its premises; none if the answer has none
	IsOfGoal     bool    // it sets out to derive the goal
	HasEquations bool    // which are passed over
}

// Judge decides each step of an answer.
func (g *Goal) Judge(answer *steps.Answer) Judged {
	a := &aligner{Reader: notation.NewReader(g.grammar, g.Node, answer.Definitions), goal: g, entered: map[*Phrase]bool{}, passed: map[*Phrase]bool{}}
	root := a.alignRoots(answer.Roots)
	if root == nil {
		return Judged{}
	}
	j := &judge{Goal: g, reported: map[string]bool{}}
	j.decideAll(a.steps)
	return Judged{Steps: a.steps, IsOfGoal: j.decideRoot(root), HasEquations: a.hasEquations}
}

// alignRoots takes the first unindented step that is about the goal's subject for the answer.
func (a *aligner) alignRoots(lines []*steps.Line) *Step {
	var roots []*Step
	var root *Step
	for _, l := range lines {
		s := a.newStep(l)
		if roots = append(roots, s); root == nil && a.try(s, a.goal.root) {
			root = s
		}
	}
	if len(roots) > 0 {
		root = cmp.Or(root, roots[0])
	}
	for _, s := range roots {
		s.Phrase, s.IsExtra = a.goal.root, s != root
		a.settle(s)
	}
	return root
}

// decideRoot reports whether an answer sets out to derive the goal. It does if only the
// last line is miscopied, and the premises give the goal all the same.
func (j *judge) decideRoot(root *Step) bool {
	if root.read == nil {
		return false
	}
	goal := j.Node.Conclusion
	for arg, context := range root.read.Contexts {
		isGiven := context != nil && slices.Contains(goal.Contexts(), goal.Arg(arg).Context())
		if isGiven && (!context.Fault.IsZero() || !derive.Fits(root.judgment.Arg(arg), goal.Arg(arg))) {
			root.decide(steps.Wrong, context.Fault)
			if context.Fault.IsZero() {
				root.Reason = derive.Say("the context has `{0}`, and the goal's does not", "el contexto tiene `{0}`, y el del objetivo no", context.OwnEntries()[0])
			}
			return false
		}
	}
	if j.IsRejected() && isUnsettled(goal.Part(derive.Result)) && !goal.Part(derive.Result).IsUnknown() {
		goal = goal.WithResult(derive.Unknown) // it depends on where the proof is taken to break
	}
	if derive.Fits(root.judgment, goal) {
		return true
	}
	isSlip := root.Outcome == steps.Wrong && root.Named != nil && j.flaw(root, goal, asIs).IsZero()
	if root.Outcome != steps.Wrong {
		root.decide(steps.Wrong, derive.Say("the goal is `{0}`, but this is `{1}`", "el objetivo es `{0}`, pero esto es `{1}`", goal.Lettered(), root.judgment.Lettered()))
	}
	return isSlip
}

func isUnsettled(typ *derive.Term) bool {
	return typ.IsUnknown() || typ.Form().IsTypeVariable() || slices.ContainsFunc(typ.Args(), isUnsettled)
}

// Missing returns the premises that a step needs and lacks, as judgments without their types.
func (g *Goal) Missing(s *Step) []*derive.Term {
	if s.IsExtra || s.IsGiven() {
		return nil
	}
	var missing []*derive.Term
	for i, part := range s.supplied {
		mustBeDerived := g.Needed[part.top()] && !g.Stated[part.top()]
		if s.premises[i] == nil && mustBeDerived {
			missing = append(missing, shapeOf(part.top()))
		}
	}
	return missing
}
