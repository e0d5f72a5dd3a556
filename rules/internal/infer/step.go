package infer

// This file solves the equations of one use of a rule.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/internal/blame"
	"derivo/rules/internal/equation"
	"derivo/rules/internal/unify"
)

// A Step is a use of a rule whose premises are derived, and whose equations are to be solved.
type Step struct {
	in        *Inference
	premises  []*derive.Node
	equations []*derive.Node
	failures  []*derive.Failure
}

// Step starts on a rule with the given premises.
func (in *Inference) Step(premises ...*derive.Node) *Step { return &Step{in: in, premises: premises} }

// A Wording says what is wrong, given the two types as far as they are known.
type Wording func(found, needed *derive.Term) derive.Message

// Demand makes the type of a premise equal to the one needed. If nothing can, it returns
// the failure, which is already part of the step.
func (s *Step) Demand(index int, needed *derive.Term, word Wording) *derive.Failure {
	premise := s.premises[index]
	if isBasic := len(needed.Args()) == 0; isBasic && derive.Fits(premise.Type(), needed) {
		return nil
	}
	solving := &solving{Inference: s.in, at: premise.Span}
	node := solving.equate(premise.Type(), needed)
	// An equation that solves nothing is worth showing only if it leads to the parts that clash.
	if solving.solved || node.Status != derive.Holds && node.Rule != s.in.rules.Same {
		s.equations = append(s.equations, node)
	}
	if len(solving.clashes) == 0 {
		return nil
	}
	failure := s.in.clash(premise, needed, solving.clashes[0], word)
	failure.Demands = []derive.Demand{blame.Needs(index, premise, needed)}
	for _, clash := range solving.clashes {
		blame.Because(clash.failure, failure)
	}
	s.Fail(failure)
	return failure
}

// Fail adds failures that are not about an equation.
// It passes over nil ones.
func (s *Step) Fail(failures ...*derive.Failure) {
	for _, failure := range failures {
		if failure != nil {
			s.failures = append(s.failures, failure)
		}
	}
}

// IfMet returns the type that the step concludes, which is unknown if it fails.
func (s *Step) IfMet(typ *derive.Term) *derive.Term { return blame.Unless(len(s.failures) > 0, typ) }

// Apply records the use of the rule.
func (s *Step) Apply(rule *derive.Rule, conclusion *derive.Term) *derive.Node {
	return rule.Apply(conclusion, slices.Concat(s.premises, s.equations)...).Fail(s.failures...)
}

// solving is the work on one equation. It keeps what the parts before a clash have solved,
// so that each step that it shows is true of the final types.
type solving struct {
	*Inference
	at      source.Span
	solved  bool
	clashes []clash
}

// A clash is a pair of parts that cannot be made equal.
type clash struct {
	found, needed *derive.Term
	failure       *derive.Failure // of the equation between them
}

func (s *solving) equate(found, needed *derive.Term) *derive.Node {
	found, needed = s.Now(found, s.at), s.Now(needed, s.at)
	left, right := s.variables[found], s.variables[needed]
	switch {
	case derive.Fits(found, needed):
		return s.conclude(s.rules.Same, found, needed)
	case left != nil && (right == nil || right.age < left.age): // the older variable keeps its name
		return s.decide(s.rules.Left, found, needed, s.bind(found, needed))
	case right != nil:
		return s.decide(s.rules.Right, found, needed, s.bind(needed, found))
	}
	rule, foundParts, neededParts := s.rules.Split(found, needed)
	if rule == nil {
		return s.decide(s.rules.Same, found, needed, false)
	}
	premises := make([]*derive.Node, len(foundParts))
	for i := range premises {
		premises[i] = s.equate(foundParts[i], neededParts[i])
	}
	return s.conclude(rule, found, needed, premises...)
}

func (s *solving) conclude(rule *derive.Rule, found, needed *derive.Term, premises ...*derive.Node) *derive.Node {
	node := rule.Apply(equation.Judgment.New(found, needed), premises...)
	node.Span = s.at
	return node
}

// decide applies a rule whose one side condition is met or not.
func (s *solving) decide(rule *derive.Rule, found, needed *derive.Term, isMet bool) *derive.Node {
	node := s.conclude(rule, found, needed)
	if isMet {
		s.solved = true
		return node
	}
	failure := &derive.Failure{
		Demands: []derive.Demand{{Condition: rule.Conditions[0]}},
		Message: derive.Say("{0} and {1} cannot be made equal", "no se pueden igualar {0} y {1}", found, needed),
		Found:   derive.Mark{Span: s.at},
	}
	s.clashes = append(s.clashes, clash{found, needed, failure})
	return node.Fail(failure)
}

func (c clash) isCircular() bool { return unify.IsVariable(c.found) || unify.IsVariable(c.needed) }
