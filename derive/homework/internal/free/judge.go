package free

// This file decides each step of an answer by itself: whether it is a use of the rule that it names.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
	"derivo/derive/homework/internal/words"
)

// A Step is a line of an answer, with its verdict.
type Step struct {
	*steps.Line
	Named   *derive.Rule // nil if there is no such rule
	Outcome steps.Outcome
	Reason  derive.Message
	// IsMisapplied says that it is wrong in its use of the rule, and not in how it is written.
	IsMisapplied bool
	IsExtra      bool // no rule below it needs it
	Lost         int
	Missing      []Missing

	reading
	premises []*Step     // as they are written
	use      arrangement // of those, under a rule that justifies the step; zero if none does
	isBroken bool        // it is said to fail, or a step above it is
}

// A reading is what the text of a line says.
type reading struct {
	judgment *derive.Term // Unknown if it cannot be read
	hasHole  bool
	fault    error
}

// IsRead reports whether the line is a judgment, be it with holes.
func (r reading) IsRead() bool { return r.fault == nil }

// ShowsUnknown reports whether the line says that a failure left a part of it unknown.
func (r reading) ShowsUnknown() bool { return r.IsRead() && !r.hasHole && r.judgment.IsVague() }

// HasResults reports whether the judgment has outputs, and whether one of them is left open.
func (r reading) HasResults() (has, isOpen bool) {
	results := r.judgment.Results()
	return results != nil, r.hasHole && slices.ContainsFunc(results, (*derive.Term).IsVague)
}

// A Judge judges the readings of one answer.
type Judge struct {
	*Goal
	reader   derive.Reader
	readings map[string]reading
	trials   int // of the verifier, that are left for trying premises in other orders
	searches int // likewise
}

// NewJudge takes the answer for its definitions.
func (g *Goal) NewJudge(answer *steps.Answer) *Judge {
	const leastTrials, trialsPerLine, mostSearches = 20_000, 200, 200
	reader := g.calculus.NewReader(derive.ContextNames{Defined: answer.DefinitionTexts, Implied: g.posed.Contexts()})
	return &Judge{g, reader, map[string]reading{}, leastTrials + trialsPerLine*len(answer.Lines), mostSearches}
}

func (j *Judge) read(line *steps.Line) reading {
	r, isKnown := j.readings[line.Text]
	if !isKnown {
		if r.judgment, r.hasHole, r.fault = j.reader.Read(line.Text); line.Judgment.Are(words.Hole) {
			r = reading{derive.Unknown, true, nil}
		} else if r.fault != nil {
			r.judgment = derive.Unknown
		}
		j.readings[line.Text] = r
	}
	return r
}

func (j *Judge) newStep(line *steps.Line) *Step {
	return &Step{Line: line, Named: j.Rules.Find(line.Rule), reading: j.read(line), isBroken: line.Fails}
}

// decideTree decides the premises first, since a step is not blamed for a slip in one of them.
func (j *Judge) decideTree(line *steps.Line) *Step {
	s := j.newStep(line)
	for _, above := range line.Premises {
		premise := j.decideTree(above)
		s.premises, s.isBroken = append(s.premises, premise), s.isBroken || premise.isBroken
	}
	s.Outcome, s.Reason = j.decide(s)
	if s.Outcome == steps.Right && s.hasHole {
		s.Outcome, s.Reason = steps.Open, derive.Say("a part of the judgment is left open", "una parte del juicio queda sin completar")
	}
	if s.use.rule == nil && s.IsRead() && !s.judgment.IsUnknown() && !s.Fails && !s.IsGiven() {
		s.use = j.underAnyRule(s)
	}
	return s
}

func (j *Judge) decide(s *Step) (steps.Outcome, derive.Message) {
	switch {
	case !s.IsRead():
		return steps.Wrong, derive.Say("this is not a judgment: {0}", "esto no es un juicio: {0}", derive.MessageOf(s.fault))
	case s.judgment.IsUnknown():
		return steps.Open, derive.Say("the step is left open", "el paso queda sin completar")
	case s.IsGiven():
		if !j.gives(s.judgment) || s.ShowsUnknown() && !j.IsRejected() {
			return steps.Wrong, derive.Say("the exercise does not give this judgment", "el ejercicio no da este juicio")
		}
		return steps.Right, derive.Message{}
	case s.Rule == words.Hole:
		return steps.Open, derive.Say("the rule is left open", "la regla queda sin completar")
	case s.Named == nil:
		return steps.Wrong, task.NoSuchRule(j.Derivation.RuleSet, s.Rule, nil)
	case s.Fails || s.Named.IsStandIn():
		s.isBroken = true
		return j.decideFailure(s)
	case s.ShowsUnknown() && !j.mayBeUnknown(s):
		return steps.Wrong, derive.Say("nothing above this step fails, so no part of it is unknown", "nada falla por encima de este paso, así que ninguna parte es desconocida")
	}
	var flaw derive.Message
	if s.use, flaw = j.under(s.Named, s); s.use.rule == nil {
		s.IsMisapplied = true
		return steps.Wrong, flaw
	}
	return steps.Right, derive.Message{}
}

