package guided

// This file finds the premises that a step lacks.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/task"
)

// A Missing is a premise that a step needs and does not have.
type Missing struct {
	Phrase   *Phrase      // the one that it would be about or, if it is about types alone, count towards
	Judgment *derive.Term // without its type
}

// Missing returns the premises that a step lacks.
func (g *Goal) Missing(s *Step) []Missing {
	if s.IsExtra || s.IsGiven() {
		return nil
	}
	var missing []Missing
	for i, part := range s.supplied {
		mustBeDerived := g.Needed[part.top()] && !g.Stated[part.top()]
		if s.premises[i] == nil && mustBeDerived {
			missing = append(missing, Missing{part, shapeOf(part.top())})
		}
	}
	for _, n := range s.absent {
		missing = append(missing, Missing{s.Phrase, shapeOf(n)})
	}
	return missing
}

// A gap is a premise of the checker's that a step leaves out, and its index among the rule's premises.
type gap struct {
	index int
	node  *derive.Node
}

// leftOut returns the premises within a step's own phrase, such as the equivalence in a conversion, that
// the checker's step has and this one does not. It returns none unless they make up the number.
func (j *judge) leftOut(s *Step, written int) []gap {
	for _, n := range s.Phrase.Nodes {
		due := task.PremisesOf(n)
		if n.Rule != s.Named || len(due) <= written || !derive.Fits(n.Conclusion, s.judgment) {
			continue
		}
		var gaps []gap
		unmatched := slices.Clone(s.premises)
		for i, premise := range due {
			if isPart := n == s.Phrase.Core && HasSubject(premise.Conclusion); isPart {
				continue
			}
			match := slices.IndexFunc(unmatched, func(p *Step) bool {
				return p != nil && p.Phrase == s.Phrase && derive.Fits(p.judgment, premise.Conclusion)
			})
			if match >= 0 {
				unmatched[match] = nil
			} else {
				gaps = append(gaps, gap{i, premise})
			}
		}
		if written+len(gaps) == len(due) {
			return gaps
		}
	}
	return nil
}

// absentPremises returns those that a step leaves out although the exercise asks for them.
func (j *judge) absentPremises(s *Step) []*derive.Node {
	var absent []*derive.Node
	for _, left := range j.leftOut(s, len(s.premises)) {
		if j.Asked[left.node] {
			absent = append(absent, left.node)
		}
	}
	return absent
}
