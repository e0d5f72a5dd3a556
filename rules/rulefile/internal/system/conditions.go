package system

// This file makes the side conditions of a rule, for search and for the verifier.

import (
	"slices"

	"derivo/derive"
	"derivo/rules/rulefile/internal/grammar"
)

func (c *compiler) condition(cell cell, at place) *Step {
	step := &Step{Operation: c.operationOf(cell.term)}
	var statement *derive.Term
	switch step.Operation {
	case grammar.In, grammar.NotIn, grammar.Generalise, grammar.Instance:
		step.Operands, _, statement = c.operands(cell.term, at)
	case grammar.Equal:
		step.Operands, _, statement = c.operands(cell.term, at)
		step.asMembership()
	case grammar.Fresh:
		step.Operands, _, statement = c.operands(cell.term, at)
		phrases, calculator := step.Operands[1], Calculator{Grammar: c.Grammar}
		names := statement.Form().Computing(func(args []*derive.Term) *derive.Term { return calculator.Compute(grammar.FreeNames, args) })
		step.Operation = grammar.NotIn
		step.Operands[1] = &Pattern{Shape: Call, Operation: grammar.FreeNames, Parts: []*Pattern{phrases}, Term: names.New(phrases.Term), Shown: phrases.Shown}
	default:
		test := c.pattern(cell.term, nil, at)
		step.Operation, step.Operands, statement = grammar.And, []*Pattern{test}, test.Shown
	}
	step.Shown = c.forVerifier(step, statement)
	step.Shown.For, step.Shown.Needs = cell.over.forVerifier(), cell.needs
	c.keepQuiet(step, c.operationOf(cell.term))
	return step
}

// keepQuiet leaves a side condition out of a tree wherever it says nothing that the judgments do not: a
// lookup, a name that is new, and a scheme with no variables.
func (c *compiler) keepQuiet(step *Step, written grammar.Operation) {
	calculator := Calculator{Grammar: c.Grammar}
	isPlain := func(*derive.Bindings) bool { return true }
	switch {
	case written == grammar.Generalise || written == grammar.Instance:
		isPlain = func(b *derive.Bindings) bool {
			variables, _ := calculator.Quantified(b.Get(step.Operands[0].Term))
			return len(variables) == 0
		}
	case written == grammar.Fresh || written == grammar.Equal && step.Operation == grammar.In:
	default:
		return
	}
	step.Shown.IsPlain = isPlain
}

// asMembership turns Γ(x) = T into x : T ∈ Γ, which search can decide while types in Γ are still open.
func (s *Step) asMembership() {
	for i, lookup := range s.Operands {
		if lookup.Operation == grammar.Lookup && lookup.Parts[0].Variable != nil {
			context, name, value := lookup.Parts[0], lookup.Parts[1], s.Operands[1-i]
			s.Operation, s.Operands = grammar.In, []*Pattern{compound(context.Variable.Sort.Pair().Form, name, value), context}
			return
		}
	}
}

// forVerifier takes the operands from the step when it is asked, since scheduling may swap those of an equation.
func (c *compiler) forVerifier(step *Step, statement *derive.Term) *derive.Condition {
	calculator := Calculator{Grammar: c.Grammar}
	values := func(b *derive.Bindings) []*derive.Term {
		values := make([]*derive.Term, len(step.Operands))
		for i, operand := range step.Operands {
			values[i] = b.Get(operand.Term)
		}
		return values
	}
	condition := &derive.Condition{Statement: statement, Holds: func(b *derive.Bindings) bool {
		operands := values(b)
		isLenient := step.Operation == grammar.Equal || step.Operation == grammar.In
		if !isLenient && slices.ContainsFunc(operands, (*derive.Term).IsVague) {
			return b.CannotTell()
		}
		return calculator.Holds(step.Operation, operands)
	}}
	if step.Operation == grammar.In {
		entry := step.Operands[0]
		condition.Binds, condition.Among = entry.Term, func(b *derive.Bindings) []*derive.Term {
			var key *derive.Term
			if name := entry.Key(); name != nil && b.Has(name.Term) {
				key = b.Get(name.Term)
			}
			return calculator.Candidates(b.Get(step.Operands[1].Term), key)
		}
	}
	return condition
}

// Key returns the part of a pattern for an entry that is its name, or nil.
func (p *Pattern) Key() *Pattern {
	if (p.Shape == Compound || p.Shape == Sequence) && len(p.Parts) > 0 {
		p = p.Parts[0]
	}
	if p.Shape == Metavariable && p.Variable.Sort.Kind == grammar.Name {
		return p
	}
	return nil
}

var otherwiseWord = derive.NewForm("otherwise").New()

func (c *compiler) otherwise() *Step {
	rule, system := c.rule, c.System
	return &Step{At: rule.Written.Otherwise, Shown: &derive.Condition{
		Statement: otherwiseWord, Routine: true, IsCostly: true,
		Needs: derive.Say("that no earlier rule applies", "que no se aplique ninguna regla anterior"),
		Holds: func(b *derive.Bindings) bool {
			inputs := make([]*derive.Term, len(rule.Relation.Inputs))
			for i, index := range rule.Relation.Inputs {
				inputs[i] = b.Get(rule.Shown.Conclusion.Arg(index))
			}
			if slices.ContainsFunc(inputs, (*derive.Term).IsVague) {
				return b.CannotTell()
			}
			isPreempted, isSettled := system.IsPreempted(rule, inputs)
			return isSettled && !isPreempted || !isSettled && b.CannotTell()
		},
	}}
}
