package search

// This file searches by size, for rules that are not directed by syntax.
//
// Each goal is worked on once, however many rules need it, and those rules wait for its answers. The
// agenda has the uses of rules that can go on, and the one that would be part of the smallest derivation
// goes first. So circles do no harm, and the first derivation is a short one. Where a premise has a phrase
// that nothing determines, such as the A of modus ponens, each part of the goal is tried for it.

import (
	"maps"
	"slices"

	"derivo/derive"
	"derivo/derive/choice"
	"derivo/rules/rulefile/internal/system"
)

type subgoal struct {
	waiting []*item
	parts   []*derive.Term
}

// An item is the use of a rule, some way through its steps.
type item struct {
	position
	subgoal *table
	// cost counts the steps of the whole derivation, with one for each premise that is still to do.
	cost int
}

type agenda struct {
	*searcher
	items    queue
	subgoals map[uint64][]*table
	root     *table
	isPart   map[uint64]bool // by hash, for the parts of the root
	// isPartial says that something was guessed, and the file does not say that the parts are enough.
	isPartial bool
}

// A queue gives the cheapest item first, and of two with one cost the older.
type queue struct {
	byCost          map[int][]*item
	cheapest, count int
}

func (q *queue) add(it *item) {
	if q.byCost == nil {
		q.byCost = map[int][]*item{}
	}
	q.byCost[it.cost], q.cheapest, q.count = append(q.byCost[it.cost], it), min(q.cheapest, it.cost), q.count+1
}

func (q *queue) next() *item {
	if len(q.byCost[q.cheapest]) == 0 {
		q.cheapest = slices.Min(slices.Collect(maps.Keys(q.byCost)))
	}
	items := q.byCost[q.cheapest]
	if q.byCost[q.cheapest], q.count = items[1:], q.count-1; len(items) == 1 {
		delete(q.byCost, q.cheapest)
	}
	return items[0]
}

// bySize takes inputs that are known.
func (s *searcher) bySize(relation *system.Relation, inputs []term, isWanted func(*proof) bool) (found *proof, isSettled bool) {
	a, doubts, path := &agenda{searcher: s, subgoals: map[uint64][]*table{}, isPart: map[uint64]bool{}}, s.doubts, s.path
	defer func() { s.doubts, s.path = doubts, path }()
	a.root = a.tableIn(a.subgoals, 0, relation, inputs)
	a.root.parts = a.partsOf(a.root.inputs, a.isPart)
	a.begin(a.root, 0)
	for judged := 0; a.items.count > 0; {
		a.advance(a.items.next())
		for ; judged < len(a.root.answers); judged++ {
			if isWanted(a.root.answers[judged]) {
				return a.root.answers[judged], true
			}
		}
	}
	return nil, !a.isPartial && s.doubts == doubts
}

// inEachWay runs an attempt once for each way in which its patterns match. What it keeps of a frame, it must clone.
func (s *searcher) inEachWay(attempt func()) {
	mark, postponed := len(s.trail), s.postponed
	for path, hasNext := (choice.Path{}), true; hasNext; path, hasNext = s.path.Next() {
		s.path = path
		attempt()
		s.undo(mark)
		s.postponed = postponed
	}
}

func (a *agenda) add(at position, subgoal *table, cost int) {
	if a.postponed != nil {
		a.isPartial = true
		return
	}
	const workPerItem = 20 // it takes memory, and not only time
	a.spend(workPerItem + len(at.frame.slots))
	at.frame = at.frame.clone()
	a.items.add(&item{at, subgoal, cost})
}

// begin takes the cost of the smallest derivation around a subgoal.
func (a *agenda) begin(subgoal *table, outside int) {
	subgoal.isTaken = true
	g := &goal{relation: subgoal.relation, inputs: subgoal.inputs}
	for _, rule := range a.candidates(g) {
		a.inEachWay(func() {
			if f := a.start(rule, g); f != nil {
				a.add(position{frame: f}, subgoal, outside+1+len(rule.Shown.Premises))
			}
		})
	}
}

func (a *agenda) advance(it *item) {
	if len(it.subgoal.answers) > 0 && len(it.subgoal.relation.Outputs) == 0 {
		return
	}
	switch step := it.settled(); {
	case step == nil:
		a.conclude(it)
	case step.Relation == nil:
		next := it.position
		next.repetition++
		a.inEachWay(func() {
			if a.meets(it.frame, step) {
				a.add(next, it.subgoal, it.cost)
			}
		})
	default:
		var asked []*item
		a.inEachWay(func() { asked = a.ask(it, step, asked) })
		for _, waiter := range asked {
			a.wait(waiter, step)
		}
	}
}

