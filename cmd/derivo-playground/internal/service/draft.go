package service

// This file lets a student build a derivation.

import (
	"errors"
	"slices"
	"strings"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render"
	"derivo/render/practice"
)

type draftRequest struct {
	// Steps is the answer so far, or "" to start from the hand-out.
	Steps string `json:"steps"`
	Blank blank  `json:"blank"`
	// Step is the index of the one that is selected, which a change is about.
	Step   int    `json:"step"`
	Change change `json:"change"`
}

type blank string

var blanks = map[blank]homework.Blank{"steps": homework.BlankSteps, "rules": homework.BlankRules, "types": homework.BlankTypes}

// A change has one of its fields set, or none.
type change struct {
	Rule     string   `json:"rule"`
	Judgment *string  `json:"judgment"`
	Fails    *bool    `json:"fails"`
	Remove   bool     `json:"remove"`
	Context  *context `json:"context"`
	Hint     int      `json:"hint"`
}

type context struct {
	Name    string             `json:"name"`
	Entries homework.DraftText `json:"entries"`
}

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

func (s *Service) exercise(w work, asked blank) (*homework.Exercise, error) {
	options, err := s.options(w.input)
	if err != nil {
		return nil, err
	}
	selection, err := w.Selection.parse()
	if err != nil {
		return nil, err
	}
	d, err := s.derive(w.input)
	if _, hasGivenUp := errors.AsType[derive.GaveUp](err); hasGivenUp {
		exercise, _, err := options.Exercise(w.file(), selection, blanks[asked])
		return exercise, err
	}
	if err != nil {
		return nil, err
	}
	return engine.ExerciseOf(d, selection, blanks[asked])
}

func (s *Service) draft(w work, asked draftRequest, locale derive.Locale) (*draftReply, error) {
	set := s.exercises.get(exerciseKey{w, asked.Blank, locale}, func() (set setExercise) {
		if set.Exercise, set.err = s.exercise(w, asked.Blank); set.err == nil {
			set.rules = describeRules(set.Exercise, locale)
		}
		return set
	})
	if set.err != nil {
		return nil, set.err
	}
	draft, err := set.Draft(source.New("answer.steps", asked.Steps), locale)
	if err != nil {
		return nil, err
	}
	hint, err := apply(draft, set.Exercise, asked.Step, asked.Change)
	if err != nil {
		return nil, err
	}
	reply := report(draft, set.Rules(), locale)
	reply.Rules, reply.Hint, reply.Next = set.rules, hint.In(locale), practice.Next(draft, asked.Step)
	reply.IsRejected = set.Goal().OwnStatus() != derive.Holds && set.WhyUnsolved().IsZero()
	reply.Task = task(set.Exercise, reply.IsRejected).In(locale)
	return reply, nil
}

type exerciseKey struct {
	work
	blank  blank
	locale derive.Locale
}

type setExercise struct {
	*homework.Exercise
	rules []rule
	err   error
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

func task(exercise *homework.Exercise, isRejected bool) derive.Message {
	if !isRejected {
		return derive.Say("Derive the goal: choose a rule for each open step, and fill in what it leaves open.",
			"Deriva el objetivo: elige una regla para cada paso abierto, y completa lo que ella deja sin determinar.")
	}
	return derive.Say("The goal cannot be derived. Build the proof as far as it goes, and tick “fails” at each rule whose demand is unmet. {0}",
		"El objetivo no se puede derivar. Construye la prueba hasta donde llegue, y marca “falla” en cada regla cuyo requisito no se cumple. {0}", exercise.HowToWriteUnknown())
}

func apply(draft *homework.Draft, exercise *homework.Exercise, step int, c change) (hint derive.Message, err error) {
	named := slices.IndexFunc(exercise.Rules(), func(r *derive.Rule) bool { return r.Name == c.Rule })
	switch {
	case c == change{}:
	case c.Context != nil:
		err = draft.Define(c.Context.Name, c.Context.Entries.String())
	case step < 0 || step >= len(draft.Steps):
		err = derive.Say("the answer has no such step", "la respuesta no tiene ese paso")
	case c.Judgment != nil:
		err = draft.Rewrite(step, *c.Judgment)
	case c.Fails != nil:
		err = draft.SetFails(step, *c.Fails)
	case c.Remove:
		err = draft.Remove(step)
	case c.Hint > 0:
		return practice.Help(draft, exercise.RuleSet(), step, c.Hint)
	case named < 0:
		err = noSuchRule(c.Rule)
	default:
		err = draft.ChooseRule(step, exercise.Rules()[named])
	}
	return hint, err
}

func report(draft *homework.Draft, rules []*derive.Rule, locale derive.Locale) *draftReply {
	m := draft.Marking
	reply := &draftReply{Steps: m.Answer.Text(), Lines: []draftLine{}, Contexts: []context{}, Earned: m.Earned, Possible: m.Possible, MostHints: practice.MostHints}
	for _, s := range draft.Steps {
		reply.Lines = append(reply.Lines, draftLine{s.Judgment, s.Rule, s.Fails, s.Depth, s.Outcome, sentences(s.Reasons, locale), candidates(rules, s.Form), stretchOf(s.Span)})
	}
	for _, c := range draft.Contexts {
		reply.Contexts = append(reply.Contexts, context(c))
	}
	var remarks []derive.Message
	// What is said of an answer as a whole is no news while it is part-done.
	if !slices.ContainsFunc(draft.Steps, func(s homework.DraftStep) bool { return s.Outcome == homework.Open }) {
		for _, deduction := range m.Deductions {
			remarks = append(remarks, deduction.Reason)
		}
	}
	reply.Remarks = sentences(append(remarks, m.Remarks...), locale)
	return reply
}

func candidates(rules []*derive.Rule, form *derive.Form) []int {
	indices := []int{}
	for i, rule := range rules {
		if form == nil || rule.Conclusion.Is(form) || rule.IsStandIn() {
			indices = append(indices, i)
		}
	}
	return indices
}

func sentences(messages []derive.Message, locale derive.Locale) []string {
	texts := make([]string, len(messages))
	for i, message := range messages {
		texts[i] = message.In(locale)
	}
	return texts
}
