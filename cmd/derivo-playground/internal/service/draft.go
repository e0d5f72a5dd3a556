package service

// This file lets a student build a derivation.

import (
	"slices"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/homework"
	"derivo/derive/source"
	"derivo/render/practice"
)

type draftRequest struct {
	// Steps is the answer so far, or "" to start from the hand-out.
	Steps string `json:"steps"`
	Blank blank  `json:"blank"`
	// Step is the index of the one that is selected, which the changes are about.
	Step    int      `json:"step"`
	Changes []change `json:"changes"`
}

type blank string

var blanks = map[blank]homework.Blank{"steps": homework.BlankSteps, "rules": homework.BlankRules, "types": homework.BlankTypes}

// A change has one of its fields set.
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
	if err != nil {
		return options.Unsolved(w.file(), err, selection, blanks[asked])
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
	var hint derive.Message
	for _, c := range asked.Changes {
		if hint, err = apply(draft, set.Exercise, asked.Step, c); err != nil {
			return nil, err
		}
	}
	reply := report(draft, set.Rules(), locale)
	reply.Rules, reply.Hint, reply.Next = set.rules, hint.In(locale), practice.Next(draft, asked.Step)
	reply.IsRejected = set.Goal().OwnStatus() != derive.Holds && set.WhyUnsolved().IsZero()
	reply.Task = task(set.Exercise, blanks[asked.Blank], reply.IsRejected).In(locale)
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

func apply(draft *homework.Draft, exercise *homework.Exercise, step int, c change) (hint derive.Message, err error) {
	rules := exercise.Rules()
	named := slices.IndexFunc(rules, func(r *derive.Rule) bool { return r.Name == c.Rule })
	switch {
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
		err = draft.ChooseRule(step, rules[named])
	}
	return hint, err
}
