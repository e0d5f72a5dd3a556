package search

// This file searches depth first. It keeps its own stack, since a derivation can be far deeper than a
// browser's: what is left to do is in the goals, and what is left to try is a stack of tasks.

import (
	"slices"

	"derivo/derive"
	"derivo/derive/choice"
	"derivo/rules/rulefile/internal/system"
)

// A goal is a judgment whose outputs are to be found.
type goal struct {
	relation     *system.Relation
	inputs       []term
	rules        []*system.Rule // that could apply
	isRestricted bool           // those are not all that could
	caller       position       // has no frame in the goal that a search started from
	table        *table         // that this goal fills
	depth        int
	guesses      int // how many of the goals below it, and itself, count towards the bound
}

// A position is how far the use of a rule has come.
type position struct {
	frame            *frame
	step, repetition int
	premises         *proved
}

// A proved is the derivations of the premises so far, the last first.
type proved struct {
	proof   *proof
	index   int // of its premise, as they are written
	earlier *proved
}

type taskKind uint8

const (
	noTask     taskKind = iota
	tryRule             // the one at an index of a goal's
	takeStep            // at a position
	takeAnswer          // the one at an index of a table's, to a position
	deliver             // a derivation, to a position
	closeTable          // all that a goal could try has been tried
)

// A task is the next thing to do or, on the stack, something to do in place of what failed.
type task struct {
	kind  taskKind
	goal  *goal
	index int
	proof *proof
	table *table

	position
	path      choice.Path
	trail     int
	postponed *postponed
}

func (s *searcher) push(t task) {
	t.trail, t.postponed = len(s.trail), s.postponed
	s.stack = append(s.stack, t)
}

// depthFirst leaves the variables as the derivation that it returns has them.
func (s *searcher) depthFirst(g *goal, isWanted func(*proof) bool) *proof {
	base, start, postponed := len(s.stack), len(s.trail), s.postponed
	for next := s.call(g, s.isExplaining); ; {
		if next.kind == noTask {
			if len(s.stack) == base {
				s.undo(start)
				s.postponed = postponed
				return nil
			}
			next, s.stack = s.stack[len(s.stack)-1], s.stack[:len(s.stack)-1]
			s.undo(next.trail)
			s.postponed = next.postponed
		}
		if next.kind == deliver && next.frame == nil {
			if isWanted(next.proof) {
				s.stack = s.stack[:base]
				return next.proof
			}
			next = task{}
			continue
		}
		current := next
		current.trail, current.postponed, s.path = len(s.trail), s.postponed, next.path
		next = s.perform(&current)
		// A pattern that matched in one of several ways has the others left to try.
		if path, hasNext := s.path.Next(); hasNext {
			current.path = path
			s.stack = append(s.stack, current)
		}
	}
}

// perform returns no task if this one fails.
func (s *searcher) perform(t *task) task {
	switch t.kind {
	case tryRule:
		if t.index+1 < len(t.goal.rules) && t.path.IsFirst() {
			s.push(task{kind: tryRule, goal: t.goal, index: t.index + 1})
		}
		if f := s.start(t.goal.rules[t.index], t.goal); f != nil {
			return task{kind: takeStep, position: position{frame: f}}
		}
	case takeStep:
		return s.takeStep(t.position)
	case takeAnswer:
		if t.index+1 < len(t.table.answers) {
			s.push(task{kind: takeAnswer, table: t.table, index: t.index + 1, position: t.position})
		}
		return task{kind: deliver, proof: t.table.answers[t.index], position: t.position}
	case deliver:
		if next, fits := s.accept(t.position, t.proof); fits {
			return task{kind: takeStep, position: next}
		}
	case closeTable:
		t.table.isComplete = t.table.isTaken && t.index == s.doubts && !s.wasBounded
	}
	return task{}
}

// start returns nil if a rule's conclusion does not match a goal.
func (s *searcher) start(rule *system.Rule, g *goal) *frame {
	f := newFrame(rule, g)
	if s.spend(len(f.slots)); !s.matchAll(f, rule.Inputs, g.inputs) {
		return nil
	}
	s.step(rule)
	return f
}

// settled moves a position past the premises that are repeated no further, and sets its frame's index.
// It returns the step there, or nil at the end.
func (p *position) settled() *system.Step {
	for steps := p.frame.rule.Steps; p.step < len(steps); p.step, p.repetition = p.step+1, 0 {
		over := steps[p.step].Over
		if over == nil && p.repetition == 0 {
			return steps[p.step]
		}
		if over != nil && p.repetition < p.frame.length(over) {
			p.frame.indices[over.Slot] = p.repetition
			return steps[p.step]
		}
	}
	return nil
}

func (s *searcher) takeStep(at position) task {
	step, f := at.settled(), at.frame
	switch {
	case step == nil:
		return s.conclude(at)
	case step.Relation == nil && s.meets(f, step):
		at.repetition++
		return task{kind: takeStep, position: at}
	case step.Relation == nil:
		return task{}
	}
	inputs, isBuilt := s.buildAll(f, step.Inputs)
	if !isBuilt {
		return task{}
	}
	g := &goal{relation: step.Relation, inputs: inputs, caller: at, depth: f.goal.depth + 1, guesses: f.goal.guesses}
	return s.call(g, s.isExplaining || len(f.goal.rules) > 1)
}

