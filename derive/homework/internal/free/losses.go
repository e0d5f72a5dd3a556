package free

// This file goes down from the goal, and works out what an answer loses.
//
// A step that is not right costs one mark. A premise that is not there costs as many as search takes to
// derive it. Above a step that is not right, only the steps that could be its premises count.

import (
	"cmp"
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
)

// A Missing is a premise that a step needs and does not have.
type Missing struct {
	Judgment *derive.Term
	Lost     int
}

// A Judged is an answer with a verdict on each of its steps.
type Judged struct {
	Steps []*Step // each before its premises
	Root  *Step   // the step that is taken for the goal's
	// IsAboutGoal says that the root is about the goal's phrase. IsIncomplete says that some part of the
	// derivation is not there, and IsDeadEnd that the answer rests on a judgment which cannot be derived.
	IsAboutGoal, IsIncomplete, IsDeadEnd bool
}

// Judge decides each step of some trees, of which there must be at least one.
func (j *Judge) Judge(trees []*steps.Line) Judged {
	roots := make([]*Step, len(trees))
	for i, tree := range trees {
		roots[i] = j.decideTree(tree)
	}
	l := &ledger{Judge: j}
	l.Root = slices.MaxFunc(roots, func(a, b *Step) int { return j.likeness(a) - j.likeness(b) })
	l.IsAboutGoal = j.likeness(l.Root) > 0
	l.decideRoot()
	l.charge(l.Root, j.posed)
	l.setAside(slices.DeleteFunc(roots, func(s *Step) bool { return s == l.Root }), true)
	return l.Judged
}

// likeness is above zero for a step about the goal's phrase, and highest for one that states the goal and derives it.
func (j *Judge) likeness(s *Step) (likeness int) {
	if s.judgment.IsUnknown() || !derive.Fits(phraseAlone(j.posed), s.judgment) {
		return 0
	}
	for _, isSo := range []bool{true, derive.Fits(withoutOutputs(j.posed), s.judgment), derive.Fits(j.posed, s.judgment), s.Outcome != steps.Open, s.premises != nil} {
		if isSo {
			likeness++
		}
	}
	return likeness
}

type ledger struct {
	*Judge
	Judged
}

func (l *ledger) decideRoot() {
	root := l.Root
	// What a failure leaves of the outputs need not be what was posed.
	endsAsSearchDoes := l.IsRejected() && (root.isBroken || root.ShowsUnknown()) && derive.Fits(l.Node.Conclusion, root.judgment)
	if root.Outcome == steps.Wrong || root.judgment.IsUnknown() || endsAsSearchDoes || l.calculus.Settles(l.posed, root.judgment) {
		return
	}
	goal := l.posed
	if !l.IsUnsolved {
		goal = l.Node.Conclusion
	}
	root.Outcome, root.Reason = steps.Wrong, derive.Say("the goal is `{0}`, but this is `{1}`", "el objetivo es `{0}`, pero esto es `{1}`", goal, root.judgment)
	// A derivation of something else is worth only as much as it has right.
	l.IsIncomplete = true
	if !derive.Fits(withoutOutputs(l.posed), root.judgment) {
		l.IsDeadEnd = l.IsDeadEnd || root.judgment.Results() == nil
	}
}

// charge takes the judgment that the step below needs of a step.
func (l *ledger) charge(s *Step, wanted *derive.Term) {
	l.Steps = append(l.Steps, s)
	use := s.use
	if s.Fails && s.Outcome == steps.Right && use.placed() < len(s.premises) {
		l.blameStrangers(s, use, wanted)
	}
	if s.isSuspect() {
		use = l.repair(s, wanted)
		l.blameStrangers(s, use, wanted)
	}
	if s.Outcome != steps.Right {
		s.Lost = 1
	}
	var asked []*derive.Term
	if use.rule != nil {
		asked = use.asked()
		l.chargeMissing(s, use, asked)
	}
	for i, premise := range use.steps {
		if premise != nil {
			l.charge(premise, asked[i])
		}
	}
	l.setAside(slices.DeleteFunc(slices.Clone(s.premises), func(premise *Step) bool { return slices.Contains(use.steps, premise) }), s.Lost == 0)
}

