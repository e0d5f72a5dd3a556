package homework

// This file decides each step, with the verifier.

import (
	"slices"

	"derivo/derive"
)

type judge struct {
	*Exercise
	reported  map[string]bool // the faults of contexts that have cost a step
	hasGaps   bool            // some context has a hole
	moved     int             // failures of the checker that the answer has not put anywhere
	hasBroken bool            // some step rightly fails
}

func (s *step) decide(outcome Outcome, reason derive.Message) { s.outcome, s.reason = outcome, reason }

// decideAll takes the steps with each before its premises.
func (j *judge) decideAll(steps []*step) {
	for _, s := range steps {
		if s.decide(j.asWritten(s)); j.isMoved(s) {
			j.moved++
		}
	}
	for _, s := range slices.Backward(steps) {
		if s.outcome == Right && !s.isGiven() {
			s.decide(j.asProof(s))
		}
	}
	for _, s := range steps {
		if s.holdsUnderModel {
			j.excuseContext(s)
		}
		if s.outcome == Right && j.hidesFailure(s) {
			s.decide(Wrong, derive.Say("{0} does not apply here; write `fails` after it if this is where the proof breaks",
				"{0} no se aplica aquí; escribe `fails` a continuación si aquí es donde se rompe la prueba", derive.Verbatim(s.rule.Name)))
		}
	}
}

// asWritten finds what is amiss with a line on its own.
func (j *judge) asWritten(s *step) (Outcome, derive.Message) {
	switch {
	case s.isExtra:
		return Wrong, derive.Say("no rule below needs this step", "ninguna regla de abajo necesita este paso")
	case s.read == nil && (len(s.line.judgment) == 0 || s.line.judgment.are(hole)):
		return Open, derive.Say("the judgment is left open", "el juicio quedó sin completar")
	case s.read == nil:
		return Wrong, derive.Say("a judgment of the form `{0}` is needed here", "aquí hace falta un juicio de la forma `{0}`", shapeOf(s.phrase.top()))
	case !s.read.fault.IsZero():
		return Wrong, s.read.fault
	}
	for _, context := range s.read.contexts {
		if context != nil && !context.fault.IsZero() && j.isNews(context.fault) {
			return Wrong, context.fault
		}
	}
	for _, context := range s.read.contexts {
		if context != nil && !context.gap.IsZero() && j.isNews(context.gap) {
			j.hasGaps = true
			return Open, context.gap
		}
	}
	switch {
	case s.read.hasHole:
		return Open, derive.Say("the type is left open", "el tipo quedó sin completar")
	case s.line.rule == hole:
		return Open, derive.Say("the rule is left open", "la regla quedó sin completar")
	case s.isGiven() && j.givenNode(s) == nil:
		return Wrong, derive.Say("the exercise does not give this judgment", "el ejercicio no da este juicio")
	case !s.isGiven() && s.rule == nil:
		return Wrong, noSuchRule(j.derivation.RuleSet, s.line.rule)
	}
	return Right, derive.Message{}
}

// isNews is true once for a fault, since a context serves many steps and one slip costs one.
func (j *judge) isNews(fault derive.Message) bool {
	key := fault.In(derive.English)
	isNew := !j.reported[key]
	j.reported[key] = true
	return isNew
}

// shapeOf returns a node's judgment without its type.
func shapeOf(n *derive.Node) *derive.Term {
	judgment := n.Abridged().Lettered()
	if n.Type().IsUnknown() {
		return judgment
	}
	return judgment.WithResult(derive.Unknown)
}

// givenNode returns the node that the exercise gives and the step states, or nil.
func (j *judge) givenNode(s *step) *derive.Node {
	i := slices.IndexFunc(s.phrase.nodes, func(n *derive.Node) bool {
		return (j.stated[n] || !j.needed[n]) && derive.Fits(n.Conclusion, s.judgment)
	})
	if i < 0 {
		return nil
	}
	return s.phrase.nodes[i]
}

