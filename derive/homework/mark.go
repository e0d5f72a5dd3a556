package homework

// This file turns the outcomes of steps into a mark.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/source"
)

// A Marking is the mark for an answer, with the reasons.
type Marking struct {
	Answer *source.File
	Steps  []Step // in the order of the answer's lines
	// Possible is the number of steps that the checker takes. Earned is all of them for any
	// valid derivation, and one less for each step that is wrong, open or missing.
	Earned, Possible int
	Remarks          []derive.Message // on the answer as a whole
}

// A Step is a line of an answer, or a premise that is missing from one.
type Step struct {
	Span    source.Span
	Rule    string // as the rule set spells it, or else as it is written
	Outcome Outcome
	Reason  derive.Message // unless it is right
	// IsMissing says that the step is not there. Span is then the step that needs it.
	IsMissing bool
}

// An Outcome is the verdict on a step.
type Outcome string

// The outcomes, as JSON spells them.
const (
	Right Outcome = "right"
	Wrong Outcome = "wrong"
	Open  Outcome = "open"
)

// Mark marks an answer in the steps format. No text is refused: what cannot be read is wrong.
func (e *Exercise) Mark(answer *source.File) *Marking {
	s := readSheet(answer)
	m := &Marking{Answer: answer, Possible: e.root.totalWeight(), Remarks: s.remarks}
	a := &aligner{judgmentReader: newJudgmentReader(e, s), exercise: e, entered: map[*phrase]bool{}, passed: map[*phrase]bool{}}
	root := a.alignRoots(s.roots)
	if root == nil {
		m.Remarks = append(m.Remarks, derive.Say("the answer has no steps", "la respuesta no tiene ningún paso"))
		return m
	}
	if a.hasEquations {
		m.Remarks = append(m.Remarks, derive.Say("equations are no part of a proof, and are not marked", "las ecuaciones no forman parte de la prueba, y no se corrigen"))
	}
	j := &judge{Exercise: e, reported: map[string]bool{}}
	j.decideAll(a.steps)
	isOfGoal := j.decideRoot(root)
	m.Steps = e.report(a.steps)
	if isOfGoal {
		m.Earned = e.score(a.steps, m)
	} else {
		m.Steps = slices.DeleteFunc(m.Steps, func(s Step) bool { return s.IsMissing })
		m.Remarks = append(m.Remarks, derive.Say("this is not a derivation of the goal, which is `{0}`, so it earns nothing",
			"esto no es una derivación del objetivo, que es `{0}`, así que no suma puntos", e.goal.Abridged().Lettered()))
	}
	return m
}

// alignRoots takes the first unindented step that is about the goal's subject for the answer.
func (a *aligner) alignRoots(lines []*line) *step {
	var steps []*step
	var root *step
	for _, l := range lines {
		s := a.newStep(l)
		if steps = append(steps, s); root == nil && a.try(s, a.exercise.root) {
			root = s
		}
	}
	if len(steps) > 0 {
		root = cmp.Or(root, steps[0])
	}
	for _, s := range steps {
		s.phrase, s.isExtra = a.exercise.root, s != root
		a.settle(s)
	}
	return root
}

// decideRoot reports whether an answer sets out to derive the goal. It does if only the
// last line is miscopied, and the premises give the goal all the same.
func (j *judge) decideRoot(root *step) bool {
	if root.read == nil {
		return false
	}
	goal := j.goal.Conclusion
	for arg, context := range root.read.contexts {
		isGiven := context != nil && slices.Contains(goal.Contexts(), goal.Arg(arg).Context())
		if isGiven && (!context.fault.IsZero() || !derive.Fits(root.judgment.Arg(arg), goal.Arg(arg))) {
			if root.decide(Wrong, context.fault); context.fault.IsZero() {
				root.reason = derive.Say("the context has `{0}`, and the goal's does not", "el contexto tiene `{0}`, y el del objetivo no", context.own[0])
			}
			return false
		}
	}
	if j.isRejected() && isUnsettled(goal.Part(derive.Result)) && !goal.Part(derive.Result).IsUnknown() {
		goal = goal.WithResult(derive.Unknown) // it depends on where the proof is taken to break
	}
	if derive.Fits(root.judgment, goal) {
		return true
	}
	isSlip := root.outcome == Wrong && root.rule != nil && j.flaw(root, goal, asIs).IsZero()
	if root.outcome != Wrong {
		root.decide(Wrong, derive.Say("the goal is `{0}`, but this is `{1}`", "el objetivo es `{0}`, pero esto es `{1}`", goal.Lettered(), root.judgment.Lettered()))
	}
	return isSlip
}

