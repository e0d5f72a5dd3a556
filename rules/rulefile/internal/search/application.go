package search

// This file takes the steps of the rule that is shown for a refuted goal, and notes those that are unmet.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/choice"
	"derivo/rules/rulefile/internal/system"
)

// An application is the use of a rule in a tree that may fail.
type application struct {
	position
	blame
	hasFailed bool // it, or something above it
	hasRivals bool
}

// apply returns nil if the rule turns out to show nothing.
func (e *explainer) apply(f *frame, others []*system.Rule) *proof {
	a := &application{position: position{frame: f}, blame: blame{alsoTried: others}, hasRivals: len(others) > 0}
	for step := a.settled(); step != nil; step = a.settled() {
		if step.Relation == nil && !e.applyCondition(a, step) || step.Relation != nil && !e.applyPremise(a, step) {
			return nil
		}
	}
	outputs, isBuilt := e.buildAll(f, f.rule.Outputs)
	if !isBuilt {
		return nil
	}
	for i, pattern := range f.rule.Outputs {
		if a.faults != nil && !f.goal.relation.Infers && pattern.Shape != system.Constant {
			outputs[i] = term{known: derive.Unknown} // or the mistake could cause another further down
		}
	}
	p := e.newProof(f.rule.Shown, f.goal, outputs, a.premises.inOrder())
	switch {
	case a.hasFailed:
		p.blame = &a.blame
	case !f.goal.relation.Infers:
		return nil // the goal is refuted, so some choice that was made here cannot stand
	}
	return p
}

func (e *explainer) applyCondition(a *application, step *system.Step) bool {
	if !e.inSomeWay(func() bool { return e.meets(a.frame, step) }) {
		if step.Shown == nil || step.Operands == nil {
			return false
		}
		unmet := fault{step: step, origin: a.originOf(step.Operands...)}
		if name := step.Operands[0].Key(); name != nil {
			unmet.about = *e.place(a.frame, name.Variable)
		}
		if !slices.ContainsFunc(a.faults, func(known fault) bool { return known.step == step }) {
			a.faults = append(a.faults, unmet)
		}
		a.hasFailed = true
	}
	a.repetition++
	return true
}

func (e *explainer) applyPremise(a *application, step *system.Step) bool {
	inputs, isBuilt := e.buildAll(a.frame, step.Inputs)
	if !isBuilt {
		return false
	}
	g, subject := &goal{relation: step.Relation, inputs: inputs}, step.Relation.SubjectIndex()
	isAboutAPart := subject >= 0 && step.Inputs[subject].Variable != nil && step.Inputs[subject].Variable.Source == nil
	isSideCalculation := step.Relation != a.frame.goal.relation && !isAboutAPart
	var found *proof
	standsAlone := isAboutAPart && !a.hasRivals || isSideCalculation
	if a.hasFailed && (!e.carriesOn || !standsAlone) {
		found = e.standIn(derive.Untried, g, nil)
	} else {
		found = e.explain(g)
	}
	switch {
	case !e.accepts(a.position, found):
		a.faults = append(a.faults, fault{step: step, premise: found, needed: e.needed(a.frame, step, found), origin: a.originOf(step.Outputs...)})
	case isSideCalculation && !found.holds() && found.rule != derive.Untried:
		a.faults = append(a.faults, fault{step: step, premise: found, origin: a.originOf(step.Inputs...)})
	}
	a.position, a.hasFailed = a.after(step, found), a.hasFailed || a.faults != nil || !found.holds()
	return true
}

// needed returns the outputs of a premise as far as they are determined. What matched before the first
// difference counts, so that `T -> T` is needed as `Nat -> Nat` of a term that is `Nat -> Bool`.
func (e *explainer) needed(f *frame, premise *system.Step, found *proof) []term {
	if !premise.Relation.Infers {
		e.path = choice.Path{}
		e.matchAll(f, premise.Outputs, pick(found.args, premise.Relation.Outputs))
	}
	needed := make([]term, len(premise.Outputs))
	for i, pattern := range premise.Outputs {
		needed[i] = e.asFarAsKnown(f, pattern)
	}
	return needed
}

func (e *explainer) asFarAsKnown(f *frame, p *system.Pattern) term {
	isOpen := p.Shape == system.Metavariable && e.place(f, p.Variable).isZero() && !e.IsInferred(p.Variable.Sort)
	if p.Shape == system.Compound {
		parts := make([]term, len(p.Parts))
		for i, part := range p.Parts {
			parts[i] = e.asFarAsKnown(f, part)
		}
		return e.construct(p.Form, parts)
	}
	if p.Shape == system.Metavariable && !isOpen || p.Shape != system.Metavariable && f.isDetermined(p) {
		if built, isBuilt := e.build(f, p); isBuilt {
			return built
		}
	}
	if p.Shape == system.Metavariable || p.Shape == system.Sequence {
		return term{known: p.Shown}
	}
	return term{known: derive.Unknown}
}

// originOf returns the derivation of the premise that gave the first metavariable of some patterns its value, or nil.
func (a *application) originOf(patterns ...*system.Pattern) *proof {
	for _, p := range patterns {
		for link := a.premises; link != nil && p.Variable != nil; link = link.earlier {
			if source := p.Variable.Source; source != nil && source.Relation != nil && source.Index == link.index {
				return link.proof
			}
		}
		if origin := a.originOf(p.Parts...); origin != nil {
			return origin
		}
	}
	return nil
}
