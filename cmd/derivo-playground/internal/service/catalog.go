package service

// This file says what there is to choose from.

import (
	"slices"

	"derivo/cmd/internal/engine"
	"derivo/derive"
	"derivo/derive/source"
)

type catalogReply struct {
	Languages []language `json:"languages"`
	// Opening names the example to show to someone who comes with nothing.
	Opening string `json:"opening"`
}

type language struct {
	Name     string    `json:"name"`
	Title    string    `json:"title"`
	Ending   string    `json:"ending"`
	Examples []example `json:"examples"`
	// Rules is its rules file, or "" if it is written in Go.
	Rules        string   `json:"rules"`
	Goals        []string `json:"goals"`
	TakesContext bool     `json:"takesContext"`
	CanRun       bool     `json:"canRun"`
	Formats      []format `json:"formats"`
}

type example struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
	Text    string `json:"text"`
}

type format struct {
	Name   engine.Format `json:"name"`
	Ending string        `json:"ending"`
}

// qualifiers keep a download from having the name of another, or of the student's own answer.
var qualifiers = map[engine.Format]string{engine.Beamer: "-slides", engine.Steps: "-solution"}

func (s *Service) catalog(locale derive.Locale) *catalogReply {
	catalog := &catalogReply{}
	for _, set := range s.builtIn {
		set = set.Whole()
		catalog.Languages = append(catalog.Languages, describe(set, locale))
		isRejected := func(e derive.Example) bool {
			d, err := set.Check(source.New(e.Name, e.Text))
			return err == nil && d.Verdict() == derive.Rejected
		}
		if catalog.Opening == "" {
			if i := slices.IndexFunc(set.Examples, isRejected); i >= 0 {
				catalog.Opening = set.Examples[i].Name
			}
		}
	}
	return catalog
}

func describe(set *derive.RuleSet, locale derive.Locale) language {
	l := language{Name: set.Name, Title: set.Title.In(locale), Ending: ".txt", Examples: []example{}, Goals: []string{}, TakesContext: set.InContext != nil, CanRun: set.Run != nil}
	if len(set.Endings) > 0 {
		l.Ending = set.Endings[0]
	}
	for _, e := range set.Examples {
		l.Examples = append(l.Examples, example{e.Name, e.Summary.In(locale), e.Text})
	}
	if set.Calculus != nil {
		l.Rules, l.Goals = set.Calculus.Source().Text(), append(l.Goals, set.Calculus.Goals()...)
	}
	for _, f := range engine.Formats {
		if jobFor(f).Tool() == engine.NoTool && (engine.Options{}).CheckFormat(f, set) == nil {
			l.Formats = append(l.Formats, format{f, qualifiers[f] + f.Endings()[0]})
		}
	}
	return l
}