// repair returns the premises that a step would have if it were right: under the rule that it names, or
// else under the one that search uses. Its own judgment may be the slip, so it goes by the wanted one.
func (l *ledger) repair(s *Step, wanted *derive.Term) (best arrangement) {
	if wanted = withoutOutputs(wanted); hasVaguePhrase(wanted) {
		wanted = withoutOutputs(s.judgment)
	}
	if hasVaguePhrase(wanted) {
		l.IsIncomplete = true
		return best
	}
	consider := func(rule *derive.Rule) {
		if use := l.arrangeLoosely(rule, wanted, s.premises); use.rule != nil && (best.rule == nil || use.placed() > best.placed()) {
			best, best.conclusion = use, wanted
		}
	}
	// A rule with no premises says nothing of what the judgment would have taken.
	if s.Named != nil && len(s.premises) > 0 {
		consider(s.Named)
	}
	isWhole := best.rule != nil && best.placed() == len(best.steps) && best.placed() == len(s.premises)
	if isWhole && wanted.Results() != nil {
		return best
	}
	found := l.counterpart(wanted, nil)
	if found == nil && !hasVagueInputs(wanted) && !l.IsUnsolved {
		found = l.search(wanted)
	}
	switch {
	case found == nil:
		l.IsIncomplete = l.IsIncomplete || !isWhole
	case found.Status != derive.Holds && !l.IsRejected():
		l.IsIncomplete, l.IsDeadEnd = true, true
	case !isWhole:
		consider(found.Rule)
	}
	return best
}

func hasVaguePhrase(judgment *derive.Term) bool {
	if subject := judgment.Part(derive.Subject); !subject.IsUnknown() {
		return subject.IsVague()
	}
	return hasVagueInputs(judgment)
}

// blameStrangers puts the premises that are about other phrases than a step needs in its empty places. The
// slip is then in those lines, and the step itself is right if nothing else is amiss in it.
func (l *ledger) blameStrangers(s *Step, use arrangement, wanted *derive.Term) {
	strangers := slices.DeleteFunc(slices.Clone(s.premises), func(premise *Step) bool { return slices.Contains(use.steps, premise) })
	if use.rule == nil || len(strangers) == 0 || use.placed() == len(use.steps) {
		return
	}
	asked, others := use.asked(), make([]*derive.Term, len(use.steps))
	for i, premise := range use.steps {
		if premise != nil {
			others[i] = ifSuspect(withoutOutputs)(premise)
		} else if len(strangers) > 0 {
			use.steps[i], strangers = strangers[0], strangers[1:]
			use.steps[i].notAsNeeded(withoutOutputs(asked[i]))
		}
	}
	if s.IsMisapplied && use.rule.Name == s.Named.Name && derive.Fits(wanted, s.judgment) && flawOf(s.Named, s.judgment, others).IsZero() {
		s.Outcome, s.Reason, s.IsMisapplied = steps.Right, derive.Message{}, false
	}
}

func (s *Step) notAsNeeded(needed *derive.Term) {
	if s.use = (arrangement{}); s.Outcome == steps.Right {
		s.Outcome, s.Reason = steps.Wrong, derive.Say("the step below needs `{0}` here", "el paso de abajo necesita `{0}` aquí", needed.Lettered())
	}
}

func (l *ledger) chargeMissing(s *Step, use arrangement, asked []*derive.Term) {
	if use.placed() == len(use.steps) {
		return
	}
	isNeeded := l.neededPlaces(s, use)
	// Two premises may be about the same phrase, so a step in a place that needs none may be meant for another.
	var spare []*Step
	for i, premise := range use.steps {
		if premise != nil && !isNeeded(i) {
			spare = append(spare, premise)
		}
	}
	for i, premise := range use.steps {
		if premise != nil || !isNeeded(i) {
			continue
		}
		if at := slices.IndexFunc(spare, func(other *Step) bool { return derive.Fits(withoutOutputs(asked[i]), other.judgment) }); at >= 0 {
			spare = slices.Delete(spare, at, at+1)
			continue
		}
		s.Missing, l.IsIncomplete = append(s.Missing, Missing{withoutOutputs(asked[i]), l.worth(withoutOutputs(asked[i]))}), true
	}
}

// worth returns how many steps search takes on a judgment, or one if it cannot say.
func (l *ledger) worth(judgment *derive.Term) int {
	if hasVagueInputs(judgment) || l.IsUnsolved {
		return 1
	}
	found, count := l.search(judgment), 0
	if found == nil {
		return 1
	}
	l.IsDeadEnd = l.IsDeadEnd || found.Status != derive.Holds && !l.IsRejected()
	for n := range found.All() {
		if n.Rule != derive.Untried {
			count++
		}
	}
	return cmp.Or(count, 1)
}

// setAside marks steps that no rule needs, with all above them. Together they cost one mark, or none.
func (l *ledger) setAside(extras []*Step, isCharged bool) {
	for i, s := range extras {
		if s.Outcome == steps.Right {
			s.Outcome, s.Reason = steps.Wrong, derive.Say("no rule below needs this step", "ninguna regla de abajo necesita este paso")
		}
		if i == 0 && isCharged {
			s.Lost = 1
		}
		for pending := []*Step{s}; len(pending) > 0; pending = append(pending[1:], pending[0].premises...) {
			pending[0].IsExtra, l.Steps = true, append(l.Steps, pending[0])
		}
	}
}