// ask appends a copy of an item with the guesses of its premise made, if the parts that are picked fit them.
func (a *agenda) ask(it *item, premise *system.Step, asked []*item) []*item {
	for _, guess := range premise.Guesses {
		a.isPartial = a.isPartial || !premise.Relation.GuessesParts
		parts := a.partsFor(it.subgoal)
		if len(parts) == 0 {
			return asked
		}
		if part := (term{known: parts[a.path.Pick(len(parts))]}); guess.Variable != nil && !a.admits(guess.Variable.Sort, part) || !a.match(it.frame, guess, part) {
			return asked
		}
	}
	waiter := *it
	waiter.frame = it.frame.clone()
	return append(asked, &waiter)
}

func (a *agenda) wait(waiter *item, premise *system.Step) {
	waiter.settled()
	inputs, isBuilt := a.buildAll(waiter.frame, premise.Inputs)
	if !isBuilt {
		return
	}
	if !a.areKnown(inputs) {
		a.isPartial = true
		return
	}
	cost := a.novelty(inputs, waiter.subgoal)
	if cost < 0 && premise.Relation.GuessesParts {
		return
	}
	a.step(waiter.frame.rule)
	subgoal := a.tableIn(a.subgoals, 0, premise.Relation, inputs)
	if subgoal.waiting = append(subgoal.waiting, waiter); !subgoal.isTaken {
		a.begin(subgoal, waiter.cost-1+max(cost, 0))
	}
	for _, answer := range subgoal.answers {
		a.feed(waiter, answer)
	}
}

// novelty returns what it costs to assume something that is no part of the goal, as proof by contradiction
// assumes ¬A. It returns -1 if some input is further from the parts than that, which keeps the goals finite.
func (a *agenda) novelty(inputs []term, below *table) (cost int) {
	const costOfAssuming = 6
	isNovel := func(t *derive.Term) bool {
		return (len(t.Args()) > 0 || t.Text() != "") && !a.isPart[a.measure(t).hash]
	}
	for _, input := range inputs {
		phrase := a.known(input)
		if context := phrase.Context(); context != nil {
			if context.Parent() == nil || slices.Contains(below.inputs, term{known: phrase}) {
				continue
			}
			if phrase = context.Newest(); isNovel(phrase) {
				cost += costOfAssuming
			}
		}
		if isNovel(phrase) && slices.ContainsFunc(phrase.Args(), isNovel) {
			return -1
		}
	}
	return cost
}

func (a *agenda) feed(waiter *item, answer *proof) {
	a.inEachWay(func() {
		if next, fits := a.accept(waiter.position, answer); fits {
			a.add(next, waiter.subgoal, waiter.cost+answer.size-1)
		}
	})
}

func (a *agenda) conclude(it *item) {
	switch p := a.proofOf(it.position); {
	case p == nil:
	case !p.isClosed:
		a.isPartial = true
	case a.record(it.subgoal, p):
		for _, waiter := range it.subgoal.waiting {
			a.feed(waiter, p)
		}
	}
}

// partsFor returns the parts of the root, and those that a subgoal has besides.
func (a *agenda) partsFor(subgoal *table) []*derive.Term {
	if subgoal.parts == nil {
		subgoal.parts = slices.Concat(a.root.parts, a.partsOf(subgoal.inputs, map[uint64]bool{}))
	}
	return subgoal.parts
}

// partsOf lists each phrase that is in some inputs once, and notes its hash. It passes over the parts of the root.
func (a *agenda) partsOf(inputs []term, isListed map[uint64]bool) (parts []*derive.Term) {
	var visit func(*derive.Term) bool
	visit = func(t *derive.Term) bool {
		a.spend(1)
		for link := t.Context(); link != nil && link.Parent() != nil; link = link.Parent() {
			link.Newest().Walk(visit)
		}
		hash := a.measure(t).hash
		if t.Context() != nil || isListed[hash] || a.isPart[hash] {
			return false
		}
		parts, isListed[hash] = append(parts, t), true
		return true
	}
	for _, input := range inputs {
		input.known.Walk(visit)
	}
	return parts
}
