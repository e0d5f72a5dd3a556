package guided

// This file finds the phrase that each written step is about.
//
// It goes up from the goal. A premise of a step must be about a part of that step's phrase, or about the
// same phrase if one of the two is a conversion. So each written premise is read against each of those in
// turn, and takes the one that suits it best and is not yet taken. If none suits, the parts of the parts are
// tried, so that a step which was left out does not spoil those above it. A premise that is still about
// nothing stands for one that is missing, and if none is missing it is an extra step.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
)

type aligner struct {
	*notation.Reader
	goal         *Goal
	steps        []*Step
	hasEquations bool
	entered      map[*Phrase]bool // some step is about it
	passed       map[*Phrase]bool // some step is about a part of it
}

func (g *Goal) newAligner(definitions map[string]words.List) *aligner {
	return &aligner{Reader: notation.NewReader(g.grammar, g.Node, definitions), goal: g, entered: map[*Phrase]bool{}, passed: map[*Phrase]bool{}}
}

func (a *aligner) newStep(l *steps.Line) *Step {
	s := &Step{Line: *l, Named: a.goal.Rules.Find(l.Rule), judgment: derive.Unknown}
	a.StartLine(l.Judgment)
	return s
}

// settle gives a step its phrase, and goes on to its premises.
func (a *aligner) settle(s *Step) {
	a.steps = append(a.steps, s)
	if s.read != nil {
		s.judgment = a.Judgment(s.read)
	}
	needsNoRule := !s.IsExtra && s.Phrase.Weight == 0 && len(s.Premises) == 0
	if s.Rule == words.Hole && needsNoRule {
		s.Rule = steps.GivenWord
	}
	var premises []*Step
	for _, l := range s.Premises {
		premise := a.newStep(l)
		if premise.isEquation() {
			a.hasEquations = true
			continue
		}
		if premises = append(premises, premise); !s.IsExtra {
			a.place(premise, s)
		}
	}
	restsOnItsOwnPhrase := slices.ContainsFunc(premises, func(p *Step) bool { return p.Phrase == s.Phrase && !p.IsInner })
	restsOnAPart := slices.ContainsFunc(premises, func(p *Step) bool { return p.Phrase != nil && p.Phrase != s.Phrase })
	converts := s.isConversion() && (len(premises) > 0 || s.read != nil && s.Phrase.Uses(s.Named)) && !restsOnAPart
	s.IsInner = s.IsInner || restsOnItsOwnPhrase || converts
	for _, premise := range premises {
		if premise.Phrase == nil {
			a.placeUnreadable(premise, s)
		}
	}
	a.order(s, premises)
	for _, premise := range premises {
		premise.parent = s
		a.settle(premise)
	}
}

// place finds what a step is about, among what a premise of its parent could be about. Its rule
// only says what to try first, since that may be the slip.
func (a *aligner) place(s, parent *Step) {
	own := parent.Phrase
	switch {
	case s.isAboutTypes() && a.tryAboutTypes(s, parent):
	case parent.isConversion() && a.try(s, own):
	case a.tryEach(s, own.Parts):
		if !a.skipsAStep(s) || !a.tryBeyond(s, own) {
			a.entered[s.Phrase] = true
		}
	case a.tryBeyond(s, own), a.try(s, own):
	default:
		a.tryAboutTypes(s, parent)
	}
}

func (a *aligner) try(s *Step, p *Phrase) bool {
	read := a.Read(s.Judgment, p.top())
	if read != nil {
		s.Phrase, s.read = p, read
	}
	return read != nil
}

// tryEach takes the phrase that suits the step best, of those that are not taken. Once one suits it at all,
// only a few more are tried, so that a long list takes linear time.
func (a *aligner) tryEach(s *Step, phrases []*Phrase) bool {
	const perfect, mostRivals = 7, 8
	best, rivals := -1, 0
	for _, p := range phrases {
		// Of two phrases that read alike, as in f(x, x), the exercise may ask for the second alone.
		isWanted := best >= 0 && !a.goal.Needed[s.Phrase.top()] && a.goal.Needed[p.top()]
		if a.entered[p] || !isWanted && (best == perfect || rivals == mostRivals) {
			continue
		}
		if best >= 0 && !isWanted {
			rivals++
		}
		read, merit := a.Read(s.Judgment, p.top()), 0
		if read == nil {
			continue
		}
		if s.fitsRule(p) {
			merit += 4
		}
		if read.IsAsHinted() {
			merit += 2
		}
		if read.HasHintedTypes() && (s.Named == nil || s.Named == p.top().Rule) {
			merit++
		}
		if merit > best || merit == best && isWanted && read.HasHintedTypes() {
			best, s.Phrase, s.read = merit, p, read
		}
	}
	return best >= 0
}

