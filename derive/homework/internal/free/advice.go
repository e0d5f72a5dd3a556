package free

// This file says what the rules and search have for a step that a student is still working on.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/task"
)

// Judgment returns what a line says, which is [derive.Unknown] if it cannot be read, and whether it has a hole.
func (j *Judge) Judgment(line *steps.Line) (judgment *derive.Term, hasHole bool) {
	r := j.read(line)
	return r.judgment, r.hasHole
}

// Model returns the step that search takes on the last line of a path that starts at the goal's. It is nil if
// search finds none that could serve the goal.
func (j *Judge) Model(path []*steps.Line) *derive.Node {
	model := j.Node
	if j.IsUnsolved {
		model = nil
	}
	for i, line := range path[1:] {
		var expected *derive.Node
		if below := path[i]; model != nil && j.Rules.Find(below.Rule) == model.Rule {
			due := slices.DeleteFunc(slices.Clone(model.Premises), func(n *derive.Node) bool { return !j.hasLine(model, n) })
			if len(due) == len(below.Premises) {
				expected = due[slices.Index(below.Premises, line)]
			}
		}
		model = j.modelOf(j.read(line).judgment, expected)
	}
	return model
}

// modelOf prefers the step that is expected in a place, unless the student has a judgment of their own that can be derived.
func (j *Judge) modelOf(judgment *derive.Term, expected *derive.Node) *derive.Node {
	inputs := withoutOutputs(judgment)
	if expected != nil && derive.Fits(inputs, expected.Conclusion) || hasVagueInputs(judgment) {
		return expected
	}
	found := j.counterpart(judgment, nil)
	if found == nil {
		found = j.search(inputs)
	}
	if found == nil || found.Status != derive.Holds && (expected != nil || !j.IsRejected()) {
		return expected
	}
	return found
}

// hasLine is false of a premise that a solution leaves out.
func (j *Judge) hasLine(n, premise *derive.Node) bool {
	return premise.Rule != derive.Untried && (j.Needed[premise] || !j.Needed[n])
}

// A Premise is one that a rule asks for.
type Premise struct {
	Asked   *derive.Term // with a metavariable for what the rule leaves open
	IsGiven bool
}

// Premises returns those that a rule asks for at a line, or else why the rule cannot conclude a judgment with its
// inputs. Unless it is told to go by the line's outputs, it takes those to be open. The model may be nil.
func (j *Judge) Premises(line *steps.Line, model *derive.Node, rule *derive.Rule, goesByOutputs bool) (premises []Premise, flaw derive.Message) {
	judgment, own := j.read(line).judgment, []*derive.Node(nil)
	if !j.read(line).IsRead() {
		return nil, derive.MessageOf(j.read(line).fault)
	}
	isOwn := model != nil && model.Rule == rule
	if isOwn {
		own = model.Premises
	}
	use, flaw := task.OpenUse(rule, judgment, len(own), goesByOutputs && !rule.IsStandIn())
	asked := use.Asked()
	if !flaw.IsZero() && !isOwn {
		return nil, flaw
	}
	for i, premise := range asked {
		switch {
		case len(own) != len(asked):
			premises = append(premises, Premise{Asked: premise})
		case j.IsGiven(own[i]):
			premises = append(premises, Premise{own[i].Conclusion, true})
		case !j.hasLine(model, own[i]):
		case rule == derive.Unconfirmed:
			premises = append(premises, Premise{Asked: withoutOutputs(judgment)})
		default:
			premises = append(premises, Premise{Asked: premise})
		}
	}
	return premises, derive.Message{}
}

// Due returns what a line's rule asks for in the place of each premise, going by the line's inputs and its other
// premises. It is nil unless the rule could conclude the line, and has as many premises.
func (j *Judge) Due(line *steps.Line) []*derive.Term {
	rule, judgment := j.Rules.Find(line.Rule), j.read(line).judgment
	if rule == nil || judgment.IsUnknown() {
		return nil
	}
	use, flaw := task.OpenUse(rule, judgment, len(line.Premises), true)
	asked := use.Asked()
	if !flaw.IsZero() || len(asked) != len(line.Premises) {
		return nil
	}
	written := make([]*derive.Term, len(asked))
	for i, premise := range line.Premises {
		written[i] = j.read(premise).judgment
	}
	for i := range asked {
		others := slices.Clone(written)
		others[i] = nil
		asked[i] = task.Trial(rule, use.Conclusion, others).Asked()[i]
	}
	return asked
}
