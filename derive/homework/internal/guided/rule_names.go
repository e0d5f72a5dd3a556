package guided

// This file finds the rule that a step names.

import (
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/suggest"
)

// RuleNames finds a rule by its name in any case, with or without its hyphens.
type RuleNames map[string]*derive.Rule

// RuleNamesOf returns those of a rule set.
func RuleNamesOf(set *derive.RuleSet) RuleNames {
	names := RuleNames{}
	for _, rule := range slices.Backward(set.Rules) {
		names[plainName(rule.Name)] = rule
	}
	return names
}

// Find returns nil if there is no such rule.
func (names RuleNames) Find(name string) *derive.Rule { return names[plainName(name)] }

var separators = strings.NewReplacer("-", "", "_", "")

func plainName(name string) string { return strings.ToLower(separators.Replace(name)) }

// NoSuchRule says that a name is that of no rule, and suggests one that is near. If the phrase of the
// step is known, its own rules come first.
func NoSuchRule(set *derive.RuleSet, name string, phrase *Phrase) derive.Message {
	if meant := ruleMeant(set, name, phrase); meant != "" {
		return derive.Say("there is no rule `{0}`; {1}", "no existe la regla `{0}`; {1}", derive.Verbatim(name), suggest.DidYouMean(meant))
	}
	return derive.Say("there is no rule `{0}`; `derivo rules --lang {1}` lists them", "no existe la regla `{0}`; `derivo rules --lang {1}` las enumera",
		derive.Verbatim(name), derive.Verbatim(set.Name))
}

func ruleMeant(set *derive.RuleSet, name string, phrase *Phrase) string {
	if phrase != nil {
		var own []*derive.Rule
		for _, n := range phrase.Nodes {
			own = append(own, n.Rule)
		}
		if meant := nearestRule(own, name); meant != "" {
			return meant
		}
		// Students often name a rule after its operator or keyword, as in `by *` or `by if`.
		subject := phrase.Core.Subject()
		for token, part := range subject.Parts() {
			isOperator := part != nil && len(part.Args()) == 0 && part.Text() == "" && part.String() == name
			if isOperator || part == nil && strings.TrimSpace(token.Text) == name {
				return phrase.Core.Rule.Name
			}
		}
	}
	return nearestRule(set.Rules, name)
}

// nearestRule returns the one rule whose name is a slip away, or has the written name in it.
func nearestRule(rules []*derive.Rule, name string) string {
	const shortest = 3
	var names, containing []string
	_, stem, hasFamily := strings.Cut(strings.ToLower(name), "-")
	if !hasFamily {
		stem = strings.ToLower(name)
	}
	for _, rule := range rules {
		_, ownStem, _ := strings.Cut(strings.ToLower(rule.Name), "-")
		overlaps := min(len(stem), len(ownStem)) >= shortest && (strings.Contains(ownStem, stem) || strings.HasPrefix(stem, ownStem))
		if names = append(names, rule.Name); overlaps && !slices.Contains(containing, rule.Name) {
			containing = append(containing, rule.Name)
		}
	}
	if nearest := suggest.Nearest(name, names); nearest != "" || len(containing) != 1 {
		return nearest
	}
	return containing[0]
}
