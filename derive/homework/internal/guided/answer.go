package guided

// This file judges a whole answer, and compares its last step with the goal.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
)

// A Judged is an answer with a verdict on each of its steps.
type Judged struct {
	Steps []*Step // each before its premises
	Root  *Step   // the step that is taken for the goal's
	// ChangedEntries are those of the goal's context to which the answer gives another type.
	ChangedEntries []*derive.Term
	// ProvesTheRejected says that the goal cannot be derived, and the answer is written as if it could.
	ProvesTheRejected bool
	HasEquations      bool // which are passed over
}

// Judge decides each step of some trees, of which there must be at least one.
func (g *Goal) Judge(trees []*steps.Line, definitions map[string]words.List) Judged {
	a := g.newAligner(definitions)
	root := a.alignRoots(trees)
	j := &judge{Goal: g, reported: map[string]bool{}}
	changed := j.changedEntries(root)
	j.decideAll(a.steps)
	j.decideRoot(root, changed)
	return Judged{a.steps, root, changed, j.provesTheRejected(a.steps), a.hasEquations}
}

// alignRoots takes for the answer the first tree that is about the goal's subject and is filled in.
func (a *aligner) alignRoots(trees []*steps.Line) *Step {
	var roots []*Step
	var root *Step
	for _, tree := range trees {
		s := a.newStep(tree)
		roots = append(roots, s)
		if isBetter := root == nil || hasHole(&root.Line) && !hasHole(tree); isBetter && a.try(s, a.goal.Root) {
			root = s
		}
	}
	root = cmp.Or(root, roots[0])
	for _, s := range roots {
		s.Phrase, s.IsExtra = a.goal.Root, s != root
		a.settle(s)
	}
	return root
}

func hasHole(tree *steps.Line) bool {
	endsInHole := len(tree.Judgment) > 0 && tree.Judgment[len(tree.Judgment)-1] == words.Hole
	return tree.Rule == words.Hole || endsInHole || slices.ContainsFunc(tree.Premises, hasHole)
}

// changedEntries also notes them as reported, so that no step but the goal's is wrong because of them.
func (j *judge) changedEntries(root *Step) []*derive.Term {
	if root.read == nil {
		return nil
	}
	var changed []*derive.Term
	goal := j.Node.Conclusion
	for arg, context := range root.read.Contexts {
		isGiven := context != nil && slices.Contains(goal.Contexts(), goal.Arg(arg).Context())
		if isGiven && !derive.Fits(root.judgment.Arg(arg), goal.Arg(arg)) {
			changed = append(changed, context.OwnEntries()...)
		}
	}
	for _, entry := range changed {
		j.isFirstReportOfEntry(entry)
	}
	return changed
}

// decideRoot finds the goal's step wrong if it states another judgment, even one that follows from its premises.
func (j *judge) decideRoot(root *Step, changed []*derive.Term) {
	goal := j.Node.Conclusion
	if typ := goal.Part(derive.Result); j.IsRejected() && IsUnsettled(typ) && !typ.IsUnknown() {
		goal = goal.WithResult(derive.Unknown) // it depends on where the proof is taken to break
	}
	switch {
	case root.read == nil:
	case len(changed) > 0:
		root.IsMisapplied = false
		root.decide(steps.Wrong, ChangedEntry(changed[0]))
	case root.Outcome != steps.Wrong && !derive.Fits(root.judgment, goal):
		root.decide(steps.Wrong, derive.Say("the goal is `{0}`, but this is `{1}`", "el objetivo es `{0}`, pero esto es `{1}`", goal.Lettered(), root.judgment.Lettered()))
	}
}

// ChangedEntry says that an entry is not the goal's.
func ChangedEntry(entry *derive.Term) derive.Message {
	return derive.Say("the context has `{0}`, and the goal's does not", "el contexto tiene `{0}`, y el del objetivo no", entry)
}

// IsUnsettled reports whether a type has a part that is unknown, or a type variable.
func IsUnsettled(typ *derive.Term) bool {
	return typ.IsUnknown() || typ.Form().IsTypeVariable() || slices.ContainsFunc(typ.Args(), IsUnsettled)
}