// isSuspect is true of a step whose judgment may itself be the slip.
func (s *Step) isSuspect() bool { return s.Outcome != steps.Right && (s.use.rule == nil || s.Fails) }

// under returns how a step's premises stand under a rule, or else why they do not. If a premise is wrong
// itself, the step is judged as if it had the one that it needs.
func (j *Judge) under(rule *derive.Rule, s *Step) (use arrangement, flaw derive.Message) {
	views := []view{asWritten}
	if slices.ContainsFunc(s.premises, (*Step).isSuspect) {
		views = append(views, ifSuspect(withoutOutputs), ifSuspect(func(*derive.Term) *derive.Term { return derive.Unknown }))
	}
	slots := len(task.Trial(rule, s.judgment, make([]*derive.Term, len(s.premises))).Asked())
	var own *derive.Node
	if j.hasGiven || slots > len(s.premises) {
		own = j.counterpart(s.judgment, rule)
	}
	if own != nil && slices.ContainsFunc(own.Premises, j.isGiven) {
		slots = len(own.Premises)
	}
	if use = asInSearch(own, s); use.rule != nil {
		flaw = j.withWhatIsGiven(&use, own)
		return use, flaw
	}
	for _, view := range views {
		if use = j.arrange(rule, s.judgment, slots, s.premises, view, max(0, slots-len(s.premises))); use.rule != nil {
			flaw = j.withWhatIsGiven(&use, own)
			return use, flaw
		}
	}
	return use, j.closestFlaw(rule, s, slots, views[len(views)-1])
}

// asInSearch gives each premise of a step the place that it has in search's step, if all have one. With a
// premise left out, the others could otherwise stand in several places.
func asInSearch(own *derive.Node, s *Step) arrangement {
	if own == nil {
		return arrangement{}
	}
	use := arrangement{own.Rule, s.judgment, make([]*Step, len(own.Premises)), make([]*derive.Term, len(own.Premises))}
	for i, premise := range own.Premises {
		isIt := func(written *Step) bool {
			return !slices.Contains(use.steps, written) && derive.Fits(written.judgment, premise.Conclusion)
		}
		if at := slices.IndexFunc(s.premises, isIt); at >= 0 {
			use.steps[i], use.premises[i] = s.premises[at], s.premises[at].judgment
		}
	}
	if use.placed() < len(s.premises) || !flawOf(use.rule, use.conclusion, use.premises).IsZero() {
		return arrangement{}
	}
	return use
}

// closestFlaw puts the premises in the rule's order first, as far as their phrases say, so that the reason is the real one.
func (j *Judge) closestFlaw(rule *derive.Rule, s *Step, slots int, view view) derive.Message {
	ordered := s.premises
	if loose := j.arrangeLoosely(rule, s.judgment, s.premises); loose.rule != nil && len(s.premises) <= slots && loose.placed() == len(s.premises) {
		ordered = loose.steps
	}
	premises := make([]*derive.Term, len(ordered))
	for i, premise := range ordered {
		if premise != nil {
			premises[i] = view(premise)
		}
	}
	if flaw := flawOf(rule, s.judgment, premises); !flaw.IsZero() {
		return flaw
	}
	return derive.Say("these are not the premises that {0} needs", "estas no son las premisas que necesita {0}", derive.Verbatim(rule.Name))
}

// withWhatIsGiven puts the premises that the exercise gives in the empty places of an arrangement. If
// the step does not follow from those, it clears the arrangement and says why.
func (j *Judge) withWhatIsGiven(use *arrangement, own *derive.Node) derive.Message {
	if own == nil || len(own.Premises) != len(use.steps) {
		return derive.Message{}
	}
	for i, premise := range own.Premises {
		if use.steps[i] == nil && j.isGiven(premise) {
			use.premises[i] = premise.Conclusion
		}
	}
	flaw := flawOf(use.rule, use.conclusion, use.premises)
	if !flaw.IsZero() {
		*use = arrangement{}
	}
	return flaw
}

// underAnyRule finds the rule that a step should have named. All its premises must be there, or
// a rule such as ex falso would excuse any line.
func (j *Judge) underAnyRule(s *Step) arrangement {
	for _, rule := range j.Derivation.RuleSet.Rules {
		if rule == s.Named || !rule.Conclusion.Is(s.judgment.Form()) {
			continue
		}
		if use := j.arrange(rule, s.judgment, len(s.premises), s.premises, asWritten, 0); use.rule != nil {
			return use
		}
	}
	return arrangement{}
}
