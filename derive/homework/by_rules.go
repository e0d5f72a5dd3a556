package homework

// This file judges by the rules alone, for the rule sets that are written as text.

import (
	"iter"
	"slices"

	"derivo/derive"
	"derivo/derive/homework/internal/free"
	"derivo/derive/homework/internal/steps"
	"derivo/derive/homework/internal/words"
)

type byRules struct{ *free.Goal }

type freeExaminer struct {
	*Exercise
	*free.Judge
}

func (r byRules) examiner(e *Exercise, answer *steps.Answer) examiner {
	return freeExaminer{e, r.NewJudge(answer)}
}

func (x freeExaminer) gatherings(lines []steps.Line) iter.Seq[[]*steps.Line] {
	return x.Gatherings(lines)
}

func (x freeExaminer) assess(trees []*steps.Line) assessment {
	judged := x.Judge.Judge(trees)
	a := assessment{trees: trees, possible: x.possible(), statesGoal: judged.IsAboutGoal, placesAllLines: true}
	var right, own, blanks, open int
	showsBreak := false
	for _, s := range judged.Steps {
		a.steps = append(a.steps, reportsOn(s)...)
		hasResults, isOpen := s.HasResults()
		earns := !s.IsExtra && !s.IsGiven() && (x.blank != BlankTypes || s != judged.Root && hasResults || s.Fails)
		own += count(!s.IsExtra) + len(s.Missing)
		right += count(earns && s.Outcome == steps.Right)
		blanks, open = blanks+count(earns && hasResults && s != judged.Root), open+count(earns && isOpen && s != judged.Root)
		a.read, a.unread = a.read+count(s.IsRead()), a.unread+count(!s.IsRead())
		a.placesAllLines, showsBreak = a.placesAllLines && !s.IsExtra && s.IsRead(), showsBreak || s.Fails || s.ShowsUnknown()
	}
	slices.SortStableFunc(a.steps, func(a, b Step) int { return a.Span.Start() - b.Span.Start() })
	if x.IsUnsolved {
		a.possible = own
	}
	isValid := a.earned() == a.possible
	a.hasRightStep, a.leavesAllOpen = right > 0 || isValid, blanks > 0 && open == blanks
	a.provesTheRejected = x.IsRejected() && !x.IsUnsolved && !showsBreak && !isValid
	if judged.IsIncomplete {
		a.ceilings = append(a.ceilings, ceiling{right, derive.Say("the derivation is not whole, so it earns no more than its right steps",
			"la derivación no está completa, así que no obtiene más que sus pasos correctos")})
	}
	if judged.IsDeadEnd {
		a.ceilings = append(a.ceilings, ceiling{a.possible / 2, derive.Say("the answer rests on a judgment that cannot be derived, so it earns half at most",
			"la respuesta se apoya en un juicio que no se puede derivar, así que obtiene como máximo la mitad")})
	}
	return a
}

func count(isSo bool) int {
	if isSo {
		return 1
	}
	return 0
}

// reportsOn returns the report on a step, and one on each premise that it lacks.
func reportsOn(s *free.Step) []Step {
	reports := []Step{{Span: s.Span, Rule: s.Rule, Outcome: outcomes[s.Outcome], Reason: s.Reason, Lost: s.Lost, IsMisapplied: s.IsMisapplied}}
	if s.Named != nil {
		reports[0].Rule = s.Named.Name
	}
	for _, premise := range s.Missing {
		reports = append(reports, missingStep(s.Span, premise.Judgment))
		reports[len(reports)-1].Lost = premise.Lost
	}
	return reports
}

func (byRules) howToWrite(e *Exercise) []derive.Message {
	if !e.asksFor(func(n *derive.Node) bool { return n.Conclusion.Contexts() != nil }) {
		return []derive.Message{derive.Say("Write each judgment whole.", "Escribe cada juicio completo.")}
	}
	return []derive.Message{derive.Say("Write each judgment whole. A line such as G1 = ENTRY, ENTRY names a context.", "Escribe cada juicio completo. Una línea como G1 = ENTRADA, ENTRADA nombra un contexto.")}
}

// A typist writes judgments whole, with names for the contexts that are long.
type typist struct {
	*writer
	calculus derive.Calculus
	contexts derive.ShownContexts
	seen     map[*derive.Term]bool
	isLong   map[*derive.Context]bool
}

func (byRules) speller(w *writer, nodes []*derive.Node) (judgment func(*derive.Node) string, definitions []string) {
	t := &typist{writer: w, calculus: w.task.Derivation.RuleSet.Calculus, seen: map[*derive.Term]bool{}, isLong: map[*derive.Context]bool{}}
	for _, n := range nodes {
		t.collect(t.asShown(n))
	}
	const longest = 32 // characters
	printer := derive.Printer{MaxWidth: longest}
	order := t.contexts.Settle()
	for _, context := range order {
		t.isLong[context.Context] = printer.Width(context.Term()) > longest
	}
	order = slices.DeleteFunc(order, func(context *derive.ShownContext) bool { return !t.isLong[context.Context] })
	derive.NameContexts(order, true)
	for _, context := range order {
		var items []string
		if context.Base != nil {
			items = []string{t.calculus.Write(context.Base.Term(), t.name)}
		}
		for _, entry := range context.Added {
			items = append(items, t.calculus.Write(entry, t.name))
		}
		definitions = append(definitions, folded(t.name(context.Context)+" = ", items))
	}
	return func(n *derive.Node) string { return t.calculus.Write(t.asShown(n), t.name) }, definitions
}

// collect goes into entries too, since a closure has a context in it.
func (t *typist) collect(term *derive.Term) {
	term.Walk(func(part *derive.Term) bool {
		isNew := !t.seen[part]
		if t.seen[part] = true; isNew && t.contexts.Add(part.Context()) != nil {
			for link := part.Context(); link.Parent() != nil && !t.seen[link.Newest()]; link = link.Parent() {
				t.collect(link.Newest())
			}
		}
		return isNew
	})
}

func (t *typist) name(context *derive.Context) string {
	if !t.isLong[context] {
		return ""
	}
	return words.InASCII(context.Letter()) + t.contexts.Find(context).Name.Subscript
}

var hole = derive.NewAtomForm(derive.Name).Atom(words.Hole)

// asShown also leaves open what a failure left unknown, or the hand-out would show where the proof breaks.
func (t *typist) asShown(n *derive.Node) *derive.Term {
	isUnknown := slices.ContainsFunc(n.Conclusion.Results(), (*derive.Term).IsVague)
	if t.blank == BlankTypes && t.hidesType(n) || t.blank != NoBlank && t.task.Asked[n] && isUnknown {
		return n.Conclusion.WithResults(hole)
	}
	return n.Conclusion
}
