package task

// This file finds the rule that a step names.

import (
	"cmp"
	"slices"
	"strings"

	"derivo/derive"
	"derivo/derive/homework/internal/words"
	"derivo/derive/suggest"
)

// RuleNames finds a rule by its name or an alias: in any case, with or without its hyphens, and with its
// symbols in ASCII or not.
type RuleNames map[string]*derive.Rule

// Named returns the rules that an answer may name. In a rule set that searches, it may say that there is none.
func Named(set *derive.RuleSet) []*derive.Rule {
	if set.Calculus == nil {
		return set.Rules
	}
	return append(slices.Clone(set.Rules), derive.NoRule, derive.Unconfirmed)
}

// RuleNamesOf returns those of a rule set. Where two are alike but for their hyphens, each finds its own rule.
func RuleNamesOf(set *derive.RuleSet) RuleNames {
	names := RuleNames{}
	for _, key := range []func(string) string{plainName, typedName} {
		for _, rule := range slices.Backward(Named(set)) {
			for _, name := range append([]string{rule.Name}, rule.Aliases...) {
				names[key(name)] = rule
			}
		}
	}
	return names
}

// Find returns nil if there is no such rule.
func (names RuleNames) Find(name string) *derive.Rule {
	return cmp.Or(names[typedName(name)], names[plainName(name)])
}

// Spellings returns each name of a rule as it is, and as it is typed in ASCII.
func Spellings(set *derive.RuleSet) (spellings []string) {
	for _, rule := range set.Rules {
		for _, name := range append([]string{rule.Name}, rule.Aliases...) {
			spellings = append(spellings, name, words.InASCII(name))
		}
	}
	return slices.Compact(spellings)
}

func typedName(name string) string { return strings.ToLower(strings.Join(words.Of(name), "")) }

var separators = strings.NewReplacer("-", "", "_", "")

func plainName(name string) string { return separators.Replace(typedName(name)) }

// NoSuchRule says that a name is that of no rule, and suggests one that is near. If the steps that derivo
// takes on the same phrase are known, their rules come first. The last of them must be the phrase's own.
func NoSuchRule(set *derive.RuleSet, name string, onPhrase []*derive.Node) derive.Message {
	switch meant := ruleMeant(set, name, onPhrase); {
	case meant != "":
		return derive.Say("there is no rule `{0}`; {1}", "no existe la regla `{0}`; {1}", derive.Verbatim(name), suggest.DidYouMean(meant))
	case set.Calculus != nil: // it may be from a file, which --lang does not name
		return derive.Say("there is no rule `{0}`; `derivo rules` lists them", "no existe la regla `{0}`; `derivo rules` las enumera", derive.Verbatim(name))
	}
	return derive.Say("there is no rule `{0}`; `derivo rules --lang {1}` lists them", "no existe la regla `{0}`; `derivo rules --lang {1}` las enumera",
		derive.Verbatim(name), derive.Verbatim(set.Name))
}

func ruleMeant(set *derive.RuleSet, name string, onPhrase []*derive.Node) string {
	if onPhrase != nil {
		var own []*derive.Rule
		for _, n := range onPhrase {
			own = append(own, n.Rule)
		}
		if meant := nearestRule(own, name); meant != "" {
			return meant
		}
		// Students often name a rule after its operator or keyword, as in `by *` or `by if`.
		core := onPhrase[len(onPhrase)-1]
		for token, part := range core.Subject().Parts() {
			isOperator := part != nil && len(part.Args()) == 0 && part.Text() == "" && part.String() == name
			if isOperator || part == nil && strings.TrimSpace(token.Text) == name {
				return core.Rule.Name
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
