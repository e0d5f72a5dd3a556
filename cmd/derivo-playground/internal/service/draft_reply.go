package service

// This file describes a draft for the page.

import (
	"slices"
	"strings"
	"unicode"

	"derivo/derive"
	"derivo/derive/homework"
	"derivo/render"
	"derivo/render/practice"
)

type draftReply struct {
	Steps    string      `json:"steps"`
	Lines    []draftLine `json:"lines"`
	Contexts []context   `json:"contexts"`
	Rules    []rule      `json:"rules"`
	Earned   int         `json:"earned"`
	Possible int         `json:"possible"`
	Remarks  []string    `json:"remarks"`
	// Next is the index of the step to work on, or -1 if all are right.
	Next int `json:"next"`
	// IsRejected says that the goal cannot be derived, so that the task is to show where the proof breaks.
	IsRejected bool   `json:"isRejected"`
	Task       string `json:"task"`
	Hint       string `json:"hint"`
	MostHints  int    `json:"mostHints"`
}

type draftLine struct {
	Judgment homework.DraftText `json:"judgment"`
	Rule     string             `json:"rule"`
	Fails    bool               `json:"fails"`
	Depth    int                `json:"depth"`
	Outcome  homework.Outcome   `json:"outcome"`
	Reasons  []string           `json:"reasons"`
	// Candidates has the indices of the rules that conclude its kind of judgment.
	Candidates []int `json:"candidates"`
	// OpenContexts has the names of those that it rests on, and that have a hole.
	OpenContexts []string `json:"openContexts"`
	// Place is in the text of the steps.
	Place stretch `json:"place"`
}

type rule struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	// Names has all that it can be looked for by.
	Names []string `json:"names"`
	// Figure shows it with its bar, laid out in lines.
	Figure string `json:"figure"`
}

func report(draft *homework.Draft, rules []*derive.Rule, locale derive.Locale) *draftReply {
	m := draft.Marking
	reply := &draftReply{Steps: m.Answer.Text(), Lines: []draftLine{}, Contexts: []context{}, Earned: m.Earned, Possible: m.Possible, MostHints: practice.MostHints}
	for _, s := range draft.Steps {
		reply.Lines = append(reply.Lines, draftLine{s.Judgment, s.Rule, s.Fails, s.Depth, s.Outcome, sentences(s.Reasons, locale), candidates(rules, s.Term), openContexts(draft, s.Judgment.String()), stretchOf(s.Span)})
	}
	for _, c := range draft.Contexts {
		reply.Contexts = append(reply.Contexts, context(c))
	}
	var remarks []derive.Message
	for _, deduction := range m.Deductions {
		remarks = append(remarks, deduction.Reason)
	}
	reply.Remarks = sentences(append(remarks, m.Remarks...), locale)
	return reply
}

func candidates(rules []*derive.Rule, judgment *derive.Term) []int {
	indices := []int{}
	for i, rule := range rules {
		if judgment.IsUnknown() || rule.Conclusion.Is(judgment.Form()) || rule.IsStandIn() {
			indices = append(indices, i)
		}
	}
	return indices
}

// openContexts follows the names in a text through their definitions, each of which starts with the one that it extends.
func openContexts(draft *homework.Draft, text string) []string {
	names, isSeen := []string{}, map[string]bool{}
	wordsOf := func(text string) []string {
		return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	}
	for waiting := wordsOf(text); len(waiting) > 0; waiting = waiting[1:] {
		i := slices.IndexFunc(draft.Contexts, func(c homework.DraftContext) bool { return c.Name == waiting[0] })
		if i < 0 || isSeen[waiting[0]] {
			continue
		}
		isSeen[waiting[0]], waiting = true, append(waiting, wordsOf(draft.Contexts[i].Entries.String())...)
		if len(draft.Contexts[i].Entries) > 1 {
			names = append(names, waiting[0])
		}
	}
	return names
}

func sentences(messages []derive.Message, locale derive.Locale) []string {
	texts := make([]string, len(messages))
	for i, message := range messages {
		texts[i] = message.In(locale)
	}
	return texts
}

func describeRules(exercise *homework.Exercise, locale derive.Locale) (described []rule) {
	const columns = 60
	for _, r := range exercise.Rules() {
		var figure strings.Builder
		_ = render.Text{Locale: locale, Width: columns}.Rule(&figure, r) // a strings.Builder takes every write
		described = append(described, rule{r.Name, r.Title.In(locale), append([]string{r.Name}, r.Aliases...), figure.String()})
	}
	return described
}

func task(exercise *homework.Exercise, blank homework.Blank, isRejected bool) derive.Message {
	switch {
	case isRejected:
		return derive.Say("The goal cannot be derived. Build the proof as far as it goes, and tick “fails” at each rule whose demand is unmet. {0}",
			"El objetivo no se puede derivar. Construye la prueba hasta donde llegue, y marca “falla” en cada regla cuyo requisito no se cumple. {0}", exercise.HowToWriteUnknown())
	case blank == homework.BlankTypes:
		return derive.Say("Fill in each blank.", "Completa cada hueco.")
	default:
		return derive.Say("Derive the goal: choose a rule for each open step, and fill in what it leaves open.",
			"Deriva el objetivo: elige una regla para cada paso abierto, y completa lo que ella deja sin determinar.")
	}
}
