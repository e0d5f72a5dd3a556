package guided

// This file decides each step, with the verifier.
//
// There are three passes. The first finds what is amiss with a line on its own, such as a type that cannot
// be read. The second goes down from the leaves and asks the verifier whether each step follows from its
// premises. A premise that is wrong itself is taken to be whatever the rule needs, so that one mistake does
// not make the step below wrong too. The third forgives the further steps that a wrong context spoils, and
// finds those that pass over a place where the proof breaks.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
	"derivo/derive/homework/internal/words"
)

type judge struct {
	*Goal
	reported       map[string]bool // the faults of contexts that have cost a step
	hasOpenContext bool            // some context has a hole
	passedFailures int             // places where the checker fails and the answer does not, which the answer may still put elsewhere
	hasBroken      bool            // some step rightly fails
}

func (s *Step) decide(outcome steps.Outcome, reason derive.Message) {
	s.Outcome, s.Reason = outcome, reason
}

// decideAll takes the steps with each before its premises.
func (j *judge) decideAll(all []*Step) {
	var toProve []*Step
	for _, s := range all {
		if s.decide(j.asWritten(s)); s.Outcome == steps.Right && !s.IsGiven() {
			toProve = append(toProve, s)
		}
	}
	j.prove(all, toProve)
	// Whether a step has to fail depends on which of those beside it are right, so that is known only now.
	if j.findFailuresByChoice(toProve) {
		j.prove(all, toProve)
	}
	for _, s := range all {
		if s.isWrongByContext {
			j.excuseContext(s)
		}
		if s.Outcome == steps.Right && j.hidesFailure(s) {
			s.decide(steps.Wrong, unshownFailure(s))
		}
	}
	for _, s := range toProve {
		s.IsMisapplied = s.Outcome == steps.Wrong && !s.isWrongByContext
	}
}

// prove decides the steps that are well written, from the leaves down.
func (j *judge) prove(all, toProve []*Step) {
	j.passedFailures, j.hasBroken = 0, false
	for _, s := range toProve {
		s.Outcome, s.isWrongByContext = steps.Right, false
	}
	for _, s := range all {
		if j.passesAFailure(s) {
			j.passedFailures++
		}
	}
	for _, s := range slices.Backward(toProve) {
		s.decide(j.asProof(s))
	}
}

// asWritten finds what is amiss with a line on its own.
func (j *judge) asWritten(s *Step) (steps.Outcome, derive.Message) {
	switch {
	case s.IsExtra:
		return steps.Wrong, derive.Say("no rule below needs this step", "ninguna regla de abajo necesita este paso")
	case s.IsUnwritten():
		return steps.Open, derive.Say("the goal's own step is missing: `{0}`", "falta el paso del objetivo: `{0}`", shapeOf(j.Node))
	case s.read == nil && (len(s.Judgment) == 0 || s.Judgment.Are(words.Hole)):
		return steps.Open, derive.Say("the judgment is left open", "el juicio quedó sin completar")
	case s.read == nil:
		return steps.Wrong, derive.Say("a judgment of the form `{0}` is needed here", "aquí hace falta un juicio de la forma `{0}`", shapeOf(s.Phrase.top()))
	case !s.read.Fault.IsZero():
		return steps.Wrong, s.read.Fault
	}
	for _, context := range s.read.Contexts {
		if context != nil && !context.Fault.IsZero() && j.isFirstReport(context.Fault) {
			return steps.Wrong, context.Fault
		}
	}
	for _, context := range s.read.Contexts {
		if context != nil && !context.Hole.IsZero() && j.isFirstReport(context.Hole) {
			j.hasOpenContext = true
			return steps.Open, context.Hole
		}
	}
	switch {
	case s.read.HasHole:
		return steps.Open, derive.Say("the type is left open", "el tipo quedó sin completar")
	case s.read.IsElided && s.Phrase.Weight > 0:
		return steps.Open, derive.Say("`...` alone does not say which phrase this step is about", "`...` solo no dice de qué frase trata este paso")
	case s.Rule == words.Hole:
		return steps.Open, derive.Say("the rule is left open", "la regla quedó sin completar")
	case s.IsGiven() && j.givenNode(s) == nil:
		return steps.Wrong, derive.Say("the exercise does not give this judgment", "el ejercicio no da este juicio")
	case !s.IsGiven() && s.Named == nil:
		return steps.Wrong, task.NoSuchRule(j.Derivation.RuleSet, s.Rule, s.Phrase.withCoreLast())
	}
	return steps.Right, derive.Message{}
}

// isFirstReport is true only once for each fault, since a context serves many steps and one mistake
// should cost one mark.
func (j *judge) isFirstReport(fault derive.Message) bool {
	key := fault.In(derive.English)
	isNew := !j.reported[key]
	j.reported[key] = true
	return isNew
}