// skipsAStep reports whether a step belongs one level further up than the phrase that it reads as. Two
// judgments may read alike, as those about a statement and about a sequence of one do. If the step names a
// rule for the other kind, and no premise of it does so too, then the step between was left out.
func (a *aligner) skipsAStep(s *Step) bool {
	return !s.fitsRule(s.Phrase) && !slices.ContainsFunc(s.Premises, func(l *steps.Line) bool {
		rule := a.goal.Rules.Find(l.Rule)
		return rule != nil && rule.Conclusion.Is(s.Named.Conclusion.Form())
	})
}

// tryBeyond looks a few levels further up, so that steps which are left out cost no others.
func (a *aligner) tryBeyond(s *Step, own *Phrase) bool {
	const mostLeftOut = 3
	level := own.Parts
	for range mostLeftOut {
		var next []*Phrase
		for _, part := range level {
			if a.entered[part] {
				continue
			}
			if beyond := *s; a.tryEach(&beyond, part.Parts) && beyond.fitsRule(beyond.Phrase) {
				*s, a.entered[beyond.Phrase] = beyond, true
				for ; part != own; part = part.whole {
					a.passed[part] = true
				}
				return true
			}
			next = append(next, part.Parts...)
		}
		level = next
	}
	return false
}

// tryAboutTypes reads a judgment that has no subject. It belongs to the phrase of its parent.
func (a *aligner) tryAboutTypes(s, parent *Step) bool {
	hints := slices.Clone(parent.Phrase.Nodes)
	for _, rule := range a.goal.Derivation.RuleSet.Rules {
		if !slices.ContainsFunc(hints, func(n *derive.Node) bool { return n.Conclusion.Is(rule.Conclusion.Form()) }) {
			hints = append(hints, &derive.Node{Conclusion: notation.Blanked(rule.Conclusion)})
		}
	}
	contexts := parent.Phrase.Core.Conclusion.Contexts()
	if written := parent.judgment.Contexts(); written != nil {
		contexts = written
	}
	for _, hint := range hints {
		if HasSubject(hint.Conclusion) || hint.Conclusion.IsEquation() {
			continue
		}
		read := a.Read(s.Judgment, hint)
		if read == nil {
			continue
		}
		isFirst := s.read == nil
		mendsAFault := !isFirst && read.Fault.IsZero() && !s.read.Fault.IsZero()
		if !isFirst && !mendsAFault && !read.IsSpeltAsHinted() {
			continue
		}
		// What the notation does not show is the context of the step below.
		for arg, typ := range read.Args {
			if typ == nil && len(contexts) > 0 {
				read.Hint = notation.WithArg(read.Hint, arg, contexts[0].Term())
			}
		}
		s.Phrase, s.read, s.IsInner = parent.Phrase, read, true
		if read.IsSpeltAsHinted() {
			break
		}
	}
	return s.read != nil
}

// placeUnreadable lets a step that cannot be read stand for a premise that is missing.
func (a *aligner) placeUnreadable(s, parent *Step) {
	isMissing := func(p *Phrase) bool { return !a.entered[p] && !a.passed[p] && a.goal.Needed[p.top()] }
	switch i := slices.IndexFunc(parent.Phrase.Parts, isMissing); {
	case parent.IsExtra:
		s.Phrase, s.IsExtra = parent.Phrase, true
	case parent.IsInner:
		s.Phrase = parent.Phrase
	case i >= 0:
		s.Phrase, a.entered[parent.Phrase.Parts[i]] = parent.Phrase.Parts[i], true
	default:
		s.Phrase, s.IsExtra = parent.Phrase, true
	}
}

// order puts premises where the rule has them, however they were written.
func (a *aligner) order(s *Step, premises []*Step) {
	about := map[*Phrase]*Step{}
	var inner []*Step
	for _, premise := range premises {
		switch {
		case premise.IsExtra:
		case premise.Phrase == s.Phrase:
			inner = append(inner, premise)
		default:
			about[premise.Phrase] = premise
		}
	}
	// A conversion has its phrase first, and then what it needs of the types.
	if i := slices.IndexFunc(inner, func(p *Step) bool { return !p.IsInner }); i > 0 {
		inner[0], inner[i] = inner[i], inner[0]
	}
	for _, part := range s.Phrase.Parts {
		if !s.IsInner || about[part] != nil {
			s.premises, s.supplied = append(s.premises, about[part]), append(s.supplied, part)
		}
	}
	s.premises = append(s.premises, inner...)
}
