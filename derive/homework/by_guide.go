package homework

// This file judges beside the checker's tree, for the rule sets that are written in Go.

import (
	"iter"
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/guided"
	"derivo/derive/homework/internal/notation"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
)

type byGuide struct{ *guided.Goal }

type guidedExaminer struct {
	*Exercise
	goal   *guided.Goal
	answer *steps.Answer
}

func (g byGuide) examiner(e *Exercise, answer *steps.Answer) examiner {
	return guidedExaminer{e, g.Goal, answer}
}

func (x guidedExaminer) gatherings(lines []steps.Line) iter.Seq[[]*steps.Line] {
	return func(yield func([]*steps.Line) bool) {
		for _, order := range x.goal.Orders(lines) {
			if !yield(x.goal.Gather(lines, x.answer.Definitions, order)) {
				return
			}
		}
	}
}

func (x guidedExaminer) assess(trees []*steps.Line) assessment {
	judged := x.goal.Judge(trees, x.answer.Definitions)
	a := assessment{
		trees: trees, possible: x.possible(), statesGoal: judged.Root.IsRead(), leavesAllOpen: leavesAllTypesOpen(judged.Steps), provesTheRejected: judged.ProvesTheRejected,
		placesAllLines: !slices.ContainsFunc(judged.Steps, func(s *guided.Step) bool { return s.IsExtra || !s.IsRead() }),
	}
	a.steps, a.hasRightStep = x.score(judged.Steps)
	if judged.HasEquations {
		a.remarks = append(a.remarks, derive.Say("equations are no part of a proof, and are not marked", "las ecuaciones no forman parte de la prueba, y no se corrigen"))
	}
	for i, entry := range judged.ChangedEntries {
		if i > 0 { // the goal's step pays for the first
			a.ceilings = append(a.ceilings, ceiling{a.earned() - i, guided.ChangedEntry(entry)})
		}
	}
	for _, s := range judged.Steps {
		switch {
		case s.IsUnwritten():
		case s.IsRead() && !s.HasUnreadableType():
			a.read++
		default:
			a.unread++
		}
	}
	return a
}

func leavesAllTypesOpen(judged []*guided.Step) bool {
	isAny := false
	for i, s := range judged {
		if i > 0 && s.IsRead() && !s.IsExtra && !s.IsGiven() && s.Phrase.Weight > 0 && HasType(s.Phrase.Core) {
			if !s.LeavesTypeOpen() {
				return false
			}
			isAny = true
		}
	}
	return isAny
}

func (byGuide) howToWrite(e *Exercise) []derive.Message {
	how := []derive.Message{derive.Say("A context is a name, then any new entries. ... shortens a long phrase.", "Un contexto es un nombre y las entradas nuevas. ... acorta una frase larga.")}
	if e.asksFor(func(n *derive.Node) bool { return n.Subject().Rest() != nil }) {
		how = append(how, derive.Say("Type * for a new scope in a context, and eps for an empty list.", "Escribe * para un ámbito nuevo en un contexto, y eps para una lista vacía."))
	}
	if rest := e.task.Node.Continuation(); rest != nil && !e.task.Needed[rest] {
		how = append(how, derive.Say("The premise about the statements that follow needs no line.", "La premisa sobre las sentencias que siguen no se escribe."))
	}
	return how
}

func (byGuide) speller(w *writer, nodes []*derive.Node) (judgment func(*derive.Node) string, definitions []string) {
	names := nameContexts(nodes)
	return func(n *derive.Node) string { return w.abbreviated(n, names.of) }, names.definitions(w.entry)
}

func (s *writer) abbreviated(n *derive.Node, nameOf func(*derive.Context) string) string {
	judgment := n.Conclusion
	hidesTypes := s.blank == BlankTypes && s.hidesType(n)
	textOf := func(index int) string {
		switch arg := judgment.Arg(index); {
		case arg.Context() != nil:
			return nameOf(arg.Context())
		case index == notation.IndexOf(judgment, derive.Subject):
			return notation.Abbreviated(n)
		case hidesTypes:
			return words.Hole
		case s.blank != NoBlank && s.task.Asked[n] && arg.IsUnknown():
			return words.Hole // or it would show where the proof breaks
		default:
			return words.TypedTerm(arg)
		}
	}
	return notation.Spell(judgment, textOf)
}

// entry spells an entry of a context. Where types are inferred, those of new entries are part of the task.
func (s *writer) entry(entry *derive.Term, isOfGoal bool) string {
	infers := slices.ContainsFunc(s.task.Derivation.RuleSet.Rules, func(rule *derive.Rule) bool { return rule.Equates != nil })
	if s.blank == BlankTypes && infers && !isOfGoal && len(entry.Args()) > 1 {
		entry = notation.WithArg(entry, 1, notation.Hole)
	}
	text := words.TypedTerm(entry)
	if len(words.Of(text).Items()) > 1 {
		return "(" + text + ")"
	}
	return text
}