func (j *judge) isFirstReportOfEntry(entry *derive.Term) bool {
	return j.isFirstReport(derive.Say("{0}", "{0}", entry))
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
func (j *judge) givenNode(s *Step) *derive.Node {
	i := slices.IndexFunc(s.Phrase.Nodes, func(n *derive.Node) bool {
		return (j.Stated[n] || !j.Needed[n]) && derive.Fits(n.Conclusion, s.judgment)
	})
	if i < 0 {
		return nil
	}
	return s.Phrase.Nodes[i]
}

// asProof asks whether a step follows from its premises. Those that are not right themselves
// may be taken as whatever it needs.
func (j *judge) asProof(s *Step) (steps.Outcome, derive.Message) {
	s.absent = j.absentPremises(s)
	flaw := j.flaw(s, s.judgment, asIs)
	if s.Fails {
		return j.asFailure(s, flaw)
	}
	checkerKnowsType := !s.read.Hint.Part(derive.Result).IsUnknown()
	if s.read.HasError && checkerKnowsType && !s.restsOnFailure() {
		return steps.Wrong, derive.Say("only a step that fails, or rests on one, can have the type `error`", "solo un paso que falla, o que se apoya en uno, puede tener el tipo `error`")
	}
	if flaw.IsZero() {
		return steps.Right, derive.Message{}
	}
	if j.flaw(s, s.judgment, unlessWrong).IsZero() {
		if j.hasPlausibleType(s) {
			return steps.Right, derive.Message{}
		}
		return steps.Wrong, wrongType(s)
	}
	s.isWrongByContext = j.flaw(s, inCheckersContexts(s), inCheckersContexts).IsZero()
	return steps.Wrong, j.inPlainWords(s, flaw)
}

// hasPlausibleType is asked of a step that does not follow from its premises as they are written, but would
// if the wrong ones were mended. Nearly any type would, so it must be a true one, or the one needed below.
func (j *judge) hasPlausibleType(s *Step) bool {
	dependsOnChoices := IsUnsettled(s.Phrase.Core.Type()) || s.hasOwnContext()
	if dependsOnChoices || j.isDerivable(s) || !HasSubject(s.judgment) {
		return true
	}
	below := s.parent
	return below != nil && below.TriesARule() && j.flaw(below, below.judgment, asIs).IsZero()
}

// A view says which judgment to take a premise for.
type view func(*Step) *derive.Term

func asIs(s *Step) *derive.Term { return s.judgment }

// unlessWrong takes a premise that is wrong or open for whatever is needed. A premise that is wrong only
// by its context is taken as written, since it is the step below that should have given it that context.
func unlessWrong(s *Step) *derive.Term {
	if s.read == nil || s.read.HasHole {
		return derive.Unknown
	}
	if isOnlyByContext := s.isWrongByContext && s.hasOwnContext(); s.Outcome == steps.Wrong && !isOnlyByContext {
		return derive.Unknown
	}
	return s.judgment
}

// inCheckersContexts is like [unlessWrong], with the checker's contexts in place of those written.
func inCheckersContexts(s *Step) *derive.Term {
	arg := -1
	return unlessWrong(s).Map(func(written *derive.Term) *derive.Term {
		if arg++; written.Context() != nil {
			return s.read.Hint.Arg(arg)
		}
		return written
	})
}

func (j *judge) flaw(s *Step, conclusion *derive.Term, of view) derive.Message {
	node := j.asNode(s, conclusion, of)
	isVague := func(n *derive.Node) bool { return notation.HasUnknown(n.Conclusion) }
	hasUnknowns := j.hasOpenContext || isVague(node) || slices.ContainsFunc(node.Premises, isVague)
	return node.Flaw(j.Derivation.Root.Status == derive.Holds && !hasUnknowns)
}

// asNode returns a step as the verifier takes it. A premise that is missing is whatever the rule needs.
func (j *judge) asNode(s *Step, conclusion *derive.Term, of view) *derive.Node {
	premises := make([]*derive.Node, 0, len(s.premises))
	for i, premise := range s.premises {
		switch {
		case premise != nil:
			premises = append(premises, j.node(premise, of))
		case len(s.Named.Premises) == 0: // it is the rule that is amiss
		case j.Needed[s.supplied[i].top()]:
			premises = append(premises, &derive.Node{Rule: derive.Unread, Conclusion: derive.Unknown})
		default:
			premises = append(premises, s.supplied[i].top())
		}
	}
	left := j.leftOut(s, len(premises))
	for _, place := range left {
		premises = slices.Insert(premises, min(place.index, len(premises)), place.node)
	}
	return s.Named.Apply(conclusion, premises...)
}

// node returns a premise, with as much above it as shows whether it is widened.
func (j *judge) node(s *Step, of view) *derive.Node {
	node := &derive.Node{Rule: derive.Unread, Conclusion: of(s)}
	switch {
	case s.IsGiven() && j.givenNode(s) != nil:
		given := j.givenNode(s)
		node.Rule, node.Premises = given.Rule, given.Premises
	case s.Named != nil && !node.Conclusion.IsUnknown():
		node.Rule = s.Named
		if s.Named.Conversion == derive.Equivalence && len(s.premises) > 0 && s.premises[0] != nil {
			node.Premises = []*derive.Node{j.node(s.premises[0], of)}
		}
	}
	return node
}

// excuseContext passes a step that is only wrong by an entry which has already cost a step.
func (j *judge) excuseContext(s *Step) {
	isNew, differs := false, false
	for _, each := range append([]*Step{s}, s.premises...) {
		if each == nil || each.read == nil {
			continue
		}
		for _, context := range each.read.Contexts {
			for _, entry := range context.OwnEntries() {
				isNew, differs = j.isFirstReportOfEntry(entry) || isNew, true
			}
		}
	}
	if differs && !isNew {
		s.decide(steps.Right, derive.Message{})
	}
}
