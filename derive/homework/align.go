package homework

// This file finds the phrase that each written step is about.

import (
	"slices"

	"derivo/derive"
)

type aligner struct {
	*judgmentReader
	exercise     *Exercise
	steps        []*step
	hasEquations bool
	entered      map[*phrase]bool // some step is about it
	passed       map[*phrase]bool // some step is about a part of it
}

func (a *aligner) newStep(l *line) *step {
	s := &step{line: l, rule: ruleNamed(a.exercise.derivation.RuleSet, l.rule), judgment: derive.Unknown}
	a.types.startLine()
	return s
}

// settle gives a step its phrase, and goes on to its premises.
func (a *aligner) settle(s *step) {
	a.steps = append(a.steps, s)
	if s.read != nil {
		s.judgment = a.judgment(s.read)
	}
	if s.line.rule == hole && !s.isExtra && s.phrase.weight == 0 && len(s.line.premises) == 0 {
		s.line.rule = givenWord // no rule is asked for
	}
	var premises []*step
	for _, l := range s.line.premises {
		premise := a.newStep(l)
		if premise.rule != nil && premise.rule.Conclusion.IsEquation() {
			a.hasEquations = true
			continue
		}
		if premises = append(premises, premise); !s.isExtra {
			a.place(premise, s)
		}
	}
	s.isInner = s.isInner || slices.ContainsFunc(premises, func(p *step) bool { return p.phrase == s.phrase && !p.isInner })
	isAboutAPart := func(p *step) bool { return p.phrase != nil && p.phrase != s.phrase }
	s.isInner = s.isInner || s.isConversion() && len(premises) > 0 && !slices.ContainsFunc(premises, isAboutAPart)
	for _, premise := range premises {
		if premise.phrase == nil {
			a.placeStray(premise, s)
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
func (a *aligner) place(s, parent *step) {
	own := parent.phrase
	switch {
	case s.isAboutTypes() && a.tryAboutTypes(s, parent):
	case parent.isConversion() && a.try(s, own):
	case a.tryEach(s, own.parts):
		if !a.skipsAStep(s) || !a.tryBeyond(s, own) {
			a.entered[s.phrase] = true
		}
	case a.tryBeyond(s, own), a.try(s, own):
	default:
		a.tryAboutTypes(s, parent)
	}
}

func (a *aligner) try(s *step, p *phrase) bool {
	read := a.read(s.line.judgment, p.top())
	if read != nil {
		s.phrase, s.read = p, read
	}
	return read != nil
}

// tryEach takes the phrase that suits the step best, of those that are not taken.
func (a *aligner) tryEach(s *step, phrases []*phrase) bool {
	const perfect = 3
	best := -1
	for _, p := range phrases {
		// Of two phrases that read alike, as in f(x, x), the exercise may ask for the second alone.
		isWanted := best >= 0 && !a.exercise.needed[s.phrase.top()] && a.exercise.needed[p.top()]
		if a.entered[p] || best == perfect && !isWanted {
			continue
		}
		read, merit := a.read(s.line.judgment, p.top()), 0
		if read == nil {
			continue
		}
		if s.fitsRule(p) {
			merit += 2
		}
		if read.isAsHinted() {
			merit++
		}
		if merit > best || merit == best && isWanted && read.hasHintedTypes() {
			best, s.phrase, s.read = merit, p, read
		}
	}
	return best >= 0
}

// skipsAStep tells a step that is left out from a rule that is misnamed, where two judgments
// read alike, as those on a statement and on a sequence of one do.
func (a *aligner) skipsAStep(s *step) bool {
	return !s.fitsRule(s.phrase) && !slices.ContainsFunc(s.line.premises, func(l *line) bool {
		rule := ruleNamed(a.exercise.derivation.RuleSet, l.rule)
		return rule != nil && rule.Conclusion.Is(s.rule.Conclusion.Form())
	})
}

// tryBeyond looks one level further up, so that a step which is left out costs no others.
func (a *aligner) tryBeyond(s *step, own *phrase) bool {
	for _, part := range own.parts {
		beyond := *s
		if !a.entered[part] && a.tryEach(&beyond, part.parts) && beyond.fitsRule(beyond.phrase) {
			*s = beyond
			a.entered[s.phrase], a.passed[part] = true, true
			return true
		}
	}
	return false
}

// tryAboutTypes reads a judgment that has no subject. It belongs to the phrase of its parent.
func (a *aligner) tryAboutTypes(s, parent *step) bool {
	hints := slices.Clone(parent.phrase.nodes)
	for _, rule := range a.exercise.derivation.RuleSet.Rules {
		if !slices.ContainsFunc(hints, func(n *derive.Node) bool { return n.Conclusion.Is(rule.Conclusion.Form()) }) {
			hints = append(hints, &derive.Node{Conclusion: rule.Conclusion.Map(func(*derive.Term) *derive.Term { return nothing })})
		}
	}
	contexts := parent.phrase.core.Conclusion.Contexts()
	if written := parent.judgment.Contexts(); written != nil {
		contexts = written
	}
	for _, hint := range hints {
		if hasSubject(hint.Conclusion) || hint.Conclusion.IsEquation() {
			continue
		}
		read := a.read(s.line.judgment, hint)
		if read == nil || s.read != nil && !read.isSpeltAsHinted() && (!read.fault.IsZero() || s.read.fault.IsZero()) {
			continue
		}
		// What the notation does not show is the context of the step below.
		for arg, typ := range read.args {
			if typ == nil && len(contexts) > 0 {
				read.hint = withArg(read.hint, arg, contexts[0].Term())
			}
		}
		if s.phrase, s.read, s.isInner = parent.phrase, read, true; read.isSpeltAsHinted() {
			break
		}
	}
	return s.read != nil
}

// placeStray lets a step that cannot be read stand for a premise that is missing.
func (a *aligner) placeStray(s, parent *step) {
	isMissing := func(p *phrase) bool { return !a.entered[p] && !a.passed[p] && a.exercise.needed[p.top()] }
	switch i := slices.IndexFunc(parent.phrase.parts, isMissing); {
	case parent.isExtra:
		s.phrase, s.isExtra = parent.phrase, true
	case parent.isInner:
		s.phrase = parent.phrase
	case i >= 0:
		s.phrase, a.entered[parent.phrase.parts[i]] = parent.phrase.parts[i], true
	default:
		s.phrase, s.isExtra = parent.phrase, true
	}
}

// order puts premises where the rule has them, however they were written.
func (a *aligner) order(s *step, premises []*step) {
	about := map[*phrase]*step{}
	var inner []*step
	for _, premise := range premises {
		switch {
		case premise.isExtra:
		case premise.phrase == s.phrase:
			inner = append(inner, premise)
		default:
			about[premise.phrase] = premise
		}
	}
	// A conversion has its phrase first, and then what it needs of the types.
	if i := slices.IndexFunc(inner, func(p *step) bool { return !p.isInner }); i > 0 {
		inner[0], inner[i] = inner[i], inner[0]
	}
	for _, part := range s.phrase.parts {
		if !s.isInner || about[part] != nil {
			s.premises, s.supplied = append(s.premises, about[part]), append(s.supplied, part)
		}
	}
	s.premises = append(s.premises, inner...)
}
