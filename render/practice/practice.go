// Package practice asks a student about the steps of a derivation, checks the answers and gives hints.
// The explorer and the playground both use it.
//
// A [Session] hides the rules and types of a whole derivation, to be filled in. [Help] puts the same
// questions to the steps of a derivation that the student builds.
package practice

import (
	"maps"
	"slices"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render/layout"
)

// A Session is the questions about one derivation, and how far the student has got with them.
type Session struct {
	// Questions are in the order in which they are best answered.
	Questions []*Question

	derivation *derive.Derivation
	quiz       *homework.Quiz
	unasked    map[derive.Family]bool
	steps      []step // each before its premises, so that a subtree is a range of them
	ids        map[*derive.Node]int
}

type step struct {
	*derive.Node
	parent, end int
	questions   [2]*Question // by their kind, and nil if not asked
}

const rootID = 0

// A Question is a blank.
type Question struct {
	Node  *derive.Node
	Kind  Kind
	Index int // among those of its session
	// Hints counts those that have been asked for. The last of [MostHints] is the answer.
	Hints      int
	IsAnswered bool
}

// A Kind says which part of a step a question is about.
type Kind uint8

// The kinds.
const (
	Rule Kind = iota
	Type
)

// IsOpen is false of a nil question.
func (q *Question) IsOpen() bool { return q != nil && !q.IsAnswered }

// New returns a session that asks nothing about the families that are hidden.
func New(d *derive.Derivation, hidden map[derive.Family]bool) *Session {
	s := &Session{derivation: d, quiz: homework.NewQuiz(d), unasked: maps.Clone(hidden), ids: map[*derive.Node]int{}}
	s.number(d.Root, -1)
	s.ask(rootID)
	return s
}

func (s *Session) number(n *derive.Node, parent int) {
	id := len(s.steps)
	s.steps, s.ids[n] = append(s.steps, step{Node: n, parent: parent}), id
	for premise := range n.Shown() {
		s.number(premise, id)
	}
	s.steps[id].end = len(s.steps)
}

// ask takes premises before their conclusion, as types are found. One that only relates two types
// comes after it, since it cannot be shown until both are known.
func (s *Session) ask(id int) {
	n := s.steps[id]
	if n.Conclusion.IsEquation() {
		return
	}
	askPremises := func(aboutTypes bool) {
		for premise := id + 1; premise < n.end; premise = s.steps[premise].end {
			if relatesTypes(s.steps[premise].Node) == aboutTypes {
				s.ask(premise)
			}
		}
	}
	askPremises(false)
	if n.Rule != derive.Unread && n.Rule != derive.Untried && (id == rootID || !s.unasked[n.Rule.Family()]) {
		if s.add(id, Rule); layout.ShowsType(n.Node) && !relatesTypes(n.Node) {
			s.add(id, Type)
		}
	}
	askPremises(true)
}

func relatesTypes(n *derive.Node) bool {
	return n.Subject().IsUnknown() && layout.ShowsType(n) && !n.Conclusion.IsRelation()
}

func (s *Session) add(id int, kind Kind) {
	q := &Question{Node: s.steps[id].Node, Kind: kind, Index: len(s.Questions)}
	s.steps[id].questions[kind], s.Questions = q, append(s.Questions, q)
}

// Progress counts the blanks that are filled, and of those the ones that a hint filled.
func (s *Session) Progress() (filled, revealed int) {
	for _, q := range s.Questions {
		if q.IsAnswered {
			filled++
		}
		if q.Hints == MostHints {
			revealed++
		}
	}
	return filled, revealed
}

// Following returns the nearest open question in a direction from an index, going round, or nil.
func (s *Session) Following(index, by int) *Question {
	count := len(s.Questions)
	for distance := 1; distance <= count; distance++ {
		if q := s.Questions[((index+by*distance)%count+count)%count]; q.IsOpen() {
			return q
		}
	}
	return nil
}

// OpenAt returns the open questions about a node, that about its rule first.
func (s *Session) OpenAt(n *derive.Node) []*Question {
	questions := s.steps[s.ids[n]].questions
	return slices.DeleteFunc(questions[:], func(q *Question) bool { return !q.IsOpen() })
}

// FirstWithin returns the index of the first question about a node's subtree, or else the count of all.
func (s *Session) FirstWithin(n *derive.Node) int {
	id, first := s.ids[n], len(s.Questions)
	for _, step := range s.steps[id:s.steps[id].end] {
		if q := step.questions[Rule]; q != nil {
			first = min(first, q.Index)
		}
	}
	return first
}

// Renewed returns the session for a later version of the program. It keeps the answers to the steps that
// are still the same, by their rule, their type and what textOf gives.
func (s *Session) Renewed(d *derive.Derivation, textOf func(*derive.Node) string) *Session {
	type likeness struct {
		kind            Kind
		text, rule, typ string
	}
	printer := derive.Printer{NameContext: layout.Letter}
	likenessOf := func(q *Question) likeness {
		const longest = 200
		return likeness{q.Kind, textOf(q.Node), q.Node.Rule.Name, derive.JoinTokens(printer.Print(q.Node.Type(), longest))}
	}
	earlier := map[likeness][]*Question{}
	for _, q := range s.Questions {
		key := likenessOf(q)
		earlier[key] = append(earlier[key], q)
	}
	renewed := New(d, s.unasked)
	for _, q := range renewed.Questions {
		if key := likenessOf(q); len(earlier[key]) > 0 {
			q.Hints, q.IsAnswered, earlier[key] = earlier[key][0].Hints, earlier[key][0].IsAnswered, earlier[key][1:]
		}
	}
	return renewed
}