func (s *searcher) call(g *goal, isWorthRemembering bool) task {
	s.checkDepth(g.depth)
	if untried := s.untriedIfUnknown(g); untried != nil {
		return task{kind: deliver, proof: untried, position: g.caller}
	}
	relation := g.relation
	isKnown := !relation.Infers && s.areKnown(g.inputs)
	if !g.isRestricted {
		g.rules = s.candidates(g)
	}
	isSubjectOpen := relation.SubjectIndex() >= 0 && g.inputs[relation.SubjectIndex()].current().isVariable()
	if !relation.IsDirected || !relation.Infers && !isKnown || isSubjectOpen {
		if g.guesses++; g.guesses > s.bound {
			s.wasBounded = true
			return task{}
		}
	}
	if isKnown && isWorthRemembering && relation.IsDirected && !g.isRestricted {
		switch t := s.tableOf(g); {
		case t.isComplete && len(t.answers) == 0:
			return task{}
		case t.isComplete:
			return task{kind: takeAnswer, table: t, position: g.caller}
		case !t.isTaken:
			t.isTaken, g.table = true, t
			s.push(task{kind: closeTable, table: t, index: s.doubts})
		}
	}
	if len(g.rules) == 0 {
		return task{}
	}
	return task{kind: tryRule, goal: g}
}

func (s *searcher) candidates(g *goal) []*system.Rule {
	if index := g.relation.SubjectIndex(); index >= 0 {
		if subject := g.inputs[index].current(); !subject.isVariable() {
			return g.relation.RulesFor(subject.form())
		}
	}
	return g.relation.Rules
}

func (s *searcher) conclude(at position) task {
	g, p := at.frame.goal, s.proofOf(at)
	if p == nil {
		return task{}
	}
	switch {
	case g.table == nil:
	case !p.isClosed || s.postponed != nil:
		g.table.isTaken, g.table = false, nil // what rests on variables is good for one caller only
	case !s.record(g.table, p):
		return task{} // the caller has had these outputs, and another derivation of them would lead where the first did
	}
	return task{kind: deliver, proof: p, position: g.caller}
}

// accept compares the outputs of a derivation with what the premise at a position needs.
func (s *searcher) accept(at position, p *proof) (next position, fits bool) {
	step := at.settled()
	for i, pattern := range step.Outputs {
		if !s.match(at.frame, pattern, p.args[step.Relation.Outputs[i]]) {
			return at, false
		}
	}
	return at.after(step, p), true
}

func (p position) after(premise *system.Step, derivation *proof) position {
	p.repetition, p.premises = p.repetition+1, &proved{derivation, premise.Index, p.premises}
	return p
}

// A proof is a derivation in the terms of search. Proofs may be shared.
type proof struct {
	rule     *derive.Rule
	relation *system.Relation
	args     []term
	premises []*proof
	size     int  // in steps, when it is unfolded
	isClosed bool // nothing in it is open
	blame    *blame
	time     int // at which it was concluded
}

// proofOf returns nil if an operation in the conclusion has no value.
func (s *searcher) proofOf(at position) *proof {
	outputs, isBuilt := s.buildAll(at.frame, at.frame.rule.Outputs)
	if !isBuilt {
		return nil
	}
	return s.newProof(at.frame.rule.Shown, at.frame.goal, outputs, at.premises.inOrder())
}

func (s *searcher) newProof(rule *derive.Rule, g *goal, outputs []term, premises []*proof) *proof {
	s.solvings.clock++
	p := &proof{time: s.solvings.clock, rule: rule, relation: g.relation, args: make([]term, len(g.inputs)+len(outputs)), premises: premises, size: 1, isClosed: true}
	for i, index := range g.relation.Inputs {
		p.args[index] = g.inputs[i].current()
	}
	for i, index := range g.relation.Outputs {
		if p.args[index] = outputs[i].current(); !g.relation.Infers && s.known(outputs[i]) != nil {
			p.args[index] = outputs[i].current()
		}
	}
	p.isClosed = !slices.ContainsFunc(p.args, func(arg term) bool { return arg.known == nil })
	for _, premise := range premises {
		p.size, p.isClosed = min(p.size+premise.size, mostSteps+1), p.isClosed && premise.isClosed
	}
	return p
}

// inOrder returns the derivations in the order in which their premises are written.
func (last *proved) inOrder() []*proof {
	const usual = 4 // these need no allocation
	links := make([]*proved, 0, usual)
	for ; last != nil; last = last.earlier {
		links = append(links, last)
	}
	slices.Reverse(links)
	slices.SortStableFunc(links, func(a, b *proved) int { return a.index - b.index })
	proofs := make([]*proof, len(links))
	for i, link := range links {
		proofs[i] = link.proof
	}
	return proofs
}
