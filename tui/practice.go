package tui

// This file is what practice asks, and what it still hides. The panes are given a copy of the
// derivation that lacks all of that, so none of them can give it away.

import (
	"maps"
	"slices"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render/layout"
)

type practice struct {
	whole     *tree // with the answers in it
	quiz      *homework.Quiz
	unasked   map[derive.Family]bool
	questions []*question // in the order in which they are best answered
	about     [][2]*question
	current   *question // the one last gone to
	feedback  feedback
}

// A question is a blank. Those of a node are indexed by their kind, and nil if not asked.
type question struct {
	node  *derive.Node
	kind  questionKind
	index int
	attempt
}

type questionKind uint8

const (
	ruleQuestion questionKind = iota
	typeQuestion
)

// An attempt is how far the student has got with a question.
type attempt struct {
	hints      int
	isAnswered bool
}

func (q *question) isOpen() bool { return q != nil && !q.isAnswered }

// newPractice asks nothing about the families that are hidden.
func newPractice(d *derive.Derivation, hidden map[derive.Family]bool) *practice {
	p := &practice{whole: newTree(d.Root), quiz: homework.NewQuiz(d), unasked: maps.Clone(hidden)}
	p.about = make([][2]*question, len(p.whole.entries))
	p.ask(rootID)
	return p
}

// ask takes premises before their conclusion, as types are found. One that only relates two types
// comes after it, since it cannot be shown until both are known.
func (p *practice) ask(id nodeID) {
	n := p.whole.at(id)
	if n.Conclusion.IsEquation() {
		return
	}
	askPremises := func(aboutTypes bool) {
		for premise := range p.whole.premises(id) {
			if relatesTypes(p.whole.at(premise).Node) == aboutTypes {
				p.ask(premise)
			}
		}
	}
	askPremises(false)
	if n.Rule != derive.Unread && n.Rule != derive.Untried && (id == rootID || !p.unasked[n.Rule.Family()]) {
		if p.add(id, ruleQuestion); layout.ShowsType(n.Node) && !relatesTypes(n.Node) {
			p.add(id, typeQuestion)
		}
	}
	askPremises(true)
}

func relatesTypes(n *derive.Node) bool {
	return n.Subject().IsUnknown() && layout.ShowsType(n) && !n.Conclusion.IsRelation()
}

func (p *practice) add(id nodeID, kind questionKind) {
	p.about[id][kind] = &question{node: p.whole.at(id).Node, kind: kind, index: len(p.questions)}
	p.questions = append(p.questions, p.about[id][kind])
}

// progress counts the blanks that are filled, and of those the ones that a hint filled.
func (p *practice) progress() (filled, revealed int) {
	for _, q := range p.questions {
		if q.isAnswered {
			filled++
		}
		if q.hints == mostHints {
			revealed++
		}
	}
	return filled, revealed
}

// following returns the nearest open question in a direction from an index, going round, or nil.
func (p *practice) following(index, by int) *question {
	for distance := range len(p.questions) {
		if q := p.questions[wrapped(index+by*(distance+1), len(p.questions))]; q.isOpen() {
			return q
		}
	}
	return nil
}

// anyOpen returns a test for whether a range of nodes has an open question of some kinds.
func (p *practice) anyOpen(kinds ...questionKind) func(from, to nodeID) bool {
	before := make([]int, len(p.about)+1)
	for id, questions := range p.about {
		if before[id+1] = before[id]; slices.ContainsFunc(kinds, func(kind questionKind) bool { return questions[kind].isOpen() }) {
			before[id+1]++
		}
	}
	return func(from, to nodeID) bool { return before[to] > before[from] }
}

