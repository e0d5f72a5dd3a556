package service

// This file shows a rule that a tree names.

import (
	"strings"

	"derivo/derive"
	"derivo/render"
)

type ruleRequest struct {
	Name string `json:"name"`
}

type ruleReply struct {
	// Page is the HTML export of a sheet with just that rule.
	Page string `json:"page"`
}

func (s *Service) rule(w work, asked ruleRequest, locale derive.Locale) (*ruleReply, error) {
	d, err := s.derive(w.input)
	if err != nil {
		return nil, err
	}
	rule := d.RuleSet.Rule(asked.Name)
	if rule == nil {
		return nil, noSuchRule(asked.Name)
	}
	var page strings.Builder
	err = render.HTML{Locale: locale, Notation: w.notation()}.RuleSheet(&page, d.RuleSet, []*derive.Rule{rule})
	return &ruleReply{page.String()}, err
}

func noSuchRule(name string) error {
	return derive.Say("there is no rule `{0}`", "no existe la regla `{0}`", derive.Verbatim(name))
}