// asProof asks whether a step follows from its premises. Those that are not right themselves
// may be taken as whatever it needs.
func (j *judge) asProof(s *step) (Outcome, derive.Message) {
	flaw := j.flaw(s, s.judgment, asIs)
	if s.fails {
		return j.asFailure(s, flaw)
	}
	if s.read.hasError && !s.read.hint.Part(derive.Result).IsUnknown() && !s.restsOnFailure() {
		return Wrong, derive.Say("only a step that fails, or rests on one, can have the type `error`", "solo un paso que falla, o que se apoya en uno, puede tener el tipo `error`")
	}
	if flaw.IsZero() || j.flaw(s, s.judgment, unlessSlipped).IsZero() {
		return Right, derive.Message{}
	}
	s.holdsUnderModel = j.flaw(s, underModel(s), underModel).IsZero()
	return Wrong, flaw
}

// A view says which judgment to take a premise for.
type view func(*step) *derive.Term

func asIs(s *step) *derive.Term { return s.judgment }

// unlessSlipped keeps a step whose only slip is in its context, which the step below answers for.
func unlessSlipped(s *step) *derive.Term {
	if s.read == nil || s.read.hasHole || s.outcome == Wrong && (!s.holdsUnderModel || !s.hasOwnContext()) {
		return derive.Unknown
	}
	return s.judgment
}

// underModel puts a judgment under the checker's contexts.
func underModel(s *step) *derive.Term {
	arg := -1
	return unlessSlipped(s).Map(func(written *derive.Term) *derive.Term {
		if arg++; written.Context() != nil {
			return s.read.hint.Arg(arg)
		}
		return written
	})
}

func (j *judge) flaw(s *step, conclusion *derive.Term, of view) derive.Message {
	premises := make([]*derive.Node, 0, len(s.premises))
	for i, premise := range s.premises {
		switch {
		case premise != nil:
			premises = append(premises, j.node(premise, of))
		case len(s.rule.Premises) == 0: // it is the rule that is amiss
		case j.needed[s.supplied[i].top()]:
			premises = append(premises, &derive.Node{Rule: derive.Unread, Conclusion: derive.Unknown})
		default:
			premises = append(premises, s.supplied[i].top())
		}
	}
	premises = j.withHidden(s, premises)
	isVague := func(n *derive.Node) bool { return hasUnknown(n.Conclusion) }
	node := s.rule.Apply(conclusion, premises...)
	return node.Flaw(j.derivation.Root.Status == derive.Holds && !j.hasGaps && !isVague(node) && !slices.ContainsFunc(premises, isVague))
}

// withHidden adds the premises within a step's own phrase that the exercise hides, such as the
// equivalence in a conversion, if just those are left out.
func (j *judge) withHidden(s *step, premises []*derive.Node) []*derive.Node {
	for _, n := range s.phrase.nodes {
		due := premisesOf(n)
		if n.Rule != s.rule || len(due) <= len(premises) || !derive.Fits(n.Conclusion, s.judgment) {
			continue
		}
		whole := slices.Clone(premises)
		for i, premise := range due {
			if isPart := n == s.phrase.core && hasSubject(premise.Conclusion); !isPart && !j.needed[premise] && i <= len(whole) {
				whole = slices.Insert(whole, i, premise)
			}
		}
		if len(whole) == len(due) {
			return whole
		}
	}
	return premises
}

// node returns a premise, with as much above it as shows whether it is widened.
func (j *judge) node(s *step, of view) *derive.Node {
	node := &derive.Node{Rule: derive.Unread, Conclusion: of(s)}
	switch {
	case s.isGiven() && j.givenNode(s) != nil:
		given := j.givenNode(s)
		node.Rule, node.Premises = given.Rule, given.Premises
	case s.rule != nil && !node.Conclusion.IsUnknown():
		node.Rule = s.rule
		if s.rule.Conversion == derive.Equivalence && len(s.premises) > 0 && s.premises[0] != nil {
			node.Premises = []*derive.Node{j.node(s.premises[0], of)}
		}
	}
	return node
}

// excuseContext passes a step that is only wrong by an entry which has already cost a step.
func (j *judge) excuseContext(s *step) {
	isNew, differs := false, false
	for _, each := range append([]*step{s}, s.premises...) {
		if each == nil || each.read == nil {
			continue
		}
		for _, context := range each.read.contexts {
			for _, entry := range context.ownEntries() {
				isNew, differs = j.isNews(derive.Say("{0}", "{0}", entry)) || isNew, true
			}
		}
	}
	if differs && !isNew {
		s.decide(Right, derive.Message{})
	}
}