func isUnsettled(typ *derive.Term) bool {
	return typ.IsUnknown() || typ.Form().IsTypeVariable() || slices.ContainsFunc(typ.Args(), isUnsettled)
}

func (e *Exercise) report(steps []*step) []Step {
	var report []Step
	for _, s := range steps {
		name := s.line.rule
		if s.rule != nil {
			name = s.rule.Name
		}
		report = append(report, Step{Span: s.span, Rule: name, Outcome: s.outcome, Reason: s.reason})
		for _, part := range e.missing(s) {
			report = append(report, Step{Span: s.span, Rule: hole, Outcome: Open, IsMissing: true,
				Reason: derive.Say("a premise is missing: `{0}`", "falta una premisa: `{0}`", shapeOf(part.top()))})
		}
	}
	slices.SortStableFunc(report, func(a, b Step) int { return a.Span.Start() - b.Span.Start() })
	return report
}

// missing returns the phrases that a step needs premises about, and has none.
func (e *Exercise) missing(s *step) []*phrase {
	var missing []*phrase
	for i, part := range s.supplied {
		if s.premises[i] == nil && !s.isExtra && !s.isGiven() && e.needed[part.top()] && !e.stated[part.top()] {
			missing = append(missing, part)
		}
	}
	return missing
}

// A tally is what the steps about one phrase come to.
type tally struct {
	unmatched     []*derive.Node // the checker's steps that no right one has the rule of
	matched, lost int
	hasAttempt    bool // some wrong step does try a rule on the phrase
}

// score gives each phrase its marks, less one for each step about it that is not right. Once one
// is not, only steps that the checker also takes count, so that padding earns nothing.
func (e *Exercise) score(steps []*step, m *Marking) int {
	tallies := map[*phrase]*tally{}
	for _, s := range steps {
		if tallies[s.phrase] == nil {
			tallies[s.phrase] = &tally{unmatched: slices.Clone(s.phrase.nodes)}
		}
		t := tallies[s.phrase]
		switch i := slices.IndexFunc(t.unmatched, func(n *derive.Node) bool { return n.Rule == s.rule && e.asked[n] }); {
		case s.outcome != Right:
			t.lost, t.hasAttempt = t.lost+1, t.hasAttempt || s.outcome == Wrong && s.read != nil && s.rule != nil
		case i >= 0:
			t.matched, t.unmatched = t.matched+1, slices.Delete(t.unmatched, i, i+1)
		}
	}
	earned := 0
	for p, t := range tallies {
		switch {
		case t.lost == 0:
			earned += p.weight
		case t.hasAttempt: // the wrong step may stand for two of the checker's
			earned += max(0, min(p.weight-t.lost, t.matched+1))
		default:
			earned += max(0, min(p.weight-t.lost, t.matched))
		}
	}
	switch {
	case !e.showsWork(steps):
		return 0
	case slices.ContainsFunc(m.Steps, func(s Step) bool { return s.Outcome != Right }):
		return min(earned, m.Possible-1)
	}
	return earned
}

// showsWork is false of a hand-out that comes back as it was, and of conversions alone.
func (e *Exercise) showsWork(steps []*step) bool {
	isOwn := func(s *step) bool { return s.phrase.weight > 0 && !s.isGiven() && !s.isExtra }
	typed := slices.DeleteFunc(slices.Clone(steps[1:]), func(s *step) bool { return !isOwn(s) || !HasType(s.phrase.core) })
	isUntouched := len(typed) > 1 && !slices.ContainsFunc(typed, func(s *step) bool { return s.outcome != Open })
	return !isUntouched && slices.ContainsFunc(steps, func(s *step) bool { return isOwn(s) && s.outcome == Right && !s.isInner })
}