// veils says what is hidden of each node. Its outcome and its evidence tell of its premises too,
// so they wait for every blank above it.
func (p *practice) veils() []layout.Veil {
	hasBlank, hasBlankType := p.anyOpen(ruleQuestion, typeQuestion), p.anyOpen(typeQuestion)
	veils := make([]layout.Veil, len(p.about))
	for i, questions := range p.about {
		id := nodeID(i)
		n, veil := p.whole.at(id), &veils[id]
		*veil = layout.Veil{Rule: questions[ruleQuestion].isOpen(), Type: questions[typeQuestion].isOpen(), Outcome: hasBlank(id, n.end)}
		if id == rootID {
			continue
		}
		// An input is the type of an earlier premise. A type that is not asked may be any of those around it.
		if veil.Inputs = hasBlankType(n.parent+1, id); questions[typeQuestion] == nil {
			veil.Type = veils[n.parent].Type && layout.ShowsType(p.whole.at(n.parent).Node) || hasBlankType(n.parent, p.whole.at(n.parent).end)
			veil.Inputs = veil.Type
		}
		if questions[ruleQuestion] == nil || relatesTypes(n.Node) && veil.Type {
			veil.Outcome = veil.Outcome || veils[n.parent].Outcome
		}
	}
	return veils
}

// entryMask discloses an inferred entry once the student has derived it: by the premises before
// the first that has it in its context, or by finding the type of a use of its name.
func (p *practice) entryMask(d *derive.Derivation, veils []layout.Veil) *layout.EntryMask {
	mask, hasBlankType := layout.NewEntryMask(d), p.anyOpen(typeQuestion)
	seen := map[*derive.Context]bool{}
	meet := func(context *derive.Context, isDerived bool) {
		for ; context != nil && context.Parent() != nil && !seen[context]; context = context.Parent() {
			if seen[context] = true; isDerived {
				mask.Disclose(context.Newest())
			}
		}
	}
	for i := range veils {
		id := nodeID(i)
		n := p.whole.at(id)
		isDerived := id == rootID || !veils[n.parent].Outcome || id > n.parent+1 && !hasBlankType(n.parent+1, id)
		for _, context := range n.Conclusion.Contexts() {
			if meet(context, isDerived); p.about[id][typeQuestion] != nil && !veils[id].Type {
				discloseUse(mask, context, n.Node)
			}
		}
	}
	for i, veil := range veils {
		meet(p.whole.at(nodeID(i)).Conclusion.Part(derive.Output).Context(), !veil.Outcome)
	}
	return mask
}

// discloseUse discloses the entry that gives a node its type, if the node is about a name alone.
func discloseUse(mask *layout.EntryMask, context *derive.Context, n *derive.Node) {
	name := n.Subject()
	for len(name.Args()) == 1 {
		name = name.Arg(0)
	}
	if name.Text() == "" || len(n.Premises) > 0 {
		return
	}
	for link := context; link.Parent() != nil; link = link.Parent() {
		if entry := link.Newest(); slices.ContainsFunc(context.Keys(entry), func(key derive.Key) bool { return key.Name == name.Text() }) {
			if slices.ContainsFunc(entry.Args(), func(t *derive.Term) bool { return derive.Fits(t, n.Type()) }) {
				mask.Disclose(entry)
			}
			return
		}
	}
}

// carryOver keeps the answers to those steps of an earlier version that are still the same.
func (p *practice) carryOver(old *practice) {
	type step struct {
		kind            questionKind
		text, rule, typ string
	}
	printer := derive.Printer{NameContext: layout.Letter}
	stepOf := func(q *question) step {
		const longest = 200
		return step{q.kind, identify(q.node).text, q.node.Rule.Name, derive.JoinTokens(printer.Print(q.node.Type(), longest))}
	}
	attempts := map[step][]attempt{}
	for _, q := range old.questions {
		key := stepOf(q)
		attempts[key] = append(attempts[key], q.attempt)
	}
	for _, q := range p.questions {
		if key := stepOf(q); len(attempts[key]) > 0 {
			q.attempt, attempts[key] = attempts[key][0], attempts[key][1:]
		}
	}
}
