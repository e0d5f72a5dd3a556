package search

// This file makes the nodes of a derivation.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/source"
	"derivo/rules/rulefile/internal/system"
)

// An unfolding is a step whose premises are still being made.
type unfolding struct {
	proof      *proof
	conclusion *derive.Term
	place      source.Span
	premises   []*derive.Node
}

type treeMaker struct {
	*searcher
	file    *source.File
	untried []*derive.Failure
}

// nodeOf gives each use of a shared derivation nodes of its own, since views tell nodes apart by identity.
func (s *searcher) nodeOf(root *proof, place source.Span) *derive.Node {
	if root.size > mostSteps {
		s.tooManySteps()
	}
	s.fillResult(root)
	m := &treeMaker{searcher: s, file: place.File()}
	stack := []unfolding{m.begin(root, place)}
	var conclusions []conclusion
	for {
		top := &stack[len(stack)-1]
		if next := len(top.premises); next < len(top.proof.premises) {
			stack = append(stack, m.begin(top.proof.premises[next], top.place))
			s.checkDepth(len(stack) - 1)
			continue
		}
		node := m.finish(top)
		conclusions = append(conclusions, conclusion{node, top.proof.time})
		if stack = stack[:len(stack)-1]; len(stack) == 0 {
			m.giveCauses(node)
			s.noteSolvers(conclusions)
			return node
		}
		stack[len(stack)-1].premises = append(stack[len(stack)-1].premises, node)
	}
}

func (m *treeMaker) judgment(relation *system.Relation, args []term) *derive.Term {
	parts := make([]*derive.Term, len(args))
	for i, arg := range args {
		parts[i] = m.withOrigin(arg, m.filled(arg))
	}
	return relation.Form.New(parts...)
}

// placeOf returns where a phrase is written in the program, or else another place.
func (m *treeMaker) placeOf(t *derive.Term, otherwise source.Span) source.Span {
	if at := t.Span(); !at.IsZero() && at.File() == m.file {
		return at
	}
	return otherwise
}

func (m *treeMaker) begin(p *proof, outer source.Span) unfolding {
	conclusion := m.judgment(p.relation, p.args)
	if conclusion.Level() != derive.Auxiliary {
		outer = m.placeOf(conclusion.Part(derive.Subject), outer)
	}
	return unfolding{p, conclusion, outer, make([]*derive.Node, 0, len(p.premises))}
}

func (m *treeMaker) finish(u *unfolding) *derive.Node {
	node := u.proof.rule.Apply(u.conclusion, u.premises...)
	node.Span = u.place
	switch blame := u.proof.blame; {
	case blame == nil:
	case node.Rule == derive.Untried:
		failure := &derive.Failure{Kind: derive.Underivable, Found: derive.Mark{Span: u.place}, Message: derive.Say("this premise was not tried", "esta premisa no se intentó")}
		m.untried, failure.Cause = append(m.untried, failure), failure // it is not reported, whatever its cause turns out to be
		node.Fail(failure)
	case node.Rule == derive.NoRule:
		node.Fail(m.noRule(node, blame.alsoTried))
	default:
		for _, unmet := range blame.faults {
			failure := m.failure(u, node, unmet)
			if failure == nil {
				return m.withoutRule(u, node)
			}
			if failure.Hint.IsZero() {
				failure.Hint = alsoTried(blame.alsoTried)
			}
			node.Fail(failure)
		}
	}
	return node
}

// giveCauses takes the last error that starts before a premise that was not tried, or else the first, for its cause.
func (m *treeMaker) giveCauses(root *derive.Node) {
	if m.untried == nil {
		return
	}
	errors := root.Errors()
	for _, failure := range m.untried {
		after, _ := slices.BinarySearchFunc(errors, failure.Found.Span.End(), func(e derive.Diagnostic, end int) int { return e.Found.Span.Start() - end })
		if failure.Cause = nil; len(errors) > 0 {
			failure.Cause = errors[max(after-1, 0)].Failure
		}
	}
}

// withoutRule is for a step whose fault cannot be shown as a difference between two judgments.
func (m *treeMaker) withoutRule(u *unfolding, attempt *derive.Node) *derive.Node {
	node := derive.NoRule.Apply(u.conclusion)
	node.Span = u.place
	node.Fail(m.noRule(node, nil))
	if !attempt.Rule.IsStandIn() {
		node.Failures[0].Hint = derive.Say("tried: {0}", "se intentó: {0}", derive.Verbatim(attempt.Rule.Name))
	}
	return node
}
