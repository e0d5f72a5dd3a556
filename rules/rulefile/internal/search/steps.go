package search

// This file takes one step after another, for a judgment such as -->*.

import (
	"context"
	"slices"

	"derivo/derive"
	"derivo/rules/rulefile/internal/system"
)

// A run is the steps that lead to a state, the last first.
type run struct {
	inputs  []term // of the step that would come next
	step    *proof
	earlier *run
}

func (r *run) after(step *proof) *run {
	outputs := pick(step.args, step.relation.Outputs)
	return &run{slices.Concat(r.inputs[:len(r.inputs)-len(outputs)], outputs), step, r}
}

func (r *run) steps() (steps []*proof) {
	for ; r.step != nil; r = r.earlier {
		steps = append(steps, r.step)
	}
	slices.Reverse(steps)
	return steps
}

// state returns those of the inputs that a step changes.
func (r *run) state(relation *system.Relation) []term {
	return r.inputs[len(r.inputs)-len(relation.Outputs):]
}

// repeat goes on until no rule applies if an output is to be found, and otherwise until it comes to the ones that are given.
func (s *searcher) repeat(relation *system.Relation) *proof {
	args := s.thawArguments(s.posed)
	start := &run{inputs: pick(args, relation.Inputs)}
	if !s.areKnown(start.inputs) {
		s.giveUp(derive.Say("steps need a start with no hole in it", "los pasos necesitan un comienzo sin huecos"))
	}
	g := &goal{relation: relation, inputs: start.inputs}
	isOpen := !s.areKnown(pick(args, relation.Outputs))
	if !isOpen {
		if reached := s.reach(relation, start); reached != nil {
			return s.newProof(relation.Steps, g, reached.state(relation), reached.steps())
		}
		s.renew()
	}
	end := s.runToEnd(relation, start)
	whole := s.newProof(relation.Steps, g, end.state(relation), end.steps())
	if isOpen && s.isPosedEnd(relation, end.state(relation)) {
		return whole
	}
	if !isOpen {
		return s.unconfirmed(whole)
	}
	stuck := s.explainWithin(&goal{relation: relation.Step, inputs: end.inputs})
	return s.newProof(relation.Steps, g, pick(stuck.args, relation.Outputs), append(whole.premises, stuck))
}

func (s *searcher) isPosedEnd(relation *system.Relation, state []term) bool {
	for i, index := range relation.Outputs {
		if known := s.known(state[i]); known == nil || !derive.Fits(s.posed.Arg(index), known) {
			return false
		}
	}
	return true
}

// isFinal reports whether the inputs of a step are what a goal such as `t -->* v` asks steps to end in.
func (s *searcher) isFinal(step *system.Relation, inputs []term) bool {
	return slices.ContainsFunc(s.Goals, func(asked system.Goal) bool {
		if s.RelationOf(asked.Pattern).Step != step || !slices.ContainsFunc(asked.Pattern.Results(), func(end *derive.Term) bool { return !end.IsUnknown() }) {
			return false
		}
		return slices.EqualFunc(s.Posed(asked, derive.Unknown).Results(), (&run{inputs: inputs}).state(step), func(end *derive.Term, state term) bool {
			return s.known(state) != nil && derive.Fits(end, s.known(state))
		})
	})
}

// closedStep fills in what a step leaves open, since the next one starts from there.
func (s *searcher) closedStep(p *proof) bool {
	if !s.meetsPostponed() {
		return false
	}
	for i, arg := range p.args {
		p.args[i] = term{known: s.filled(arg)}
	}
	return true
}

// runToEnd takes the first step that the rules offer each time.
func (s *searcher) runToEnd(relation *system.Relation, r *run) *run {
	for {
		// What is remembered of one state is seldom of use in the next, and would fill the memory.
		s.tables, s.postponed = map[uint64][]*table{}, nil
		step := s.solve(relation.Step, r.inputs, s.closedStep)
		if step == nil {
			return r
		}
		const workPerKeptUse = 200 // each has a phrase of its own, which takes memory
		s.spend(workPerKeptUse * step.size)
		if r = r.after(step); step.isClosed {
			s.undo(0)
		}
	}
}

// reach tries every step from every state, the nearest first. It returns nil if none is the posed one.
func (s *searcher) reach(relation *system.Relation, start *run) *run {
	seen := map[uint64][]*table{}
	for pending := []*run{start}; len(pending) > 0; pending = pending[1:] {
		r := pending[0]
		if s.isPosedEnd(relation, r.state(relation)) {
			return r
		}
		if state := s.tableIn(seen, 0, relation, r.inputs); !state.isTaken {
			state.isTaken, s.tables = true, map[uint64][]*table{}
			s.solve(relation.Step, r.inputs, func(step *proof) bool {
				if step.isClosed && s.postponed == nil {
					pending = append(pending, r.after(step))
				} else {
					s.doubt(derive.Say("a step leaves a phrase open", "un paso deja una frase abierta"))
				}
				return false
			})
		}
	}
	return nil
}

// IsEnd reports whether a judgment such as -->* ends where no rule applies, as far as search can tell.
func IsEnd(sys *system.System, judgment *derive.Term) (isEnd bool) {
	s, relation := newSearcher(context.Background(), sys, judgment), sys.RelationOf(judgment)
	err := s.guard(func() {
		args := s.thawArguments(judgment)
		start := &run{inputs: pick(args, relation.Inputs)}
		isEnd = s.solve(relation.Step, start.after(&proof{relation: relation, args: args}).inputs, isAny) == nil
	})
	return isEnd && err == nil
}
