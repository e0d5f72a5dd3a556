package guided

// This file finds the rule that a step names.

import (
	"strings"

	"derivo/derive"
)

// RuleNamed returns the rule of a name in any case, with or without its hyphens, or nil.
func RuleNamed(set *derive.RuleSet, name string) *derive.Rule {
	for _, rule := range set.Rules {
		if strings.EqualFold(strings.ReplaceAll(rule.Name, "-", ""), strings.ReplaceAll(name, "-", "")) {
			return rule
		}
	}
	return nil
}

// NoSuchRule says that a name is that of no rule.
func NoSuchRule(set *derive.RuleSet, name string) derive.Message {
	return derive.Say("there is no rule `{0}`; `derivo rules --lang {1}` lists them", "no existe la regla `{0}`; `derivo rules --lang {1}` las enumera",
		derive.Verbatim(name), derive.Verbatim(set.Name))
}
